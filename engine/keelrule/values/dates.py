"""Dates as people write them. A year or a month is a range of days, counted from 1970-01-01."""

import calendar
import datetime
import re
from typing import Literal

from keelrule.values.errors import Unreadable, quoted

DayOrder = Literal["dmy", "mdy"]
FIRST_YEAR, LAST_YEAR = 1800, 2199

_EPOCH = datetime.date(1970, 1, 1).toordinal()
_MONTH_NAMES = (
    "january janvier januar enero januari gennaio janeiro ocak январь января",
    "february février fevrier februar febrero februari febbraio fevereiro şubat февраль февраля",
    "march mars märz maerz marzo maart mrt mrz março marts mart марта",
    "april avril abril aprile nisan апрель апреля",
    "may mai mayo mei maggio maio maj mayıs май мая",
    "june juin juni junio giugno junho haziran июнь июня",
    "july juillet juli julio luglio julho temmuz июль июля",
    "august août aout agosto augustus augusti ağustos августа",
    "september septembre septiembre settembre setembro eylül сентябрь сентября",
    "october octobre oktober octubre ottobre outubro ekim октябрь октября",
    "november novembre noviembre novembro kasım ноябрь ноября",
    "december décembre decembre dezember diciembre dicembre dezembro desember aralık"
    " декабрь декабря",
)
_TIME_OF_DAY = re.compile(
    r"(?:t|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m)? ?(?:z|[-+][\d:]+)?$"
)
_FILLERS = {"st", "nd", "rd", "th", "er", "of", "de", "the", "г", *"年月日년월일"}
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")


class AmbiguousDate(Unreadable):
    """Day and month could be either way round."""


def day_number(date: datetime.date) -> int:
    return date.toordinal() - _EPOCH


def today() -> int:
    return day_number(datetime.date.today())


def calendar_date(day: float) -> datetime.date:
    return datetime.date.fromordinal(int(day // 1) + _EPOCH)


def read_date(text: str, order: DayOrder | None = None) -> tuple[int, int]:
    """The first and the last day that the text can mean."""
    written = _WEEKDAY.sub("", _TIME_OF_DAY.sub("", " ".join(text.casefold().split())))
    written = re.sub(r"^([12])[.,' ]?(\d{3})(?:[.,]0+)?$", r"\1\2", written)  # a year as a number
    written = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", written)
    written = re.sub(r"^(\d{4})\.[15]$", r"\1", written)  # `1998.10` as a number, or a mean
    parts = [p for p in re.findall(r"[0-9]+|[^\W\d_]+", written) if p not in _FILLERS]
    years = [part for part in parts if len(part) == 4 and part.isdecimal()]
    if re.search(r"[^\w\s.,/–-]", written) or len(years) != 1 or len(parts) > 3:
        raise _not_a_date(text)
    rest = [part for part in parts if part != years[0]]
    numbers = [int(part) for part in rest if part.isdecimal() and len(part) <= 2]
    months = [month for part in rest if (month := _month_named(part))]
    if len(numbers) + len(months) != len(rest) or len(months) > 1:
        raise _not_a_date(text)
    if len(numbers) == 2 and parts[0] != years[0]:
        numbers = _month_then_day(text, int(years[0]), numbers[0], numbers[1], order)
    return _days(text, int(years[0]), *months, *numbers)


def read_day(text: str) -> datetime.date:
    first, last = read_date(text)
    if first != last:
        raise Unreadable(f"{quoted(text)} is not one day; write it like `{calendar_date(last)}`")
    return calendar_date(first)


def show_days(first: float, last: float) -> str:
    start, end = calendar_date(first), calendar_date(last)
    for written in (str(start), str(start)[:7], str(start)[:4]):
        if FIRST_YEAR <= start.year <= LAST_YEAR and read_date(written) == (first, last):
            return written
    return str(start) if start == end else f"{start} to {end}"


def _not_a_date(text: str) -> Unreadable:
    forms = "write it like `2020-07-01`, `2020-07` or `2020`, with all four digits of the year"
    return Unreadable(f"{quoted(text)} is not a date; {forms}")


def _month_named(word: str) -> int | None:
    matches = [
        number
        for number, names in enumerate(_MONTH_NAMES, 1)
        if len(word) >= 3 and any(name.startswith(word) for name in names.split())
    ]
    return matches[0] if len(matches) == 1 else None


def _month_then_day(text: str, year: int, a: int, b: int, order: DayOrder | None) -> list[int]:
    if order is None and a != b and 1 <= a <= 12 and 1 <= b <= 12:
        raise AmbiguousDate(
            f"{quoted(text)} could be {a} {calendar.month_name[b]} or {b} {calendar.month_name[a]};"
            f" write `{year}-{b:02}-{a:02}` or `{year}-{a:02}-{b:02}`"
        )
    return [a, b] if order == "mdy" or (order is None and b > 12) else [b, a]


def _days(
    text: str, year: int, month: int | None = None, day: int | None = None
) -> tuple[int, int]:
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise Unreadable(f"{quoted(text)} is not from {FIRST_YEAR} to {LAST_YEAR}; check the year")
    if month is None:
        return day_number(datetime.date(year, 1, 1)), day_number(datetime.date(year, 12, 31))
    if not 1 <= month <= 12:
        raise Unreadable(f"{quoted(text)} has month {month}; write year, month and then day")
    start, length = day_number(datetime.date(year, month, 1)), calendar.monthrange(year, month)[1]
    if day is None:
        return start, start + length - 1
    if not 1 <= day <= length:
        name = f"{calendar.month_name[month]} {year}"
        raise Unreadable(f"{quoted(text)} does not exist: {name} has {length} days; check the day")
    return start + day - 1, start + day - 1
