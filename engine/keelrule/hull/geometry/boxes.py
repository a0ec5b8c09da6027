"""Boxes with sides parallel to the axes."""

from collections.abc import Iterator

from keelrule.hull.model import Box, Point


def with_coordinate(point: Point, axis: int, value: float) -> Point:
    x, y, z = (value if n == axis else own for n, own in enumerate(point))
    return x, y, z


def common(first: Box, second: Box) -> Box | None:
    """None if they only touch."""
    x0, y0, z0 = map(max, first.low, second.low, strict=False)
    x1, y1, z1 = map(min, first.high, second.high, strict=False)
    return Box((x0, y0, z0), (x1, y1, z1)) if min(x1 - x0, y1 - y0, z1 - z0) > 1e-9 else None


def grown(box: Box, margin: float) -> Box:
    (x0, y0, z0), (x1, y1, z1) = box.low, box.high
    return Box((x0 - margin, y0 - margin, z0 - margin), (x1 + margin, y1 + margin, z1 + margin))


def mirrored_box(box: Box) -> Box:
    return Box(with_coordinate(box.low, 1, -box.high[1]), with_coordinate(box.high, 1, -box.low[1]))


def without(box: Box, hole: Box) -> Iterator[Box]:
    """Up to six boxes that make up the rest."""
    if common(box, hole) is None:
        yield box
        return
    low, high = box.low, box.high
    for axis in range(3):
        if low[axis] < hole.low[axis]:
            yield Box(low, with_coordinate(high, axis, hole.low[axis]))
            low = with_coordinate(low, axis, hole.low[axis])
        if high[axis] > hole.high[axis]:
            yield Box(with_coordinate(low, axis, hole.high[axis]), high)
            high = with_coordinate(high, axis, hole.high[axis])
