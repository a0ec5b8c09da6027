"""The damage triangle over the zones, and where along the length A is lost."""

from collections.abc import Iterator, Sequence

import numpy as np
from attrs import frozen
lazy from matplotlib.axes import Axes
lazy from matplotlib.figure import Figure

from keelrule.language.columns import Floats
from keelrule.report.page import canvas
from keelrule.report.page.canvas import INK, QUIET, Plot
from keelrule.stability.cases import InitialCondition
from keelrule.stability.index import AttainedIndex
from keelrule.stability.zones import BOTH, Zone

NO_RESULT = "no result"
_CLASSES = {
    "s = 1": "#e9eef2",
    "0.9 to 1": "#fbdcab",
    "0.5 to 0.9": "#f2a25c",
    "0 to 0.5": "#cf4f2b",
    "s = 0": "#6e1414",
    NO_RESULT: "#ffffff",
}
"""Darker as s falls, so that the order holds in grey and for any colour vision."""
_DRAUGHT_COLOURS = ("#14507d", "#5f9bc8", "#c3daec")
_ALONG = "Distance from the aft terminal (m)"
_ROUNDING = 1e-9


@frozen
class ZoneGroup:
    """The cases that open just these zones. `s` is their mean, or None if none has a result."""

    first: int
    last: int
    s: float | None

    @property
    def label(self) -> str:
        if self.s is None:
            return NO_RESULT
        steps = (1 - _ROUNDING, 0.9, 0.5, _ROUNDING)
        return list(_CLASSES)[sum(self.s < step for step in steps)]

    def corners(self, zones: Sequence[Zone]) -> list[tuple[float, float]]:
        """A damage stands at its middle, as high as it is long."""
        aft, fore = zones[self.first - 1], zones[self.last - 1]
        ends = [(aft.aft, fore.aft), (aft.aft, fore.forward), (aft.forward, fore.forward)]
        ends += [(aft.forward, fore.aft)] * (self.first != self.last)
        return [((start + end) / 2, end - start) for start, end in ends]


def cells_of(index: AttainedIndex, condition: int) -> Iterator[ZoneGroup]:
    cases = index.cases
    rows = np.flatnonzero((cases.condition == condition) & (np.abs(cases.probability) > 0))
    pairs = np.column_stack([cases.first_zone[rows], cases.last_zone[rows]])
    distinct, cell = np.unique(pairs, axis=0, return_inverse=True)
    weights, cell = np.abs(cases.probability[rows]), cell.ravel()
    means = np.bincount(cell, weights * index.s.low[rows]) / np.bincount(cell, weights)
    assessed = np.bincount(cell, index.s.assessed[rows]) > 0
    for (first, last), mean, has_result in zip(distinct.tolist(), means, assessed, strict=True):
        yield ZoneGroup(first, last, float(mean) if has_result else None)


def triangle_plots(index: AttainedIndex) -> Iterator[Plot]:
    """One for each side that is told apart."""
    for side in index.cases.subdivision.zones:
        yield _triangles(index, side)


def _triangles(index: AttainedIndex, side: str) -> Plot:
    cases, zones = index.cases, index.cases.subdivision.zones[side]
    panels = {
        _named(condition): list(cells_of(index, number))
        for number, condition in enumerate(cases.conditions)
        if condition.side == side and condition.trim == index.governing[condition.draught].trim
    }

    def draw(figure: Figure) -> None:
        column = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
        for axes, (title, cells) in zip(column, panels.items(), strict=True):
            axes.set(title=title, ylim=(0, cases.longest_damage), xlim=(0, zones[-1].forward))
            axes.locator_params(axis="y", nbins=4)
            _fill(axes, cells, zones)
        column[len(panels) // 2].set_ylabel("Length of damage (m)")
        _zone_axis(figure, column[-1], zones)
        canvas.legend(figure, column[0], narrow_columns=3)

    caption = (
        "Each triangle is a damage to one zone, and each parallelogram one to the zones under it. "
        "Its colour is the mean s of its cases, weighted by p·v, at the trim that governs. "
        "A case with no result counts as 0, and a bounded s as its least."
    )
    title = f"The damage triangle{'' if side == BOTH else f', {side} side'}."
    return canvas.plotted(title, caption, draw, 1.05 * len(panels) + 1.15)


def _named(condition: InitialCondition) -> str:
    depth = "" if condition.depth is None else f" = {condition.depth:.2f} m"
    return f"{condition.draught}{depth}{f', trim {condition.trim:g} m' if condition.trim else ''}"


def _fill(axes: Axes, cells: Sequence[ZoneGroup], zones: Sequence[Zone]) -> None:
    for label, colour in _CLASSES.items():
        outlines = [cell.corners(zones) for cell in cells if cell.label == label]
        # One shape for each class keeps the file small. NaN lifts the pen between its cells.
        points = [point for own in outlines for point in (*own, own[0], (np.nan, np.nan))]
        axes.fill(
            *np.array(points or [(np.nan, np.nan)]).T,
            facecolor=colour,
            edgecolor=QUIET,
            linewidth=min(0.4, 12 / len(zones)),
            hatch="////" if label == NO_RESULT else None,
            label=label,
        )


def _zone_axis(figure: Figure, axes: Axes, zones: Sequence[Zone]) -> None:
    """The numbers of the zones, and under them the metres."""
    room = zones[-1].forward * 0.17 / (figure.get_figwidth() - 0.6)
    middles: dict[float, str] = {}
    for number, zone in enumerate(zones, 1):
        if (middle := (zone.aft + zone.forward) / 2) - max(middles, default=-room) >= room:
            middles[middle] = str(number)
    axes.spines["bottom"].set_position(("outward", 15))
    axes.set_xlabel(f"Zone, and {_ALONG[0].lower()}{_ALONG[1:]}")
    strip = axes.secondary_xaxis(0)
    strip.set_xticks(list(middles), list(middles.values()), color=INK, size=7.5, weight="bold")
    strip.set_xticks([0, *(zone.forward for zone in zones)], minor=True)
    strip.tick_params(which="major", length=0, pad=4)
    strip.tick_params(which="minor", length=11, width=min(0.4, 12 / len(zones)))


def loss_along(index: AttainedIndex) -> tuple[Floats, dict[str, Floats]]:
    """The ends of the zones, and at each draught the A that is lost per metre between them."""
    cases, sides = index.cases, index.cases.subdivision.zones
    edges = np.unique([0, *(zone.forward for zones in sides.values() for zone in zones)])
    lost = index.weight * cases.probability - index.contribution
    steps = {draught: np.zeros(edges.size) for draught in cases.weights}
    for number, condition in enumerate(cases.conditions):
        rows = cases.condition == number
        ends = np.array([0, *(zone.forward for zone in sides[condition.side])])
        aft, forward = ends[cases.first_zone[rows] - 1], ends[cases.last_zone[rows]]
        each = lost[rows] / (forward - aft)
        np.add.at(steps[condition.draught], np.searchsorted(edges, aft), each)
        np.add.at(steps[condition.draught], np.searchsorted(edges, forward), -each)
    return edges, {draught: np.cumsum(own)[:-1].round(12) for draught, own in steps.items()}


def loss_plot(index: AttainedIndex) -> Plot | None:
    edges, losses = loss_along(index)
    total = float(sum(own @ np.diff(edges) for own in losses.values()))
    if total < _ROUNDING:
        return None

    def draw(figure: Figure) -> None:
        axes, below = canvas.axes_of(figure, _ALONG, "A lost (1/m)"), np.zeros(edges.size - 1)
        for (draught, own), colour in zip(losses.items(), _DRAUGHT_COLOURS, strict=False):
            label = f"at {draught}"
            axes.stairs(below + own, edges, baseline=below, fill=True, color=colour, label=label)
            below = below + own
        axes.set_xlim(0, edges[-1])
        axes.locator_params(axis="y", nbins=5)
        _zone_axis(figure, axes, next(iter(index.cases.subdivision.zones.values())))
        canvas.legend(figure, axes, narrow_columns=3)

    caption = (
        "What each case loses, p·v·(1 − s) times its draught's weight, is spread over the zones "
        f"that it opens. The whole area is {total:.5f}."
    )
    return canvas.plotted("Where A is lost.", caption, draw, 2.4)
