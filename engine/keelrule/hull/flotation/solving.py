"""Floats a batch of conditions, on all cores."""

import math
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from numpy.typing import ArrayLike

from keelrule.hull.flotation.body import Body
from keelrule.hull.flotation.conditions import STARBOARD, Conditions, Curves, Results, RoomLists
from keelrule.hull.flotation.kernel import layout
from keelrule.hull.flotation.kernel.layout import Floats, Ints
from keelrule.hull.flotation.waterplane import normals
lazy from keelrule.hull.flotation.kernel import entries

Progress = Callable[[int], object]  # is told how many more conditions are done
SMALLEST_CHUNK, LARGEST_CHUNK = 4, 128


def solve(
    body: Body,
    conditions: Conditions,
    *,
    heels: ArrayLike = (),
    openings: ArrayLike = (),
    active: ArrayLike | None = None,
    max_range: float = 180.0,
    max_heel: float = 90.0,
    progress: Progress | None = None,
) -> Results:
    """The equilibrium and the range of each condition, and its curve at `heels` towards its side.

    The first of the `openings` to reach the water ends the range. `active` (conditions x openings)
    says which of them count. With `max_range=0`, only the equilibrium is calculated.
    """
    task = layout.RANGE if max_range > 0 else layout.EQUILIBRIUM
    rows, curves = _run(
        body, conditions, task, heels, openings, active, max_range, max_heel, progress
    )
    heel, side = rows[:, layout.HEEL], rows[:, layout.CURVE_SIDE]
    pitch = rows[:, layout.TRIM]
    return Results(
        outcome=rows[:, layout.OUTCOME].astype(np.int64),
        side=side,
        heel=np.degrees(heel),
        pitch=np.degrees(pitch),
        distance=rows[:, layout.LEVEL] + normals(heel, pitch) @ body.origin,
        gm=rows[:, layout.GM],
        floodwater=rows[:, layout.WATER],
        range=np.degrees(np.abs(rows[:, layout.END] - heel)),
        gz_max=rows[:, layout.GZ_MAX],
        gz_max_angle=np.degrees(rows[:, layout.PEAK]),
        area=rows[:, layout.AREA],
        vanishing_angle=np.degrees(rows[:, layout.VANISHING]),
        flooding_angle=np.degrees(rows[:, layout.IMMERSION]),
        opening=np.nan_to_num(rows[:, layout.POINT], nan=-1).astype(np.int64),
        curves=_curves(body, rows, curves, heels),
    )


def held_at(body: Body, conditions: Conditions, heels: ArrayLike) -> Curves:
    """The lever and the waterplane at each angle, whether or not the ship would stay there."""
    return _curves(body, *_run(body, conditions, layout.CURVE_ONLY, heels), heels)


def righting_levers(body: Body, conditions: Conditions, heels: ArrayLike) -> Floats:
    """GZ alone, as conditions x angles. NaN where there is no answer."""
    return _run(body, conditions, layout.CURVE_ONLY, heels)[1][..., 0]


def cross_curves(body: Body, displacement: ArrayLike, lcg: ArrayLike, heels: ArrayLike) -> Floats:
    """KN at free trim, as displacements x angles."""
    gravity = np.asarray(lcg, dtype=float)[..., None] * np.array([1.0, 0.0, 0.0])
    return righting_levers(body, Conditions(displacement, gravity, side=STARBOARD), heels)


def immersion_angles(
    body: Body, conditions: Conditions, points: ArrayLike, max_heel: float = 90.0
) -> tuple[Floats, Ints]:
    """The heel at which the first point reaches the water, even past the range, and which point.

    The angle is infinite if all stay dry up to `max_heel`, and NaN if it is not known.
    """
    rows, _ = _run(body, conditions, layout.IMMERSION_ONLY, (), points, max_heel=max_heel)
    dry = np.abs(rows[:, layout.END]) > math.radians(max_heel) - 1e-6
    otherwise = np.where(dry, rows[:, layout.CURVE_SIDE] * math.inf, math.nan)
    point = np.nan_to_num(rows[:, layout.POINT], nan=-1).astype(np.int64)
    return np.where(point >= 0, np.degrees(rows[:, layout.IMMERSION]), otherwise), point


def _curves(body: Body, rows: Floats, curves: Floats, heels: ArrayLike) -> Curves:
    gz, pitch, level = np.moveaxis(curves, 2, 0)
    heel = rows[:, layout.CURVE_SIDE, None] * np.radians(heels)
    return Curves(gz, np.degrees(pitch), level + normals(heel, pitch) @ body.origin)


def _run(
    body: Body,
    conditions: Conditions,
    task: int,
    heels: ArrayLike,
    points: ArrayLike = (),
    active: ArrayLike | None = None,
    max_range: float = 360.0,
    max_heel: float = 90.0,
    progress: Progress | None = None,
) -> tuple[Floats, Floats]:
    table = _table(body, conditions)
    count = len(table)
    angles = np.radians(np.asarray(heels, dtype=float)).ravel()
    places = np.ascontiguousarray(np.asarray(points, dtype=float).reshape(-1, 3) - body.origin)
    mask = np.ones((1, len(places)), bool) if active is None else np.array(active, bool, order="C")
    if active is not None and mask.shape != (count, len(places)):
        raise ValueError("`active` needs a row for each condition and a column for each opening")
    if not math.isfinite(table.sum() + angles.sum() + places.sum() + max_heel):
        raise ValueError("a condition, an angle or a point is not a finite number")
    rows = np.full((count, layout.RESULT_COLUMNS), math.nan)
    curves = np.full((count, len(angles), 3), math.nan)
    flooded = _checked(body, conditions.flooded, count)
    filling = _checked(body, conditions.filling, count)
    limits = math.radians(max_range), math.radians(max_heel)
    given = (*body.forest, table, *flooded, *filling, places, mask, angles, task, *limits)

    def run(first: int, last: int) -> int:
        entries.solve(*given, first, last, rows, curves)
        return last - first

    _in_chunks(run, count, progress or (lambda done: None))
    return rows, curves


def _in_chunks(run: Callable[[int, int], int], count: int, progress: Progress) -> None:
    """Python's threads, since numba's own pool aborts when two callers use it at once.

    Chunks are short, so Ctrl-C, or an error raised by `progress`, stops the work promptly.
    """
    if count <= SMALLEST_CHUNK:
        progress(run(0, count))
        return
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    size = min(max(count // (4 * (cores or 1)), SMALLEST_CHUNK), LARGEST_CHUNK)
    pool = ThreadPoolExecutor(cores)
    try:
        for done in pool.map(lambda at: run(at, min(at + size, count)), range(0, count, size)):
            progress(done)
    finally:
        pool.shutdown(cancel_futures=True)


def _table(body: Body, conditions: Conditions) -> Floats:
    c, gravity = conditions, np.asarray(conditions.gravity, dtype=float)
    lists = [rooms.starts[1:] for rooms in (c.flooded, c.filling) if rooms]
    columns = (c.displacement, c.free_surface, c.floodwater, c.side, c.area_to)
    table = np.empty(
        (np.broadcast(*columns, gravity[..., 0], *lists).size, layout.CONDITION_COLUMNS)
    )
    table[:, layout.WEIGHT] = np.divide(c.displacement, body.density)
    table[:, layout.GRAVITY : layout.GRAVITY + 3] = gravity - body.origin
    table[:, layout.FREE_SURFACE] = c.free_surface
    table[:, layout.FLOODWATER] = np.maximum(c.floodwater, 0)
    table[:, layout.SIDE] = np.sign(c.side)
    table[:, layout.AREA_TO] = np.radians(c.area_to)
    if (table[:, layout.WEIGHT] <= 0).any():
        raise ValueError("a displacement is not above zero")
    return table


def _checked(body: Body, lists: RoomLists | None, count: int) -> tuple[Ints, Ints, Floats]:
    """The kernel does not check an index, so a wrong one must not reach it."""
    if lists is None:
        return np.zeros(count + 1, np.int64), np.empty(0, np.int64), np.empty(0)
    starts, rooms = np.array(lists.starts, np.int64), np.array(lists.rooms, np.int64)
    shares = np.array(lists.permeabilities, float)
    if len(starts) == 2 and count != 1:
        starts = np.arange(count + 1, dtype=np.int64) * len(rooms)
        rooms, shares = np.tile(rooms, count), np.tile(shares, count)
    if (
        (len(starts), starts[0], starts[-1], len(shares)) != (count + 1, 0, len(rooms), len(rooms))
        or (np.diff(starts) < 0).any()
        or not ((rooms >= 0) & (rooms < len(body.room_volumes))).all()
        or not ((shares >= 0) & (shares <= 1)).all()
    ):
        raise ValueError("the lists of rooms do not match the conditions or the body")
    return starts, rooms, shares
