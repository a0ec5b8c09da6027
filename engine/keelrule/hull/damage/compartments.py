"""The main transverse bulkheads, and the lengths of the ship that a damage can span."""

from collections.abc import Iterator, Sequence

import numpy as np

from keelrule.hull.damage.boundaries import THIN, Faces, bulkhead_positions
from keelrule.hull.geometry.meshes import X, Z


def main_bulkheads(faces: Faces, bottom: float, top: float) -> list[float]:
    """The x of each bulkhead that no room crosses between two heights. A stepped one is not."""
    band = faces.within(Z, bottom, top)
    along = [band.corners[band.room == room, :, X] for room in np.unique(band.room)]
    ends = [(x.min() + 2 * THIN, x.max() - 2 * THIN) for x in along]
    return [x for x in bulkhead_positions(band) if not any(a < x < b for a, b in ends)]


def spaced(bulkheads: Sequence[float], spacing: float) -> list[float]:
    """Of two bulkheads that are closer than `spacing`, the forward one is kept."""
    kept: list[float] = []
    for x in sorted(bulkheads, reverse=True):
        if not kept or kept[-1] - x >= spacing - THIN:
            kept.append(x)
    return kept[::-1]


def spans(limits: Sequence[float], length: float) -> Iterator[tuple[int, int]]:
    """Each run of slices, as start and end, that a damage of up to `length` can reach at once."""
    for start in range(len(limits) - 1):
        for end in range(start + 1, len(limits)):
            if limits[end - 1] - limits[start + 1] >= length - THIN:
                break
            yield start, end
