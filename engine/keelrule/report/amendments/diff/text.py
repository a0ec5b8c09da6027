"""A comparison for the terminal: what matters most in full, and the rest a line each."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from keelrule.assess.amendments.diff.changes import Change, ChangeKind, ClassChange, Diff
from keelrule.assess.amendments.diff.demands import DEPARTURE, INSPECT
from keelrule.report.amendments.diff.entries import (
    Depth,
    citations,
    entry_lines,
    is_lengthy,
    source_of,
)
from keelrule.report.terminal import BLANK, Line, counted
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.lookup import natural_order
from keelrule.rulebook.model import Basis, Form

_LIMITS, _ADDED, _REMOVED = "Limits and formulas changed", "Added", "Removed"
_SURVEY, _SCOPE = "Survey requirements changed", "Applies to more or fewer ships"
_ALTERATIONS = {
    ChangeKind.REMOVED: "Rules on alterations that no longer apply",
    ChangeKind.ADDED: "Rules on alterations that newly apply",
}
_GUIDANCE, _NUMBERS = "Explanatory notes", "Only renumbered"
MINOR = (_GUIDANCE, _NUMBERS)
CARRIED_FORWARD = (
    "Only the texts in the rulebook are compared. Where a newer text is not included, the older"
    " text is used for both sides."
)
_AT_A_GLANCE, _MOST_IN_WORDS, _MOST_NAMED = 10, 6, 4


def diff_lines(diff: Diff, *, every: bool = False) -> list[Line]:
    days = {str(side.as_of) for side in (diff.old, diff.new) if str(side.as_of) != side.label}
    head = [f"{diff.old.label} → {diff.new.label}", diff.ships, *(f"as of {day}" for day in days)]
    lines = [Line(" · ".join(head), style="bold"), Line(tally(diff)), *warning_lines(diff.warnings)]
    return [*lines, *change_lines(diff, every=every), *_closing(diff, every)]


def warning_lines(warnings: Iterable[str]) -> list[Line]:
    return [Line(text, "Warning  ", style="yellow") for text in warnings]


def tally(diff: Diff) -> str:
    counts = Counter(c.change.value for c in diff.changes if _group(c) != _GUIDANCE)
    notes = sum(_group(change) == _GUIDANCE for change in diff.changes)
    parts = [f"{count} {word}" for word, count in counts.items()] or ["No requirement changes"]
    parts += [counted(notes, "note")] * bool(notes)
    parts += [f"{len(diff.not_compared)} not compared"] * bool(diff.not_compared)
    return " · ".join([*parts, f"{len(diff.unchanged)} the same"])


def grouped(diff: Diff) -> dict[str, list[Change]]:
    """Under their headings, what matters most first."""
    titles = (_LIMITS, _ADDED, _REMOVED, *_ALTERATIONS.values(), _SURVEY, _SCOPE, *MINOR)
    groups: dict[str, list[Change]] = {title: [] for title in titles}
    for change in diff.alterations:
        groups[_ALTERATIONS[change.change]].append(change)
    for change in diff.subjects:
        groups[_group(change)].append(change)
    for title, changes in groups.items():
        changes.sort(key=_weight)
        changes += sorted(diff.definitions, key=_weight) if title == _LIMITS else ()
    return groups


def change_lines(diff: Diff, *, every: bool = False) -> Iterator[Line]:
    scopes: dict[str, str] = {}
    for title, changes in grouped(diff).items():
        if changes:
            yield from (BLANK, Line(title, style="bold"))
        if every:
            yield from (line for change in changes for line in entry_lines(change, Depth.FULL))
        elif changes and title in MINOR:
            yield from _summed_up(title, changes)
        else:
            yield from _at_a_glance(title, changes, scopes)


def _group(change: Change) -> str:
    parts = change.parts
    if all(part.guidance for part in parts):
        return _GUIDANCE
    if any(_compares_formulas(part) for part in parts):
        return _LIMITS
    if change.change in (ChangeKind.ADDED, ChangeKind.REMOVED):
        return _ADDED if change.change == ChangeKind.ADDED else _REMOVED
    if any(d.name == INSPECT or not part.reach for part in parts for d in part.differences):
        return _SURVEY
    only_numbers = all(p.change == ChangeKind.RENUMBERED and not p.reach for p in parts)
    return _NUMBERS if only_numbers else _SCOPE


def _compares_formulas(part: ClassChange) -> bool:
    both = part.old and part.new and part.old.form == part.new.form
    return bool(both) and any(difference.is_formula for difference in part.differences)


def newly_fails(change: Change) -> bool:
    verdicts = [(part.old_verdict, part.new_verdict) for part in change.parts]
    verdicts += [(each.old_verdict, each.new_verdict) for each in change.affects]
    return any(new == Verdict.FAIL != old for old, new in verdicts)


def _weight(change: Change) -> tuple[bool, bool, bool, int, bool, int]:
    """First what the ship would fail; then the Convention's own text, as far as we have read it."""
    source = source_of(change.parts[0])
    return (
        not newly_fails(change),
        not source.cite.startswith("SOLAS "),
        is_lengthy(change),
        list(Basis).index(source.basis),
        source.form not in (Form.CHECK, Form.VALUE),
        -len(change.affects),
    )


def _at_a_glance(title: str, changes: Sequence[Change], scopes: dict[str, str]) -> Iterator[Line]:
    """Requirements that change in the very same way stand under the first of them."""
    alike: dict[object, list[Change]] = {}
    for change in changes:
        alike.setdefault(_likeness(title, change), []).append(change)
    groups = list(alike.values())
    few = groups if len(groups) <= _AT_A_GLANCE + 2 else groups[:_AT_A_GLANCE]
    in_words = title == _LIMITS or (title in (_SURVEY, _SCOPE) and len(groups) <= _MOST_IN_WORDS)
    for first, *others in few:
        yield from entry_lines(first, Depth.GIST if in_words else Depth.LINE, scopes)
        if others:
            yield Line(some([other.title for other in others]), "   also  ")
    if rest := [change for group in groups[len(few) :] for change in group]:
        yield Line(f"and {len(rest)} more, in {_regulations(rest)}", "  ", style="dim")


def _likeness(title: str, change: Change) -> object:
    source = source_of(change.parts[0])
    if title in (_ADDED, _REMOVED) and source.form == Form.NOT_MODELLED:
        return source.regulation
    if title not in (_LIMITS, _SCOPE) or change.affects:
        return change.id
    return source.regulation if title == _SCOPE else "", *map(_way, change.parts)


def _way(part: ClassChange) -> object:
    texts = tuple((d.old, d.new) for d in part.differences if d.name != DEPARTURE)
    scopes = () if texts else tuple(side and side.scope for side in (part.old, part.new))
    return part.ships, part.direction, part.reach, part.new_verdict == Verdict.FAIL, texts, scopes


def _summed_up(title: str, changes: Sequence[Change]) -> Iterator[Line]:
    if title == _NUMBERS:
        moves = Counter(tuple(c.regulation for c in (each.old, each.new) if c) for each in changes)
        texts = (
            f"{count} within {old}" if old == new else f"{count} from {old} to {new}"
            for (old, new), count in moves.items()
        )
        yield Line("; ".join(texts), "  ")
        return
    for kind, words in (
        (ChangeKind.ADDED, "Previously guidance, and now applied"),
        (ChangeKind.REMOVED, "Previously applied, and now guidance"),
    ):
        if own := [change for change in changes if change.parts[0].change == kind]:
            yield Line(f"{words}: {len(own)}, on {_regulations(own)}", "  ")


def _regulations(changes: Iterable[Change]) -> str:
    found = {source_of(change.parts[0], own=True).regulation for change in changes}
    numbers = sorted(found, key=lambda number: natural_order(f"{number}."))
    return listed([*numbers[:1], *(number.removeprefix("II-1/") for number in numbers[1:])])


def some(titles: Sequence[str], every: bool = False) -> str:
    few = list(titles if every or len(titles) <= _MOST_NAMED + 1 else titles[:_MOST_NAMED])
    rest = len(titles) - len(few)
    return "; ".join(few) + (f"; and {rest:,} more" if rest else "")


def _closing(diff: Diff, every: bool) -> Iterator[Line]:
    if diff.retroactive:
        yield BLANK
        yield Line("Introduced with the later regime, and applies to older ships too", style="bold")
        yield Line(some([title for _, title in diff.retroactive], every), "  ")
    if others := diff.at_other_dates:
        yield from (BLANK, Line("Changed at another date, within one of the regimes", style="bold"))
        if every:
            yield from (line for change in others for line in entry_lines(change, Depth.FULL))
        else:
            yield Line(f"{counted(len(others), 'requirement')} in {_regulations(others)}", "  ")
    if diff.not_compared or diff.not_modelled:
        yield from (BLANK, Line("Not compared", style="bold"))
    if lacking := diff.not_compared:
        which = f"{counted(len(lacking), 'requirement')} in {_regulations(lacking)}"
        yield Line(f"{which}: one of the two texts is not included, so they may be the same.", "  ")
    for change in lacking if every else ():
        yield Line(f"{change.title} ({change.id})", "  ", citations(change.parts[0], full=True))
    if diff.not_modelled:
        yield Line(
            f"{counted(len(diff.not_modelled), 'requirement')}: neither text is included.", "  "
        )
    more = " `--all` shows each change in full, with its id." if diff.changes and not every else ""
    text = CARRIED_FORWARD
    yield from (BLANK, Line(text + more, style="dim"))
