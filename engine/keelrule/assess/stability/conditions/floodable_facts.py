"""The step that gives the main compartments of an older passenger ship their floodable lengths."""

from collections.abc import Sequence
from typing import cast

from attrs import evolve

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.assess.stability.conditions.items import worse
from keelrule.assess.stability.conditions.tolerances import ToleranceCheck
from keelrule.hull.from_ship import hull_model
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem, Span
from keelrule.stability.floodable.compartments import (
    COMPARTMENTS,
    Compartment,
    compartments_of_rooms,
    listed_compartments,
)
from keelrule.stability.floodable.lengths import flooder_of
from keelrule.stability.floodable.portions import PORTIONS, portions_of
from keelrule.stability.loading.listed import items_of, stated_number
from keelrule.stability.method import Method, known
from keelrule.values.errors import Place, located

SINGLE, PAIR = "floodable_length", "pair_floodable_length"
_NOT_FROM_ROOMS = (
    "The main compartments are not taken from the rooms, because a bulkhead is stepped or a part of"
    " the hull is in no room. Enter the main compartments (`main_compartments`) with their ends."
)


def has_floodable_length(method: Method) -> bool:
    """Whether the formulas for the average permeabilities surely apply to the ship."""
    name = Definition.MACHINERY_PERMEABILITY
    return bool(method.versions(name)) and known(method.number(name, 0.0, 0.0, 1.0)) is not None


def floodable_facts(so_far: CalculatedShip, situation: Situation) -> Derived:
    ship, method = so_far.ship, Method(situation, Place(so_far.ship.source))
    if not has_floodable_length(method):
        return Derived()
    names = [f"{COMPARTMENTS}.{name}" for name in (SINGLE, PAIR)]
    # Without a depth, the top of the hull might be a superstructure deck.
    if missing := tuple(n for n in ("deepest_draught", "depth") if n not in ship.facts):
        return Derived(rests_on=dict.fromkeys(names, missing))
    model, fields = (
        hull_model(ship, situation.rulebook),
        situation.rulebook.facts[COMPARTMENTS].fields,
    )
    draught = stated_number(ship, "deepest_draught") or 0.0
    items, compartments = items_of(ship, COMPARTMENTS), listed_compartments(ship)
    is_listed = COMPARTMENTS in ship.facts
    if not is_listed:
        found, is_complete = compartments_of_rooms(ship, model, method, draught)
        if not is_complete or len(found) < 2:
            return Derived(remarks=(_NOT_FROM_ROOMS,) * bool(model.rooms and not is_complete))
        compartments = list(found)
        items = tuple(_item(own, own is found[-1], fields["forward_bulkhead"]) for own in found)
    with located(ship.places.get("deepest_draught", method.place)):
        below_deck = known(method.number(Definition.MARGIN_LINE_DEPTH)) or 0.0
        flooder = flooder_of(ship, model, draught, below_deck)
    placed = [own for own in compartments if own]
    portions = portions_of(ship, model, method, placed, flooder.lowest_margin)
    extents = _extents(compartments)
    permeabilities = [portions.over(*extent) for extent in extents.values()]
    lengths = flooder.lengths([sum(extent) / 2 for extent in extents.values()], permeabilities)
    comparison, changed = ToleranceCheck(method), list(items)
    for (row, name), length in zip(extents, lengths, strict=True):
        if stated := cast(Span | None, items[row].values.get(name)):
            comparison.compare(items[row].label, name, fields[name], stated[0], length)
            is_open = length[0] <= stated[0] <= length[1]  # the hull can then only bound it
            length = stated if is_open else worse(name, stated, length)
        changed[row] = evolve(changed[row], values={**changed[row].values, name: length})
    facts: dict[str, FactValue] = {COMPARTMENTS: tuple(changed)}
    needed = (PORTIONS,) if portions.machinery_space else (PORTIONS, "rooms")
    return Derived(
        facts | ({PORTIONS: portions.items} if portions.items else {}),
        tuple(names) if is_listed else (),
        remarks=tuple(comparison.warnings),
        notes=(" ".join(flooder.assumptions),),
        rests_on=dict.fromkeys(names if any(a != b for a, b in permeabilities) else (), needed),
    )


def _item(compartment: Compartment, is_forepeak: bool, bulkhead: Fact) -> ListItem:
    values: dict[str, FactValue] = {
        "aft_end": (compartment.aft,) * 2,
        "forward_end": (compartment.forward,) * 2,
        "forepeak": (float(is_forepeak),) * 2,
        "forward_bulkhead": bulkhead.options.meanings["plane"],
    }
    return ListItem(compartment.name, values)


def _extents(compartments: Sequence[Compartment | None]) -> dict[tuple[int, str], Span]:
    """What each floodable length is for: a compartment, or that and the next one forward."""
    next_end = {own.aft: own.forward for own in compartments if own}
    extents = {}
    for row, own in enumerate(compartments):
        if own:
            extents[row, SINGLE] = own.aft, own.forward
            if own.forward in next_end:
                extents[row, PAIR] = own.aft, next_end[own.forward]
    return extents
