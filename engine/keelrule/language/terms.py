"""Checked expressions: every name resolved, every unit a factor, every part with its type."""

from collections.abc import Iterator
from enum import StrEnum

from attrs import frozen

from keelrule.language.syntax import Op
from keelrule.values.units import PLAIN, Dimension, Unit


class Kind(StrEnum):
    NUMBER = "number"
    DATE = "date"
    TRUTH = "yes/no"
    CHOICE = "choice"
    LIST = "list"
    TEXT = "text"


@frozen(cache_hash=True)
class Type:
    kind: Kind
    unit: Unit = PLAIN
    """The unit to show it in. The value itself is always in base units."""
    whole: bool = False
    of: str = ""
    """The fact whose options a choice has, or whose fields a list has."""

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    def matches(self, other: Type) -> bool:
        return (self.kind, self.dimension, self.of) == (other.kind, other.dimension, other.of)


TRUTH, DATE, NUMBER, TEXT = Type(Kind.TRUTH), Type(Kind.DATE), Type(Kind.NUMBER), Type(Kind.TEXT)
COUNT = Type(Kind.NUMBER, whole=True)


@frozen(eq=False)
class Term:
    """Equal terms are one object, so the evaluator works out each only once."""

    op: Op
    type: Type
    args: tuple[Term, ...] = ()
    text: str = ""
    unit: str = ""
    ref: str = ""
    """The fact, field or definition that a name stands for."""
    value: float = 0.0
    """A literal in base units or days, or the factor of a stated unit."""
    options: int = 0
    """The bits of the options that `is` tests for."""
    variables: tuple[str, ...] = ()
    """The parameters and items it uses. With none, it depends on the ship alone."""
    parameters: tuple[str, ...] = ()
    """Of a call that names its arguments, the name of each."""

    def walk(self) -> Iterator[Term]:
        yield self
        for arg in self.args:
            yield from arg.walk()
