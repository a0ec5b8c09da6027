"""Offsets with one point in each row: x, y and z."""

import re
from collections import defaultdict

import numpy as np

from keelrule.hull.model import Floats
from keelrule.hull.offsets import spacing
from keelrule.hull.offsets.grids import MAX_OFFSETS
from keelrule.hull.offsets.scales import COMMENT, KINDS, Label, ScaleKind, Scales
from keelrule.hull.surface.lofting import Section
from keelrule.tables import Column, Notation, Table, is_total, means_nothing, split_unit
from keelrule.values.documents import key_form
from keelrule.values.errors import Problems, located, oversize, quoted, refuse

_Y = "y halfbreadth halfbreadths halfbreadthy halfbeam halfwidth offset hb ypos"
_ROLES = {word: kind.name for word, kind in KINDS.items()} | dict.fromkeys(_Y.split(), "Y")
_FRACTIONS = {
    "xoverl": ("X", "length", 1.0),
    "xl": ("X", "length", 1.0),
    "xlpp": ("X", "length", 1.0),
    "yoverb2": ("Y", "breadth", 0.5),
    "yb2": ("Y", "breadth", 0.5),
    "2yb": ("Y", "breadth", 0.5),
    "yoverb": ("Y", "breadth", 1.0),
    "yb": ("Y", "breadth", 1.0),
    "zovert": ("Z", "deepest_draught", 1.0),
    "zt": ("Z", "deepest_draught", 1.0),
    "zoverd": ("Z", "depth", 1.0),
    "zd": ("Z", "depth", 1.0),
}
_UNIT_AT_END = re.compile(r"(.*?)(?:[_ ,]+(mm|cm|m|ft))?", re.I | re.S)


def _name_and_unit(header: str) -> tuple[str, str]:
    name, unit = split_unit(header)
    found = _UNIT_AT_END.fullmatch(name)
    return (key_form(found[1]), unit or found[2] or "") if found else ("", "")


def role_of(header: str) -> str | None:
    fraction = _FRACTIONS.get(key_form(header))
    return fraction[0] if fraction else _ROLES.get(_name_and_unit(header)[0])


def point_columns(table: Table) -> list[Column] | None:
    """The columns of x, y and z, if the table has all three."""
    by_role = {role_of(column.header): column for column in reversed(table.columns)}
    choices = (("X", "FRAME", "STATION"), ("Y",), ("Z", "WATERLINE"))
    found = [next((by_role[r] for r in roles if r in by_role), None) for roles in choices]
    return [column for column in found if column] if all(found) else None


def read_points(table: Table, columns: list[Column], scales: Scales) -> list[Section]:
    rows = _rows(table, columns)
    unit = scales.unit or scales.unit_in(text for _, row in table.above for text in row) or 1.0
    notation = Notation().learn(text for _, cells in rows for text in cells)
    found, problems = np.zeros((3, len(rows))), Problems()
    for axis in (1, 2, 0):
        cells = [(number, texts[axis]) for number, texts in rows]
        breadth = 2 * float(np.abs(found[1]).max())
        with problems.gathered():
            found[axis] = _column(table, columns[axis], cells, notation, unit, breadth, scales)
    problems.raise_any()
    by_station = defaultdict(list)
    for x, y, z in found.T.round(9).tolist():
        by_station[x].append((y, z))
    if len(by_station) < 2:
        raise refuse(table.name, "the table has fewer than two stations; add the others")
    return [Section(x, _in_order(np.array(by_station[x]))) for x in sorted(by_station)]


def _rows(table: Table, columns: list[Column]) -> list[tuple[int, list[str]]]:
    rows: list[tuple[int, list[str]]] = []
    first = table.columns[0]
    for chunk in table.chunks(list(dict.fromkeys([first, *columns])), lenient=True):
        for n, number in enumerate(chunk.rows):
            x, y, z = (chunk[column][n] for column in columns)
            if COMMENT.match(chunk[first][n]) or is_total(chunk[first][n]):
                continue
            if number in chunk.faults:
                raise refuse(table.place(number), chunk.faults[number])
            if not means_nothing(y):  # a station is often written only beside its first point
                rows.append((number, [x or (rows[-1][1][0] if rows else ""), y, z]))
        if len(rows) > MAX_OFFSETS:
            raise oversize(table.name, f"the table has over {MAX_OFFSETS:,} points; leave some out")
    if not rows:
        raise refuse(table.name, "the table has no points; add a row for each")
    return rows


def _column(
    table: Table,
    column: Column,
    cells: list[tuple[int, str]],
    notation: Notation,
    unit: float,
    breadth: float,
    scales: Scales,
) -> Floats:
    role, own_unit = role_of(column.header), column.unit or _name_and_unit(column.header)[1]
    fraction = _FRACTIONS.get(key_form(column.header))
    if fraction:
        why = f"the column {quoted(column.header)} holds fractions"
        unit = scales.stated(fraction[1], why) * fraction[2] / scales.scale
    elif own_unit.strip("-"):
        with located(table.place(None, column)):
            unit = scales.factor_of(own_unit)
    elif role in ("STATION", "FRAME", "WATERLINE"):
        return _from_labels(table, column, cells, unit, breadth, scales)
    numbers, problems = [], Problems()
    for row, text in cells:
        with problems.gathered():
            numbers.append(scales.number(text, notation, unit, table.place(row, column)))
    problems.raise_any()
    return np.asarray(np.array(numbers) * scales.scale)


def _from_labels(
    table: Table,
    column: Column,
    cells: list[tuple[int, str]],
    unit: float,
    breadth: float,
    scales: Scales,
) -> Floats:
    kind, labels = ScaleKind[role_of(column.header) or ""], dict[str, Label]()
    for row, text in cells:
        if (label := scales.label(text)) is None:
            cause = f"{quoted(text)} is not a {kind.name.lower()}"
            raise refuse(table.place(row, column), f"{cause}; give its number or its position")
        labels[text] = (
            Label(kind, label.number, label.has_unit) if label.kind == ScaleKind.PLAIN else label
        )
    if kind == ScaleKind.WATERLINE:
        positions = spacing.waterlines(list(labels.values()), unit, False, scales)
    else:
        positions = spacing.stations(list(labels.values()), unit, breadth, scales)
    by_text = dict(zip(labels, positions, strict=True))
    return np.array([by_text[text] for _, text in cells])


def _in_order(points: Floats) -> Floats:
    """The rows of a half section may have been sorted by another column."""
    rising = points[np.lexsort((np.abs(points[:, 0]), points[:, 1]))]
    girths = [np.linalg.norm(np.diff(p, axis=0), axis=1).sum() for p in (points, rising)]
    is_half = points[:, 0].min() >= 0 or points[:, 0].max() <= 0
    is_single = len(np.unique(points[:, 1])) == len(points)
    return rising if is_half and is_single and girths[1] <= girths[0] * (1 + 1e-9) else points
