"""The functions that Python calls. They check nothing: `solving` and `body` do that."""

import math

from keelrule.hull.flotation.kernel import layout
from keelrule.hull.flotation.kernel.clipping import Solids, Space, capacity, clip, frame_at
from keelrule.hull.flotation.kernel.compiling import compiled, entry
from keelrule.hull.flotation.kernel.free_trim import (
    LEVER_TOLERANCE,
    Afloat,
    Position,
    float_at,
    only,
)
from keelrule.hull.flotation.kernel.heeling import equilibrium, follow_range
from keelrule.hull.flotation.kernel.layout import FLOATS, NOT_CONVERGED, SINKS, Flags, Floats, Ints

LONGEST_STEP = math.radians(10.001)
SYMMETRY = 1e-6  # of the radius: a smaller lever upright is only the roughness of the mesh
_SOLIDS = "f8[:,::1], f8[:,::1], i8[:,::1], f8"
_ROOMS = "i8[::1], i8[::1], f8[::1]"


@entry(f"void({_SOLIDS}, b1, i8[::1], f8[::1], f8, f8, f8, f8[::1])")
def immerse(
    triangles: Floats,
    nodes: Floats,
    trees: Ints,
    radius: float,
    with_hull: bool,
    rooms: Ints,
    permeabilities: Floats,
    heel: float,
    trim: float,
    level: float,
    out: Floats,
) -> None:
    solids, space = Solids(triangles, nodes, trees, radius), Space(with_hull, rooms, permeabilities)
    found = clip(solids, space, frame_at(heel, trim), level)
    for column in range(len(found)):
        out[column] = found[column]


@compiled
def _curve(ship: Afloat, upright: Position, side: float, heels: Floats, out: Floats) -> bool:
    """GZ, trim and level at each angle. They stay NaN where the ship has no stable trim."""
    last = upright
    for column in range(len(heels)):
        heel = side * heels[column]
        if abs(heel) < abs(heel - last.heel):
            last = upright
        while last.heel != heel:
            turn = heel - last.heel
            towards = last.heel + math.copysign(LONGEST_STEP, turn)
            towards = heel if abs(turn) <= LONGEST_STEP else towards
            ahead = float_at(ship, last, towards, LEVER_TOLERANCE)
            if ahead.outcome == NOT_CONVERGED:
                return False
            if ahead.outcome == SINKS:
                break
            last = ahead
        if last.heel == heel:
            out[column, 0], out[column, 1], out[column, 2] = side * last.gz, last.trim, last.level
    return True


@entry(
    f"void({_SOLIDS}, f8[:,::1], {_ROOMS}, {_ROOMS}, f8[:,::1], b1[:,::1], f8[::1],"
    " i8, f8, f8, i8, i8, f8[:,::1], f8[:,:,::1])"
)
def solve(
    triangles: Floats,
    nodes: Floats,
    trees: Ints,
    radius: float,
    conditions: Floats,
    flooded_starts: Ints,
    flooded: Ints,
    flooded_permeabilities: Floats,
    filling_starts: Ints,
    filling: Ints,
    filling_permeabilities: Floats,
    points: Floats,
    active_points: Flags,
    heels: Floats,
    task: int,
    max_range: float,
    max_heel: float,
    first: int,
    last: int,
    results: Floats,
    curves: Floats,
) -> None:
    """Conditions `first` to `last`. Their rows of `results` and `curves` come filled with NaN."""
    solids = Solids(triangles, nodes, trees, radius)
    for row in range(first, last):
        given, out = conditions[row], results[row]
        active = active_points[row % len(active_points)]
        a, b = flooded_starts[row], flooded_starts[row + 1]
        buoyant = Space(True, flooded[a:b], flooded_permeabilities[a:b])
        a, b = filling_starts[row], filling_starts[row + 1]
        pool = Space(False, filling[a:b], filling_permeabilities[a:b])
        # A room that is quite full has no surface to solve for.
        water = min(given[layout.FLOODWATER], capacity(solids, pool) * (1 - 1e-7))
        weight, side = given[layout.WEIGHT], given[layout.SIDE]
        gx, gy, gz = given[layout.GRAVITY], given[layout.GRAVITY + 1], given[layout.GRAVITY + 2]
        ship = Afloat(solids, buoyant, pool, weight, gx, gy, gz, given[layout.FREE_SURFACE], water)
        out[layout.OUTCOME] = SINKS
        if capacity(solids, buoyant) * (1 - 1e-9) <= weight + water:
            continue
        upright = float_at(ship, only(FLOATS, 0.0, 0.0), 0.0, 0.0)
        out[layout.OUTCOME] = upright.outcome
        if upright.outcome != FLOATS:
            continue
        falls = -math.copysign(1.0, upright.gz)
        symmetrical = abs(upright.gz) < SYMMETRY * radius
        if side == 0:
            side = 1.0 if symmetrical else falls
        if symmetrical and upright.slope <= 0:
            falls = side
        out[layout.CURVE_SIDE] = side
        if not _curve(ship, upright, side, heels, curves[row]):
            out[layout.OUTCOME] = NOT_CONVERGED
            continue
        if task == layout.CURVE_ONLY:
            continue
        rest = equilibrium(ship, upright, falls, points, active)
        out[layout.OUTCOME] = rest.outcome
        if rest.outcome != FLOATS:
            continue
        if task != layout.EQUILIBRIUM:
            stop, past = min(side * rest.heel + max_range, max_heel), task == layout.IMMERSION_ONLY
            area_to = given[layout.AREA_TO]
            if not follow_range(ship, rest, side, stop, area_to, past, points, active, out):
                out[layout.OUTCOME] = NOT_CONVERGED
                continue
        out[layout.HEEL], out[layout.TRIM], out[layout.LEVEL] = rest.heel, rest.trim, rest.level
        out[layout.GM] = rest.slope
        if len(buoyant.rooms):
            open_rooms = Space(False, buoyant.rooms, buoyant.permeabilities)
            water += clip(solids, open_rooms, frame_at(rest.heel, rest.trim), rest.level).volume
        out[layout.WATER] = water
