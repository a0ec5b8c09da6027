"""Damage extents, named results and the limiting GM, as JSON. An area is in m*deg."""

from attrs import asdict

from keelrule.assess.results import Report
from keelrule.assess.stability.deterministic import Row, Stability
from keelrule.language.terms import NUMBER
from keelrule.report.json_format import Json
from keelrule.report.ship.json import report_json
from keelrule.rulebook.fact_formatting import finite_ends
from keelrule.rulebook.vocabulary import Span


def without_an_index_json(report: Report, stability: Stability) -> Json:
    no_index: Json = {"A": None, "R": None, "partial": {}, "cases": []}
    return report_json(report) | no_index | stability_json(stability)


def stability_json(stability: Stability) -> Json:
    return {
        "damage_extents": [asdict(extent) for extent in stability.extents],
        **{name: [_row(row) for row in rows] for name, rows in stability.rows.items()},
        "limiting_gm": [asdict(point) for point in stability.limiting_gm],
    }


def _row(row: Row) -> Json:
    figures = {name: _figure(span) for name, span in row.figures.items()}
    return {"name": row.name, "verdict": row.verdict, **row.words, "values": figures}


def _figure(span: Span) -> Json:
    least, most = finite_ends(NUMBER, *span)
    return {"value": least} if least == most else {"value": None, "least": least, "most": most}
