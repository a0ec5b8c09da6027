"""How each numbered paragraph is covered."""

from collections import Counter
from collections.abc import Iterable, Sequence

from attrs import asdict

from keelrule.report.json_format import Json
from keelrule.report.phrases import KIND_WORDS
from keelrule.report.terminal import BLANK, Line, table
from keelrule.rulebook.model import Regulation

_COLUMNS = ("computed", "survey", "other", "not-modelled")
_WORDS = ("calculated", "for survey", "definition, permission or scope only", "not included")


def _counts(regulations: Iterable[Regulation]) -> list[int]:
    counts = Counter(p.status for regulation in regulations for p in regulation.paragraphs)
    counts["other"] = sum(count for status, count in counts.items() if status not in _COLUMNS)
    return [counts[column] for column in _COLUMNS]


def coverage_json(regulations: Sequence[Regulation], not_covered: Sequence[str]) -> Json:
    return {
        "counts": dict(zip(_COLUMNS, _counts(regulations), strict=True)),
        "regulations": [
            asdict(regulation, filter=lambda field, _: field.name != "equivalent_mutants")
            for regulation in regulations
        ],
        "not_covered": list(not_covered),
    }


def coverage_lines(
    regulations: Sequence[Regulation], not_covered: Sequence[str], *, every: bool
) -> list[Line]:
    lines = _by_paragraph(regulations) if every else _by_regulation(regulations)
    counts = _counts(regulations)
    parts = ", ".join(f"{count:,} {word}" for count, word in zip(counts, _WORDS, strict=True))
    lines += [BLANK, Line(f"{sum(counts):,} paragraphs: {parts}.", style="bold")]
    return lines + [Line(f"Not covered: {text}.", style="dim") for text in not_covered]


def _by_regulation(regulations: Sequence[Regulation]) -> list[Line]:
    numbers = dict.fromkeys(regulation.number for regulation in regulations)
    rows = [
        (number, *map(str, _counts(r for r in regulations if r.number == number)))
        for number in numbers
    ]
    headings = ("Regulation", "Calculated", "For survey", "Other", "Not included")
    hint = "Each edition is counted separately. For the reasons, name a regulation or add `--all`."
    return [*table([headings, *rows], "<>>>>"), BLANK, Line(hint)]


def _by_paragraph(regulations: Sequence[Regulation]) -> list[Line]:
    lines = []
    for regulation in regulations:
        heading = f"{regulation.number} {regulation.title}"
        lines += [BLANK, Line(heading, aside=regulation.instrument, style="bold")]
        width = max(len(paragraph.number) for paragraph in regulation.paragraphs)
        for paragraph in regulation.paragraphs:
            status = KIND_WORDS.get(paragraph.status, paragraph.status)
            lead = f"  {paragraph.number:<{width}}  {status:<14}"
            lines.append(Line(paragraph.reason or ", ".join(paragraph.ids), lead))
    return lines[1:]
