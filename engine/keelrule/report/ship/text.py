"""The answers about one ship, for a terminal."""

from collections.abc import Iterable, Iterator

from keelrule.assess.judging.calculated_figures import ASSUMED
from keelrule.assess.judging.requirement import IF_IT_APPLIES, UNMET_GUIDANCE
from keelrule.assess.results import Report, Result
from keelrule.assess.ship.explain import Explanation
from keelrule.report import phrases
from keelrule.report.phrases import sentence
from keelrule.report.ship import grouping
from keelrule.report.terminal import BLANK, Line, counted
from keelrule.rulebook.apply.verdicts import NEED_A_FINDING, Verdict
from keelrule.rulebook.fact_formatting import listed

_MARKS = {
    Verdict.PASS: ("PASS", "green"),
    Verdict.FAIL: ("FAIL", "red"),
    Verdict.UNKNOWN: ("DATA NEEDED", "yellow"),
    Verdict.REVIEW: ("SURVEY", "yellow"),
    Verdict.NOT_MODELLED: ("NOT INCLUDED", "yellow"),
    Verdict.EXEMPT: ("EXEMPT", "bold"),
    Verdict.NOT_DUE: ("NOT DUE", "bold"),
    Verdict.NOT_APPLICABLE: ("N/A", "dim"),
}
_IF_IT_APPLIES = {Verdict.FAIL: "FAILS IF IT APPLIES", Verdict.PASS: "PASSES IF IT APPLIES"}
_WOULD = sentence(IF_IT_APPLIES)
_STANDINGS = {"chosen": "applies", "possible": "may apply", "not for her": "does not apply"}
_INDENT = " " * 6
_LINES_ON_ONE_SCREEN, _MOST_WOULD_PASS = 4, 5


def labelled(label: str, texts: Iterable[str], style: str = "bold") -> Iterator[Line]:
    for number, text in enumerate(texts):
        yield Line(text, ("" if number else label).ljust(9), style="" if number else style)


def header_lines(report: Report, *, full: bool = False, answer: str = "") -> list[Line]:
    regime = report.regime
    lines = [Line(phrases.heading(report), style="bold")]
    details = regime.details if full or (regime.id is None and len(regime.details) < 4) else ()
    likely = [f"Likely {regime.likely_title}, with typical dates."] if regime.likely else []
    # Dates are not worth asking for where the chapter does not apply.
    if full or regime.id or report.convention.chapter_applies is not False:
        lines += labelled("Regime", [phrases.regime_sentence(report), *details, *likely])
    lines[1:1] = labelled("Answer", filter(None, [answer]))
    if report.damage_standard:
        lines.insert(1, Line(f"Damage stability standard: {report.damage_standard}"))
    if full or not report.convention.chapter_applies:
        lines += labelled("Scope", [phrases.convention_sentence(report)])
    lines += labelled("Hint", report.hints, "yellow")
    return [*lines, *warning_lines(report)]


def warning_lines(report: Report) -> Iterator[Line]:
    return labelled("Warning", report.warnings, "yellow")


def regime_lines(report: Report) -> list[Line]:
    return [*header_lines(report, full=True), *neighbour_lines(report), *_caveats(report)]


def neighbour_lines(report: Report) -> Iterator[Line]:
    for neighbour in report.neighbours:
        if neighbour.applies:
            yield Line(f"Also check: {phrases.neighbour_sentence(neighbour)}")
    if possible := [neighbour.title for neighbour in report.neighbours if not neighbour.applies]:
        names = listed(possible, "or")
        yield Line(f"Also check, if it applies to the ship: {names}. Keelrule does not assess it.")


def result_lines(result: Result, report: Report, *, brief: bool = False) -> list[Line]:
    mark, style = _mark(result)
    details, why_open = phrases.details(result), list[str]()
    if result.if_it_applies in _IF_IT_APPLIES:
        mark, (details, why_open) = _IF_IT_APPLIES[result.if_it_applies], _parted(details)
    if brief and (more := len(details) - _LINES_ON_ONE_SCREEN) > 1:
        details[_LINES_ON_ONE_SCREEN:] = [f"and {more} more; `--only {result.id}` shows all"]
    details += why_open
    lines = [Line(result.title, f"{mark:<4}  ", phrases.citation(result), style)]
    lines += [Line(text, _INDENT) for text in details]
    quiet = [result.calculation, *phrases.remarks(result, report), f"id: {result.id}"]
    return lines + [Line(text, _INDENT, style="dim") for text in quiet if text]


def _mark(result: Result) -> tuple[str, str]:
    mark, style = _MARKS[result.verdict]
    return "MAY APPLY" if grouping.state_of(result) == grouping.MAY_APPLY else mark, style


def _parted(details: list[str]) -> tuple[list[str], list[str]]:
    """The ship's figures, and what is in doubt. The mark gives the result that would follow."""
    at = next((n for n, text in enumerate(details) if text.startswith(_WOULD)), None)
    return (details, []) if at is None else (details[at + 1 :], details[:at][::-1])


def check_lines(report: Report, *, every: bool = False) -> list[Line]:
    """One screen, or with `every` each result in turn."""
    # One result is its own answer.
    lines = header_lines(report, answer=phrases.outcome(report)[1] if report.results[1:] else "")
    if every:
        shown = [result for own in grouping.sections(report.results).values() for result in own]
    else:
        doubtful = [result for result in report.results if result.if_it_applies == Verdict.FAIL]
        shown = [*report.having(Verdict.FAIL), *doubtful]
    for result in shown:
        lines += [BLANK, *result_lines(result, report, brief=not every)]
    if not every and (others := list(_worth_a_line(report))):
        lines += [BLANK, *others]
    if not every:
        lines += _would_pass(report)
    lines += [*_part_lines(report), BLANK]
    lines.append(Line(grouping.tally(report.results), style="bold"))
    lines += [Line(text) for text in _what_is_left(report, every) if text]
    unseen = [result for result in report.having(Verdict.PASS) if result not in shown]
    return [*lines, BLANK, *_assumed_in_calculations(unseen), *footer_lines(report, full=every)]


def _assumed_in_calculations(passes: Iterable[Result]) -> Iterator[Line]:
    """A pass is only counted, but what its figures assume must still be read."""
    notes = (note for result in passes for note in result.notes if note.startswith(ASSUMED))
    if texts := [Line(note.removeprefix(ASSUMED), "- ") for note in dict.fromkeys(notes)]:
        yield from (Line("Assumed in the calculations that pass", style="bold"), *texts, BLANK)


def _part_lines(report: Report) -> list[Line]:
    """How many requirements of each part are in each state."""
    lines = [
        Line(
            f"{part.title.partition(' (')[0]}: {grouping.tally(part.rows, in_a_part=True)}",
            f"{part.name:<10}",
        )
        for part in grouping.by_part(r for r in report.results if r.applies is not False)
    ]
    return [BLANK, *lines] if len(lines) > 1 else []


def _would_pass(report: Report) -> Iterator[Line]:
    passing = [r for r in phrases.conditional(report) if r.if_it_applies == Verdict.PASS]
    if passing:
        yield from (BLANK, Line(_IF_IT_APPLIES[Verdict.PASS], style="yellow"))
    for result in passing[:_MOST_WOULD_PASS]:
        figures, why_open = _parted(phrases.details(result))
        yield Line(result.title, "  ", phrases.citation(result))
        yield from (Line(text, _INDENT) for text in figures[:1])
        yield from (Line(text, _INDENT) for text in why_open[-1:])
    if rest := len(passing[_MOST_WOULD_PASS:]):
        yield Line(f"and {rest} more", "  ", style="dim")


def _worth_a_line(report: Report) -> Iterator[Line]:
    for result in report.having(Verdict.NOT_DUE, Verdict.EXEMPT):
        mark, style = _MARKS[result.verdict]
        text = f"{result.title}: {result.details[0]}"
        yield Line(text, f"{mark}  ", phrases.citation(result), style)
    for result in report.results:
        if result.guidance.startswith(UNMET_GUIDANCE):
            yield Line(result.guidance, "ADVICE  ", style="bold")


def _what_is_left(report: Report, every: bool) -> Iterator[str]:
    counts = grouping.states_of(report.results)
    for state in (Verdict.UNKNOWN, grouping.MAY_APPLY):
        if counts[state] and not (every and len(report.results) == 1):
            request = phrases.asking(grouping.questions_for(report.results, state))
            yield f"{grouping.STATE_WORDS[state].capitalize()}: {counts[state]}. {request}"
    yield phrases.conditional_tally(report)
    if stuck := [r.title for r in report.having(Verdict.UNKNOWN) if not r.missing]:
        yield f"The ship's figures give no single result for: {'; '.join(stuck)}."
    if every:
        return
    if lacking := dict.fromkeys(r.regulation for r in report.having(Verdict.NOT_MODELLED)):
        numbers = listed([number.removeprefix("II-1/") for number in lacking])
        yield (
            f"Not included: this ship's text of regulation{'s' * (len(lacking) > 1)} {numbers},"
            " wholly or in part. Record a survey result for each such requirement."
        )
    typical = {assumption.id for assumption in report.assumptions if assumption.typical}
    if resting := sum(bool(typical.intersection(result.assumes)) for result in report.results):
        yield f"{counted(resting, 'result is', 'results are')} based on typical ranges."
    steps = {
        "`keelrule applies` names the regulations": report.having(Verdict.UNKNOWN),
        "`keelrule facts KEY` defines a fact": report.questions,
        "`keelrule checklist` lists what is for survey": report.having(*NEED_A_FINDING),
        "`--all` shows every result": True,
    }
    yield "; ".join(step for step, of_use in steps.items() if of_use) + "."


def _caveats(report: Report) -> Iterator[Line]:
    assumed = (f"{a.text}{' (typical)' if a.typical else ''}" for a in report.assumptions)
    yield from labelled("Assumed", assumed, "dim")
    yield from labelled("Note", report.notes, "dim")


def footer_lines(report: Report, *, full: bool = False) -> list[Line]:
    provenance = report.provenance
    lines = [
        *neighbour_lines(report),
        *_caveats(report),
        *labelled("Basis", filter(None, [phrases.weaker_basis(report)]), "dim"),
    ]
    left_out = provenance.not_covered if full else provenance.not_covered[:1]
    lines += labelled("Limits", [f"Not covered: {text}." for text in left_out], "dim")
    lines += labelled("", [phrases.amendments_included(provenance)])
    if full:
        rulebook = f"Rulebook {provenance.rulebook_version} ({provenance.rulebook_sha256[:12]})."
        lines += labelled("", [f"{phrases.DISCLAIMER} {rulebook}"])
    return lines


def explanation_lines(explanation: Explanation) -> list[Line]:
    report, result = explanation.report, explanation.result
    lines = [*header_lines(report, full=True), BLANK]
    lines.append(Line(result.title, aside=phrases.citation(result), style="bold"))
    lines += [Line(text) for text in [result.summary] if text]
    versions = (
        f"{phrases.short_cite(v.cite)}, {v.instrument}:"
        f" {_STANDINGS.get(v.standing, v.standing)}. {sentence(v.because)}"
        for v in explanation.versions
    )
    sections = {
        "Which version": list(versions),
        "The check": [explanation.formula] if result.applies is not False else [],
        "Ship's data": [f"{fact.label}: {fact.text}" for fact in explanation.facts],
        "Calculation": [result.calculation],
        "Full trace": list(reversed(result.working)),
    }
    for title, texts in sections.items():
        if any(texts):
            lines += [BLANK, Line(title, style="bold"), *(Line(text, "- ") for text in texts)]
    mark, style = _mark(result)
    lines += [BLANK, Line(mark, style=style)]
    said = [*map(sentence, result.details), *phrases.remarks(result, report)]
    lines += [Line(text, "  ") for text in said]
    return [*lines, BLANK, *_caveats(report), *labelled("Rule", [explanation.file], "dim")]
