"""Draws a hull, its rooms and a waterline on matplotlib axes, in profile, section or plan."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

import numpy as np
from attrs import frozen
lazy from matplotlib.axes import Axes
lazy from matplotlib.patches import PathPatch
lazy from matplotlib.path import Path

from keelrule.hull.flotation import Waterplane
from keelrule.hull.geometry import outlines
from keelrule.hull.geometry.meshes import X, Y, Z
from keelrule.hull.geometry.outlines import PLANES
from keelrule.hull.model import Floats, HullModel, Marker, Mesh, Opening, Room
from keelrule.report.page.canvas import ACCENT, FAIL, INK, PASS, QUIET, RULE, UNKNOWN, WASH

FLOODED = "#6fa8d6"
_CARGO = "cargo", "#f3e3bd"
_USES = {
    "machinery": ("machinery", "#e9cfc9"),
    "liquids": ("liquids", "#cfe1f0"),
    "cargo liquids": ("liquids", "#cfe1f0"),
    "void": ("void or other", "#eceff2"),
    "": ("void or other", "#eceff2"),
    "stores": ("stores or accommodation", "#d9e9d3"),
    "accommodation": ("stores or accommodation", "#d9e9d3"),
}
_MARKS = {
    "unprotected": ("unprotected opening", "v", FAIL),
    "weathertight": ("weathertight opening", "o", UNKNOWN),
    "evacuation route": ("escape route", "s", PASS),
    "escape hatch": ("escape route", "s", PASS),
    "control": ("control", "D", ACCENT),
}
_LABEL_SIZE, _LETTER_WIDTH = 6.5, 0.56
_OFF_PLANE = 1e-4
"""A cut lies this far beside a round figure, where there may be a bulkhead."""


@frozen(eq=False)
class Projection:
    """One drawing. It looks along `axis`, and cuts the rooms at `at`."""

    axes: Axes
    model: HullModel
    axis: int
    at: float = 0.0

    def shell(self, *, whole: bool = False) -> None:
        """With `whole`, the outline of the whole hull is drawn, and not its cut."""
        mesh = self.model.mesh
        shape = outlines.silhouette(mesh, self.axis) if whole else self._cut(mesh)
        self._fill(shape, facecolor=WASH, edgecolor="none", zorder=0.5)
        self._fill(shape, facecolor="none", edgecolor=INK, linewidth=1, zorder=3)
        self.axes.set_aspect("equal")
        self.axes.autoscale_view()
        if self.axis == X:  # seen from aft, port is on the left
            self.axes.xaxis.set_inverted(True)

    def rooms(
        self, *, coloured: bool = True, points_per_metre: float = 0.0, numbered: bool = True
    ) -> list[Room]:
        """Gives those that it cuts. With a scale they are labelled, by name or else by number."""
        drawn = []
        for number, room in enumerate(self.model.rooms, 1):
            if shape := self._cut(room.mesh):
                label, colour = _USES.get(room.use, _CARGO) if coloured else ("", "none")
                self._fill(shape, facecolor=colour, edgecolor=QUIET, linewidth=0.5, label=label)
                texts = (room.name, room.name.replace(" ", "\n", 1), str(number))
                self._label(shape, texts[: 2 + numbered], points_per_metre)
                drawn.append(room)
        for part in self.model.unassigned:
            style = {"facecolor": "white", "edgecolor": FAIL, "linewidth": 0.8, "hatch": "////"}
            self._fill(self._cut(part.mesh), label="in no room", **style)
        return drawn

    def hidden_rooms(self, rooms: Iterable[Room]) -> None:
        style = {
            "facecolor": "none",
            "edgecolor": QUIET,
            "linewidth": 0.4,
            "linestyle": (0, (4, 3)),
        }
        for room in rooms:
            if room.centre[Y] <= 0 or not self._has_twin(room):
                self._fill(outlines.silhouette(room.mesh, self.axis), zorder=2, **style)

    def flooded(self, names: Collection[str], plane: Waterplane | None) -> None:
        """In profile a flooded room is drawn wherever it lies across the ship."""
        for room in (*self.model.rooms, *self.model.unassigned):
            if room.name in names:
                whole = self.axis == Y
                shape = outlines.silhouette(room.mesh, Y) if whole else self._cut(room.mesh)
                style = {"edgecolor": ACCENT, "linewidth": 0.7, "zorder": 2, "label": "flooded"}
                self._fill(shape, facecolor=FLOODED, alpha=0.75, **style)
        if plane:
            self.waterline(plane)

    def waterline(self, plane: Waterplane, label: str = "waterline") -> None:
        """Call it last: it keeps the limits that the drawing has."""
        normal = plane.normal[list(PLANES[self.axis])]
        size = float(normal @ normal)
        if size < 1e-9:
            return
        self.axes.autoscale_view()
        limits = self.axes.get_xlim(), self.axes.get_ylim()
        foot = normal * (plane.distance - plane.normal[self.axis] * self.at) / size
        ahead = foot + np.array([normal[1], -normal[0]])
        self.axes.axline(
            tuple(foot), tuple(ahead), color=ACCENT, linewidth=1, zorder=4, label=label
        )
        self.axes.set(xlim=limits[0], ylim=limits[1])

    def points(self, points: Sequence[Opening | Marker]) -> None:
        across, up = PLANES[self.axis]
        for kind, (label, marker, colour) in _MARKS.items():
            if own := [point.position for point in points if point.kind == kind]:
                at = np.array(own)
                style: dict[str, Any] = {"markersize": 3.6, "color": colour, "zorder": 5}
                self.axes.plot(at[:, across], at[:, up], marker, label=label, **style)

    def wind_profile(self) -> None:
        for outline in self.model.profile:
            style = {"facecolor": "none", "edgecolor": RULE, "linewidth": 1.2, "zorder": 0.4}
            self._fill([np.array(outline)], label="wind profile", **style)

    def midbodies(self) -> None:
        inserted = self.model.midbodies
        for n, midbody in enumerate(inserted):
            aft, forward = midbody.at, midbody.at + midbody.by
            for later in inserted[n + 1 :]:
                aft, forward = later.moved(aft), later.moved(forward)
            style: dict[str, Any] = {"color": UNKNOWN, "alpha": 0.16, "linewidth": 0, "zorder": 2.5}
            self.axes.axvspan(aft, forward, label="new midbody", **style)

    def _has_twin(self, room: Room) -> bool:
        image = np.multiply(room.centre, (1, -1, 1))
        return any(np.allclose(other.centre, image, atol=1e-3) for other in self.model.rooms)

    def _cut(self, mesh: Mesh) -> list[Floats]:
        return outlines.cut(mesh, self.axis, self.at + _OFF_PLANE)

    def _fill(self, polygons: list[Floats], **style: Any) -> None:
        if polygons:
            loops = (Path(np.concatenate([own, own[:1]]), closed=True) for own in polygons)
            # add_patch would find the extent of each segment as a curve, which is slow.
            self.axes.add_artist(PathPatch(Path.make_compound_path(*loops), **style))
            self.axes.update_datalim(np.concatenate(polygons))

    def _label(self, shape: list[Floats], texts: Sequence[str], scale: float) -> None:
        if not scale:
            return
        x, y, width, height = outlines.widest_place(shape)
        for text in texts:
            lines = text.split("\n")
            across, down = _LETTER_WIDTH * max(map(len, lines)), 1.6 * len(lines) - 0.9
            if _LABEL_SIZE * across < width * scale and _LABEL_SIZE * down < height * scale:
                style: dict[str, Any] = {"ha": "center", "va": "center", "zorder": 6}
                self.axes.text(x, y, text, fontsize=_LABEL_SIZE, in_layout=False, **style)
                return


def profile_of(axes: Axes, model: HullModel) -> Projection:
    view = Projection(axes, model, Y)
    view.shell(whole=True)
    return view


def section_of(axes: Axes, model: HullModel, x: float) -> Projection:
    view = Projection(axes, model, X, x)
    view.shell()
    return view


def plan_of(axes: Axes, model: HullModel, z: float) -> Projection:
    view = Projection(axes, model, Z, z)
    view.shell()
    return view
