"""The standards that a report names at its head and its foot."""

from collections.abc import Iterator

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Neighbour
from keelrule.assess.ship.regime import gate, in_vocabulary_order
from keelrule.assess.working.english import in_lower_case
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.fact_formatting import asked
from keelrule.rulebook.guide.model import Pointer
from keelrule.rulebook.vocabulary import CHAPTER_APPLIES, TYPE

_MOST_NAMED = 2


def damage_standard(inquiry: Inquiry) -> tuple[str, tuple[str, ...]]:
    """Its name with its citation, and the ids of the assumptions that this rests on."""

    def names(situation: Situation) -> list[str]:
        found = _possible(situation)
        return list(dict.fromkeys(f"{s.title} ({s.cite})" if s.cite else s.title for s in found))

    def needs(situation: Situation) -> set[str]:
        return {
            name
            for s in _possible(situation)
            for name in situation.called_up.frame.truth(s.when).needs()
        }

    if inquiry.view.truth(gate(CHAPTER_APPLIES)) is False:
        return "", ()
    situation, possible = inquiry.situation, names(inquiry.situation)
    facts = asked(inquiry.rulebook, in_vocabulary_order(needs(situation), inquiry))
    if len(possible) > 1:
        likely = names(situation.assuming(assumptions(inquiry.rulebook, typical=True)))
        if len(likely) == 1:
            return f"Probably {in_lower_case(likely[0])}. To confirm it, enter {facts}", ()
    if len(possible) > _MOST_NAMED:
        return "", ()
    first, *others = possible or [""]
    text = "; or ".join([first, *map(in_lower_case, others)])
    request = f". To determine which, enter {facts}" if others and facts else ""
    return text + request, inquiry.assumed_by(names, needs)


def _possible(situation: Situation) -> Iterator[Pointer]:
    for standard in situation.rulebook.guide.damage_standards:
        holds = situation.called_up.frame.truth(standard.when).of_row()
        if holds is not False:
            yield standard
        if holds:
            return


def neighbours(inquiry: Inquiry) -> Iterator[Neighbour]:
    """With no ship type, every one of them might apply, which tells the reader nothing."""
    for each in inquiry.rulebook.guide.neighbours:
        holds = inquiry.view.truth(each.when)
        if holds or (holds is None and TYPE in inquiry.ship.facts):
            yield Neighbour(each.id, each.title, each.text, holds)
