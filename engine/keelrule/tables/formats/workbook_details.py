"""What calamine does not report: errors, merged cells, dates shown with no day, and the epoch.

It also makes room for every cell up to the last, so the extent of a sheet is checked here first.
"""

import html
import io
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import product

from attrs import define, field
lazy import xlrd

from keelrule.tables import limits
from keelrule.tables.grid import column_number
from keelrule.tables.sources import File
from keelrule.values.errors import oversize, refuse

DAMAGED = "this is not a workbook that can be read; open it and save it again as XLSX or CSV"
_NOT_CALCULATED = "#NO SAVED VALUE"
_YEAR, _MONTH = 4, 7
_CELL = rb"([A-Z]{1,3})(\d{1,10})"
_FILLED_CELL = re.compile(rb"""r=["']%s["'][^<>/]*>""" % _CELL)
_ERROR = re.compile(
    rb'<c r="%s"[^<>]* t="e"[^<>/]*>(?:<f[^<>]*/>|<f[^<>]*>[^<]*</f>)?<v>(#[^<]{1,20})<' % _CELL
)
_NO_VALUE = re.compile(
    rb'<c r="%s"([^<>/]*)>(?:<f[^<>]*/>|<f[^<>]*>[^<]*</f>)(<v ?/>|<v></v>)?</c>' % _CELL
)
_STYLED = re.compile(rb'<c r="%s"[^<>]* s="(\d{1,9})"' % _CELL)
_MERGED = re.compile(rb'<mergeCell ref="%s:%s"' % (_CELL, _CELL))
_ODS_TAG = re.compile(
    rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>"
    rb"(?:\s*<text:p>([^<]*))?"
)


@define
class Details:
    """Of one sheet, by row. Rows and columns count from 0."""

    shown: dict[int, dict[int, str | int]] = field(factory=lambda: defaultdict(dict))
    """By column: an error's code, or how many characters of an ISO date the cell shows."""
    merged: dict[int, list[tuple[int, int, int]]] = field(factory=lambda: defaultdict(list))
    """The first column, the last column and the last row."""


def details_of(file: File, *, is_zip: bool) -> tuple[dict[str, Details], bool]:
    """By sheet, and whether the workbook counts days from 1904."""
    sheets: dict[str, Details] = defaultdict(Details)
    if not is_zip:
        return sheets, _read_xls(file, sheets)
    try:
        with file.opened() as stream, zipfile.ZipFile(stream) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
                limit = f"{limits.MAX_UNPACKED_BYTES // limits.MB} MB"
                raise oversize(file.name, f"unpacked, it is over the limit of {limit}; save as CSV")
            for name in archive.namelist():
                xml = _pieces(archive, name)
                for cells in _read_ods(xml, sheets) if name == "content.xml" else _extent(xml):
                    hold_to_cells(file, cells)
            with suppress(KeyError):
                return sheets, _read_xlsx(archive, sheets)
    except zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError:
        raise refuse(file.name, DAMAGED) from None
    return sheets, False


def hold_to_cells(file: File, cells: int) -> None:
    if cells > limits.MAX_CELLS:
        fix = "delete stray cells far from the table, or save it as CSV"
        raise oversize(file.name, f"the workbook spans more than {limits.MAX_CELLS:,} cells; {fix}")


def _pieces(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """Each ends with a row if it can, so that no cell is cut in two."""
    rest = b""
    with archive.open(name) as xml:
        while block := xml.read(limits.MB):
            block = rest[-limits.MB :] + block
            piece, end, rest = block.rpartition(b"row>" if b"row>" in block else b">")
            yield piece + end
    yield rest


def _extent(xml: Iterator[bytes]) -> Iterator[int]:
    height = width = 0
    for piece in xml:
        if found := _FILLED_CELL.findall(piece):
            height = max(height, *map(int, {row for _, row in found}))
            width = max(width, *map(column_number, {letters for letters, _ in found}))
            yield height * width


def _shown_of_date(format: str) -> int:
    """0 if the number format shows a day, or no date."""
    letters = set(re.sub(r'"[^"]*"|\[[^]]*]|\\.', "", format.lower()))
    return 0 if "d" in letters or "y" not in letters else _MONTH if "m" in letters else _YEAR


def _tags(name: str, xml: bytes) -> Iterator[dict[str, str]]:
    for attributes in re.findall(f"<{name} ([^<>]*)>", xml.decode(errors="replace")):
        yield {k: html.unescape(v) for k, v in re.findall(r'([\w:-]+)="([^"]*)"', attributes)}


def _read_xlsx(archive: zipfile.ZipFile, sheets: dict[str, Details]) -> bool:
    book, links = archive.read("xl/workbook.xml"), archive.read("xl/_rels/workbook.xml.rels")
    targets = {
        tag["Id"]: tag["Target"].removeprefix("/xl/") for tag in _tags("Relationship", links)
    }
    styles = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
    formats = {"17": "mmm-yy"} | {t["numFmtId"]: t["formatCode"] for t in _tags("numFmt", styles)}
    used = _tags("xf", styles.partition(b"<cellXfs")[2])
    lengths = (_shown_of_date(formats.get(style.get("numFmtId", ""), "")) for style in used)
    short = {number: length for number, length in enumerate(lengths) if length}
    for sheet in _tags("sheet", book):
        details = sheets[sheet["name"]]
        for xml in _pieces(archive, f"xl/{targets[sheet['r:id']]}"):
            styled = _STYLED.findall(xml) if short else []
            found: list[tuple[bytes, bytes, str | int]] = []
            found += [(c, r, short[int(s)]) for c, r, s in styled if int(s) in short]
            for c, r, tag, empty in _NO_VALUE.findall(xml) if b"<f" in xml else ():
                found += [] if empty and b't="str"' in tag else [(c, r, _NOT_CALCULATED)]
            for c, r, code in _ERROR.findall(xml) if b' t="e"' in xml else ():
                found.append((c, r, code.decode(errors="replace")))
            for letters, row, shown in found:
                details.shown[int(row) - 1][column_number(letters) - 1] = shown
            for left, top, right, bottom in _MERGED.findall(xml):
                span = column_number(left) - 1, column_number(right) - 1, int(bottom) - 1
                details.merged[int(top) - 1].append(span)
    return any(tag.get("date1904") in ("1", "true") for tag in _tags("workbookPr", book))


def _read_ods(xml: Iterator[bytes], sheets: dict[str, Details]) -> Iterator[int]:
    """Yields the number of cells so far."""

    def count(name: bytes, tag: bytes) -> int:
        found = name in tag and re.search(name + rb"""=["'](\d{1,12})""", tag)
        return int(found[1]) if found else 1

    earlier = height = width = top = row = column = 0
    details = Details()
    for kind, tag, text in (found for piece in xml for found in _ODS_TAG.findall(piece)):
        if kind == b"table":
            earlier, height, width, row = earlier + height * width, 0, 0, 0
            details = sheets[next(_tags("t", b"<t %s>" % tag)).get("table:name", "")]
        elif kind == b"table-row":
            top, row, column = row, row + count(b"-repeated", tag), 0
        else:
            left, column = column, column + count(b"-repeated", tag)
            if b"value" not in tag and b"formula" not in tag:
                continue
            if row > height or column > width:
                height, width = row, max(width, column)
                yield earlier + height * width
            if shown := _shown_in_ods(tag, text.decode(errors="replace")):
                for r, c in product(range(top, row), range(left, column)):
                    details.shown[r][c] = shown
            if b"-spanned" in tag:
                across, down = count(b"columns-spanned", tag), count(b"rows-spanned", tag)
                details.merged[top].append((left, left + across - 1, top + down - 1))


def _shown_in_ods(tag: bytes, text: str) -> str | int:
    if b"formula" in tag and (b'"error"' in tag or text.startswith("#")):
        return text or _NOT_CALCULATED
    if b"formula" in tag and b"value" not in tag and not text:
        return _NOT_CALCULATED
    parts = len(re.findall(r"\d+|[^\W\d]+", text)) if b"date-value" in tag else 0
    return _MONTH if parts == 2 else _YEAR if parts == 1 and len(text) == _YEAR else 0


def _read_xls(file: File, sheets: dict[str, Details]) -> bool:
    with file.opened() as stream, suppress(Exception):  # calamine says why it cannot be read
        options = {"formatting_info": True, "ragged_rows": True, "logfile": io.StringIO()}
        book = xlrd.open_workbook(file_contents=stream.read(), **options)
        for sheet in book.sheets():
            details = sheets[sheet.name]
            for top, bottom, left, right in sheet.merged_cells:
                details.merged[top].append((left, right - 1, bottom - 1))
            for row, cells in enumerate(sheet.get_rows()):
                for column, cell in enumerate(cells):
                    if cell.ctype == xlrd.XL_CELL_ERROR:
                        details.shown[row][column] = xlrd.error_text_from_code[cell.value]
                    elif cell.ctype == xlrd.XL_CELL_DATE:
                        format = book.format_map[book.xf_list[cell.xf_index].format_key]
                        if length := _shown_of_date(format.format_str):
                            details.shown[row][column] = length
        return bool(book.datemode)
    return False
