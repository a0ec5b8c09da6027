"""Writes sheets as CSV or XLSX. A text that starts with = + - or @ never becomes a formula.

CSV guards such a text with an apostrophe, which the reader takes off again. Pass negative numbers
as numbers, or they are guarded too. CSV holds one sheet, so it takes the first and no others.
"""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any, BinaryIO, Literal, TextIO

import numpy as np
from numpy.typing import NDArray

from keelrule.tables.cells import Exact, cell_text, guarded
from keelrule.tables.coded import ByColumn, Cells, Coded, cell_list
from keelrule.tables.writing.layout import Sheet
from keelrule.tables.writing.xlsx_writer import write_workbook
from keelrule.values.errors import Place, located, refuse
from keelrule.values.files import written_whole

Format = Literal["csv", "tsv", "xlsx"]
_FORMATS: dict[str, Format] = {".csv": "csv", ".tsv": "tsv", ".xlsx": "xlsx"}
_CONTROLS = (
    r"\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f"  # they could drive a terminal that shows the file
)
_SMALL = 1000
_NUMERALS = np.array(list(map(str, range(_SMALL))), dtype=object)


def write_table(
    path: Path, *sheets: Sheet, inputs: Iterable[Path] = (), format: Format | None = None
) -> None:
    """Whole or not at all, and never over one of `inputs`. The suffix chooses the format."""
    format = format or _FORMATS.get(path.suffix.lower())
    if format is None:
        raise refuse(str(path), "the format is not known; end the name with .csv or .xlsx")
    with (
        written_whole(path, inputs) as partial,
        partial.open("wb") as stream,
        located(Place(str(path))),
    ):
        _write(stream, format, sheets)


def table_bytes(format: Format, *sheets: Sheet) -> bytes:
    stream = io.BytesIO()
    with located(Place(sheets[0].name)):
        _write(stream, format, sheets)
    return stream.getvalue()


def write_xlsx(stream: BinaryIO, *sheets: Sheet) -> None:
    with located(Place(sheets[0].name)):
        write_workbook(stream, sheets)


def write_csv(stream: TextIO, sheet: Sheet, separator: str = ",") -> None:
    """To an open text stream, such as standard output, and so without a byte-order mark."""
    writer = csv.writer(stream, delimiter=separator, lineterminator="\n")
    header = [guarded(heading.title) for heading in sheet.columns]
    if isinstance(sheet.rows, ByColumn) and len(header) > 1:
        fields, stretches = _Fields(separator), iter(sheet.rows.stretches)
        first = list(islice(stretches, 1))  # so that input which is refused leaves no header
        writer.writerow(header)
        for columns in chain(first, stretches):
            rows = zip(*(fields.of(n, cells) for n, cells in enumerate(columns)), strict=True)
            stream.write("\n".join([*map(separator.join, rows), ""]))
        return
    writer.writerow(header)
    # Most cells need nothing done, and a call for each would double the time.
    writer.writerows(
        [
            cell
            if type(cell) is int or (type(cell) is str and cell[:1] >= "A" and cell.isprintable())
            else _csv_cell(cell)
            for cell in row
        ]
        for row in sheet.rows
    )


class _Fields:
    """Whole columns as they stand in a CSV file, several times quicker than cell by cell."""

    def __init__(self, separator: str) -> None:
        self._needs_quotes = re.compile(f'["\n{separator}]').search
        self._needs_care = re.compile(f"""["\n\r{separator}{_CONTROLS}=+@-]""").search
        self._last: dict[int, tuple[object, NDArray[np.object_]]] = {}

    def of(self, place: int, cells: Cells) -> Sequence[str]:
        if isinstance(cells, Coded):
            if place not in self._last or self._last[place][0] is not cells.cells:
                self._last[place] = cells.cells, np.array(self._texts(cells.cells), dtype=object)
            return cell_list(self._last[place][1].take(cells.codes))
        if isinstance(cells, np.ndarray) and cells.dtype.kind == "u" and cells.max() < _SMALL:
            return cell_list(_NUMERALS.take(cells))
        return self._texts(cell_list(cells))

    def _texts(self, cells: Sequence[Any]) -> Sequence[str]:
        kinds = set(map(type, cells))
        if kinds == {int}:
            return list(map(str, cells))
        if not kinds <= {str, Exact}:
            return list(map(self._field, cells))
        needs_care = self._needs_care
        if not needs_care("".join(cells)):
            return cells
        return [self._field(cell) if needs_care(cell) else cell for cell in cells]

    def _field(self, cell: object) -> str:
        text = str(_csv_cell(cell))
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text


def _csv_cell(cell: object) -> object:
    if isinstance(cell, str):
        lines = cell.replace("\r\n", "\n").replace("\r", "\n")
        return cell and guarded(re.sub(f"[{_CONTROLS}]", " ", lines))
    text = cell_text(cell)
    return text if isinstance(text, Exact) else guarded(text)


def _write(stream: BinaryIO, format: Format, sheets: tuple[Sheet, ...]) -> None:
    if format == "xlsx":
        write_workbook(stream, sheets)
        return
    stream.write(codecs.BOM_UTF8)  # without it, Excel reads UTF-8 in the local code page
    text = io.TextIOWrapper(stream, "utf-8", errors="replace", newline="")
    try:
        write_csv(text, sheets[0], "\t" if format == "tsv" else ",")
    finally:
        text.detach()
