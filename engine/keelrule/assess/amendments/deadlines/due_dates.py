"""The days by which ships must do something: for a retroactive rule once, for a drill again."""

from collections.abc import Iterable, Iterator

import numpy as np

from keelrule.assess.amendments.deadlines.deadline_results import (
    Deadline,
    DeadlineKind,
    Deadlines,
    Urgency,
)
from keelrule.assess.amendments.deadlines.late_delivery import DELIVERY, LateDeliveries
from keelrule.assess.amendments.editions import without
from keelrule.assess.amendments.impact import faulty_rows
from keelrule.assess.ship.check import provenance
from keelrule.assess.ship.warnings import past_review
from keelrule.language.columns import Mask, Needs, Number, anywhere, merged
from keelrule.language.terms import DATE
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.apply.verdicts import Verdict, judge, judge_version
from keelrule.rulebook.fact_formatting import asked, fact_names, finite_ends
from keelrule.rulebook.model import Form, Rulebook, Subject, Version
from keelrule.ships.register import Batch
from keelrule.ships.ship import Ship
from keelrule.values.dates import calendar_date

_SETTLED = {Verdict.PASS, Verdict.EXEMPT, Verdict.NOT_APPLICABLE}
_ORDER = list(Urgency)


def deadlines_of(
    source: str,
    batches: Iterable[Batch],
    rulebook: Rulebook,
    as_of: int,
    *,
    typical: bool = False,
    ship: Ship | None = None,
) -> Deadlines:
    """`ship` is given where the batch holds that ship alone."""
    found: list[Deadline] = []
    # What was adopted later could not be known that day. A draft is never adopted in that sense.
    later = {i.id for i in rulebook.instruments.values() if as_of < i.adopted <= rulebook.reviewed}
    rulebook = without(rulebook, later)
    late, ships, faulty = LateDeliveries(rulebook, as_of, ship), 0, 0
    coming = [i for i in rulebook.instruments.values() if i.in_force > as_of and i.id not in later]
    assumed = assumptions(rulebook, typical=typical)
    for batch in batches:
        days = {as_of, *(instrument.in_force for instrument in coming)}
        on = {day: Situation(rulebook, batch.fleet, np.array([day * 1.0]), assumed) for day in days}
        for subject in rulebook.requirements.values():
            for version in subject.versions:
                instrument = rulebook.instruments[version.instrument]
                if instrument in coming and version.form != Form.REPEALED:
                    then = on[instrument.in_force]
                    found += _Dates(batch, then, subject, version, as_of).deadlines()
                elif version.due or version.next_due:
                    found += _Dates(batch, on[as_of], subject, version, as_of).deadlines()
        found += late.among(batch, on[as_of])
        ships, faulty = ships + batch.fleet.size, faulty + len(batch.notes)
    found.sort(key=lambda d: (_ORDER.index(d.status), str(d.due), d.applies is None, d.row))
    warnings = (*faulty_rows(faulty), *past_review(rulebook, as_of))
    labels = fact_names(rulebook, dict.fromkeys(key for each in found for key in each.missing))
    return Deadlines(
        source, calendar_date(as_of), provenance(rulebook), ships, tuple(found), warnings, labels
    )


class _Dates:
    """One version's deadlines for a batch. It may be of an instrument that is yet to come."""

    def __init__(
        self, batch: Batch, situation: Situation, subject: Subject, version: Version, as_of: int
    ) -> None:
        self._batch, self._situation, self._as_of = batch, situation, as_of
        self._subject, self._version = subject, version
        self._starts = situation.rulebook.instruments[version.instrument].in_force
        self._is_coming = self._starts > as_of

    def deadlines(self) -> Iterator[Deadline]:
        situation, version = self._situation, self._version
        selection = situation.selection(self._subject)
        rows = dict(selection.candidates).get(version)
        if rows is None:
            return
        delivered = situation.fact(DELIVERY) if DELIVERY in situation.rulebook.facts else None
        # A rule that a ship was built to sets no deadline, and a ship on order holds no drills.
        first_day = delivered.low if isinstance(delivered, Number) else np.array([-np.inf])
        dated = []
        if version.due or self._is_coming:
            due = situation.frame.number(version.due) if version.due else Number.of(self._starts)
            dated.append(
                (DeadlineKind.RETROACTIVE, due, np.fmax(due.high, self._starts) > first_day)
            )
        if version.next_due and not self._is_coming:
            due = situation.frame.number(version.next_due)
            dated.append((DeadlineKind.PERIODIC, due, first_day <= self._as_of))
        for kind, due, concerned in dated:
            if anywhere(wanted := rows & concerned):
                yield from self._of_kind(kind, due, np.broadcast_to(wanted, situation.size))

    def _of_kind(self, kind: DeadlineKind, due: Number, rows: Mask) -> Iterator[Deadline]:
        situation, version, batch = self._situation, self._version, self._batch
        whole, own = judge(self._subject, situation), judge_version(version, situation)
        holds = situation.selection(self._subject).holds(version)
        needs, others = merged([due.needs(), holds.needs()]), whole.needs()
        lows, highs = (np.broadcast_to(end, situation.size) for end in (due.low, due.high))
        for row in np.flatnonzero(rows).tolist():
            verdicts = own.of_row(row) - {Verdict.NOT_APPLICABLE}
            is_once = kind == DeadlineKind.RETROACTIVE
            if verdicts <= (_SETTLED if is_once else {Verdict.EXEMPT}):
                continue
            first, last = finite_ends(DATE, float(lows[row]), float(highs[row]))
            if is_once:
                first, last = max(first or 0, self._starts), last and max(last, self._starts)
            status, because = self._standing(first, last, verdicts, is_once)
            surely = Verdict.NOT_APPLICABLE not in whole.of_row(row) and holds.of_row(row)
            missing = _missing(needs, row) or (() if surely else _missing(others, row))
            if status == Urgency.UNKNOWN:
                first = last = None
            elif status == Urgency.MAY_BE_OVERDUE and not surely:
                status = Urgency.UNKNOWN
            elif status == Urgency.OVERDUE and not surely:
                status = Urgency.MAY_BE_OVERDUE
            wanted = f"enter {asked(self._situation.rulebook, missing)}" if missing else ""
            yield Deadline(
                *(batch.rows[row], batch.names[row], batch.imos[row]),
                *(version.id, version.title, version.cite, version.instrument),
                version.basis,
                kind,
                status,
                None if first is None else calendar_date(first),
                None if last is None else calendar_date(last),
                "; ".join(
                    filter(None, [because, "" if surely else "if it applies to the ship", wanted])
                ),
                True if surely else None,
                missing,
            )

    def _standing(
        self, first: float | None, last: float | None, verdicts: set[Verdict], is_once: bool
    ) -> tuple[Urgency, str]:
        as_of = self._as_of
        if first is None or (last is None and not is_once):
            return Urgency.UNKNOWN, ""
        # A drill may still be held on its last day; a retroactive rule applies from its first.
        passed = [end is not None and end // 1 < as_of + is_once for end in (first, last)]
        if not passed[0]:
            if not is_once and verdicts == {Verdict.FAIL}:
                return Urgency.OVERDUE, "the ship does not comply now"
            if not is_once and Verdict.FAIL in verdicts and first == last:
                return Urgency.UNKNOWN, "the recorded date is after the as-of date"
            new = f"{self._version.instrument} enters into force on {calendar_date(self._starts)}"
            return Urgency.UPCOMING, new if self._is_coming else _in_days(
                first - as_of, first != last
            )
        if not passed[1]:
            return Urgency.MAY_BE_OVERDUE, "the date may have passed"
        if verdicts == {Verdict.FAIL}:
            late = int(as_of - (last or first) // 1)
            days = f"{'at least ' * (first != last)}{late:,} day{'s' * (late != 1)} late"
            return Urgency.OVERDUE, days if late else "due today"
        unseen = self._version.form != Form.CHECK
        return (
            Urgency.MAY_BE_OVERDUE,
            "no survey result is recorded" if unseen else "compliance is not shown",
        )


def _missing(needs: Needs, row: int) -> tuple[str, ...]:
    return tuple(fact for fact, rows in needs.items() if rows[row % rows.size])


def _in_days(days: float, at_the_earliest: bool) -> str:
    text = f"in {int(days):,} day{'s' * (int(days) != 1)}" if days >= 1 else "today"
    return f"{text} at the earliest" if at_the_earliest else text
