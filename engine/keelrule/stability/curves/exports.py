"""Finds a GZ curve in a file that a stability program wrote, down its columns or along its rows."""

import re
from collections.abc import Iterator

from attrs import frozen

from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.curves.points import curve_of_cells
from keelrule.tables import Grid, means_nothing, read_grids, split_unit
from keelrule.values.documents import Scalar, key_form
from keelrule.values.errors import quoted, refuse
from keelrule.values.units import Units, spelling_form

_ANGLE = re.compile(
    r"(heel(ing)?(angle)?|angle(ofheel)?|inclination|phi|theta|φ|θ)(to)?(port|starboard|ps|sb)?"
)
_LEVER = re.compile(r"(residual)?(gz|righting(lever|arm)s?(gz)?|lever)")
_NUMERIC = re.compile(r"[-+−]?\s*[.,]?\d")

Line = list[Scalar]


@frozen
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

    def __init__(self, source: object, units: Units, sheet: str | None = None) -> None:
        grids = read_grids(source, sheet=sheet)
        self._grid, self._units = grids[0], units
        layouts = [lines for grid in grids for lines in _both_ways(grid)]
        self._headed = [series for lines in layouts for series in _headed(lines, units)]
        self._bare = [series for lines in layouts for series in _bare(lines)]

    def curve(self, column: str = "") -> GzCurve:
        """`column` is the heading of its levers, if that is not GZ."""
        series, units = self._only(column), self._units
        place, pairs = series.levers[0].place, series.pairs
        # Where only spaces part the cells, a blank one moves its neighbours under other headings.
        if self._grid.kind == "aligned":
            used = {cell.place.line for pair in pairs for cell in pair}
            if len({len(cells) for number, cells in self._grid.rows() if number in used}) > 1:
                raise refuse(place, "its rows differ in length; write `n/a` in each blank cell")
        written_in = _unit(series.angles, "deg", units), _unit(series.levers, "m", units)
        return curve_of_cells(pairs, place, units, *written_in)

    def _only(self, column: str) -> _Series:
        if column:
            name = key_form(column)
            found = [series for series in self._headed if name in series.names]
        else:
            found = [series for series in self._headed if any(map(_LEVER.fullmatch, series.names))]
        found = [series for series in found if len(series.pairs) > 1]
        found = found or ([] if column else self._bare)
        if not found:
            wanted = f"`Heel` and {quoted(column or 'GZ')}"
            raise refuse(self._grid.file, f"no GZ curve found; head its columns or rows {wanted}")
        if len(found) > 1:
            first, second = (series.levers[0].place for series in found[:2])
            mend = "name the `sheet` or the `column` that is meant, or keep one curve in the file"
            raise refuse(second, f"this is a second GZ curve, after {first}; {mend}")
        return found[0]


def _both_ways(grid: Grid) -> tuple[list[Line], list[Line]]:
    rows = [
        [Scalar(grid.place(number, index), text) for index, text in enumerate(cells)]
        for number, cells in grid.cells()
    ]
    return rows, [list(column) for column in zip(*rows, strict=True)]


def _headed(lines: list[Line], units: Units) -> Iterator[_Series]:
    """A line that names the angles heads those below it, down to the next such line."""
    starts = [
        (number, at)
        for number, line in enumerate(lines)
        if (at := _angle_heading(line, units)) is not None
    ]
    ends = [number for number, _ in starts[1:]] + [len(lines)]
    for (start, at), end in zip(starts, ends, strict=False):
        columns = [list(column) for column in zip(*lines[start:end], strict=True)]
        for levers in columns[:at] + columns[at + 1 :]:
            yield _Series(_names(levers[0].text, units), columns[at], levers)


def _angle_heading(line: Line, units: Units) -> int | None:
    worded = ((n, cell.text) for n, cell in enumerate(line) if not _NUMERIC.match(cell.text))
    return next((n for n, text in worded if any(map(_ANGLE.fullmatch, _names(text, units)))), None)


def _bare(lines: list[Line]) -> Iterator[_Series]:
    if len(lines) > 2 and all(len(line) == 2 and _NUMERIC.match(line[0].text) for line in lines):
        heading = Scalar(lines[0][0].place, "")
        angles, levers = ([heading, *column] for column in zip(*lines, strict=True))
        yield _Series(set(), angles, levers)


def _names(heading: str, units: Units) -> set[str]:
    return {key_form(heading), key_form(_parts(heading, units)[0])}


def _parts(heading: str, units: Units) -> tuple[str, str]:
    """`GZ (m)`, `GZ m` and `gz_m` are all a name and a unit."""
    name, unit = split_unit(heading)
    last_word = None if unit else re.fullmatch(r"(.*\S)[\s_,/](\S+)", name)
    if last_word and _is_unit(last_word[2], units):
        return last_word[1], last_word[2]
    return name, unit


def _is_unit(text: str, units: Units) -> bool:
    return text in units.by_symbol or spelling_form(text) in units.spellings


def _unit(line: Line, usual: str, units: Units) -> str:
    """From the heading or the cell after it. One that is not understood is never passed over."""
    heading, after = line[:2]
    written = _parts(heading.text, units)[1]
    if not written and not _NUMERIC.match(after.text):
        written = after.text.strip("()[] ")
    if means_nothing(written):
        return usual
    dimension = units.find(usual).dimension
    if not _is_unit(written, units) or units.find(written, dimension).dimension != dimension:
        raise refuse(heading.place, f"{quoted(written)} is no unit for it; write `({usual})`")
    return units.find(written, dimension).symbol
