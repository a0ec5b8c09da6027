"""Whether the work is of a major character: by a ruling, by the text, or not yet determined."""

from collections.abc import Iterator

from keelrule.assess.alteration.results import Indication
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.regime import gate

MAJOR, BY_THE_TEXT = "major_character", "major_by_the_text"


def major_character(inquiry: Inquiry, *, altered: bool) -> tuple[bool | None, str]:
    """The answer, and the reason for it."""
    ship = inquiry.ship
    if isinstance(ruled := ship.facts.get(MAJOR), tuple):
        return bool(ruled[0]), f"by a decision of the Administration ({ship.references[MAJOR]})"
    if not altered:
        return False, "the two files describe the same ship"
    rulebook = inquiry.rulebook
    for name in (BY_THE_TEXT, *rulebook.audit.decisive):
        if name in rulebook.definitions and (text := _indication(name, inquiry)) and text.holds:
            return True, f"{text.text} ({text.cite})"
    return None, "the Administration decides this"


def indications(inquiry: Inquiry) -> Iterator[Indication]:
    found = (_indication(name, inquiry) for name in inquiry.rulebook.audit.indications)
    return filter(None, found)


def _indication(name: str, inquiry: Inquiry) -> Indication | None:
    candidates = inquiry.situation.selection(inquiry.rulebook.definitions[name]).candidates
    if not candidates:
        return None
    version, holds = candidates[0][0], inquiry.view.truth(gate(name))
    return Indication(name.replace("_", "-"), version.title, version.cite, version.basis, holds)
