"""Damage extents, named results and the limiting GM, for a terminal."""

import math
from collections.abc import Iterable, Iterator, Sequence

from attrs import evolve

from keelrule.assess.judging.calculated_figures import ASSUMED
from keelrule.assess.results import Report, Result
from keelrule.assess.stability.deterministic import DAMAGE, INTACT, LOADING, Extent, Row, Stability
from keelrule.language.terms import NUMBER
from keelrule.report import phrases
from keelrule.report.ship.grouping import tally
from keelrule.report.ship.text import footer_lines, header_lines, result_lines
from keelrule.report.terminal import BLANK, NARROW, Line, table
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import finite_ends, listed
from keelrule.rulebook.model import Basis

_RADIAN = math.degrees(1)
_MEETS = {Verdict.PASS: "yes", Verdict.FAIL: "NO", Verdict.UNKNOWN: "no data"}
_STAGES = {"intermediate": "interm.", "before equalisation": "unequal."}
_LEAST_NAME_WIDTH = 16
_SEE_ASSUMPTIONS = "The assumptions of the calculation are listed at the end."
WEATHER = f"{INTACT}:weather"
"""A second table of the same list."""

_Figure = tuple[str, str, int, float]
"""A heading, the field under it, its decimals, and what it is divided by."""
TABLES: dict[str, tuple[str, Sequence[_Figure]]] = {
    DAMAGE: (
        "Named damage results (m, deg, m·rad)",
        [
            *(("Heel", "heel", 1, 1), ("GZmax", "gz_max", 3, 1), ("Range", "range", 1, 1)),
            *(("Area", "area", 4, _RADIAN), ("s", "s", 3, 1)),
        ],
    ),
    INTACT: (
        "Intact conditions (m, deg, m·rad)",
        [
            *(("GM", "gm", 2, 1), ("A 0-30", "area_to_30", 3, _RADIAN)),
            *(("A 0-40", "area_to_40", 3, _RADIAN), ("A 30-40", "area_30_to_40", 3, _RADIAN)),
            *(("GZ 30+", "gz_from_30", 3, 1), ("Peak at", "angle_of_gz_max", 1, 1)),
        ],
    ),
    WEATHER: (
        "Weather criterion and heel (deg, m·rad)",
        [
            *(("Wind heel", "steady_wind_heel", 1, 1), ("Roll", "roll_angle", 1, 1)),
            *(("Area a", "weather_area_a", 3, _RADIAN), ("Area b", "weather_area_b", 3, _RADIAN)),
            *(("Crowding", "crowding_heel", 1, 1), ("Turning", "turning_heel", 1, 1)),
        ],
    ),
    LOADING: (
        "Loading conditions (m)",
        [
            *(("Draught", "draught", 3, 1), ("Trim", "trim", 2, 1)),
            *(("GM", "gm", 3, 1), ("Limit", "limit", 3, 1)),
            *(("KG", "kg", 3, 1), ("KG limit", "kg_limit", 3, 1)),
        ],
    ),
}


def stability_lines(report: Report, stability: Stability) -> list[Line]:
    """The whole report for a ship with no index to calculate."""
    lines = [*header_lines(report), *verdict_lines(report, stability), BLANK]
    lines += [Line(text) for text in [phrases.asking(report.questions)] if text]
    lines.append(Line(tally(report.results), style="bold"))
    lines.append(Line("A is not calculated. `keelrule check` assesses the other requirements."))
    lines += stability_sections(stability)
    if assumed := list(assumption_lines(report)):
        lines += [BLANK, *assumed]
    return [*lines, BLANK, *footer_lines(report)]


def assumptions_of(report: Report, of_index: Iterable[str] = ()) -> list[str]:
    """Those of the calculations. They are listed once, and not beside each result."""
    notes = (note for result in report.results for note in result.notes)
    of_results = (note.removeprefix(ASSUMED) for note in notes if note.startswith(ASSUMED))
    return list(dict.fromkeys([*of_index, *of_results]))


def assumption_lines(report: Report, of_index: Iterable[str] = ()) -> Iterator[Line]:
    if lines := [Line(text, "- ") for text in assumptions_of(report, of_index)]:
        yield from (Line("Assumptions about the damage results", style="bold"), *lines)


def without_assumptions(result: Result) -> Result:
    notes = (_SEE_ASSUMPTIONS if note.startswith(ASSUMED) else note for note in result.notes)
    return evolve(result, notes=tuple(dict.fromkeys(notes)))


def verdict_lines(report: Report, stability: Stability) -> Iterator[Line]:
    """A criterion gets one line unless an item fails it or lacks data: the tables follow."""
    short = []
    for result in map(without_assumptions, report.results):
        has_nothing_to_show = DAMAGE in result.missing and DAMAGE not in stability.rows
        is_open = result.id in stability.ids and result.verdict == Verdict.UNKNOWN
        own = result_lines(evolve(result, working=()) if is_open else result, report, brief=True)
        if result.id in stability.ids and (result.verdict == Verdict.PASS or has_nothing_to_show):
            short.append(own[0])
        else:
            yield from (BLANK, *own)
    yield from [BLANK, *short] if short else ()


def stability_sections(stability: Stability) -> list[Line]:
    """Each starts with a blank line."""
    sections = (
        _extents(stability),
        _rows(stability, DAMAGE),
        _rows(stability, INTACT),
        _rows(stability, WEATHER),
        _limiting_gm(stability),
        _rows(stability, LOADING),
    )
    return [line for own in map(list, sections) if own for line in (BLANK, *own)]


def _extents(stability: Stability) -> Iterator[Line]:
    if not stability.extents:
        return
    yield Line("Damage to assume", style="bold")
    for extent in stability.extents:
        title, size, cite = extent_cells(extent)
        yield Line(f"{title}: {size}", "- ", cite)
        if extent.remark:
            yield Line(extent.remark, "  ", style="dim")
    if DAMAGE not in stability.rows:
        yield Line(f"Enter the results for these damages under `{DAMAGE}`.", style="dim")


def extent_cells(extent: Extent) -> tuple[str, str, str]:
    size = f"enter {listed([f'`{name}`' for name in extent.missing])}"
    if extent.value is not None:
        size = f"{extent.value:.3f} {extent.unit}" if extent.unit else f"{extent.value:g}"
    basis = f", {extent.basis}" * (extent.basis != Basis.TEXT)
    return extent.title[0].upper() + extent.title[1:], size, phrases.short_cite(extent.cite) + basis


def rows_of(stability: Stability, table: str) -> Sequence[Row]:
    rows = stability.rows.get(table.partition(":")[0], ())
    fields = {field for _, field, _, _ in TABLES[table][1]}
    return rows if table != WEATHER or any(fields & row.figures.keys() for row in rows) else ()


def _rows(stability: Stability, name: str) -> Iterator[Line]:
    rows, (title, figures) = rows_of(stability, name), TABLES[name]
    if not rows:
        return
    stages = [row.words.get("stage", "") for row in rows]
    words = {
        "Damage": [row.words.get("damage", "") for row in rows],
        "At": [row.words.get("draught", "") for row in rows],
        "Stage": [_STAGES.get(stage, "") for stage in stages],
    }
    numbers = {figure[0]: [cell(row, figure) for row in rows] for figure in figures}
    numbers["Meets"] = [_MEETS.get(row.verdict, "-") for row in rows]
    room = max(NARROW - 2 - len(_table(words, numbers)[0].text), _LEAST_NAME_WIDTH)
    yield Line(title, style="bold")
    yield from _table({"Name": [_shortened(row.name, room) for row in rows]} | words, numbers)


def _limiting_gm(stability: Stability) -> Iterator[Line]:
    points = stability.limiting_gm
    if not points:
        return
    yield Line("Limiting GM or KG (m), with straight lines between", style="bold")
    yield from _table({"At": [point.name for point in points]}, gm_columns(stability))
    if any(point.limit is None and point.kg is None for point in points):
        yield Line("A limit needs `gm_limits` that reach its draught, and the GMs of any index.")


def gm_columns(stability: Stability) -> dict[str, list[str]]:
    points = stability.limiting_gm
    numbers: dict[str, Sequence[float | None]] = {"Draught": [p.draught for p in points]}
    numbers["Trim"] = [p.trim for p in points]
    if any(point.index is not None for point in points):
        numbers |= {"Index": [p.index for p in points], "Other": [p.other for p in points]}
    numbers |= {"Limit": [p.limit for p in points], "KG limit": [p.kg for p in points]}
    return {t: ["" if v is None else f"{v:.3f}" for v in values] for t, values in numbers.items()}


def _table(words: dict[str, list[str]], numbers: dict[str, list[str]]) -> list[Line]:
    left, right = ([[t, *c] for t, c in part.items() if any(c)] for part in (words, numbers))
    return table(list(zip(*left, *right, strict=True)), "<" * len(left) + ">" * len(right))


def cell(row: Row, figure: _Figure) -> str:
    _, field, decimals, divisor = figure
    if field not in row.figures:
        return ""
    low, high = row.figures[field]
    least, most = (f"{end / divisor:z.{decimals}f}" for end in (low, high))
    if None in (ends := finite_ends(NUMBER, low, high)):
        return "?" if ends[0] is None else f"≥{least}"
    return least if least == most else f"{least}-{most}"


def _shortened(name: str, room: int) -> str:
    return name if len(name) <= room else f"{name[: room - 1]}…"
