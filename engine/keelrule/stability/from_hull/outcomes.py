"""Floated stages as the one type of damage result, with what leaves each of them uncertain."""

from collections.abc import Sequence
from typing import cast

import numpy as np
from attrs import frozen

from keelrule.hull.damage.room_sets import RoomSet, room_set
from keelrule.hull.flotation import Outcome, Waterplane
from keelrule.hull.model import HullModel
from keelrule.language.columns import Mask, Truth
from keelrule.rulebook.fact_formatting import listed
from keelrule.stability.case_s import instant_time
from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.from_hull.floating import Floated, Floater, Flooding
from keelrule.stability.from_hull.stages import StageRow
from keelrule.stability.method import Method
from keelrule.stability.results import DamageResults, Stage
from keelrule.stability.zones import BOTH

NO_OPENINGS = (
    "the ship file gives no openings; list them under `openings`, or write `openings: []` if "
    "there are none"
)
NO_CONNECTIONS = (
    "the ship has cross-flooding devices, but the rooms that they join are not given; list them "
    "under `cross_flooding_connections`"
)
SLOWER_THAN_CONNECTIONS = (
    "the stated cross-flooding time is longer than the time of any connection; correct "
    "`cross_flooding_time`, or the `time` under `cross_flooding_connections`"
)
NOT_CONVERGED = "the calculation of the floating position did not converge"
_MOST_NAMED = 3
_CURVE_ANGLES = np.arange(0, 60.5, 0.5)
_MARKER_WORDS = {
    "escape_route": "an evacuation route",
    "escape_hatch": "an escape hatch",
    "controls": "a control",
}
_EVERY_ROOM = -1


@frozen(eq=False)
class FloodedShip:
    """One stage of one damage, for a report."""

    floater: Floater
    flooding: Flooding
    stage: Stage
    outcome: Outcome
    side: int
    waterplane: Waterplane | None
    opening: str
    """The opening that is under water at the equilibrium, or else the one that ends the range."""
    flooding_angle: float | None
    under_water: tuple[str, ...]
    """The kinds of point that are under water, as `DamageResults.immersed` names them."""

    @property
    def description(self) -> str:
        sentences = [f"Flooded: {listed(self.rooms) or 'no room'}"]
        if self.full_tanks:
            sentences.append(f"Taken as full: {listed(self.full_tanks)}")
        if self.stage != Stage.FINAL:
            sentences.append(f"Stage: {self.stage.words}")
        if self.waterplane is None:
            is_known = self.outcome != Outcome.NOT_CONVERGED
            sentences.append(f"The ship {self.outcome_words}" if is_known else "Not converged")
        else:
            sentences.append(f"The heel is {abs(self.waterplane.heel):.1f}°")
        if wet := [_MARKER_WORDS.get(thing, self.opening) for thing in self.under_water]:
            sentences.append(f"Under water: {listed(wet)}")
        elif self.flooding_angle is not None:
            sentences.append(f"{self.opening} ends the range at {self.flooding_angle:.1f}°")
        return f"{'. '.join(sentences)}."

    def curve(self) -> GzCurve | None:
        """From the upright, towards the side of the list. None if the ship sinks."""
        levers = self.floater.levers(self.flooding._replace(side=self.side), _CURVE_ANGLES)
        count = int(np.append(np.isnan(levers), True).argmax())
        levers[0] = min(levers[0], 0)
        points = zip(_CURVE_ANGLES[:count].tolist(), levers[:count].tolist(), strict=True)
        return GzCurve(tuple(points)) if count > 1 else None

    @property
    def outcome_words(self) -> str:
        return self.outcome.name.lower().replace("_", " ")

    @property
    def rooms(self) -> list[str]:
        """Those that take in water."""
        return self.floater.names(self.flooding.flooded | self.flooding.filling)

    @property
    def full_tanks(self) -> list[str]:
        flooding = self.flooding
        return self.floater.names(flooding.breached & ~flooding.flooded & ~flooding.filling)


def as_results(
    floater: Floater, rows: Sequence[StageRow], floated: Floated, method: Method
) -> DamageResults:
    """A ship that sinks or capsizes has no heel, no righting lever and no range."""
    absent, outcome = np.full(len(rows), np.nan), floated["outcome"]
    is_lost = np.isin(outcome, (Outcome.CAPSIZES, Outcome.SINKS))
    breached = [row.flooding.breached for row in rows]
    roro = room_set(np.array([room.ro_ro for room in floater.rooms]))
    lacking = uncertainties(floater.model, method)
    is_roro = absent if lacks_roro_space(floater.model, method) else _any_of(roro, breached)
    return DamageResults(
        case=np.array([row.damage for row in rows], dtype=np.intp),
        stage=np.array([row.stage for row in rows], dtype=np.intp),
        heel=np.abs(floated["heel"]),
        gz_max=np.where(is_lost, 0, np.maximum(floated["gz_max"], 0)),
        range=np.where(is_lost, 0, floated["range"].round(9)),
        gz_max_angle=absent,
        flooding_angle=absent,
        curves={},
        equalisation_time=np.array([row.time for row in rows]),
        roro_space=is_roro.astype(np.float64),
        immersed={
            "opening": floated.wet_openings.any(axis=1).astype(float),
            **floated.wet_markers,
            "piping": np.zeros(len(rows)),
        },
        stated=dict.fromkeys(("s", "p", "v"), absent),
        stage_given=np.ones(len(rows), dtype=bool),
        place=lambda row: method.place,
        best_case_only={
            NOT_CONVERGED: outcome == Outcome.NOT_CONVERGED,
            **{why: _any_of(rooms, breached) for why, rooms in lacking.items()},
        },
        has_every_stage=True,
    )


def details(floater: Floater, rows: Sequence[StageRow], floated: Floated) -> list[FloodedShip]:
    wet, openings = floated.wet_openings, floated["opening"].astype(int)
    if wet.size:
        openings = np.where(wet.any(axis=1), wet.argmax(axis=1), openings)
    names = [*(opening.name for opening in floater.points.openings), ""]
    immersed = {"opening": np.asarray(wet.any(axis=1), dtype=float), **floated.wet_markers}
    ends = np.abs(floated["heel"] + floated["side"] * floated["range"]).tolist()
    outcomes, sides = floated["outcome"].tolist(), np.nan_to_num(floated["side"]).tolist()
    return [
        FloodedShip(
            floater,
            row.flooding,
            row.stage,
            Outcome(outcomes[at]),
            int(sides[at]),
            floated.waterplane(at) if outcomes[at] == Outcome.FLOATS else None,
            names[openings[at]],
            ends[at] if floated["opening"][at] >= 0 else None,
            tuple(thing for thing, column in immersed.items() if column[at]),
        )
        for at, row in enumerate(rows)
    ]


def damage_name(ship: FloodedShip, side: str) -> str:
    """Such as "ds, port: Hold 1, Wing 1 P (capsizes)"."""
    loading = ship.floater.loadings[ship.flooding.loading]
    start = [
        loading.name,
        *[f"trim {loading.trim:g} m"] * bool(loading.trim),
        *[side] * (side != BOTH),
    ]
    notes = [f"{name} full" for name in ship.full_tanks]
    if ship.outcome != Outcome.FLOATS:
        notes.append(ship.outcome_words)
    rooms = ", ".join(ship.rooms) or "no room flooded"
    return f"{', '.join(start)}: {rooms}" + f" ({', '.join(notes)})" * bool(notes)


def uncertainties(model: HullModel, method: Method) -> dict[str, RoomSet]:
    """What the model lacks, each with the rooms whose damage it leaves uncertain."""
    found: dict[str, RoomSet] = {}
    if model.openings is None:
        found[NO_OPENINGS] = _EVERY_ROOM
    has_devices = cast(Truth, method.situation.fact("cross_flooding_devices")).must[0]
    time = method.fact("cross_flooding_time")
    if not model.cross_flooding:
        if has_devices or time.low[0] > 0:
            found[NO_CONNECTIONS] = _EVERY_ROOM
    elif time.high[0] > max(instant_time(method), *(link.time for link in model.cross_flooding)):
        joined = {name for link in model.cross_flooding for name in link.connects}
        found[SLOWER_THAN_CONNECTIONS] = room_set(np.array([r.name in joined for r in model.rooms]))
    if model.unassigned:
        parts = [f"{part.name} ({part.volume:,.1f} m³)" for part in model.unassigned]
        if len(parts) > _MOST_NAMED + 1:
            parts[_MOST_NAMED:] = [f"{len(parts) - _MOST_NAMED} more"]
        cause = f"some volume of the hull is in no room: {listed(parts)}; add rooms for it"
        found[cause] = _EVERY_ROOM << len(model.rooms)
    return found


def lacks_roro_space(model: HullModel, method: Method) -> bool:
    """Whether s depends on damage to a ro-ro space, and no room is one."""
    return not any(room.ro_ro for room in model.rooms) and bool(method.roro_spaces_count().must[0])


def _any_of(rooms: RoomSet, sets: Sequence[RoomSet]) -> Mask:
    return np.array([bool(rooms & own) for own in sets], dtype=bool)
