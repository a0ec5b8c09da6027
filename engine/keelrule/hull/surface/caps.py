"""Closes the holes of a surface, where there is only one sensible way to do it."""

import numpy as np

from keelrule.hull.geometry.meshes import X, Y, Z, area_vectors, areas, extent, with_faces
from keelrule.hull.geometry.strips import filled, loop_area, strip
from keelrule.hull.geometry.topology import holes
from keelrule.hull.model import Floats, Indices, Mesh, Repair
from keelrule.values.errors import Unreadable

MAX_HOLES = 20_000
_SMALL_HOLE, _ALL_SMALL_HOLES = 0.001, 0.01
"""As shares of the surface's area."""
_FLAT = 0.002
"""How far the edge of a flat hole may leave its plane, as a share of the hull's breadth."""


def capped(mesh: Mesh) -> tuple[Mesh, list[Repair]]:
    loops = holes(mesh.faces)
    if len(loops) > MAX_HOLES:
        raise Unreadable(
            f"the surface has {len(loops):,} holes; export it again as one closed mesh"
        )
    surface = float(areas(mesh.triangles).sum())
    caps, small, repairs = [], [], []
    for loop in loops:
        is_flat = _is_flat(mesh.vertices[loop], _FLAT * np.ptp(mesh.vertices[:, Y]))
        caps.append(filled(mesh.vertices, loop) if is_flat else _across(mesh.vertices, loop))
        area = float(areas(mesh.vertices[caps[-1]]).sum())
        if area < _SMALL_HOLE * surface:
            small.append((area, loop))
        else:
            repairs.append(_large_cap(mesh, with_faces(mesh, caps[-1]), area, is_flat))
    if small:
        total = sum(area for area, _ in small)
        x, y, z = mesh.vertices[max(small, key=lambda hole: hole[0])[1]].mean(axis=0)
        where = f"at x {x:z.2f} m, y {y:z.2f} m, z {z:z.2f} m"
        if total > _ALL_SMALL_HOLES * surface:
            cause = f"the surface has {len(small):,} holes of {total:,.1f} m² in all"
            raise Unreadable(f"{cause}, the largest {where}; close them in the CAD program")
        what = f"{len(small):,} small holes were closed, the largest"
        repairs.append(
            Repair(f"{what if small[1:] else 'A small hole was closed'} {where}.", total)
        )
    return Mesh(mesh.vertices, np.concatenate([mesh.faces, *caps])), repairs


def _is_flat(points: Floats, tolerance: float) -> bool:
    area = loop_area(points)
    heights = (points - points.mean(axis=0)) @ area
    return bool(np.abs(heights).max() < tolerance * np.linalg.norm(area))


def _across(vertices: Floats, loop: Indices) -> Indices:
    """Straight from side to side, as a deck with sheer and no camber."""
    y = vertices[loop, Y]
    crossings = np.flatnonzero((y > 0) != np.roll(y > 0, 1))
    if len(crossings) == 2:
        start, end = (n - (y[n - 1] == 0) for n in crossings)
    else:
        along = vertices[loop, np.argmax(np.ptp(vertices[loop], axis=0))]
        start, end = np.argmin(along), np.argmax(along)
    loop, turn = np.roll(loop, -start), (end - start) % len(loop) or 1
    return strip(vertices, loop[: turn + 1], loop[:turn:-1] if turn + 1 < len(loop) else loop[:1])


def _large_cap(mesh: Mesh, cap: Mesh, area: float, is_flat: bool) -> Repair:
    """A cap that faces sideways or down would put buoyancy where nobody has drawn any."""
    vectors, triangles = area_vectors(cap.triangles), cap.triangles
    sideways, upward = np.abs(vectors[:, Y]).sum(), np.abs(vectors[:, Z])
    middle = (mesh.bounds.low[Z] + mesh.bounds.high[Z]) / 2
    is_low = triangles[:, :, Z].mean(axis=1) < middle
    is_deck = sideways < 0.1 * area and upward[is_low].sum() < 0.05 * area
    if is_deck and upward.sum() > np.abs(vectors[:, X]).sum():
        text = f"The open deck was closed from side to side ({extent(cap.bounds)})."
        return Repair(f"{text} It is taken to be watertight.", area)
    if is_flat:
        return Repair(f"A flat opening was closed ({extent(cap.bounds)}).", area)
    if is_deck:
        return Repair(f"An open end was closed from side to side ({extent(cap.bounds)}).", area)
    cause = f"the shell has a hole of about {area:,.1f} m² ({extent(cap.bounds)})"
    fix = "add the missing surface, or remove a surface that is there twice"
    raise Unreadable(f"{cause}, and its shape cannot be known; {fix}")
