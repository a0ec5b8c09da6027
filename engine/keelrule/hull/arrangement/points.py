"""Openings, cross-flooding connections, escape routes, controls and the wind profile."""

from collections.abc import Iterator, Mapping

from attrs import evolve, frozen

from keelrule.hull.arrangement.positions import Positions
from keelrule.hull.geometry.boxes import with_coordinate
from keelrule.hull.model import (
    CrossFlooding,
    Marker,
    MarkerKind,
    Opening,
    OpeningKind,
    Outline,
    Point,
)
from keelrule.values.documents import Fields, Node, Scalar, Sequence, as_list, key_form
from keelrule.values.errors import quoted, refuse, suggestion

_OUTSIDE = ("sea", "outside", "weather", "opendeck")
_OPENING_KINDS = {key_form(kind): kind for kind in OpeningKind} | {"open": OpeningKind.UNPROTECTED}
_ROUTE_KINDS = {
    "evacuationroute": MarkerKind.EVACUATION_ROUTE,
    "horizontal": MarkerKind.EVACUATION_ROUTE,
    "escapehatch": MarkerKind.ESCAPE_HATCH,
    "hatch": MarkerKind.ESCAPE_HATCH,
}


@frozen
class PointReader:
    positions: Positions
    twins: Mapping[str, str]
    """For each room, the room that is its mirror image, or itself if there is none."""

    def opening(self, node: Node) -> Iterator[Opening]:
        fields = Fields(node, "an opening", ("name", "at", "kind", "connects", "mirror"))
        position = self.positions.point(fields.node("at"))
        kind = _kind(fields, _OPENING_KINDS, OpeningKind.UNPROTECTED)
        opening = Opening(_name(fields, position), position, kind, self._connected(fields))
        yield opening
        if name := _mirror_name(fields, opening.name, position):
            connects = tuple(self.twins[room] for room in opening.connects)
            yield evolve(opening, name=name, position=_across(position), connects=connects)

    def cross_flooding(self, node: Node) -> Iterator[CrossFlooding]:
        fields = Fields(node, "a cross-flooding connection", ("name", "connects", "time"))
        rooms = self._connected(fields)
        if len(rooms) != 2:
            raise refuse(node.place, "name the two rooms that it joins, like `connects: [A, B]`")
        written = fields.scalar("time")
        if written.text.strip()[-1].isdigit():
            raise refuse(written.place, "the time needs its unit; write it like `45 s` or `3 min`")
        time = self.positions.quantity(written, "time", "s", 0, 36_000)
        yield CrossFlooding(fields.text("name", " to ".join(rooms)), (rooms[0], rooms[1]), time)

    def escape_route(self, node: Node) -> Iterator[Marker]:
        fields = Fields(node, "an escape route", ("name", "at", "kind", "room", "mirror"))
        return self._markers(fields, _kind(fields, _ROUTE_KINDS, MarkerKind.EVACUATION_ROUTE))

    def control(self, node: Node) -> Iterator[Marker]:
        fields = Fields(node, "a control", ("name", "at", "room", "mirror"))
        return self._markers(fields, MarkerKind.CONTROL)

    def _markers(self, fields: Fields, kind: MarkerKind) -> Iterator[Marker]:
        points = [self.positions.point(item) for item in _nested(fields.node("at"))]
        name = _name(fields, points[0])
        room = self._room(fields.scalar("room")) if "room" in fields else ""
        for point in points:
            yield Marker(name, point, kind, room)
            if other := _mirror_name(fields, name, point):
                yield Marker(other, _across(point), kind, self.twins.get(room, ""))

    def _connected(self, fields: Fields) -> tuple[str, ...]:
        names = fields.scalars("connects")
        inside = [n for n in names if n.text in self.twins or key_form(n.text) not in _OUTSIDE]
        rooms = tuple(map(self._room, inside))
        if len(names) > 2 or len(set(rooms)) < len(rooms):
            fix = "name two different rooms, or the one room that it leads to from outside"
            raise refuse(fields.node("connects").place, f"`connects` cannot be read; {fix}")
        return rooms

    def _room(self, name: Scalar) -> str:
        written = " ".join(name.text.split())
        if written in self.twins:
            return written
        alike = [room for room in self.twins if key_form(room) == key_form(written)]
        if len(alike) == 1:
            return alike[0]
        hint = suggestion(written, self.twins, "add it to `rooms`")
        raise refuse(name.place, f"there is no room named {quoted(written)}{hint}")


def read_profile(node: Node, positions: Positions) -> tuple[Outline, ...]:
    """One list of corners, or a list of such lists."""
    items = as_list(node)
    several = bool(items) and all(isinstance(c, Sequence) for c in as_list(items[0]))
    outlines = []
    for outline in items if several or not items else (node,):
        corners = [as_list(corner) for corner in as_list(outline)]
        if len(corners) < 3 or any(len(corner) != 2 for corner in corners):
            fix = "list at least three corners as [x, z], like `[[0, 0], [90, 0], [90, 9], [0, 9]]`"
            raise refuse(outline.place, f"this is not an outline; {fix}")
        read = positions.coordinate
        outlines.append(tuple((read(x, "x"), read(z, "z")) for x, z in corners))
    return tuple(outlines)


def _nested(node: Node) -> tuple[Node, ...]:
    items = as_list(node)
    return items if items and isinstance(items[0], Sequence) else (node,)


def _kind[Item](fields: Fields, kinds: Mapping[str, Item], default: Item) -> Item:
    if "kind" not in fields:
        return default
    if (word := key_form(fields.text("kind"))) not in kinds:
        names = list(dict.fromkeys(map(str, kinds.values())))
        fix = f"write {' or '.join(names)}" + "; leave out what is watertight" * (
            word == "watertight"
        )
        raise refuse(
            fields.node("kind").place, f"{quoted(fields.text('kind'))} is not a kind; {fix}"
        )
    return kinds[word]


def _name(fields: Fields, position: Point) -> str:
    return fields.text("name", "at ({:g}, {:g}, {:g})".format(*position))


def _mirror_name(fields: Fields, name: str, position: Point) -> str:
    written = fields.text("mirror", "no")
    if key_form(written) in ("no", "false", "n", "0") or position[1] == 0:
        return ""
    side = "port" if position[1] < 0 else "starboard"
    return f"{name} ({side})" if key_form(written) in ("yes", "true", "y", "1", "x") else written


def _across(position: Point) -> Point:
    return with_coordinate(position, 1, -position[1])
