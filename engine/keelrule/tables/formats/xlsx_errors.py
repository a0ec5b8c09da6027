"""The cells of an XLSX file that hold `#REF!` and the like, which calamine reads as blank."""

import html
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress

from keelrule.tables.grid import column_number
from keelrule.tables.sources import File

ErrorCells = dict[int, list[tuple[int, str]]]
"""By row number: each column, counted from 0, with its error's code."""

_ERROR = re.compile(
    rb'<c r="([A-Z]{1,3})(\d{1,10})"[^<>]* t="e"[^<>/]*>'
    rb"(?:<f[^<>]*/>|<f[^<>]*>[^<]*</f>)?<v>(#[^<]{1,20})</v>"
)


def error_cells(file: File) -> dict[str, ErrorCells]:
    """By sheet. The workbook's size has been checked."""
    found: dict[str, ErrorCells] = {}
    with suppress(KeyError), file.opened() as stream, zipfile.ZipFile(stream) as archive:
        links = _tags("Relationship", archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link["Id"]: link["Target"].removeprefix("/xl/") for link in links}
        for sheet in _tags("sheet", archive.read("xl/workbook.xml")):
            cells = found.setdefault(sheet["name"], {})
            for letters, row, code in _ERROR.findall(archive.read(f"xl/{targets[sheet['r:id']]}")):
                error = column_number(letters) - 1, code.decode(errors="replace")
                cells.setdefault(int(row), []).append(error)
    return found


def _tags(name: str, xml: bytes) -> Iterator[dict[str, str]]:
    for attributes in re.findall(f"<{name} ([^<>]*)>", xml.decode(errors="replace")):
        pairs = re.findall(r'([\w:]+)="([^"]*)"', attributes)
        yield {key: html.unescape(value) for key, value in pairs}
