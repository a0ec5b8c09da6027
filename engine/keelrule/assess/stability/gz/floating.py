"""Floats the requested condition."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from attrs import evolve

from keelrule.assess.calculation.derived import CalculatedShip
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import report_on
from keelrule.assess.stability.gz import result
from keelrule.assess.stability.gz.flooded_rooms import flooded_rooms, without_liquids
from keelrule.assess.stability.gz.request import Request, read_figure, requested_loading
from keelrule.assess.stability.gz.result import SIDES, FloodedRoom, Gz, GzPoint
from keelrule.hull import flotation
from keelrule.hull.flotation import Conditions, Outcome, Results, RoomLists, Waterplane, body_of
from keelrule.hull.flotation.deck_edge import deck_edge
from keelrule.hull.from_ship import hull_model
from keelrule.hull.model import SEA_WATER, HullModel, Opening, OpeningKind
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Rulebook
from keelrule.ships.ship import Ship
from keelrule.stability.loading.listed import stated_number
from keelrule.stability.loading.openings import leading_to_dry_rooms
from keelrule.stability.method import Method
from keelrule.values.errors import Place, quoted, refuse

_OUTCOMES = (result.FLOATS, result.CAPSIZES, result.SINKS, result.NOT_CONVERGED)
_INVERTED, _ON_ITS_SIDE = 180.0, 90.0
_SAME_ANGLE = 0.05
NO_OPENINGS = (
    "No openings are given, so the range, GZmax and the area are upper bounds. Enter the openings"
    " (`openings`), or an empty list if there are none."
)


def gz_of(ship: Ship, rulebook: Rulebook, request: Request) -> Gz:
    if request.side is not None and request.side.casefold() not in SIDES:
        raise refuse("--side", f"{quoted(request.side)} is not a side; write port or starboard")
    model, inquiry = hull_model(ship, rulebook), Inquiry(CalculatedShip(ship, ship), rulebook)
    method, body = Method(inquiry.situation, Place(ship.source)), body_of(model)
    step = read_figure("step", request.step, rulebook.units)
    name, intact = requested_loading(request, ship, model, method)
    rooms, assumed = flooded_rooms(request.flood, inquiry, model, intact)
    names = [model.rooms[number].name for number in rooms]
    loading, lost = without_liquids(intact, names)
    side = SIDES[request.side.casefold()] if request.side else flotation.SIDE_OF_LIST
    conditions = evolve(loading.conditions, flooded=RoomLists.of([rooms]), side=side)
    whole = flotation.solve(body, conditions, max_heel=_INVERTED)
    side = side or (flotation.PORT if whole.side[0] < 0 else flotation.STARBOARD)
    conditions = evolve(conditions, side=side)
    figures, warnings, plane = dict[str, Any](), list(model.warnings), None
    warnings += [weight.warning for weight in loading.weights if weight.warning]
    if whole.outcome[0] == Outcome.FLOATS:
        plane = whole.waterplane(0)
        unprotected = leading_to_dry_rooms(model, OpeningKind.UNPROTECTED, names)
        figures = _figures(model, conditions, whole, unprotected, stated_number(ship, "depth"))
        warnings += _warnings(model, conditions, plane, names, figures["flooding_angle"])
    last = max(_ON_ITS_SIDE, side * (figures.get("heel", 0) + side * np.nan_to_num(whole.range[0])))
    solved = [figures.get(key) for key in ("heel", "gz_max_angle", "vanishing_angle")]
    marks = [side * angle for angle in solved if angle is not None]
    fine = np.union1d(np.arange(math.floor(min([0, *marks])), last + 1), marks)
    coarse = np.arange(0, min(last + step, _INVERTED + 1e-6) - 1e-9, step)
    is_known = whole.outcome[0] != Outcome.NOT_CONVERGED
    return Gz(
        report_on(inquiry),
        _OUTCOMES[whole.outcome[0]],
        next(word for word, sign in SIDES.items() if sign == side),
        name,
        loading.displacement,
        *loading.gravity,
        loading.correction,
        loading.weights,
        tuple(_flooded(model, rooms, plane)),
        tuple(_curve(model, conditions, side, coarse)) if is_known else (),
        tuple((side * p.heel, p.gz) for p in _curve(model, conditions, side, fine) if is_known),
        model,
        plane,
        (
            f"Sea water is {SEA_WATER} t/m³. Trim is free at every angle of heel.",
            *["Flooded rooms give no buoyancy, and GZ is for the intact displacement."]
            * bool(rooms),
            *["The ship is at level trim before any damage."] * _is_trim_assumed(request),
            *assumed,
            *lost,
            *model.assumptions,
            *(repair.text for repair in model.repairs),
        ),
        tuple(warnings),
        **figures,
    )


def _is_trim_assumed(request: Request) -> bool:
    given = request.figures
    return given.get("displacement") is not None and given.get("lcg") is given.get("trim") is None


def _figures(
    model: HullModel,
    conditions: Conditions,
    whole: Results,
    openings: list[Opening],
    depth: float | None,
) -> dict[str, Any]:
    body, points = body_of(model), [opening.position for opening in openings]
    usable = flotation.solve(body, conditions, openings=points, max_heel=_INVERTED)
    [flooding], [which] = flotation.immersion_angles(body, conditions, points, _INVERTED)
    [deck], _ = flotation.immersion_angles(body, conditions, deck_edge(model, depth))
    plane = whole.waterplane(0)
    aft, forward = plane.draught_at(0), plane.draught_at(model.forward_perpendicular)
    figures = {
        **{"heel": plane.heel, "gm": whole.gm[0], "vanishing_angle": whole.vanishing_angle[0]},
        **{"draught": (aft + forward) / 2, "trim": aft - forward},
        **{"draught_aft": aft, "draught_forward": forward},
        **{name: getattr(usable, name)[0] for name in ("range", "gz_max", "gz_max_angle", "area")},
        **{"flooding_angle": flooding, "deck_edge_angle": deck},
    }
    finite = {name: float(v) if math.isfinite(v) else None for name, v in figures.items()}
    return {**finite, "flooding_opening": openings[which].name if which >= 0 else None}


def _warnings(
    model: HullModel,
    conditions: Conditions,
    plane: Waterplane,
    flooded: list[str],
    flooding_angle: float | None,
) -> Iterator[str]:
    if model.openings is None:
        yield NO_OPENINGS
    for kind in OpeningKind:
        openings = leading_to_dry_rooms(model, kind, flooded)
        if under := [o.name for o in openings if plane.height_of(o.position) <= 0]:
            which = f"{kind.value.capitalize()} openings are under water at the equilibrium"
            yield f"{which}: {listed(under)}. The rooms behind them are not flooded here."
    unprotected = leading_to_dry_rooms(model, OpeningKind.UNPROTECTED, flooded)
    if unprotected and abs(plane.heel) < _SAME_ANGLE:
        other = evolve(conditions, side=np.negative(conditions.side))
        points = [opening.position for opening in unprotected]
        [angle], [first] = flotation.immersion_angles(body_of(model), other, points)
        if abs(angle) < abs(math.inf if flooding_angle is None else flooding_angle) - _SAME_ANGLE:
            side, name = "port" if angle < 0 else "starboard", unprotected[first].name
            earlier = f"{name} reaches the water earlier, at {abs(angle):.1f}° to {side}"
            yield f"{earlier}. Add `--side {side}` for that curve."


def _flooded(
    model: HullModel, rooms: Mapping[int, float], plane: Waterplane | None
) -> Iterator[FloodedRoom]:
    for number, permeability in rooms.items():
        water = permeability * body_of(model).room_under(plane, number).volume if plane else None
        yield FloodedRoom(model.rooms[number].name, permeability, water)


def _curve(model: HullModel, conditions: Conditions, side: int, heels: Any) -> Iterator[GzPoint]:
    held, length = flotation.held_at(body_of(model), conditions, heels), model.forward_perpendicular
    for heel, gz, pitch, distance in np.stack([heels, *held.gz, *held.pitch, *held.distance]).T:
        if math.isfinite(gz):
            plane = Waterplane(side * float(heel) + 0.0, float(pitch), float(distance))
            draught = trim = None
            if abs(heel) < _ON_ITS_SIDE - 1e-6:
                draught = plane.draught_at(length / 2)
                trim = plane.draught_at(0) - plane.draught_at(length)
            yield GzPoint(round(plane.heel, 9), float(gz), draught, trim)
