"""Does the attained index, from the zones and the damage results, reach the required index?"""

from collections.abc import Iterator
from typing import cast

import numpy as np
from attrs import evolve, frozen

from keelrule.assess.calculation.steps import INDEX
from keelrule.assess.inquiry import Day, Inquiry, calculated
from keelrule.assess.judging.requirement import result_of
from keelrule.assess.results import Report, Result
from keelrule.assess.ship.check import report_on
from keelrule.assess.stability.calculated_facts import A, IndexCalculation, calculate
from keelrule.assess.stability.cases import Columns, case_columns, or_null, without_index
from keelrule.assess.stability.deterministic import (
    DAMAGE,
    Stability,
    stability_of,
    stability_subjects,
)
from keelrule.assess.stability.remarks import IMMERSED_WORDS, INDEX_ROUNDING, immersions_that_count
from keelrule.language.columns import Floats
from keelrule.language.syntax import Op
from keelrule.rulebook.apply.verdicts import Verdict, judge
from keelrule.rulebook.model import Form, Rulebook, Subject
from keelrule.rulebook.names import Definition, RequirementId
from keelrule.rulebook.vocabulary import Span
from keelrule.ships.ship import Ship
from keelrule.stability.index import AttainedIndex
from keelrule.stability.method import Method, known
from keelrule.stability.s_parts import SParts, s_parts
from keelrule.values.errors import Place

HEADLINE = RequirementId.ATTAINED_INDEX
_OF_THE_ROOMS = {
    "permeabilities": {Verdict.FAIL},
    "cross_flooding_time": {Verdict.PASS, Verdict.FAIL},
}
"""Facts on which A from a hull is based, and the verdicts on them that its report shows."""


@frozen
class ReportedCondition:
    """In m, t and t*m. None is not known, or not used by the method."""

    draught: str
    weight: float
    depth: float | None
    displacement: float | None
    heeling_moment: float | None
    kg: float | None
    gm: float | None


@frozen(eq=False)
class IndexReport:
    report: Report
    """The verdicts of the requirements that the calculation bears on."""
    calculation: IndexCalculation
    R: float | None
    initial: tuple[ReportedCondition, ...]
    inquiry: Inquiry
    """With the calculated facts, for further questions."""
    stability: Stability
    parts: SParts
    stated_index: float | None
    """The A in the ship file, if it differs from the calculated one."""
    not_assessed: tuple[Result, ...]
    """Other damage stability requirements that may apply, and that lack data."""

    @property
    def index(self) -> AttainedIndex:
        return self.calculation.index

    def case_columns(self) -> Columns:
        """Each case with its results. A bounded s is its least, with its most beside it."""
        index, s = self.index, self.index.s
        hull = self.calculation.hull
        return case_columns(index.cases) | {
            "zones": index.cases.zone_names(),
            "r": index.cases.r.tolist(),
            "assessed": s.assessed.tolist(),
            "s": s.low.tolist(),
            "s_at_most": s.high.tolist(),
            **{n: or_null(getattr(self.parts, n)) for n in ("s_final", "s_intermediate", "s_mom")},
            "governing_stage": self.parts.governing_stage,
            **(hull.case_columns() if hull and hull.index is index else {}),
            **{name: or_null(getattr(s, name)) for name in ("heel", "gz_max", "range")},
            "contribution": index.contribution.tolist(),
        }

    def why_zero(self, cases: list[int]) -> list[str]:
        """For each of these cases, what makes its s zero whatever the GZ curve gives."""
        s, hull = self.index.s, self.calculation.hull
        things = immersions_that_count(Method(self.inquiry.situation, Place("")))

        def cause(case: int) -> str:
            if s.high[case] > 0 or not s.assessed[case]:
                return ""
            if hull and hull.index is self.index and hull.flooded(case).waterplane is None:
                return f"the ship {hull.flooded(case).outcome_words}"
            wet = (t for t in things if s.floodings.immersed[t][s.governing[case]] == 1)
            return next((f"{IMMERSED_WORDS[thing]} under water" for thing in wet), "")

        return [cause(case) for case in cases]

    def by_zone(self, values: Floats) -> Floats:
        """A value of each case, summed by its aftmost zone (rows) and its number of zones."""
        cases = self.index.cases
        cell = cases.first_zone - 1, cases.last_zone - cases.first_zone
        table = np.zeros([axis.max() + 1 for axis in cell])
        np.add.at(table, cell, values)
        return table

    def greatest_losses(self, count: int) -> list[int]:
        """The cases with the greatest p·v·(1 - s), at the trims that govern."""
        loss = np.where(self.index.weight > 0, self.index.loss, 0)
        return [int(case) for case in np.argsort(-loss, kind="stable")[:count] if loss[case] > 0]


def index_of(
    ship: Ship, rulebook: Rulebook, as_of: Day = None, results: object = None
) -> IndexReport:
    """`results` replaces the ship's own: a path, an `Upload`, records or a `ResultSource`."""
    known_ship = calculated(ship, rulebook, as_of) if results is None else None
    found = known_ship.latest(IndexCalculation) if known_ship else None
    if known_ship is None or found is None:
        # With no results of either kind, this raises the error that says what is missing.
        bare = without_index(ship, rulebook, as_of)
        found = calculate(bare.ship, bare.situation, results)
        known_ship = bare.calculated.adding(found.derived(), INDEX.origin)
    # This report gives the remarks of the index in sections of their own.
    others = tuple(text for text in known_ship.remarks if text not in found.derived().remarks)
    inquiry = Inquiry(evolve(known_ship, remarks=others), rulebook, as_of)
    method = Method(inquiry.situation, Place(ship.source))
    subjects = list(dict.fromkeys([*_subjects(inquiry, found), *stability_subjects(inquiry)]))
    stated, (low, high) = cast(Span | None, ship.facts.get(A)), found.index.A
    differs = stated and not low - INDEX_ROUNDING <= stated[0] <= high + INDEX_ROUNDING
    return IndexReport(
        report_on(inquiry, subjects),
        found,
        known(method.number(Definition.R)),
        tuple(_initial(method, *weighted) for weighted in found.index.cases.weights.items()),
        inquiry,
        stability_of(inquiry),
        s_parts(found.index, method),
        stated[0] if stated and differs else None,
        tuple(_not_assessed(inquiry, found, subjects)),
    )


def _reads(subject: Subject) -> set[str]:
    """The facts in its checks, and the lists that they go through."""
    bodies = (version.body for version in subject.versions if version.body)
    facts = {term.ref for body in bodies for term in body.walk() if term.op == Op.FACT}
    return facts | {v.each.list for v in subject.versions if v.each and v.form == Form.CHECK}


def _subjects(inquiry: Inquiry, found: IndexCalculation) -> Iterator[Subject]:
    """The index itself, and each check of a calculated fact that waits for no other fact."""
    requirements = inquiry.rulebook.requirements
    given = {name for name in found.facts if found.rests_on.get(name) != (name,)}
    yield requirements[HEADLINE]
    for subject in requirements.values():
        if subject.id != HEADLINE and not (read := _reads(subject)).isdisjoint(found.facts):
            outcome = judge(subject, inquiry.situation)
            possible, waiting = outcome.of_row(), outcome.needs().keys() - given
            is_index = any(fact.startswith(A) for fact in read)
            may_fail = Verdict.FAIL in possible and (is_index or Verdict.PASS not in possible)
            if possible - {Verdict.NOT_APPLICABLE, Verdict.REVIEW} and (not waiting or may_fail):
                yield subject
    for fact, shown in _OF_THE_ROOMS.items() if found.hull else ():
        reading = (subject for subject in requirements.values() if fact in _reads(subject))
        yield from (s for s in reading if judge(s, inquiry.situation).of_row() <= shown)


def _not_assessed(
    inquiry: Inquiry, found: IndexCalculation, assessed: list[Subject]
) -> Iterator[Result]:
    for subject in inquiry.rulebook.requirements.values():
        if subject not in assessed and not _reads(subject).isdisjoint([DAMAGE, *found.facts]):
            result = result_of(subject, inquiry)
            if result.verdict == Verdict.UNKNOWN:
                yield result


def _initial(method: Method, draught: str, weight: float) -> ReportedCondition:
    return ReportedCondition(
        draught,
        weight,
        known(method.draught(draught)),
        known(method.fact(f"displacement_{draught}")),
        known(method.heeling_moment(draught)),
        known(method.fact(f"kg_{draught}")),
        known(method.fact(f"gm_{draught}")),
    )
