"""A grid of half-breadths, with the stations down the side or along the top."""

import re
from collections.abc import Sequence

import numpy as np
from attrs import evolve, frozen

from keelrule.hull.model import Floats
from keelrule.hull.offsets import spacing
from keelrule.hull.offsets.scales import COMMENT, KINDS, Label, ScaleKind, Scales
from keelrule.tables import Grid, Notation, is_total, means_nothing, split_unit
from keelrule.values.documents import key_form
from keelrule.values.errors import InputError, Place, Problems, oversize, quoted, refuse

MAX_OFFSETS = 100_000
_HEADER_ROWS = 60
_VERTICAL = (ScaleKind.WATERLINE, ScaleKind.Z)
_NUMBER = re.compile(r"[-+−]?[\d.,]*\d(?:[eE][-+]?\d+)?")
_SUMMARY = re.compile(r"area|average|mean|height|simpson|multiplier|\bsm\b|\bm(in|ax)", re.I)
_MAXIMA = re.compile(r"max(imum)?half(beam|breadth)s?")


@frozen
class _Cell:
    text: str
    row: int
    column: int


_Lines = Sequence[Sequence[_Cell]]


@frozen(eq=False)
class HalfBreadths:
    """In metres and in rising order. `y` has a row for each station, with NaN for a blank."""

    x: Floats
    z: Floats
    y: Floats


def read_grid(grid: Grid, scales: Scales) -> HalfBreadths | None:
    """None if these cells are not such a grid."""
    rows = [[_Cell(text, n, at) for at, text in enumerate(cells)] for n, cells in grid.cells()]
    start = _header_row(rows[: 1 if grid.keys else _HEADER_ROWS], rows, scales)
    if start is None:
        return None
    lines = _block(rows[start:], grid.is_text)
    if len(lines) * len(lines[0]) > MAX_OFFSETS:
        raise oversize(grid.name, f"the table has over {MAX_OFFSETS:,} offsets; leave some out")
    titles = [cell.text for row in (*rows[:start], lines[0][:1]) for cell in row]
    unit = scales.unit or scales.unit_in(titles) or 1.0
    if _has_stations_on_top(lines, scales):
        lines = list(zip(*lines, strict=True))
    return _Reader(grid, scales, unit).read(lines)


def _header_row(candidates: _Lines, rows: _Lines, scales: Scales) -> int | None:
    for n, row in enumerate(candidates):
        if _is_header(rows[n : n + 5], scales):
            return n
        filled = [cell.text for cell in row if cell.text]
        if len(filled) > 4 and all(map(_NUMBER.fullmatch, filled)):
            break  # the numbers have begun with no header
    return None


def _is_header(rows: _Lines, scales: Scales) -> bool:
    labels = [label for cell in rows[0][1:] if (label := scales.label(cell.text))]
    steps = set(
        np.sign(np.diff([label.number for label in labels if label.kind == ScaleKind.PLAIN]))
    )
    if {1, -1} <= steps or (0 in steps and not any(label.number for label in labels[:2])):
        return False  # these are half-breadths
    filled = sum(bool(cell.text) for cell in rows[0])
    below = (sum(bool(_NUMBER.match(cell.text)) for cell in row) for row in rows[1:5])
    most = sorted(below)[-2:]
    return (
        len(labels) >= max(2, (filled - 2) / 2)
        and len(most) == 2
        and 2 <= most[0] <= 2 * filled + 1
    )


def _block(rows: _Lines, is_text: bool) -> _Lines:
    """Without comments, repeats of the header and empty columns."""
    header = list(rows[0])
    said = [cell.text for cell in header]
    body = [row for row in rows[1:] if [cell.text for cell in row] != said]
    body = [row for row in body if not COMMENT.match(row[0].text)] or body
    used = [n for n in range(len(header)) if any(row[n].text for row in body)]
    if is_text and used and said[0] and not said[used[-1]] and _NUMBER.search(said[0]):
        header = [evolve(header[0], text=""), *header[:-1]]  # the empty corner was not saved
    return [[row[n] for n in used or [0]] for row in (header, *body)]


def _kind_of_heading(text: str) -> ScaleKind | None:
    """`Station \\ Waterline` heads the stations."""
    first = re.split(r"[\\/]", split_unit(text)[0])[0]
    return KINDS.get(key_form(re.sub(r"[_ ](?:mm|m|ft)$", "", first)))


def _has_stations_on_top(lines: _Lines, scales: Scales) -> bool:
    top, side = lines[0][1:], [row[0] for row in lines[1:]]
    spans = []
    for cells, if_vertical in ((top, False), (side, True)):
        labels = [label for cell in cells if (label := scales.label(cell.text))]
        if kinds := {label.kind for label in labels} - {ScaleKind.PLAIN}:
            return if_vertical == (not kinds.isdisjoint(_VERTICAL))
        spans.append(np.ptp([label.number for label in labels] or [0]))
    if len(lines) > 1 and _kind_of_heading(lines[1][0].text) == ScaleKind.X:
        return True
    # A hull narrows toward both its ends, but only toward one of keel and deck. Where the table
    # does not show that clearly, the corner and the longer scale decide.
    sizes = np.array([[_size(cell, scales) for cell in row[1:]] for row in lines[1:]], ndmin=2)
    down, across = (_fullness_of_ends(sizes.sum(axis=axis)) for axis in (1, 0))
    corner = _kind_of_heading(lines[0][0].text)
    by_corner = 0 if corner is None else 1 if corner in _VERTICAL else -1
    return bool(4 * (down - across) + by_corner + 0.9 * np.sign(spans[0] - spans[1]) > 0)


def _size(cell: _Cell, scales: Scales) -> float:
    label = scales.label(cell.text) if _NUMBER.fullmatch(cell.text) else None
    return abs(label.number) if label else 0.0


def _fullness_of_ends(sums: Floats) -> float:
    sums = np.trim_zeros(sums, "b")  # a footnote has no numbers
    return float(max(sums[0], sums[-1]) / sums.max()) if sums.size else 0.0


@frozen
class _Reader:
    grid: Grid
    scales: Scales
    unit: float

    def read(self, lines: _Lines) -> HalfBreadths | None:
        header, scales = lines[0], self.scales
        side = self._label_column(header)
        labels = ((n, scales.label(cell.text)) for n, cell in enumerate(header) if n != side)
        tops = {n: label for n, label in labels if label}
        sides = {n: self._station(header[side], row[side]) for n, row in enumerate(lines) if n}
        rows = {n: label for n, label in sides.items() if label}
        if len(tops) < 2 or len(rows) < 2:
            return None
        maxima = next((row for row in lines if _MAXIMA.match(key_form(row[side].text))), None)
        unused = [cell for n, cell in enumerate(header) if n > side and n not in tops]
        for n in sorted(sides.keys() - rows.keys()):
            cell = lines[n][side]
            if lines[n] is not maxima and any(_NUMBER.match(lines[n][at].text) for at in tops):
                if not (is_total(cell.text) or _SUMMARY.search(cell.text)):
                    cause = f"{quoted(cell.text)} is not a station" if cell.text else "no station"
                    fix = "give its number or its x, or remove the row"
                    raise refuse(self._place(cell), f"{cause}; {fix}")
                unused.append(cell)
        if names := [quoted(cell.text) for cell in unused if cell.text]:
            scales.notes.append(f"Not used, as neither station nor waterline: {', '.join(names)}.")
        y = self._numbers([[lines[n][at] for at in tops] for n in rows])
        if maxima:
            y *= self._numbers([[maxima[at] for at in tops]]) / self.unit
        if not np.nan_to_num(y).any():
            raise refuse(self.grid.name, "every half-breadth is blank or 0; fill in the table")
        x, z, y = self._scaled(list(rows.values()), list(tops.values()), y)
        self._refuse_repeats(x, [lines[n][side] for n in rows], "station")
        self._refuse_repeats(z, [header[n] for n in tops], "waterline")
        y[np.isnan(y).all(axis=1)] = 0
        return HalfBreadths(np.sort(x), np.sort(z), y[np.argsort(x)][:, np.argsort(z)])

    def _scaled(
        self, stations: list[Label], waterlines: list[Label], y: Floats
    ) -> tuple[Floats, Floats, Floats]:
        scales, widest = self.scales, float(np.nanmax(y))
        is_plain = scales.unit is None and scales.scale == 1
        if (
            are_fractions := is_plain
            and widest == 1
            and not _is_near(scales.particulars.breadth, 2)
        ):
            half = scales.stated("breadth", "the half-breadths are fractions of B/2") / 2
            scales.notes.append(f"The half-breadths are taken as fractions of {half:g} m.")
            y = y * half
        y, problems = y * scales.scale, Problems()
        with problems.gathered():
            x = spacing.stations(stations, self.unit, 2 * float(np.nanmax(y)), scales)
        with problems.gathered():
            z = spacing.waterlines(waterlines, self.unit, are_fractions, scales)
        problems.raise_any()
        return x, z, y

    def _label_column(self, header: Sequence[_Cell]) -> int:
        """The one that is headed so, or else the last before the waterlines."""
        kinds = [_kind_of_heading(cell.text) for cell in header]
        best = (
            kinds.index(k) for k in (ScaleKind.X, ScaleKind.STATION, ScaleKind.FRAME) if k in kinds
        )
        before = (n for n, cell in enumerate(header[1:]) if self.scales.label(cell.text))
        return next(best, next(before, 0))

    def _station(self, heading: _Cell, cell: _Cell) -> Label | None:
        label, kind = self.scales.label(cell.text), _kind_of_heading(heading.text)
        if label is None or label.kind != ScaleKind.PLAIN or kind in (None, *_VERTICAL):
            return label
        if (
            kind == ScaleKind.X
            and not label.has_unit
            and (unit := self.scales.unit_in([heading.text]))
        ):
            return Label(kind, label.number * unit, True)
        return evolve(label, kind=kind or label.kind)

    def _numbers(self, lines: _Lines) -> Floats:
        notation, problems = Notation().learn(c.text for row in lines for c in row), Problems()
        numbers = np.full((len(lines), len(lines[0])), np.nan)
        for n, at in np.ndindex(numbers.shape):
            if not means_nothing((cell := lines[n][at]).text):
                with problems.gathered():
                    place = self._place(cell)
                    numbers[n, at] = self.scales.number(cell.text, notation, self.unit, place)
                    if numbers[n, at] < 0:
                        raise refuse(place, "a half-breadth cannot be negative; correct it")
        problems.raise_any()
        return numbers

    def _refuse_repeats(self, values: Floats, cells: Sequence[_Cell], what: str) -> None:
        order = np.argsort(values, kind="stable")
        if len(repeats := order[1:][np.diff(values[order]) < 1e-6]):
            raise self._repeated(cells[repeats[0]], what)

    def _repeated(self, cell: _Cell, what: str) -> InputError:
        fix = "remove one, or move it by a millimetre to make a step"
        return refuse(self._place(cell), f"the {what} {quoted(cell.text)} is given twice; {fix}")

    def _place(self, cell: _Cell) -> Place:
        return self.grid.place(cell.row, cell.column)


def _is_near(stated: float | None, value: float) -> bool:
    return stated is not None and abs(stated - value) < 0.05 * value
