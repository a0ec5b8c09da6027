"""The hydrostatic table, the cross curves and the capacities of a ship's hull."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from keelrule.assess.calculation.derived import CalculatedShip
from keelrule.assess.hull.results import (
    AtDraught,
    CrossCurve,
    HullReport,
    Hydrostatics,
    ListedPoint,
    RoomCapacity,
)
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import report_on
from keelrule.hull.flotation import Body, Waterplane, body_of, cross_curves
from keelrule.hull.from_ship import hull_model
from keelrule.hull.geometry.meshes import Y, Z, split
from keelrule.hull.model import HullModel, Marker, Opening, Room
from keelrule.hull.particulars import Particulars
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.rulebook.model import Rulebook
from keelrule.ships.reading import read_ship
from keelrule.ships.ship import Ship
from keelrule.ships.sources import ShipSource
from keelrule.values.errors import Place, located, refuse
from keelrule.values.quantities import Measure, read_quantity

HEELS = (5.0, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0, 60.0, 75.0)
MAX_DRAUGHTS = 500
_USUAL_ROWS = 16
_HAIR = 1e-8


def hydrostatics(
    ship: ShipSource, draughts: Iterable[float | str] | float | str = (), *, rules: Folders = None
) -> Hydrostatics:
    """The figures of the ship's hull and rooms. By default, at even steps up to the deck."""
    rulebook = load_rulebook(rules)
    asked = [draughts] if isinstance(draughts, str | int | float) else list(draughts)
    return hull_report(read_ship(ship, rulebook), rulebook, asked).figures


def hull_report(ship: Ship, rulebook: Rulebook, asked: Sequence[float | str] = ()) -> HullReport:
    model, stated = hull_model(ship, rulebook), Particulars.of(ship)
    if len(asked) > MAX_DRAUGHTS:
        raise refuse("draught", f"there are over {MAX_DRAUGHTS} draughts; ask for fewer")
    draughts = [_draught(one, model, rulebook) for one in asked] or _usual_draughts(model, stated)
    body = body_of(model)
    rows = tuple(_at_draught(body, model, draught) for draught in draughts)
    length, breadth, height = np.subtract(model.mesh.bounds.high, model.mesh.bounds.low).tolist()
    markers = (*(model.escape_routes or ()), *(model.controls or ()))
    figures = Hydrostatics(
        report_on(Inquiry(CalculatedShip(ship, ship), rulebook)),
        model.source,
        length,
        breadth,
        height,
        model.volume,
        len(model.mesh.faces),
        rows,
        _cross_curves(body, rows),
        tuple(map(_capacity, model.rooms)),
        tuple(map(_capacity, model.unassigned)),
        None if model.openings is None else tuple(map(_as_listed_point, model.openings)),
        tuple(map(_as_listed_point, markers)),
        model.comparisons,
        model.repairs,
        model.assumptions,
        model.warnings,
    )
    return HullReport(figures, model, stated.deepest_draught)


def _draught(asked: float | str, model: HullModel, rulebook: Rulebook) -> float:
    measure, is_number = Measure(rulebook.units.find("m"), -50, 100), not isinstance(asked, str)
    with located(Place("draught")):
        draught = read_quantity(str(asked), measure, rulebook.units, exact=is_number)
    keel, top = model.mesh.bounds.low[Z], model.mesh.bounds.high[Z]
    if not keel + 10 * _HAIR < draught <= top + 1e-6:
        fix = f"give one above {keel:z.3f} m and up to {top:.3f} m"
        raise refuse("draught", f"a draught of {draught:g} m is outside the hull; {fix}")
    return draught


def _usual_draughts(model: HullModel, stated: Particulars) -> list[float]:
    keel, top = model.mesh.bounds.low[Z], model.mesh.bounds.high[Z]
    start = max(keel, 0) if top > 0 else keel
    end = min(top, max(stated.depth or top, stated.deepest_draught or 0))
    decade = 10 ** math.floor(math.log10((end - start) / _USUAL_ROWS))
    step = next(decade * n for n in (1, 2, 2.5, 5, 10) if decade * n * _USUAL_ROWS >= end - start)
    even = (round(n * step, 9) for n in range(math.floor(start / step) + 1, math.ceil(end / step)))
    own = (d for d in (stated.deepest_draught, stated.light_service_draught) if d)
    return sorted(d for d in {*even, *own} if keel + 10 * _HAIR < d <= top + 1e-6)


def _at_draught(body: Body, model: HullModel, draught: float) -> AtDraught:
    # Just under the draught, so that a deck at that very height still has a waterplane.
    level = min(draught, model.mesh.bounds.high[Z] - _HAIR)
    own, length = body.hydrostatics(Waterplane.upright(level)), model.forward_perpendicular
    cut, above = split(model.mesh, Z, level)
    block = length * float(np.ptp(cut.vertices[cut.faces[~above], Y])) * draught
    return AtDraught(
        draught,
        own.volume,
        own.displacement,
        *own.buoyancy,
        own.kmt,
        own.kml,
        own.waterplane_area,
        _known(own.flotation[0]),
        own.waterplane_area * body.density / 100,
        own.longitudinal_inertia * body.density / (100 * length) if length > 0 else 0.0,
        own.volume / block if block > 0 else None,
    )


def _cross_curves(body: Body, rows: Sequence[AtDraught]) -> tuple[CrossCurve, ...]:
    afloat = [row for row in rows if row.volume < 0.999 * body.volume]
    if not afloat:
        return ()
    levers = cross_curves(body, [r.displacement for r in afloat], [r.lcb for r in afloat], HEELS)
    return tuple(
        CrossCurve(row.draught, row.displacement, HEELS, tuple(map(_known, own)))
        for row, own in zip(afloat, levers.tolist(), strict=True)
    )


def _known(figure: float) -> float | None:
    return figure if math.isfinite(figure) else None


def _capacity(room: Room) -> RoomCapacity:
    x, y, z = zip(room.mesh.bounds.low, room.mesh.bounds.high, strict=True)
    use = room.use or None
    return RoomCapacity(
        room.name, room.volume, *room.centre, x, y, z, use, room.permeability, room.ro_ro
    )


def _as_listed_point(point: Opening | Marker) -> ListedPoint:
    rooms = point.connects if isinstance(point, Opening) else (point.room,) * bool(point.room)
    return ListedPoint(point.name, str(point.kind), point.position, rooms)
