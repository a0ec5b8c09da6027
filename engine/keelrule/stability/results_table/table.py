"""A table of damage results, as the source of the result of each damage case."""

import math
import re
from collections.abc import Iterator
from functools import cache

import numpy as np

from keelrule.language.columns import Floats, Mask
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.names import IMMERSED, Definition
from keelrule.ships.sources import Companions
from keelrule.stability.cases import DamageCases
from keelrule.stability.column_map import NO_MAP, TARGETS, ColumnMap
from keelrule.stability.curves.curve import GzCurve, Point
from keelrule.stability.curves.reading import Exports, how_read, read_curve
from keelrule.stability.method import Method, known
from keelrule.stability.results import DamageResults, Stage
from keelrule.stability.results_table.cells import MEASURES, MOST_PROBLEMS, Cells
from keelrule.stability.results_table.columns import (
    UNUSED,
    readings_of,
    refuse_doubtful,
    results_table,
)
from keelrule.stability.results_table.matching import match_rows, read_sides
from keelrule.stability.zones import SIDES, Subdivision
from keelrule.tables import means_nothing
from keelrule.values.documents import Scalar, key_form
from keelrule.values.errors import InputError, Problem, Unreadable, quoted, refuse, suggestion
from keelrule.values.quantities import read_quantity

_FIGURES = ("heel", "gz_max", "range", "s")
_OPTIONAL = ("gz_max_angle", "flooding_angle", "equalisation_time", "p", "v")
_STAGES = {
    Stage.FINAL: re.compile(r"final(stage)?|equilibrium|lesserextent\d*"),
    Stage.BEFORE_EQUALISATION: re.compile(r"beforeequali[sz]ation|(stage)?0"),
    Stage.INTERMEDIATE: re.compile(r"(intermediate|stage|phase)\d*|\d+"),
}


class EmptyResults(InputError):
    """The table has no results, which says nothing about the ship."""


class ResultsTable:
    def __init__(
        self, source: object, method: Method, files: Companions, columns: ColumnMap = NO_MAP
    ) -> None:
        """`files` are those that a cell may name for its GZ curve."""
        self._method, self._files, self._map = method, files, columns
        table = results_table(source, columns)
        self._readings = readings_of(table, columns)
        for header in columns.absent_from(column.header for column in table.columns):
            hint = suggestion(header, [c.header for c in table.columns], "check its spelling")
            raise refuse(table.place(), f"there is no column {quoted(header)} to map{hint}")
        refuse_doubtful(table, self._readings)
        self._cells = cells = Cells(table, self._readings, method.situation.rulebook.units)
        if not cells.size:
            cause = "the table of damage results is empty: it has headers and no rows"
            raise EmptyResults(Problem(table.place(), f"{cause}; add the results"))
        if not cells.levers and cells.columns.keys().isdisjoint((*_FIGURES, "gz_curve")):
            fix = (
                "add `heel`, `gz_max` and `range`, or `s`, or `gz_curve`, or name them with `--map`"
            )
            raise refuse(table.place(), f"no column holds a result; {fix}")
        if table.other_sheets:
            cause = f"sheet {quoted(table.other_sheets[0])} holds results too"
            raise refuse(table.place(), f"{cause}; put them all on one sheet")
        self.name, self.warnings = table.name, list(self._how_it_was_read())
        self._numbers = {name: cells.numbers(name) for name in (*_FIGURES, *_OPTIONAL)}
        self._immersed = {thing: cells.truths(f"{thing}_immersed") for thing in IMMERSED}
        self._roro = cells.truths("roro_space")
        self._stages = np.array(cells.read("stage", self._stage, -1), dtype=np.intp)
        self._has_told_of_a_file = False
        self._curves = dict(self._read_curves())
        cells.problems.raise_any()
        given = [~np.isnan(self._numbers[name]) for name in _FIGURES]
        given += [column == 1 for column in self._immersed.values()]
        self._answered: Mask = np.logical_or.reduce(given)
        self._answered[list(self._curves)] = True
        if not self._answered.any():
            if not self._unfinished().any():
                cause = "the table of damage results is empty: it has cases and no figures"
                raise EmptyResults(Problem(table.place(), f"{cause}; add the results"))
            self.warnings.insert(0, "No row of the table has a result yet.")

    def subdivision(self, stated: Subdivision | None) -> Subdivision:
        assert stated, "a table is read only beside the zones that its rows refer to"
        return stated.on_sides(self._sides())

    def _sides(self) -> set[str]:
        named = set(read_sides(self._cells))
        if named.isdisjoint(SIDES):
            return set()
        # Beside rows for one side, a row for both speaks of the other side too.
        return named if named.issubset(SIDES) else set(SIDES)

    def results(self, cases: DamageCases) -> DamageResults:
        rows, found = match_rows(self._cells, cases, self._answered | self._unfinished())
        # Beside a result for its case, a row with no figures may be one in which the ship sinks.
        kept = np.isin(found, found[self._answered[rows]])
        rows, found = rows[kept], found[kept]
        if "H" not in self._cells.columns and np.isfinite(cases.H).any():
            self.warnings.append(
                "The results have no column `H`, so each row is taken as a damage to the very top."
            )

        def column(name: str) -> Floats:
            return self._numbers[name][rows]

        curves = self._curves
        return DamageResults(
            case=found,
            stage=np.maximum(self._stages[rows], Stage.FINAL),
            heel=np.abs(column("heel")),
            gz_max=column("gz_max"),
            range=column("range"),
            gz_max_angle=np.abs(column("gz_max_angle")),
            flooding_angle=np.abs(column("flooding_angle")),
            curves={n: curves[row] for n, row in enumerate(rows.tolist()) if row in curves},
            equalisation_time=column("equalisation_time"),
            roro_space=self._roro[rows],
            immersed={thing: values[rows] for thing, values in self._immersed.items()},
            stated={name: column(name) for name in ("s", "p", "v")},
            stage_given=self._stages[rows] >= 0,
            place=lambda n: self._cells.place(int(rows[n])),
        )

    def _unfinished(self) -> Mask:
        """The rows that hold no result, yet are not just a case as `keelrule cases` wrote it."""
        cells = self._cells
        names = {*_FIGURES, "gz_curve", "stage", "equalisation_time", "flooding_angle"}
        columns = [cells.texts(name) for name in (names | {*cells.levers}) & {*cells.columns}]
        unfinished = np.zeros(cells.size, dtype=bool)
        for row in np.flatnonzero(~self._answered).tolist():
            unfinished[row] = any(texts[row].strip() for texts in columns)
        return unfinished

    def _how_it_was_read(self) -> Iterator[str]:
        cells, readings = self._cells, self._readings
        if unused := [quoted(r.header) for r in readings if r.note == UNUSED]:
            names = listed(unused[:MOST_PROBLEMS])
            yield f"The results have columns that Keelrule does not read: {names}."
        own = {r.fact: r for r in readings if r.fact in TARGETS}
        numbers = (own.keys() & MEASURES.keys()) - {"draught"}
        written = {name: cells.written_unit(name) for name in numbers}
        if any(name != reading.header or written.get(name) for name, reading in own.items()):
            units = {name: cells.measure(name).unit.symbol for name in numbers}
            told = (
                f"{quoted(r.header)} as {TARGETS[name]}"
                + _in_unit(units.get(name), written.get(name, ""))
                for name, r in own.items()
                if name != r.header or units.get(name)
            )
            yield f"The columns of the results were read as follows: {'; '.join(told)}."
        if encoding := cells.table.grid.guessed_encoding:
            yield f"The results are not saved as UTF-8. Their encoding was guessed as {encoding}."

    def _stage(self, text: str) -> int:
        for stage, words in _STAGES.items():
            if words.fullmatch(key_form(text)):
                return stage
        limit = known(self._method.number(Definition.LONGEST_EQUALISATION)) or 0.0
        if text[:1].isdigit():
            cells = self._cells
            time = read_quantity(text, cells.measure("equalisation_time"), cells.units)
            return Stage.AT_TIME_LIMIT if time == limit else Stage.INTERMEDIATE
        choices = f"final, intermediate, before equalisation or {limit / 60:g} min"
        raise Unreadable(f"{quoted(text)} is not a stage; write {choices}")

    def _read_curves(self) -> Iterator[tuple[int, GzCurve]]:
        cells = self._cells
        if not cells.levers and "gz_curve" not in cells.columns:
            return
        named, columns = cache(self._named_curve), map(self._points, cells.levers)
        for row, (text, *own) in enumerate(zip(cells.texts("gz_curve"), *columns, strict=True)):
            points, is_named = list(filter(None, own)), text and not means_nothing(text)
            try:
                if points and is_named:
                    raise Unreadable("the row gives two curves; remove one")
                if points or is_named:
                    yield row, GzCurve.of(points) if points else named(text)
            except Unreadable as error:
                cells.fault(row, "gz_curve", f"GZ curve: {error}")
            except InputError as error:
                cells.fault(row, "gz_curve", _with_its_place(error, self.name))

    def _points(self, name: str) -> Iterator[Point | None]:
        """Down one column of levers. Rows with the same lever share the point, to save memory."""
        cells = self._cells
        angle, texts = cells.levers[name], cells.texts(name)
        levers = dict(zip(texts, cells.numbers(name).tolist(), strict=True))
        points = {text: (angle, gz) for text, gz in levers.items() if not math.isnan(gz)}
        return map(points.get, texts)

    def _named_curve(self, text: str) -> GzCurve:
        cell, read = Scalar(self._cells.table.place(), text), Exports()
        curve = read_curve(cell, self._cells.units, self._files, read, self._map)
        if read and not self._has_told_of_a_file:  # a table may name thousands
            self._has_told_of_a_file = True
            self.warnings += how_read(read)
        return curve


def _in_unit(symbol: str | None, written: str) -> str:
    return f", in {symbol}{'' if written else ' (assumed)'}" if symbol else ""


def _with_its_place(error: InputError, table: str) -> str:
    """The fault may lie in another file, which the row names."""
    problem = error.problems[0]
    is_here = problem.place.file.startswith(table)
    return problem.message if is_here else f"{problem.place}: {problem.message}"
