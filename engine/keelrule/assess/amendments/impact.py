"""A fleet judged with an amendment and without it."""

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator
from enum import StrEnum
from functools import cached_property

import numpy as np
from attrs import define, evolve, field, frozen
from numpy.typing import NDArray

from keelrule.assess.amendments.as_new import as_new_warning, fleet_as_new
from keelrule.assess.amendments.editions import Editions, definitions_under
from keelrule.assess.judging.compliance import compliance
from keelrule.assess.results import Assumption, Margin, Provenance
from keelrule.assess.ship.check import provenance
from keelrule.assess.ship.warnings import past_review
from keelrule.assess.working.view import View
from keelrule.language.columns import NEVER, Mask, Needs, anywhere, both, either, merged, only_in
from keelrule.rulebook.apply.fleet import Fleet, default_as_of
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.apply.verdicts import VERDICTS, Judgement, Verdict, judge, judge_version
from keelrule.rulebook.fact_formatting import fact_names
from keelrule.rulebook.model import Form, Rulebook, Version
from keelrule.rulebook.vocabulary import REGIME, Ground
from keelrule.ships.register import Batch
from keelrule.values.dates import calendar_date
from keelrule.values.errors import refuse

_MOST_NAMED = 20
_FAIL, _UNKNOWN = VERDICTS.index(Verdict.FAIL), VERDICTS.index(Verdict.UNKNOWN)


class Shift(StrEnum):
    NEWLY_BOUND = "newly-bound"
    RELEASED = "released"
    VERDICT_CHANGED = "verdict-changed"


@frozen
class ShipImpact:
    row: int
    name: str
    imo: str
    shift: Shift
    before: Verdict
    after: Verdict
    margin_before: Margin | None = None
    margin_after: Margin | None = None
    """Of the tightest limit, where there is one."""
    once_due: Verdict | None = None
    """While `after` is `not-due`, the verdict on the due date if the ship is not changed."""


@frozen
class RequirementImpact:
    id: str
    title: str
    cite: str
    instrument: str
    ships: tuple[ShipImpact, ...]
    same_verdict: int
    """The ships that come under the new wording, and keep their verdict."""
    undecided: int
    some_undecided: tuple[str, ...]
    missing: dict[str, int]
    """For each fact, the ships whose verdict on either side waits for it. The commonest first."""
    undecided_failing: int = 0
    """Of the undecided, those that fail with the amendment. They may have failed without it."""
    formula: str = ""
    """The title of the formula that was amended, if the requirement's own wording was not."""


@frozen
class Impact:
    source: str
    amendment: str
    as_of: datetime.date
    provenance: Provenance
    ships: int
    affected: int
    newly_failing: int
    undecided: int
    """The ships, other than those affected, for which there is not enough data."""
    requirements: tuple[RequirementImpact, ...]
    regimes: tuple[tuple[str, str, int], ...] = ()
    """How many ships move from one regime to another."""
    assumptions: tuple[Assumption, ...] = ()
    warnings: tuple[str, ...] = ()
    failing_once_due: int = 0
    """The ships, other than those newly failing, that would fail a rule not yet due."""
    labels: dict[str, str] = field(factory=dict, hash=False)
    """Each missing fact in words."""


@define
class _Tally:
    ships: list[ShipImpact] = field(factory=list)
    same_verdict: int = 0
    undecided: int = 0
    undecided_failing: int = 0
    some_undecided: list[str] = field(factory=list)
    missing: Counter[str] = field(factory=Counter)
    versions: Counter[Version] = field(factory=Counter)


class _Judged:
    """One requirement for one batch, under one of the two rulebooks."""

    def __init__(self, id: str, situation: Situation, editions: Editions) -> None:
        self._situation, subject = situation, situation.rulebook.requirements.get(id)
        lacking = Judgement({Verdict.NOT_APPLICABLE: ~NEVER}, dict)
        self.outcome = judge(subject, situation) if subject else lacking
        self.candidates = situation.selection(subject).candidates if subject else []
        self.codes = np.broadcast_to(self.outcome.codes(), situation.size)
        self.spared = self.outcome.possible.get(Verdict.NOT_APPLICABLE, NEVER)
        self.unknown = self.codes == _UNKNOWN
        self.unbound = self.codes == VERDICTS.index(Verdict.NOT_APPLICABLE)
        self.touched: dict[Version, Mask] = {}
        """The ships for which each differing version may hold, as the rule or under it."""
        for version, rows in self.candidates:
            under = definitions_under(situation.rulebook, *version.terms)
            used = (pair for s in under for pair in situation.selection(s).candidates)
            for own, where in ((version, rows), *used):
                if own in editions.differing:
                    self.touched[own] = either(self.touched.get(own, NEVER), both(rows, where))

    @cached_property
    def once_due(self) -> NDArray[np.integer]:
        """The codes, with the verdict to come in place of `not-due`."""
        waiting, codes = self.codes == VERDICTS.index(Verdict.NOT_DUE), self.codes.copy()
        for version, rows in self.candidates if waiting.any() else ():
            own = judge_version(evolve(version, due=None), self._situation).codes()
            agreed = (codes == self.codes) | (codes == own)
            codes = np.where(waiting & rows, np.where(agreed, own, _UNKNOWN), codes)
        return codes

    def to_come(self, row: int) -> Verdict | None:
        return VERDICTS[code] if (code := self.once_due[row]) != self.codes[row] else None

    def margin(self, row: int) -> Margin | None:
        own = [v for v, rows in self.candidates if rows[row if rows.size > 1 else 0]]
        if len(own) != 1 or VERDICTS[self.once_due[row]] not in (Verdict.PASS, Verdict.FAIL):
            return None
        return next(iter(compliance(own[0], View(self._situation.frame, row)).margins), None)


class ImpactStudy:
    def __init__(
        self,
        editions: Editions,
        as_of: int | None,
        today: int,
        *,
        typical: bool,
        ordered: int | None = None,
    ) -> None:
        """By default the day is the first on which the whole amendment is in force, or today.

        With `ordered`, every ship is taken as a new ship of that day.
        """
        self._ordered = ordered
        self._editions, self._typical, self._fixed_day = editions, typical, as_of is not None
        self.as_of = max([today, *editions.instruments().values()]) if as_of is None else as_of
        if ordered is not None and ordered > self.as_of:
            if as_of is not None:
                raise refuse("as-new", "this is after the as-of date; enter an earlier date")
            self.as_of = ordered
        ids = editions.new.requirements | editions.old.requirements
        self._tallies = {id: _Tally() for id in ids if editions.may_differ(id)}
        self._counts: Counter[str] = Counter()
        self._regimes: Counter[tuple[int, int]] = Counter()

    def add(self, batch: Batch, without: Fleet) -> None:
        """`without` holds the batch's ships as the old rulebook knows them."""
        old = self._situation(self._editions.old, without)
        new = self._situation(self._editions.new, batch.fleet)
        affected = failing = later = undecided = NEVER
        for id, tally in self._tallies.items():
            was, now = _Judged(id, old, self._editions), _Judged(id, new, self._editions)
            moved, open = self._count(tally, batch, was, now)
            affected, undecided = either(affected, moved), either(undecided, open)
            failing = either(failing, moved & (now.codes == _FAIL))
            later = either(later, moved & (now.once_due == _FAIL))
        self._counts.update(
            ships=new.size,
            affected=int(affected.sum()),
            failing=int(failing.sum()),
            later=int((later & ~failing).sum()),
            undecided=int((undecided & ~affected).sum()),
            faulty=len(batch.notes),
        )
        if not self._editions.same_ground:
            regimes = (np.broadcast_to(s.regime.bits, new.size).tolist() for s in (old, new))
            self._regimes.update(zip(*regimes, strict=True))

    def _situation(self, rulebook: Rulebook, fleet: Fleet) -> Situation:
        if self._ordered is not None:
            fleet = fleet_as_new(fleet, rulebook, self._ordered)
        days = np.array([float(self.as_of)])
        days = days if self._fixed_day else default_as_of(fleet, rulebook.facts, self.as_of)
        return Situation(rulebook, fleet, days, assumptions(rulebook, typical=self._typical))

    def _count(self, tally: _Tally, batch: Batch, was: _Judged, now: _Judged) -> tuple[Mask, Mask]:
        """Gives the ships whose verdict certainly changes, and those with not enough data."""
        touched = was.codes != now.codes
        for version, rows in (was.touched | now.touched).items():
            touched = touched | rows
            tally.versions[version] += version in now.touched
        if not self._editions.same_ground:
            touched = touched | _other_candidates(was, now)
        touched = touched & ~(was.unbound & now.unbound)
        bound, released = was.unbound & ~now.spared, now.unbound & ~was.spared
        known = ~was.unknown & ~now.unknown
        moved = bound | released | (known & (was.codes != now.codes))
        open = touched & ~moved & ~known
        for row in np.flatnonzero(moved).tolist():
            shift = Shift.RELEASED if released[row] else Shift.VERDICT_CHANGED
            tally.ships.append(
                ShipImpact(
                    *(batch.rows[row], batch.names[row], batch.imos[row]),
                    Shift.NEWLY_BOUND if bound[row] else shift,
                    *(VERDICTS[was.codes[row]], VERDICTS[now.codes[row]]),
                    *(was.margin(row), now.margin(row)),
                    once_due=now.to_come(row),
                )
            )
        tally.same_verdict += int((touched & known & ~moved).sum())
        tally.undecided += int(open.sum())
        tally.undecided_failing += int((open & (now.codes == _FAIL)).sum())
        named = np.flatnonzero(open)[: _MOST_NAMED - len(tally.some_undecided)].tolist()
        tally.some_undecided += [batch.names[n] or f"row {batch.rows[n]}" for n in named]
        if anywhere(waiting := open | (bound & now.unknown)):
            needs = only_in(_by_fact([was.outcome.needs(), now.outcome.needs()]), waiting)
            tally.missing.update({f: int((rows & waiting).sum()) for f, rows in needs.items()})
        return moved, open

    def result(self, fleet: str, amendment: str, remarks: Iterable[str]) -> Impact:
        rulebook, counts = self._editions.new, self._counts
        found = [
            self._requirement(id, tally)
            for id, tally in self._tallies.items()
            if tally.ships or tally.undecided or tally.same_verdict
        ]
        found.sort(key=_weight)
        grounds = (Ground.ASSUMED, Ground.TYPICAL) if self._typical else (Ground.ASSUMED,)
        read = self._editions.facts_read(self._tallies)
        assumed = (i for i in rulebook.inferences if i.ground in grounds and i.fact in read)
        return Impact(
            fleet,
            amendment,
            calendar_date(self.as_of),
            provenance(rulebook),
            *(counts["ships"], counts["affected"], counts["failing"], counts["undecided"]),
            tuple(found),
            tuple(self._moves()),
            tuple(Assumption(i.id, i.text, i.ground == Ground.TYPICAL) for i in assumed),
            (*remarks, *self._warnings()),
            counts["later"],
            self._labels(key for each in found for key in each.missing),
        )

    def _labels(self, keys: Iterable[str]) -> dict[str, str]:
        old, new = self._editions.old, self._editions.new
        return {key: fact_names(new if key in new.facts else old, [key])[key] for key in keys}

    def _requirement(self, id: str, tally: _Tally) -> RequirementImpact:
        subject = (self._editions.old.requirements | self._editions.new.requirements)[id]
        version = max(tally.versions, key=tally.versions.__getitem__, default=subject.versions[0])
        return RequirementImpact(
            *(id, subject.versions[0].title, version.cite, version.instrument),
            *(tuple(tally.ships), tally.same_verdict, tally.undecided),
            *(tuple(tally.some_undecided), dict(tally.missing.most_common())),
            tally.undecided_failing,
            version.title if version.form == Form.VALUE else "",
        )

    def _moves(self) -> Iterator[tuple[str, str, int]]:
        options = [book.facts[REGIME].options for book in (self._editions.old, self._editions.new)]
        for pair, count in self._regimes.most_common():
            was, now = ([*each.leaves_of(bits)] for each, bits in zip(options, pair, strict=True))
            if not set(was) & set(now):
                yield " or ".join(was), " or ".join(now), count

    def _warnings(self) -> Iterator[str]:
        if self._ordered is not None:
            yield as_new_warning(self._ordered)
        yield from self._editions.not_yet_in_force(self.as_of)
        yield from faulty_rows(self._counts["faulty"])
        yield from past_review(self._editions.new, self.as_of)


def _weight(found: RequirementImpact) -> tuple[int, int, int, bool, int]:
    """New failures first, then other changes of verdict, and the Convention before its notes."""
    failing = sum(Verdict.FAIL in (ship.after, ship.once_due) for ship in found.ships)
    changed = sum(ship.shift == Shift.VERDICT_CHANGED for ship in found.ships)
    is_note = not found.cite.startswith("SOLAS ")
    return -failing, -changed, -found.undecided_failing, is_note, -len(found.ships)


def faulty_rows(count: int) -> Iterator[str]:
    if count:
        ships = "1 ship has" if count == 1 else f"{count:,} ships have"
        yield f"{ships} data that could not be used; `keelrule fleet` gives the details."


def _other_candidates(was: _Judged, now: _Judged) -> Mask:
    """Where regimes differ, a ship can come under another version though none has changed."""
    sides = [{(v.cite, v.instrument, v.line): rows for v, rows in s.candidates} for s in (was, now)]
    found = NEVER
    for key in sides[0] | sides[1]:
        found = either(found, sides[0].get(key, NEVER) ^ sides[1].get(key, NEVER))
    return found


def _by_fact(all_needs: list[Needs]) -> Needs:
    return merged(
        {ref.partition(".")[0]: rows} for needs in all_needs for ref, rows in needs.items()
    )
