"""The main compartments, as the ship file lists them or as the rooms show them."""

from itertools import pairwise
from typing import cast

from attrs import frozen

from keelrule.hull.geometry.meshes import X, Z
from keelrule.hull.model import HullModel, OpeningKind
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.loading.listed import items_of, stated_number
from keelrule.stability.method import Method, known
lazy from keelrule.hull.damage.compartments import main_bulkheads
lazy from keelrule.stability.from_hull.layout import room_faces

COMPARTMENTS = "main_compartments"


@frozen
class Compartment:
    name: str
    aft: float
    forward: float

    @property
    def middle(self) -> float:
        return (self.aft + self.forward) / 2


def listed_compartments(ship: Ship) -> list[Compartment | None]:
    """None for an item that lacks an end."""

    def of(item: ListItem) -> Compartment | None:
        aft, forward = (cast(Span | None, item.values.get(n)) for n in ("aft_end", "forward_end"))
        return Compartment(item.label, aft[0], forward[0]) if aft and forward else None

    return [of(item) for item in items_of(ship, COMPARTMENTS)]


def compartments_of_rooms(
    ship: Ship, model: HullModel, method: Method, draught: float
) -> tuple[list[Compartment], bool]:
    """Between bulkheads that are plane from keel to deck, and whether there are no others."""
    if not model.rooms:
        return [], False
    faces, length = room_faces(model), model.forward_perpendicular
    deck = stated_number(ship, "depth") or model.mesh.bounds.high[Z]
    plane, all_kinds = (
        [
            x
            for x in main_bulkheads(faces, low, deck)
            if 0 < x < length and _is_tight(model, x, deck)
        ]
        for low in (model.mesh.bounds.low[Z], draught / 2)
    )
    rule_length = known(method.number(Definition.LW)) if method.versions(Definition.LW) else None
    ends = [min(0.0, length - (rule_length or length)), *plane, length]
    found = [Compartment(f"{a:z.1f} to {b:.1f} m", a, b) for a, b in pairwise(ends)]
    return found, plane == all_kinds and not model.unassigned


def _is_tight(model: HullModel, x: float, deck: float) -> bool:
    """Whether no unprotected opening below the deck joins rooms on the two sides of a bulkhead."""
    return not any(
        sum(model.room(name).centre[X] < x for name in opening.connects) == 1
        for opening in model.openings or ()
        if opening.kind == OpeningKind.UNPROTECTED
        and len(opening.connects) == 2
        and opening.position[Z] < deck
    )
