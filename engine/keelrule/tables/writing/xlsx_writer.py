"""Lays sheets out in a workbook: xlsxwriter shapes it empty, and our rows are packed into that."""

import io
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator, Sequence
from itertools import chain, islice, zip_longest
from pathlib import Path
from typing import Any, BinaryIO

lazy import xlsxwriter

from keelrule.tables.cells import cell_text
from keelrule.tables.coded import ByColumn, Cells, cell_list
from keelrule.tables.grid import column_letters
from keelrule.tables.writing.layout import Colour, Heading, Sheet
from keelrule.tables.writing.xlsx_rows import SheetRows
from keelrule.values.errors import Unreadable

_MAX_ROWS, _MAX_COLUMNS, _MAX_NAME, _MAX_INLINE_LIST = 1_048_576, 16_384, 31, 255  # Excel's own
_A4 = 9
_FITTED_ROWS, _ROWS_AT_ONCE = 200, 2_000
_COMPRESSION = 3  # zlib's level: half the time of its default, for a file little larger
_COLOURS: dict[Colour, tuple[str, str]] = {
    "green": ("#C6EFCE", "#006100"),
    "red": ("#FFC7CE", "#9C0006"),
    "amber": ("#FFEB9C", "#7F4F00"),
    "blue": ("#DDEBF7", "#1F4E78"),
    "grey": ("#EDEDED", "#595959"),
}
_HEADER = {"bold": True, "bg_color": "#1F3864", "font_color": "#FFFFFF", "text_wrap": True}


def write_workbook(stream: BinaryIO, sheets: Sequence[Sheet]) -> None:
    empty = io.BytesIO()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        with xlsxwriter.Workbook(empty, {"in_memory": True}) as workbook:
            book = _Book(workbook, Path(scratch))
            pages = [book.new_page(sheet.name) for sheet in sheets]
            for page, sheet in zip(pages, sheets, strict=True):
                book.fill(page, sheet)
        stream.write(_packed(empty, list(book.rows.values())).getbuffer())


def _packed(empty: BinaryIO, sheets: Sequence[SheetRows]) -> io.BytesIO:
    rows_of = {f"xl/worksheets/sheet{n}.xml": rows for n, rows in enumerate(sheets, 1)}
    packed = io.BytesIO()  # so that a pipe need not seek
    with (
        zipfile.ZipFile(empty) as source,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=_COMPRESSION) as target,
    ):
        for name in source.namelist():
            content, rows = source.read(name), rows_of.get(name)
            if rows is None:
                target.writestr(name, content)
                continue
            head, tail = content.split(b"<sheetData/>")
            head = re.sub(rb'(?<=<dimension ref=")[^"]*', rows.extent.encode(), head)
            is_huge = rows.file.stat().st_size + len(content) > zipfile.ZIP64_LIMIT * 0.9
            with target.open(name, "w", force_zip64=is_huge) as part, rows.file.open("rb") as body:
                part.write(head + b"<sheetData>")
                shutil.copyfileobj(body, part)
                part.write(b"</sheetData>" + tail)
    return packed


class _Book:
    def __init__(self, workbook: Any, scratch: Path) -> None:
        self._workbook, self._scratch = workbook, scratch
        self._date = _number(workbook.add_format({"num_format": "yyyy-mm-dd", "valign": "top"}))
        self._lists: Any = None
        self.rows: dict[str, SheetRows] = {}
        """By the name of the page, in the workbook's order."""

    def new_page(self, wanted: str) -> Any:
        taken = {page.name.lower() for page in self._workbook.worksheets()}
        name = stem = re.sub(r"[\[\]:*?/\\]", "-", wanted)[:_MAX_NAME].strip("' ") or "Sheet"
        copy = 1
        while name.lower() in taken:
            copy += 1
            name = f"{stem[: _MAX_NAME - 5]} {copy}"
        self.rows[name] = SheetRows(self._scratch / f"{len(self.rows)}.xml", self._date)
        return self._workbook.add_worksheet(name)

    def fill(self, page: Any, sheet: Sheet) -> None:
        headings, top, rows = sheet.columns, len(sheet.above), self.rows[page.name]
        if len(headings) > _MAX_COLUMNS:
            raise Unreadable(f"a sheet holds {_MAX_COLUMNS:,} columns at most; write CSV instead")
        stretches = _stretches(sheet)
        first = list(islice(stretches, 1))
        styles = [self._style(heading) for heading in headings]
        for column, heading in enumerate(headings):
            width = heading.width or _fit(heading, first[0][column] if first else ())
            page.set_column(column, column, width, styles[column])
        bold = _number(self._workbook.add_format({"bold": True}))
        for number, row in enumerate(sheet.above):
            rows.add_row(row, 0 if number else bold)
        rows.add_row([h.title for h in headings], _number(self._workbook.add_format(_HEADER)))
        for columns in chain(first, stretches):
            if rows.count + len(columns[0]) > _MAX_ROWS:
                raise Unreadable(f"a sheet holds {_MAX_ROWS:,} rows at most; write CSV instead")
            rows.add_columns(columns, list(map(_number, styles)))
        last = rows.count - 1
        for column, heading in enumerate(headings):
            self._dress(page, (top + 1, column, max(last, top + 1), column), heading)
        if sheet.filters and headings:
            page.autofilter(top, 0, last, len(headings) - 1)
        page.freeze_panes(top + 1, sheet.frozen_columns)
        _set_up_printing(page, sheet)

    def _style(self, heading: Heading) -> Any:
        shape = {"text_wrap": heading.wrap, "num_format": heading.number_format or "General"}
        return self._workbook.add_format({"valign": "top", **shape})

    def _dress(self, page: Any, cells: tuple[int, int, int, int], heading: Heading) -> None:
        tests = [("==", '"' + t.replace('"', '""') + '"', c) for t, c in heading.colours.items()]
        if heading.colour_if_any:
            tests.append(("!=", "0", heading.colour_if_any))  # a blank cell equals 0
        for sign, value, colour in tests:
            fill, ink = _COLOURS[colour]
            style = self._workbook.add_format({"bg_color": fill, "font_color": ink})
            rule = {"type": "cell", "criteria": sign, "value": value, "format": style}
            page.conditional_format(*cells, rule)
        if heading.choices:
            page.data_validation(
                *cells, {"validate": "list", "source": self._list(heading.choices)}
            )

    def _list(self, choices: Sequence[str]) -> list[str] | str:
        """A long list, or one with commas, has to stand in cells: a row of a hidden sheet."""
        if len(",".join(choices)) <= _MAX_INLINE_LIST and not re.search('[,"]', "".join(choices)):
            return list(choices)
        if self._lists is None:
            self._lists = self.new_page("Choices")
            self._lists.hide()
        rows = self.rows[self._lists.name]
        rows.add_row(choices, 0)
        row, end = rows.count, column_letters(len(choices) - 1)
        return f"='{self._lists.name}'!$A${row}:${end}${row}"


def _number(style: Any) -> int:
    """What a cell calls the style by. xlsxwriter has no public way to ask."""
    return int(style._get_xf_index())


def _stretches(sheet: Sheet) -> Iterator[Sequence[Cells]]:
    if isinstance(sheet.rows, ByColumn):
        yield from sheet.rows.stretches
        return
    rows = iter(sheet.rows)
    while some := list(islice(rows, _ROWS_AT_ONCE)):
        columns = list(zip_longest(*some))
        yield columns + [(None,) * len(some)] * (len(sheet.headings) - len(columns))


def _fit(heading: Heading, cells: Cells) -> float:
    longest = max((len(cell_text(cell)) for cell in cell_list(cells[:_FITTED_ROWS])), default=0)
    return min(max(longest + 2, len(heading.title) + 4, 8), 60)


def _set_up_printing(page: Any, sheet: Sheet) -> None:
    if sheet.landscape:
        page.set_landscape()
    page.set_paper(_A4)
    page.fit_to_pages(1, 0)
    page.repeat_rows(len(sheet.above))
    page.hide_gridlines(0)
    page.set_footer("&L&A&RPage &P of &N")
