"""Lengths, frame numbers, ranges and points as a ship file writes them."""

import math
import re

from attrs import frozen

from keelrule.hull.model import Box, Midbody, Point
from keelrule.values.documents import Fields, Node, Scalar, Sequence, as_list, as_scalar, is_blank
from keelrule.values.errors import located, quoted, refuse
from keelrule.values.quantities import Measure, read_quantity
from keelrule.values.units import Units

AXES = ("x", "y", "z")
_FARTHEST = 1000.0
_FRAME = re.compile(
    r"(?:#|fr(?:ame)?\.?\s*#?)\s*([-−]?\d{1,5}(?:[.,]\d+)?)\s*(?:([-+−])\s*(\S.*))?", re.I
)


@frozen
class FrameSpacing:
    first: float
    position: float
    spacing: float


@frozen
class Positions:
    units: Units
    frames: tuple[FrameSpacing, ...] = ()
    midbodies: tuple[Midbody, ...] = ()
    """Those that were inserted since the frames were numbered."""

    def quantity(self, node: Node, what: str, unit: str, least: float, most: float) -> float:
        scalar = as_scalar(node, f"`{what}`")
        measure = (
            Measure(self.units.find(unit), least, most) if unit else Measure(least=least, most=most)
        )
        with located(scalar.place, what):
            # Rounded, so that a bulkhead given in two units or as a frame is one plane.
            return round(read_quantity(scalar.text, measure, self.units, exact=scalar.exact), 9)

    def length(self, node: Node, what: str, least: float = 1 - _FARTHEST) -> float:
        return self.quantity(node, what, "m", least, _FARTHEST - 1)

    def coordinate(self, node: Node, axis: str) -> float:
        """An x may be a frame number, with a distance from that frame: `#45 + 0.3 m`."""
        frame = _FRAME.fullmatch(as_scalar(node, f"`{axis}`").text.strip())
        if not frame or axis != "x":
            return self.length(node, axis)
        if not self.frames:
            fix = "add the spacing, like `frames: [{from: 0, spacing: 0.6 m}]`"
            raise refuse(node.place, f"{quoted(frame[0])} is a frame number; {fix}")
        number = float(frame[1].replace("−", "-").replace(",", "."))
        run = next((run for run in self.frames[::-1] if run.first <= number), self.frames[0])
        beyond = self.length(Scalar(node.place, frame[3]), axis, 0) if frame[3] else 0.0
        x = run.position + (number - run.first) * run.spacing
        for midbody in self.midbodies:
            x = midbody.moved(round(x, 9))
        return round(x + (beyond if frame[2] == "+" else -beyond), 9)

    def point(self, node: Node) -> Point:
        items = as_list(node)
        if len(items) != len(AXES):
            raise refuse(
                node.place, "a position has three coordinates; write it like `[35, -8, 12]`"
            )
        x, y, z = map(self.coordinate, items, AXES, strict=False)
        return x, y, z

    def box(self, fields: Fields) -> Box:
        (x0, x1), (y0, y1), (z0, z1) = (self._range(fields.get(axis), axis) for axis in AXES)
        return Box((x0, y0, z0), (x1, y1, z1))

    def _range(self, node: Node | None, axis: str) -> tuple[float, float]:
        if node is None:
            return -math.inf, math.inf
        if not isinstance(node, Sequence) or len(node.items) != 2:
            fix = "write it like `[8, 22]`, with `null` for an end that has no limit"
            raise refuse(node.place, f"`{axis}` is a range with two ends; {fix}")
        low, high = sorted(
            limit if is_blank(end) else self.coordinate(end, axis)
            for end, limit in zip(node.items, (-math.inf, math.inf), strict=True)
        )
        if low == high:
            raise refuse(node.place, f"the two ends of `{axis}` are the same; correct one of them")
        return low, high


def with_frames(node: Node | None, units: Units) -> Positions:
    """Frame 0 is at the aft perpendicular, unless the first spacing gives its position as `at`."""
    plain, runs, origin = Positions(units), list[FrameSpacing](), None
    for item in as_list(node):
        fields = Fields(item, "a frame spacing", ("from", "spacing", "at"))
        number = fields.scalar("from")
        first = plain.quantity(
            Scalar(number.place, number.text.lstrip("#")), "from", "", -999, 9999
        )
        spacing = plain.quantity(fields.node("spacing"), "spacing", "m", 0.01, 50)
        if runs and first <= runs[-1].first:
            raise refuse(number.place, "list the frame spacings from aft to forward")
        if "at" in fields and runs:
            raise refuse(fields.node("at").place, "only the first spacing takes `at`; remove it")
        if "at" in fields:
            origin = plain.length(fields.node("at"), "at")
        last = runs[-1] if runs else FrameSpacing(first, 0.0, spacing)
        runs.append(
            FrameSpacing(first, last.position + (first - last.first) * last.spacing, spacing)
        )
    if runs and origin is None:
        zero = next((run for run in runs[::-1] if run.first <= 0), runs[0])
        origin = zero.first * zero.spacing - zero.position
    moved = (FrameSpacing(run.first, run.position + (origin or 0), run.spacing) for run in runs)
    return Positions(units, tuple(moved))
