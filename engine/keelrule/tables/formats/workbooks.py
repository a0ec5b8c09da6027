"""XLSX, XLS and ODS. A formula gives the value that was saved with it; an error gives its code.

XLS and ODS give a blank for an error, since calamine does.
"""

import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import partial
from typing import IO, TYPE_CHECKING

from attrs import evolve

from keelrule.tables import limits
from keelrule.tables.cells import cell_text
from keelrule.tables.formats.xlsx_errors import ErrorCells, error_cells
from keelrule.tables.grid import Block, Grid, Row, column_number, in_blocks
from keelrule.tables.sources import File
from keelrule.values.errors import refuse

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

_FILLED_CELL = re.compile(rb"""r=["']([A-Z]{1,3})(\d{1,10})["'][^<>/]*>""")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEATS = re.compile(rb"""-repeated=["'](\d{1,12})""")
_DAMAGED = "this is not a workbook that can be read; open it and save it again as XLSX or CSV"


def workbook_grids(file: File) -> list[Grid]:
    import python_calamine as calamine

    file.hold_to(limits.MAX_LOADED_BYTES, "save it as CSV")
    errors: dict[str, ErrorCells] = {}
    if file.start().startswith(ZIP) and _check_unpacked(file):
        errors = error_cells(file)
    grids, cells = [], 0
    try:
        with file.opened() as stream, calamine.CalamineWorkbook.from_filelike(stream) as workbook:
            for about in workbook.sheets_metadata:
                if about.typ != calamine.SheetTypeEnum.WorkSheet:
                    continue
                sheet = workbook.get_sheet_by_name(about.name)
                cells += sheet.height * sheet.width
                _check_cells(file, cells)
                hidden = about.visible != calamine.SheetVisibleEnum.Visible
                blocks = partial(_blocks, sheet, errors.get(about.name, {}))
                grid = Grid(file.name, blocks, "sheet", about.name)
                grids.append(evolve(grid, last_resort=hidden, about_rows=sheet.height))
    except calamine.PasswordError:
        raise refuse(file.name, "the workbook has a password; save a copy without one") from None
    except BaseException as error:
        # Rust's panic over a damaged file is no Exception, and has no class that can be imported.
        if isinstance(error, calamine.CalamineError) or type(error).__name__ == "PanicException":
            raise refuse(file.name, _DAMAGED) from None
        raise
    return grids


def _blocks(sheet: "CalamineSheet", errors: ErrorCells) -> Iterator[Block]:
    if sheet.start is None:
        return iter(())
    margin = [""] * sheet.start[1]  # calamine leaves out empty columns on the left, but no rows
    rows = (margin + list(map(cell_text, values)) for values in sheet.iter_rows())
    numbered = (_with_errors(n, cells, errors) for n, cells in enumerate(rows, 1))
    return in_blocks(numbered, len(margin) + sheet.width)


def _with_errors(number: int, cells: list[str], errors: ErrorCells) -> Row:
    for column, code in errors.get(number, ()):
        if column < len(cells):
            cells[column] = code
    return number, cells


def _check_unpacked(file: File) -> bool:
    """calamine makes room for every cell up to the last, so a small file can ask for gigabytes.

    Says whether any cell seems to hold an error.
    """
    has_errors = False

    def watched(xml: IO[bytes]) -> Iterator[bytes]:
        nonlocal has_errors
        for tags in _whole_tags(xml):
            has_errors = has_errors or b' t="e"' in tags
            yield tags

    try:
        with file.opened() as stream, zipfile.ZipFile(stream) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
                limit = f"{limits.MAX_UNPACKED_BYTES // limits.MB} MB"
                raise refuse(file.name, f"unpacked, it is over the limit of {limit}; save as CSV")
            for part in archive.infolist():
                with archive.open(part) as xml:
                    extent = _ods_extent if part.filename == "content.xml" else _xlsx_extent
                    for cells in extent(watched(xml)):
                        _check_cells(file, cells)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        raise refuse(file.name, _DAMAGED) from None
    return has_errors


def _whole_tags(xml: IO[bytes]) -> Iterator[bytes]:
    rest = b""
    while block := xml.read(limits.MB):
        tags, end, rest = (rest[-limits.MB :] + block).rpartition(b">")
        yield tags + end


def _xlsx_extent(xml: Iterator[bytes]) -> Iterator[int]:
    height = width = 0
    for tags in xml:
        if found := _FILLED_CELL.findall(tags):
            height = max(height, *map(int, {row for _, row in found}))
            width = max(width, *map(column_number, {letters for letters, _ in found}))
            yield height * width


def _ods_extent(xml: Iterator[bytes]) -> Iterator[int]:
    earlier = height = width = row = column = 0
    for tags in xml:
        for tag, attributes in _ODS_TAG.findall(tags):
            times = int(repeats[1]) if (repeats := _ODS_REPEATS.search(attributes)) else 1
            if tag == b"table":
                earlier, height, width, row = earlier + height * width, 0, 0, 0
            elif tag == b"table-row":
                row, column = row + times, 0
            else:
                column += times
                if b"value" in attributes:
                    height, width = row, max(width, column)
        yield earlier + height * width


def _check_cells(file: File, cells: int) -> None:
    if cells > limits.MAX_CELLS:
        mend = "delete stray cells far from the table, or save it as CSV"
        raise refuse(file.name, f"the workbook spans more than {limits.MAX_CELLS:,} cells; {mend}")
