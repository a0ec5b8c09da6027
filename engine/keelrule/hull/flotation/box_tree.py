"""Sorts the triangles of each solid into a tree of boxes that holds the sums of their integrals."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from keelrule.hull.flotation.kernel.layout import Floats, Ints

LEAF = 8
# A waterplane lies nearly along the ship, so a long and narrow box is cut least often.
_SPLIT_PREFERENCE = np.array([0.15, 1.0, 1.0])


class Forest(NamedTuple):
    """A tree for each solid. Node 1 is the root, and node i has the children 2i and 2i + 1."""

    triangles: Floats  # corners a, b and c, then det(a, b, c)
    nodes: Floats  # centre, half sizes, the sum of det, the sum of det x (a + b + c)
    trees: Ints  # for each solid: its first node, leaves, first triangle, triangles to a leaf
    radius: float  # no corner is further from the origin


def plant(solids: Sequence[Floats]) -> Forest:
    """Each solid is an array of triangles x corners x axes."""
    trees = [_tree(corners) for corners in solids]
    index, node, triangle = [], 0, 0
    for triangles, nodes in trees:
        leaves = len(nodes) // 2
        index.append((node, leaves, triangle, len(triangles) // leaves))
        node, triangle = node + len(nodes), triangle + len(triangles)
    roots = np.array([nodes[1] for _, nodes in trees])
    return Forest(
        np.concatenate([triangles for triangles, _ in trees]),
        np.concatenate([nodes for _, nodes in trees]),
        np.array(index, dtype=np.int64),
        float(np.linalg.norm(np.abs(roots[:, :3]) + roots[:, 3:6], axis=1).max()),
    )


def _tree(corners: Floats) -> tuple[Floats, Floats]:
    if not len(corners):
        corners = np.zeros((1, 3, 3))
    depth = ((len(corners) - 1) // LEAF).bit_length()
    leaves = 1 << depth
    # Triangles of no size, spread over the solid, give every leaf the same number.
    spread = np.linspace(0, len(corners) - 1, -len(corners) % leaves).astype(int)
    corners = np.concatenate([corners, corners[spread][:, [0, 0, 0]]])
    corners = corners[_order(corners, depth)]
    a, b, c = corners[:, 0], corners[:, 1], corners[:, 2]
    det = np.einsum("ij,ij->i", a, np.cross(b - a, c - a))[:, None]
    low, high, sums = (
        np.zeros((2 * leaves, 3)),
        np.zeros((2 * leaves, 3)),
        np.zeros((2 * leaves, 4)),
    )
    starts = np.arange(0, len(corners), len(corners) // leaves)
    low[leaves:] = np.minimum.reduceat(np.minimum(np.minimum(a, b), c), starts)
    high[leaves:] = np.maximum.reduceat(np.maximum(np.maximum(a, b), c), starts)
    sums[leaves:] = np.add.reduceat(np.hstack([det, det * (a + b + c)]), starts)
    for level in reversed(range(depth)):
        n = 1 << level
        left, right = slice(2 * n, 4 * n, 2), slice(2 * n + 1, 4 * n, 2)
        low[n : 2 * n] = np.minimum(low[left], low[right])
        high[n : 2 * n] = np.maximum(high[left], high[right])
        sums[n : 2 * n] = sums[left] + sums[right]
    # The margin keeps rounding from putting a box on one side of a plane that touches it.
    half = (high - low) / 2 + 1e-12 * np.abs(corners).max()
    return np.hstack([corners.reshape(-1, 9), det]), np.hstack([(low + high) / 2, half, sums])


def _order(corners: Floats, depth: int) -> Ints:
    """Halves every group at its median, along its widest axis, `depth` times."""
    centres = ((corners[:, 0] + corners[:, 1] + corners[:, 2]) * _SPLIT_PREFERENCE).T
    centres = np.ascontiguousarray(centres, dtype=np.float32)
    order = np.arange(len(corners))
    for level in range(depth):
        groups = centres.reshape(3, 1 << level, -1)
        count, size = groups.shape[1:]
        keys = groups[np.ptp(groups, axis=2).argmax(axis=0), np.arange(count)]
        moves = (np.argpartition(keys, size // 2) + np.arange(count)[:, None] * size).ravel()
        order, centres = order[moves], centres.take(moves, axis=1)
    return order
