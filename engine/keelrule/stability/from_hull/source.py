"""The hull and its rooms, as the source of the results for the attained index."""

from collections.abc import Iterator, Mapping
from functools import cache, partial

import numpy as np
from attrs import evolve

from keelrule.hull.damage.room_sets import RoomSet, members
from keelrule.hull.damage.symmetry import mirror_rooms
from keelrule.hull.model import HullModel
from keelrule.stability.cases import DamageCases
from keelrule.stability.from_hull.floating import Floater
from keelrule.stability.from_hull.layout import SideLayout, barrier_before, with_barriers_of
from keelrule.stability.from_hull.loadings import LoadingBeforeDamage, index_loading
from keelrule.stability.from_hull.worst import Case, Search
from keelrule.stability.method import Method
from keelrule.stability.results import DamageResults
from keelrule.stability.zones import BOTH, SIDES, Subdivision, Zone


class HullSource:
    name = "the hull and its rooms"

    def __init__(
        self,
        model: HullModel,
        method: Method,
        *,
        kg: Mapping[str, float] | None = None,
        complete_zones: bool = True,
    ) -> None:
        """`kg` is by draught, and takes the place of the KG and the GM in the ship file.

        Without `complete_zones`, stated zones gain no penetrations or decks from the rooms.
        """
        self.model, self.method = model, method
        self._kg, self._complete_zones = kg or {}, complete_zones
        self.warnings: list[str] = []
        self.is_symmetrical = mirror_rooms(model) is not None
        self.layouts: dict[str, SideLayout] = {}
        self.loadings: list[LoadingBeforeDamage] = []
        self.floodings = 0
        """How many distinct floodings the results rest on."""

    @property
    def origin(self) -> float:
        """The x of the aft terminal."""
        return next(iter(self.layouts.values())).origin

    def subdivision(self, stated: Subdivision | None) -> Subdivision:
        if stated is None:
            length, breadth = self.method.particular("subdivision_length", "breadth")
            stated = Subdivision(length, breadth, {}, {})
        given: dict[str, tuple[Zone, ...] | None] = dict(stated.zones) or {BOTH: None}
        if not self.is_symmetrical:
            # A side that is stated to be the worse one may be the better, so both are calculated.
            given = {side: given.get(side, given.get(BOTH)) for side in SIDES}
        zones = {}
        for side, own in given.items():
            layout = self.layouts[side] = SideLayout(self.model, self.method, side, own)
            if own is None:
                zones[side] = layout.zones()
            else:
                zones[side] = with_barriers_of(own, layout.zones()) if self._complete_zones else own
        return evolve(stated, zones=zones)

    def opened(self, cases: DamageCases) -> list[list[str]]:
        """The rooms that the whole damage of each case opens."""
        rooms = (*self.model.rooms, *self.model.unassigned)
        names = cache(lambda own: [rooms[room].name for room in members(own)])
        return [names(self.layouts[side].whole(*extent)) for _, side, extent in _extents(cases)]

    def results(self, cases: DamageCases) -> DamageResults:
        starts = list(dict.fromkeys((c.draught, c.trim) for c in cases.conditions))
        self.loadings = [
            index_loading(self.model, self.method, draught, trim, self._kg.get(draught))
            for draught, trim in starts
        ]
        numbers = [starts.index((c.draught, c.trim)) for c in cases.conditions]
        listed = cases.worth_listing()
        wanted = [
            Case(
                numbers[condition],
                self.layouts[side].whole(*extent),
                partial(self._lesser, cases.subdivision, side, extent, numbers[condition]),
            )
            for condition, side, extent in _extents(cases.only(listed))
        ]
        search = Search(Floater(self.model, self.loadings), self.method)
        results = search.results(search.worst(wanted, "Damage cases"))
        self.floodings = search.floater.count
        return evolve(results, case=np.flatnonzero(listed)[results.case])

    def _lesser(
        self, zones: Subdivision, side: str, extent: tuple[int, int, float, float], loading: int
    ) -> list[RoomSet]:
        first, last, b, _ = extent
        passed = barrier_before(zones.zones[side][first - 1 : last], b)
        return self.layouts[side].lesser(*extent, passed, self.loadings[loading].highest_draught)


def _extents(cases: DamageCases) -> Iterator[tuple[int, str, tuple[int, int, float, float]]]:
    columns = (cases.condition, cases.first_zone, cases.last_zone, cases.b, cases.H)
    for condition, first, last, b, top in zip(*(c.tolist() for c in columns), strict=True):
        yield condition, cases.conditions[condition].side, (first, last, b, top)
