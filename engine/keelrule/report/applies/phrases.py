"""The words that the formats of this answer share."""

import re
from collections.abc import Iterator

from keelrule.assess.ship.applies import Applicability, Requirement
from keelrule.report import phrases
from keelrule.report.terminal import counted

ANSWER_WORDS = {True: "applies", None: "may apply", False: "does not apply"}
LATER = "Requirements introduced after the ship was built"


def headline(found: Applicability) -> str:
    certain, doubtful = len(found.having(True)), len(found.having(None))
    if not certain + doubtful and found.report.convention.chapter_applies is False:
        return "Chapter II-1 does not apply to the ship."
    if doubtful and not certain:
        return f"{counted(doubtful, 'requirement')} may apply to the ship."
    more = f" {doubtful:,} more may apply." if doubtful else ""
    return f"{counted(certain, 'requirement applies', 'requirements apply')} to the ship.{more}"


def when_due(requirement: Requirement) -> str:
    due, since = requirement.due, requirement.in_force
    if due is None:
        return ""
    if due == str(since):
        return f"since {since}"
    if ends := re.fullmatch(r"(\d\S+) to (\S+)", due):
        return f"due between {ends[1]} and {ends[2]}"
    return f"due {due}"


def remarks(requirement: Requirement, found: Applicability) -> Iterator[str]:
    yield from phrases.assumed_for(requirement, found.report)
    yield from requirement.notes
