"""Units as a table of factors, so that reading a ship or judging a fleet never waits for pint."""

import re

from attrs import frozen

from keelrule.values.errors import Unreadable, quoted, suggestion

Dimension = tuple[tuple[str, float], ...]
"""Powers of the base units, sorted by symbol. A plain number has none."""

TIME: Dimension = (("s", 1.0),)
CALENDAR: Dimension = (("month", 1.0),)
SECONDS_IN_DAY = 86_400


@frozen
class Unit:
    symbol: str
    factor: float
    dimension: Dimension


PLAIN = Unit("", 1.0, ())


def spelling_form(text: str) -> str:
    text = text.strip().casefold().replace("²", "2").replace("³", "3")
    return re.sub(r"[\s.·*^_-]", "", text)


@frozen
class Units:
    by_symbol: dict[str, Unit]
    spellings: dict[str, tuple[str, ...]]
    """Each way of writing a unit, with the symbols it may mean: `tons` can be GT or a mass."""
    ambiguous: dict[str, str]
    kinds: dict[str, str]
    """What a dimension is called, by its base symbol: `m2` is an area."""

    def find(self, text: str, expected: Dimension | None = None) -> Unit:
        if text in self.by_symbol:
            return self.by_symbol[text]
        form = spelling_form(text)
        meanings = [self.by_symbol[symbol] for symbol in self.spellings.get(form, ())]
        for unit in meanings:
            if unit.dimension == expected:
                return unit
        if form in self.ambiguous:
            raise Unreadable(f"{quoted(text)} is ambiguous; {self.ambiguous[form]}")
        if meanings:
            return meanings[0]
        fitting = [s for s, u in self.by_symbol.items() if expected in (None, u.dimension)]
        fix = "use no unit" if expected == PLAIN.dimension else f"use one of {', '.join(fitting)}"
        hint = suggestion(text, fitting, fix)
        raise Unreadable(f"{quoted(text)} is not a known unit{hint}")

    def kind_of(self, dimension: Dimension) -> str:
        symbol = base_symbol(dimension)
        return self.kinds.get(symbol, f"a quantity in {symbol}") if symbol else "a plain number"


def base_symbol(dimension: Dimension) -> str:
    def side(sign: int) -> list[str]:
        return [f"{s}{p * sign:g}" if p != sign else s for s, p in dimension if p * sign > 0]

    return "/".join(["*".join(side(1)) or "1", *side(-1)]) if dimension else ""


def base_unit(dimension: Dimension) -> Unit:
    return Unit(base_symbol(dimension), 1.0, dimension)
