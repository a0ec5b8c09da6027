"""Made-up ships of every type and age that a regime can have, to find what can apply under it."""

from itertools import product
from typing import cast

import numpy as np

from keelrule.language.columns import NONE, Choice
from keelrule.rulebook.apply.fleet import Column, Fleet, Spans
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_parsing import name_finder
from keelrule.rulebook.vocabulary import TYPE

_MONTH, _YEAR = 28, 365
_YEARS_BEYOND = 6
"""The keel dates run so far before the first instrument, and after the last."""
_DAYS_TO_DELIVERY = (0, 5 * _YEAR)
_DAYS_FROM_CONTRACT = (0, 5 * _YEAR, -NONE)


def ships_under(regimes: int, asked: Situation) -> Situation:
    """Those of the asked type that their dates put under one of these regimes. It may hold none.

    Imposing the regime on a ship with no dates would leave in the rules for ships of other years.
    """
    rulebook = asked.rulebook
    find = name_finder(rulebook.facts)
    days = [instrument.in_force for instrument in rulebook.instruments.values()]
    keels = range(min(days) - _YEARS_BEYOND * _YEAR, max(days) + _YEARS_BEYOND * _YEAR, _MONTH)
    rows = list(product(_type_groups(asked), keels, _DAYS_TO_DELIVERY, _DAYS_FROM_CONTRACT))
    types = np.array([row[0] for row in rows], dtype=np.uint64)
    keel, later, earlier = np.array([row[1:] for row in rows], dtype=np.float64).T
    dates = {"keel": keel, "delivery": keel + later, "contract": np.fmax(keel - earlier, NONE)}

    def situation(kept: np.ndarray) -> Situation:
        columns: dict[str, Column] = {TYPE: types[kept]}
        for word, values in dates.items():
            if name := find(word):
                columns[name] = Spans(exact := values[kept], exact)
        return Situation(rulebook, Fleet(int(kept.sum()), columns), asked.as_of, asked.assumed)

    every = np.ones(len(rows), dtype=np.bool_)
    return situation(every & (situation(every).regime.bits & np.uint64(regimes) != 0))


def _type_groups(asked: Situation) -> list[int]:
    """The asked types, split where a regime is for some of them only."""
    groups = [int(cast(Choice, asked.fact(TYPE)).bits[0])]
    for regime in asked.rulebook.regimes.versions:
        own = regime.options_of(TYPE, -1)
        groups = [part for group in groups for part in (group & own, group & ~own) if part]
    return groups
