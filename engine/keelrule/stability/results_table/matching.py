"""Finds the damage case that each row of a table of results refers to."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, cached_property

import numpy as np

from keelrule.language.columns import Mask, Rows
from keelrule.rulebook.fact_formatting import listed
from keelrule.stability.cases import TOP, DamageCases
from keelrule.stability.method import DRAUGHTS
from keelrule.stability.results_table.cells import Cells
from keelrule.stability.zones import BOTH, PORT, SAME_PLACE, SIDES, STARBOARD
from keelrule.values.documents import key_form
from keelrule.values.errors import Unreadable, quoted, refuse
from keelrule.values.quantities import read_quantity

_SIDE_WORDS = {
    **dict.fromkeys((PORT, "p", "ps", "portside", "bb"), PORT),
    **dict.fromkeys((STARBOARD, "s", "sb", "stbd", "stb", "starboardside"), STARBOARD),
    BOTH: BOTH,
}
_DRAUGHT_WORDS = dict(zip(("deepest", "partial", "light"), DRAUGHTS, strict=True))
_NEEDED = ("draught", "first_zone", "last_zone")
_NO_ZONES = math.nan, math.nan
_ZONE = re.compile(r"(?:z|zones?)?[ .]*0*([1-9]\d{0,3})(?:[.,]0+)?", re.I)
_RANGE, _LIST = re.compile(r"\s*(?:[-–—:]|\.\.+|\bto\b)\s*"), re.compile(r"\s*[,;+&/ ]\s*")


def read_sides(cells: Cells) -> list[str]:
    def side(text: str) -> str:
        if key_form(text) not in _SIDE_WORDS:
            raise Unreadable(f"{quoted(text)} is not a side; write port, starboard or both")
        return _SIDE_WORDS[key_form(text)]

    return cells.read("side", side, "")


def match_rows(cells: Cells, cases: DamageCases, wanted: Mask) -> tuple[Rows, Rows]:
    """Pairs of a row and its case. A row for both sides has a case on each."""
    for name in _NEEDED[:1] if "zones" in cells.columns else _NEEDED:
        if name not in cells.columns:
            fix = (
                f'start from the table that `keelrule cases` writes, or add `--map "Header={name}"`'
            )
            raise refuse(cells.table.place(), f"there is no column `{name}`; {fix}")
    finder, half = _Finder(cases, cells), cases.subdivision.breadth / 2
    heights = cells.numbers("H", {"top": TOP})
    trims = [None if math.isnan(trim) else trim for trim in cells.numbers("trim").tolist()]
    starts = zip(cells.read("draught", finder.draught, ""), trims, read_sides(cells), strict=True)
    aft, forward = ("zones", "zones") if "zones" in cells.columns else _NEEDED[1:]
    extents = zip(
        [first for first, _ in cells.read(aft, finder.zones, _NO_ZONES)],
        [last for _, last in cells.read(forward, finder.zones, _NO_ZONES)],
        cells.numbers("b", {"b2": half}).tolist(),
        np.where(np.isnan(heights), TOP, heights).tolist(),
        strict=True,
    )
    cells.problems.raise_any()
    conditions_of, exactly = cache(finder.conditions), finder.exactly
    rows, found = [], []
    for row, (start, extent, is_wanted) in enumerate(zip(starts, extents, wanted, strict=True)):
        try:
            for condition in conditions_of(*start) if is_wanted else ():
                case = exactly.get((condition, *extent))
                found.append(finder.nearest(condition, *extent) if case is None else case)
                rows.append(row)
        except Unreadable as error:
            cells.fault(row, "", f"this row matches no damage case: {error}")
    cells.problems.raise_any()
    return np.array(rows, dtype=np.intp), np.array(found, dtype=np.intp)


class _Finder:
    def __init__(self, cases: DamageCases, cells: Cells) -> None:
        self.cases, self.cells = cases, cells
        columns = (cases.condition, cases.first_zone, cases.last_zone, cases.b, cases.H)
        keys = zip(*(column.tolist() for column in columns), strict=True)
        self.exactly = {key: case for case, key in enumerate(keys)}
        self._unlisted_trims: dict[str, float] = {}

    def draught(self, text: str) -> str:
        word = re.sub("subdivision|service|draught|draft", "", key_form(text))
        word = _DRAUGHT_WORDS.get(word, word)
        if word in self.cases.weights:
            return word
        if text[:1].isdigit():
            depth = read_quantity(text, self.cells.measure("draught"), self.cells.units)
            for condition in self.cases.conditions:
                if abs((condition.depth or math.inf) - depth) <= SAME_PLACE:
                    return condition.draught
        names = listed(list(self.cases.weights), "or")
        raise Unreadable(f"{quoted(text)} is not a draught of this method; write {names}")

    def zones(self, text: str) -> tuple[float, float]:
        """The first and the last of `2`, `Z1-Z3`, `1, 2, 3` or `ER to H3`."""
        every = self.cases.subdivision.zones.values()
        named = {key_form(z.name): n for zones in every for n, z in enumerate(zones, 1) if z.name}

        def number(part: str) -> int:
            match = _ZONE.fullmatch(part)
            if part.isdigit() and match:
                return int(match[1])
            return named.get(key_form(part)) or (int(match[1]) if match else 0)

        if _ZONE.fullmatch(text) or (key_form(text) in named and not key_form(text).isdigit()):
            return number(text), number(text)
        ends, each = (sorted(map(number, joint.split(text))) for joint in (_RANGE, _LIST))
        if len(ends) == len(_NO_ZONES) and all(ends):
            return ends[0], ends[1]
        if all(each) and each == list(range(each[0], each[-1] + 1)):
            return each[0], each[-1]
        is_date = re.fullmatch(r"\d{4}-\d\d(-\d\d)?|\d+[- ][a-z]{3}|[a-z]{3}[- ]\d+", text, re.I)
        fix = "a spreadsheet has turned it into a date, so " if is_date else ""
        raise Unreadable(
            f"{quoted(text)} is not a zone or adjacent zones; {fix}write it like `Z1-Z2`"
        )

    def conditions(self, draught: str, trim: float | None, side: str) -> list[int]:
        subdivision = self.cases.subdivision
        if not draught:
            raise Unreadable("it names no draught; give one")
        if not side and len(set(subdivision.zones.values())) > 1:
            raise Unreadable(
                "the two sides differ, and it names none; give port, starboard or both"
            )
        if side in SIDES and side not in subdivision.zones:
            raise Unreadable(f"`sides` leaves out {side}; add it there, or remove the row")
        own = self._trim(draught, trim)
        return [
            number
            for number, c in enumerate(self.cases.conditions)
            if (c.draught, c.trim) == (draught, own) and side in (c.side, BOTH, "")
        ]

    def _trim(self, draught: str, trim: float | None) -> float | None:
        trims = self.cases.subdivision.trims.get(draught)
        if trims is None:
            # The light service trim can be anything, so long as there is only one.
            first = self._unlisted_trims.setdefault(draught, trim or 0.0) if draught == "dl" else 0
            if abs((trim or 0.0) - first) > SAME_PLACE:
                fix = "list it under `trims`, or rename the column if it is the trim after damage"
                raise Unreadable(f"the ship has no trim of {trim or 0:g} m at {draught}; {fix}")
            return None
        own = trims[0] if trim is None and len(trims) == 1 else _nearest(trims, trim)
        if own is None:
            raise Unreadable(f"the trim at {draught} is {_metres(trims)}; give one of those")
        return own

    @cached_property
    def _groups(self) -> dict[tuple[float, ...], dict[float, dict[float, int]]]:
        groups: dict[tuple[float, ...], dict[float, dict[float, int]]] = defaultdict(dict)
        for (*group, b, height), case in self.exactly.items():
            groups[tuple(group)].setdefault(b, {})[height] = case
        return groups

    def nearest(self, condition: int, first: float, last: float, b: float, height: float) -> int:
        """For lengths that were rounded, and to say what is wrong with a row."""
        depths = self._groups.get((condition, first, last))
        if depths is None:
            raise Unreadable(self._no_group(condition, first, last))
        zones = f"zone {first:g}" if first == last else f"zones {first:g} to {last:g}"
        own_b = next(iter(depths)) if math.isnan(b) and len(depths) == 1 else _nearest(depths, b)
        if own_b is None:
            raise Unreadable(f"b for {zones} is {_metres(list(depths))}; give one of those")
        own_height = TOP if height == TOP else _nearest(depths[own_b], height)
        if own_height is None:
            decks = [deck for deck in depths[own_b] if deck != TOP]
            draught = self.cases.conditions[condition].draught
            choice = f"{_metres(decks)}, or empty for the top" if decks else "empty, for the top"
            fix = "a lesser extent is a further row with its case's own H"
            raise Unreadable(f"H for {zones} at {draught} is {choice}; {fix}")
        return depths[own_b][own_height]

    def _no_group(self, condition: int, first: float, last: float) -> str:
        count = len(self.cases.subdivision.zones[self.cases.conditions[condition].side])
        if not first <= last <= count:
            return f"the zones run from 1 to {count}; give the aftmost and the foremost"
        longest = f"{self.cases.longest_damage:.4g} m"
        return f"no damage of up to {longest} opens zones {first:g} to {last:g}; remove the row"


def _nearest(lengths: Iterable[float], wanted: float | None) -> float | None:
    if wanted is None:
        return None
    best = min(lengths, key=lambda length: abs(length - wanted))
    return best if abs(best - wanted) <= SAME_PLACE else None


def _metres(lengths: Sequence[float]) -> str:
    return listed([f"{length:g} m" for length in lengths], "or")
