"""A dict of columns in which each becomes an array only when it is first read."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from keelrule.tables import Cells, Coded


@frozen(eq=False)
class _Unread:
    parts: Sequence[Cells]


class LazyColumns(dict[str, NDArray[Any]]):
    """It is a real dict, because pandas and other libraries take no other mapping as a table.

    Every method of dict that gives out a value is therefore overridden.
    """

    def __init__(self, parts: Mapping[str, Sequence[Cells]]) -> None:
        unread: dict[str, Any] = {name: _Unread(own) for name, own in parts.items()}
        super().__init__(unread)

    def __getitem__(self, name: str) -> NDArray[Any]:
        column: NDArray[Any] | _Unread = super().__getitem__(name)
        if isinstance(column, _Unread):
            column = self[name] = _whole(column.parts)
        return column

    def __iter__(self) -> Iterator[str]:
        # With this method overridden, `dict(x)`, `{**x}`, `copy` and `|` call `__getitem__`.
        return super().__iter__()

    def __repr__(self) -> str:
        return repr(dict(self))

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self else default

    def setdefault(self, name: str, default: Any = None) -> Any:
        super().setdefault(name, default)
        return self[name]

    def pop(self, name: str, *default: Any) -> Any:
        self.get(name)
        return super().pop(name, *default)

    def popitem(self) -> tuple[str, NDArray[Any]]:
        self._read_all()
        return super().popitem()

    def values(self) -> Any:
        self._read_all()
        return super().values()

    def items(self) -> Any:
        self._read_all()
        return super().items()

    def _read_all(self) -> None:
        for name in self:
            self.get(name)


def _whole(parts: Sequence[Cells]) -> NDArray[Any]:
    arrays = [_array(part) for part in parts]
    return arrays[0] if len(arrays) == 1 else np.concatenate(arrays)


def _array(cells: Cells) -> NDArray[Any]:
    if isinstance(cells, Coded):
        return cells.array()
    if isinstance(cells, range):
        return np.arange(cells.start, cells.stop)
    if isinstance(cells, np.ndarray):
        # Unsigned counts would wrap round when somebody subtracts them.
        return cells.astype(np.int32) if cells.dtype.kind == "u" else cells
    return np.fromiter(cells, object if isinstance(cells[0], str) else np.intp, len(cells))
