"""Finds requirements by what people call them: an id, a regulation or a paragraph."""

import re
from collections.abc import Callable, Iterable, Mapping

from keelrule.rulebook.model import Regulation, Rulebook, Subject, Version
from keelrule.values.errors import quoted, refuse, suggestion

_NOISE = re.compile(r"^(solas\s*)?(reg(ulation)?\.?\s*)?", re.I)


def find_subjects(
    subjects: Mapping[str, Subject],
    wanted: Iterable[str],
    own: Callable[[Subject], Iterable[Version]] | None = None,
) -> list[Subject]:
    """In the rulebook's order. A number finds every subject that has stood under it.

    Numbers were used again, so with `own`, a ship's versions, her own numbering comes first.
    """
    found: set[str] = set()
    for text in (part.strip() for whole in wanted for part in whole.split(",")):
        ids = {id for id, s in subjects.items() if any(is_named(v, text) for v in s.versions)}
        if not ids:
            hint = suggestion(text, subjects, "`keelrule rules` lists them")
            raise refuse(quoted(text), f"no requirement has this id or number{hint}")
        hers = {id for id in ids if own and any(is_named(v, text) for v in own(subjects[id]))}
        found |= hers or ids
    return [subject for id, subject in subjects.items() if id in found]


def find_regulations(rulebook: Rulebook, number: str | None) -> list[Regulation]:
    """The files that account for paragraphs: all of them, or each edition of one regulation."""
    found = [regulation for regulation in rulebook.regulations if regulation.paragraphs]
    if number is None:
        return found
    wanted = _NOISE.sub("", number.strip()).upper()
    found = [r for r in found if wanted in (r.number.upper(), _bare(r.number))]
    if not found:
        raise refuse(quoted(number), "no regulation has this number; write it like `II-1/9`")
    return found


def is_named(version: Version, text: str) -> bool:
    number = _NOISE.sub("", text).upper()
    regulation = version.regulation.upper() if "/" in number else _bare(version.regulation)
    cited = (f"{regulation}.{paragraph}." for paragraph in (version.paragraph, *version.also))
    return text.lower() == version.id or any(c.startswith(f"{number}.") for c in cited)


def _bare(regulation: str) -> str:
    """A number with no chapter is one of chapter II-1."""
    return regulation.removeprefix("II-1/")


def natural_order(text: str) -> list[tuple[str, int]]:
    """Puts regulation 9 before 10, and 8 before 8-1."""
    parts = re.findall(r"(\D*)(\d{0,9})", text.replace(".", " "))
    return [(word, int(digits or 0)) for word, digits in parts]


def regulation_order(version: Version) -> tuple[object, ...]:
    """Chapter II-1 first, by regulation and paragraph. The path of the file plays no part."""
    number = version.regulation
    elsewhere = not number.startswith("II-1")
    paragraph = natural_order(version.paragraph) if version.paragraph[:1].isdigit() else []
    return elsewhere, natural_order(f"{number}."), paragraph, version.line, version.id
