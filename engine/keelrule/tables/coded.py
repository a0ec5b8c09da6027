"""Long tables held by column, where work on a text is done once however often it recurs."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import count
from typing import Any

import numpy as np
from attrs import frozen
from numpy.typing import NDArray


@frozen(eq=False)
class Coded:
    """A column as its distinct cells, and for each row the place of its own among them."""

    cells: Sequence[Any]
    codes: NDArray[Any]

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, rows: slice) -> Coded:
        return Coded(self.cells, self.codes[rows])

    def array(self) -> NDArray[np.object_]:
        if len(self.cells) > 1:
            return np.array(self.cells, dtype=object).take(self.codes)
        same = np.empty(len(self), dtype=object)
        same.fill(self.cells[0] if self.cells else None)
        return same


def coded_from(cells: Sequence[Hashable]) -> Coded:
    places: dict[Hashable, int] = defaultdict(count().__next__)
    codes = np.fromiter(map(places.__getitem__, cells), np.intp, len(cells))
    return Coded(list(places), codes)


Cells = Coded | Sequence[Any] | NDArray[Any]


@frozen
class ByColumn:
    """A sheet's rows, given as one stretch of columns after another."""

    stretches: Iterable[Sequence[Cells]]

    def __iter__(self) -> Iterator[Sequence[object]]:
        for columns in self.stretches:
            yield from zip(*map(cell_list, columns), strict=True)


def cell_list(cells: Cells) -> Sequence[Any]:
    cells = cells.array() if isinstance(cells, Coded) else cells
    return cells.tolist() if isinstance(cells, np.ndarray) else cells
