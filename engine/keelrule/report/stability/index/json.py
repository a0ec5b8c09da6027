"""A calculated index, as JSON. A bounded figure is given as its least, with its most beside it."""

from attrs import asdict

from keelrule.assess.stability.index import IndexReport
from keelrule.report.ship.json import report_json
from keelrule.report.stability.deterministic.json import stability_json
from keelrule.report.stability.index.cases import subdivision_json, with_cases
from keelrule.report.stability.index.flooding import hull_json


def index_json(found: IndexReport) -> str:
    index, calculation = found.index, found.calculation
    content = report_json(found.report) | {
        "A": index.A[0],
        "A_at_most": index.A[1],
        "A_stated": found.stated_index,
        "R": found.R,
        "not_assessed": [
            {"id": r.id, "cite": r.cite, "title": r.title} for r in found.not_assessed
        ],
        "partial": {draught: span[0] for draught, span in index.partial.items()},
        "partial_at_most": {draught: span[1] for draught, span in index.partial.items()},
        "unassessed": index.unassessed,
        "gaps": calculation.gaps,
        "disagreements": calculation.disagreements,
        "index_assumptions": calculation.assumptions,
        **subdivision_json(index.cases),
        "initial": [asdict(condition) for condition in found.initial],
        "by_trim": [
            {"draught": at.draught, "trim": at.trim, "index": at.index[0], "at_most": at.index[1]}
            | {"sides": {side: span[0] for side, span in at.sides.items()}}
            for at in index.by_trim
        ],
        **hull_json(found),
        **stability_json(found.stability),
    }
    return with_cases(content, found.case_columns())
