"""Each instrument: its dates, what it touches, and whether it reaches ships already built."""

import datetime
import re
from collections.abc import Iterator
from enum import StrEnum
from itertools import product

import numpy as np
from attrs import evolve, frozen

from keelrule.assess.amendments.editions import definitions_under
from keelrule.assess.results import Provenance
from keelrule.assess.rulebook.reach import reach_of
from keelrule.assess.ship.check import provenance
from keelrule.assess.ship.warnings import past_review
from keelrule.language.columns import UNBOUNDED, all_of
from keelrule.rulebook.apply.fleet import Column, Fleet, Spans
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.model import Basis, Form, Instrument, Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import IMPOSED_REGIME, REGIME, TYPE
from keelrule.values.dates import calendar_date
from keelrule.values.errors import quoted, refuse, suggestion


class Effect(StrEnum):
    ADDS = "adds"
    """The rulebook holds no earlier version."""
    AMENDS = "amends"
    REPEALS = "repeals"
    NOT_MODELLED = "not-modelled"


@frozen
class Touch:
    id: str
    title: str
    effect: Effect
    cite: str
    basis: Basis
    binds: str
    reaches_existing: bool
    through: str = ""
    """The definition by which it is amended, where its own wording stays."""
    explanatory: bool = False


@frozen
class Amendment:
    id: str
    title: str
    adopted: datetime.date
    in_force: datetime.date
    unconfirmed: tuple[str, ...]
    source: str
    status: str
    """On the as-of date: `in force`, `adopted` or `not adopted`."""
    modelled: bool
    reaches_existing: bool | None
    """Whether it can apply to a ship built before its entry into force. None if not known."""
    regimes: tuple[str, ...]
    requirements: tuple[Touch, ...]
    definitions: tuple[Touch, ...]


@frozen
class Amendments:
    as_of: datetime.date
    provenance: Provenance
    instruments: tuple[Amendment, ...]
    warnings: tuple[str, ...] = ()


def find_instruments(rulebook: Rulebook, name: str) -> list[Instrument]:
    """By its id, with its annexes; or by a part of it such as `436` or `MSC.436`."""

    def words(text: str) -> str:
        return f" {' '.join(re.findall('[a-z]+|[0-9]+', text.lower()))} "

    known, wanted = rulebook.instruments, words(name).removeprefix(" resolution")
    for start in (wanted, f" msc{wanted}"):
        if found := [i for i in known.values() if wanted.strip() and words(i.id).startswith(start)]:
            return found
    hint = suggestion(name, known, "`keelrule amendments` lists them")
    raise refuse(quoted(name), f"no instrument has this id{hint}")


def amendments_in(rulebook: Rulebook, name: str | None, as_of: int) -> Amendments:
    chosen = rulebook.instruments.values() if name is None else find_instruments(rulebook, name)
    users: dict[str, list[Version]] = {}
    for subject in rulebook.requirements.values():
        for version in subject.versions:
            for definition in definitions_under(rulebook, *version.terms):
                users.setdefault(definition.id, []).append(version)
    found = (_Survey(rulebook, i, users).on(as_of) for i in sorted(chosen, key=lambda i: i.rank))
    warnings = tuple(past_review(rulebook, as_of))
    return Amendments(calendar_date(as_of), provenance(rulebook), tuple(found), warnings)


def status_of(instrument: Instrument, as_of: int) -> str:
    if as_of >= instrument.in_force:
        return "in force"
    return "adopted" if as_of >= instrument.adopted else "not adopted"


class _Survey:
    def __init__(
        self, rulebook: Rulebook, instrument: Instrument, users: dict[str, list[Version]]
    ) -> None:
        self._rulebook, self._instrument, self._users = rulebook, instrument, users
        day = instrument.in_force
        self._existing, self._any = _Ships(rulebook, day, day - 1), _Ships(rulebook, day, UNBOUNDED)

    def on(self, as_of: int) -> Amendment:
        rulebook, instrument = self._rulebook, self._instrument
        subjects = [*rulebook.requirements.values(), *rulebook.alterations.values()]
        own = [self._touch(s, v) for s in subjects for v in self._own(s)]
        defined = [(s, v) for s in rulebook.definitions.values() for v in self._own(s)]
        direct = {touch.id for touch in own}
        through = [t for s, v in defined for t in self._through(s, v) if t.id not in direct]
        touches = tuple(dict.fromkeys([*own, *through]))
        held = [touch for touch in touches if touch.effect != Effect.NOT_MODELLED]
        existing = any(touch.reaches_existing for touch in held)
        doubtful = not held or any(touch.reaches_existing for touch in touches)
        return Amendment(
            instrument.id,
            instrument.title,
            calendar_date(instrument.adopted),
            calendar_date(instrument.in_force),
            instrument.unconfirmed,
            instrument.source,
            status_of(instrument, as_of),
            modelled=bool(held),
            reaches_existing=existing or (None if doubtful else False),
            regimes=tuple(regime.id for regime in self._own(rulebook.regimes)),
            requirements=touches,
            definitions=tuple(self._touch(subject, version) for subject, version in defined),
        )

    def _own(self, subject: Subject) -> list[Version]:
        return [v for v in subject.versions if v.instrument == self._instrument.id]

    def _touch(self, subject: Subject, version: Version) -> Touch:
        earlier = subject.versions[-1].instrument != version.instrument
        effects = {Form.REPEALED: Effect.REPEALS, Form.NOT_MODELLED: Effect.NOT_MODELLED}
        return Touch(
            version.id,
            version.title or version.id,
            effects.get(version.form, Effect.AMENDS if earlier else Effect.ADDS),
            version.cite,
            version.basis,
            reach_of(version, self._rulebook),
            self._existing.may_apply(version),
            explanatory=bool(version.guidance),
        )

    def _through(self, subject: Subject, version: Version) -> Iterator[Touch]:
        touch = self._touch(subject, version)
        for user in self._users.get(subject.id, ()) if touch.effect == Effect.AMENDS else ():
            if self._any.may_apply(version, user):
                existing = self._existing.may_apply(version, user)
                yield evolve(
                    touch,
                    id=user.id,
                    title=user.title,
                    reaches_existing=existing,
                    through=version.id,
                )


class _Ships:
    """Every type under every regime that a ship built by some day can have."""

    def __init__(self, rulebook: Rulebook, as_of: int, built_by: float) -> None:
        options = (rulebook.facts[name].options for name in (TYPE, REGIME))
        bits = ([1 << n for n in range(len(each.leaves))] for each in options)
        types, regimes = np.array(list(product(*bits)), dtype=np.uint64).T
        built = Spans(np.array([-UNBOUNDED]), np.array([float(built_by)]))
        columns: dict[str, Column] = {
            **dict.fromkeys(rulebook.building_dates(), built),
            TYPE: types,
        }
        by_dates, self._by_regime = (
            Situation(rulebook, Fleet(types.size, own), np.array([float(as_of)]), ())
            for own in (columns, columns | {IMPOSED_REGIME: regimes})
        )
        self._possible = by_dates.regime.bits & regimes != 0

    def may_apply(self, *versions: Version) -> bool:
        """Whether one ship can meet the conditions of them all."""
        truths = [self._by_regime.frame.truth(c.term) for v in versions for c in v.conditions]
        return bool((all_of(truths).may & self._possible).any())
