"""From the versions that may be the law for each ship to its verdict.

Each ship gets the set of verdicts that its missing facts leave possible. With one, that is the
verdict; with several it is `unknown`. So no pass can rest on something that is not known.
"""

from collections.abc import Callable
from enum import StrEnum

import numpy as np
from attrs import evolve, frozen
from numpy.typing import NDArray

from keelrule.language.arithmetic import compare
from keelrule.language.columns import (
    ALWAYS,
    NEVER,
    YES,
    Mask,
    Needs,
    Number,
    Truth,
    all_of,
    any_of,
    anywhere,
    both,
    either,
    in_row,
    merged,
    only_in,
    others,
)
from keelrule.rulebook.apply.items import compliance, coverage
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.model import Form, Subject, Version

Codes = NDArray[np.uint8]


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    UNKNOWN = "unknown"
    REVIEW = "review"
    NOT_MODELLED = "not-modelled"
    EXEMPT = "exempt"
    NOT_DUE = "not-due"
    NOT_APPLICABLE = "not-applicable"


VERDICTS = tuple(Verdict)
"""A verdict's code is its place here."""
NEED_A_FINDING = (Verdict.REVIEW, Verdict.NOT_MODELLED)
OPEN = (Verdict.UNKNOWN, *NEED_A_FINDING)
_UNKNOWN = VERDICTS.index(Verdict.UNKNOWN)


@frozen
class Judgement:
    possible: dict[Verdict, Mask]
    """The ships for which each verdict is still possible."""
    causes: Callable[[], Needs]

    def codes(self) -> Codes:
        decided = ~self.undecided()
        codes: Codes = np.array([_UNKNOWN], dtype=np.uint8)
        for verdict, rows in self.possible.items():
            step = np.uint8((VERDICTS.index(verdict) - _UNKNOWN) % 256)  # bytes wrap round
            if anywhere(only := both(rows, decided)):
                codes = codes + only.view(np.uint8) * step
        return codes

    def undecided(self) -> Mask:
        once = twice = NEVER
        for rows in self.possible.values():
            twice, once = either(twice, both(once, rows)), either(once, rows)
        return twice

    def needs(self) -> Needs:
        """The facts that could still change each ship's verdict."""
        rows = self.undecided()
        return only_in(self.causes(), rows) if anywhere(rows) else {}

    def of_row(self, row: int = 0) -> set[Verdict]:
        return {v for v, rows in self.possible.items() if in_row(rows, row)}


def one_verdict(possible: set[Verdict]) -> Verdict:
    return next(iter(possible)) if len(possible) == 1 else Verdict.UNKNOWN


def judge(subject: Subject, situation: Situation) -> Judgement:
    selection = situation.selection(subject)
    possible = {Verdict.NOT_APPLICABLE: selection.none}
    parts = [(rows, judge_version(version, situation)) for version, rows in selection.candidates]
    for rows, outcome in parts:
        for verdict, where in outcome.possible.items():
            possible[verdict] = either(possible.get(verdict, NEVER), both(rows, where))

    def causes() -> Needs:
        return merged([selection.needs(), *(only_in(o.needs(), rows) for rows, o in parts)])

    return Judgement({v: rows for v, rows in possible.items() if anywhere(rows)}, causes)


def judge_version(version: Version, situation: Situation) -> Judgement:
    """The verdicts, supposing that this version is the law for every ship."""
    if situation.size > 1:  # the outcomes of a fleet would take too much memory to keep
        return _judged(version, situation)
    situation = situation.source_of(version)
    outcome: Judgement | None = situation.outcomes.get(version)
    if outcome is None:
        outcome = situation.outcomes[version] = _judged(version, situation)
    return outcome


def _judged(version: Version, situation: Situation) -> Judgement:
    if version.form == Form.REPEALED:
        return Judgement({Verdict.NOT_APPLICABLE: ALWAYS}, dict)
    fleet, due = situation.fleet, _is_due(version, situation)
    has_any, met = compliance(version.body, version.each, situation)
    shown = NEVER
    if version.form != Form.CHECK and version.body:
        # Figures that are not given leave a survey item to the surveyor.
        if version.check_suffices:
            shown = both(met.must, situation.frame.truth(version.check_suffices).must)
        met = Truth(met.may)
    outright = fleet.relieved.get(version.id, NEVER)
    allowed = fleet.allowed.get(version.id, NEVER) if version.departure else NEVER
    within = may_depart(version, situation) if anywhere(allowed) else YES
    rest = _beyond_the_ruling(version, situation)
    relieved = both(either(outright, both(allowed, within.must)), rest.must)
    deficient = fleet.deficient.get(version.id, NEVER)
    # A surveyor who found it deficient has seen the thing, whatever the ship's file lists.
    bound = both(either(has_any.may, deficient), others(relieved))
    judged = both(bound, due.may)
    computed = both(judged, others(deficient))
    possible = {
        Verdict.NOT_APPLICABLE: both(others(has_any.must), others(either(deficient, relieved))),
        Verdict.EXEMPT: both(either(outright, both(allowed, within.may)), rest.may),
        Verdict.NOT_DUE: both(bound, others(due.must)),
        Verdict.FAIL: both(judged, either(deficient, others(met.must))),
    }
    if version.form == Form.CHECK:
        possible[Verdict.PASS] = both(computed, met.may)
    else:
        computed = both(computed, met.may)
        found = either(fleet.satisfactory.get(version.id, NEVER), shown)
        waiting = Verdict.REVIEW if version.form == Form.INSPECT else Verdict.NOT_MODELLED
        possible |= {Verdict.PASS: both(computed, found), waiting: both(computed, others(found))}

    def causes() -> Needs:
        ruled = only_in(within.needs(), allowed)
        return merged(
            [has_any.needs(), due.needs(), only_in(met.needs(), computed), ruled, rest.needs()]
        )

    return Judgement(possible, causes)


def may_depart(version: Version, situation: Situation) -> Truth:
    """Whether the ship keeps within what the version's own departure can allow."""
    if version.departure_if is None:
        return YES
    each = version.each and evolve(version.each, complete=None)
    covered = coverage(version, situation)
    return compliance(version.departure_if, each, situation, covered.named if covered else None)[1]


def _is_due(version: Version, situation: Situation) -> Truth:
    if version.due is None:
        return YES
    return compare(">=", Number(situation.as_of), situation.frame.number(version.due))


def _beyond_the_ruling(version: Version, situation: Situation) -> Truth:
    """Whether nothing is left to judge, or to survey, among the items that a ruling leaves out."""
    covered = coverage(version, situation)
    if covered is None:
        return YES
    whole = Truth(~covered.limited)
    if version.each is None:
        return whole
    has_others, met = compliance(version.body, version.each, situation, ~covered.named)
    found = situation.fleet.satisfactory.get(version.id, NEVER)
    surveyed = any_of([~has_others, Truth(both(found, met.may))])
    sound = Truth(~situation.fleet.deficient.get(version.id, NEVER))
    return any_of([whole, all_of([sound, met if version.form == Form.CHECK else surveyed])])
