"""A calculated index, or the stability tables of a ship without one, as a workbook."""

from collections.abc import Iterator

from keelrule.assess.results import Report
from keelrule.assess.stability.deterministic import Stability
from keelrule.assess.stability.index import IndexReport
from keelrule.report import phrases
from keelrule.report.stability.deterministic.text import TABLES
from keelrule.report.stability.index.flooding import differences
from keelrule.report.stability.index.text import headline, not_assessed
from keelrule.rulebook.fact_formatting import without_keys
from keelrule.tables import Heading, Sheet

_FACTORS = ("p", "v", "r", "s", "s_at_most", "s_final", "s_intermediate", "s_mom", "contribution")
_FORMATS = dict.fromkeys(_FACTORS, "0.00000") | {"heel": "0.0", "gz_max": "0.000", "range": "0.0"}
_UNITS = "Lengths are in m and angles in deg. H is empty for a damage that no deck limits."


def index_sheets(answer: IndexReport | tuple[Report, Stability]) -> list[Sheet]:
    if not isinstance(answer, IndexReport):
        return [_requirements(answer[0], []), *_lists(answer[1])]
    return [
        _requirements(answer.report, [headline(answer), *not_assessed(answer)]),
        _partial_indices(answer),
        _cases(answer),
        *_differences(answer),
        _zones(answer),
        _remarks(answer),
        *_lists(answer.stability),
    ]


def main_sheet(answer: IndexReport | tuple[Report, Stability]) -> Sheet:
    """For CSV, which holds one table."""
    return _cases(answer) if isinstance(answer, IndexReport) else _requirements(answer[0], [])


def _requirements(report: Report, figures: list[str]) -> Sheet:
    title = f"Damage stability · {phrases.heading(report)}"
    version = report.provenance.rulebook_version
    foot = f"{report.regime.title} · as of {report.as_of} · rulebook {version}"
    lines = [title, *figures, foot, *map(without_keys, report.warnings)]
    return Sheet(
        "Result",
        ["Regulation", "Requirement", "Result", Heading("Details", 80, wrap=True)],
        (
            [r.cite, r.title, phrases.VERDICT_WORDS[r.verdict], without_keys(r.because)]
            for r in report.results
        ),
        above=[*([line] for line in lines), []],
    )


def _partial_indices(found: IndexReport) -> Sheet:
    index = found.index
    figures = [Heading(t, number_format="0.00000") for t in ("Index", "At most", "Not assessed")]
    return Sheet(
        "Partial indices",
        [
            "Draught",
            Heading("Depth (m)", number_format="0.000"),
            "Trim (m)",
            "Weight",
            *figures,
            "Used in A",
        ],
        (
            [
                *(at.draught, at.depth, at.trim, index.cases.weights[at.draught], *at.index),
                *(at.unassessed, at is index.governing[at.draught]),
            ]
            for at in index.by_trim
        ),
    )


def _cases(found: IndexReport) -> Sheet:
    columns = found.case_columns()
    return Sheet(
        "Cases",
        [Heading(name, number_format=_FORMATS.get(name, "")) for name in columns],
        (list(map(_cell, row)) for row in zip(*columns.values(), strict=True)),
        above=[["Damage cases"], [_UNITS], []],
    )


def _cell(value: object) -> object:
    return "; ".join(value) if isinstance(value, list) else value


def _differences(found: IndexReport) -> Iterator[Sheet]:
    if rows := differences(found):
        title = "Submitted results against the hull. The effect is what the submitted s adds to A."
        cells = (list(row.values()) for row in rows)
        yield Sheet("Comparison", list(rows[0]), cells, above=[[title], []])


def _zones(found: IndexReport) -> Sheet:
    return Sheet(
        "Zones",
        ["Side", "Zone", "Name", "From (m)", "To (m)"],
        (
            [side, number, zone.name, zone.aft, zone.forward]
            for side, zones in found.index.cases.subdivision.zones.items()
            for number, zone in enumerate(zones, 1)
        ),
    )


def _remarks(found: IndexReport) -> Sheet:
    own = found.calculation
    kinds = {"Gap": own.gaps, "Disagreement": own.disagreements, "Assumption": own.assumptions}
    rows = ([kind, text] for kind, texts in kinds.items() for text in texts)
    return Sheet("Remarks", ["Kind", Heading("Remark", 110, wrap=True)], rows)


def _lists(stability: Stability) -> Iterator[Sheet]:
    for name, (title, figures) in TABLES.items():
        rows = stability.rows.get(name.partition(":")[0], ())
        given = [figure for figure in figures if any(figure[1] in row.figures for row in rows)]
        if given:
            words = list(dict.fromkeys(key for row in rows for key in row.words))
            numbers = [
                Heading(head, number_format=f"0.{'0' * digits}") for head, _, digits, _ in given
            ]
            yield Sheet(
                title.partition(" (")[0],
                ["Name", *words, *numbers, "Result"],
                [
                    [
                        *(row.name, *map(row.words.get, words)),
                        *(_value(row.figures.get(field), by) for _, field, _, by in given),
                        phrases.VERDICT_WORDS[row.verdict],
                    ]
                    for row in rows
                ],
                above=[[title], ["A figure that is only bounded is left empty."], []],
            )


def _value(span: tuple[float, float] | None, divisor: float) -> float | None:
    return span[0] / divisor if span and span[0] == span[1] else None
