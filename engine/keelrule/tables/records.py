"""Tables in Python's own values, which is also what JSON gives.

Understood: a list of records; a list of rows; a mapping of columns, or a DataFrame; records by id;
`{"columns": [...], "data": [[...]]}`; any of those under a key, or in groups; and one record.
A record within a record is flattened to `outer.inner`, and a list in a cell is joined with `; `.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from itertools import chain, islice
from typing import Any

import numpy as np
from attrs import evolve

from keelrule.tables import limits
from keelrule.tables.cells import cell_text
from keelrule.tables.grid import Block, Grid, Row, in_blocks
from keelrule.values.documents import MAX_NESTING
from keelrule.values.errors import Unreadable, oversize, quoted, refuse

_MAX_WRAPPERS = 4
_MAX_KEYS_SEARCHED = 100
_NOT_A_RECORD = 'this item is not a record; write it like `{"key": "value"}`'


def python_grids(data: Any, file: str) -> list[Grid]:
    if hasattr(data, "columns") and not isinstance(data, Mapping):
        pairs = data.items() if hasattr(data, "items") else ((k, data[k]) for k in data.columns)
        return [_from_columns([(key, _column(column)) for key, column in pairs], file, "")]
    if not isinstance(data, Mapping) and not _is_list(data):
        raise refuse(file, "this is not a table; give a list of records or a mapping of columns")
    data = data if isinstance(data, Mapping) else _as_list(data)
    return [*_joined_groups(data, file), *_grids(data, file, "", 0)]


def _joined_groups(data: Any, file: str) -> Iterator[Grid]:
    """Ships that are listed owner by owner, for example, are one table."""
    alike: dict[frozenset[Any], list[tuple[str, list[Any]]]] = {}
    for key, records in _inner_lists(data, "", 0):
        own = frozenset(records[0])
        kind = next((k for k in islice(alike, 20) if 2 * len(k & own) >= len(k | own)), own)
        alike.setdefault(kind, []).append((key, records))
    for groups in alike.values():
        if len(groups) > 1 or not isinstance(data, Mapping):
            records = [record for _, group in groups for record in group]
            grid = record_grid(partial(enumerate, records, 1), file, "all groups")
            yield evolve(grid, groups=tuple(key for key, _ in groups))


def _inner_lists(data: Any, key: str, depth: int) -> Iterator[tuple[str, list[Any]]]:
    if isinstance(data, dict) and depth < _MAX_WRAPPERS:
        for name, value in data.items():
            yield from _inner_lists(value, f"{key}.{name}" if key else str(name), depth + 1)
    elif isinstance(data, list) and data and isinstance(data[0], dict):
        yield from [(key, data)] if depth else []
        if any(isinstance(value, list) for value in data[0].values()):
            yield from (found for item in data for found in _inner_lists(item, key, depth + 1))


def record_grid(records: Callable[[], Iterable[tuple[int, Any]]], file: str, key: str = "") -> Grid:
    """`records` gives each with its number, and is called twice, first to learn the keys.

    An `Unreadable` stands for a record that could not be parsed.
    """
    found: dict[str, None] = {}
    count = 0
    for _, record in records():
        count += 1
        if isinstance(record, Mapping):
            found.update(dict.fromkeys(_flattened(record)))
        if len(found) > limits.MAX_COLUMNS:
            raise oversize(
                file, f"more than {limits.MAX_COLUMNS:,} keys; give records the same keys"
            )

    def rows() -> Iterator[Row]:
        for number, record in records():
            if isinstance(record, Mapping | None):
                flat = _flattened(record or {})
                yield number, [cell_text(flat.get(name)) for name in found]
            else:
                fault = str(record) if isinstance(record, Unreadable) else _NOT_A_RECORD
                yield number, [*[""] * len(found), fault]

    return evolve(_keyed(list(found), rows, file, key), about_rows=count)


def _grids(data: Any, file: str, key: str, depth: int) -> Iterator[Grid]:
    if not isinstance(data, Mapping):
        items = _as_list(data)
        if any(isinstance(item, Mapping) for item in items[:10]):
            yield record_grid(lambda: enumerate(items, 1), file, key)
        elif items and all(map(_is_list, items)):
            yield _from_rows([_as_list(item) for item in items], file, key)
        return
    lists = {name: _column(value) for name, value in data.items() if _is_list(value)}
    inner = {name: value for name, value in data.items() if isinstance(value, Mapping)}
    single = {name: value for name, value in data.items() if not _is_nested(value)}
    beside = tuple((cell_text(name), cell_text(value)) for name, value in single.items())
    found = list(_from_lists(lists, file, key))
    if inner and len(inner) == len(data):
        found += _from_mappings(inner, file, key)
    for name, value in [*lists.items(), *inner.items()][:_MAX_KEYS_SEARCHED]:
        if depth < _MAX_WRAPPERS and not _is_array(value):
            found += _grids(value, file, f"{key}.{name}" if key else str(name), depth + 1)
    yield from (evolve(grid, beside=beside + grid.beside) for grid in found)
    if single and not depth:
        record = {**single, **inner, **lists}
        yield evolve(record_grid(lambda: [(1, record)], file), last_resort=bool(lists or inner))


def _from_lists(lists: dict[Any, list[Any]], file: str, key: str) -> Iterator[Grid]:
    plain = {name: items for name, items in lists.items() if not any(map(_is_nested, items[:10]))}
    header = _as_list(next((plain[k] for k in ("columns", "headers", "fields") if k in plain), []))
    body = _as_list(next((lists[k] for k in ("data", "rows") if k in lists), []))
    if header and body and all(map(_is_list, body)):
        yield _from_rows([header, *map(_as_list, body)], file, key)
    elif plain and (len(plain) == len(lists) or len(set(map(len, plain.values()))) == 1):
        yield _from_columns(list(plain.items()), file, key)


def _from_mappings(inner: dict[Any, Mapping[Any, Any]], file: str, key: str) -> Iterator[Grid]:
    """Columns by row label, as pandas writes them, or records by id: the headers tell which."""
    labels = list(dict.fromkeys(chain.from_iterable(inner.values())))
    if len(labels) * len(inner) > limits.MAX_CELLS:
        return
    if any(map(_is_list, next(iter(inner.values())).values())) and len(inner) == 1:
        return
    if len(inner) <= limits.MAX_COLUMNS:
        columns = [(name, [cells.get(label) for label in labels]) for name, cells in inner.items()]
        yield _from_columns(columns, file, key)
    if len(labels) <= limits.MAX_COLUMNS:
        records = [{"key": name, **record} for name, record in inner.items()]
        yield record_grid(lambda: enumerate(records, 1), file, key)


def _from_columns(columns: list[tuple[Any, list[Any]]], file: str, key: str) -> Grid:
    def rows() -> Iterator[Row]:
        for name, cells in columns:
            if len(cells) != len(columns[0][1]):
                first = f"{quoted(str(columns[0][0]))} has {len(columns[0][1])}"
                sizes = f"{quoted(str(name))} has {len(cells)} values and {first}"
                raise refuse(file, f"{sizes}; give every column a value for each row")
        texts = (map(cell_text, _as_list(cells)) for _, cells in columns)
        yield from enumerate(map(list, zip(*texts, strict=True)), 1)

    grid = _keyed([name for name, _ in columns], rows, file, key)
    if len(lengths := {len(cells) for _, cells in columns}) != 1:
        return grid
    return evolve(grid, about_rows=lengths.pop(), by_column=tuple(cells for _, cells in columns))


def _from_rows(rows: list[list[Any]], file: str, key: str) -> Grid:
    def blocks() -> Iterator[Block]:
        return in_blocks(enumerate((list(map(cell_text, row)) for row in rows), 1), len(rows[0]))

    return Grid(file, blocks, "sheet", key)


def _keyed(names: list[Any], rows: Callable[[], Iterator[Row]], file: str, key: str) -> Grid:
    keys = [cell_text(name) for name in names]

    def blocks() -> Iterator[Block]:
        yield [0], [keys]
        yield from in_blocks(rows(), len(keys))

    return Grid(file, blocks, "records", key, tuple(keys))


def _flattened(record: Mapping[Any, Any], depth: int = 0) -> dict[str, Any]:
    flat = {}
    for name, value in record.items():
        if not isinstance(value, dict):
            flat[str(name)] = value
        elif value.keys() == {"value", "unit"}:
            unit = cell_text(value["unit"])
            number = cell_text(value["value"])
            flat[str(name)] = f"{number} {unit}" if number and unit else value["value"]
        elif depth < MAX_NESTING:
            flat.update({f"{name}.{k}": v for k, v in _flattened(value, depth + 1).items()})
    return flat


def _is_list(value: object) -> bool:
    is_scalar = isinstance(value, str | bytes | Mapping) or getattr(value, "ndim", 1) == 0
    return isinstance(value, Iterable) and not is_scalar


def _is_nested(value: object) -> bool:
    return isinstance(value, Mapping) or _is_list(value)


def _is_array(values: object) -> bool:
    return hasattr(values, "__array__") and getattr(values, "ndim", 1) == 1


def _column(values: Any) -> Any:
    return np.asarray(values) if _is_array(values) else _as_list(values)


def _as_list(values: Any) -> list[Any]:
    # NumPy's tolist is far quicker than iterating, but turns fine-grained dates into integers,
    # and 1.13 in single precision into 1.12999999523.
    if isinstance(values, np.ndarray) and values.dtype.kind != "M" and values.dtype != np.float32:
        return list(values.tolist())
    return values if isinstance(values, list) else list(values)
