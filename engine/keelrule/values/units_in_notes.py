"""The unit of a column whose header has none, from the title and the notes of its table."""

import re
from collections.abc import Iterable
from contextlib import suppress

from keelrule.values.errors import Unreadable
from keelrule.values.units import Units, spelling_form

_ABOUT_UNITS = re.compile(
    r"\b(units?|all|gz|levers?|arms?|lengths|distances|dimensions|measurements|angles)\b", re.I
)
_WORD = re.compile(r"(\d[ -]?)?([^\W\d_]+|(?<=\d)['’′](?!\d\d\d))")
_FEET = re.compile(
    r"\b(imperial|english|british|us|u\.s\.)(?= (units|system|measure))"
    r"|(?<=units)\W+(imperial|english|british|us)\b|\b(pieds|pies|fuß|fuss|voet|fot)\b",
    re.I,
)
_NO_UNITS = {"in", "M", "NM", "mile", "miles"}  # as in `M/V Aurora, in ballast`
_NOT_METRIC = {"ft", "inch"}


class UnitInDoubt(Unreadable):
    def __init__(self, symbol: str) -> None:
        super().__init__(f"has no unit, and the file mentions {symbol}")
        self.symbol = symbol


def is_unit(text: str, units: Units) -> bool:
    return text in units.by_symbol or spelling_form(text) in units.spellings


def symbol_like(written: str, usual: str, units: Units) -> str:
    """Empty unless it is a unit of the same kind as `usual`."""
    if is_unit(written, units):
        dimension = units.find(usual).dimension
        with suppress(Unreadable):
            unit = units.find(written, dimension)
            return unit.symbol if unit.dimension == dimension else ""
    return ""


def unit_in_notes(notes: Iterable[str], usual: str, units: Units) -> str:
    """As in `Distances in feet`. Empty if no note gives it.

    A unit that is only mentioned, as in `Draft 21 ft`, raises `UnitInDoubt`.
    """
    said: set[str] = set()
    mentioned: set[str] = set()
    for note in notes:
        for number, word in _WORD.findall(_FEET.sub(" ft", note)):
            symbol = "" if word in _NO_UNITS else symbol_like(word, usual, units)
            if symbol and not number and _ABOUT_UNITS.search(note):
                said.add(symbol)
            elif symbol in _NOT_METRIC or (symbol and not number):
                mentioned.add(symbol)
    if len(said) == 1:
        return said.pop()
    if others := (said | mentioned) - {usual}:
        raise UnitInDoubt(min(others))
    return ""
