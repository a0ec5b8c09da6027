"""For a ship on order, the day from which a later delivery would bring newer rules."""

from collections.abc import Hashable, Iterator
from typing import cast

import numpy as np
from attrs import evolve

from keelrule.assess.amendments.deadlines.deadline_results import Deadline, DeadlineKind, Urgency
from keelrule.assess.amendments.diff.changes import Diff
from keelrule.assess.amendments.diff.differences import compare
from keelrule.assess.amendments.diff.sides import Side
from keelrule.assess.ship.regime import gate
from keelrule.assess.working.view import View
from keelrule.language.columns import NEVER, Mask, anywhere
from keelrule.language.syntax import Op
from keelrule.language.terms import DATE, Term
from keelrule.rulebook.apply.fleet import Fleet, Spans
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import CONVENTION_APPLIES, REGIME, TYPE, FactValue
from keelrule.ships.register import Batch
from keelrule.ships.ship import Ship
from keelrule.values.dates import calendar_date

DELIVERY = "delivery_date"
_TYPICAL = "For this comparison, the missing dates are taken as typical for the delivery date."


class LateDeliveries:
    """For each ship, every such day up to the first that changes its regime."""

    def __init__(self, rulebook: Rulebook, as_of: int, ship: Ship | None) -> None:
        self._rulebook, self._as_of, self._ship = rulebook, as_of, ship
        self._diffs: dict[Hashable, Diff] = {}

    def among(self, batch: Batch, now: Situation) -> Iterator[Deadline]:
        planned = batch.fleet.columns.get(DELIVERY)
        if not isinstance(planned, Spans) or not anywhere(waiting := planned.high >= self._as_of):
            return
        waiting = waiting & now.frame.truth(gate(CONVENTION_APPLIES)).may
        for day, subjects in sorted(self._turning_days().items()):
            rows = np.broadcast_to(waiting & (planned.low < day), now.size)
            if day <= self._as_of or not rows.any():
                continue
            late = np.array([float(day)])
            in_time = Spans(planned.low, np.minimum(planned.high, day - 1))
            was, then = (self._delivered(now, days, day) for days in (in_time, Spans(late, late)))
            moves = np.broadcast_to(was.regime.bits != then.regime.bits, now.size) & rows
            bound = [pair for subject in subjects for pair in _newly_bound(subject, was, then)]
            for row in np.flatnonzero(rows).tolist():
                own = [version for version, where in bound if where[row % where.size]]
                if moves[row] or own:
                    yield self._deadline(batch, row, day, (was, then), own)
            waiting = waiting & ~moves

    def _turning_days(self) -> dict[int, list[Subject]]:
        """Each first day of a limit on delivery, with the requirements that have that limit."""
        rulebook = self._rulebook
        found: dict[int, list[Subject]] = {}
        for subject in (rulebook.regimes, *rulebook.requirements.values()):
            conditions = (c.term for version in subject.versions for c in version.conditions)
            tests = (term for term in rulebook.reached_from(*conditions) if term.op == Op.COMPARE)
            for day in {day for test in tests for day in self._first_days(test)}:
                found.setdefault(day, []).extend([subject] * (subject is not rulebook.regimes))
        return found

    def _first_days(self, test: Term) -> Iterator[int]:
        for (own, limit), signs in ((test.args, (">", "<=")), (test.args[::-1], ("<", ">="))):
            reached = self._rulebook.reached_from(own) if limit.op == Op.DATE else ()
            if any(part.ref == DELIVERY for part in reached):
                yield int(limit.value) + (test.text in signs)

    def _delivered(self, now: Situation, days: Spans, as_of: int) -> Situation:
        fleet: Fleet = evolve(now.fleet, columns={**now.fleet.columns, DELIVERY: days})
        return Situation(self._rulebook, fleet, np.array([float(as_of)]), now.assumed)

    def _deadline(
        self,
        batch: Batch,
        row: int,
        day: int,
        sides: tuple[Situation, Situation],
        own: list[Version],
    ) -> Deadline:
        was, then = (int(s.regime.bits[row % s.regime.bits.size]) for s in sides)
        bits = self._rulebook.facts[REGIME].options.meanings
        regime = next(r for r in self._rulebook.regimes.versions if bits[r.id] & then)
        version = regime if was != then else own[0]
        planned = cast(Spans, batch.fleet.columns[DELIVERY]).high
        delay = day - int(planned[row % planned.size])
        lead = "1 day's delay" if delay == 1 else f"{delay:,} days' delay"
        if delay < 1:
            lead = f"delivery on or after {calendar_date(day)}"
        brought = regime.title if was != then else listed([v.title.lower() for v in own])
        already = was != then and was & then
        bound = sides[1].selection(self._rulebook.regimes).holds(version).of_row(row)
        reached = sides[1].frame.truth(gate(CONVENTION_APPLIES)).of_row(row)
        return Deadline(
            *(batch.rows[row], batch.names[row], batch.imos[row]),
            *(version.id, f"Late delivery: {version.title}"),
            next((c for limb, c in version.limb_cites.items() if "deliver" in limb), version.cite),
            version.instrument,
            version.basis,
            DeadlineKind.LATE_DELIVERY,
            Urgency.UPCOMING,
            *(calendar_date(day), calendar_date(day)),
            f"{lead} brings {brought}{', which may apply already' if already else ''}",
            True if bound and reached else None,
            delay_days=delay if delay > 0 else None,
            changes=self._changes(sides, row, day, (was, then, *own)),
        )

    def _changes(
        self, sides: tuple[Situation, Situation], row: int, day: int, moved: Hashable
    ) -> Diff:
        """In a fleet, ships of one type that make the same move share one comparison."""
        columns = sides[0].fleet.columns
        facts: dict[str, FactValue] = {}
        for name in (TYPE, *self._rulebook.building_dates()):
            column = columns.get(name)
            if isinstance(column, Spans):
                low, high = (float(end[row % end.size]) for end in (column.low, column.high))
                facts |= {} if np.isnan(low) else {name: (low, high)}
            elif isinstance(column, np.ndarray) and (bits := int(column[row % column.size])):
                facts[name] = bits
        key, was = (
            (facts.get(TYPE), day, moved),
            int(sides[0].regime.bits[row % sides[0].regime.bits.size]),
        )
        if key not in self._diffs:
            guessed = {} if was.bit_count() == 1 else self._typical_dates(sides[0], row, facts)
            ship = (self._ship or Ship("", {})).with_facts(facts | guessed)
            old = Side("delivered in time", self._rulebook, day, ship)
            new = evolve(old, label="delivered late", ship=ship.with_facts({DELIVERY: (day, day)}))
            found = compare(old, new, judged=self._ship is not None)
            self._diffs[key] = evolve(found, warnings=(_TYPICAL,) * bool(guessed))
        return self._diffs[key]

    def _typical_dates(
        self, situation: Situation, row: int, stated: dict[str, FactValue]
    ) -> dict[str, FactValue]:
        """Without them, a ship with no keel date would be compared under every old regime too."""
        typical = situation.assuming(assumptions(self._rulebook, typical=True))
        missing = (name for name in self._rulebook.building_dates() if name not in stated)
        view = View(typical.frame, row)
        return {name: view.span(Term(Op.FACT, DATE, ref=name)) for name in missing}


def _newly_bound(
    subject: Subject, was: Situation, then: Situation
) -> Iterator[tuple[Version, Mask]]:
    before = dict(was.selection(subject).candidates)
    for version, rows in then.selection(subject).candidates:
        yield version, rows & ~before.get(version, NEVER)
