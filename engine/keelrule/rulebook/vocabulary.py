"""The facts that a ship can have, and what is taken when one is left out."""

from collections.abc import Iterator, Mapping
from enum import StrEnum

from attrs import field, frozen

from keelrule.language.terms import Term, Type
from keelrule.values.documents import Node
from keelrule.values.quantities import Measure

# The only names of the rulebook that the engine knows.
TYPE, REGIME, IMPOSED_REGIME, AS_OF = "type", "regime", "imposed_regime", "as_of"
CONVENTION_APPLIES, CHAPTER_APPLIES = "convention_applies", "chapter_applies"

Span = tuple[float, float]
"""The least and the most that a number, a date or a yes/no (as 1 and 0) can be."""


@frozen
class ListItem:
    label: str
    values: dict[str, FactValue]


FactValue = Span | int | str | tuple[ListItem, ...] | Node
"""A span, the bits of a choice's possible options, a text, a list's items, or a section unread."""


@frozen
class Options:
    """A choice. Each leaf has a bit, and a group such as `tanker` has those of its leaves."""

    leaves: tuple[str, ...] = ()
    tests: dict[str, int] = field(factory=dict)
    """The bits that `is "name"` asks about."""
    meanings: dict[str, int] = field(factory=dict)
    """The bits that a name in a ship's file leaves possible."""
    labels: dict[str, str] = field(factory=dict)
    """The option that each accepted label stands for, by its key form."""

    @property
    def every(self) -> int:
        return (1 << len(self.leaves)) - 1

    def leaves_of(self, bits: int) -> Iterator[str]:
        return (leaf for index, leaf in enumerate(self.leaves) if bits >> index & 1)

    def names_of(self, bits: int) -> list[str]:
        """The fewest names that together mean these bits."""
        names, left = [], bits
        for name, meaning in sorted(self.meanings.items(), key=lambda e: -e[1].bit_count()):
            if meaning & left and not meaning & ~bits:
                names.append(name)
                left &= ~meaning
        return names


@frozen
class Fact:
    name: str
    """For a field of a list, `list.field`."""
    type: Type
    label: str
    definition: str = ""
    cite: str = ""
    symbol: str = ""
    names: tuple[str, ...] = ()
    measure: Measure = field(factory=Measure)
    options: Options = field(factory=Options)
    fields: dict[str, Fact] = field(factory=dict)
    default: FactValue | None = None
    not_above: tuple[str, ...] = ()
    may_be_none: bool = False
    moves_as_of: bool = False
    ruling: str = ""
    """The key under `rulings` that gives it. Such a fact is never stated on its own."""
    section: bool = False
    """A part of the ship's file with a reader of its own."""
    derived: bool = False
    """Worked out from other input, and so not asked for."""
    depends_on: tuple[str, ...] | None = None
    """The facts and kinds of change that put it out of date. None if its entry does not say."""
    file: str = field(default="", eq=False)
    line: int = field(default=0, eq=False)
    default_text: str = ""
    """The sentence that a report prints where the default has decided a result."""


def with_fields(facts: Mapping[str, Fact]) -> Iterator[Fact]:
    for fact in facts.values():
        yield fact
        yield from fact.fields.values()


class Ground(StrEnum):
    DEFAULT = "default"
    ASSUMED = "assumed"
    TYPICAL = "typical"
    OVERRIDES = "overrides"


@frozen
class Inference:
    """What a fact is taken to be, for the ships of which `when` holds."""

    id: str
    fact: str
    ground: Ground
    text: str = ""
    when: Term | None = None
    value: FactValue | None = None
    at_least: Term | None = None
    at_most: Term | None = None
    replaces: int = 0
    """The options that an overriding inference rules out."""

    @property
    def terms(self) -> tuple[Term, ...]:
        return tuple(term for term in (self.when, self.at_least, self.at_most) if term)


def upper_bounds(facts: dict[str, Fact], name: str) -> list[str]:
    """Every fact that this one cannot be above or after, directly or through others."""
    found = list(facts[name].not_above)
    for upper in found:
        found += [further for further in facts[upper].not_above if further not in found]
    return found
