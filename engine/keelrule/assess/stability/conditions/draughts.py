"""The displacement and the wind figures at the draughts of the damage calculation."""

from typing import cast

from keelrule.assess.stability.conditions.items import worse
from keelrule.assess.stability.conditions.tolerances import Comparison
from keelrule.hull.model import HullModel
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.ships.ship import Ship
from keelrule.stability.loading.intact import side_figures
from keelrule.stability.loading.loading import Upright, at_draught
from keelrule.stability.method import DRAUGHTS, Method, known
from keelrule.values.errors import located


def known_draughts(method: Method) -> dict[str, float]:
    names = (n for n in DRAUGHTS if n != "dp" or method.versions(Definition.PARTIAL_DRAUGHT))
    found = {name: known(method.draught(name)) for name in names}
    return {name: draught for name, draught in found.items() if draught is not None}


def draught_facts(ship: Ship, model: HullModel, comparison: Comparison) -> dict[str, FactValue]:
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
