"""Does her attained index, worked out from her zones and damage results, reach the required one?"""

from collections.abc import Iterator

import numpy as np
from attrs import evolve, frozen

from keelrule.assess.calculation.steps import INDEX
from keelrule.assess.inquiry import Day, Inquiry, calculated
from keelrule.assess.results import Report
from keelrule.assess.ship.check import report_on
from keelrule.assess.stability.calculated_facts import IndexCalculation, calculate
from keelrule.assess.stability.cases import Columns, case_columns, or_null, without_index
from keelrule.assess.stability.deterministic import Stability, stability_of, stability_subjects
from keelrule.language.columns import Floats
from keelrule.language.syntax import Op
from keelrule.rulebook.apply.verdicts import Verdict, judge
from keelrule.rulebook.model import Rulebook, Subject
from keelrule.rulebook.names import Definition, Requirement
from keelrule.ships.ship import Ship
from keelrule.stability.index import AttainedIndex
from keelrule.stability.method import Method, known
from keelrule.values.errors import Place

HEADLINE = Requirement.ATTAINED_INDEX


@frozen
class InitialCondition:
    """In m, t and t*m. None is not known, or not used by her method."""

    draught: str
    weight: float
    depth: float | None
    displacement: float | None
    heeling_moment: float | None


@frozen(eq=False)
class IndexReport:
    report: Report
    """The verdicts of the requirements that the calculation bears on."""
    calculation: IndexCalculation
    R: float | None
    initial: tuple[InitialCondition, ...]
    inquiry: Inquiry
    """With the computed facts, for asking more about her."""
    stability: Stability

    @property
    def index(self) -> AttainedIndex:
        return self.calculation.index

    def case_columns(self) -> Columns:
        """Each case with its results. A bounded s is its least, with its most beside it."""
        index, s = self.index, self.index.s
        return case_columns(index.cases) | {
            "r": index.cases.r.tolist(),
            "assessed": s.assessed.tolist(),
            "s": s.low.tolist(),
            "s_at_most": s.high.tolist(),
            **{name: or_null(getattr(s, name)) for name in ("heel", "gz_max", "range")},
            "contribution": index.contribution.tolist(),
        }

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
    return IndexReport(
        report_on(inquiry, [*_subjects(inquiry, found), *stability_subjects(inquiry)]),
        found,
        known(method.number(Definition.R)),
        tuple(_initial(method, *weighted) for weighted in found.index.cases.weights.items()),
        inquiry,
        stability_of(inquiry),
    )


def _subjects(inquiry: Inquiry, found: IndexCalculation) -> Iterator[Subject]:
    """The index itself, and each check of a computed fact that waits for no other fact."""
    requirements = inquiry.rulebook.requirements
    yield requirements[HEADLINE]
    for subject in requirements.values():
        bodies = (version.body for version in subject.versions if version.body)
        read = {term.ref for body in bodies for term in body.walk() if term.op == Op.FACT}
        if subject.id != HEADLINE and not read.isdisjoint(found.facts):
            outcome = judge(subject, inquiry.situation)
            waiting = outcome.needs().keys() - found.facts.keys()
            is_index = any(fact.startswith("attained_index") for fact in read)
            may_fail = Verdict.FAIL in outcome.of_row()
            if outcome.of_row() != {Verdict.NOT_APPLICABLE} and (
                not waiting or (may_fail and (is_index or Verdict.PASS not in outcome.of_row()))
            ):
                yield subject


def _initial(method: Method, draught: str, weight: float) -> InitialCondition:
    wind = (method.fact(f"wind_{part}_{draught}") for part in ("area", "lever"))
    return InitialCondition(
        draught,
        weight,
        known(method.draught(draught)),
        known(method.fact(f"displacement_{draught}")),
        known(method.number(Definition.GREATEST_HEELING_MOMENT, *wind)),
    )
