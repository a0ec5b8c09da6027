"""Follows the GZ curve, and solves for the equilibrium, the peak and the end of the range."""

import math

from keelrule.hull.flotation.kernel import layout
from keelrule.hull.flotation.kernel.clipping import frame_at
from keelrule.hull.flotation.kernel.compiling import compiled
from keelrule.hull.flotation.kernel.free_trim import Afloat, Position, float_at, only
from keelrule.hull.flotation.kernel.layout import (
    CAPSIZES,
    FLOATS,
    NOT_CONVERGED,
    SINKS,
    Flags,
    Floats,
)

STEP = math.radians(2.5)
CAPSIZED = math.pi / 2
ANGLE_TOLERANCE = 1e-7
# What a search follows. These are floats, since numba compiles again for each integer constant.
LEVER, SLOPE, CLEARANCE = 0.0, 1.0, 2.0


@compiled
def lowest_point(at: Position, points: Floats, active: Flags) -> tuple[float, int]:
    """The least height of an active point above the water, and which point that is."""
    f = frame_at(at.heel, at.trim)
    least, which = math.inf, -1
    for row in range(len(points)):
        if active[row]:
            height = f.nx * points[row, 0] + f.ny * points[row, 1] + f.nz * points[row, 2]
            if height < least:
                least, which = height, row
    return least - at.level, which


@compiled
def _measure(at: Position, what: float, points: Floats, active: Flags) -> float:
    if what == CLEARANCE:
        return lowest_point(at, points, active)[0]
    return at.gz if what == LEVER else at.slope


@compiled
def _zero_between(
    ship: Afloat, a: Position, b: Position, what: float, sign: float, points: Floats, active: Flags
) -> Position:
    """Where sign x measure falls to zero between a and b, by the Illinois method.

    The measure at `a` counts as positive, since `a` may be a zero itself. If the ship has no
    stable trim at `b`, the answer may be the last angle at which it has one.
    """
    fa = sign * _measure(a, what, points, active)
    fb = sign * _measure(b, what, points, active)
    moved = 0
    for attempt in range(100):
        share = fa / (fa - fb)
        if not 0 < share < 1 or attempt % 6 == 5 or (what == LEVER and abs(fa) < 1e-9):
            share = 0.5
        found = float_at(ship, a, a.heel + share * (b.heel - a.heel), 0.0)
        value = sign * _measure(found, what, points, active)
        if found.outcome == NOT_CONVERGED:
            return found
        if abs(value * (b.heel - a.heel)) < ANGLE_TOLERANCE * abs(fa - fb) / 10:
            return found
        if value > 0:
            a, fa, fb, moved = found, value, fb / 2 if moved > 0 else fb, 1
        else:
            b, fb, fa, moved = found, value, fa / 2 if moved < 0 else fa, -1
        if abs(b.heel - a.heel) < ANGLE_TOLERANCE:
            break
    return a


@compiled
def equilibrium(
    ship: Afloat, upright: Position, side: float, points: Floats, active: Flags
) -> Position:
    """The first stable angle on the side to which the ship falls."""
    if upright.slope > 0 and abs(upright.gz) <= ANGLE_TOLERANCE * upright.slope:
        return upright
    last = upright
    for count in range(1, round(CAPSIZED / STEP) + 1):
        ahead = float_at(ship, last, side * count * STEP, 0.0)
        if ahead.outcome != FLOATS:
            return only(CAPSIZES if ahead.outcome == SINKS else NOT_CONVERGED, 0.0, math.nan)
        top = ahead
        if side * ahead.gz <= 0 and last.slope > 0 > ahead.slope:  # a hump within one step
            top = _zero_between(ship, last, ahead, SLOPE, 1.0, points, active)
            if top.outcome != FLOATS:
                return top
        if side * top.gz > 0:
            return _zero_between(ship, last, top, LEVER, -side, points, active)
        last = ahead
    return only(CAPSIZES, 0.0, math.nan)


@compiled
def follow_range(
    ship: Afloat,
    start: Position,
    side: float,
    stop: float,
    area_to: float,
    past_vanishing: bool,
    points: Floats,
    active: Flags,
    out: Floats,
) -> bool:
    """From the equilibrium until GZ vanishes, a point immerses, or side x heel is `stop`."""
    last = peak = start
    area = 0.0
    clearance, point = lowest_point(start, points, active)
    immersed, vanished = clearance <= 0, False
    while not (immersed or vanished) and side * last.heel < stop - ANGLE_TOLERANCE:
        angle = min(side * last.heel + STEP, stop)
        if side * last.heel + ANGLE_TOLERANCE < area_to < angle:
            angle = area_to
        ahead = float_at(ship, last, side * angle, 0.0)
        if ahead.outcome == FLOATS and last.slope < 0 < ahead.slope:  # a dip within one step
            dip = _zero_between(ship, last, ahead, SLOPE, -1.0, points, active)
            if dip.outcome != FLOATS or (side * dip.gz <= 0 and not past_vanishing):
                ahead = dip
        if ahead.outcome == SINKS or (side * ahead.gz <= 0 and not past_vanishing):
            what, sign = (CLEARANCE, 1.0) if past_vanishing else (LEVER, side)
            ahead, vanished = _zero_between(ship, last, ahead, what, sign, points, active), True
        if ahead.outcome == FLOATS and lowest_point(ahead, points, active)[0] <= 0:
            ahead = _zero_between(ship, last, ahead, CLEARANCE, 1.0, points, active)
            immersed, vanished, point = True, False, lowest_point(ahead, points, active)[1]
        top = ahead
        if last.slope > 0 > ahead.slope:
            top = _zero_between(ship, last, ahead, SLOPE, 1.0, points, active)
        if top.outcome != FLOATS:
            return False
        if side * top.gz > side * peak.gz:
            peak = top
        if side * ahead.heel <= area_to + ANGLE_TOLERANCE:
            width = side * (ahead.heel - last.heel)  # the cubic through both levers and slopes
            area += width * (side * (last.gz + ahead.gz) + width * (last.slope - ahead.slope) / 6)
        last = ahead
    out[layout.GZ_MAX], out[layout.PEAK] = max(0.0, side * peak.gz), peak.heel
    out[layout.END], out[layout.AREA] = last.heel, area / 2
    if vanished:
        out[layout.VANISHING] = last.heel
    if immersed:
        out[layout.IMMERSION], out[layout.POINT] = last.heel, point
    return True
