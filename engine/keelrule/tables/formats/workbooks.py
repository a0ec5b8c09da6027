"""XLSX, XLS and ODS, as a spreadsheet shows them. A formula gives the value saved with it."""

from collections.abc import Iterator
from functools import partial

from attrs import evolve
lazy import python_calamine as calamine
lazy from python_calamine import CalamineSheet

from keelrule.tables import limits
from keelrule.tables.cells import cell_text
from keelrule.tables.formats.workbook_details import DAMAGED, Details, details_of, hold_to_cells
from keelrule.tables.grid import Block, Grid, Row, in_blocks
from keelrule.tables.sources import File
from keelrule.values.errors import refuse

ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def workbook_grids(file: File) -> list[Grid]:
    file.hold_to(limits.MAX_LOADED_BYTES, "save it as CSV")
    details, is_1904 = details_of(file, is_zip=file.start().startswith(ZIP))
    grids, cells = [], 0
    try:
        with file.opened() as stream, calamine.CalamineWorkbook.from_filelike(stream) as workbook:
            for about in workbook.sheets_metadata:
                if about.typ != calamine.SheetTypeEnum.WorkSheet:
                    continue
                sheet = workbook.get_sheet_by_name(about.name, load_merged_cells=False)
                cells += sheet.height * sheet.width
                hold_to_cells(file, cells)
                hidden = about.visible != calamine.SheetVisibleEnum.Visible
                blocks = partial(_blocks, sheet, details[about.name])
                grid = Grid(file.name, blocks, "sheet", about.name, counts_from_1904=is_1904)
                grids.append(evolve(grid, last_resort=hidden, about_rows=sheet.height))
    except calamine.PasswordError:
        raise refuse(file.name, "the workbook has a password; save a copy without one") from None
    except BaseException as error:
        # Rust's panic over a damaged file is no Exception, and has no class that can be imported.
        if isinstance(error, calamine.CalamineError) or type(error).__name__ == "PanicException":
            raise refuse(file.name, DAMAGED) from None
        raise
    return grids


def _blocks(sheet: CalamineSheet, details: Details) -> Iterator[Block]:
    if sheet.start is None:
        return iter(())
    margin = [""] * sheet.start[1]  # calamine leaves out empty columns on the left, but no rows
    rows = (margin + list(map(cell_text, values)) for values in sheet.iter_rows())
    return in_blocks(_as_shown(rows, details), len(margin) + sheet.width)


def _as_shown(rows: Iterator[list[str]], details: Details) -> Iterator[Row]:
    merged: dict[int, tuple[int, str]] = {}  # by column: the last row of a merged cell, its text
    for row, cells in enumerate(rows):
        for column, shown in details.shown.get(row, {}).items():
            cells += [""] * (column + 1 - len(cells))
            text = cells[column]
            cells[column] = shown if isinstance(shown, str) else _cut_date(text, shown)
        for first, last, bottom in details.merged.get(row, ()):
            # A title, or the heading of a group of rows, is not a value of each column under it.
            last = min(last, len(cells) - 1) if sum(map(bool, cells)) > 2 else first
            if first < len(cells):
                merged |= dict.fromkeys(range(first, last + 1), (bottom, cells[first]))
        for column, (bottom, text) in merged.items():
            if row <= bottom and column < len(cells):
                cells[column] = text
        yield row + 1, cells


def _cut_date(text: str, length: int) -> str:
    """A year that was typed into a date cell, and so falls in 1905, is kept whole."""
    return text[:length] if text[4:5] == "-" and text[:4] > "1909" else text
