"""Rooms and openings in a spreadsheet, as the same entries that a ship file would have."""

import re
from collections.abc import Iterator
from collections.abc import Mapping as Lookup
from itertools import islice

from attrs import frozen

from keelrule.hull.arrangement.positions import AXES
from keelrule.ships.sources import Companions
from keelrule.tables import (
    Column,
    Notation,
    Table,
    is_total,
    means_nothing,
    read_table,
    read_tables,
    split_unit,
)
from keelrule.values.blanks import is_in_doubt
from keelrule.values.documents import Fields, Mapping, Node, Scalar, Sequence, as_list, key_form
from keelrule.values.errors import Place, quoted, refuse

ROOMS, OPENINGS = "rooms", "openings"
_MOST_ROWS = 20_000
_LOW, _HIGH = ("min", "from", "1", "start", "low"), ("max", "to", "2", "end", "high")
_LIST = re.compile(r"\s*(?:;|\bto\b|\.\.+|,\s)\s*")
_UNIT = re.compile(r"mm|cm|m|ft|%|m[23²³]|t|frames?|fr")
_UNIT_AT_END = re.compile(r"[_ ,]+(mm|cm|m|ft)$")


def _headers(**words: str) -> dict[str, str]:
    return {
        word: key for key, written in words.items() for word in (key_form(key), *written.split())
    }


_RANGE_HEADERS = {
    form: f"{axis}_{end}"
    for axis in (*AXES, "frame", "fr")
    for end, words in (("low", _LOW), ("high", _HIGH))
    for word in words
    for form in (axis + word, word + axis)
}
_HEADERS = {
    ROOMS: _RANGE_HEADERS
    | _headers(
        name="room roomname compartment compartmentname space tank",
        use="type purpose category contents usage",
        permeability="perm mu μ",
        ro_ro="rorospace",
        mirror="mirrored mirrorname",
        file="mesh",
        x_low="aft aftend xaft aftx aftbulkhead",
        x_high="forward fwd fore forwardend fwdend xforward xfwd xfore fwdx forwardbulkhead",
        frame_low="aftframe frameaft",
        frame_high="forwardframe fwdframe framefwd frameforward",
        y_low="starboard stbd ystarboard ystbd",
        y_high="port yport",
        z_low="bottom lower zbottom zlower floor",
        z_high="top upper ztop zupper",
        x="",
        y="",
        z="",
    ),
    OPENINGS: _headers(
        name="opening openingname description",
        kind="type tightness",
        connects="room leadsto rooms",
        connects_1="from fromroom room1",
        connects_2="to toroom room2",
        mirror="mirrored",
        at="position",
        frame="fr",
        x="",
        y="",
        z="height",
    ),
}
_EXAMPLES = {
    ROOMS: "name, x from, x to, y from, y to, z from, z to, use",
    OPENINGS: "name, x, y, z, kind",
}


def entries(
    key: str, node: Node | None, companions: Companions, notes: list[str]
) -> Iterator[Node]:
    """Each item of the list, and each row of a spreadsheet that the list names."""
    for item in as_list(node):
        keys = {key_form(k.text) for k, _ in item.entries} if isinstance(item, Mapping) else set()
        if isinstance(item, Scalar):
            yield from _Sheet.named(key, item, None, companions).entries(notes)
        elif "file" in keys and keys <= {"file", "sheet"}:
            fields = Fields(item, f"`{key}`", ("file", "sheet"))
            sheet = fields.text("sheet", "") or None
            yield from _Sheet.named(key, fields.scalar("file"), sheet, companions).entries(notes)
        else:
            yield item


def _key_of(key: str, header: str) -> str | None:
    found = _HEADERS[key].get(key_form(_UNIT_AT_END.sub("", split_unit(header)[0])))
    return found and found.replace("fr_", "frame_")


@frozen
class _Sheet:
    key: str
    table: Table

    @classmethod
    def named(cls, key: str, name: Scalar, sheet: str | None, companions: Companions) -> _Sheet:
        source, fix = companions.named(name), f"use headers such as {_EXAMPLES[key]}"

        def known(header: str) -> str | None:
            return _key_of(key, header)

        def fit(table: Table) -> tuple[bool, int]:
            count = sum(bool(known(column.header)) for column in table.columns)
            return key[:-1] in table.grid.sheet.lower(), count

        if sheet:
            return cls(
                key, read_table(source, known, sheet=sheet, is_unit=_UNIT.fullmatch, fix=fix)
            )
        return cls(key, max(read_tables(source, known, is_unit=_UNIT.fullmatch, fix=fix), key=fit))

    def entries(self, notes: list[str]) -> Iterator[Node]:
        rows = list(islice(self._rows(self._columns(notes)), _MOST_ROWS + 1))
        if not 0 < len(rows) <= _MOST_ROWS:
            fix = f"if the ship has none, write `{self.key}: []`" if not rows else "leave some out"
            cause = f"over {_MOST_ROWS:,} rows" if rows else "no rows"
            raise refuse(self.table.name, f"the table of {self.key} has {cause}; {fix}")
        return _rooms(rows) if self.key == ROOMS else (_opening(*row) for row in rows)

    def _columns(self, notes: list[str]) -> dict[str, Column]:
        columns: dict[str, Column] = {}
        unknown = []
        for column in self.table.columns:
            key = _key_of(self.key, column.header)
            if key in columns:
                twice = f"{quoted(columns[key].header)} and {quoted(column.header)}"
                raise refuse(self.table.place(None, column), f"{twice} mean the same; remove one")
            if key:
                columns[key] = column
            else:
                unknown.append(quoted(column.header))
        if unknown:
            notes.append(
                f"Columns of the table of {self.key} that were not read: {', '.join(unknown)}."
            )
        return columns

    def _rows(self, columns: Lookup[str, Column]) -> Iterator[tuple[Place, dict[str, Scalar]]]:
        whole = self.table.whole(list(columns.values()))
        lengths = [c for key, c in columns.items() if key.partition("_")[0] in AXES]
        notation = Notation().learn(text for column in lengths for text in whole[column])
        for n, row in enumerate(whole.rows):
            for column in (column for column in lengths if is_in_doubt(whole[column][n])):
                fix = "enter the position, since a blank would mean no limit"
                raise refuse(self.table.place(row, column), f"the position is not known; {fix}")
            cells = {
                key: Scalar(self.table.place(row, column), _value(key, text, column, notation))
                for key, column in columns.items()
                if not means_nothing(text := whole[column][n])
            }
            first = next(iter(cells.values()), None)
            is_remark = len(cells) == 1 and first and re.match(r"[#*]|notes?\b", first.text, re.I)
            if first and not is_total(first.text) and not is_remark:
                for key in [key for key in cells if key.startswith("frame")]:
                    cells.setdefault(key.replace("frame", "x"), cells.pop(key))
                yield self.table.place(row), cells


def _value(key: str, text: str, column: Column, notation: Notation) -> str:
    is_number = text[-1].isdigit() and text[0] in "+-−.,0123456789"
    if not is_number or key in ("name", "mirror", "at") or key.startswith("connects"):
        return text
    suffix = _UNIT_AT_END.search(column.header)
    unit = column.unit.strip("-") or (suffix[1] if suffix else "")
    if key.startswith("frame") or key_form(unit) in ("frame", "frames", "fr"):
        return f"#{text}"
    if key == "permeability" and not unit and re.fullmatch(r"[1-9]\d|100", text):
        unit = "%"
    return text if _LIST.search(text) else f"{notation.number(text)} {unit}".strip()


def _mapping(place: Place, cells: Lookup[str, Node]) -> Mapping:
    return Mapping(place, tuple((Scalar(n.place, key), n) for key, n in cells.items()))


def _split_cell(cell: Scalar, separator: re.Pattern[str] = _LIST) -> Sequence:
    parts = separator.split(cell.text.strip("[]()"))
    return Sequence(cell.place, tuple(Scalar(cell.place, part.strip()) for part in parts))


def _rooms(rows: list[tuple[Place, dict[str, Scalar]]]) -> Iterator[Node]:
    """Rows with the same name, or with no name under a named one, are the parts of one room."""
    rooms: dict[str, tuple[Place, dict[str, Node], list[Node]]] = {}
    name = ""
    for place, cells in rows:
        name = cells["name"].text if "name" in cells else name
        if not name:
            raise refuse(place, "this room has no name; give it one in a column `name`")
        _, own, parts = rooms.setdefault(name, (place, {}, []))
        ranges: dict[str, Node] = {}
        for axis in AXES:
            ends = [cells.pop(f"{axis}_{end}", Scalar(place, "")) for end in ("low", "high")]
            if axis in cells:
                ranges[axis] = _split_cell(cells.pop(axis))
            elif any(end.text for end in ends):
                ranges[axis] = Sequence(next(end.place for end in ends if end.text), tuple(ends))
        parts += [_mapping(place, ranges)] * bool(ranges)
        for key, cell in cells.items():
            earlier = own.setdefault(key, cell)
            if isinstance(earlier, Scalar) and key_form(earlier.text) != key_form(cell.text):
                cause = (
                    f"this row is a part of {quoted(name)}, whose {key} is {quoted(earlier.text)}"
                )
                raise refuse(cell.place, f"{cause}; make them agree, or give the row its own name")
    for place, own, parts in rooms.values():
        yield _mapping(place, own | ({"parts": Sequence(place, tuple(parts))} if parts else {}))


def _opening(place: Place, cells: dict[str, Scalar]) -> Node:
    own: dict[str, Node] = {key: cells[key] for key in ("name", "kind", "mirror") if key in cells}
    point = tuple(cells[axis] for axis in AXES if axis in cells)
    own["at"] = _split_cell(cells["at"]) if "at" in cells and not point else Sequence(place, point)
    rooms = tuple(cells[key] for key in ("connects_1", "connects_2") if key in cells)
    named = _split_cell(cells["connects"], re.compile(";")).items if "connects" in cells else ()
    return _mapping(place, own | {"connects": Sequence(place, (*named, *rooms))})
