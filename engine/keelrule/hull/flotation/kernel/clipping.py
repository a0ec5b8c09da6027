"""The volume under a plane and its waterplane, for a solid and for a weighted sum of solids."""

import math
from typing import NamedTuple

import numpy as np

from keelrule.hull.flotation.kernel.compiling import compiled
from keelrule.hull.flotation.kernel.layout import Floats, Ints


class Solids(NamedTuple):
    """The arrays of `box_tree.Forest`. Solid 0 is the hull."""

    triangles: Floats
    nodes: Floats
    trees: Ints
    radius: float


class Space(NamedTuple):
    """The hull less its flooded rooms, or, without the hull, the rooms that hold floodwater."""

    with_hull: bool
    rooms: Ints
    permeabilities: Floats


class WaterAxes(NamedTuple):
    """In ship axes: u is level and forward, v is level and to port (vx is 0), n is up."""

    ux: float
    uy: float
    uz: float
    vy: float
    vz: float
    nx: float
    ny: float
    nz: float


class Moments(NamedTuple):
    """Integrals about the origin, in the frame: of the volume, and then of the waterplane."""

    volume: float
    mu: float
    mv: float
    mn: float
    area: float
    su: float
    sv: float
    iuu: float
    iuv: float
    ivv: float


@compiled
def frame_at(heel: float, trim: float) -> WaterAxes:
    """Heel is about the ship's x axis. Trim is then positive by the bow."""
    sh, ch, st, ct = math.sin(heel), math.cos(heel), math.sin(trim), math.cos(trim)
    return WaterAxes(ct, st * sh, st * ch, ch, -sh, -st, ct * sh, ct * ch)


@compiled
def clip(solids: Solids, space: Space, f: WaterAxes, level: float) -> Moments:
    """Boxes under the plane add their stored sums; only triangles that it cuts are clipped."""
    triangles, nodes, trees = solids.triangles, solids.nodes, solids.trees
    nx, ny, nz = f.nx, f.ny, f.nz
    det = mx = my = mz = area = su = sv = iuu = iuv = ivv = 0.0
    for entry in range(-1 if space.with_hull else 0, len(space.rooms)):
        solid, weight = 0, 1.0
        if entry >= 0:
            solid = space.rooms[entry] + 1
            weight = space.permeabilities[entry] * (-1.0 if space.with_hull else 1.0)
        root, leaves, start = trees[solid, 0], trees[solid, 1], trees[solid, 2]
        per_leaf = trees[solid, 3]
        node = 1
        while node:
            box = nodes[np.uint64(root + node)]
            height = nx * box[0] + ny * box[1] + nz * box[2] - level
            reach = abs(nx) * box[3] + abs(ny) * box[4] + abs(nz) * box[5]
            if height < -reach:
                det += weight * box[6]
                mx += weight * box[7]
                my += weight * box[8]
                mz += weight * box[9]
            elif height <= reach:
                if node < leaves:
                    node *= 2
                    continue
                first = start + (node - leaves) * per_leaf
                for row in range(first, first + per_leaf):
                    t = triangles[np.uint64(row)]
                    ha = nx * t[0] + ny * t[1] + nz * t[2] - level
                    hb = nx * t[3] + ny * t[4] + nz * t[5] - level
                    hc = nx * t[6] + ny * t[7] + nz * t[8] - level
                    under = int(ha < 0) + int(hb < 0) + int(hc < 0)
                    if under == 0:
                        continue
                    whole = weight * t[9]
                    if under > 1:
                        det += whole
                        mx += whole * (t[0] + t[3] + t[6])
                        my += whole * (t[1] + t[4] + t[7])
                        mz += whole * (t[2] + t[5] + t[8])
                        if under == 3:
                            continue
                    # Corner a is alone on its side. Its tip is added if wet, else taken off.
                    a, b, c = (t[0], t[1], t[2]), (t[3], t[4], t[5]), (t[6], t[7], t[8])
                    if (ha < 0) == (hc < 0):
                        a, b, c, ha, hb, hc = b, c, a, hb, hc, ha
                    elif (ha < 0) == (hb < 0):
                        a, b, c, ha, hb, hc = c, a, b, hc, ha, hb
                    sign = 1.0 if under == 1 else -1.0
                    to_b, to_c = ha / (ha - hb), ha / (ha - hc)
                    ax, ay, az = a
                    px, qx = ax + to_b * (b[0] - ax), ax + to_c * (c[0] - ax)
                    py, qy = ay + to_b * (b[1] - ay), ay + to_c * (c[1] - ay)
                    pz, qz = az + to_b * (b[2] - az), az + to_c * (c[2] - az)
                    tip = sign * whole * to_b * to_c
                    det += tip
                    mx += tip * (ax + px + qx)
                    my += tip * (ay + py + qy)
                    mz += tip * (az + pz + qz)
                    pu, pv = f.ux * px + f.uy * py + f.uz * pz, f.vy * py + f.vz * pz
                    qu, qv = f.ux * qx + f.uy * qy + f.uz * qz, f.vy * qy + f.vz * qz
                    cross = sign * weight * (qu * pv - pu * qv)
                    u, v = pu + qu, pv + qv
                    area += cross
                    su += cross * u
                    sv += cross * v
                    iuu += cross * (u * u - pu * qu)
                    iuv += cross * (u * v + pu * pv + qu * qv)
                    ivv += cross * (v * v - pv * qv)
            while node & 1:
                node >>= 1
            if node:
                node += 1
    area, su, sv = area / 2, su / 6, sv / 6
    # A cone from the origin to the waterplane closes the volume.
    return Moments(
        det / 6 + level * area / 3,
        (f.ux * mx + f.uy * my + f.uz * mz) / 24 + level * su / 4,
        (f.vy * my + f.vz * mz) / 24 + level * sv / 4,
        (nx * mx + ny * my + nz * mz) / 24 + level * level * area / 4,
        area,
        su,
        sv,
        iuu / 12,
        iuv / 24,
        ivv / 12,
    )


@compiled
def capacity(solids: Solids, space: Space) -> float:
    rooms = 0.0
    for entry in range(len(space.rooms)):
        root = solids.trees[space.rooms[entry] + 1, 0]
        rooms += space.permeabilities[entry] * solids.nodes[root + 1, 6]
    return float(solids.nodes[1, 6] - rooms if space.with_hull else rooms) / 6


@compiled
def find_level(
    solids: Solids, space: Space, f: WaterAxes, volume: float, level: float, tolerance: float
) -> tuple[float, Moments]:
    """The plane that holds `volume`, by Newton's method within a bracket. NaN if none is found."""
    low, high = -solids.radius, solids.radius
    rounding = 1e-14 * solids.radius**3  # it decides where the surface is only a corner
    for attempt in range(100):
        found = clip(solids, space, f, level)
        excess = found.volume - volume
        if found.area > 0 and abs(excess) <= tolerance * found.area + rounding:
            return level, found
        if excess > 0:
            high = level
        else:
            low = level
        level -= excess / found.area
        if not low < level < high or attempt % 8 == 7:
            level = (low + high) / 2
    return math.nan, found
