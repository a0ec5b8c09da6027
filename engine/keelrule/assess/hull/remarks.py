"""The step that reads the hull, and tells every report what its results then rest on."""

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.hull.from_ship import HULL, SECTIONS, has_hull, hull_model
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import listed

_COMPARED_LATER = ("The stated displacement at", "The stated breadth")


def hull_remarks(so_far: CalculatedShip, situation: Situation) -> Derived:
    ship = so_far.ship
    if not has_hull(ship):
        given = listed([f"`{key}`" for key in SECTIONS if key in ship.facts])
        return Derived(remarks=(f"The ship file has no `{HULL}`, so {given} cannot be used.",))
    model = hull_model(ship, situation.rulebook)
    remarks = [text for text in model.warnings if not text.startswith(_COMPARED_LATER)]
    if model.repairs:
        remarks.append("The hull surface was repaired. `keelrule hull` lists each repair.")
    return Derived(remarks=(*remarks, *model.buoyancy_assumptions))
