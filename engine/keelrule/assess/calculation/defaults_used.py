"""The defaults behind a calculated fact, which a verdict on that fact cannot see."""

from collections.abc import Collection, Iterator
from typing import cast

from keelrule.rulebook.defaults import defaults_of, general_facts
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import ListItem
from keelrule.ships.ship import Ship


def defaults_used(facts_read: Collection[str], ship: Ship, rulebook: Rulebook) -> Iterator[str]:
    """The sentence of each. Every report prints the defaults of the regime and the scope itself."""
    for default in defaults_of(rulebook):
        is_own = default.fact in facts_read and default.fact not in general_facts(rulebook)
        if is_own and _is_left_out(default.fact, ship):
            yield default.text


def _is_left_out(name: str, ship: Ship) -> bool:
    fact, _, field = name.partition(".")
    if not field:
        return fact not in ship.facts
    items = cast(tuple[ListItem, ...], ship.facts.get(fact, ()))
    return any(field not in item.values for item in items)
