"""A fleet's summary for the terminal: the answer, the data that would add most, and the reading."""

from collections.abc import Iterator, Sequence

from keelrule.assess.fleet.check import FleetCheck
from keelrule.assess.fleet.deciding_dates import facts_of_the_regime
from keelrule.assess.fleet.summary import UNDECIDED, FleetSummary, Standing
from keelrule.report.terminal import BLANK, Line, counted, table
from keelrule.rulebook.fact_formatting import fact_names, listed
from keelrule.rulebook.guide.model import Pointer
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import REGIME, TYPE, Ground
from keelrule.ships.register import ColumnReading, column_facts
from keelrule.values.errors import quoted

REGIME_HEADINGS = ("Regime", "Ships", "Fail", "Incomplete", "Complete", "Likely")
REGIME_KEY = (
    "Incomplete: nothing fails, but not everything is assessed."
    " Likely: the number of ships under each regime if the missing dates are typical."
)
_FAILURES, _COLUMNS_WANTED, _FAULTS, _LISTED = 5, 3, 3, 12
_PARTS = {"month": "the month of ", "day": "the day of "}


def fleet_text(check: FleetCheck, *, written: bool = False) -> list[Line]:
    summary = check.summary
    head = f"{check.register.name} · {counted(summary.ships, 'ship')} · as of {check.as_of}"
    parts = [
        [
            Line(head, style="bold"),
            *(Line(remark, style="yellow") for remark in check.remarks),
            Line(headline(summary)),
        ],
        _regimes(check),
        _counted_lines(
            "Ships for which a date decides the regime", summary.deciding_dates.most_common()
        ),
        _failures(check),
        _wanted(check),
        _counted_lines(
            "Also check these, which Keelrule does not assess",
            [(f"{each.title}. {each.text}", ships) for each, ships in neighbour_rows(check)],
        ),
        list(_reading(check)),
        list(_faults(summary)),
        list(_closing(check, written)),
    ]
    return [line for part in parts if part for line in (BLANK, *part)][1:]


def headline(summary: FleetSummary) -> str:
    failing, unsure = summary.with_standing(Standing.FAILS), summary.ships - summary.outside
    said = {
        "applies": summary.bound,
        "may apply": unsure - summary.bound,
        "does not apply": summary.outside,
    }
    reach = listed([f"{verb} to {counted(n, 'ship')}" for verb, n in said.items() if n])
    fails = f"{counted(failing, 'ship fails', 'ships fail')} at least one requirement"
    return f"The Convention {reach}. {fails if failing else 'No ship fails on the data given'}."


def regime_title(rulebook: Rulebook, id: str) -> str:
    return next((r.title for r in rulebook.regimes.versions if r.id == id), "Not determined")


def neighbour_rows(check: FleetCheck) -> list[tuple[Pointer, int]]:
    ships = check.summary.neighbours
    return [(each, ships[each.id]) for each in check.rulebook.guide.neighbours if ships[each.id]]


def neighbour_sentences(check: FleetCheck) -> list[str]:
    return [
        f"{each.title} ({counted(ships, 'ship')}). {each.text} Keelrule does not assess it."
        for each, ships in neighbour_rows(check)
    ]


def regime_rows(check: FleetCheck) -> Iterator[tuple[str, list[int]]]:
    """For each regime: its ships, their results, and the ships likely to be under it."""
    summary = check.summary
    for regime in (*check.rulebook.facts[REGIME].options.leaves, UNDECIDED):
        standings = [summary.regimes[regime, standing] for standing in Standing]
        if any(counts := [sum(standings), *standings, summary.likely_regimes[regime]]):
            yield regime, counts


def _regimes(check: FleetCheck) -> list[Line]:
    rows = [
        [regime_title(check.rulebook, regime), *(f"{n:,}" for n in counts)]
        for regime, counts in regime_rows(check)
    ]
    lines = [*table([list(REGIME_HEADINGS), *rows], "<>>>>>"), Line(REGIME_KEY, style="dim")]
    if outside := check.summary.outside:
        left_out = f"Not counted: {counted(outside, 'ship')} outside the Convention."
        lines.append(Line(left_out, style="dim"))
    return lines if rows else []


def _counted_lines(
    heading: str, rows: Sequence[tuple[str, int]], style: str = "bold"
) -> list[Line]:
    width = max((len(f"{ships:,}") for _, ships in rows), default=0)
    lines = [Line(text, f"  {ships:>{width},}  ") for text, ships in rows]
    return [Line(heading, style=style), *lines] if lines else []


def _failures(check: FleetCheck) -> list[Line]:
    failures, requirements = check.summary.failures, check.rulebook.requirements
    most = failures.most_common(_FAILURES)
    rows = [(f"{requirements[id].versions[0].title} ({id})", ships) for id, ships in most]
    more = (
        [Line(f"and {len(failures) - len(most)} more", "  ")] if len(failures) > len(most) else []
    )
    return [*_counted_lines("Most frequent failures", rows, "red"), *more]


def _wanted(check: FleetCheck) -> list[Line]:
    summary, fit = check.summary, column_facts(check.rulebook)
    lines = []
    for fact in [fact for fact in summary.most_wanted() if fact in fit][:_COLUMNS_WANTED]:
        counts = {"regime": summary.open_regimes[fact], "result": summary.open_verdicts[fact]}
        needed = " and ".join(counted(n, noun) for noun, n in counts.items() if n)
        label = fact_label(fact, check.rulebook)
        label = f"a more exact {label}" if fact == TYPE and TYPE in summary.facts_given else label
        lines.append(Line(f"{label[0].upper()}{label[1:]} (`{fact}`): needed for {needed}", "  "))
    if lines and TYPE not in summary.facts_given:
        same = 'No column gives the ship type. If all ships have the same, add --set "type=…".'
        lines.append(Line(same, "  "))
    return [Line("The most useful columns to add", style="bold"), *lines] if lines else []


def fact_label(fact: str, rulebook: Rulebook) -> str:
    name = fact_names(rulebook, [fact])[fact]
    return name.removeprefix("the ") if name.startswith("the ") else rulebook.facts[fact].label


def reading_text(reading: ColumnReading, rulebook: Rulebook) -> str:
    label = fact_label(reading.fact, rulebook) if reading.fact else "ignored"
    if reading.part in _PARTS:
        label = f"{_PARTS[reading.part]}the {label}"
    label = f"{label} ({reading.unit})" if reading.unit else label
    return f"{label}: {reading.note}" if reading.note else label


def _reading(check: FleetCheck) -> Iterator[Line]:
    readings = check.register.columns
    told = sorted((r for r in readings if r.fact or r.note), key=lambda r: not r.fact)
    width = min(max((len(r.header) for r in told), default=0), 26)
    if told:
        yield Line("How the columns were read", style="bold")
    for reading in told:
        header = reading.header if len(reading.header) <= width else f"{reading.header[:25]}…"
        yield Line(reading_text(reading, check.rulebook), f"  {header:<{width}}  ")
    if others := [quoted(r.header) for r in readings if not (r.fact or r.note)]:
        yield Line(f'Not recognised, so ignored: {_some(others)}. See --map "Column=fact".', "  ")


def _faults(summary: FleetSummary) -> Iterator[Line]:
    if count := summary.rows_with_faults:
        rows = counted(count, "row has a note", "rows have notes")
        yield Line(f"{rows} on the input", style="yellow")
        for row, fault in summary.first_faults[:_FAULTS]:
            yield Line(f"row {row}: {fault}" if fault[0].islower() else fault, "  ")
        if count > _FAULTS:
            yield Line(
                "The others are in the column `notes` of the report that `--output` writes.", "  "
            )
    if labels := summary.unknown_labels.most_common():
        listed = _some([f"{quoted(label)} ({count:,})" for label, count in labels])
        yield Line(f"Unknown type labels: {listed}.", "  ")


def _closing(check: FleetCheck, written: bool) -> Iterator[Line]:
    assumed, general = check.assumptions(Ground.ASSUMED), facts_of_the_regime(check.rulebook)
    if texts := [inference.text for inference in assumed if inference.fact in general]:
        yield Line(f"Assumed where a row does not say: {' '.join(texts)}", style="dim")
    if more := len(assumed) - len(texts):
        others = counted(more, "assumption concerns", "assumptions concern")
        where = "The XLSX, JSON and HTML reports list them."
        yield Line(f"Another {others} single requirements. {where}", style="dim")
    if check.assume_typical:
        resting = counted(check.summary.on_typical, "result depends", "results depend")
        ranges = " ".join(inference.text for inference in check.assumptions(Ground.TYPICAL))
        yield Line(f"{resting} on typical ranges: {ranges}", style="yellow")
    if not written:
        yield Line("For a row on each ship, add --output report.xlsx (or .csv or .json).")


def _some(texts: Sequence[str]) -> str:
    more = f" and {len(texts) - _LISTED:,} more" if len(texts) > _LISTED else ""
    return ", ".join(texts[:_LISTED]) + more
