"""The step that calculates, from the hull, the damages that the deterministic rules prescribe."""

import math
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from typing import cast

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.assess.stability.from_hull.assumptions import flooding_assumptions
from keelrule.assess.stability.from_hull.dimensions import for_greatest_damage, with_values
from keelrule.hull.from_ship import has_rooms, hull_model
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import Verdict, judge
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.names import Definition, RequirementId
from keelrule.rulebook.vocabulary import FactValue, ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.from_hull.layout import transverse_bulkheads
from keelrule.stability.from_hull.loadings import LoadingBeforeDamage, index_loading, loading
from keelrule.stability.from_hull.outcomes import uncertainties
from keelrule.stability.from_hull.prescribed import survival
from keelrule.stability.from_hull.prescribed.residual import Residual
from keelrule.stability.from_hull.stages import Damage
from keelrule.stability.loading.listed import INTACT, LOADING, items_of, loading_of, stated_number
from keelrule.stability.method import DRAUGHTS, Method, NotComputable
from keelrule.stability.named_results import DAMAGE_RESULTS
from keelrule.stability.zones import stated_trims
from keelrule.values.documents import Node
from keelrule.values.errors import Place

COMPLETE = "damage_results_complete"
_SAME_DRAUGHT = 0.005  # metres
_SMALL_LIST = 1.0  # degrees
_NO_LARGE_HOLD = (
    "No large lower hold needs a higher bottom damage. List the holds under `lower_holds` to check"
    " this."
)
_NONE_AT_DS = (
    "No loading condition is at the deepest subdivision draught, so the side damages can fail but"
    " cannot pass."
)
_WITH_LIST = (
    "the intact ship has a list; balance that condition, or enter its results under"
    " `damage_results`"
)
_FIGURES = tuple(
    f"{DAMAGE_RESULTS}.{name}"
    for name in ("heel", "gz_max", "range", "area", "gm", "margin_line_height")
)
_JUDGED_BY_S = {
    RequirementId.BOW_DAMAGE: survival.BOW,
    RequirementId.SIDE_DAMAGE: survival.SIDE,
    RequirementId.BOTTOM_DAMAGE: survival.BOTTOM,
    RequirementId.FORWARD_FLOODING: survival.FORE_PEAK,
}


def named_damage_facts(
    so_far: CalculatedShip, situation: Situation, only: Collection[Damage] | None = None
) -> Derived:
    """Stated results stay in the list, so a requirement must pass on both.

    Under the rules before 2009 the worst damages are products, and a search may try `only` those.
    """
    ship = so_far.ship
    if not has_rooms(ship, situation.rulebook):
        return Derived()
    damages = _Damages(*with_values(ship, situation, for_greatest_damage(ship)), only)
    facts: dict[str, FactValue] = {}
    if damages.applies(RequirementId.FORE_END_FLOODING):
        with damages.attempt("Flooding of the fore end"):
            facts["fore_end_s"] = damages.fore_end_s()
    items, stated = damages.items(), cast(tuple[ListItem, ...], ship.facts.get(DAMAGE_RESULTS, ()))
    asked = dict.fromkeys((DAMAGE_RESULTS, COMPLETE), tuple(damages.missing))
    assumptions = tuple(flooding_assumptions(damages.model, damages.method))
    assumed, remarks = dict.fromkeys(facts, assumptions), tuple(damages.remarks())
    if not items:
        rests_on = asked if damages.missing and not stated else {}
        return Derived(facts, remarks=remarks, rests_on=rests_on, assumed=assumed)
    facts[DAMAGE_RESULTS] = (*stated, *items)
    # A kind of damage that was not calculated must not pass on a part of its results.
    lacks_condition = damages.lacks_deepest or bool(damages.with_list)
    if (damages.is_whole or not stated) and not lacks_condition:
        facts[COMPLETE] = (1.0, 1.0)
    causes = (*uncertainties(damages.model, damages.method), *damages.causes)
    gaps = [f"The prescribed damages may give worse results, because {why}." for why in causes]
    why_bounded = dict.fromkeys(_FIGURES, "; ".join(causes)) if causes and not stated else {}
    if damages.with_list and not stated:
        why_bounded[COMPLETE] = _WITH_LIST
    return Derived(
        facts,
        # A file that lists no results of its own cannot declare those of the hull complete.
        withdrawn=(COMPLETE,) * (lacks_condition and not stated),
        why_bounded=why_bounded,
        remarks=(*remarks, *gaps),
        rests_on={COMPLETE: ("kg_ds",)} if damages.lacks_deepest else {},
        products=tuple(damages.worst),
        assumed=assumed | {DAMAGE_RESULTS: (*damages.assumptions, *assumptions)},
        notes=tuple(damages.notes),
    )


class _Damages:
    def __init__(self, ship: Ship, situation: Situation, only: Collection[Damage] | None) -> None:
        self.ship, self.situation, self.only = ship, situation, only
        self.worst: set[Damage] = set()
        self.model = hull_model(ship, situation.rulebook)
        self.method = Method(situation, Place(ship.source))
        self.notes: list[str] = []
        self.causes: list[str] = []
        self.assumptions: list[str] = []
        self.missing: dict[str, None] = {}
        self._failed: dict[str, list[str]] = {}
        self.is_whole, self.lacks_deepest = True, False
        self.with_list: list[str] = []

    @contextmanager
    def attempt(self, what: str) -> Iterator[None]:
        try:
            yield
        except NotComputable as error:
            self.is_whole = False
            self.missing |= dict.fromkeys(error.missing)
            self._failed.setdefault(error.problems[0].message, []).append(what.lower())

    def remarks(self) -> Iterator[str]:
        for cause, kinds in self._failed.items():
            verb = "is" if len(kinds) == 1 else "are"
            yield f"{listed(kinds).capitalize()} {verb} not calculated from the hull: {cause}."
        if self.lacks_deepest:
            yield _NONE_AT_DS
        if self.with_list:
            yield (
                f"The intact ship lists by over {_SMALL_LIST:g}° in {listed(self.with_list)}. The"
                " side damages start from an upright ship, so they can fail but cannot pass."
            )

    def applies(self, id: str) -> bool:
        subject = self.situation.rulebook.requirements.get(id)
        return subject is not None and judge(subject, self.situation).of_row() != {
            Verdict.NOT_APPLICABLE
        }

    def fore_end_s(self) -> Span:
        at_ds = [index_loading(self.model, self.method, "ds")]
        low, high = survival.Survival(survival.FORE_PEAK, self.model, self.method, at_ds).least_s
        stated = cast(Span, self.ship.facts.get("fore_end_s", (1.0, 1.0)))
        return min(low, stated[0]), min(high, stated[1])

    def items(self) -> list[ListItem]:
        items: list[ListItem] = []
        if self.method.versions(Definition.FLOODED_COMPARTMENTS):
            with self.attempt("Side damage"):
                items += self._before_2009()
            return items
        counts = []
        for id, kind in _JUDGED_BY_S.items():
            if not self.applies(id):
                continue
            with self.attempt(f"{kind.capitalize()} damage"):
                draughts = DRAUGHTS[:1] if kind == survival.FORE_PEAK else DRAUGHTS
                found = survival.Survival(kind, self.model, self.method, self._at(draughts))
                items += found.items()
                if kind == survival.BOTTOM and survival.may_have_large_hold(self.method):
                    self.assumptions.append(_NO_LARGE_HOLD)
                if (count := len(found.positions)) > 1:
                    counts.append(f"{kind} damage at {count} positions")
        if counts:
            self.notes.append(
                f"Calculated from the hull: {listed(counts)}, each with its lesser extents. "
                "The worst results are listed."
            )
        return items

    def _at(self, draughts: tuple[str, ...]) -> list[LoadingBeforeDamage]:
        section = cast(Node | None, self.ship.facts.get("subdivision"))
        trims = stated_trims(section, DRAUGHTS, self.situation.rulebook.units) if section else {}
        return [
            index_loading(self.model, self.method, draught, trim)
            for draught in draughts
            for trim in trims.get(draught, (0.0,))
        ]

    def _before_2009(self) -> tuple[ListItem, ...]:
        loadings = list(self._service_conditions())
        if not loadings:
            loadings = self._at(DRAUGHTS[:1])  # this raises the error that says what is missing
        (deepest,) = self.method.particular("deepest_draught")
        self.lacks_deepest = all(at.draught < deepest - _SAME_DRAUGHT for at in loadings)
        names = listed(list(dict.fromkeys(at.name for at in loadings)))
        self.assumptions.append(
            f"The intact ship is upright, and no service condition is worse than {names}."
        )
        compartments = cast(tuple[ListItem, ...], self.ship.facts.get("main_compartments", ()))
        ends = [cast(Span | None, item.values.get("aft_end")) for item in compartments]
        stated = sorted(end[0] for end in ends if end)[1:]
        bulkheads = stated or transverse_bulkheads(self.model, self.method)
        two = self.applies(RequirementId.TWO_COMPARTMENTS)
        found = Residual(self.model, self.method, loadings, bulkheads, two)
        self.notes.append(
            f"Calculated from the hull: side damage at {len(found.positions)} positions, each with "
            f"its lesser extents, from {names}. The worst results are listed. "
            f"The main bulkheads are at x = {listed([f'{x:g}' for x in found.bulkheads])} m."
        )
        items, self.worst = found.items(self.only), found.worst
        self.causes += found.causes
        return items

    def _service_conditions(self) -> Iterator[LoadingBeforeDamage]:
        for draught in DRAUGHTS:
            with suppress(NotComputable):
                yield from self._at((draught,))
        yield from self._listed(LOADING, 0.0)
        # A stability booklet also has the lightship, which is not a service condition.
        yield from self._listed(INTACT, stated_number(self.ship, "light_service_draught") or 0.0)

    def _listed(self, key: str, least_draught: float) -> Iterator[LoadingBeforeDamage]:
        for item in items_of(self.ship, key):
            draught, trim, kg, gm = (
                cast(Span | None, item.values.get(name)) for name in ("draught", "trim", "kg", "gm")
            )
            if draught and (kg or gm) and draught[1] > least_draught - _SAME_DRAUGHT:
                figures = draught[1], trim[0] if trim else 0.0, kg and kg[1], gm and gm[0]
                found = loading(self.model, self.method, item.label, *figures)
                given = loading_of(item, self.ship, self.model, self.method)
                offset = abs(given.gravity[1] - found.gravity[1]) if given else 0.0
                if offset > abs(found.gm) * math.tan(math.radians(_SMALL_LIST)):
                    self.with_list.append(item.label)
                yield found
