"""What changes from one regime, day or rulebook to another."""

from collections.abc import Iterable, Iterator

import numpy as np
from attrs import evolve

from keelrule.assess.amendments.diff.alteration_rules import alteration_changes
from keelrule.assess.amendments.diff.changes import (
    Change,
    ChangeKind,
    ClassChange,
    Diff,
    Edition,
    Reach,
)
from keelrule.assess.amendments.diff.comparison import RulebookComparison
from keelrule.assess.amendments.diff.demands import citation
from keelrule.assess.amendments.diff.sides import Side, Types, eras, plain_situation
from keelrule.assess.amendments.diff.standpoint import Standpoint
from keelrule.assess.amendments.diff.subjects import by_subject
from keelrule.assess.amendments.editions import Editions, bits_of
from keelrule.assess.rulebook.reach import reach_of, types_text
from keelrule.assess.ship.check import provenance
from keelrule.assess.ship.regime import gate
from keelrule.assess.ship.warnings import past_review
from keelrule.rulebook.apply.fleet import Fleet
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.model import Form, Rulebook
from keelrule.rulebook.vocabulary import CONVENTION_APPLIES, TYPE
from keelrule.values.dates import calendar_date, today
from keelrule.values.errors import refuse


def compare(old: Side, new: Side, *, judged: bool = False) -> Diff:
    """Regimes or days, under one rulebook. On a day, a ship with no dates is built that day."""
    ships = _ships(old, new, judged)
    old, new = (
        side if side.regime or side.has_dates else evolve(side, built=(side.as_of, side.as_of))
        for side in (old, new)
    )
    types, rulebook = _types(old, new), new.rulebook
    days = [rulebook.instruments[s.regime.instrument].in_force for s in (old, new) if s.regime]
    pair = old, new
    if len(set(days)) == 2:  # the last ship of the earlier regime, and the first of the later
        pair = evolve(old, edge=int(days[0] < days[1])), evolve(new, edge=int(days[1] < days[0]))
    comparison = RulebookComparison([pair], types, judged=judged)
    found = [change for id in rulebook.requirements for change in comparison.requirement(id)]
    formulas = [change for name in _cited(rulebook) for change in comparison.definition(name)]
    diff = _diff(old, new, ships, found, formulas)
    if not found and not any(comparison.held.values()):
        nothing = "No requirement applies to the ship on either side; `keelrule regime` says why."
        return evolve(diff, definitions=(), warnings=(nothing, *diff.warnings))
    altered = {change.id for change in found}
    if len(set(days)) == 2:
        throughout = RulebookComparison([(old, new)], types, judged=False)
        dated = (
            id for id in rulebook.requirements if id not in altered and _is_dated(id, rulebook)
        )
        others = tuple(change for id in dated for change in throughout.requirement(id))
        diff = evolve(diff, at_other_dates=others)
        altered |= {change.id for change in others}
    kept = {
        id: {candidate.version for sides in held for side in sides for candidate in side.live}
        for id, held in comparison.held.items()
        if held and id not in altered
    }
    lacking = [id for id, own in kept.items() if all(v.form == Form.NOT_MODELLED for v in own)]
    with_later = {i.id for i in rulebook.instruments.values() if i.in_force == max(days, default=0)}
    return evolve(
        diff,
        alterations=tuple(alteration_changes(*pair, types)),
        unchanged=tuple(id for id in kept if id not in lacking),
        not_modelled=tuple(lacking),
        retroactive=tuple(
            (id, rulebook.requirements[id].versions[0].title)
            for id, own in kept.items()
            if len(set(days)) == 2 and all(v.instrument in with_later for v in own)
        ),
    )


def _is_dated(id: str, rulebook: Rulebook) -> bool:
    """Whether it goes by a date of the ship, and not by its regime alone."""
    terms = (term for version in rulebook.requirements[id].versions for term in version.terms)
    dates = rulebook.building_dates()
    return any(term.ref in dates for term in rulebook.reached_from(*terms))


def compare_rulebooks(old: Side, new: Side, as_of: int | None, *, judged: bool = False) -> Diff:
    """For ships of every age, or for one. By default, once all that differs is in force."""
    editions, types = Editions(old.rulebook, new.rulebook), _types(old, new)
    starts = sorted({*editions.instruments().values()}, reverse=True)
    days = [max([today(), *starts]), *starts] if as_of is None else [as_of]
    ages = [None] if new.has_dates else list(eras([old.rulebook, new.rulebook]))

    def on(day: int) -> RulebookComparison:
        built = [age for age in ages if age is None or as_of is None or age[0] <= day]
        pairs = [(evolve(old, as_of=day, built=b), evolve(new, as_of=day, built=b)) for b in built]
        return RulebookComparison(pairs, types, judged=judged)

    comparisons = {day: on(day) for day in days}
    ids = list(new.rulebook.requirements | old.rulebook.requirements)
    found: list[Change] = []
    for id in filter(editions.may_differ, ids):
        # A version that a later one has replaced for every ship shows only on an earlier day.
        by_day = ([*_dated(c.requirement(id), day, days[0])] for day, c in comparisons.items())
        found += next(filter(None, by_day), [])
    names = [n for n in _cited(new.rulebook) if any(v.id == n for v in editions.differing)]
    formulas = [change for name in names for change in comparisons[days[0]].definition(name)]
    old, new = evolve(old, as_of=days[0]), evolve(new, as_of=days[0])
    diff = _diff(old, new, _ships(old, new, judged, of_day=False), found, formulas)
    altered = {change.id for change in found}
    return evolve(
        diff,
        definitions=(*_regime_changes(old.rulebook, new.rulebook), *diff.definitions),
        unchanged=tuple(id for id in ids if id not in altered),
        warnings=(*editions.not_yet_in_force(days[0]), *diff.warnings),
    )


def _dated(changes: Iterable[Change], day: int, usual: int) -> Iterator[Change]:
    for change in changes:
        when = f"as of {calendar_date(day)}"
        parts = (evolve(part, ships=f"{part.ships or 'ships'}, {when}") for part in change.parts)
        yield change if day == usual else evolve(change, parts=tuple(parts))


def _regime_changes(old: Rulebook, new: Rulebook) -> Iterator[Change]:
    was, now = (
        {r.id: (r.title, citation(r, reach_of(r, book))) for r in book.regimes.versions}
        for book in (old, new)
    )
    for id, (title, _) in (was | now).items():
        first, second = (side[id][1] if id in side else None for side in (was, now))
        if not (first and second and first.scope == second.scope):
            ends = ChangeKind.ADDED if second else ChangeKind.REMOVED
            kind = ChangeKind.CHANGED if first and second else ends
            reach = Reach.OTHER if first and second else None
            yield Change(
                id, f"The regime {title}", kind, (ClassChange(kind, first, second, reach=reach),)
            )


def _cited(rulebook: Rulebook) -> list[str]:
    return [name for name, subject in rulebook.definitions.items() if subject.versions[0].cite]


def _diff(old: Side, new: Side, ships: str, found: list[Change], formulas: list[Change]) -> Diff:
    changes = [change for change in found if change.change != ChangeKind.NOT_COMPARED]
    shown = {d.name for change in changes for part in change.parts for d in part.differences}
    editions = (
        Edition(s.label, calendar_date(s.as_of), provenance(s.rulebook)) for s in (old, new)
    )
    return Diff(
        next(editions),
        next(editions),
        ships,
        tuple(sorted(changes, key=lambda change: list(ChangeKind).index(change.change))),
        tuple(change for change in formulas if change.id not in shown),
        not_compared=tuple(change for change in found if change.change == ChangeKind.NOT_COMPARED),
        warnings=tuple(past_review(new.rulebook, max(old.as_of, new.as_of))),
        subjects=by_subject(changes),
    )


def _types(old: Side, new: Side) -> Types:
    """The types that the ship may have, within the Convention and within both regimes."""
    options = new.rulebook.facts[TYPE].options
    bits = Standpoint(plain_situation(new.ship, new.rulebook, new.as_of)).types
    bits = bits & _within_the_convention(new) or bits
    for side in (old, new):
        if side.regime and not (bits := side.regime.options_of(TYPE, bits)):
            its_own = types_text(side.regime.options_of(TYPE, options.every), options)
            fix = "name two regimes that apply to the same ships, or two days"
            raise refuse(side.regime.id, f"this regime is for {its_own} alone; {fix}")
    return frozenset(options.leaves_of(bits))


def _within_the_convention(side: Side) -> int:
    rulebook = side.rulebook
    each = np.uint64(1) << np.arange(len(rulebook.facts[TYPE].options.leaves), dtype=np.uint64)
    situation = Situation(
        rulebook, Fleet(each.size, {TYPE: each}), np.array([side.as_of * 1.0]), ()
    )
    if CONVENTION_APPLIES not in rulebook.definitions:
        return -1
    return int((each * situation.frame.truth(gate(CONVENTION_APPLIES)).may).sum())


def _ships(old: Side, new: Side, judged: bool, *, of_day: bool = True) -> str:
    """Which ships the comparison is about."""
    facts, ship = new.rulebook.facts, new.ship
    options = facts[TYPE].options
    if judged and ship.name:
        return ship.name
    if TYPE in ship.facts:
        text = fact_text(facts[TYPE], ship.facts[TYPE])
    else:
        among = _within_the_convention(new) & options.every
        text = types_text(bits_of(_types(old, new), options), options, among)
    if not judged:
        others = (
            f"{facts[n].label} {fact_text(facts[n], v)}" for n, v in ship.facts.items() if n != TYPE
        )
        text = ", ".join([text, *others])
    is_new = of_day and not new.has_dates and not (old.regime and new.regime)
    return f"{text}, ordered and built on the day" if is_new else text
