"""Volumes, edges and plane cuts of a mesh."""

import numpy as np

from keelrule.hull.model import Box, Floats, Indices, Mesh, Midbody, Point

X, Y, Z = 0, 1, 2
_ON_PLANE = 1e-9
_BOX_SIDES = ((0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3))


def box_mesh(box: Box) -> Mesh:
    xs, ys, zs = zip(box.low, box.high, strict=True)
    return Mesh([(x, y, z) for x in xs for y in ys for z in zs], halved(np.array(_BOX_SIDES)))


def extent(box: Box) -> str:
    ranges = zip("xyz", box.low, box.high, strict=True)
    return ", ".join(f"{a} {round(lo, 2) + 0:g} to {round(hi, 2) + 0:g} m" for a, lo, hi in ranges)


def halved(quads: Indices) -> Indices:
    return np.concatenate([quads[:, [0, 1, 2]], quads[:, [0, 2, 3]]])


def joined(*meshes: Mesh) -> Mesh:
    starts = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes)])
    faces = [mesh.faces + start for mesh, start in zip(meshes, starts, strict=False)]
    return Mesh(np.concatenate([mesh.vertices for mesh in meshes]), np.concatenate(faces))


def with_faces(mesh: Mesh, faces: Indices) -> Mesh:
    """Without the vertices that these faces do not use."""
    used = np.zeros(len(mesh.vertices), dtype=bool)
    used[faces] = True
    return Mesh(mesh.vertices[used], (np.cumsum(used) - 1)[faces])


def mirrored(mesh: Mesh) -> Mesh:
    return Mesh(mesh.vertices * (1, -1, 1), mesh.faces[:, ::-1])


def area_vectors(triangles: Floats) -> Floats:
    first = triangles[:, 0]
    return np.cross(triangles[:, 1] - first, triangles[:, 2] - first) / 2


def areas(triangles: Floats) -> Floats:
    return np.asarray(np.linalg.norm(area_vectors(triangles), axis=1))


def volume_and_centre(mesh: Mesh) -> tuple[float, Point]:
    origin = mesh.vertices.mean(axis=0)
    triangles = mesh.triangles - origin
    cones = np.einsum("ij,ij->i", area_vectors(triangles), triangles[:, 0]) / 3
    volume = float(cones.sum())
    x, y, z = (origin + cones @ triangles.sum(axis=1) / (4 * volume or 1)).tolist()
    return volume, (x, y, z)


def volume_below(mesh: Mesh, height: float, axis: int = Z) -> float:
    cut, beyond = split(mesh, axis, height)
    triangles = cut.vertices[cut.faces[~beyond]]
    return float(area_vectors(triangles)[:, axis] @ (triangles[:, :, axis].mean(axis=1) - height))


def edges_of(faces: Indices) -> Indices:
    """Three for each face, in the order of the faces."""
    return faces[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)


def edge_keys(edges: Indices) -> Indices:
    """One number for an edge, whichever way it runs."""
    return np.asarray(np.minimum(*edges.T) << 32 | np.maximum(*edges.T))


def open_edges(faces: Indices) -> Indices:
    """Edges that run more often one way than the other. A sound hull may have four faces on one."""
    edges = edges_of(faces)
    keys, which = np.unique(edge_keys(edges), return_inverse=True)
    net = np.bincount(which, np.sign(edges[:, 1] - edges[:, 0]), len(keys)).astype(np.int64)
    keys, net = keys[net != 0], net[net != 0]
    rising = np.column_stack([keys >> 32, keys & 0xFFFFFFFF])
    return np.repeat(np.where(net[:, None] > 0, rising, rising[:, ::-1]), np.abs(net), axis=0)


def split(mesh: Mesh, axis: int, at: float) -> tuple[Mesh, np.ndarray]:
    """The same surface with no face across the plane, and which of its faces lie beyond it."""
    vertices = mesh.vertices.copy()
    vertices[np.abs(vertices[:, axis] - at) < _ON_PLANE, axis] = at
    sides = np.sign(vertices[:, axis] - at).astype(np.int8)[mesh.faces]
    crossed = (sides.min(axis=1) < 0) & (sides.max(axis=1) > 0)
    # Each crossed face is turned so that its first corner is on the plane, or alone on its side.
    first = np.argmax(sides[crossed] == -sides[crossed].sum(axis=1, keepdims=True), axis=1)
    a, b, c = np.take_along_axis(mesh.faces[crossed], (first[:, None] + (0, 1, 2)) % 3, 1).T
    on = vertices[a, axis] == at
    pairs = [(b[on], c[on]), (a[~on], b[~on]), (a[~on], c[~on])]
    edges = np.concatenate([np.column_stack(pair) for pair in pairs])
    keys, which = np.unique(edge_keys(edges), return_inverse=True)
    start, end = vertices[keys >> 32], vertices[keys & 0xFFFFFFFF]
    points = start + (end - start) * ((at - start[:, axis]) / (end - start)[:, axis])[:, None]
    points[:, axis] = at
    bc, ab, ac = np.split(which + len(vertices), [on.sum(), len(on)])
    pieces = [(a[on], b[on], bc), (a[on], bc, c[on])]
    pieces += [(a[~on], ab, ac), (ab, b[~on], c[~on]), (ab, c[~on], ac)]
    faces = np.concatenate([mesh.faces[~crossed], *map(np.column_stack, pieces)])
    cut = Mesh(np.concatenate([vertices, points]), faces)
    offsets = (cut.vertices[:, axis] - at)[faces].sum(axis=1)
    beyond = offsets > 0
    # A face in the plane belongs to the side on which its solid lies.
    beyond[offsets == 0] = area_vectors(cut.vertices[faces[offsets == 0]])[:, axis] < 0
    return cut, beyond


def section(mesh: Mesh, axis: int, at: float) -> Floats:
    """The outline in a plane as directed segments, indexed by segment, end and axis."""
    heights = mesh.vertices[:, axis][mesh.faces]
    near = (heights.min(axis=1) <= at + _ON_PLANE) & (heights.max(axis=1) >= at - _ON_PLANE)
    cut, beyond = split(with_faces(mesh, mesh.faces[near]), axis, at)
    segments = cut.vertices[open_edges(cut.faces[~beyond])]
    return np.asarray(segments[(segments[:, :, axis] == at).all(axis=1)])


def stretched(mesh: Mesh, midbody: Midbody) -> Mesh:
    """With the section at `midbody.at` drawn out, and all that is forward of it moved."""
    cut, forward = split(mesh, X, midbody.at)
    count = len(cut.vertices)
    start, end = open_edges(cut.faces[~forward]).T
    bridge = halved(np.column_stack([end, start, start + count, end + count]))
    vertices = np.concatenate([cut.vertices, cut.vertices + np.array([midbody.by, 0, 0])])
    faces = np.concatenate([cut.faces[~forward], cut.faces[forward] + count, bridge])
    return with_faces(Mesh(vertices, faces), faces)
