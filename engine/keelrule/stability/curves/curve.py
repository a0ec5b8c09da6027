"""A GZ curve and its figures, in degrees and metres. Straight lines join its points.

    curve = GzCurve.of(points)             # or from `reading`
    for part in curve.ranges(flooding_angle):   # none, if there is no equilibrium
        part.heel, part.range, part.gz_max, part.area(end=22)

A figure is a span, the least and the most that it can be. The two differ where the points stop
while the lever is still positive: nothing is extrapolated.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise
from operator import itemgetter

from attrs import frozen

from keelrule.language.columns import UNBOUNDED
from keelrule.rulebook.vocabulary import Span
from keelrule.values.errors import Unreadable

Point = tuple[float, float]
"""An angle of heel, and the lever there."""

_ROUNDING = 0.001 + 1e-9  # programs print levers to the millimetre
_ANGLE, _LEVER = itemgetter(0), itemgetter(1)


@frozen
class PositiveRange:
    """One unbroken stretch of righting levers, from equilibrium on, cut at the flooding angle."""

    points: tuple[Point, ...]
    latest_end: float
    """Beyond the last point only if the curve stops there while still positive."""
    vanishing_angle: float | None
    """Where the lever turns negative, whatever floods before that. None if the curve stops."""

    @property
    def heel(self) -> float:
        return self.points[0][0]

    @property
    def end(self) -> float:
        return self.points[-1][0]

    @property
    def is_open(self) -> bool:
        return self.latest_end > self.end

    @property
    def range(self) -> Span:
        return self.end - self.heel, self.latest_end - self.heel

    @property
    def peak(self) -> Point:
        return max(self.points, key=_LEVER)

    @property
    def gz_max(self) -> Span:
        return self.greatest_lever()

    @property
    def angle_of_gz_max(self) -> Span:
        """From the highest point to the top of a parabola through it and its neighbours."""
        at = self.points.index(self.peak)
        angles = [self.peak[0]]
        if 0 < at < len(self.points) - 1:
            angles.append(_vertex(*self.points[at - 1 : at + 2]))
        return min(angles), self.latest_end if self.is_open else max(angles)

    def greatest_lever(self, start: float = 0, end: float = UNBOUNDED) -> Span:
        levers = map(_LEVER, between(self.points, start, end))
        return self._at_least(max(levers, default=0.0), start, end)

    def area(self, start: float = 0, end: float = UNBOUNDED) -> Span:
        """In metre-degrees, between two angles from the upright."""
        return self._at_least(area_under(between(self.points, start, end)), start, end)

    def _at_least(self, known: float, start: float, end: float) -> Span:
        reaches_past = self.is_open and end > self.end and start <= self.latest_end
        return known, UNBOUNDED if reaches_past else known


@frozen
class GzCurve:
    """The side of the heel. Angles rise from the upright, and righting levers are positive."""

    points: tuple[Point, ...]

    @classmethod
    def of(cls, points: Iterable[Point]) -> GzCurve:
        """From points in any order, to either side or to both. Raises `Unreadable`."""
        ordered: list[Point] = []
        for point in sorted(points):
            if not ordered or point[0] != ordered[-1][0]:
                ordered.append(point)
            elif point != ordered[-1]:
                raise Unreadable(f"it has two levers at {point[0]:g} deg; give one curve at a time")
        if len(ordered) < 2:
            raise Unreadable("a GZ curve needs at least two points; give more")
        if ordered[0][0] >= 0:
            side = ordered
        elif ordered[-1][0] > 0:
            side = _side_of_list(ordered)
        else:
            side = _from_negative_angles(ordered)
        (angle, lever), *rest = side
        if lever > _ROUNDING:
            raise Unreadable(
                f"the lever is already positive at {angle:g} deg, so equilibrium is not on the "
                "curve; start it at or before equilibrium, on the side to which the ship heels"
            )
        return cls(((angle, min(lever, 0.0)), *rest))

    def ranges(self, flooding_angle: float | None = None) -> list[PositiveRange]:
        """Each positive range. The first starts at equilibrium; a criterion may use only one."""
        cut = UNBOUNDED if flooding_angle is None else abs(flooding_angle)
        found, first = [], None
        for index, (_, lever) in enumerate(self.points):
            if lever > 0 and first is None:
                first = index
            elif lever <= 0 and first is not None:
                found.append(self._range(first, index - 1, cut))
                first = None
        if first is not None:
            found.append(self._range(first, len(self.points) - 1, cut))
        return found

    def _range(self, first: int, last: int, cut: float) -> PositiveRange:
        points = [_crossing(*self.points[first - 1 : first + 1]), *self.points[first : last + 1]]
        vanishes = last + 1 < len(self.points)
        if vanishes:
            points.append(_crossing(*self.points[last : last + 2]))
        vanishing_angle = points[-1][0] if vanishes else None
        kept = between(points, 0, cut) or points[:1]
        return PositiveRange(
            tuple(kept), kept[-1][0] if vanishes else max(cut, kept[-1][0]), vanishing_angle
        )


def _side_of_list(points: Sequence[Point]) -> list[Point]:
    """Of a curve through the upright, whose levers change sign with the side."""
    positive = between(points, 0, UNBOUNDED)
    negative = [(abs(angle), -lever) for angle, lever in reversed(between(points, -UNBOUNDED, 0))]
    upright = positive[0][1]
    if abs(upright) > _ROUNDING:
        return positive if upright < 0 else negative
    shared = min(positive[-1][0], negative[-1][0])
    if all(abs(_lever(negative, a) - gz) <= 2 * _ROUNDING for a, gz in positive if a <= shared):
        return max(positive, negative, key=lambda side: side[-1][0])
    return min(positive, negative, key=lambda side: area_under(between(side, 0, shared)))


def _from_negative_angles(points: Sequence[Point]) -> list[Point]:
    """Programs differ on the sign of these levers, so it is taken only from what proves it."""
    side = [(abs(angle), lever) for angle, lever in reversed(points)]
    (start, first), (_, second) = side[:2]
    if abs(first) <= _ROUNDING:
        is_proved, righting = start > 0 and second != 0, second
    else:
        never_turns = all(lever * first > 0 for _, lever in side)
        is_proved, righting = never_turns or (start == 0 and second / first < 1), -first
    if not is_proved:
        raise Unreadable(
            "its angles are negative, and nothing shows which sign of lever is righting; "
            "write the angles and the righting levers as positive"
        )
    return [(angle, lever if righting > 0 else -lever) for angle, lever in side]


def _lever(points: Sequence[Point], angle: float) -> float:
    at = bisect_left(points, angle, key=_ANGLE)
    if points[at][0] == angle:
        return points[at][1]
    (x0, y0), (x1, y1) = points[at - 1 : at + 1]
    return y0 + (y1 - y0) * (angle - x0) / (x1 - x0)


def between(points: Sequence[Point], start: float, end: float) -> list[Point]:
    if points[1:] and start <= points[0][0] < points[1][0] and points[-2][0] < points[-1][0] <= end:
        return list(points)  # nothing to cut, as with most curves
    start, end = max(start, points[0][0]), min(end, points[-1][0])
    if start > end:
        return []
    inside = [point for point in points if start < point[0] < end]
    last = [(end, _lever(points, end))] if end > start else []
    return [(start, _lever(points, start)), *inside, *last]


def _crossing(before: Point, after: Point) -> Point:
    (x0, y0), (x1, y1) = before, after
    return (x1 if y1 == 0 else x0 + (x1 - x0) * y0 / (y0 - y1)), 0.0


def area_under(points: Sequence[Point]) -> float:
    return sum((x1 - x0) * (y0 + y1) / 2 for (x0, y0), (x1, y1) in pairwise(points))


def _vertex(before: Point, peak: Point, after: Point) -> float:
    (x0, y0), (x1, y1), (x2, y2) = before, peak, after
    if not x0 < x1 < x2:
        return x1
    rising, falling = (y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1)
    return (x0 + x1) / 2 + (x2 - x0) / 2 * rising / (rising - falling)
