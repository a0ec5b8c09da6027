"""Values as people read them, whether they are known exactly or only bounded."""

from typing import cast

from keelrule.language.columns import NONE, UNBOUNDED
from keelrule.language.terms import Kind, Type
from keelrule.rulebook.vocabulary import Fact, FactValue, Options, Span
from keelrule.values.dates import calendar_date, show_days
from keelrule.values.quantities import show

NOT_KNOWN = "not known"
_FAR = UNBOUNDED**0.25
"""Past this, an end of a range is what arithmetic made of an open end."""
_FAR_DAYS = 100_000


def finite_ends(type: Type, low: float, high: float) -> tuple[float | None, float | None]:
    far = _FAR_DAYS if type.kind == Kind.DATE else UNBOUNDED if low == high else _FAR
    return (low if abs(low) < far else None), (high if abs(high) < far else None)


def span_text(type: Type, low: float, high: float, digits: int = 5, decimals: int = 0) -> str:
    if high <= NONE:
        return "none"
    if type.kind == Kind.TRUTH:
        return NOT_KNOWN if low != high else "yes" if low else "no"
    least, most = finite_ends(type, low, high)
    if type.kind == Kind.DATE:
        return _days_text(least, most)
    first, last = (show(end or 0.0, type.unit, digits, decimals) for end in (least, most))
    if least is not None and most is not None:
        return first if first == last else f"{first} to {last}"
    if most is not None:
        return f"at most {last}"
    return f"at least {first}" if least else NOT_KNOWN


def _days_text(first: float | None, last: float | None) -> str:
    if first is not None and last is not None:
        return show_days(first // 1, last // 1)
    if first is not None:
        return f"{calendar_date(first)} or later"
    return NOT_KNOWN if last is None else f"{calendar_date(last)} or earlier"


def options_text(options: Options, bits: int) -> str:
    return NOT_KNOWN if bits == options.every else listed(options.names_of(bits), "or")


def fact_text(fact: Fact, value: FactValue) -> str:
    if fact.type.kind == Kind.CHOICE:
        return options_text(fact.options, cast(int, value))
    if fact.type.kind == Kind.LIST:
        return f"{len(items)} listed" if (items := cast(tuple[object, ...], value)) else "none"
    if fact.type.kind == Kind.TEXT:
        return "given" if fact.section else str(value)
    return span_text(fact.type, *cast(Span, value), digits=8)


def listed(words: list[str], joint: str = "and") -> str:
    return f" {joint} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
