"""The cells of a worksheet as XML. A text is always stored as text, and so never as a formula.

xlsxwriter takes several calls for each cell. Here a text that recurs in a column is spelt once.
"""

import datetime
import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from pathlib import Path

import numpy as np

from keelrule.tables.cells import Exact, cell_text
from keelrule.tables.coded import Cells, Coded, cell_list
from keelrule.tables.grid import column_letters
from keelrule.tables.notation import SERIAL_EPOCH

_MAX_TEXT = 32_767  # Excel's own, in UTF-16 units
_ROW = "\0"  # stands for the number of the row; no text holds it once it is escaped
_MARKUP = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
_NEEDS_ESCAPE = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")


class SheetRows:
    """One sheet's rows, gathered in a file. A style is a number that the workbook gave out."""

    def __init__(self, file: Path, date_style: int) -> None:
        self.file, self._date_style = file, date_style
        self.count = self._width = 0
        file.touch()

    @property
    def extent(self) -> str:
        return f"A1:{column_letters(max(self._width, 1) - 1)}{max(self.count, 1)}"

    def add_row(self, cells: Sequence[object], style: int) -> None:
        self._write([[self._cell(n, style, cell) for n, cell in enumerate(cells)]])
        self._width = max(self._width, len(cells))

    def add_columns(self, columns: Sequence[Cells], styles: Sequence[int]) -> None:
        spelt = [self._column(n, styles[n], cells) for n, cells in enumerate(columns)]
        self._write(zip(*spelt, strict=True))

    def _write(self, rows: Iterable[Sequence[str]]) -> None:
        with self.file.open("ab") as stream:
            for cells in rows:
                self.count += 1
                row = f'<row r="{_ROW}">{"".join(cells)}</row>'.encode(errors="replace")
                stream.write(row.replace(_ROW.encode(), b"%d" % self.count))

    def _column(self, place: int, style: int, cells: Cells) -> Sequence[str]:
        spell = partial(self._cell, place, style)
        if isinstance(cells, Coded):
            distinct, (used, codes) = cells.cells, np.unique(cells.codes, return_inverse=True)
            return cell_list(Coded([spell(distinct[code]) for code in used.tolist()], codes))
        if isinstance(cells, np.ndarray) and cells.dtype.kind in "iu":
            used, codes = np.unique(cells, return_inverse=True)
            return cell_list(Coded(list(map(spell, used.tolist())), codes))
        return list(map(spell, cell_list(cells)))

    def _cell(self, place: int, style: int, cell: object) -> str:
        text = cell if isinstance(cell, str) else cell_text(cell)
        if not text:
            return ""
        if isinstance(text, Exact) and math.isfinite(number := float(text)):
            return f"{_opening(place, style)}><v>{number:.16G}</v></c>"
        if type(cell) is datetime.date and cell.year > 1900:
            return f"{_opening(place, self._date_style)}><v>{(cell - SERIAL_EPOCH).days}</v></c>"
        return f'{_opening(place, style)} t="inlineStr"><is>{_text(text)}</is></c>'


@lru_cache(maxsize=1024)
def _opening(place: int, style: int) -> str:
    return f'<c r="{column_letters(place)}{_ROW}" s="{style}"'


def _text(text: str) -> str:
    if len(text) > _MAX_TEXT // 2:
        text = text.encode("utf-16-le", "replace")[: 2 * _MAX_TEXT].decode("utf-16-le", "ignore")
    text = _NEEDS_ESCAPE.sub(lambda m: _MARKUP.get(m[0]) or f"_x{ord(m[0]):04X}_", text)
    return f"<t>{text}</t>" if text == text.strip() else f'<t xml:space="preserve">{text}</t>'
