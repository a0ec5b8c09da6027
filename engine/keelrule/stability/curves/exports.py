"""Finds a GZ curve in a file that a stability program wrote, down its columns or along its rows."""

import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from attrs import frozen

from keelrule.stability.column_map import LEVER, NO_MAP, ColumnMap
from keelrule.stability.curves import headings
from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.curves.points import curve_of_cells
from keelrule.tables import Grid, means_nothing, read_grids, split_unit
from keelrule.values.documents import Scalar
from keelrule.values.errors import quoted, refuse
from keelrule.values.labels import label_form
from keelrule.values.units import Units
from keelrule.values.units_in_notes import UnitInDoubt, is_unit, symbol_like, unit_in_notes

_NUMERIC = re.compile(r"[-+−]?\s*[.,]?\d")
_MOST_NAMED = 8
_SMALL_ANGLE = re.compile(r"[-+−]?(0|[012]?[.,]\d+)")

Line = list[Scalar]


@frozen(eq=False)
class _Series:
    """The angles, and one column or row beside them. Each starts with its heading."""

    names: set[str]
    angles: Line
    levers: Line

    @property
    def pairs(self) -> list[tuple[Scalar, Scalar]]:
        cells = zip(self.angles[1:], self.levers[1:], strict=True)
        return [pair for pair in cells if _NUMERIC.match(pair[0].text)]


class Export:
    """A file that is read once, however many of its curves are asked for."""

    def __init__(
        self, source: object, units: Units, sheet: str | None = None, columns: ColumnMap = NO_MAP
    ) -> None:
        grids = read_grids(source, sheet=sheet)
        self._grid, self._units, self._map = grids[0], units, columns
        layouts = [lines for grid in grids for lines in _both_ways(grid)]
        self._headed = [series for lines in layouts for series in _headed(lines, units, columns)]
        self._bare = [series for lines in layouts for series in _bare(lines)]
        self._words = [
            (line[0].place, words)
            for lines in layouts[::2]
            for line in lines
            if (words := [c.text for c in line if c.text and not _is_number(c.text)])
        ]
        self.readings: dict[str, None] = {}
        """Which column was read and in which unit, for each curve so far."""

    def curve(self, column: str = "") -> GzCurve:
        """`column` is the heading of its levers, if that is not GZ. It may end with a unit."""
        series, units = self._only(column), self._units
        heading, pairs = series.levers[0], series.pairs
        # Where only spaces part the cells, a blank one moves its neighbours under other headings.
        if self._grid.kind == "aligned":
            used = {cell.place.line for pair in pairs for cell in pair}
            rows = (_labelled(cells) for number, cells in self._grid.rows() if number in used)
            if len(set(map(len, rows))) > 1:
                fix = "write `n/a` in each blank cell"
                raise refuse(heading.place, f"its rows differ in length; {fix}")
        angle_unit = self._unit(series.angles, "", "deg") or self._unit_of_small_angles(series)
        lever_unit = self._unit(series.levers, split_unit(column)[1], "m")
        lever_unit = lever_unit or self._unit_in_notes(series.levers, "m")
        curve = curve_of_cells(pairs, heading.place, units, angle_unit or "deg", lever_unit or "m")
        which = (
            f"the levers {quoted(heading.text)}" if heading.text else "the second of two columns"
        )
        levers = lever_unit or "m (assumed: the file gives no unit)"
        angles = angle_unit or "deg (assumed)"
        name = PurePath(heading.place.file).name
        self.readings[
            f"GZ curve in {name}: read {which} in {levers}, and the heel in {angles}."
        ] = None
        return curve

    def _only(self, column: str) -> _Series:
        usable = [series for series in self._headed if len(series.pairs) > 1]
        told = {id(s): (self._map.get(s.levers[0].text) or ("", ""))[0] for s in usable}
        if column:
            forms = {label_form(column)}, headings.names(column, self._units)
            found = [s for s in usable if s.levers[0].text == column]
            found = found or [s for s in usable if label_form(s.levers[0].text) in forms[0]]
            found = found or [s for s in usable if s.names & forms[0]]
            found = found or [s for s in usable if s.names & forms[1]]
        else:
            found = [s for s in usable if told[id(s)] == LEVER]
            found = found or self._unnamed([s for s in usable if not told[id(s)]]) or self._bare
        if not found:
            raise refuse(self._grid.file, _not_found(column, usable))
        if len(found) > 1:
            first, second = (series.levers[0] for series in found[:2])
            fix = "name the `sheet` or the `column` that is meant, or keep one curve in the file"
            if first.text != second.text:
                fix = f"say which is meant, as in {_with_column(self._grid.file, second.text)}"
            cause = f"this is a second GZ curve, after {quoted(first.text)} at {first.place}"
            raise refuse(second.place, f"{cause}; {fix}")
        return found[0]

    def _unnamed(self, usable: list[_Series]) -> list[_Series]:
        """The curves, where the user has not said which is meant."""
        filled = [s for s in usable if any(_NUMERIC.match(lever.text) for _, lever in s.pairs)]
        like = [s for s in filled if headings.is_like_a_lever(s.levers[0].text)]
        found = [s for s in usable if s in like or headings.is_lever(s.levers[0].text, self._units)]
        for later in usable[usable.index(found[0]) + 1 :] if len(found) == 1 else ():
            own, other = found[0].levers[0], later.levers[0]
            if later in filled and headings.may_correct(own.text, other.text):
                cause = f"{quoted(other.text)} suggests that {quoted(own.text)} is not corrected"
                fix = f"name the corrected levers, as in {_with_column(own.place.file, '…')}"
                raise refuse(other.place, f"{cause} for free surfaces; {fix}")
        return found

    def _unit(self, line: Line, stated: str, usual: str) -> str:
        """From the user, the heading or the cell after it. Empty if none gives it."""
        (heading, after), units = line[:2], self._units
        written = headings.name_and_unit(heading.text, units)[1]
        if not written and not _NUMERIC.match(after.text):
            written = after.text.strip("()[] ")
        stated = stated if is_unit(stated, units) else ""
        stated = stated or (self._map.get(heading.text) or ("", ""))[1]
        if not stated and headings.SCALED.search(heading.text):
            written = heading.text
        if means_nothing(written := stated or written):
            return ""
        if symbol := symbol_like(written, usual, units):
            return symbol
        raise refuse(heading.place, f"{quoted(written)} is not a unit for it; write `({usual})`")

    def _unit_of_small_angles(self, series: _Series) -> str:
        if not all(_SMALL_ANGLE.fullmatch(angle.text) for angle, _ in series.pairs):
            return ""
        if unit := self._unit_in_notes(series.angles, "deg"):
            return unit
        fix = "write `(deg)` or `(rad)` after their heading"
        raise refuse(series.angles[0].place, f"these angles may be in radians; {fix}")

    def _unit_in_notes(self, line: Line, usual: str) -> str:
        """From the text round the curve. In the curve's own rows, each cell is a note by itself."""
        heading, own = line[0], {cell.place.line for cell in line}
        notes = [
            note
            for place, words in self._words
            if place.file == heading.place.file
            for note in (words if place.line in own else [" ".join(words)])
        ]
        try:
            return unit_in_notes(notes, usual, self._units)
        except UnitInDoubt as doubt:
            fix = f"write `({usual})` or `({doubt.symbol})` after it"
            raise refuse(heading.place, f"{quoted(heading.text)} {doubt}; {fix}") from None


def _is_number(text: str) -> bool:
    return not text.strip("0123456789.,-+− ")


def _with_column(file: str, heading: str) -> str:
    return f'`gz_curve: {{file: {PurePath(file).name}, column: "{heading}"}}`'


def _not_found(column: str, usable: list[_Series]) -> str:
    seen = list(dict.fromkeys(series.levers[0].text for series in usable))
    if not any(seen):
        fix = f"head its columns or rows `Heel` and {quoted(column or 'GZ')}"
        return f'no GZ curve found; {fix}, or add `--map "Header=heel" --map "Header=gz"`'
    others = ", ".join(map(quoted, seen[:_MOST_NAMED]))
    example = _with_column(usable[0].levers[0].place.file, seen[0] if len(seen) == 1 else "…")
    cause = (
        f"no GZ curve found: beside the angles there is {others}, and no {quoted(column or 'GZ')}"
    )
    return f"{cause}; if one of these is the righting lever, name it as `column`, as in {example}"


def _labelled(cells: list[str]) -> list[str]:
    """A row that was split at single spaces, with the words of its label joined again."""
    start = next((n for n, c in enumerate(cells) if _NUMERIC.match(c) or c.lower() == "n/a"), 0)
    return [" ".join(cells[:start]), *cells[start:]] if start > 1 else cells


def _both_ways(grid: Grid) -> tuple[list[Line], list[Line]]:
    def lines(rows: Iterable[tuple[int, list[str]]]) -> list[Line]:
        return [[Scalar(grid.place(n, at), text) for at, text in enumerate(r)] for n, r in rows]

    down = along = grid.cells()
    if grid.kind == "aligned":
        joined = ((n, _labelled(row), len(row)) for n, row in down)
        along = [(n, row + [""] * (width - len(row))) for n, row, width in joined]
    return lines(down), [list(column) for column in zip(*lines(along), strict=True)]


def _headed(lines: list[Line], units: Units, told: ColumnMap) -> Iterator[_Series]:
    """A line that names the angles heads those below it, down to the next such line."""
    starts = [
        (number, at)
        for number, line in enumerate(lines)
        if (at := _angle_heading(line, units, told)) is not None
    ]
    ends = [number for number, _ in starts[1:]] + [len(lines)]
    for (start, at), end in zip(starts, ends, strict=False):
        columns = [list(column) for column in zip(*lines[start:end], strict=True)]
        for levers in columns[:at] + columns[at + 1 :]:
            yield _Series(headings.names(levers[0].text, units), columns[at], levers)


def _angle_heading(line: Line, units: Units, told: ColumnMap) -> int | None:
    worded = [(n, cell.text) for n, cell in enumerate(line) if not _NUMERIC.match(cell.text)]
    for n, text in worded if told.entries else ():
        if (told.get(text) or ("", ""))[0] == "heel":
            return n
    named = [(n, name) for n, text in worded if text for name in headings.names(text, units)]
    kinds = headings.HEEL, headings.ANY_ANGLE
    return next((n for kind in kinds for n, name in named if kind.fullmatch(name)), None)


def _bare(lines: list[Line]) -> Iterator[_Series]:
    if len(lines) > 2 and all(len(line) == 2 and _NUMERIC.match(line[0].text) for line in lines):
        heading = Scalar(lines[0][0].place, "")
        angles, levers = ([heading, *column] for column in zip(*lines, strict=True))
        yield _Series(set(), angles, levers)
