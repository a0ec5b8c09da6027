"""Joins patches that a CAD program has meshed one by one, so that their edges do not meet."""

import numpy as np
from scipy.spatial import KDTree

from keelrule.hull.geometry.meshes import area_vectors, edge_keys, edges_of
from keelrule.hull.geometry.topology import groups, patches
from keelrule.hull.model import Floats, Indices, Mesh

_SAMPLES = 40
_MOST_SHEETS = 200
_SAG = 0.06
"""How far a curve may lie from its chord, as a share of the chord."""


def free_edges(faces: Indices) -> Indices:
    edges = edges_of(faces)
    _, first, counts = np.unique(edge_keys(edges), return_index=True, return_counts=True)
    return np.asarray(edges[first[counts == 1]])


def with_corners_joined(mesh: Mesh, gap: float) -> Mesh:
    """Free vertices within `gap` become one, unless they are only close on a finely meshed edge."""
    edges = free_edges(mesh.faces)
    free = np.unique(edges)
    if not len(free):
        return mesh
    room = np.full(len(mesh.vertices), gap)
    lengths = np.linalg.norm(np.diff(mesh.vertices[edges], axis=1)[:, 0], axis=1)
    np.minimum.at(room, edges.ravel(), np.repeat(lengths, 2) / 3)
    distances, nearest = KDTree(mesh.vertices[free]).query(
        mesh.vertices[free], [2, 3, 4], 0, 2, gap
    )
    rows, columns = np.nonzero(np.isfinite(distances))
    pairs = np.column_stack([free[rows], free[nearest[rows, columns]]])
    labels = groups(len(room), pairs[distances[rows, columns] <= room[pairs].min(axis=1)])
    return Mesh(mesh.vertices, np.unique(labels, return_index=True)[1][labels][mesh.faces])


def repeated_sheets(mesh: Mesh, gap: float) -> np.ndarray:
    """The faces of flat patches that lie wholly on other faces."""
    labels, triangles = patches(mesh.faces), mesh.triangles
    vectors = area_vectors(triangles)
    sizes = np.bincount(labels, np.linalg.norm(vectors, axis=1))
    repeated = np.zeros(len(labels), dtype=bool)
    for label in np.argsort(sizes)[-_MOST_SHEETS:] if len(sizes) > 1 else ():
        own = labels == label
        normal = vectors[own][np.argmax(np.linalg.norm(vectors[own], axis=1))]
        normal = normal / (np.linalg.norm(normal) or 1)
        in_plane = (np.abs((triangles - triangles[own][0, 0]) @ normal) < gap).all(axis=1)
        others = triangles[in_plane & ~own & ~repeated]
        if sizes[label] and in_plane[own].all() and len(others):
            largest = np.argsort(np.linalg.norm(vectors[own], axis=1))[-_SAMPLES:]
            points = np.array([0.31, 0.33, 0.36]) @ triangles[own][largest]
            repeated |= own & all(_is_covered(point, others, normal) for point in points)
    return repeated


def _is_covered(point: Floats, triangles: Floats, normal: Floats) -> bool:
    turns = np.cross(triangles - point, np.roll(triangles, 1, axis=1) - point) @ normal
    return bool(((turns > 0).all(axis=1) | (turns < 0).all(axis=1)).any())


def seam_faces(mesh: Mesh, gap: float) -> Indices:
    """Slivers that lead each free edge through the free vertices that lie along it."""
    edges = free_edges(mesh.faces)
    free = np.unique(edges)
    if not len(free):
        return np.empty((0, 3), dtype=np.int64)
    starts, ends = mesh.vertices[edges[:, 0]], mesh.vertices[edges[:, 1]]
    lengths = np.linalg.norm(ends - starts, axis=1)
    near = KDTree(mesh.vertices[free]).query_ball_point((starts + ends) / 2, lengths / 2)
    edge = np.repeat(np.arange(len(edges)), list(map(len, near)))
    vertex = free[np.concatenate(near).astype(np.int64)]
    offsets, directions = mesh.vertices[vertex] - starts[edge], (ends - starts)[edge]
    shares = np.einsum("ij,ij->i", offsets, directions) / lengths[edge] ** 2
    distances = np.linalg.norm(offsets - shares[:, None] * directions, axis=1)
    on_edge = distances < np.minimum(gap, _SAG * lengths[edge])
    on_edge &= (vertex != edges[edge, 0]) & (vertex != edges[edge, 1])
    # A vertex joins only the edge that is nearest to it.
    order = np.flatnonzero(on_edge)[np.argsort(distances[on_edge])]
    order = order[np.unique(vertex[order], return_index=True)[1]]
    order = order[np.lexsort((shares[order], edge[order]))]
    edge, vertex = edge[order], vertex[order]
    is_last = np.diff(edge, append=-1) != 0
    after = np.where(is_last, edges[edge, 1], np.roll(vertex, -1))
    return np.column_stack([edges[edge, 0], vertex, after])
