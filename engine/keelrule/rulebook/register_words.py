"""The words for reading labels: more names of facts, decoys, and rules for type labels."""

import re

from attrs import field, frozen

from keelrule.rulebook.vocabulary import FactValue
from keelrule.values.labels import LabelWording, plain_words


@frozen
class Header:
    """Labels that give a fact or, with no fact, decoys that only seem to.

    With neither a fact nor a note, they are particulars on which no requirement depends.
    """

    names: tuple[str, ...]
    fact: str = ""
    note: str = ""
    unless: tuple[str, ...] = ()
    """It does not hold where another column gives one of these facts."""


@frozen
class TypeRule:
    patterns: tuple[str, ...]
    """Regular expressions, all of which the label's plain words must hold."""
    bits: int
    """The types that the ship may then be. With none, the label says nothing."""
    first: bool = False
    """It comes before the labels of the fact itself."""
    implies: tuple[tuple[str, FactValue], ...] = ()
    """Other facts that the words state, such as that the ship stays on inland waters."""
    note: str = ""
    drop: bool = False
    """The words of its first pattern are taken out of the label, and the next rules are tried."""


@frozen
class RegisterWords:
    headers: tuple[Header, ...] = ()
    wording: LabelWording = field(factory=LabelWording)
    beside: dict[str, tuple[str, ...]] = field(factory=dict)
    """By fact or by kind of fact: the words that its label may also have."""
    zero_is_blank: tuple[str, ...] = ()
    placeholder_dates: tuple[tuple[int, int], ...] = ()
    longest_build: float | None = None
    """In days, from the contract or the keel to the delivery."""
    type_rules: tuple[TypeRule, ...] = ()
    trade_rules: tuple[TypeRule, ...] = ()
    type_codes: dict[str, int] = field(factory=dict)


def rule_for(label: str, rules: tuple[TypeRule, ...]) -> TypeRule | None:
    """The first that the label meets."""
    words = plain_words(re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z]{2})", " ", label))
    for rule in rules:
        if all(re.search(pattern, words) for pattern in rule.patterns):
            if not rule.drop:
                return rule
            words = re.sub(rule.patterns[0], " ", words)
    return None
