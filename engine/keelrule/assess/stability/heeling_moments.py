"""The step that calculates heeling moments from deck areas and from a list of survival craft."""

from typing import cast

from keelrule.assess.calculation.defaults_used import defaults_used
from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.language.columns import NONE, UNBOUNDED, Number
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import asked, fact_text
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.stability.method import Method, span_of
from keelrule.values.errors import Place

MUSTER, INTACT, CRAFT = "muster_deck_moment", "intact_crowding_moment", "survival_craft_moment"
_ROUNDING = 0.01  # a booklet's moment may be rounded, or come from finer areas


def heeling_moments(so_far: CalculatedShip, situation: Situation) -> Derived:
    """Of a stated and a calculated moment, the greater is used."""
    given, rulebook = so_far.ship.facts, situation.rulebook
    method = Method(situation, Place(so_far.ship.source))
    if not method.versions(Definition.MOMENT_OF_SURVIVAL_CRAFT):
        return Derived()
    calculated = _from_lists(given, method)
    facts: dict[str, Span] = {}
    remarks, shortfalls = [], [0.0]
    for name, moment in calculated.items():
        stated, (low, high) = cast(Span, given.get(name, (NONE, NONE)))[0], span_of(moment)
        if stated < low * (1 - _ROUNDING):
            facts[name] = low, high
        if NONE < stated < low * (1 - _ROUNDING):
            shortfalls += [low - stated] if name != INTACT else []
            theirs, ours = (fact_text(rulebook.facts[name], s) for s in (given[name], facts[name]))
            remarks.append(
                f"The ship file gives {asked(rulebook, [name])} as {theirs}; "
                f"Keelrule calculates {ours}. That value is used."
            )
    if MUSTER in facts and (assumed := [*defaults_used(method.facts_read, so_far.ship, rulebook)]):
        remarks.append(f"Assumed in the calculation of the heeling moments: {' '.join(assumed)}")
    rests_on = {
        name: _needs(calculated[name]) for name, (low, high) in facts.items() if low != high
    }
    if calculated:
        by_formula = method.fact(MUSTER).high[0] == NONE and MUSTER not in calculated
        exact = {name for name, moment in calculated.items() if not moment.open()[0]}
        is_whole = CRAFT in exact and (by_formula or MUSTER in exact)
        worst = max(shortfalls)
        facts["heeling_moment_shortfall"] = worst, worst if is_whole else UNBOUNDED
    return Derived(facts, remarks=tuple(remarks), rests_on=rests_on)


def _from_lists(given: dict[str, FactValue], method: Method) -> dict[str, Number]:
    found = {}
    if given.get("crowding_areas"):
        found[MUSTER] = method.number(Definition.MOMENT_OF_CROWDING_AREAS, False)
        found[INTACT] = method.number(Definition.MOMENT_OF_CROWDING_AREAS, True)
    if "survival_craft" in given:
        found[CRAFT] = method.number(Definition.MOMENT_OF_SURVIVAL_CRAFT)
    return {name: moment for name, moment in found.items() if moment.low[0] >= 0}


def _needs(moment: Number) -> tuple[str, ...]:
    """With nothing missing, the listed areas are too small for all passengers."""
    return tuple(moment.needs()) or ("crowding_areas",)
