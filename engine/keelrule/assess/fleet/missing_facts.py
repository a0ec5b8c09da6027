"""Which missing facts leave the most answers unknown, ship by ship."""

from collections.abc import Container
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from keelrule.language.columns import Mask, Needs, only_in

MOST_LISTED = 8
_FITS_A_COLUMN, _FOR_THE_REGIME = 1 << 13, 1 << 14


class Gaps:
    def __init__(self, size: int, of_regime: Needs, may_apply: Mask) -> None:
        self._size = size
        self.of_regime = only_in(of_regime, may_apply)
        self.verdicts: dict[str, NDArray[np.uint16]] = {}
        """For each fact, how many of each ship's unknown verdicts depend on it."""

    def add(self, needs: Needs) -> None:
        for ref, rows in _by_fact(needs).items():
            if ref not in self.verdicts:
                self.verdicts[ref] = np.zeros(self._size, dtype=np.uint16)
            self.verdicts[ref] += rows

    @cached_property
    def facts(self) -> list[str]:
        return sorted({*self.verdicts, *self.of_regime})

    def most_wanted(self, fitting: Container[str]) -> list[NDArray[np.intp]]:
        """Each ship's first choice, second and so on, as places in `facts`; -1 past the last.

        What the regime needs comes first, then the `fitting` facts, which a column could give;
        within each, what the most verdicts depend on.
        """
        count = len(self.facts)
        best = [np.zeros(self._size, dtype=np.int32) for _ in range(min(MOST_LISTED, count))]
        for place, fact in enumerate(self.facts):
            score = np.zeros(self._size, dtype=np.int32)
            score += self.verdicts.get(fact, 0)
            if fact in fitting:
                score += (score > 0) * np.int32(_FITS_A_COLUMN)
            if fact in self.of_regime:
                score += self.of_regime[fact] * np.int32(_FOR_THE_REGIME)
            score *= count
            score += count - 1 - place
            for rank, held in enumerate(best):
                best[rank], score = np.maximum(held, score), np.minimum(held, score)
        return [np.where(s < count, -1, count - 1 - s % count).astype(np.intp) for s in best]


def _by_fact(needs: Needs) -> Needs:
    """The fields of a list count as the list."""
    found: Needs = {}
    for ref, rows in needs.items():
        name = ref.partition(".")[0]
        found[name] = found[name] | rows if name in found else rows
    return found
