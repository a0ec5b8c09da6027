"""Finds a GZ curve in a file that a stability program wrote, down its columns or along its rows."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import PurePath

from attrs import frozen

from keelrule.stability.column_map import LEVER, NO_MAP, ColumnMap
from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.curves.points import curve_of_cells
from keelrule.tables import Grid, means_nothing, read_grids, split_unit
from keelrule.values.documents import Scalar, key_form
from keelrule.values.errors import Unreadable, quoted, refuse
from keelrule.values.units import Units, spelling_form

_ANGLE = re.compile(
    r"(heel(ing)?(angle)?|angle(ofheel)?|inclination|phi|theta|φ|θ)(to)?(port|starboard|ps|sb)?"
)
_LEVER = re.compile(r"(residual)?(gz|righting(lever|arm)s?(gz)?|lever)")
_LIKE_A_LEVER = re.compile(r"g[0ofv']?z|righting ?(lever|arm)", re.I)
_OF_THE_CURVE = re.compile(r"area|under|integ|slope|max|angle|moment|req|dynamic|/d", re.I)
_ABOUT_UNITS = re.compile(r"\b(units?|all|gz|levers?|arms?|lengths|distances)\b", re.I)
_NUMERIC = re.compile(r"[-+−]?\s*[.,]?\d")
_MOST_NAMED = 8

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

    def __init__(
        self, source: object, units: Units, sheet: str | None = None, columns: ColumnMap = NO_MAP
    ) -> None:
        grids = read_grids(source, sheet=sheet)
        self._grid, self._units, self._map = grids[0], units, columns
        layouts = [lines for grid in grids for lines in _both_ways(grid)]
        self._headed = [series for lines in layouts for series in _headed(lines, units, columns)]
        self._bare = [series for lines in layouts for series in _bare(lines)]
        self._rows = [line for lines in layouts[::2] for line in lines]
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
        angle_unit = self._unit(series.angles, "", "deg")
        lever_unit = self._unit(series.levers, split_unit(column)[1], "m")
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
            forms = {key_form(column)}, {key_form(_parts(column, self._units)[0])}
            found = [s for s in usable if key_form(s.levers[0].text) in forms[0]]
            found = found or [s for s in usable if s.names & forms[0]]
            found = found or [s for s in usable if s.names & forms[1]]
        else:
            found = [s for s in usable if told[id(s)] == LEVER]
            found = found or [s for s in usable if not told[id(s)] and _is_lever(s)] or self._bare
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

    def _unit(self, line: Line, stated: str, usual: str) -> str:
        """From the user, the heading, the cell after it or the title. Empty if none gives it."""
        (heading, after), units = line[:2], self._units
        written = _parts(heading.text, units)[1]
        if not written and not _NUMERIC.match(after.text):
            written = after.text.strip("()[] ")
        stated = stated if _is_unit(stated, units) else ""
        written = stated or (self._map.get(heading.text) or ("", ""))[1] or written
        if means_nothing(written):
            return self._unit_in_title(heading, usual)
        if symbol := _symbol(written, usual, units):
            return symbol
        raise refuse(heading.place, f"{quoted(written)} is not a unit for it; write `({usual})`")

    def _unit_in_title(self, heading: Scalar, usual: str) -> str:
        """As in `Righting arms in feet`. Another unit that is only mentioned leaves a doubt."""
        place = heading.place
        said: set[str] = set()
        mentioned: set[str] = set()
        for row in self._rows:
            if row[0].place.file == place.file and row[0].place.line < place.line:
                text = " ".join(cell.text for cell in row)
                words = (w for w in re.findall(r"[^\W\d_]+", text) if w.lower() != "in")
                symbols = {_symbol(word, usual, self._units) for word in words} - {""}
                (said if _ABOUT_UNITS.search(text) else mentioned).update(symbols)
        if len(said) == 1:
            return said.pop()
        if other := sorted((said | mentioned) & {"ft", "rad"}):
            cause = f"{quoted(heading.text)} has no unit, and the title mentions {other[0]}"
            raise refuse(place, f"{cause}; write `({usual})` or `({other[0]})` after it")
        return ""


def _is_lever(series: _Series) -> bool:
    """`GZ corrected` and `G'Z` may be the curve as well as `GZ` may."""
    heading = series.levers[0].text
    is_like = _LIKE_A_LEVER.search(heading) and not _OF_THE_CURVE.search(heading)
    has_numbers = any(_NUMERIC.match(lever.text) for _, lever in series.pairs)  # a title has none
    return bool(is_like and has_numbers) or any(map(_LEVER.fullmatch, series.names))


def _with_column(file: str, heading: str) -> str:
    return f'`gz_curve: {{file: {PurePath(file).name}, column: "{heading}"}}`'


def _not_found(column: str, usable: list[_Series]) -> str:
    headings = list(dict.fromkeys(series.levers[0].text for series in usable))
    if not any(headings):
        return f"no GZ curve found; head its columns or rows `Heel` and {quoted(column or 'GZ')}"
    others = ", ".join(map(quoted, headings[:_MOST_NAMED]))
    example = _with_column(usable[0].levers[0].place.file, headings[0])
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
            yield _Series(_names(levers[0].text, units), columns[at], levers)


def _angle_heading(line: Line, units: Units, told: ColumnMap) -> int | None:
    worded = [(n, cell.text) for n, cell in enumerate(line) if not _NUMERIC.match(cell.text)]
    for n, text in worded if told.entries else ():
        if (told.get(text) or ("", ""))[0] == "heel":
            return n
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


def _symbol(written: str, usual: str, units: Units) -> str:
    """Empty unless it is a unit of the same kind as `usual`."""
    dimension = units.find(usual).dimension
    with suppress(Unreadable):
        if (
            _is_unit(written, units)
            and (unit := units.find(written, dimension)).dimension == dimension
        ):
            return unit.symbol
    return ""
