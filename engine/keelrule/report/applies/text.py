"""For a terminal: a line for each regulation, or with `every` for each requirement."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from keelrule.assess.ship.applies import Applicability, Requirement
from keelrule.assess.ship.questions import next_questions
from keelrule.report import phrases
from keelrule.report.applies.phrases import ANSWER_WORDS, LATER, headline, remarks, when_due
from keelrule.report.ship import grouping
from keelrule.report.ship.text import footer_lines, header_lines
from keelrule.report.terminal import BLANK, Line
from keelrule.rulebook.fact_formatting import listed

_LONGEST_CONDITION = 90
_NUMBER_WIDTH, _MOST_FACTS = 10, 3


def applies_lines(found: Applicability, *, every: bool = False) -> list[Line]:
    report = found.report
    lines = header_lines(report, answer=headline(found))
    shown = found.requirements if every else found.having(True, None)
    if later := [each for each in shown if each.retroactive]:
        lines += [BLANK, Line(LATER, style="bold")]
        lines += _in_full(later, found) if every else _later_lines(later)
    for part in grouping.by_part(each for each in shown if not each.retroactive):
        lines += [BLANK, Line(f"{part.name}  {part.title}", style="bold")]
        if every:
            lines += _in_full(part.rows, found)
        else:
            lines += _part_lines(part.rows)
    steps = [
        phrases.asking(report.questions, "requirement"),
        "" if every else "`--all` lists each requirement, with those that do not apply and why.",
    ]
    closing = [Line(text) for text in steps if text]
    return [*lines, *([BLANK, *closing] if closing else ()), BLANK, *footer_lines(report)]


def _part_lines(rows: Sequence[Requirement]) -> Iterator[Line]:
    """A condition that the whole part depends on is given once."""
    regulations = grouping.by_regulation(rows)
    answers = {(each.applies, each.missing) for each in rows}
    is_shared = len(regulations) > 1 and len(answers) == 1 and rows[0].applies is None
    if is_shared:
        yield Line(f"This part {_doubt(rows[:1])}.", "  ")
    yield from (_line(own.rows, own.title, with_doubt=not is_shared) for own in regulations)


def _later_lines(later: Sequence[Requirement]) -> Iterator[Line]:
    """Here a number may be of either edition, so a lone requirement goes by its own title."""
    for regulation in grouping.by_regulation(later):
        for due, group in groupby(sorted(regulation.rows, key=when_due), when_due):
            rows = list(group)
            yield _line(rows, rows[0].title if len(rows) == 1 else regulation.title, due)


def _line(
    rows: Sequence[Requirement], title: str, due: str = "", *, with_doubt: bool = True
) -> Line:
    doubtful = [each for each in rows if each.applies is None]
    is_certain = len(doubtful) < len(rows)
    text = ", ".join(filter(None, [title or rows[0].title, due]))
    if doubtful and with_doubt:
        text += f". {'Part of it' if is_certain else 'It'} {_doubt(doubtful)}"
    answer = ANSWER_WORDS[is_certain or None]
    return Line(text, f"  {rows[0].regulation.partition(',')[0]:<{_NUMBER_WIDTH}} {answer:<9}  ")


def _doubt(rows: Sequence[Requirement]) -> str:
    conditions = {each.condition for each in rows}
    if len(conditions) == 1 and 0 < len(rows[0].condition) <= _LONGEST_CONDITION:
        return f"applies only if {rows[0].condition}"
    names = (name for question in next_questions(rows) for name in question.labels.values())
    facts = [name.removeprefix("yes or no for ").replace(", ", " ") for name in names]
    if len(facts) > _MOST_FACTS:
        facts[_MOST_FACTS - 1 :] = ["other data"]
    return f"depends on {listed(facts) or 'the edition'}"


def _in_full(rows: Sequence[Requirement], found: Applicability) -> Iterator[Line]:
    for each in rows:
        lead = f"  {ANSWER_WORDS[each.applies]:<14}  "
        yield Line(each.title, lead, phrases.citation(each), "" if each.applies else "dim")
        why = "; ".join(filter(None, [each.because.rstrip("."), when_due(each)]))
        for text in (f"{phrases.sentence(why)} (`{each.id}`)", *remarks(each, found)):
            yield Line(text, " " * len(lead), style="dim")
