"""Damage extents, named results and the limiting GM, made ready for a page."""

from collections.abc import Sequence

from attrs import frozen

from keelrule.assess.stability.deterministic import LOADING, Row, Stability
from keelrule.report import phrases
from keelrule.report.page.canvas import Plot
from keelrule.report.stability.deterministic.limit_plots import limit_plots
from keelrule.report.stability.deterministic.plots import gz_plot
from keelrule.report.stability.deterministic.text import (
    TABLES,
    WEATHER,
    cell,
    extent_cells,
    gm_columns,
    rows_of,
)
from keelrule.report.stability.deterministic.weather_plot import weather_plot

MOST_CURVES = 12
_WORDS = {"Damage": "damage", "At": "draught", "Stage": "stage"}


@frozen
class Listing:
    title: str
    units: str
    words: dict[str, list[str]]
    numbers: dict[str, list[str]]
    rows: Sequence[Row]
    curves: list[Plot]
    curves_left_out: int


@frozen
class StabilityParts:
    extents: list[tuple[str, str, str]]
    remarks: list[str]
    listings: list[Listing]
    gm_columns: dict[str, list[str]]
    gm_plots: list[Plot]


def stability_parts(stability: Stability) -> StabilityParts:
    points = stability.limiting_gm
    return StabilityParts(
        [extent_cells(extent) for extent in stability.extents],
        [extent.remark for extent in stability.extents if extent.remark],
        [_listing(name, rows) for name in TABLES if (rows := rows_of(stability, name))],
        {"At": [point.name for point in points], **gm_columns(stability)} if points else {},
        limit_plots(points, stability.rows.get(LOADING, ())),
    )


def _listing(name: str, rows: Sequence[Row]) -> Listing:
    heading, figures = TABLES[name]
    title, _, units = heading.removesuffix(")").partition(" (")
    numbered = {"No.": [str(n) for n in range(1, len(rows) + 1)]} if name == LOADING else {}
    words = {title: [row.words.get(key, "") for row in rows] for title, key in _WORDS.items()}
    worst_first = sorted(rows, key=lambda row: phrases.READING_ORDER.index(row.verdict))
    curves = [
        (row, row.curve)
        for row in worst_first
        if row.curve and (name != WEATHER or row.curve.weather)
    ]
    return Listing(
        title,
        units,
        {**numbered, "Name": [row.name for row in rows], **words},
        {figure[0]: [cell(row, figure) for row in rows] for figure in figures},
        rows,
        [
            weather_plot(_title(row), own.curve, own.weather, own.flooding_angle)
            if name == WEATHER and own.weather
            else gz_plot(_title(row), "", own.curve, own.used, own.flooding_angle, own.area_limits)
            for row, own in curves[:MOST_CURVES]
        ],
        len(curves[MOST_CURVES:]),
    )


def _title(row: Row) -> str:
    which = ", ".join(filter(None, [row.name, row.words.get("draught"), row.words.get("stage")]))
    return f"{which}: {phrases.VERDICT_WORDS[row.verdict]}."
