"""For a ship that is likely to be under one of two or three regimes: the date that decides."""

from functools import lru_cache

import numpy as np

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.regime import gate
from keelrule.assess.working.reasons import in_words
from keelrule.language.columns import Bits
from keelrule.rulebook.model import Role, Rulebook
from keelrule.rulebook.vocabulary import CONVENTION_APPLIES, REGIME, TYPE
from keelrule.ships.ship import Ship

MOST_REGIMES = 3


def undecided_between(rulebook: Rulebook, likely: Bits, types: Bits) -> Bits:
    """The likely regimes of the ships with two or three, if no more than a date is missing."""
    count = np.bitwise_count(likely)
    by_date = (count > 1) & (count <= MOST_REGIMES)
    every, bit_of = rulebook.facts[TYPE].options.every, rulebook.facts[REGIME].options.meanings
    for regime in rulebook.regimes.versions if by_date.any() else ():
        if others := every & ~regime.options_of(TYPE, every):
            by_date = by_date & ((likely & bit_of[regime.id] == 0) | (types & others == 0))
    return np.where(by_date, likely, np.uint64(0))


@lru_cache(maxsize=64)
def deciding_date(rulebook: Rulebook, regimes: int) -> str:
    """`SOLAS 2009 if keel laid on or after 2009-01-01; otherwise Part B-1 of 1998`."""
    if not regimes:
        return ""
    ids = set(rulebook.facts[REGIME].options.leaves_of(regimes))
    *later, earliest = (regime for regime in rulebook.regimes.versions if regime.id in ids)
    view = Inquiry(Ship("", {}), rulebook, None).view
    parts = []
    for regime in later:
        dated = (c.term for c in regime.conditions if c.role == Role.CONSTRUCTED)
        parts.append(f"{regime.title} if {' and '.join(in_words(term, view) for term in dated)}")
    return "; otherwise ".join([*parts, earliest.title])


def facts_of_the_regime(rulebook: Rulebook) -> set[str]:
    """Those that decide the regime, and whether the Convention applies."""
    terms = [term for regime in rulebook.regimes.versions for term in regime.terms]
    terms += [gate(CONVENTION_APPLIES)] if CONVENTION_APPLIES in rulebook.definitions else []
    situation = Inquiry(Ship("", {}), rulebook, None).situation
    return {term.ref for term in situation.reached_from(*terms)} & set(rulebook.facts)
