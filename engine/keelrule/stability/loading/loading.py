"""The displacement and centre of gravity of a condition, however it is given."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from attrs import evolve, frozen

from keelrule.hull.flotation import Conditions, UnderwaterBody, Waterplane, body_of, held_at
from keelrule.hull.model import HullModel, Point
from keelrule.stability.loading.weights import Weight
from keelrule.values.errors import Unreadable

GIVEN_BY = ("draught", "trim", "displacement", "lcg", "tcg", "kg", "gm", "free_surface_moment")
_GREATEST_TRIM = 0.1  # of the length


@frozen
class Loading:
    displacement: float
    gravity: Point
    free_surface_moment: float = 0.0  # t m
    weights: tuple[Weight, ...] = ()
    used: tuple[str, ...] = ()
    """The stated figures that it was made from. Any others can be compared with it."""

    @property
    def correction(self) -> float:
        return self.free_surface_moment / self.displacement

    @property
    def corrected_kg(self) -> float:
        return self.gravity[2] + self.correction

    @property
    def has_own_trim(self) -> bool:
        return bool(self.weights) or "lcg" in self.used

    @property
    def conditions(self) -> Conditions:
        return Conditions(self.displacement, self.gravity, self.correction)


@frozen
class Upright:
    """The intact ship held upright, at free trim."""

    plane: Waterplane
    draught: float
    trim: float
    hydrostatics: UnderwaterBody


def is_a_loading(given: Mapping[str, float]) -> bool:
    return bool(given.keys() & {"draught", "displacement"} and given.keys() & {"kg", "gm"})


def of_weights(weights: Sequence[Weight], further_moment: float = 0.0) -> Loading:
    mass = sum(weight.mass for weight in weights)
    if mass <= 0:
        raise Unreadable("its weights add up to nothing; correct the negative ones")
    x, y, z = (sum(w.mass * w.centre[axis] for w in weights) / mass for axis in range(3))
    moment = sum(weight.free_surface_moment for weight in weights) + further_moment
    return Loading(mass, (x, y, z), moment, tuple(weights))


def of_figures(model: HullModel, given: Mapping[str, float]) -> Loading:
    """From a displacement or a draught, with the LCG or the trim."""
    if {"draught", "lcg"} <= given.keys() and not given.keys() & {"displacement", "trim"}:
        trimmed = of_figures(model, {**given, "trim": _trim_for(model, given)})
        return evolve(trimmed, used=(*(name for name in trimmed.used if name != "trim"), "lcg"))
    moment, height = given.get("free_surface_moment", 0.0), "kg" if "kg" in given else "gm"
    tcg, used = given.get("tcg"), ("tcg", "free_surface_moment", height)
    if {"displacement", "lcg"} <= given.keys():
        mass, lcg, kg = given["displacement"], given["lcg"], given.get("kg")
        if kg is None:
            kg = 0.0
            for _ in range(3):  # KM moves a little with the trim that this KG gives
                floating = upright(model, Loading(mass, (lcg, 0.0, kg)))
                kg = floating.hydrostatics.kmt - given["gm"] - moment / mass
        return Loading(mass, (lcg, tcg or 0.0, kg), moment, used=(*used, "displacement", "lcg"))
    size, trim = "draught" if "draught" in given else "displacement", given.get("trim", 0.0)
    draught = given[size] if size == "draught" else _draught_for(model, given[size], trim)
    plane, found = at_draught(model, draught, trim)
    kg = given["kg"] if height == "kg" else found.kmt - given["gm"] - moment / found.displacement
    lcb, tcb, kb = found.buoyancy
    lcg = lcb - (kg - kb) * math.tan(math.radians(plane.pitch))  # on the true vertical through B
    gravity = lcg, tcb if tcg is None else tcg, kg
    return Loading(found.displacement, gravity, moment, used=(*used, size, "trim"))


def at_draught(model: HullModel, draught: float, trim: float) -> tuple[Waterplane, UnderwaterBody]:
    body = body_of(model)
    plane = Waterplane.upright(draught, trim, model.forward_perpendicular)
    found = body.hydrostatics(plane)
    if not (found.waterplane_area > 0 and 0 < found.volume < body.volume * (1 - 1e-9)):
        low, high = body.bounds[:, 2]
        extent = f"which reaches from {low:z.2f} m to {high:.2f} m above the baseline"
        raise Unreadable(f"a draught of {draught:g} m is outside the hull, {extent}; correct it")
    return plane, found


def upright(model: HullModel, loading: Loading) -> Upright:
    body, length = body_of(model), model.forward_perpendicular
    _require_buoyancy(model, loading.displacement)
    held = held_at(body, loading.conditions, [0.0])
    if np.isnan(held.distance[0, 0]):
        cause = f"no stable trim was found with an LCG of {loading.gravity[0]:.2f} m"
        raise Unreadable(f"{cause}; measure the LCG forward from the aft perpendicular")
    plane = Waterplane(0.0, float(held.pitch[0, 0]), float(held.distance[0, 0]))
    trim = plane.draught_at(0) - plane.draught_at(length)
    return Upright(plane, plane.draught_at(length / 2), trim, body.hydrostatics(plane))


def _require_buoyancy(model: HullModel, displacement: float) -> None:
    body = body_of(model)
    if displacement >= (most := body.volume * body.density):
        cause = (
            f"the displacement is {displacement:,.0f} t, and the whole hull carries {most:,.0f} t"
        )
        raise Unreadable(f"{cause}; check the weights and the hull")


def _trim_for(model: HullModel, given: Mapping[str, float]) -> float:
    """The trim at which a ship with this draught has this LCG."""

    def lies_forward(trim: float) -> bool:
        return of_figures(model, {**given, "trim": trim}).gravity[0] > given["lcg"]

    high = _GREATEST_TRIM * model.forward_perpendicular
    low = -high
    if lies_forward(high) or not lies_forward(low):
        cause = f"no trim was found for this draught and an LCG of {given['lcg']:.2f} m"
        raise Unreadable(f"{cause}; measure the LCG forward from the aft perpendicular")
    while high - low > 1e-8:
        middle = (low + high) / 2
        low, high = (middle, high) if lies_forward(middle) else (low, middle)
    return high


def _draught_for(model: HullModel, displacement: float, trim: float) -> float:
    _require_buoyancy(model, displacement)
    body = body_of(model)
    low, high = body.bounds[0, 2] - abs(trim), body.bounds[1, 2] + abs(trim)
    while high - low > 1e-9:
        middle = (low + high) / 2
        plane = Waterplane.upright(middle, trim, model.forward_perpendicular)
        is_deep = body.hydrostatics(plane).displacement > displacement
        low, high = (low, middle) if is_deep else (middle, high)
    return float(high)
