"""The rooms that are open to the sea."""

from collections.abc import Collection, Sequence

from attrs import evolve

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.stability.conditions.new_ship import as_new_ship
from keelrule.hull.model import HullModel
from keelrule.rulebook.fact_formatting import listed
from keelrule.stability.from_hull.permeabilities import room_permeabilities
from keelrule.stability.loading.loading import Loading, of_weights, upright
from keelrule.stability.loading.weights import room_number
from keelrule.stability.method import Method, NotComputable
from keelrule.values.documents import Scalar
from keelrule.values.errors import Place, located


def flooded_rooms(
    names: Sequence[str], inquiry: Inquiry, model: HullModel, intact: Loading
) -> tuple[dict[int, float], list[str]]:
    """The permeability of each room by its number, and what was assumed for that."""
    numbers = [room_number(model, Scalar(Place("--flood"), name)) for name in names]
    rooms = tuple(model.rooms[number] for number in numbers)
    if all(room.permeability is not None for room in rooms):
        return {n: model.rooms[n].permeability or 0.0 for n in numbers}, []
    with located(Place("--flood")):
        draught = round(upright(model, intact).draught, 3)
    chosen, place = evolve(model, rooms=rooms, unassigned=()), Place(inquiry.ship.source)
    try:
        found = room_permeabilities(chosen, Method(inquiry.situation, place), draught)
        source = "the regulations that apply to the ship"
    except NotComputable:
        new = inquiry.situation_of(as_new_ship(inquiry, model, draught))
        found = room_permeabilities(chosen, Method(new, place), draught)
        source = "the regulations for a new ship"
    assumed = [f"A permeability that is not stated is taken from {source}, by the room's use."]
    if unused := [room.name for room in rooms if not room.use and room.permeability is None]:
        assumed.append(f"A room with no use is taken as a void space: {listed(unused)}.")
    return dict(zip(numbers, found.values.tolist(), strict=True)), assumed


def without_liquids(intact: Loading, flooded: Collection[str]) -> tuple[Loading, list[str]]:
    """The sea takes the place of what a damaged tank held."""
    lost = [weight for weight in intact.weights if weight.room in flooded and weight.mass]
    if not lost:
        return intact, []
    further = intact.free_surface_moment - sum(w.free_surface_moment for w in intact.weights)
    left = of_weights([weight for weight in intact.weights if weight not in lost], further)
    return left, [f"The {w.mass:,.1f} t in {w.name} is lost to the sea." for w in lost]
