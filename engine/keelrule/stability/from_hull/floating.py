"""Floats the ship with given rooms flooded. Each distinct flooding is calculated once."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from attrs import frozen

from keelrule.hull.damage.room_sets import RoomSet, as_matrix, members
from keelrule.hull.damage.symmetry import mirror_rooms
from keelrule.hull.flotation import (
    SIDE_OF_LIST,
    Conditions,
    Outcome,
    RoomLists,
    Waterplane,
    body_of,
    righting_levers,
    solve,
)
from keelrule.hull.flotation.waterplane import normals
from keelrule.hull.model import HullModel
from keelrule.language.columns import Floats, Mask, Rows
from keelrule.stability.from_hull import stored
from keelrule.stability.from_hull.loadings import LoadingBeforeDamage
from keelrule.stability.from_hull.points import Points, under_water

WHOLE_RANGE = 180.0
_FIGURES = (
    *("outcome", "side", "heel", "pitch", "distance", "gm"),
    *("range", "gz_max", "area", "opening"),
)
_NEARLY_UPRIGHT = 1.0  # degrees
_BALANCED = 0.002  # metres by which the flooded rooms, if filled, would move G to one side


class Flooding(NamedTuple):
    loading: int
    breached: RoomSet
    """The rooms that the sea can reach. Their own openings no longer count."""
    flooded: RoomSet
    """Those that are filled to the level of the sea."""
    max_range: float = WHOLE_RANGE
    """The curve is followed for this many degrees beyond the equilibrium."""
    area_to: float = WHOLE_RANGE
    filling: RoomSet = 0
    water: float = 0.0
    """The cubic metres in the rooms that are still filling."""
    accounted: int = 0
    """A bit for each opening whose flow is calculated as a later stage."""
    side: int = SIDE_OF_LIST
    undamaged: RoomSet = 0
    """Those of `breached` that the water reaches only through an opening or a connection."""

    def reaching(self, rooms: RoomSet) -> Flooding:
        """With these rooms open to the water too, through an opening or a connection."""
        further = rooms & ~self.breached
        return self._replace(breached=self.breached | further, undamaged=self.undamaged | further)


@frozen(eq=False)
class Floated:
    """A row for each flooding, with the figures of `flotation.Results`."""

    figures: Floats
    wet_openings: Mask
    """The openings that count and are under water at the equilibrium."""
    wet_markers: dict[str, Floats]
    is_balanced: Mask
    """Where the flooded rooms lie evenly about the centreline."""
    either_side: Mask
    """Where the ship has no clear list, and the other side may be the worse."""

    def __getitem__(self, name: str) -> Floats:
        return self.figures[:, _FIGURES.index(name)]

    @property
    def floats(self) -> Mask:
        return np.asarray(self["outcome"] == Outcome.FLOATS)

    @property
    def planes(self) -> Floats:
        return _planes(self.figures)

    def waterplane(self, row: int) -> Waterplane:
        return Waterplane(*(float(self[name][row]) for name in ("heel", "pitch", "distance")))


class Floater:
    def __init__(self, model: HullModel, loadings: Sequence[LoadingBeforeDamage]) -> None:
        self.model, self.loadings = model, loadings
        self.rooms, self.points = (*model.rooms, *model.unassigned), Points(model)
        self.body, self._opposite = body_of(model), mirror_rooms(model)
        self._displacements = np.array([loading.displacement for loading in loadings])
        self._gravity = np.array([loading.gravity for loading in loadings])
        self._shares = np.array([loading.permeabilities.values for loading in loadings])
        self._moments = np.array([room.volume * room.centre[1] for room in self.rooms])
        given = (self._displacements, self._gravity, self._shares)
        self._path = stored.path_for(model.sha256.encode() + b"".join(a.tobytes() for a in given))
        key_size = len(self._keys(_Columns([Flooding(0, 0, 0)], self.points))[0])
        keys, self._figures = stored.fetch(self._path, key_size, len(_FIGURES))
        self._rows = {key: row for row, key in enumerate(keys)}
        self._stored = len(keys)

    @property
    def count(self) -> int:
        """Of the distinct floodings so far."""
        return len(self._rows)

    def store(self) -> None:
        if self.count > self._stored:
            stored.store(self._path, list(self._rows), self._figures[: self.count])
            self._stored = self.count

    def float(self, floodings: Sequence[Flooding]) -> Floated:
        columns = _Columns(floodings, self.points)
        keys = self._keys(columns)
        new = {key: row for row, key in enumerate(keys) if key not in self._rows}
        rows = np.array(list(new.values()), dtype=np.intp)
        for reach in np.unique(columns.max_range[rows]):
            own = rows[columns.max_range[rows] == reach]
            self._add([keys[row] for row in own], self._solve(columns, own))
        figures = self._figures[[self._rows[key] for key in keys]]
        planes, heel = _planes(figures), figures[:, _FIGURES.index("heel")]
        shift = (columns.flooded | columns.filling) @ self._moments
        is_balanced = np.abs(shift) < _BALANCED * self._displacements[columns.loading]
        has_no_list = (np.abs(heel) < _NEARLY_UPRIGHT) | is_balanced & ~np.isnan(heel)
        return Floated(
            figures,
            columns.active & under_water(planes, self.points.positions),
            self.points.markers_under_water(columns.damaged, planes),
            is_balanced,
            self._unless_symmetrical(columns, has_no_list),
        )

    def levers(self, flooding: Flooding, heels: Floats) -> Floats:
        """The GZ curve of one flooding, towards its side."""
        columns = _Columns([flooding], self.points)
        return np.asarray(righting_levers(self.body, self._conditions(columns, [0]), heels)[0])

    def water_in(self, rooms: RoomSet, loading: int, plane: Waterplane) -> np.float64:
        shares = {room: self._shares[loading, room] for room in members(rooms)}
        whole, less = (self.body.hydrostatics(plane, own).volume for own in ({}, shares))
        return np.float64(whole - less)

    def names(self, rooms: RoomSet) -> list[str]:
        return [self.rooms[room].name for room in members(rooms)]

    def _keys(self, c: _Columns) -> list[bytes]:
        bits = np.hstack([c.flooded, c.filling, c.active[:, self.points.unprotected]])
        numbers = np.column_stack([c.loading, c.max_range, c.area_to, c.water, c.side]).astype(
            float
        )
        rows = np.hstack([np.packbits(bits, axis=1), numbers.view(np.uint8)])
        return list(np.ascontiguousarray(rows).view(f"V{rows.shape[1]}").ravel().tolist())

    def _conditions(self, c: _Columns, rows: Rows | list[int]) -> Conditions:
        loading = c.loading[rows]

        def lists(chosen: Mask) -> RoomLists:
            row, room = np.nonzero(chosen[rows])
            starts = np.searchsorted(row, np.arange(len(rows) + 1))
            return RoomLists(starts, room, self._shares[loading[row], room])

        return Conditions(
            self._displacements[loading],
            self._gravity[loading],
            flooded=lists(c.flooded),
            filling=lists(c.filling),
            floodwater=c.water[rows],
            side=c.side[rows],
            area_to=c.area_to[rows],
        )

    def _solve(self, columns: _Columns, rows: Rows) -> Floats:
        unprotected = self.points.unprotected
        results = solve(
            self.body,
            self._conditions(columns, rows),
            openings=self.points.positions[unprotected],
            active=columns.active[rows][:, unprotected],
            max_range=columns.max_range[rows[0]],
        )
        figures = {name: getattr(results, name) for name in _FIGURES}
        figures["opening"] = np.append(np.flatnonzero(unprotected), -1)[results.opening]
        return np.column_stack(list(figures.values()))

    def _add(self, keys: list[bytes], figures: Floats) -> None:
        start, end = self.count, self.count + len(keys)
        if end > len(self._figures):
            self._figures = np.concatenate([self._figures[:start], np.empty((end, len(_FIGURES)))])
        self._figures[start:end] = figures
        self._rows.update(zip(keys, range(start, end), strict=True))

    def _unless_symmetrical(self, c: _Columns, unclear: Mask) -> Mask:
        if self._opposite is not None:
            rows = np.flatnonzero(unclear)
            sets = [own[rows] for own in (c.breached, c.flooded, c.filling)]
            differs = np.any([own != own[:, self._opposite] for own in sets], axis=(0, 2))
            unclear[rows] = differs
        return np.asarray(unclear)


class _Columns:
    def __init__(self, floodings: Sequence[Flooding], points: Points) -> None:
        columns: list[Any] = list(zip(*floodings, strict=True)) or [()] * len(Flooding._fields)
        own: Any = Flooding(*columns)
        self.loading = np.array(own.loading, dtype=np.intp)
        self.max_range, self.area_to, self.water, self.side = (
            np.array(column) for column in (own.max_range, own.area_to, own.water, own.side)
        )
        self.breached, self.flooded, self.filling = (
            as_matrix(sets, points.room_count) for sets in (own.breached, own.flooded, own.filling)
        )
        self.damaged = self.breached & ~as_matrix(own.undamaged, points.room_count)
        accounted = as_matrix(own.accounted, len(points.openings))
        self.active = points.active(self.breached) & ~accounted


def _planes(figures: Floats) -> Floats:
    heel, pitch, distance = (figures[:, _FIGURES.index(n)] for n in ("heel", "pitch", "distance"))
    return np.column_stack([normals(np.radians(heel), np.radians(pitch)), distance])
