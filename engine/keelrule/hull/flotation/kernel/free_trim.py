"""The sinkage and trim at one angle of heel, and the righting lever there.

The ship rests where its potential energy is least. The waterplane gives the second derivatives of
that energy exactly. They serve Newton's method, the slope of the GZ curve, and the first estimate
at the next angle.
"""

import math
from typing import NamedTuple

from keelrule.hull.flotation.kernel.clipping import Solids, Space, find_level, frame_at
from keelrule.hull.flotation.kernel.compiling import compiled
from keelrule.hull.flotation.kernel.layout import FLOATS, NOT_CONVERGED, SINKS

MAX_TRIM = math.radians(45)  # a ship that trims further is going down by the bow or the stern
TRIM_STEP = math.radians(2)
# Parts of the hull's radius. The last Newton step is applied too, so the error is its square.
TOLERANCE, ROUGH_TOLERANCE, EXACT = 2e-6, 1e-3, 1e-9
ROUGH_ATTEMPTS = 4
# For each radian of a step in heel. It serves where only GZ is used: the slope is not corrected.
LEVER_TOLERANCE = 1e-3
_SHORTEST_BEND = 0.01


class Afloat(NamedTuple):
    solids: Solids
    buoyant: Space
    filling: Space
    weight: float
    gx: float
    gy: float
    gz: float
    free_surface: float
    floodwater: float


class Position(NamedTuple):
    """`gz` turns the ship to port when positive. Rates and bends are derivatives by heel."""

    outcome: int
    heel: float
    trim: float
    level: float
    gz: float
    slope: float
    trim_rate: float
    level_rate: float
    trim_bend: float
    level_bend: float
    water_level: float


@compiled
def only(outcome: int, heel: float, rest: float) -> Position:
    """A position with the same value, such as NaN, for every other figure."""
    return Position(outcome, heel, rest, rest, rest, rest, rest, rest, rest, rest, rest)


@compiled
def float_at(ship: Afloat, near: Position, heel: float, leeway: float) -> Position:
    """Trim moves only downhill in energy, in short steps, so it stops at the stable trim."""
    radius, weight = ship.solids.radius, ship.weight
    turn = heel - near.heel
    step = (near.trim_rate + near.trim_bend * turn / 2) * turn
    trim = near.trim + max(-TRIM_STEP, min(TRIM_STEP, step))
    level = near.level + (near.level_rate + near.level_bend * turn / 2) * turn
    level = max(-radius, min(radius, level))
    water_level, total = near.water_level, weight + ship.floodwater
    low, high, outcome = -math.inf, math.inf, NOT_CONVERGED
    for attempt in range(200):
        if abs(trim) > MAX_TRIM:
            outcome = SINKS
            break
        f = frame_at(heel, trim)
        rough = attempt < ROUGH_ATTEMPTS
        tolerance = radius * (ROUGH_TOLERANCE if rough else EXACT)
        level, m = find_level(ship.solids, ship.buoyant, f, total, level, tolerance)
        # The moments of buoyancy less those of weight.
        mu = m.mu - weight * (f.ux * ship.gx + f.uy * ship.gy + f.uz * ship.gz)
        mv = m.mv - weight * (f.vy * ship.gy + f.vz * ship.gz)
        mn = m.mn - weight * (f.nx * ship.gx + f.ny * ship.gy + f.nz * ship.gz)
        cu, cv = m.su / m.area, m.sv / m.area
        iuu, iuv, ivv = m.iuu - m.su * cu, m.iuv - m.su * cv, m.ivv - m.sv * cv
        if ship.floodwater > 0:
            water_level, w = find_level(
                ship.solids, ship.filling, f, ship.floodwater, water_level, radius * EXACT
            )
            mu, mv, mn = mu - w.mu, mv - w.mv, mn - w.mn
            iuu -= w.iuu - w.su * w.su / w.area
            iuv -= w.iuv - w.su * w.sv / w.area
            ivv -= w.ivv - w.sv * w.sv / w.area
        if math.isnan(level + water_level):
            break
        lacking = total - m.volume
        sinkage = lacking / m.area
        mu, mv, mn = mu + lacking * cu, mv + lacking * cv, mn + lacking * level
        stiffness = iuu + mn
        step = -mu / stiffness if stiffness > 0 else math.copysign(TRIM_STEP, -mu)
        step = max(-TRIM_STEP, min(TRIM_STEP, step))
        if abs(step) + abs(sinkage) / radius < TOLERANCE + leeway * abs(turn):
            cos, sin = f.ux, -f.nx
            coupling = sin * mv - cos * iuv
            trim_rate = -coupling / stiffness
            level_rate = cos * cv - cu * trim_rate
            per_turn = 1 / turn if abs(turn) > _SHORTEST_BEND else 0.0
            gz = -(mv + iuv * step) / weight
            slope = (cos * (ivv + mn) + sin * mu - iuv * trim_rate) / weight
            return Position(
                FLOATS,
                heel,
                trim + step,
                level + sinkage - cu * step,
                gz - ship.free_surface * math.sin(heel),
                slope - ship.free_surface * math.cos(heel),
                trim_rate,
                level_rate,
                (trim_rate - near.trim_rate) * per_turn,
                (level_rate - near.level_rate) * per_turn,
                water_level,
            )
        if not rough:
            if step > 0:
                low = trim
            else:
                high = trim
            if not low < trim + step < high:
                step = (low + high) / 2 - trim
        trim += step
        level = max(-radius, min(radius, level + sinkage - cu * step))
    return only(outcome, heel, math.nan)
