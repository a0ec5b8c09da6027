"""The stages through which a damage floods: cross-flooding, and progressive flooding."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from attrs import frozen

from keelrule.hull.damage.room_sets import RoomSet, members, room_set
from keelrule.hull.flotation import Waterplane
from keelrule.stability.from_hull.floating import WHOLE_RANGE, Floated, Floater, Flooding
from keelrule.stability.results import Stage

MOST_ROOMS_BY_OPENINGS = 3
"""Progressive flooding is followed into this many rooms. A further opening ends the range."""
_PHASES = (1 / 3, 2 / 3)
_PHASES_OF_A_BREACH = (1 / 4, 1 / 2, 3 / 4)


class Damage(NamedTuple):
    loading: int
    breached: RoomSet
    full: RoomSet = 0
    """The breached tanks that are taken as full."""
    max_range: float = WHOLE_RANGE
    area_to: float = WHOLE_RANGE


@frozen
class StageRules:
    """What the regulations ask for. Times are in seconds."""

    phases: bool
    """Whether partly filled rooms are assessed."""
    instant: float = 0.0
    time_limit: float = math.inf
    breach_fills_slowly: bool = False
    """Whether the breached rooms themselves are assessed while they fill."""


class StageRow(NamedTuple):
    damage: int
    stage: Stage
    flooding: Flooding
    time: float = math.nan
    """For equalization."""


class _Front(NamedTuple):
    """The water has just reached the rooms `new`, and may go on from there."""

    damage: int
    flooding: Flooding
    new: RoomSet
    by_openings: int = 0
    accounted: int = 0


def flood(
    floater: Floater, damages: Sequence[Damage], rules: StageRules
) -> tuple[list[StageRow], Floated]:
    """Every stage of each damage, with the ship floated in it."""
    stages = _Stages(floater, rules)
    fronts = [
        _Front(
            number, Flooding(loading, breached, breached & ~full, reach, area_to), breached & ~full
        )
        for number, (loading, breached, full, reach, area_to) in enumerate(damages)
    ]
    while fronts:
        fronts = stages.advance(fronts)
    rows = stages.rows
    floated = floater.float([row.flooding for row in rows])
    sides = floated["side"]
    others = [
        rows[row]._replace(flooding=rows[row].flooding._replace(side=-int(sides[row])))
        for row in np.flatnonzero(floated.either_side).tolist()
    ]
    return rows + others, _joined(floated, floater.float([row.flooding for row in others]))


class _Stages:
    def __init__(self, floater: Floater, rules: StageRules) -> None:
        self.floater, self.rules = floater, rules
        self.rows: list[StageRow] = []
        bits = {room.name: 1 << number for number, room in enumerate(floater.rooms)}
        self._links = [
            (bits[link.connects[0]] | bits[link.connects[1]], link.time)
            for link in floater.model.cross_flooding
        ]
        self._linked = sum(
            {bits[n] for link in floater.model.cross_flooding for n in link.connects}
        )
        self._seen: set[tuple[int, RoomSet]] = set()

    def advance(self, fronts: list[_Front]) -> list[_Front]:
        """Adds the rows up to each equilibrium, and gives the rooms that then flood by openings."""
        ends = [self._equalized(front.flooding) for front in fronts]
        floated, points = self.floater.float([end for end, _ in ends]), self.floater.points
        leaking = floated.wet_openings & points.unprotected & points.leads_to_room
        leaks, floats = np.asarray(leaking.any(axis=1)).tolist(), floated.floats.tolist()
        further: list[_Front] = []
        for row, (front, (end, time)) in enumerate(zip(fronts, ends, strict=True)):
            accounted = 0
            if leaks[row]:
                accounted, onward = self._progress(front, end, room_set(leaking[row]))
                further += onward
                end = end._replace(accounted=accounted)
            self.rows.append(StageRow(front.damage, Stage.FINAL, end, time))
            is_slow = front.by_openings or self.rules.breach_fills_slowly
            if floats[row] and (is_slow or not math.isnan(time)):
                plane, start = floated.waterplane(row), front.flooding
                start = start._replace(accounted=accounted | front.accounted)
                if is_slow and self.rules.phases:
                    self._filling(front, start, plane)
                if not math.isnan(time):
                    self._cross_flooding(front.damage, start, end, plane, time)
        return further

    def _equalized(self, flooding: Flooding) -> tuple[Flooding, float]:
        """With all that cross-flooding reaches, and the time that the slowest connection takes."""
        flooded, times = flooding.flooded, []
        while flooded & self._linked and (
            flowing := [link for link in self._links if flooded & link[0] not in (0, link[0])]
        ):
            times.append(max(time for _, time in flowing))
            for pair, _ in flowing:
                flooded |= pair
        if not times:
            return flooding, math.nan
        return flooding.reaching(flooded)._replace(flooded=flooded), sum(times)

    def _progress(self, front: _Front, end: Flooding, openings: int) -> tuple[int, list[_Front]]:
        """Each room is followed alone too, since it may fill before the others."""
        ends = self.floater.points.ends[list(members(openings))].ravel().tolist()
        rooms = {1 << room for room in ends if room < len(self.floater.rooms)}
        reached = sorted(room for room in rooms if not room & end.breached)
        if front.by_openings + len(reached) > MOST_ROOMS_BY_OPENINGS:
            return 0, []
        onward = []
        for room in reached:
            if (key := (front.damage, end.breached | room)) not in self._seen:
                self._seen.add(key)
                flooding = end.reaching(room)._replace(flooded=end.flooded | room)
                onward.append(_Front(front.damage, flooding, room, front.by_openings + 1, openings))
        return openings, onward

    def _filling(self, front: _Front, start: Flooding, plane: Waterplane) -> None:
        shares = _PHASES if front.by_openings else _PHASES_OF_A_BREACH
        before = start._replace(flooded=start.flooded & ~front.new)
        for phase in self._phases(before, front.new, plane, shares):
            self.rows.append(StageRow(front.damage, Stage.INTERMEDIATE, phase))

    def _cross_flooding(
        self, damage: int, start: Flooding, end: Flooding, plane: Waterplane, time: float
    ) -> None:
        """The water that has crossed is taken to grow in proportion to the time."""
        rules, rooms = self.rules, end.flooded & ~start.flooded
        self.rows.append(StageRow(damage, Stage.BEFORE_EQUALISATION, start, time))
        crossing = start.reaching(end.breached)
        if time > rules.instant and rules.phases:
            shares = [share for share in (rules.instant / time, *_PHASES) if share]
            for phase in self._phases(crossing, rooms, plane, shares):
                self.rows.append(StageRow(damage, Stage.INTERMEDIATE, phase, time))
        if time > rules.time_limit:
            for phase in self._phases(crossing, rooms, plane, [rules.time_limit / time]):
                self.rows.append(StageRow(damage, Stage.AT_TIME_LIMIT, phase, time))

    def _phases(
        self, before: Flooding, rooms: RoomSet, plane: Waterplane, shares: Sequence[float]
    ) -> Iterator[Flooding]:
        water = float(self.floater.water_in(rooms, before.loading, plane))
        return (before._replace(filling=rooms, water=round(share * water, 6)) for share in shares)


def _joined(first: Floated, second: Floated) -> Floated:
    return Floated(
        np.concatenate([first.figures, second.figures]),
        np.concatenate([first.wet_openings, second.wet_openings]),
        {n: np.concatenate([own, second.wet_markers[n]]) for n, own in first.wet_markers.items()},
        np.concatenate([first.is_balanced, second.is_balanced]),
        np.concatenate([first.either_side, second.either_side]),
    )
