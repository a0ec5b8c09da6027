"""What one cell says, whatever file it came from."""

import datetime
import numbers
import re

from keelrule.values.documents import MAX_NESTING

_INVISIBLE = "\ufeff\u200b\u200e\u200f"
_TOTAL = re.compile(
    r"(?:(?:grand |sub-? ?|fleet )?total[est]?(?: fleet| ships| vessels)?|sum|summe|gesamt|somme"
    r"|suma|average|mean|totaal|toplam|итого|всего|合计|合計|σ) ?[:=]?"
    r"|(?:total[:,]? \(?)?\d+ (?:ships|vessels)\)?"
)
_LOOKS_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}")
_ZERO_FRACTION = re.compile(r"(\d+)[.,]00?|(\d{4,})[.,]0+")
_FORMULA = re.compile(r"'*\s*[=+@-]")
_QUOTED_FORMULA = re.compile(r'="([^"]*)"')


class Exact(str):
    """A number that a spreadsheet, JSON or Python held as a number, not as typed text.

    Its text has one reading even without the class: 2008.0 is `2008`, and 4.347 is `4.3470`.
    """

    __slots__ = ()


def is_total(text: str) -> bool:
    """Whether a cell labels a row of totals, which whoever sums a column must leave out."""
    return _TOTAL.fullmatch(text.strip().casefold()) is not None


def without_zero_fraction(text: str) -> str:
    """`2008.0` is `2008`, as years and identifiers leave a column of floats. `20.000` is kept."""
    match = _ZERO_FRACTION.fullmatch(text)
    return match[1] or match[2] if match else text


def with_one_reading(digits: str) -> str:
    """A number with a decimal point, written so that the point cannot be grouping thousands."""
    return f"{digits}0" if _LOOKS_GROUPED.fullmatch(digits) else digits


def cell_text(value: object, depth: int = 0) -> str:
    """A value from a spreadsheet, JSON or Python as the text of a cell."""
    if isinstance(value, str):
        return trimmed(value)
    if isinstance(value, float):
        # Fifteen digits are what a spreadsheet shows; the rest is the noise of its arithmetic.
        return "" if value != value else Exact(with_one_reading(f"{value:.15g}"))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int):
        return Exact(value)
    if value is None or depth > MAX_NESTING:
        return ""
    if isinstance(value, list | tuple):
        return "; ".join(cell_text(item, depth + 1) for item in value)
    text = str(value).strip()
    if text in ("NaT", "<NA>", "nan", "NaN"):
        return ""
    if isinstance(value, datetime.date):
        return text.removesuffix(" 00:00:00")
    if isinstance(value, numbers.Number):
        return Exact(with_one_reading(text.removesuffix(".0")))
    return {"True": "yes", "False": "no"}.get(text, text)


def trimmed(text: str) -> str:
    text = text.strip()
    return text if text.isascii() else text.strip(_INVISIBLE).replace("\xa0", " ").strip()


def guarded(text: str) -> str:
    """Text that a spreadsheet opening a CSV file will not run as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    """Undoes `guarded`, and the `="007"` with which other programs keep leading zeros."""
    if text.startswith("'"):
        return text[1:].strip() if _FORMULA.match(text) else text
    match = _QUOTED_FORMULA.fullmatch(text) if text.startswith("=") else None
    return match[1].strip() if match else text
