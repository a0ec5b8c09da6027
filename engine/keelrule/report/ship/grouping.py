"""Results in the order and the groups in which a long report is read."""

from collections import Counter
from collections.abc import Callable, Iterable

from attrs import frozen

from keelrule.assess.results import Question, Report, Result
from keelrule.assess.ship.applies import Requirement
from keelrule.assess.ship.questions import next_questions
from keelrule.report import phrases
from keelrule.rulebook.apply.verdicts import Verdict

MAY_APPLY = "may-apply"
STATE_WORDS: dict[str, str] = {
    Verdict.FAIL: "fail",
    Verdict.UNKNOWN: "applies, data needed",
    MAY_APPLY: "may apply",
    **{verdict: phrases.VERDICT_WORDS[verdict] for verdict in phrases.READING_ORDER[2:]},
}
"""The verdicts in reading order, with `unknown` split by whether the requirement applies."""


@frozen
class Group[Row: (Result, Requirement)]:
    name: str
    title: str
    rows: tuple[Row, ...]

    @property
    def size(self) -> int:
        return len(self.rows)


def state_of(result: Result) -> str:
    in_doubt = result.verdict == Verdict.UNKNOWN and result.applies is None
    return MAY_APPLY if in_doubt else result.verdict.value


def states_of(results: Iterable[Result]) -> Counter[str]:
    return Counter(map(state_of, results))


def sections(results: Iterable[Result]) -> dict[str, list[Result]]:
    """The results in each state that has any, in reading order."""
    found: dict[str, list[Result]] = {str(state): [] for state in STATE_WORDS}
    for result in results:
        found[state_of(result)].append(result)
    return {state: members for state, members in found.items() if members}


def _grouped[Row: (Result, Requirement)](
    rows: Iterable[Row], key: Callable[[Row], tuple[str, str]]
) -> list[Group[Row]]:
    groups: dict[tuple[str, str], list[Row]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    return [Group(*heading, tuple(members)) for heading, members in groups.items()]


def by_part[Row: (Result, Requirement)](rows: Iterable[Row]) -> list[Group[Row]]:
    return _grouped(rows, lambda row: (phrases.part_name(row.part), row.part_title))


def by_regulation[Row: (Result, Requirement)](rows: Iterable[Row]) -> list[Group[Row]]:
    return _grouped(rows, lambda row: (row.regulation, row.regulation_title))


def by_reason[Row: (Result, Requirement)](rows: Iterable[Row]) -> list[Group[Row]]:
    """The commonest reason first."""
    return sorted(_grouped(rows, lambda row: (row.because, "")), key=lambda group: -group.size)


def questions_for(results: Iterable[Result], state: str) -> tuple[Question, ...]:
    return next_questions(result for result in results if state_of(result) == state)


def anchors[Row: (Result, Requirement)](parts: Iterable[Group[Row]]) -> list[tuple[str, str]]:
    """For the contents of a page."""
    return [(f"part-{n}", f"{part.name}: {part.title}") for n, part in enumerate(parts, 1)]


def closing_anchors(report: Report) -> list[tuple[str, str]]:
    present = {
        ("particulars", "Particulars"): report.particulars,
        ("also-check", "Also check"): report.neighbours,
        ("limits", "Assumptions and limits"): True,
        ("signature", "Reference and signature"): True,
    }
    return [entry for entry, is_there in present.items() if is_there]


def tally_of(counts: Counter[str]) -> list[tuple[int, str, str]]:
    always = (Verdict.FAIL, Verdict.PASS)
    return [(counts[s], s, words) for s, words in STATE_WORDS.items() if counts[s] or s in always]


def tally(results: Iterable[Result], *, in_a_part: bool = False) -> str:
    """In the words of the marks beside the results."""
    counts = sorted(tally_of(states_of(results)), key=lambda each: each[1] != Verdict.PASS)
    # Beside a count, the short form of "applies, data needed" reads better.
    shown = ((n, words.removeprefix("applies, ")) for n, _, words in counts if n or not in_a_part)
    return (", " if in_a_part else " · ").join(f"{n:,} {words}" for n, words in shown)


def headings_of(states: Iterable[str]) -> list[tuple[str, bool]]:
    """Of the table of parts. Each comes with whether it is over numbers."""
    return [("Part", False), *((STATE_WORDS[state].capitalize(), True) for state in states)]
