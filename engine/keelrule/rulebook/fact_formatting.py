"""Values as people read them, whether they are known exactly or only bounded."""

import re
from collections.abc import Iterable
from typing import cast

from keelrule.language.columns import NONE, UNBOUNDED
from keelrule.language.terms import Kind, Type
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Fact, FactValue, Options, Span
from keelrule.values.dates import calendar_date, show_days
from keelrule.values.quantities import show

NOT_KNOWN = "not known"
_FAR = UNBOUNDED**0.25
"""Past this, an end of a range is what arithmetic made of an open end."""
_FAR_DAYS = 100_000
_KEY = re.compile(r" \(`[\w.-]+`\)")
_EVENT = re.compile(r"(.*?) ?((?:first )?(?:begun|completed|due|installed))")
_PLURAL = re.compile(r"\b[a-z]+[^su\W]s\b")
_LONG_FRACTION = re.compile(r"\.\d{5}")


def finite_ends(type: Type, low: float, high: float) -> tuple[float | None, float | None]:
    far = _FAR_DAYS if type.kind == Kind.DATE else UNBOUNDED if low == high else _FAR
    return (low if abs(low) < far else None), (high if abs(high) < far else None)


def usual_digits(type: Type, value: float) -> int:
    """Five, but a length in metres goes no finer than the millimetre."""
    if type.unit.symbol != "m":
        return 5
    return 5 if abs(value) >= 10 else 4 if abs(value) >= 1 else 3


def span_text(type: Type, low: float, high: float, digits: int = 0, decimals: int = 0) -> str:
    if high <= NONE:
        return "none"
    if type.kind == Kind.TRUTH:
        return NOT_KNOWN if low != high else "yes" if low else "no"
    least, most = finite_ends(type, low, high)
    if type.kind == Kind.DATE:
        return _days_text(least, most)
    first = last = show(least or 0.0, type.unit, digits or usual_digits(type, least or 0), decimals)
    if most != least:
        last = show(most or 0.0, type.unit, digits or usual_digits(type, most or 0), decimals)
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
    # A stated figure is shown whole. One with a long tail was calculated, and is rounded.
    stated = span_text(fact.type, *cast(Span, value), digits=8)
    return span_text(fact.type, *cast(Span, value)) if _LONG_FRACTION.search(stated) else stated


def _fact_name(rulebook: Rulebook, key: str) -> str:
    """What to call a fact in a request for it: `the subdivision length, Ls`."""
    if key.startswith("before."):
        return f"{_fact_name(rulebook, key.removeprefix('before.'))} before the work"
    outer, _, inner = key.partition(".")
    fact = rulebook.facts.get(outer)
    if fact is None or (inner and inner not in fact.fields):
        return f"the {key.replace('_', ' ').replace('.', ': ')}"
    if inner and (event := _EVENT.fullmatch(fact.fields[inner].label)) and not event[1]:
        return f"the date on which each of the {fact.label} was {event[2]}"
    if inner:
        return f"{_own_name(fact.fields[inner])} for the {fact.label}"
    return _own_name(fact)


def _own_name(fact: Fact) -> str:
    if fact.type.kind == Kind.TRUTH:
        return f'yes or no for "{fact.label}"'
    if fact.type.kind == Kind.DATE and "date" not in fact.label:
        if event := _EVENT.fullmatch(fact.label):
            return f"the date on which the {event[1]} was {event[2]}"
        is_named_so = fact.name.endswith("_date")
        return f"the {fact.name.replace('_', ' ') if is_named_so else f'date of the {fact.label}'}"
    has_symbol = fact.symbol and fact.symbol not in fact.label.replace(",", " ").split()
    if fact.type.kind == Kind.LIST and _PLURAL.search(fact.label):
        return f"the list of {fact.label}"
    return f"the {counting_label(fact)}{f', {fact.symbol}' if has_symbol else ''}"


def counting_label(fact: Fact) -> str:
    """`number of propeller shafts`, where the label of a count names only the things counted."""
    is_bare = fact.type.whole and "number of" not in fact.label and _PLURAL.search(fact.label)
    return f"number of {fact.label}" if is_bare else fact.label


def fact_names(rulebook: Rulebook, keys: Iterable[str]) -> dict[str, str]:
    return {key: _fact_name(rulebook, key) for key in keys}


def asked(rulebook: Rulebook, keys: Iterable[str]) -> str:
    """The facts by name, each with its key in brackets. `without_keys` takes those out."""
    return named_with_keys(fact_names(rulebook, keys))


def named_with_keys(names: dict[str, str]) -> str:
    """A key such as `before.length` is given as the user writes it, in the file that takes it."""
    now = {key: name for key, name in names.items() if not key.startswith("before.")}
    earlier = {
        key.removeprefix("before."): name.removesuffix(" before the work")
        for key, name in names.items()
        if key not in now
    }
    if not earlier:
        return _with_keys(now)
    text = f"{_with_keys(earlier)} in the file of the ship before the work"
    return f"{text}; and, after the work, {_with_keys(now)}" if now else text


def _with_keys(names: dict[str, str]) -> str:
    parts = [f"{name} (`{key}`)" for key, name in names.items()]
    if any("," in name for name in list(names.values())[:-1]):
        return f"{'; '.join(parts[:-1])}{';' if len(parts) > 2 else ','} and {parts[-1]}"
    return listed(parts)


def without_keys(text: str) -> str:
    """For a page or a sheet, whose reader knows a fact by its label."""
    return _KEY.sub("", text)


def listed(words: list[str], joint: str = "and") -> str:
    return f" {joint} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
