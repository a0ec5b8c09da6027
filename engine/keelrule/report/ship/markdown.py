"""A ship's report as Markdown, to paste into a letter or a ticket."""

import re
from collections.abc import Iterable, Iterator

from keelrule.assess.results import Report, Result
from keelrule.report import phrases
from keelrule.report.ship import grouping
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import without_keys
from keelrule.values.errors import printable


def escaped(text: str) -> str:
    """Whatever a user wrote stays text."""
    return re.sub(r"[\\`*_\[\]<>|#~&!]", r"\\\g<0>", printable(without_keys(text)))


def check_markdown(report: Report, *, every: bool = False) -> str:
    provenance = report.provenance
    blocks = [
        f"# {escaped(phrases.heading(report))}",
        f"**Regime:** {escaped(phrases.regime_sentence(report))}",
        report.damage_standard
        and f"**Damage stability standard:** {escaped(report.damage_standard)}",
        escaped(phrases.convention_sentence(report)),
        *(f"> **Warning:** {escaped(warning)}" for warning in report.warnings),
        f"**{grouping.tally(report.results)}**" if report.results else "",
        phrases.conditional_tally(report),
        *map(escaped, report.hints),
        escaped(phrases.asking(report.questions)),
    ]
    first = {result.id for result in phrases.conditional(report)}
    for state, results in grouping.sections(report.results).items():
        results.sort(key=lambda result: result.id not in first)
        if every or state != Verdict.NOT_APPLICABLE:
            blocks.append(f"## {grouping.STATE_WORDS[state].capitalize()}")
            is_failing = state == Verdict.FAIL
            blocks += _failures(results, report) if is_failing else [_table(results, report)]
    if report.neighbours:
        blocks += ["## Also check", _bullets(map(phrases.neighbour_sentence, report.neighbours))]
    caveats = [
        *(f"Assumed: {assumption.text}" for assumption in report.assumptions),
        *report.notes,
        phrases.weaker_basis(report),
        *(f"Not covered: {text}." for text in provenance.not_covered),
        phrases.amendments_included(provenance),
        phrases.NOT_REVIEWED,
        phrases.DISCLAIMER,
        f"Rulebook {provenance.rulebook_version}, SHA-256 {provenance.rulebook_sha256}.",
    ]
    blocks += ["## Assumptions and limits", _bullets(caveats)]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _failures(results: list[Result], report: Report) -> Iterator[str]:
    for result in results:
        yield f"### {escaped(result.title)} ({escaped(phrases.citation(result))})"
        said = map(phrases.sentence, result.details)
        yield _bullets([*said, result.calculation, *phrases.remarks(result, report)])


def _table(results: list[Result], report: Report) -> str:
    def why(result: Result) -> str:
        return " ".join([phrases.sentence(result.because), *phrases.assumed_for(result, report)])

    rows = [("Requirement", "Citation", "Why"), ("---",) * 3]
    rows += [(r.title, phrases.citation(r), why(r)) for r in results]
    return "\n".join(f"| {' | '.join(map(escaped, row))} |" for row in rows)


def _bullets(texts: Iterable[str]) -> str:
    return "\n".join(f"- {escaped(text)}" for text in texts if text)
