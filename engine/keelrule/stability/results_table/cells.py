"""The cells of a table of damage results, as arrays."""

import re
from collections.abc import Callable, Mapping, Sequence

import numpy as np
from attrs import evolve

from keelrule.language.columns import Floats
from keelrule.ships.register.model import ColumnReading
from keelrule.stability.results_table.columns import BLANK_HAS_MEANING, LEVER_AT
from keelrule.tables import Notation, Table, is_total, means_nothing
from keelrule.values.blanks import is_in_doubt
from keelrule.values.documents import key_form
from keelrule.values.errors import Place, Problems, Unreadable, located, quoted, refuse
from keelrule.values.quantities import Measure, read_quantity
from keelrule.values.units import PLAIN, Units
from keelrule.values.units_in_notes import UnitInDoubt, unit_in_notes

MOST_PROBLEMS = 20

# The usual unit, and what is plausible in it.
MEASURES = {
    "draught": ("m", 0, 35),
    "trim": ("m", -20, 20),
    "b": ("m", 0, 65),
    "H": ("m", 0, 70),
    "heel": ("deg", -180, 180),
    "gz_max": ("m", -30, 30),
    "range": ("deg", -180, 180),
    "gz_max_angle": ("deg", -180, 180),
    "flooding_angle": ("deg", -180, 180),
    "equalisation_time": ("s", 0, 36_000),
    "s": ("", 0, 1),
    "p": ("", -1, 1),
    "v": ("", 0, 1),
}
_TRUTHS = {"yes": 1.0, "y": 1.0, "true": 1.0, "1": 1.0}
_TRUTHS |= {"no": 0.0, "n": 0.0, "false": 0.0, "0": 0.0, "none": 0.0}


class Cells:
    """Reads each distinct text once. What it cannot read is gathered in `problems`."""

    def __init__(self, table: Table, readings: Sequence[ColumnReading], units: Units) -> None:
        self.table, self.units, self.problems = table, units, Problems()
        pairs = zip(readings, table.columns, strict=True)
        self.columns = {r.fact: evolve(column, unit=r.unit) for r, column in pairs if r.fact}
        self.levers = {
            name: float(at[1]) for name in self.columns if (at := LEVER_AT.fullmatch(name))
        }
        """The names of the columns that hold a GZ curve along each row, with their angles."""
        self.chunk = table.whole(list(self.columns.values()))
        if self.chunk.rows and any(is_total(cells[-1]) for cells in self.chunk.cells.values()):
            self.chunk.rows.pop()
            for cells in self.chunk.cells.values():
                cells.pop()
        self.size, self._faults = len(self.chunk), 0

    def place(self, row: int, name: str = "") -> Place:
        return self.table.place(self.chunk.rows[row], self.columns.get(name))

    def fault(self, row: int, name: str, message: str) -> None:
        self.problems.add(self.place(row, name), message)
        self._faults += 1
        if self._faults >= MOST_PROBLEMS:
            self.problems.raise_any()

    def texts(self, name: str) -> list[str]:
        return self.chunk[self.columns[name]] if name in self.columns else [""] * self.size

    def read[Cell](self, name: str, meaning: Callable[[str], Cell], blank: Cell) -> list[Cell]:
        if name not in self.columns:
            return [blank] * self.size
        texts, meanings = self.texts(name), {}
        for text in dict.fromkeys(texts):
            try:
                if name in BLANK_HAS_MEANING and is_in_doubt(text):
                    fix = "enter the value, or leave the cell blank if it does not apply"
                    raise Unreadable(f"{quoted(text)} cannot be used; {fix}")
                meanings[text] = blank if means_nothing(text) else meaning(text)
            except Unreadable as error:
                meanings[text] = blank
                self.fault(texts.index(text), name, f"{name}: {error}")
        return list(map(meanings.__getitem__, texts))

    def truths(self, name: str) -> Floats:
        def truth(text: str) -> float:
            if text.casefold() not in _TRUTHS:
                raise Unreadable(f"{quoted(text)} is neither yes nor no; write one of them")
            return _TRUTHS[text.casefold()]

        return np.array(self.read(name, truth, np.nan), dtype=np.float64)

    def numbers(self, name: str, words: Mapping[str, float] | None = None) -> Floats:
        """In base units. `words` are what may stand in place of a number, by their key form."""
        if name not in self.columns:
            return np.full(self.size, np.nan)
        texts, measure = self.texts(name), self.measure(name)
        if (plain := _plain_numbers(texts, measure)) is not None:
            return plain
        notation, meant = Notation().learn(texts), words or {}

        def number(text: str) -> float:
            if key_form(text) in meant:
                return meant[key_form(text)]
            return read_quantity(notation.number(text), measure, self.units)

        return np.array(self.read(name, number, np.nan), dtype=np.float64)

    def measure(self, name: str) -> Measure:
        symbol, least, most = MEASURES["gz_max" if name in self.levers else name]
        unit = usual = self.units.find(symbol) if symbol else PLAIN
        column = self.columns.get(name)
        if column and (written := self.written_unit(name)):
            with located(self.table.place(None, column), name):
                unit = self.units.find(written, usual.dimension)
                if unit.dimension != usual.dimension:
                    wanted = self.units.kind_of(usual.dimension)
                    raise Unreadable(f"it is {wanted}, and {quoted(written)} is not a unit of one")
        return Measure(unit, least, most)

    def written_unit(self, name: str) -> str:
        """From the header or, for a length, from the title. Empty if neither gives it."""
        column = self.columns[name]
        if not means_nothing(column.unit):
            return column.unit
        if name not in self.levers and MEASURES[name][0] != "m":
            return ""
        try:
            return unit_in_notes(self.table.titles, "m", self.units)
        except UnitInDoubt as doubt:
            fix = f"write `(m)` or `({doubt.symbol})` after it"
            place = self.table.place(None, column)
            raise refuse(place, f"{quoted(column.header)} {doubt}; {fix}") from None


def _plain_numbers(texts: list[str], measure: Measure) -> Floats | None:
    """The quick way, for bare numbers of which none could be read as grouping thousands."""
    distinct = set(texts)
    if measure.most >= 1000 * measure.unit.factor or re.search(r"[^\d.eE+-]", "".join(distinct)):
        return None
    try:
        numbers = {text: float(text or "nan") for text in distinct}
    except ValueError:
        return None
    values = np.fromiter(map(numbers.__getitem__, texts), np.float64) * measure.unit.factor
    implausible = (values < measure.least) | (values > measure.most)
    return None if implausible.any() or (measure.whole and (values % 1 > 0).any()) else values
