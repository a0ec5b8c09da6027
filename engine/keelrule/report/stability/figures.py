"""Columns of calculated figures, for the terminal, a page or a workbook."""

from collections.abc import Iterable, Sequence
from typing import cast

from attrs import AttrsInstance, asdict, frozen

from keelrule.assess.results import Report
from keelrule.report.json_format import Json
from keelrule.report.ship.json import report_json
from keelrule.report.terminal import BLANK, Line, table
lazy from keelrule.tables import Heading, Sheet

NOT_APPROVED = "Keelrule is not type-approved stability software. Use it as an independent check."


@frozen
class FigureColumn:
    title: str
    values: Sequence[float | str | None]
    decimals: int | None = None
    """None for a column of words."""

    @property
    def cells(self) -> list[str]:
        return [v if isinstance(v, str) else number(v, self.decimals or 0) for v in self.values]


def number(value: float | None, decimals: int) -> str:
    return "" if value is None else f"{value:z,.{decimals}f}"


def column_lines(title: str, columns: Sequence[FigureColumn]) -> list[Line]:
    rows = [[c.title for c in columns], *zip(*(c.cells for c in columns), strict=True)]
    align = "".join("<" if column.decimals is None else ">" for column in columns)
    return [BLANK, Line(title, style="bold"), *table(rows, align)]


def column_sheet(name: str, columns: Sequence[FigureColumn], above: Sequence[str] = ()) -> Sheet:
    headings = [
        Heading(c.title, number_format="" if c.decimals is None else f"{0:.{c.decimals}f}")
        for c in columns
    ]
    rows = zip(*(column.values for column in columns), strict=True)
    return Sheet(name, headings, rows, above=[[text] for text in above], filters=False)


def figures_json(
    report: Report, figures: AttrsInstance, *left_out: str, assumed: Iterable[str] | None = None
) -> Json:
    """`assumed` replaces the assumptions of `figures`. They get the shape that all answers use."""
    shared = report_json(report)
    own = asdict(figures, filter=lambda field, _: field.name not in ("report", *left_out))
    texts = own.get("assumptions", ()) if assumed is None else assumed
    own["assumptions"] = [{"id": "hull", "text": text, "typical": False} for text in texts]
    return {key: shared[key] for key in ("as_of", "rulebook", "ship")} | cast(Json, _rounded(own))


def _rounded(value: object) -> object:
    """No figure is calculated to better than a millionth."""
    if isinstance(value, dict):
        return {key: _rounded(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_rounded(inner) for inner in value]
    return round(value, 6) + 0.0 if isinstance(value, float) else value
