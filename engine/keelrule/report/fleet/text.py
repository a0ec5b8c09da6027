"""A fleet's summary for the terminal: the answer, then what would settle more, then the reading."""

from collections.abc import Iterator, Sequence

from keelrule.assess.fleet.check import FleetCheck
from keelrule.assess.fleet.summary import UNDECIDED, FleetSummary, Standing
from keelrule.report.terminal import BLANK, Line, counted, table
from keelrule.rulebook.vocabulary import REGIME, TYPE, Ground
from keelrule.ships.register import ColumnReading, column_facts
from keelrule.values.errors import quoted

_FAILURES, _COLUMNS_WANTED, _FAULTS, _LISTED = 5, 3, 3, 12


def fleet_text(check: FleetCheck, *, written: bool = False) -> list[Line]:
    summary = check.summary
    head = f"{check.register.name} · {counted(summary.ships, 'ship')} · as of {check.as_of}"
    parts = [
        [Line(head, style="bold"), Line(headline(summary))],
        _regimes(check),
        _failures(check),
        _wanted(check),
        list(_reading(check.register.columns)),
        [*map(Line, check.remarks), *_faults(summary)],
        list(_closing(check, written)),
    ]
    return [line for part in parts if part for line in (BLANK, *part)][1:]


def headline(summary: FleetSummary) -> str:
    failing, unsure = summary.with_standing(Standing.FAILS), summary.ships - summary.outside
    said = {
        "binds": summary.bound,
        "may bind": unsure - summary.bound,
        "does not bind": summary.outside,
    }
    parts = [f"{verb} {count:,}" for verb, count in said.items() if count]
    reach = " and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))
    fails = f"{counted(failing, 'ship fails', 'ships fail')} something"
    return f"The Convention {reach}. {fails if failing else 'No ship fails on the facts given'}."


def regime_rows(check: FleetCheck) -> Iterator[tuple[str, list[int]]]:
    """For each regime: its ships, how they stand, and the ships likely to be under it."""
    summary = check.summary
    for regime in (*check.rulebook.facts[REGIME].options.leaves, UNDECIDED):
        standings = [summary.regimes[regime, standing] for standing in Standing]
        if any(counts := [sum(standings), *standings, summary.likely_regimes[regime]]):
            yield regime, counts


def _regimes(check: FleetCheck) -> list[Line]:
    rows = [[regime, *(f"{n:,}" for n in counts)] for regime, counts in regime_rows(check)]
    lines = table([["Regime", "Ships", "Fail", "Open", "Clear", "Likely"], *rows], "<>>>>>")
    if any(row[1] != row[-1] for row in rows):
        lines.append(
            Line("Likely: how many ships would be under each, given typical dates.", style="dim")
        )
    if outside := check.summary.outside:
        left_out = f"Left out: {counted(outside, 'ship')} that the Convention does not bind."
        lines.append(Line(left_out, style="dim"))
    return lines if rows else []


def _failures(check: FleetCheck) -> list[Line]:
    failures = check.summary.failures
    width = len(f"{max(failures.values(), default=0):,}")
    lines = [
        Line(f"{check.rulebook.requirements[id].versions[0].title} ({id})", f"  {n:>{width},}  ")
        for id, n in failures.most_common(_FAILURES)
    ]
    if len(failures) > _FAILURES:
        lines.append(Line(f"and {len(failures) - _FAILURES} more", " " * (width + 4)))
    return [Line("Commonest failures", style="red"), *lines] if lines else []


def _wanted(check: FleetCheck) -> list[Line]:
    summary, fit = check.summary, column_facts(check.rulebook)
    wanted = [fact for fact in summary.most_wanted() if fact in fit][:_COLUMNS_WANTED]
    width = max(map(len, wanted), default=0)
    lines = []
    for fact in wanted:
        counts = {"regime": summary.open_regimes[fact], "verdict": summary.open_verdicts[fact]}
        bears = " and ".join(counted(n, f"open {noun}") for noun, n in counts.items() if n)
        lines.append(Line(f"bears on {bears}", f"  {fact:<{width}}  "))
    if lines and TYPE not in summary.facts_given:
        lines.append(Line('No column gives the type. If all are alike, add --set "type=…".', "  "))
    return [Line("Columns that would settle the most", style="bold"), *lines] if lines else []


def reading_text(reading: ColumnReading) -> str:
    fact = f"{reading.fact} ({reading.unit})" if reading.unit else reading.fact or "ignored"
    return f"{fact}: {reading.note}" if reading.note else fact


def _reading(readings: Sequence[ColumnReading]) -> Iterator[Line]:
    told = sorted((r for r in readings if r.fact or r.note), key=lambda r: not r.fact)
    width = min(max((len(r.header) for r in told), default=0), 26)
    if told:
        yield Line("How the columns were read", style="bold")
    for reading in told:
        header = reading.header if len(reading.header) <= width else f"{reading.header[:25]}…"
        yield Line(reading_text(reading), f"  {header:<{width}}  ")
    if others := [quoted(r.header) for r in readings if not (r.fact or r.note)]:
        yield Line(f'Not known, so ignored: {_some(others)}. See --map "Column=fact".', "  ")


def _faults(summary: FleetSummary) -> Iterator[Line]:
    if count := summary.rows_with_faults:
        rows = counted(count, "row has a note", "rows have notes")
        yield Line(f"{rows} on the input", style="yellow")
        for row, fault in summary.first_faults[:_FAULTS]:
            yield Line(f"row {row}: {fault}" if fault[0].islower() else fault, "  ")
        if count > _FAULTS:
            yield Line("The rest are in the column `notes` of what `--output` writes.", "  ")
    if labels := summary.unknown_labels.most_common():
        listed = _some([f"{quoted(label)} ({count:,})" for label, count in labels])
        yield Line(f"Unknown type labels: {listed}.", "  ")


def _closing(check: FleetCheck, written: bool) -> Iterator[Line]:
    if assumed := " ".join(inference.text for inference in check.assumptions(Ground.ASSUMED)):
        yield Line(f"Assumed where her row does not say: {assumed}", style="dim")
    if check.assume_typical:
        resting = counted(check.summary.on_typical, "verdict rests", "verdicts rest")
        ranges = " ".join(inference.text for inference in check.assumptions(Ground.TYPICAL))
        yield Line(f"{resting} on typical ranges: {ranges}", style="yellow")
    if not written:
        yield Line("For a row on each ship, add --output report.xlsx (or .csv or .json).")


def _some(texts: Sequence[str]) -> str:
    more = f" and {len(texts) - _LISTED:,} more" if len(texts) > _LISTED else ""
    return ", ".join(texts[:_LISTED]) + more
