"""The floodable and permissible length curves, and the compartments under them."""

import math

import numpy as np

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.stability.conditions.floodable_facts import has_floodable_length
from keelrule.assess.stability.conditions.new_ship import as_new_ship
from keelrule.assess.stability.limits.notes import Notes
from keelrule.assess.stability.limits.result import CompartmentLength, FloodableLength
from keelrule.hull.model import HullModel
from keelrule.rulebook.names import Definition
from keelrule.stability.floodable.compartments import compartments_of_rooms, listed_compartments
from keelrule.stability.floodable.lengths import flooder_of
from keelrule.stability.floodable.portions import Portions, portions_of, uniform
from keelrule.stability.from_hull.permeabilities import room_permeabilities
from keelrule.stability.method import Method, known
from keelrule.values.errors import Place, located

_FEWEST_POINTS = 40
Curves = tuple[float | None, tuple[FloodableLength, ...], tuple[CompartmentLength, ...]]


def floodable_curves(
    inquiry: Inquiry, model: HullModel, draught: float, permeability: float | None, notes: Notes
) -> Curves:
    """The factor of subdivision, the curves, and the compartments."""
    ship, method = inquiry.ship, Method(inquiry.situation, Place(inquiry.ship.source))
    with located(Place("--draught")):
        flooder = flooder_of(ship, model, draught, _margin_line_depth(inquiry, method))
    compartments = [own for own in listed_compartments(ship) if own]
    compartments = compartments or compartments_of_rooms(ship, model, method, draught)[0]
    factor = None
    if has_floodable_length(method):
        factor = known(method.number(Definition.F))
        if factor is None:
            notes.warnings.append(
                "The factor of subdivision is not known, so there is no permissible length. Enter"
                " it (`factor_of_subdivision`), or else the criterion of service numeral"
                " (`criterion_of_service`)."
            )
    else:
        notes.assumptions.append("The floodable length is for information only.")
    if permeability is not None:
        portions = uniform(permeability)
    elif has_floodable_length(method):
        portions = portions_of(ship, model, method, compartments, flooder.lowest_margin)
        if any(low != high for low, high in [portions.over(-math.inf, math.inf)]):
            notes.assumptions.append("A permeability that is not known has its highest value.")
    else:
        portions = _mean_of_rooms(inquiry, model, draught, notes)
    notes.assumptions += [f"The floodable length is for a draught of {draught:g} m."]
    notes.assumptions += flooder.assumptions
    length = model.forward_perpendicular
    xs = np.arange(1.0, length) if length > _FEWEST_POINTS else np.linspace(0, length, 41)[1:-1]
    extents = [*((x, x) for x in xs.tolist()), *((own.aft, own.forward) for own in compartments)]
    used = [portions.over(*extent)[1] for extent in extents]
    lengths = flooder.lengths([sum(extent) / 2 for extent in extents], [(p, p) for p in used])

    def permissible(floodable: float | None) -> float | None:
        return None if factor is None or floodable is None else factor * floodable

    inside = [low if low == high else None for low, high in lengths]
    curve = zip(xs.tolist(), used, inside, map(permissible, inside), strict=False)
    own_lengths = (
        CompartmentLength(c.name, c.aft, c.forward, c.forward - c.aft, least, permissible(least))
        for c, (least, _) in zip(compartments, lengths[len(xs) :], strict=True)
    )
    return factor, tuple(FloodableLength(*point) for point in curve), tuple(own_lengths)


def _margin_line_depth(inquiry: Inquiry, method: Method) -> float:
    """A ship whose rules have no margin line takes that of the last rules that had one."""
    name = Definition.MARGIN_LINE_DEPTH
    if method.versions(name):
        return known(method.number(name)) or 0.0
    subject = inquiry.rulebook.definitions.get(name)
    body = subject.versions[-1].body if subject else None
    return inquiry.view.span(body)[0] if body else 0.0


def _mean_of_rooms(inquiry: Inquiry, model: HullModel, draught: float, notes: Notes) -> Portions:
    if not model.rooms:
        notes.assumptions.append("The permeability is 1. Give another with `--permeability`.")
        return uniform(1.0)
    new = Method(inquiry.situation_of(as_new_ship(inquiry, model, draught)), Place(""))
    volumes = [room.volume for room in (*model.rooms, *model.unassigned)]
    notes.assumptions.append("The permeability is the mean of all rooms, by their volumes.")
    mean = np.average(room_permeabilities(model, new, draught).values, weights=volumes)
    return uniform(round(float(mean), 4))
