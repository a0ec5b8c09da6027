"""A closed surface through transverse sections."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from attrs import frozen
from scipy.interpolate import PchipInterpolator

from keelrule.hull.geometry.meshes import halved, joined, mirrored, volume_and_centre
from keelrule.hull.geometry.strips import filled, strip
from keelrule.hull.model import Floats, Mesh
from keelrule.hull.surface.repair import tidied

_STATIONS, _WATERLINES = 64, 32
"""About how many the faired surface has. The Wigley form then loses under 0.1% of its volume."""
FEWEST_TO_FAIR = 6


@frozen(eq=False)
class Section:
    x: float
    points: Floats
    """(y, z) in order round the section, or round its half on one side."""


def through_waterlines(x: Floats, z: Floats, breadths: Floats, smooth: bool) -> Mesh:
    """`breadths` has a row for each station, with NaN where the station has no half-breadth.

    Below the lowest half-breadth that is no hull. Above the highest, the deck has been reached.
    """
    levels = _between(z, _WATERLINES) if smooth else z
    ys, zs = [], []
    for row in breadths:
        given = np.flatnonzero(~np.isnan(row))
        row = np.where(np.arange(len(z)) < given[0], 0.0, row)
        zs.append(np.minimum(levels, z[given[-1]]))
        ys.append(_curve(z[~np.isnan(row)], row[~np.isnan(row)], zs[-1], smooth))
    return _skin(x, np.array(ys), np.array(zs), smooth)


def can_be_faired(sections: Sequence[Section]) -> bool:
    """Sections of few points have corners, and only straight lines keep a corner."""
    sides = [_side(half) for half in _halves(sections) or ()]
    if len(sides) < FEWEST_TO_FAIR or np.median(list(map(len, sides))) < FEWEST_TO_FAIR:
        return False
    return all((np.diff(side[:, 1]) > 0).all() for side in sides)


def faired_sections(sections: Sequence[Section]) -> Mesh:
    shares = np.linspace(0, 1, _WATERLINES + 1) ** 2  # closer at the bilge
    sides = [_side(half) for half in _halves(sections) or ()]
    zs = np.array([side[0, 1] + np.ptp(side[:, 1]) * shares for side in sides])
    ys = [_curve(side[:, 1], side[:, 0], z, True) for side, z in zip(sides, zs, strict=True)]
    return _skin(np.array([section.x for section in sections]), np.array(ys), zs, True)


def ruled_sections(sections: Sequence[Section], *, mirror: bool = True) -> Mesh:
    """Straight lines between the points. With `mirror`, sections on one side are halves."""
    halves = _halves(sections) if mirror else None
    outlines = halves or [_ring(section.points) for section in sections]
    starts = np.cumsum([0, *map(len, outlines)])
    chains = [np.arange(start, end) for start, end in pairwise(starts)]
    x = np.repeat([section.x for section in sections], np.diff(starts))
    vertices = np.column_stack([x, np.concatenate(outlines)])
    closed = chains if halves else [np.append(chain, chain[0]) for chain in chains]
    faces = [strip(vertices, aft, forward) for aft, forward in pairwise(closed)]
    faces += [filled(vertices, chains[0][::-1]), filled(vertices, chains[-1])]
    mesh = Mesh(vertices, np.concatenate(faces))
    return _outward(joined(mesh, mirrored(mesh)) if halves else mesh)


def _outward(mesh: Mesh) -> Mesh:
    mesh = tidied(mesh)
    return mesh if volume_and_centre(mesh)[0] > 0 else Mesh(mesh.vertices, mesh.faces[:, ::-1])


def _between(given: Floats, about: int) -> Floats:
    """The given values, with more between them."""
    pieces = max(1, about // (len(given) - 1))
    steps = np.arange((len(given) - 1) * pieces + 1) / pieces
    return np.interp(steps, np.arange(len(given)), given)


def _curve(at: Floats, values: Floats, wanted: Floats, smooth: bool) -> Floats:
    """PCHIP keeps a flat side flat, and never passes beyond the given values."""
    if smooth and len(at) > 2:
        return np.asarray(PchipInterpolator(at, values)(wanted))
    return np.interp(wanted, at, values)


def _skin(x: Floats, y: Floats, z: Floats, smooth: bool) -> Mesh:
    """`y` and `z` have a row for each station, from the keel to the deck edge."""
    if smooth and len(x) > 2:
        stations = _between(x, _STATIONS)
        x, y, z = stations, _curve(x, y, stations, True), _curve(x, z, stations, True)
    grid = np.stack([np.broadcast_to(x[:, None], y.shape), np.where(y > 1e-9, y, 0), z], axis=2)
    grid = _without_straight_runs(_without_straight_runs(grid).swapaxes(0, 1)).swapaxes(0, 1)
    centre = grid * (1, 0, 1)
    # The closing rows and columns lie on the centreline: keel, deck, and both ends.
    grid = np.concatenate([centre[:, :1], grid, centre[:, -1:]], axis=1)
    grid = np.concatenate([grid[:1] * (1, 0, 1), grid, grid[-1:] * (1, 0, 1)])
    index = np.arange(grid.shape[0] * grid.shape[1]).reshape(grid.shape[:2])
    quads = np.stack([index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]], axis=2)
    # Diagonals that alternate add no twist, and so move no volume toward one end.
    is_odd = np.indices(quads.shape[:2]).sum(axis=0) % 2 == 1
    quads[is_odd] = np.roll(quads[is_odd], 1, axis=1)
    half = Mesh(grid, halved(quads.reshape(-1, 4)))
    return _outward(joined(half, mirrored(half)))


def _without_straight_runs(grid: Floats) -> Floats:
    """A parallel midbody or a wall side needs only its first and last line."""
    kept = [0]
    for n in range(1, len(grid) - 1):
        bend = np.cross(grid[n] - grid[kept[-1]], grid[n + 1] - grid[n])
        if np.abs(bend).max() > 1e-12:
            kept.append(n)
    return grid[[*kept, len(grid) - 1]]


def _ring(points: Floats) -> Floats:
    """Anticlockwise from the lowest point nearest the centreline, with no point twice in a row."""
    following = np.roll(points, -1, axis=0)
    if (points[:, 0] * following[:, 1] - points[:, 1] * following[:, 0]).sum() < 0:
        points = points[::-1]
    ring: list[Floats] = []
    for start, end in zip(points, np.roll(points, -1, axis=0), strict=True):
        ring += [start] * bool((start != end).any())
        if start[0] * end[0] < 0:
            ring.append((start + (end - start) * start[0] / (start[0] - end[0])) * (0, 1))
    points = np.array(ring or points[:1])
    return np.roll(points, -np.lexsort((points[:, 1], np.abs(points[:, 0])))[0], axis=0)


def _halves(sections: Sequence[Section]) -> list[Floats] | None:
    """Each from the keel to the deck at the centreline. None if the hull is not symmetrical."""
    every = np.concatenate([section.points for section in sections])
    near = 2e-3 * np.ptp(every[:, 0])
    is_half = every[:, 0].min() >= -near or every[:, 0].max() <= near
    halves = []
    for section in sections:
        points = section.points
        if is_half:
            points = np.column_stack([np.abs(points[:, 0]), points[:, 1]])
            points = np.concatenate([points[:1] * (0, 1), points, points[-1:] * (0, 1)])
        elif not _is_symmetrical(points, near):
            return None
        ring = _ring(points)
        ring[np.abs(ring[:, 0]) < near / 2, 0] = 0
        on_centreline = np.flatnonzero(ring[:, 0] == 0)
        if not len(on_centreline):
            return None
        lowest = on_centreline[np.argmin(ring[on_centreline, 1])]
        ring = np.roll(ring, -lowest, axis=0)
        top = np.argmax(np.where(ring[:, 0] == 0, ring[:, 1], -np.inf))
        halves.append(np.maximum(ring[: top + 1], (0, -np.inf)))
    return halves


def _is_symmetrical(points: Floats, near: float) -> bool:
    one, other = np.abs(points[points[:, 0] > near]), np.abs(points[points[:, 0] < -near])
    one, other = (np.sort(np.unique(side, axis=0), axis=0) for side in (one, other))
    return one.shape == other.shape and bool(np.allclose(one, other, rtol=0, atol=near))


def _side(half: Floats) -> Floats:
    """Without the flat of the bottom and the deck."""
    first = int(np.argmax(half[:, 1] != half[0, 1])) - 1
    last = int(np.argmax(half[:, 1] == half[:, 1].max()))
    return half[max(first, 0) : last + 1]
