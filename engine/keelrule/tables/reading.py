"""Finds the table in a source: its format by content, its sheet and header row by known headers.

A source is a path (`str` or `Path`), an `Upload`, or Python's values as `records` describes them.
"""

import os
import re
from collections.abc import Callable
from functools import cache
from itertools import islice, zip_longest
from pathlib import Path

from attrs import evolve

from keelrule.tables import limits
from keelrule.tables.formats.delimited import delimited_grids
from keelrule.tables.formats.json_tables import is_json, json_grids
from keelrule.tables.formats.workbooks import COMPOUND_FILE, ZIP, workbook_grids
from keelrule.tables.grid import Grid, Row
from keelrule.tables.records import python_grids
from keelrule.tables.sources import File, Upload
from keelrule.tables.table import Column, Table
from keelrule.values.documents import key_form
from keelrule.values.errors import InputError, quoted, refuse, suggestion
from keelrule.values.files import stated_encoding
from keelrule.values.labels import split_unit

TextTest = Callable[[str], object]
"""Says yes or no by the truth of what it returns, so a dictionary's `get` will do."""

_FOREIGN = {b"%PDF": "a PDF document", b"\x1f\x8b": "a compressed file", b"PAR1": "a Parquet file"}
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|head|meta)", re.I)
_IN_BRACKETS = re.compile(r"\((.{0,20})\)|\[(.{0,20})\]")
_LONGEST_HEADER = 200
_MOST_FULL_TITLES = 3
_HEADERS_ABOVE = "put the headers in a row above the values"
_SAMPLE = 2**15


def read_table(
    source: object,
    is_header: TextTest,
    *,
    sheet: str | None = None,
    is_unit: TextTest | None = None,
    fix: str = _HEADERS_ABOVE,
    name: str = "records",
    encoding: str | None = None,
) -> Table:
    """The table whose header row has the most cells that `is_header` knows; the first, if tied.

    `is_header` gets each cell whole, unit and all. A row of units under the header joins it, if
    they are in brackets or `is_unit` knows them all. `fix` ends the message when no header is
    known, so name those that would work. `name` stands for Python's values in messages.
    """
    found = _tables(_grids(source, sheet, name, encoding), is_header, is_unit, fix)
    most, best = max(found, key=lambda pair: pair[0])
    read = (best.grid.sheet, *best.grid.groups)
    others = {table.grid.sheet: n for n, table in found if table.grid.sheet not in read}
    tied = tuple(sheet for sheet, score in others.items() if score == most)
    lesser = tuple(sheet for sheet, score in others.items() if sheet and 1 < score < most)
    return evolve(best, other_sheets=tied, lesser_sheets=lesser)


def read_tables(
    source: object,
    is_header: TextTest,
    *,
    is_unit: TextTest | None = None,
    fix: str = _HEADERS_ABOVE,
) -> list[Table]:
    """As `read_table`, but one for each sheet or JSON key that has any known header."""
    grids = [grid for grid in _grids(source) if not grid.groups]
    return [table for _, table in _tables(grids, is_header, is_unit, fix)]


def read_grids(source: object, *, sheet: str | None = None) -> list[Grid]:
    """The cells as they lie: a grid for each visible sheet that is not empty. Never none."""
    grids = [grid for grid in _grids(source, sheet) if not grid.groups]
    return grids[:1] if grids[0].is_text else [g for g in grids if not g.last_resort] or grids


def _grids(
    source: object, sheet: str | None = None, name: str = "records", encoding: str | None = None
) -> list[Grid]:
    """Every way to read the source that gives any cells."""
    if isinstance(source, str | os.PathLike | Upload):
        file = File.of(source if isinstance(source, Upload) else Path(source))
        name, grids = file.name, _file_grids(file, encoding)
    else:
        grids = python_grids(source, name)
    if sheet is not None:
        names = [grid.sheet for grid in grids if grid.sheet]
        grids = [grid for grid in grids if grid.sheet == sheet] or [
            grid for grid in grids if grid.sheet and key_form(grid.sheet) == key_form(sheet)
        ]
        if not grids:
            hint = suggestion(sheet, names, f"it has {', '.join(names) or 'no sheets'}")
            raise refuse(name, f"there is no sheet {quoted(sheet)}{hint}")
    grids = [grid for grid in grids if next(grid.rows(), None)]
    if not grids:
        raise refuse(name, "there is no table in it; give a row of headers and the rows below")
    return grids


def _file_grids(file: File, stated: str | None) -> list[Grid]:
    start = file.start()
    if start.startswith((ZIP, COMPOUND_FILE)):
        return workbook_grids(file)
    for mark, kind in _FOREIGN.items():
        if start.startswith(mark):
            raise refuse(file.name, f"this is {kind}; give the table as CSV, XLSX or JSON")
    file.hold_to(limits.MAX_STREAMED_BYTES, "split it")
    encoding = stated_encoding(stated) if stated else file.encoding()
    sample = file.text(encoding, _SAMPLE)
    if _MARKUP.match(sample):
        raise refuse(file.name, "this is HTML or XML; open it in a spreadsheet and save it as XLSX")
    reader = json_grids if is_json(file.name, sample) else delimited_grids
    guessed = "" if stated or encoding.startswith("utf") else encoding
    return [evolve(grid, guessed_encoding=guessed) for grid in reader(file, encoding, sample)]


def _tables(
    grids: list[Grid], is_header: TextTest, is_unit: TextTest | None, fix: str
) -> list[tuple[int, Table]]:
    """The best reading of each sheet, with the number of its headers that are known."""
    known = cache(lambda text: 0 < len(text) <= _LONGEST_HEADER and bool(is_header(text)))
    best: dict[str, tuple[int, Table]] = {}
    is_delimited = False
    for last_resort in (False, True):
        tried = (grid for grid in grids if grid.last_resort == last_resort)
        for grid in sorted(tried, key=lambda grid: grid.kind == "aligned"):
            rows = list(islice(grid.rows(), 1 if grid.keys else limits.HEADER_ROWS))
            scores = [sum(map(known, set(cells))) for _, cells in rows]
            most = max(scores)
            # Single words of a longer header are often headers too: `Name of ship,Type of ship`.
            if grid.kind == "aligned" and (most < 2 or is_delimited):
                continue
            is_delimited |= grid.kind == "delimited" and most > 1
            if most > (best[grid.sheet][0] if grid.sheet in best else 0):
                # Of equals, a title such as `Name: Aurora` is the narrower.
                tied = (n for n, score in enumerate(scores) if score == most)
                at = max(tied, key=lambda n: sum(map(_has_letters, rows[n][1])))
                if most == 1 and _is_among_values(rows, at):
                    at = 0
                for upper in () if grid.kind == "aligned" else range(max(at - 1, 0), at + 1):
                    both = _stacked(rows[upper : upper + 2])
                    if (score := sum(map(known, set(both)))) > most:
                        rows[upper : upper + 2] = [(rows[upper + 1][0], both)]
                        most, at = score, upper
                        break
                best[grid.sheet] = most, _table(grid, rows, at, is_unit)
        if best:
            return list(best.values())
    raise _no_header(grids[0], fix)


def _is_among_values(rows: list[Row], at: int) -> bool:
    """`Passenger ship`, far down a column of types, is not the header of a number of passengers."""
    filled = {sum(map(bool, cells)) for _, cells in rows[: at + 1]}
    return at > _MOST_FULL_TITLES and len(filled) == 1 and min(filled) > 1


def _stacked(rows: list[Row]) -> list[str]:
    """Headers in two rows, such as `Tonnage` over `Gross` and `Net`. None if one is a number."""
    if len(rows) < 2 or any(cell[:1].isdigit() for _, cells in rows for cell in cells):
        return []
    headers, group = [], ""
    for upper, lower in zip_longest(rows[0][1], rows[1][1], fillvalue=""):
        group = upper if upper or not lower else group
        headers.append(lower if group == lower else f"{group} {lower}".strip())
    return headers


def _has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def _table(grid: Grid, rows: list[Row], at: int, is_unit: TextTest | None) -> Table:
    last, headers = rows[at]
    units: dict[int, str] = {}
    under = rows[at + 1][1] if at + 1 < len(rows) else []
    under = ["" if cell in headers[n : n + 1] else cell for n, cell in enumerate(under)]  # merged
    if (units := _units(under, is_unit)) or set(under) - {""} in ({"-"}, {"[-]"}):
        last = rows[at + 1][0]
    columns = []
    for index, written in enumerate(headers):
        if header := " ".join(written.split()):
            name, unit = (header, units[index]) if units.get(index) else split_unit(header)
            columns.append(Column(index, header, name, unit))
    above = (*((0, list(pair)) for pair in grid.beside), *rows[:at])
    return Table(grid, tuple(columns), rows[at], last, above)


def _units(cells: list[str], is_unit: TextTest | None) -> dict[int, str]:
    units = {}
    for index, cell in enumerate(cells):
        match = _IN_BRACKETS.fullmatch(cell)
        unit = (match[1] or match[2] or "").strip() if match else cell
        if unit.strip("-–"):
            if not (is_unit(unit) if is_unit else match and not unit[0].isdigit()):
                return {}
            units[index] = unit
    return units


def _no_header(grid: Grid, fix: str) -> InputError:
    rows = islice(grid.rows(), 1 if grid.keys else 10)
    number, cells = max(rows, key=lambda row: sum(map(bool, row[1])))
    seen = [quoted(cell) for cell in cells if cell]
    listed = ", ".join(seen[:8]) + (" and more" if len(seen) > 8 else "")
    return refuse(grid.place(number), f"no known header among {listed}; {fix}")
