"""The keys of a ship file as a certificate or a form words them."""

import re

from attrs import evolve

from keelrule.rulebook.fact_labels import fact_labels
from keelrule.rulebook.model import Rulebook
from keelrule.values.documents import Node, Scalar

_BARE_NUMBER = re.compile(r"[-+\d.,' ]*\d")


def under_its_fact(key: Scalar, value: Node, rulebook: Rulebook) -> tuple[Scalar, Node]:
    """`Length overall (ft): 600` becomes `length_overall: 600 ft`. An unknown key is kept."""
    labels = fact_labels(rulebook)
    match = next(iter(labels.matches(key.text)), None)
    fact = labels.facts.get(match.entry.fact) if match else None
    # A bare length is the length overall in a register, and L here, so it must be named.
    if not match or not fact or match.entry.unless or labels.misfit(fact, match.unit):
        return key, value
    if match.unit and isinstance(value, Scalar) and _BARE_NUMBER.fullmatch(value.text.strip()):
        value = evolve(value, text=f"{value.text} {labels.unit(fact, match.unit)}".strip())
    return evolve(key, text=fact.name), value
