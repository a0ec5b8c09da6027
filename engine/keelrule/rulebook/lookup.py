"""Finds requirements by what people call them: an id, a part, a regulation or a paragraph."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache, partial

from keelrule.rulebook.guide.model import OTHER, Part
from keelrule.rulebook.model import Regulation, Rulebook, Subject, Version
from keelrule.values.errors import quoted, refuse, suggestion

_NOISE = re.compile(r"^(solas\s*)?(reg(ulation)?\.?\s*)?", re.I)
_PARTS = re.compile(r"(?:solas\s*)?(?:(?:chapter\s*)?II-1[\s,/]*)?parts?\s+(.+)", re.I)
_BETWEEN_NAMES = re.compile(r",\s*(?:and\s+)?|\s+and\s+|\s*&\s*", re.I)
_RANGE = re.compile(r"\s+(?:to|-)\s+|\.\.|-(?=[a-z])", re.I)


def find_subjects(
    subjects: Mapping[str, Subject],
    wanted: Iterable[str],
    own: Callable[[Subject], Iterable[Version]] | None = None,
    rulebook: Rulebook | None = None,
    can_apply: Callable[[Subject], bool] = lambda _: True,
) -> list[Subject]:
    """In the rulebook's order. A number finds every subject that has stood under it.

    Numbers were used again, so with `own`, a ship's versions, the ship's numbering comes first.
    With the rulebook, parts can be named too: `part C`, `parts C and D`, `parts A to B-4`.
    A part that the ship's own edition lacks, such as B-2 before 2009, finds what stands there now.
    """
    found: set[str] = set()
    for text, is_part, named in (test for whole in wanted for test in _tests(whole, rulebook)):
        ids = {id for id, subject in subjects.items() if any(map(named, subject.versions))}
        if not ids:
            hint = suggestion(text, subjects, "`keelrule rules` lists them")
            raise refuse(quoted(text), f"no requirement has this id or number{hint}")
        narrowed = {id for id in ids if own and any(map(named, own(subjects[id])))}
        is_lacking = is_part and not any(can_apply(subjects[id]) for id in narrowed)
        found |= ids if is_lacking else narrowed or ids
    return [subject for id, subject in subjects.items() if id in found]


def _tests(
    whole: str, rulebook: Rulebook | None
) -> Iterator[tuple[str, bool, Callable[[Version], bool]]]:
    """Each name in a list, and whether it is a part. After a part, a bare letter is a part too."""
    after_part = False
    for text in _BETWEEN_NAMES.split(whole.strip().replace("\N{EN DASH}", "-")):
        match = _PARTS.fullmatch(text)
        after_part = bool(match or (after_part and re.match(r"[A-Za-z](-?\d)?( |$)", text)))
        if rulebook and after_part:
            ids = _parts_named(match[1] if match else text, rulebook)
            yield text, True, partial(_is_in_part, ids=ids, rulebook=rulebook)
        else:
            yield text, False, partial(is_named, text=text)


def _is_in_part(version: Version, ids: list[str], rulebook: Rulebook) -> bool:
    return part_of(version, rulebook).id in ids


def parts_in(text: str, rulebook: Rulebook) -> list[str]:
    """The ids of the parts that a text such as `part C` names. None for any other text."""
    match = _PARTS.fullmatch(text.strip())
    if not match or not re.fullmatch(r"[a-z](-?\d)?( to [a-z](-?\d)?)?", match[1], re.I):
        return []
    return _parts_named(match[1], rulebook)


def names_a_part(text: str) -> bool:
    return bool(_PARTS.fullmatch(text.strip()))


def _parts_named(text: str, rulebook: Rulebook) -> list[str]:
    """The ids of one part, such as `B-1`, or of a range, such as `A to B-4`."""
    known = list(dict.fromkeys(part.id for part in (*rulebook.guide.parts, OTHER)))
    by_key = {id.replace("-", "").casefold(): index for index, id in enumerate(known)}
    ends = [
        by_key.get(re.sub(r"^part|[-\s]", "", end.strip().casefold())) for end in _RANGE.split(text)
    ]
    places = sorted(end for end in ends if end is not None)
    if len(places) < len(ends):
        raise refuse(quoted(f"part {text}"), f"there is no such part; choose {', '.join(known)}")
    return known[places[0] : places[-1] + 1]


@lru_cache(maxsize=2048)
def part_of(version: Version, rulebook: Rulebook) -> Part:
    """By the numbering of the version's own instrument: old regulation 12 is in the old part B."""
    day, number = rulebook.instruments[version.instrument].in_force, version.regulation
    parts = rulebook.guide.parts
    edition = [part for part in parts if part.first_day <= day < part.end_day]
    for part in (*edition, *parts):
        if number in part.regulations:
            return part
    # A regulation that a draft inserts, such as 3-14, stands with the others of its stem.
    stem = re.sub(r"(/\d+)-\d+$", r"\1-", number)
    later = (part for part in edition if any(f"{n}-".startswith(stem) for n in part.regulations))
    return [OTHER, *later][-1] if stem != number else OTHER


def regulation_title(version: Version, rulebook: Rulebook) -> str:
    if title := part_of(version, rulebook).regulations.get(version.regulation):
        return title
    files = (r for r in rulebook.regulations if r.file == version.file)
    return next((r.title for r in files if r.title and r.number == version.regulation), "")


@lru_cache(maxsize=2048)
def reading_order(version: Version, rulebook: Rulebook) -> tuple[object, ...]:
    """By part, regulation and paragraph. An explanatory note follows its paragraph."""
    part, parts = part_of(version, rulebook), rulebook.guide.parts
    place = next((index for index, other in enumerate(parts) if other is part), len(parts))
    *numbers, line, id = regulation_order(version)
    return place, *numbers, not version.cite.startswith("SOLAS"), line, id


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
