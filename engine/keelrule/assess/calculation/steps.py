"""Every calculation, in order. Each sees the facts of those before it."""

from collections.abc import Callable, Collection
from functools import partial
from pkgutil import resolve_name
from typing import cast

import numpy as np
from attrs import frozen

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.assess.calculation.remembered import remembered
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.model import Rulebook
from keelrule.ships.ship import Ship


@frozen
class CalculationStep:
    origin: str
    """It completes the words "calculated from"."""
    inputs: tuple[str, ...]
    """The step runs for a ship that has any of these facts."""
    function: str
    """Given by name, so that a ship that does not need the step does not import it."""
    completes: CalculationStep | None = None
    """It is skipped together with that step."""

    def run(self, so_far: CalculatedShip, situation: Situation) -> Derived:
        function = cast(Callable[[CalculatedShip, Situation], Derived], resolve_name(self.function))
        return function(so_far, situation)


HULL = CalculationStep(
    "the hull",
    ("hull", "lengthen", "rooms", "openings"),
    "keelrule.assess.hull.remarks:hull_remarks",
)
ARRANGEMENT = CalculationStep(
    "the hull and its rooms",
    ("rooms",),
    "keelrule.assess.stability.from_hull.arrangement:arrangement_facts",
)
DIMENSIONS = CalculationStep(
    "the ship file and the hull",
    ("hull",),
    "keelrule.assess.stability.from_hull.dimensions:dimension_facts",
)
CONDITIONS = CalculationStep(
    "the hull", ("hull",), "keelrule.assess.stability.conditions.steps:condition_facts"
)
FLOODABLE_LENGTH = CalculationStep(
    "the hull", ("hull",), "keelrule.assess.stability.conditions.floodable_facts:floodable_facts"
)
FREE_SURFACES = CalculationStep(
    "the free surface moment",
    ("intact_conditions", "loading_conditions"),
    "keelrule.assess.stability.free_surfaces:corrected_kg",
)
MOMENTS = CalculationStep(
    "the deck areas and the survival craft",
    ("crowding_areas", "survival_craft"),
    "keelrule.assess.stability.heeling_moments:heeling_moments",
)
CURVES = CalculationStep(
    "the GZ curves",
    ("damage_results", "intact_conditions"),
    "keelrule.assess.stability.curve_facts:curve_facts",
)
NAMED_DAMAGES = CalculationStep(
    "the hull and its rooms",
    ("rooms",),
    "keelrule.assess.stability.from_hull.named_damages:named_damage_facts",
)
COMPARISON = CalculationStep(
    "the hull", ("hull",), "keelrule.assess.stability.conditions.steps:compared_figures"
)
INDEX = CalculationStep(
    "the results of the damage cases",
    ("subdivision", "rooms"),
    "keelrule.assess.stability.calculated_facts:index_facts",
)
INDEX_GM = CalculationStep(
    "the hull", ("hull",), "keelrule.assess.stability.conditions.draughts:gm_facts", INDEX
)
STEPS = (
    HULL,
    ARRANGEMENT,
    DIMENSIONS,
    CONDITIONS,
    FLOODABLE_LENGTH,
    FREE_SURFACES,
    MOMENTS,
    CURVES,
    COMPARISON,
    NAMED_DAMAGES,
    INDEX,
    INDEX_GM,
)


def calculate_facts(
    ship: Ship,
    rulebook: Rulebook,
    day: int,
    *,
    typical: bool = False,
    skip: Collection[CalculationStep] = (),
) -> CalculatedShip:
    """A step is not run again for a ship and files that it has just been run for."""
    so_far = CalculatedShip(ship, ship)
    assumed = assumptions(rulebook, typical=typical)

    def run(step: CalculationStep, known: CalculatedShip) -> Derived:
        fleet = known.ship.fleet(rulebook)
        return step.run(known, Situation(rulebook, fleet, np.array([float(day)]), assumed))

    done: list[CalculationStep] = []
    for step in STEPS:
        is_skipped = step in skip or step.completes in skip
        if not is_skipped and not so_far.ship.facts.keys().isdisjoint(step.inputs):
            done.append(step)
            question = (*done, day, typical)
            derived = remembered(so_far.ship, rulebook, question, partial(run, step, so_far))
            so_far = so_far.adding(derived, step.origin)
    return so_far
