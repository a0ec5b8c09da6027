"""Two steps: one floats the conditions before their curves are read, and one follows that."""

from collections.abc import Iterator, Mapping
from typing import cast

from attrs import evolve, frozen

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.assess.stability.conditions import items
from keelrule.assess.stability.conditions.draughts import draught_facts
from keelrule.assess.stability.conditions.tolerances import ToleranceCheck, spanning
from keelrule.hull.from_ship import hull_model
from keelrule.language.columns import NONE
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.vocabulary import FactValue, ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.curves.named_curves import CURVE, FLOODING_ANGLE, curve_figures
from keelrule.stability.curves.reading import read_curve
from keelrule.stability.loading.intact import floating_figures, intact_stability
from keelrule.stability.loading.listed import INTACT, LOADING, items_of, loading_of
from keelrule.stability.loading.loading import Loading, of_figures, upright
from keelrule.stability.method import Method
from keelrule.values.documents import Node
from keelrule.values.errors import Place, Problems, located

FROM_CURVE = (
    *("area_to_30", "area_to_40", "area_30_to_40", "gz_from_30", "angle_of_gz_max", "gz_max"),
    *("steady_wind_heel", "weather_area_a", "weather_area_b", "crowding_heel", "turning_heel"),
)
# What to ask for in place of a figure that the hull would give.
ASKED_INSTEAD = {
    f"{INTACT}.wind_area": "profile",
    f"{INTACT}.wind_lever": "profile",
    f"{INTACT}.block_coefficient": "breadth",
}


@frozen
class FloatedCondition:
    """An intact condition whose curve comes from the hull."""

    position: int
    stated: Mapping[str, Span]
    """What it states of the figures that a curve gives."""
    knows_flooding_angle: bool


def condition_facts(so_far: CalculatedShip, situation: Situation) -> Derived:
    ship, problems = so_far.ship, Problems()
    floater = _Floater(ship, Method(situation, Place(ship.source)))
    facts = draught_facts(ship, floater.model, floater.comparison)
    fields: dict[str, None] = {}
    for name in (INTACT, LOADING):
        listed_items = list(items_of(ship, name))
        for position, item in enumerate(listed_items):
            with problems.gathered(), located(ship.places.get(name, floater.place), item.label):
                if found := floater.calculated(name, position, item):
                    aside = FROM_CURVE if CURVE in found else ()
                    kept = {key: value for key, value in item.values.items() if key not in aside}
                    listed_items[position] = evolve(item, values=kept | found)
                    fields |= dict.fromkeys(f"{name}.{key}" for key in found)
                    facts[name] = tuple(listed_items)
    problems.raise_any()
    remarks = (*floater.comparison.warnings, *floater.remarks())
    return Derived(
        facts,
        tuple(fields),
        remarks=remarks,
        products=tuple(floater.floated),
        assumed={INTACT: floater.model.buoyancy_assumptions} if floater.floated else {},
    )


class _Floater:
    def __init__(self, ship: Ship, method: Method) -> None:
        self.ship, self.method, self.place = ship, method, Place(ship.source)
        self.rulebook = method.situation.rulebook
        self.model, self.comparison = hull_model(ship, self.rulebook), ToleranceCheck(method)
        self.floated: list[FloatedCondition] = []
        self._unsolved: list[str] = []
        self._level: list[str] = []

    def calculated(self, name: str, position: int, item: ListItem) -> dict[str, FactValue]:
        loading = loading_of(item, self.ship, self.model, self.method)
        if loading is None:
            return {}
        self.comparison.warnings += [
            f"{item.label}: {w.warning}" for w in loading.weights if w.warning
        ]
        if name == INTACT:
            return self._with_curve(position, item, loading)
        figures = floating_figures(loading, upright(self.model, loading))
        fields = self.rulebook.facts[name].fields
        return items.with_figures(item, figures, loading, fields, self.comparison, True)

    def _with_curve(self, position: int, item: ListItem, loading: Loading) -> dict[str, FactValue]:
        intact = intact_stability(self.ship, self.model, loading)
        fields = self.rulebook.facts[INTACT].fields
        found = items.with_figures(item, intact.figures, loading, fields, self.comparison, False)
        rise = items.stated_rise(item, intact, self.comparison)
        for given in [*items.other_loadings(item, loading, intact, self.comparison)]:
            other = intact_stability(self.ship, self.model, of_figures(self.model, given))
            intact = items.worse_of(intact, other)
            silent = ToleranceCheck(self.method)
            found |= items.with_figures(item, intact.figures, loading, fields, silent, False)
        if intact.levers is None:
            self._unsolved.append(item.label)
            return found
        if not loading.has_own_trim and "trim" not in item.values:
            self._level.append(item.label)
        points = intact.raised(rise).points
        if written := cast(Node | None, item.values.get(CURVE)):
            stated = read_curve(written, self.rulebook.units, self.ship.companions, {})
            points = items.lower_curve(item.label, points, stated, self.comparison)
        found[CURVE] = items.curve_node(points, self.ship.places.get(INTACT, self.place))
        is_known = FLOODING_ANGLE in found or FLOODING_ANGLE in item.values
        aside = {key: cast(Span, item.values[key]) for key in FROM_CURVE if key in item.values}
        self.floated.append(FloatedCondition(position, aside, is_known))
        return found if is_known else found | {FLOODING_ANGLE: (NONE, NONE)}

    def remarks(self) -> Iterator[str]:
        if self._unsolved:
            yield f"The GZ curve did not converge for {listed(self._unsolved)}, and is not used."
        if self._level:
            yield f"Level trim is assumed for {listed(self._level)}. Enter the trim or the LCG."
        if not all(condition.knows_flooding_angle for condition in self.floated):
            yield (
                "The flooding angle is not known, so the GZ curves can fail but cannot pass. Enter"
                " the openings (`openings`), or an empty list if there are none."
            )


def compared_figures(so_far: CalculatedShip, situation: Situation) -> Derived:
    """Takes a stated figure where it is worse, and allows for a flooding angle not known."""
    ship, floated = so_far.ship, so_far.every(FloatedCondition)
    if not floated:
        return Derived()
    comparison = ToleranceCheck(Method(situation, Place(ship.source)))
    fields, conditions = situation.rulebook.facts[INTACT].fields, list(items_of(ship, INTACT))
    rests_on = {
        name: tuple(dict.fromkeys(ASKED_INSTEAD.get(fact, fact) for fact in needed))
        for name, needed in so_far.rests_on.items()
    }
    for condition in floated:
        item = conditions[condition.position]
        values = dict(item.values)
        for name, stated in condition.stated.items():
            own = cast(Span, values.get(name, stated))
            comparison.compare(item.label, name, fields[name], stated[0], own)
            values[name] = items.worse(name, own, stated)
        if not condition.knows_flooding_angle:
            del values[FLOODING_ANGLE]
            for name, least in _flooding_at_once(item, ship, situation).items():
                own, key = cast(Span, values.get(name, least)), f"{INTACT}.{name}"
                values[name] = spanning(own, least)
                if values[name] != own:
                    rests_on[key] = tuple(dict.fromkeys((*rests_on.get(key, ()), "openings")))
        conditions[condition.position] = evolve(item, values=values)
    changed = tuple(name for name in so_far.origins if name.startswith(f"{INTACT}."))
    return Derived(
        {INTACT: tuple(conditions)}, changed, remarks=tuple(comparison.warnings), rests_on=rests_on
    )


def _flooding_at_once(item: ListItem, ship: Ship, situation: Situation) -> dict[str, Span]:
    """The figures of the curve if an opening were at the waterline."""
    values = {key: value for key, value in item.values.items() if key not in FROM_CURVE}
    worst = evolve(item, values=values | {FLOODING_ANGLE: (0.0, 0.0)})
    facts = {name: value for name, value in ship.facts.items() if name != "damage_results"}
    [curve] = curve_figures(evolve(ship, facts=facts | {INTACT: (worst,)}), situation)[1]
    return curve.figures
