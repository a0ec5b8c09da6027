"""How the faces of a mesh are joined."""

from collections import defaultdict

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from keelrule.hull.geometry.meshes import areas, edge_keys, edges_of, open_edges
from keelrule.hull.model import Indices, Mesh


def groups(count: int, pairs: Indices) -> Indices:
    """A label for each item, the same for items that a chain of pairs joins."""
    links = coo_array((np.ones(len(pairs), dtype=bool), tuple(pairs.T)), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1], dtype=np.int64)


def _equal_rows(rows: np.ndarray) -> tuple[Indices, Indices]:
    """The first of each distinct row, and for each row the number of its kind."""
    order = np.lexsort(rows.T)
    ordered = rows[order]
    is_new = np.ones(len(rows), dtype=bool)
    is_new[1:] = (ordered[1:] != ordered[:-1]).any(axis=1)
    kinds = np.empty(len(rows), dtype=np.int64)
    kinds[order] = np.cumsum(is_new) - 1
    return order[is_new], kinds


def welded(mesh: Mesh, step: float) -> Mesh:
    """With one vertex for all that round to the same multiple of `step`."""
    first, kinds = _equal_rows(np.rint(mesh.vertices / step).astype(np.int64))
    return Mesh(mesh.vertices[first], kinds[mesh.faces])


def is_collapsed(faces: Indices) -> np.ndarray:
    return np.asarray((faces == np.roll(faces, 1, axis=1)).any(axis=1))


def single_faces(faces: Indices) -> np.ndarray:
    """Which to keep: one of several that repeat, and neither of two that lie back to back."""
    turn = np.sign(np.roll(faces, -1, axis=1) - faces).sum(axis=1)
    first, kinds = _equal_rows(np.sort(faces, axis=1))
    net = np.sign(np.bincount(kinds, turn, len(first)))
    candidates = np.flatnonzero(turn == net[kinds]) if net.any() else first
    keep = np.zeros(len(faces), dtype=bool)
    keep[candidates[np.unique(kinds[candidates], return_index=True)[1]]] = True
    return keep


def neighbours(faces: Indices) -> tuple[Indices, np.ndarray]:
    """The pairs of faces that have an edge to themselves, and whether each pair is wound alike."""
    edges = edges_of(faces)
    keys = edge_keys(edges)
    order = np.argsort(keys)
    same = np.concatenate([[False], keys[order][1:] == keys[order][:-1], [False]])
    at = np.flatnonzero(same[1:-1] & ~same[:-2] & ~same[2:])
    one, other = order[at], order[at + 1]
    return np.column_stack([one, other]) // 3, edges[one, 0] != edges[other, 0]


def patches(faces: Indices) -> Indices:
    return groups(len(faces), neighbours(faces)[0])


def bodies(mesh: Mesh) -> Indices:
    """A label for each face, the same for faces that are joined at a vertex."""
    links = np.concatenate([mesh.faces[:, :2], mesh.faces[:, 1:]])
    return groups(len(mesh.vertices), links)[mesh.faces[:, 0]]


def against_neighbours(mesh: Mesh) -> np.ndarray:
    """The faces that are wound against the greater part of their patch."""
    count = len(mesh.faces)
    pairs, alike = neighbours(mesh.faces)
    if alike.all():
        return np.zeros(count, dtype=bool)
    # Each face stands in the graph twice: as it is, and turned.
    one, other = pairs.T
    links = [(one, other + count * ~alike), (one + count, other + count * alike)]
    labels = groups(2 * count, np.concatenate([np.column_stack(link) for link in links]))
    kept, turned = labels[:count], labels[count:]
    weights = np.bincount(kept, areas(mesh.triangles), 2 * count)
    tied = weights[turned] == weights[kept]
    return np.asarray((weights[turned] > weights[kept]) | (tied & (turned < kept)))


def holes(faces: Indices) -> list[Indices]:
    """The loops of open edges, each in the direction of the faces that would close it."""
    following: dict[int, list[int]] = defaultdict(list)
    for end, start in open_edges(faces).tolist():
        following[start].append(end)
    loops = []
    for start in list(following):
        path, seen = [start], {start: 0}
        while following[path[-1]]:
            vertex = following[path[-1]].pop()
            if vertex in seen:
                loops.append(np.array(path[seen[vertex] :]))
                for passed in path[seen[vertex] + 1 :]:
                    del seen[passed]
                del path[seen[vertex] + 1 :]
            else:
                seen[vertex] = len(path)
                path.append(vertex)
    return loops
