"""Deadlines for a terminal and as a table."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

from attrs import evolve

from keelrule.assess.amendments.deadlines.deadline_results import Deadline, Deadlines, Urgency
from keelrule.assess.amendments.diff.changes import Diff
from keelrule.report.amendments.diff.text import (
    MINOR,
    change_lines,
    grouped,
    newly_fails,
    some,
    tally,
    warning_lines,
)
from keelrule.report.phrases import basis_mark, sentence, short_cite
from keelrule.report.terminal import BLANK, Line, counted
from keelrule.rulebook.fact_formatting import listed, named_with_keys
from keelrule.tables import Heading, Sheet

TITLES = {
    Urgency.OVERDUE: ("overdue", "red"),
    Urgency.MAY_BE_OVERDUE: ("may be overdue", "yellow"),
    Urgency.UPCOMING: ("upcoming", "bold"),
    Urgency.UNKNOWN: ("not determined", "bold"),
}
_MOST_LISTED, _MOST_FACTS = 15, 3
_INDENT = " " * 12


def summary(found: Deadlines) -> str:
    counts = Counter(deadline.status for deadline in found.deadlines)
    parts: list[str] = []
    for status, count in counts.items():
        verb = "" if status == Urgency.MAY_BE_OVERDUE else "is " if count == 1 else "are "
        subject = f"{count:,}" if parts else counted(count, "deadline")
        parts.append(f"{subject} {verb}{TITLES[status][0]}")
    return (
        f"{listed(parts)}."
        if parts
        else "No deadline follows from the rulebook and the facts given."
    )


def by_status(found: Deadlines) -> dict[Urgency, list[list[Deadline]]]:
    """Ships with the same deadline stand together, as do those that lack data for one rule."""
    alike: dict[Urgency, dict[Deadline | str, list[Deadline]]] = {}
    for deadline in found.deadlines:
        same = evolve(deadline, row=0, name="", imo="", changes=None)
        key = deadline.id if deadline.status == Urgency.UNKNOWN else same
        alike.setdefault(deadline.status, {}).setdefault(key, []).append(deadline)
    return {status: list(groups.values()) for status, groups in alike.items()}


def deadlines_lines(found: Deadlines, *, every: bool = False) -> list[Line]:
    ships = [counted(found.ships, "ship")] * (found.ships > 1)
    lines = [Line(" · ".join([found.source, *ships, f"as of {found.as_of}"]), style="bold")]
    lines.append(Line(summary(found)))
    lines += warning_lines(found.warnings)
    for status, groups in by_status(found).items():
        few = groups if every else groups[:_MOST_LISTED]
        title, style = TITLES[status]
        lines += [BLANK, Line(title.capitalize(), style=style)]
        entry = partial(_unknown, found.labels) if status == Urgency.UNKNOWN else _entry
        lines += [line for group in few for line in entry(group, found.ships > 1, every)]
        if rest := sum(map(len, groups[len(few) :])):
            lines.append(Line(f"and {rest:,} more; `--all` shows them", _INDENT, style="dim"))
    late = [d for d in found.deadlines if d.changes and found.ships == 1]
    for deadline in late:
        assert deadline.changes
        lines += [
            BLANK,
            Line(f"If the ship is delivered on or after {deadline.due}", style="yellow"),
        ]
        lines += [Line(tally(deadline.changes)), *warning_lines(deadline.changes.warnings)]
        lines += change_lines(deadline.changes, every=True) if every else _gist(deadline.changes)
    return lines


def _gist(changes: Diff) -> Iterator[Line]:
    """Titles alone. What the ship would then fail is never left out."""
    for heading, group in grouped(changes).items():
        if group and heading not in MINOR:
            yield Line(f"{heading}: {some([sentence(change.title) for change in group])}", "- ")
    if failing := [change.title for change in changes.changes if newly_fails(change)]:
        yield Line(some(failing, every=True), "The ship would then fail: ", style="red")
    yield Line("`--all` shows each change in full.", style="dim")


def _entry(group: Sequence[Deadline], is_fleet: bool, every: bool) -> Iterator[Line]:
    first = group[0]
    yield Line(first.title, str(first.due or "-").ljust(len(_INDENT)), cited(first))
    if is_fleet:
        yield Line(some([ship_name(deadline) for deadline in group], every), _INDENT)
    yield Line(said(first), _INDENT, style="dim")
    if first.changes and is_fleet:
        yield Line(tally(first.changes), _INDENT, style="dim")


def _unknown(
    labels: dict[str, str], group: Sequence[Deadline], is_fleet: bool, every: bool
) -> Iterator[Line]:
    """One requirement, for all the ships that lack something for it."""
    wanted = Counter(fact for deadline in group for fact in deadline.missing)
    facts = {key: labels[key] for key, _ in wanted.most_common(None if every else _MOST_FACTS)}
    ships = len({deadline.row for deadline in group})
    text = f"enter {named_with_keys(facts)}" if facts else group[0].because
    yield Line(group[0].title, "  ", counted(ships, "ship") if is_fleet else cited(group[0]))
    if is_fleet and every:
        yield Line(some(list(dict.fromkeys(map(ship_name, group))), every), "      ")
    yield Line(sentence(text), "      ", style="dim")


def cited(deadline: Deadline) -> str:
    return f"{short_cite(deadline.cite)}, {deadline.instrument}{basis_mark(deadline.basis)}"


def ship_name(deadline: Deadline) -> str:
    return deadline.name or f"row {deadline.row}"


def said(deadline: Deadline) -> str:
    until = f"by {deadline.latest} at the latest" if deadline.latest else "at the earliest"
    spread = until if deadline.due and deadline.latest != deadline.due else ""
    text = "; ".join(filter(None, [spread, deadline.because])) or "no date can be determined"
    return text[0].upper() + text[1:]


def deadlines_sheet(found: Deadlines) -> Sheet:
    titles = ["row", "name", "imo", "id", "title", "kind", "applies", "cite", "instrument"]
    status = Heading("status", colours={Urgency.OVERDUE: "red", Urgency.MAY_BE_OVERDUE: "amber"})
    rows = (
        [
            *(str(d.status), d.due, d.latest, d.row, d.name, d.imo, d.id, d.title, str(d.kind)),
            *(
                "yes" if d.applies else "unknown",
                d.cite,
                d.instrument,
                "; ".join(d.missing),
                d.because,
            ),
        ]
        for d in found.deadlines
    )
    return Sheet("Deadlines", [status, "due", "latest", *titles, "missing", "because"], rows)
