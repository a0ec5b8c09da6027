"""The displacement, GM and the wind figures at the draughts of the damage calculation."""

from typing import cast

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.assess.stability.conditions.items import worse
from keelrule.assess.stability.conditions.tolerances import ToleranceCheck
from keelrule.hull.from_ship import has_hull, hull_model
from keelrule.hull.model import HullModel
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.ships.ship import Ship
from keelrule.stability.loading.intact import side_figures
from keelrule.stability.loading.loading import Upright, at_draught
from keelrule.stability.method import DRAUGHTS, Method, known
from keelrule.values.errors import Place, located


def known_draughts(method: Method) -> dict[str, float]:
    names = (n for n in DRAUGHTS if n != "dp" or method.versions(Definition.PARTIAL_DRAUGHT))
    found = {name: known(method.draught(name)) for name in names}
    return {name: draught for name, draught in found.items() if draught is not None}


def gm_facts(so_far: CalculatedShip, situation: Situation) -> Derived:
    """The step that gives GM from KG at level trim, where no index from the hull has given it."""
    ship, facts = so_far.ship, dict[str, FactValue]()
    method = Method(situation, Place(ship.source))
    for at, draught in known_draughts(method).items() if has_hull(ship) else ():
        if f"gm_{at}" not in ship.facts and (kg := known(method.fact(f"kg_{at}"))) is not None:
            gm = at_draught(hull_model(ship, situation.rulebook), draught, 0.0)[1].kmt - kg
            facts[f"gm_{at}"] = gm, gm
    return Derived(facts)


def draught_facts(ship: Ship, model: HullModel, comparison: ToleranceCheck) -> dict[str, FactValue]:
    """At level trim. A stated figure stands where it is the less favourable one."""
    facts: dict[str, FactValue] = {}
    declared = comparison.method.situation.rulebook.facts
    for at, draught in known_draughts(comparison.method).items():
        with located(comparison.method.place, at):
            plane, found = at_draught(model, draught, 0.0)
        figures = side_figures(ship, model, Upright(plane, draught, 0.0, found))
        for kind, value in (figures | {"displacement": found.displacement}).items():
            if (name := f"{kind}_{at}") in declared:
                stated = cast(Span, ship.facts.get(name, (value, value)))[0]
                comparison.compare("", kind, declared[name], stated, (value, value))
                if worse(kind, (stated, stated), (value, value))[0] == value:
                    facts[name] = value, value
    return facts
