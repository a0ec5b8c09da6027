"""Every damage case of a subdivision, with its probability. The formulas are the rulebook's."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

import numpy as np
from attrs import evolve, frozen
from numpy.typing import NDArray

from keelrule.language.columns import Floats, Mask, Rows
from keelrule.stability.method import Method, known
from keelrule.stability.zones import SAME_PLACE, Subdivision, Zone
from keelrule.values.allowance import allowed, hold_to
from keelrule.values.errors import oversize
from keelrule.values.quantities import TOLERANCE

TOP = np.inf
"""The H of a damage that no deck limits."""
MAX_CASES = 1_000_000
_COLUMNS = ("condition", "first_zone", "last_zone", "b", "H", "p", "r", "v")


@frozen
class InitialCondition:
    """The intact ship at one draught and trim, and the side that is struck."""

    draught: str
    trim: float | None
    side: str
    depth: float | None
    """The draught in metres, if it is known. Only the decks need it."""


@frozen(eq=False)
class DamageCases:
    """A column for each property, with a row for each case."""

    subdivision: Subdivision
    conditions: tuple[InitialCondition, ...]
    weights: dict[str, float]
    """Each draught's share of A."""
    longest_damage: float
    condition: Rows
    first_zone: Rows
    """From 1, at the stern."""
    last_zone: Rows
    b: Floats
    H: Floats
    p: Floats
    """With r: the chance of opening just these zones, past the last barrier but not past b."""
    r: Floats
    v: Floats
    """The share of the band from the deck below up to H."""

    def __len__(self) -> int:
        return self.p.size

    @property
    def probability(self) -> Floats:
        return self.p * self.v

    @property
    def draughts(self) -> NDArray[np.str_]:
        return np.array([condition.draught for condition in self.conditions])[self.condition]

    @property
    def negative(self) -> Mask:
        return self.p < -TOLERANCE

    def at_fore_end(self) -> Mask:
        """The cases wholly forward of the collision bulkhead, at ds and level trim."""
        bulkhead, zones = self.subdivision.collision_bulkhead, self.subdivision.zones
        found = np.zeros(len(self), dtype=bool)
        for number, condition in enumerate(self.conditions):
            if bulkhead is not None and condition.draught == "ds" and not condition.trim:
                abaft = sum(zone.aft < bulkhead - SAME_PLACE for zone in zones[condition.side])
                found |= (self.condition == number) & (self.first_zone > abaft)
        return found

    def zone_names(self) -> list[str]:
        """For each case, its first and last zone by name. A zone with no name has its number."""
        names = {
            side: [zone.name or str(number) for number, zone in enumerate(zones, 1)]
            for side, zones in self.subdivision.zones.items()
        }
        own = (names[self.conditions[number].side] for number in self.condition.tolist())
        return [
            side[first - 1] if first == last else f"{side[first - 1]} to {side[last - 1]}"
            for side, first, last in zip(
                own, self.first_zone.tolist(), self.last_zone.tolist(), strict=True
            )
        ]

    @property
    def has_names(self) -> bool:
        return any(zone.name for zones in self.subdivision.zones.values() for zone in zones)

    def worth_listing(self) -> Mask:
        """A band above the highest damage weighs nothing, but the fore end needs its top one."""
        return (self.v > 0) | (np.isinf(self.H) & self.at_fore_end())

    def only(self, rows: Mask) -> DamageCases:
        return evolve(self, **{name: getattr(self, name)[rows] for name in _COLUMNS})

    def totals(self, values: Floats) -> Floats:
        """The sum of a value over the cases of each condition."""
        return np.asarray(np.bincount(self.condition, values, len(self.conditions)), np.float64)


@frozen
class _Group:
    first: int
    last: int
    depths: list[float]
    decks: tuple[float, ...]


def damage_cases(subdivision: Subdivision, method: Method) -> DamageCases:
    weights = method.weights()
    longest = float(method.exact(method.number("longest_damage"))[0])
    side_of = cache(lambda zones: _Side(zones, subdivision.breadth / 2, longest, method))
    sides = {side: side_of(zones) for side, zones in subdivision.zones.items()}
    conditions = [
        InitialCondition(draught, trim, side, known(method.draught(draught)))
        for draught in weights
        for trim in subdivision.trims.get(draught, (None,))
        for side in sides
    ]
    parts, count = [], 0
    for number, condition in enumerate(conditions):
        columns = sides[condition.side].cases(condition.draught, MAX_CASES - count)
        parts.append((np.full(columns[0].size, number), *columns))
        count += columns[0].size
        hold_to(allowed().damage_cases, count, "damage cases", method.place)
    joined = (np.concatenate(column) for column in zip(*parts, strict=True))
    return DamageCases(subdivision, tuple(conditions), weights, longest, *joined)


class _Side:
    """The groups of zones on one side and their penetrations, which no draught changes."""

    def __init__(self, zones: Sequence[Zone], half: float, longest: float, method: Method) -> None:
        self.method, self.groups, count = method, [], 0
        for group in _groups(zones, half, longest):
            self.groups.append(group)
            count += len(group.depths)
            self._hold_to(count, MAX_CASES)
        self.group = np.repeat(np.arange(len(self.groups)), [len(g.depths) for g in self.groups])
        self.first, self.last = np.array([(g.first, g.last) for g in self.groups])[self.group].T
        self.b = np.array([depth for group in self.groups for depth in group.depths])
        self._limits = np.array([0.0, *(zone.forward for zone in zones)])
        first, last = self.first, self.last
        whole, self.r = self._within(first, last)
        self.p = (
            whole
            - self._within(first, last - 1)[0]
            - self._within(first + 1, last)[0]
            + self._within(first + 1, last - 1)[0]
        )
        self.p[np.abs(self.p) < 1e-14] = 0.0  # what is left of terms that cancel

    def _within(self, first: Rows, last: Rows) -> tuple[Floats, Floats]:
        """The chance of a damage that stays inside these zones and ends in each layer; and r."""
        (p, r), rows = np.zeros((2, self.b.size)), first <= last
        if rows.any():
            ends = self._limits[first[rows] - 1], self._limits[last[rows]]
            p[rows] = self._factor("p_factor", *ends)
            r[rows] = self._factor("r_factor", *ends, self.b[rows])
        is_outermost = np.diff(self.group, prepend=-1) > 0
        return p * (r - np.where(is_outermost, 0, np.roll(r, 1))), r

    def cases(self, draught: str, room: int) -> tuple[np.ndarray, ...]:
        below = self._chances_below(draught)
        bands = {
            decks: _bands([deck for deck in decks if below[deck] > TOLERANCE], below)
            for decks in {group.decks for group in self.groups}
        }
        sizes = np.array([len(bands[group.decks]) for group in self.groups])
        counts = sizes[self.group]
        self._hold_to(int(counts.sum()), room)
        wing = np.repeat(np.arange(self.b.size), counts)
        level = np.arange(wing.size) - (np.cumsum(counts) - counts)[wing]
        every = np.array([band for group in self.groups for band in bands[group.decks]])
        height, v = every[(np.cumsum(sizes) - sizes)[self.group[wing]] + level].T
        first, last, b, p, r = (c[wing] for c in (self.first, self.last, self.b, self.p, self.r))
        return first, last, b, height, p, r, v

    def _chances_below(self, draught: str) -> dict[float, float]:
        decks = sorted({deck for group in self.groups for deck in group.decks})
        if not decks:
            return {}
        depth = self.method.exact(self.method.draught(draught), "the height of the decks")
        return dict(zip(decks, self._factor("v_factor", np.array(decks), depth), strict=True))

    def _factor(self, name: str, *arguments: Floats) -> Floats:
        values = self.method.exact(self.method.number(name, *arguments))
        return np.broadcast_to(values, arguments[0].shape)

    def _hold_to(self, count: int, room: int) -> None:
        hold_to(allowed().damage_cases, count, "damage cases", self.method.place)
        if count > room:
            fix = "merge zones, or give zones that lie together the same penetrations and decks"
            raise oversize(self.method.place, f"this makes over {MAX_CASES:,} damage cases; {fix}")


def _groups(zones: Sequence[Zone], half: float, longest: float) -> Iterator[_Group]:
    """A damage opens a group only if it is longer than the zones between the group's two ends."""
    for first, aftmost in enumerate(zones, 1):
        depths: set[float] = set()
        decks: set[float] = set()
        for last, foremost in enumerate(zones[first - 1 :], first):
            if foremost.aft - aftmost.forward > longest * (1 + TOLERANCE):
                break
            depths.update(foremost.penetrations)
            decks.update(foremost.decks)
            yield _Group(first, last, [*sorted(depths), half], tuple(sorted(decks)))


def _bands(decks: list[float], below: dict[float, float]) -> list[tuple[float, float]]:
    steps = pairwise([0.0, *(below[deck] for deck in decks), 1.0])
    shares = (upper - lower if upper - lower > TOLERANCE else 0.0 for lower, upper in steps)
    return list(zip([*decks, TOP], shares, strict=True))
