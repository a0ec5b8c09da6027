"""How a column writes its numbers and dates, as its own values show.

`1,500` alone has two readings, but not in a column that also holds `12,5`; nor has `04/11/1974`
beside `24/12/2015`. A column that gives no sign, or signs both ways, stays ambiguous, and then
`read_quantity` and `read_date` refuse the doubtful cells rather than guess.
"""

import datetime
import re
from collections.abc import Iterable
from typing import Literal, Self

from keelrule.tables.cells import Exact, with_one_reading
from keelrule.values.dates import DayOrder, read_date

DecimalMark = Literal[".", ","]

_TWO_READINGS = re.compile(r"([-+−]?\s*[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+]?\d)")
_NUMBER = re.compile(r"[-+−]?\s*([\d.,][\d.,'’\s]*?)(?:[eE][-+]?\d+)?\s*(?:[^\d\s.,/:-]\D*[23]?)?")
_SIGNS: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"[\d,'’\s]*\.\d+|\d{1,3}(?:,\d\d\d?)+,\d{3}"),
    ",": re.compile(r"[\d.'’\s]*,\d+|\d{1,3}(?:\.\d{3}){2,}"),
}
_YEAR_LAST = re.compile(r"(\d\d?)[-–/. ]+(\d\d?)[-–/. ]+\d{4}(?!\d)")
_SERIAL = re.compile(r"(\d{5})(?:[.,]\d+)?")
SERIAL_EPOCH = datetime.date(1899, 12, 30)
_DAYS_TO_1904 = 1462
_SERIALS = range(21_916, 73_051)  # 1960 to 2099; below, `19991` is more likely a mistyped year


class Notation:
    """`Notation().learn(cells)`, chunk after chunk; feed it several columns to pool them."""

    def __init__(self) -> None:
        self._marks: set[DecimalMark] = set()
        self._orders: set[DayOrder] = set()
        self.varies = False
        """Whether some cell with two readings ends in other digits than `000`."""

    def learn(self, cells: Iterable[str]) -> Self:
        for text in {cell for cell in cells if type(cell) is not Exact and not cell.isdigit()}:
            if date := _YEAR_LAST.match(text):
                first, second = int(date[1]), int(date[2])
                if min(first, second) <= 12 < max(first, second) <= 31:
                    self._orders.add("dmy" if first > 12 else "mdy")
            elif doubtful := _TWO_READINGS.match(text):
                self.varies |= doubtful[3] != "000"
            elif number := _NUMBER.fullmatch(text):
                self._marks.update(m for m, sign in _SIGNS.items() if sign.fullmatch(number[1]))
        return self

    @property
    def has_sign(self) -> bool:
        """Whether any cell shows its decimal mark, even if others show the other one."""
        return bool(self._marks)

    @property
    def decimal_mark(self) -> DecimalMark | None:
        return next(iter(self._marks)) if len(self._marks) == 1 else None

    @property
    def day_order(self) -> DayOrder | None:
        return next(iter(self._orders)) if len(self._orders) == 1 else None

    def number(self, text: str, mark: DecimalMark | None = None) -> str:
        """The cell for `read_quantity`: `1,500 t` becomes `1500 t` or `1.5000 t`."""
        match, mark = _TWO_READINGS.match(text), mark or self.decimal_mark
        if match is None or mark is None:
            return text
        whole = match[1].replace("−", "-").replace(" ", "")
        point = "." if match[2] == mark else ""
        return with_one_reading(f"{whole}{point}{match[3]}") + text[match.end() :]

    def date(self, text: str, order: DayOrder | None = None) -> tuple[int, int]:
        """`read_date` in the column's order unless another is given, serial dates included."""
        return read_date(from_serial_date(text), order or self.day_order)


def is_ambiguous(text: str) -> bool:
    """Whether the cell has two readings. With none such, no pass over the column is needed."""
    if date := _YEAR_LAST.match(text):
        return int(date[1]) != int(date[2]) and max(int(date[1]), int(date[2])) <= 12
    return _TWO_READINGS.match(text) is not None


def serial_of(day: datetime.date, *, from_1904: bool = False) -> int:
    return (day - SERIAL_EPOCH).days - _DAYS_TO_1904 * from_1904


def from_serial_date(text: str, *, from_1904: bool = False) -> str:
    """Excel's count of days, `44013`, as `2020-07-01`, from 1960 to 2099. Other text is kept."""
    match = _SERIAL.fullmatch(text)
    days = int(match[1]) + _DAYS_TO_1904 * from_1904 if match else 0
    return str(SERIAL_EPOCH + datetime.timedelta(days=days)) if days in _SERIALS else text
