"""What the two sides of a comparison stand for: a regime, a day, or a folder of rules."""

import datetime
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
from attrs import evolve, frozen

from keelrule.assess.amendments.diff.standpoint import Standpoint
from keelrule.assess.amendments.editions import bits_of, facts_under
from keelrule.assess.inquiry import Inquiry, day_of
from keelrule.language.columns import UNBOUNDED
from keelrule.language.syntax import Op
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.model import Role, Rulebook, Version
from keelrule.rulebook.vocabulary import IMPOSED_REGIME, REGIME, TYPE, Span
from keelrule.ships.ship import Ship
from keelrule.values.dates import calendar_date
from keelrule.values.documents import key_form
from keelrule.values.errors import InputError, quoted, refuse, suggestion

BUILT_IN = "built-in"
Named = str | datetime.date | os.PathLike[str]
Types = frozenset[str]
"""Ship types by name, since two rulebooks may number them differently."""


@frozen(eq=False)
class Side:
    label: str
    rulebook: Rulebook
    as_of: int
    ship: Ship
    """What is known of the ships, which may be nothing."""
    regime: Version | None = None
    built: Span | None = None
    """The days within which the ship is taken to be ordered, laid down and delivered."""
    edge: int | None = None
    """0 for the first ship of the regime, and 1 for the last. With None, any of them."""

    def with_ship(self, ship: Ship, read_by: Rulebook) -> Side:
        facts = facts_under(ship.facts, read_by.facts, self.rulebook.facts)
        return evolve(self, ship=evolve(ship, facts=facts))

    @property
    def has_dates(self) -> bool:
        return any(self.rulebook.facts[name].moves_as_of for name in self.ship.facts)


def standpoint_of(side: Side, types: Types) -> Standpoint:
    rulebook, facts, day = side.rulebook, side.rulebook.facts, calendar_date(side.as_of)
    bits = bits_of(types, facts[TYPE].options)
    ship, built = side.ship.with_facts({TYPE: bits} if bits else {}), side.built
    if side.regime:
        bit = facts[REGIME].options.meanings[side.regime.id]
        if int(plain_situation(ship, rulebook, side.as_of).regime.bits[0]) != bit:
            era = era_of(side.regime, bits, rulebook)
            built = era if side.edge is None else (era[side.edge], era[side.edge])
    if built:
        dates = dict.fromkeys(rulebook.building_dates(), built)
        undated = {
            n: v for n, v in ship.facts.items() if not (facts[n].moves_as_of or facts[n].ruling)
        }
        ship = evolve(ship, facts=undated | dates)
        ship = ship.with_facts({IMPOSED_REGIME: bit} if side.regime else {})
    try:
        return Standpoint(Inquiry(ship, rulebook, day).situation)
    except InputError:
        # The damage cases may suit the method of one regime alone. The law can still be compared.
        return Standpoint(plain_situation(ship, rulebook, side.as_of))


def plain_situation(ship: Ship, rulebook: Rulebook, day: int) -> Situation:
    """With no calculated facts."""
    return Situation(rulebook, ship.fleet(rulebook), np.array([float(day)]), assumptions(rulebook))


def start_of(regime: Version) -> float:
    terms = (c.term for c in regime.conditions if c.role == Role.CONSTRUCTED)
    return min((p.value for t in terms for p in t.walk() if p.op == Op.DATE), default=-UNBOUNDED)


def era_of(regime: Version, types: int, rulebook: Rulebook) -> Span:
    """From the first of its dates until the first of the next regime for these types."""
    regimes = rulebook.regimes.versions
    later = (r for r in regimes[: regimes.index(regime)] if r.options_of(TYPE, types))
    return start_of(regime), min((start_of(r) - 1 for r in later), default=UNBOUNDED)


def eras(rulebooks: Iterable[Rulebook]) -> Iterator[Span]:
    """All time, cut wherever a regime starts."""
    starts = sorted({-UNBOUNDED, *(start_of(r) for b in rulebooks for r in b.regimes.versions)})
    return zip(starts, [*(start - 1 for start in starts[1:]), UNBOUNDED], strict=True)


def folder_of(name: Named, rulebook: Rulebook) -> list[Path] | None:
    """The folders to lay over the rulebook, if this names a folder and not a regime or a day."""
    if isinstance(name, datetime.date) or (isinstance(name, str) and _regime(name, rulebook)):
        return None
    return [] if name == BUILT_IN else [Path(name)] if name and _exists(name) else None


def side_of(name: Named, rulebook: Rulebook, as_of: int) -> Side:
    text, nobody = str(name), Ship("", {})
    if regime := _regime(text, rulebook) or _regime(f"solas {text}", rulebook):
        in_force = rulebook.instruments[regime.instrument].in_force
        if as_of < in_force:
            since = f"{regime.title} is not in force until {calendar_date(in_force)}"
            raise refuse(quoted(text), f"{since}; give `--as-of` that day or a later one")
        return Side(regime.title, rulebook, as_of, nobody, regime)
    if not text[:1].isdigit() or (text.isdigit() and len(text) == 4):
        ids = rulebook.facts[REGIME].options.leaves
        fix = f"name a folder of rules, a date like `2020-01-01`, or one of {', '.join(ids)}"
        hint = f"; {fix}" if text.isdigit() else suggestion(text, ids, fix)
        raise refuse(quoted(text), f"this is not a regime, a date or a folder{hint}")
    day = day_of(text, rulebook, quoted(text))
    assert day is not None
    return Side(str(calendar_date(day)), rulebook, day, nobody)


def _exists(name: str | os.PathLike[str]) -> bool:
    try:
        return Path(name).exists()
    except OSError:
        return False


def _regime(name: str, rulebook: Rulebook) -> Version | None:
    regimes = rulebook.regimes.versions
    return next((r for r in regimes if key_form(name) in map(key_form, (r.id, r.title))), None)
