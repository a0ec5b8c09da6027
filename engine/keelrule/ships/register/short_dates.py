"""Dates as registers shorten them, written out for `read_date`."""

import datetime
import re

_NO_DAY = re.compile(r"((?:19|20)\d\d)-?(0\d|1[012])(?:-?00)?")
_NAMED_MONTH = re.compile(r"((?:\d\d?[-/. ]+)?[^\W\d_]{3,}\.?[-/ ]+)'?(\d\d)")
_NUMBERED_MONTH = re.compile(r"(\d\d?[-/.]\d\d?[-/.])(\d\d)")
_YEARS_AHEAD = 10


def without_zero_parts(text: str) -> str:
    """`199804`, `19980400` and `1998-04-00` are a month, and `19980000` is a year."""
    match = _NO_DAY.fullmatch(text)
    return f"{match[1]}-{match[2]}".removesuffix("-00") if match else text


def with_its_century(text: str, *, order_is_told: bool) -> str:
    """`Apr-90` is `Apr-1990`. Unless the order is told, `15/03/09` could start with its year."""
    match = _NAMED_MONTH.fullmatch(text) or (order_is_told and _NUMBERED_MONTH.fullmatch(text))
    if not match:
        return text
    latest = datetime.date.today().year + _YEARS_AHEAD
    return f"{match[1]}{latest - (latest - int(match[2])) % 100}"


def needs_its_order(text: str) -> bool:
    return _NUMBERED_MONTH.fullmatch(text) is not None
