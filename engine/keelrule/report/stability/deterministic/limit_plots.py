"""The limiting GM and KG against draught, with the loading conditions."""

from collections.abc import Sequence

import numpy as np
lazy from matplotlib.axes import Axes
lazy from matplotlib.figure import Figure

from keelrule.assess.stability.deterministic import Row
from keelrule.assess.stability.limiting_gm import GmPoint
from keelrule.report.page import canvas
from keelrule.report.page.canvas import ACCENT, FAIL, INK, PASS, QUIET, UNKNOWN, Plot
from keelrule.report.phrases import VERDICT_WORDS
from keelrule.rulebook.apply.verdicts import Verdict

_MARKS = {Verdict.PASS: ("o", PASS), Verdict.FAIL: ("X", FAIL), Verdict.UNKNOWN: ("D", UNKNOWN)}
_MOST_NUMBERED = 30
_FAILING, _TRIM_MARKS = "#fbe9e7", ".s^vP*"


def limit_plots(points: Sequence[GmPoint], conditions: Sequence[Row]) -> list[Plot]:
    has_gm = any((point.index, point.other) != (None, None) for point in points)
    kinds = ["gm"] * has_gm + ["kg"] * any(point.kg is not None for point in points)
    return [_plot(points, conditions, kind) for kind in kinds]


def _plot(points: Sequence[GmPoint], conditions: Sequence[Row], kind: str) -> Plot:
    trims = list(dict.fromkeys(point.trim for point in points))

    def draw(figure: Figure) -> None:
        axes = canvas.axes_of(figure, "Draught (m)", f"{kind.upper()} (m)")
        limits = []
        for number, trim in enumerate(trims):
            own = [point for point in points if point.trim == trim]
            draughts = [point.draught for point in own]
            limit = np.array([p.limit if kind == "gm" else p.kg for p in own], float)
            if not np.isnan(limit).all():
                label = "limit" if trim is None else f"trim {trim:g} m"
                line = _TRIM_MARKS[number % len(_TRIM_MARKS)] + "-"
                axes.plot(draughts, limit, line, color=INK, lw=1.5, ms=5, label=label, zorder=3)
                limits.append((draughts, limit))
            if kind == "gm" and number == 0:
                _draw_parts(axes, own)
        named = {point.draught: point.name for point in points if point.name}
        names = axes.secondary_xaxis("top")
        names.set_xticks(list(named), list(named.values()))
        names.spines["top"].set_visible(False)
        _mark_conditions(axes, conditions, kind)
        axes.margins(x=0.06, y=0.12)
        bottom, top = axes.get_ylim()
        for draughts, limit in limits:
            axes.fill_between(draughts, limit, 0 if kind == "gm" else top, color=_FAILING, lw=0)
        axes.set_ylim(min(0, bottom) if kind == "gm" else bottom, top)
        canvas.legend(figure, axes, narrow_columns=3)

    caption = f"The shaded part is {'below' if kind == 'gm' else 'above'} the limit."
    if conditions:
        caption += " Loading conditions are numbered as in their table. One may also fail on trim."
    return canvas.plotted(f"Limiting {kind.upper()}.", caption, draw, 2.9)


def _draw_parts(axes: Axes, points: Sequence[GmPoint]) -> None:
    draughts, index, other = np.array([(p.draught, p.index, p.other) for p in points], float).T
    other = other if points[0].trim is None else other * np.nan
    for values, label, line in ((index, "for the index", "--"), (other, "other criteria", ":")):
        if not np.isnan(values).all() and not np.isnan(index).all():
            axes.plot(draughts, values, line, color=ACCENT, linewidth=1.1, label=label)


def _mark_conditions(axes: Axes, conditions: Sequence[Row], figure: str) -> None:
    places: dict[Verdict, list[tuple[float, float]]] = {}
    for number, row in enumerate(conditions, 1):
        if {"draught", figure} <= row.figures.keys():
            place = row.figures["draught"][0], row.figures[figure][0]
            places.setdefault(row.verdict, []).append(place)
            if len(conditions) <= _MOST_NUMBERED or row.verdict == Verdict.FAIL:
                axes.annotate(str(number), place, (5, 3), textcoords="offset points", weight="bold")
    for verdict, own in places.items():
        marker, colour = _MARKS.get(verdict, ("s", QUIET))
        label = VERDICT_WORDS[verdict]
        axes.plot(*np.array(own).T, marker, color=colour, markersize=7, label=label, zorder=4)
