"""The drawings of a hull that reports and pages show, each as a `Plot`."""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
lazy from matplotlib.figure import Figure

from keelrule.hull.flotation import Waterplane
from keelrule.hull.geometry import outlines
from keelrule.hull.geometry.meshes import X, Y, Z
from keelrule.hull.model import HullModel
from keelrule.report.hull.views import plan_of, profile_of, section_of
from keelrule.report.page.canvas import ACCENT, INK, NARROW, QUIET, WIDE, Plot, is_narrow, plotted

_STATIONS, _MOST_PLANS = 20, 6
_AXIS_ROOM, _MARGINS = 0.55, 1.1
"""The inches that the scale of an axis takes, and how much wider than the hull a drawing is."""


def arrangement_plots(model: HullModel, draught: float | None = None) -> list[Plot]:
    """The profile, and the fewest deck plans that show every room."""
    levels = plan_levels(model)
    return [profile_plot(model, draught), *(plan_plot(model, z, levels) for z in levels)]


def body_plan(model: HullModel, draught: float | None = None) -> Plot:
    aft, forward = model.mesh.bounds.low[X], model.mesh.bounds.high[X]
    shares = np.union1d(np.arange(1, _STATIONS), [0.02, 0.5, _STATIONS - 0.5]) / _STATIONS

    def draw(figure: Figure) -> None:
        axes = figure.add_subplot(xlabel="Half-breadth (m)", ylabel="z (m)", aspect="equal")
        for share in shares.tolist():
            for polygon in outlines.cut(model.mesh, X, aft + share * (forward - aft)):
                y, z = _port_half(polygon)
                for side in [-1] * (share <= 0.5) + [1] * (share >= 0.5):
                    axes.plot(side * y, z, color=INK, linewidth=1.1 if share == 0.5 else 0.5)
        axes.axvline(0, color=QUIET, linewidth=0.6)
        axes.xaxis.set_major_formatter(lambda value, _: f"{abs(value):g}")
        if draught:
            axes.axhline(draught, color=ACCENT, linewidth=1)

    caption = "The aft sections are on the left, and the forward sections on the right."
    proportion = _size(model, Z) / _size(model, Y)
    heights = (min(_AXIS_ROOM + (width - _AXIS_ROOM) * proportion, 3.8) for width in (WIDE, NARROW))
    return plotted("Body plan.", caption, draw, next(heights), narrow_height=next(heights))


def _port_half(polygon: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """With a point added wherever the outline crosses the centreline, and NaN beyond it."""
    points = []
    for (y, z), (next_y, next_z) in pairwise([*polygon, polygon[0], polygon[0]]):
        points.append((y if y >= 0 else np.nan, z))
        if y * next_y < 0:
            points.append((0, z + (next_z - z) * y / (y - next_y)))
    return np.array(points)[:, 0], np.array(points)[:, 1]


def profile_plot(model: HullModel, draught: float | None = None) -> Plot:
    caption = "The rooms on the centreline. Dashed lines are rooms at the sides."
    return profiles_plot("Profile.", caption * bool(model.rooms), {"": model}, draught)


def profiles_plot(
    title: str, caption: str, models: Mapping[str, HullModel], draught: float | None = None
) -> Plot:
    """One profile under another, to the same scale, each under its heading."""
    length = max(_size(model, X) for model in models.values())

    def draw(figure: Figure) -> None:
        rows = figure.subplots(len(models), sharex=True, sharey=True, squeeze=False)[:, 0]
        for axes, (heading, model) in zip(rows, models.items(), strict=True):
            view = profile_of(axes, model)
            shown = view.rooms(points_per_metre=_scale(figure, length), numbered=len(models) == 1)
            view.hidden_rooms(room for room in model.rooms if room not in shown)
            view.wind_profile()
            view.midbodies()
            view.points(model.points)
            axes.set(title=heading, ylabel="z (m)")
            axes.autoscale_view()
            if draught:
                axes.axhline(draught, color=ACCENT, linewidth=0.8, label="deepest draught")
        rows[-1].set_xlabel("x from the aft perpendicular (m)")
        _legend(figure)

    tallest = max(map(_air_draught, models.values()))
    return _to_scale(title, caption, draw, len(models) * tallest / length, 1 + 0.3 * len(models))


def plan_levels(model: HullModel) -> list[float]:
    """Heights of deck plans that together cut every room, from the top down."""
    spans = [(room.mesh.bounds.low[Z], room.mesh.bounds.high[Z]) for room in model.rooms]
    spans += [(part.mesh.bounds.low[Z], part.mesh.bounds.high[Z]) for part in model.unassigned]
    ends = sorted({round(end, 2) for span in spans for end in span})
    middles = [round((low + high) / 2, 2) for low, high in pairwise(ends)][::-1]
    levels: list[float] = []
    while spans and middles and len(levels) < _MOST_PLANS:
        level = max(middles, key=lambda z: sum(low < z < high for low, high in spans))
        middles.remove(level)
        levels.append(level)
        spans = [(low, high) for low, high in spans if not low < level < high]
    low, high = model.mesh.bounds.low[Z], model.mesh.bounds.high[Z]
    return sorted(levels, reverse=True) or [round(low + 0.6 * (high - low), 2)]


def plan_plot(model: HullModel, z: float, levels: Sequence[float] = ()) -> Plot:
    """Each opening is shown on the nearest of `levels`."""
    near = [p for p in model.points if min((z, *levels), key=lambda n: abs(n - p.position[Z])) == z]

    def draw(figure: Figure) -> None:
        view = plan_of(figure.add_subplot(ylabel="y to port (m)"), model, z)
        view.rooms(points_per_metre=_scale(figure, _size(model, X)))
        view.points(near)
        view.axes.update_datalim([model.mesh.bounds.low[:2], model.mesh.bounds.high[:2]])
        view.axes.autoscale_view()

    return _to_scale(f"Plan at z = {z:g} m.", "", draw, _size(model, Y) / _size(model, X), 0.4)


def flooding_plot(
    title: str, caption: str, model: HullModel, flooded: Collection[str], plane: Waterplane | None
) -> Plot:
    """The flooded rooms and the waterline, in profile and in a section through the largest one."""
    rooms = [room for room in (*model.rooms, *model.unassigned) if room.name in flooded]
    middle = model.forward_perpendicular / 2

    def cuts(x: float) -> tuple[int, float]:
        own = [r for r in rooms if r.mesh.bounds.low[X] < x < r.mesh.bounds.high[X]]
        return len(own), sum(room.volume for room in own)

    x = max((room.centre[X] for room in rooms), key=cuts, default=middle)

    def draw(figure: Figure) -> None:
        if is_narrow(figure):
            side, end = figure.subplots(2, height_ratios=(1, 1.5))
        else:
            side, end = figure.subplots(1, 2, width_ratios=(3.6, 1))
        for view in (profile_of(side, model), section_of(end, model, x)):
            view.rooms(coloured=False)
            shown = (
                p for p in model.points if view.axis == Y or abs(p.position[X] - x) < middle / 4
            )
            view.points(list(shown))
            view.flooded(flooded, plane)
        side.set_xlabel("x (m). The waterline is that on the centreline.")
        end.set_xlabel(f"At x = {x:.1f} m, seen from aft")
        _legend(figure)

    return plotted(title, caption, draw, 2.0, narrow_height=3.2)


def _size(model: HullModel, axis: int) -> float:
    return model.mesh.bounds.high[axis] - model.mesh.bounds.low[axis]


def _air_draught(model: HullModel) -> float:
    heights = [z for outline in model.profile for _, z in outline]
    heights += [point.position[Z] for point in model.points]
    return max([model.mesh.bounds.high[Z], *heights]) - model.mesh.bounds.low[Z]


def _scale(figure: Figure, length: float) -> float:
    return 72 * (figure.get_figwidth() - _AXIS_ROOM) / (_MARGINS * length)


def _to_scale(
    title: str, caption: str, draw: Callable[[Figure], None], proportion: float, more: float
) -> Plot:
    """`proportion` is height over length, and `more` the inches for headings and the legend."""
    wide, narrow = ((width - _AXIS_ROOM) * min(proportion, 0.8) for width in (WIDE, NARROW))
    return plotted(title, caption, draw, wide + more, narrow_height=narrow + 1.3 * more)


def _legend(figure: Figure) -> None:
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    if entries:
        columns = 2 if is_narrow(figure) else 6
        figure.legend(
            entries.values(), [*entries], loc="outside lower center", ncols=columns, fontsize=7
        )
