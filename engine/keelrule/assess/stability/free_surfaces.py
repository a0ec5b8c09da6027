"""The step that corrects a stated KG for free surfaces. With a hull, the hull's step does it."""

from typing import cast

from attrs import evolve

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.language.columns import UNBOUNDED
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.vocabulary import ListItem, Span

_MOMENT = "free_surface_moment"


def corrected_kg(so_far: CalculatedShip, situation: Situation) -> Derived:
    given, lists = so_far.ship.facts, {}
    for name in () if "hull" in given else ("intact_conditions", "loading_conditions"):
        items = cast(tuple[ListItem, ...], given.get(name, ()))
        if (corrected := tuple(map(_corrected, items))) != items:
            lists[name] = corrected
    rests_on = {f"{name}.kg": (f"{name}.kg", f"{name}.displacement") for name in lists}
    return Derived(lists, tuple(f"{name}.kg" for name in lists), rests_on=rests_on)


def _corrected(item: ListItem) -> ListItem:
    kg, moment, mass = (
        cast(Span | None, item.values.get(name)) for name in ("kg", _MOMENT, "displacement")
    )
    if kg is None or moment is None or moment[1] == 0:
        return item
    span = (
        (kg[0] + moment[0] / mass[1], kg[1] + moment[1] / mass[0]) if mass else (kg[0], UNBOUNDED)
    )
    return evolve(item, values=item.values | {"kg": span})
