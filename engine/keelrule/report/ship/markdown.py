"""A ship's report as Markdown, to paste into a letter or a ticket."""

import re
from collections.abc import Iterable, Iterator

from keelrule.assess.results import Report, Result
from keelrule.report import phrases
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.values.errors import printable


def escaped(text: str) -> str:
    """Whatever a user wrote stays text. Only a plain name between backticks is left as code."""
    return re.sub(
        r"(`[\w.-]+`)|([\\`*_\[\]<>|#~&!])", lambda m: m[1] or f"\\{m[2]}", printable(text)
    )


def check_markdown(report: Report, *, every: bool = False) -> str:
    provenance = report.provenance
    blocks = [
        f"# {escaped(phrases.heading(report))}",
        f"**Regime:** {escaped(phrases.regime_sentence(report))}",
        escaped(phrases.convention_sentence(report)),
        *(f"> **Warning:** {escaped(warning)}" for warning in report.warnings),
        f"**{phrases.tally(report.counts)}**" if report.results else "",
        phrases.conditional_tally(report),
        *map(escaped, report.hints),
        escaped(phrases.asking(report.questions)),
    ]
    first = {result.id for result in phrases.conditional(report)}
    for verdict in phrases.READING_ORDER:
        results = sorted(report.having(verdict), key=lambda result: result.id not in first)
        if results and (every or verdict != Verdict.NOT_APPLICABLE):
            blocks.append(f"## {phrases.VERDICT_WORDS[verdict].capitalize()}")
            blocks += _failures(results, report) if verdict == Verdict.FAIL else [_table(results)]
    caveats = [
        *(f"Assumed: {assumption.text}" for assumption in report.assumptions),
        *report.notes,
        phrases.weaker_basis(report),
        *(f"Not covered: {text}." for text in provenance.not_covered),
        phrases.DISCLAIMER,
        f"Rulebook {provenance.rulebook_version}, SHA-256 {provenance.rulebook_sha256}.",
    ]
    blocks += ["## Assumptions and limits", _bullets(caveats)]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _failures(results: list[Result], report: Report) -> Iterator[str]:
    for result in results:
        yield f"### {escaped(result.title)} ({escaped(phrases.citation(result))})"
        said = map(phrases.sentence, result.details)
        yield _bullets([*said, *result.working, *phrases.remarks(result, report)])


def _table(results: list[Result]) -> str:
    rows = [("Requirement", "Citation", "Why"), ("---",) * 3]
    rows += [(r.title, phrases.citation(r), phrases.sentence(r.because)) for r in results]
    return "\n".join(f"| {' | '.join(map(escaped, row))} |" for row in rows)


def _bullets(texts: Iterable[str]) -> str:
    return "\n".join(f"- {escaped(text)}" for text in texts if text)
