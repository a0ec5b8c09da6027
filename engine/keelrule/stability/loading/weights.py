"""The weights of a condition: the lightship, other weights, and the liquids in tanks."""

from collections.abc import Iterator, Mapping
from typing import cast

import numpy as np
from attrs import frozen

from keelrule.hull.arrangement.positions import Positions, with_frames
from keelrule.hull.flotation import body_of
from keelrule.hull.model import HullModel, Point
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.ships.ship import Ship
from keelrule.stability.method import Method, known
from keelrule.values.documents import Fields, Node, Scalar, as_list, as_scalar, key_form
from keelrule.values.errors import Place, Problems, located, quoted, refuse, suggestion
from keelrule.values.quantities import Measure, read_quantity
from keelrule.values.units import PLAIN, Units

WEIGHTS, TANKS = "weights", "tanks"
_LIGHTSHIP = ("lightship_displacement", "lightship_lcg", "lightship_vcg")
_MOMENT, _AMOUNTS = "free_surface_moment", ("filling", "volume", "mass")
_CARGO_TANK = "cargo liquids"
_SAME_MOMENT = 0.98  # a stated moment that is nearer than this gets no warning


@frozen
class Weight:
    name: str
    mass: float
    centre: Point
    free_surface_moment: float = 0.0  # t m
    room: str = ""
    filling: float | None = None
    warning: str = ""


def quantity(node: Node, what: str, unit: str, least: float, most: float, units: Units) -> float:
    scalar = as_scalar(node, f"`{what}`")
    measure = Measure(units.find(unit) if unit else PLAIN, least, most, in_thousands=most >= 1e4)
    with located(scalar.place, what):
        return read_quantity(scalar.text, measure, units, exact=scalar.exact)


def room_number(model: HullModel, name: Scalar) -> int:
    names, wanted = [room.name for room in model.rooms], " ".join(name.text.split())
    alike = [n for n, own in enumerate(names) if key_form(own) == key_form(wanted)]
    if wanted in names or len(alike) == 1:
        return names.index(wanted) if wanted in names else alike[0]
    hint = suggestion(wanted, names, "`keelrule hull` lists the rooms")
    raise refuse(name.place, f"the ship has no room named {quoted(wanted)}{hint}")


def read_weights(
    values: Mapping[str, FactValue], ship: Ship, model: HullModel, method: Method
) -> tuple[Weight, ...]:
    """With the lightship first. Empty if the condition lists neither weights nor tanks."""
    solids, tanks = (cast(Node | None, values.get(key)) for key in (WEIGHTS, TANKS))
    if (listed := solids or tanks) is None:
        return ()
    frames = cast(Node | None, ship.facts.get("frames"))
    positions, problems = with_frames(frames, method.situation.rulebook.units), Problems()
    found = [_lightship(ship, model, listed.place)]
    for node in as_list(solids):
        with problems.gathered():
            found.append(_solid(node, positions))
    for node in as_list(tanks):
        with problems.gathered():
            liquid = _liquid(node, positions, model, method)
            if any(liquid.room == other.room for other in found):
                raise refuse(node.place, f"{quoted(liquid.room)} is filled twice; remove one")
            found.append(liquid)
    problems.raise_any()
    return tuple(found)


def _lightship(ship: Ship, model: HullModel, place: Place) -> Weight:
    if missing := [f"`{name}`" for name in _LIGHTSHIP if name not in ship.facts]:
        cause = "weights and tanks are added to the lightship"
        raise refuse(place, f"{cause}; enter {' and '.join(missing)}")
    mass, lcg, kg = (cast(Span, ship.facts[name])[0] for name in _LIGHTSHIP)
    if lcg < model.forward_perpendicular / 4:
        cause = f"the lightship LCG of {lcg:g} m seems to be measured from amidships"
        fix = "with a hull, measure it forward from the aft perpendicular"
        raise refuse(ship.places.get(_LIGHTSHIP[1], place), f"{cause}; {fix}")
    tcg = cast(Span, ship.facts.get("lightship_tcg", (0.0, 0.0)))[0]
    return Weight("Lightship", mass, (lcg, tcg, kg))


def _solid(node: Node, positions: Positions) -> Weight:
    fields = Fields(node, "a weight", ("name", "mass", "at", _MOMENT))
    return Weight(
        fields.text("name", "Weight"),
        quantity(fields.node("mass"), "mass", "t", -1e6, 1e6, positions.units),
        positions.point(fields.node("at")),
        _stated_moment(fields, positions) if _MOMENT in fields else 0.0,
    )


def _liquid(node: Node, positions: Positions, model: HullModel, method: Method) -> Weight:
    fields = Fields(node, "a tank filling", ("room", *_AMOUNTS, "density", _MOMENT))
    number, body = room_number(model, fields.scalar("room")), body_of(model)
    room = model.rooms[number]
    density = quantity(fields.node("density"), "density", "t/m3", 0.05, 5, positions.units)
    given = [key for key in _AMOUNTS if key in fields]
    if len(given) != 1:
        raise refuse(node.place, "a tank filling takes one of `filling`, `volume` and `mass`")
    unit, full = {
        "filling": ("", 1.0),
        "volume": ("m3", room.volume),
        "mass": ("t", room.volume * density),
    }[given[0]]
    amount = fields.node(given[0])
    share = quantity(amount, given[0], unit, 0, 1e6 if unit else 100, positions.units) / full
    if share > 1 + 1e-3:
        fix = f"it holds {full:,.1f} {unit}" if unit else "write the filling like `50%`"
        raise refuse(amount.place, f"{quoted(room.name)} cannot hold so much; {fix}")
    share = min(share, 1.0)
    liquid = body.room_filled(number, share)
    is_greatest, warning = key_form(fields.text(_MOMENT, "")) in ("max", "maximum"), ""
    if is_greatest:
        moment = density * max(_inertias(model, number, share))
    elif share in (0, 1) or (room.use != _CARGO_TANK and share >= _nominally_full(method)):
        moment = 0.0
    else:
        moment = density * liquid.transverse_inertia
    if _MOMENT in fields and not is_greatest:
        stated = _stated_moment(fields, positions)
        if stated < _SAME_MOMENT * moment:
            warning = (
                f"The stated free surface moment of {room.name} is {stated:,.0f} t·m, but the room "
                f"gives {moment:,.0f} t·m. The greater is used."
            )
        moment = max(moment, stated)
    centre = liquid.buoyancy if liquid.volume > 0 else room.centre
    return Weight(
        room.name, share * room.volume * density, centre, moment, room.name, share, warning
    )


def _stated_moment(fields: Fields, positions: Positions) -> float:
    return quantity(fields.node(_MOMENT), _MOMENT, "t*m", 0, 1e7, positions.units)


def _inertias(model: HullModel, room: int, share: float) -> Iterator[float]:
    for filling in (share, *np.linspace(0.001, 0.999, 41)):
        yield body_of(model).room_filled(room, float(filling)).transverse_inertia


def _nominally_full(method: Method) -> float:
    name = Definition.NOMINALLY_FULL
    return (known(method.number(name)) if method.versions(name) else None) or 1.0
