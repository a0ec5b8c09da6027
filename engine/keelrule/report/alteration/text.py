"""The answer about an alteration, for a terminal, in the order of a surveyor's letter."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from keelrule.assess.alteration.results import Action, Audit, Need, VerdictChange
from keelrule.assess.results import Result
from keelrule.report import phrases
from keelrule.report.alteration import phrases as words
from keelrule.report.ship import grouping
from keelrule.report.ship.text import footer_lines, labelled, result_lines, warning_lines
from keelrule.report.terminal import BLANK, Line, table
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import listed

_MARKS = {
    Need.REQUIRED: ("MUST", "red"),
    Need.ADVISED: ("ADVISED", "yellow"),
    Need.DONE: ("DONE", "green"),
    Need.OPEN: ("MAYBE", "yellow"),
}
_WORDS = phrases.VERDICT_WORDS | {Verdict.UNKNOWN: "data needed"}
_INDENT = " " * 6
_FEW, _ALL = 5, 10_000


def audit_lines(audit: Audit, *, every: bool = False) -> list[Line]:
    """With `every`, no list is cut short and the ids are shown."""
    most = _ALL if every else _FEW
    rules = words.rules_on_alterations(audit)
    failures = [r for r in audit.having(Verdict.FAIL) if r.id not in audit.alteration_ids]
    old = [result for result in failures if result.id in audit.failed_before]
    new = [result for result in failures if result not in old]
    sections = {
        "What must be done": _actions((*audit.actions, *audit.open_actions), every),
        "Failures after the work": _results(new, audit, every),
        "Lightship change since the last inclining test": _lightship(audit),
        "What changes": _changes(audit, most),
        "What need not be done": _unneeded(audit),
        "Requirements for alterations": _results(rules, audit, every),
        "If the work is of a major character": _one_way(audit.if_major, most),
        "If the work is not of a major character": _one_way(audit.if_not_major, most),
        "Passed before, and must be assessed again": _shifts(words.not_passing_now(audit), most),
        "Requirements that apply, or may apply, for the first time": _shifts(
            audit.newly_apply, most
        ),
        "Failures from before the work": _results(old, audit, every),
        words.newer_title(audit): _newer(audit, every),
        "What would fail on a new ship": _shifts(words.failing_as_new(audit), most),
        "Also check": (Line(text, "- ") for text in audit.reminders),
        "Record of the work": _record(audit),
    }
    lines = list(_header(audit))
    for title, section in sections.items():
        if body := list(section):
            lines += [BLANK, Line(title, style="bold"), *body]
    asking = [Line(text) for text in [words.asking(audit)] if text]
    lines += [BLANK, *asking, Line(grouping.tally(audit.results), style="bold")]
    return [*lines, BLANK, *footer_lines(audit, full=every)]


def _header(audit: Audit) -> Iterator[Line]:
    yield Line(words.heading(audit), style="bold")
    if audit.convention.chapter_applies is not False:
        yield Line(f"Damage stability standard after the work: {words.standard_sentence(audit)}")
    yield from labelled("Answer", [words.answer(audit)])
    yield from labelled("Regime", [words.regime_sentence(audit)])
    if not audit.convention.chapter_applies:
        yield from labelled("Scope", [phrases.convention_sentence(audit)])
    yield from labelled("Work", words.major_sentences(audit) if audit.changes else ())
    yield from warning_lines(audit)


def _changes(audit: Audit, most: int) -> Iterator[Line]:
    if audit.changes:
        yield from table(
            [("", "Before", "After"), *((c.label, c.before, c.after) for c in audit.changes)]
        )
    yield from (Line(words.outdated_sentence(entry, most), "- ") for entry in audit.outdated)


def _actions(actions: Iterable[Action], every: bool) -> Iterator[Line]:
    asked = set[str]()
    for action in sorted(actions, key=lambda action: list(Need).index(action.status)):
        mark, style = _MARKS[action.status]
        first, *others = action.grounds
        yield Line(action.text, f"{mark}  ", phrases.citation(first), style)
        if action.status == Need.OPEN:
            is_repeated = bool(action.missing) and asked.issuperset(action.missing)
            yield Line(
                "It depends on the same data." if is_repeated else words.needs(action), _INDENT
            )
            asked.update(action.missing)
            over = words.distinct(words.limits_passed(action))
            yield from (Line(phrases.sentence(text), _INDENT) for text in over)
            continue
        said = dict.fromkeys(first.details, "")
        for ground in others:
            cite = f" ({phrases.citation(ground)})" * (ground.cite != first.cite)
            said = said | dict.fromkeys(ground.details, cite) | said
        yield from (Line(phrases.sentence(t) + said[t], _INDENT) for t in words.distinct(said))
        quiet = [f"id: {action.id}"] if every else []
        if action.status == Need.ADVISED:
            quiet.append(words.ONLY_GUIDANCE)
        yield from (Line(text, _INDENT, style="dim") for text in (*quiet, *first.notes))


def _unneeded(audit: Audit) -> Iterator[Line]:
    for action, texts in words.unneeded(audit):
        yield Line(action.text, "- ", phrases.citation(action.grounds[0]))
        yield from (Line(phrases.sentence(text), "  ", style="dim") for text in texts)


def _results(results: Iterable[Result], audit: Audit, every: bool) -> Iterator[Line]:
    for result in results:
        # The result of an alteration depends on the index, so its figures are never cut short.
        whole = every or result.id in audit.alteration_ids
        lines = result_lines(result, audit, brief=not whole)
        yield from lines if every or not whole else lines[:-1]


def _one_way(results: Sequence[Result], most: int) -> Iterator[Line]:
    binding = [result for result in results if result.applies is not False]
    binding.sort(key=lambda result: phrases.READING_ORDER.index(result.verdict))
    for result in binding[:most]:
        verdict = _WORDS[result.verdict]
        yield Line(f"{result.title}: {verdict}", "- ", phrases.citation(result))
        yield Line(phrases.sentence(result.because), "  ", style="dim")
    yield from _rest(Counter(result.verdict for result in binding[most:]))


def _shifts(shifts: Sequence[VerdictChange], most: int) -> Iterator[Line]:
    ordered = sorted(shifts, key=lambda shift: phrases.READING_ORDER.index(shift.after))
    for shift in ordered[:most]:
        verdict = _WORDS[shift.after]
        yield Line(f"{shift.title}: {verdict}", "- ", phrases.short_cite(shift.cite))
        yield Line(phrases.sentence(shift.because), "  ", style="dim")
    yield from _rest(Counter(shift.after for shift in ordered[most:]))


def _lightship(audit: Audit) -> Iterator[Line]:
    if rows := words.lightship_rows(audit):
        yield from table([("", "Inclined", "After", "Change"), *rows])


def _newer(audit: Audit, every: bool) -> Iterator[Line]:
    if audit.newer_requirements:
        yield from map(Line, words.newer_lead(audit))
    regulations = list(words.newer_by_regulation(audit))
    # Until the work is known to be major, a long list would bury what must be done in any case.
    if not (every or audit.major_character) and len(regulations) > _FEW:
        numbers = listed([number.removeprefix("II-1/") for number, _, _ in regulations])
        yield Line(f"They are in regulations {numbers}. `--all` lists them.")
        return
    for number, title, members in regulations:
        new = sum(each.is_new for each in members)
        counts = [f"{n} {word}" for n, word in ((new, "new"), (len(members) - new, "amended")) if n]
        yield Line(f"{title} ({listed(counts)})", f"{number:<11} ")
        for each in members if every else ():
            text = f"{each.title}: {_WORDS[each.verdict]}"
            yield Line(text, " " * 14, phrases.short_cite(each.cite), "dim")


def _record(audit: Audit) -> Iterator[Line]:
    if audit.to_record:
        yield Line(words.record_lead(audit))
        for text in words.record_lines(audit):
            yield Line(text.lstrip(), " " * (len(text) - len(text.lstrip())))


def _rest(counts: Counter[Verdict]) -> Iterator[Line]:
    if counts:
        parts = (f"{count} {_WORDS[verdict]}" for verdict, count in counts.items())
        yield Line(f"and {counts.total()} more ({', '.join(parts)}); `--all` lists them", "- ")
