"""The side damages of a passenger ship built before 2009, and the stability that each leaves."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

import numpy as np
from attrs import evolve

from keelrule.hull.damage.compartments import spaced
from keelrule.hull.flotation import Outcome, Waterplane
from keelrule.hull.flotation.deck_edge import deck_edge
from keelrule.hull.flotation.side_view import side_view
from keelrule.hull.model import HullModel
from keelrule.language.columns import Floats, Mask
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import ListItem
from keelrule.stability.from_hull.floating import WHOLE_RANGE, Floated, Floater
from keelrule.stability.from_hull.loadings import LoadingBeforeDamage
from keelrule.stability.from_hull.outcomes import as_results, damage_name, details
from keelrule.stability.from_hull.prescribed.positions import DamagePosition, along_the_side
from keelrule.stability.from_hull.stages import Damage, StageRow, StageRules, flood
from keelrule.stability.from_hull.tanks import Tanks
from keelrule.stability.method import DRAUGHTS, Method, known
from keelrule.stability.named_results import DAMAGE_RESULTS, NamedDamage, as_items
from keelrule.stability.results import Stage
from keelrule.values.progress import report_progress

TWO_COMPARTMENT_STAGE = "final of the two-compartment standard"
_BATCH = 1000
_UPRIGHT, _SMALL_HEEL, _LOST = 0.01, 0.1, 90.0  # degrees
_LEAK = (
    "a weathertight opening is under water at the final stage ({}); to calculate the flooding"
    " through it, make it unprotected and name its rooms under `connects`"
)
_RULES = StageRules(phases=True, breach_fills_slowly=True)


class Residual:
    def __init__(
        self,
        model: HullModel,
        method: Method,
        loadings: Sequence[LoadingBeforeDamage],
        bulkheads: Sequence[float],
        two_compartments: bool,
    ) -> None:
        """With `two_compartments`, a damage lies across a bulkhead whatever the factor is."""
        self.model, self.method, self.loadings = model, method, loadings
        self.worst: set[Damage] = set()
        self.causes: list[str] = []
        """Why some of the results may be worse than calculated."""
        length, penetration = (
            float(method.exact(method.number(name), "the side damage")[0])
            for name in (Definition.SIDE_DAMAGE_LENGTH, Definition.SIDE_DAMAGE_PENETRATION)
        )
        self.compartments = int(method.number(Definition.FLOODED_COMPARTMENTS).low[0])
        self.bulkheads = spaced(bulkheads, length)
        crossed = max(self.compartments - 1, two_compartments)
        (draught,) = method.particular("deepest_draught")
        self.positions = list(
            along_the_side(model, draught, length, penetration, math.inf, self.bulkheads, crossed)
        )
        self._floater = Floater(model, loadings)
        depth = known(method.fact("depth"))
        below = known(method.number(Definition.MARGIN_LINE_DEPTH))
        self._margin_line = None if depth is None else deck_edge(model, depth) - (0, 0, below or 0)

    def items(self, only: Collection[Damage] | None = None) -> tuple[ListItem, ...]:
        """For each position its worst result, and every result that is the worst in any figure."""
        damages = [pair for pair in self._damages() if only is None or pair[0] in only]
        kept: list[StageRow] = []
        try:
            for start in range(0, len(damages), _BATCH):
                report_progress("Side damage", start, len(damages))
                batch = [damage for damage, _ in damages[start : start + _BATCH]]
                rows, _ = flood(self._floater, batch, _RULES)
                kept += [row._replace(damage=start + row.damage) for row in rows]
                kept = self._worst([row for row in kept if self._counts(row, damages)], damages)
            self.worst = {damages[row.damage][0] for row in kept}
            report_progress("Side damage", len(damages), len(damages))
        finally:
            self._floater.store()
        return self._as_items(kept, [damages[row.damage][1] for row in kept])

    def _damages(self) -> Iterator[tuple[Damage, DamagePosition]]:
        tanks, seen = Tanks(self._floater.rooms, self.loadings), set()
        for position in sorted(self.positions, key=lambda position: position.compartments):
            end = self.method.number(Definition.RESIDUAL_AREA_END, float(position.compartments))
            for rooms in position.extents:
                # A lesser damage that one compartment can give is judged as one compartment's.
                if rooms not in seen or rooms == position.extents[0]:
                    seen.add(rooms)
                    for full in (0, *tanks.fillings(rooms)):
                        for number in range(len(self.loadings)):
                            yield Damage(number, rooms, full, area_to=float(end.low[0])), position

    def _counts(self, row: StageRow, damages: list[tuple[Damage, DamagePosition]]) -> bool:
        is_extra = damages[row.damage][1].compartments > self.compartments
        with_stages = self.method.versions(Definition.TWO_COMPARTMENT_STAGES_COUNT)
        return not is_extra or row.stage == Stage.FINAL or bool(with_stages)

    def _float(self, rows: list[StageRow]) -> Floated:
        """GZmax of a final stage may count only near the equilibrium."""
        floated = self._floater.float([row.flooding for row in rows])
        if (reach := self.method.gz_max_reach()) < WHOLE_RANGE:
            final = [r.flooding._replace(max_range=reach) for r in rows if r.stage == Stage.FINAL]
            floated["gz_max"][_is_final(rows)] = self._floater.float(final)["gz_max"]
        return floated

    def _figures(self, rows: list[StageRow], floated: Floated) -> dict[str, Floats]:
        """A ship that is lost is given the worst figures, so that it fails."""
        is_lost = np.isin(floated["outcome"], (Outcome.CAPSIZES, Outcome.SINKS))
        planes, heel = floated.planes, np.abs(floated["heel"])
        margin = np.full(len(rows), np.nan)
        if self._margin_line is not None:
            margin = (planes[:, :3] @ self._margin_line.T).min(axis=1) - planes[:, 3]
            margin[is_lost] = -self._margin_line[:, 2].max()
        symmetrical = (heel < _UPRIGHT) | floated.is_balanced
        gm = floated["gm"].copy()
        for row in np.flatnonzero(symmetrical & _is_final(rows) & ~(heel < _UPRIGHT)).tolist():
            upright = rows[row].flooding._replace(side=1)  # it lolls, or is lost
            lever = self._floater.levers(upright, np.array([_SMALL_HEEL]))[0]
            gm[row] = min(np.nan_to_num(lever) / math.radians(_SMALL_HEEL), 0)
        return {
            "heel": np.where(is_lost, _LOST, heel),
            "area": np.where(is_lost, 0, np.degrees(floated["area"])),
            "symmetrical": symmetrical.astype(float),
            "gm": np.where(symmetrical, gm, np.nan),
            "margin_line_height": margin,
        }

    def _leaks(self, rows: list[StageRow], floated: Floated) -> Mask:
        """The weathertight openings that stay under water. They do not keep a room dry."""
        weathertight = ~self._floater.points.unprotected
        return np.asarray(floated.wet_openings & weathertight & _is_final(rows)[:, None])

    def _worst(
        self, rows: list[StageRow], damages: list[tuple[Damage, DamagePosition]]
    ) -> list[StageRow]:
        floated = self._float(rows)
        figures = self._figures(rows, floated)
        extent, lever = (np.nan_to_num(floated[name]) for name in ("range", "gz_max"))
        area = np.nan_to_num(figures["area"])
        lower_is_worse = [extent, lever, area, -figures["heel"], figures["gm"]]
        lower_is_worse += [figures["margin_line_height"], -floated["outcome"]]
        unassigned = [row.flooding.breached >> len(self.model.rooms) > 0 for row in rows]
        doubtful = (unassigned, self._leaks(rows, floated).any(axis=1))
        lower_is_worse += [np.where(own, 0, np.nan) for own in doubtful]
        alike, places = defaultdict(list), defaultdict(list)
        for at, row in enumerate(rows):
            position = damages[row.damage][1]
            alike[row.flooding.loading, position.compartments, row.stage].append(at)
            if row.stage == Stage.FINAL:
                aftmost = np.searchsorted(self.bulkheads, position.aft, "right")
                places[aftmost, position.compartments].append(at)
        kept = {own[int(lever[own].argmin())] for own in places.values()}
        for own in map(np.array, alike.values()):
            given = (column[own] for column in lower_is_worse)
            kept |= {own[np.nanargmin(column)] for column in given if not np.isnan(column).all()}
            # A shorter range may be allowed for a greater area, so the two are judged together.
            by_range = own[np.lexsort((area[own], extent[own]))]
            falls = np.diff(np.minimum.accumulate(area[by_range]), prepend=np.inf) < 0
            kept |= set(by_range[falls])
        return [rows[at] for at in sorted(kept)]

    def _as_items(
        self, rows: list[StageRow], positions: list[DamagePosition]
    ) -> tuple[ListItem, ...]:
        floated = self._float(rows)
        figures = self._figures(rows, floated)
        results = as_results(self._floater, rows, floated, self.method)
        if (leaks := self._leaks(rows, floated)).any():
            opening = self._floater.points.openings[leaks.any(axis=0).argmax()]
            self.causes = [_LEAK.format(opening.name)]
            doubts = results.best_case_only | {self.causes[0]: leaks.any(axis=1)}
            results = evolve(results, best_case_only=doubts)
        is_extra = np.array([position.compartments > self.compartments for position in positions])
        stage = np.where(is_extra & ~results.is_final, Stage.INTERMEDIATE, results.stage)
        heel = figures.pop("heel")
        peak = np.where(results.is_final, heel, np.nan)  # GZmax is already within its reach
        results = evolve(results, heel=heel, stage=stage, gz_max_angle=peak).each_a_case()
        for name in ("area", "gm", "margin_line_height"):
            figures[name] = np.where(results.may_be_worse, np.nan, figures[name])
        figures["compartments"] = np.array([float(p.compartments) for p in positions])
        loadings = [row.flooding.loading for row in rows]
        figures |= {name: column[loadings] for name, column in self._intact().items()}
        ships = details(self._floater, rows, floated)
        names = [NamedDamage(damage_name(s, p.side)) for s, p in zip(ships, positions, strict=True)]
        items = as_items(results, names, self.method, figures)
        stages = self.method.situation.rulebook.facts[DAMAGE_RESULTS].fields["stage"].options
        for at in np.flatnonzero(is_extra & results.is_final).tolist():
            items[at].values["stage"] = stages.meanings[TWO_COMPARTMENT_STAGE]
        return items

    def _intact(self) -> dict[str, Floats]:
        columns: dict[str, list[float]] = defaultdict(list)
        for loading in self.loadings:
            area = (
                known(self.method.fact(f"wind_area_{loading.name}"))
                if loading.name in DRAUGHTS
                else None
            )
            lever = known(self.method.fact(f"wind_lever_{loading.name}")) if area else None
            if lever is None and self.model.profile:
                length = self.model.forward_perpendicular
                view = side_view(
                    self.model, Waterplane.upright(loading.draught, loading.trim, length)
                )
                area, lever = view.wind_area, view.wind_height + loading.draught / 2
            columns["displacement"].append(loading.displacement)
            columns["wind_area"].append(area or math.nan)
            columns["wind_lever"].append(lever or math.nan)
        return {name: np.array(values) for name, values in columns.items()}


def _is_final(rows: Sequence[StageRow]) -> Mask:
    return np.array([row.stage == Stage.FINAL for row in rows], dtype=bool)
