"""The assumptions and defaults that a requirement's result rests on."""

from keelrule.assess.inquiry import Inquiry
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import Verdict, judge_version, one_verdict
from keelrule.rulebook.model import Subject


def assumed_for(subject: Subject, verdict: Verdict, inquiry: Inquiry) -> tuple[str, ...]:
    """What the verdict rests on. With no verdict yet, what the answer "it applies" rests on."""
    if verdict != Verdict.UNKNOWN:
        return inquiry.assumed_by(
            lambda other: one_verdict(_some_verdicts(subject, other)),
            lambda other: _withheld_needs(subject, other),
        )
    return inquiry.assumed_by(
        lambda other: bool(other.selection(subject).none.any()),
        lambda other: other.selection(subject).needs(),
    )


def _some_verdicts(subject: Subject, situation: Situation) -> set[Verdict]:
    """Two possible verdicts make the result unknown, so no version is judged after that."""
    selection = situation.selection(subject)
    possible = {Verdict.NOT_APPLICABLE} if selection.none[0] else set()
    for version, _ in selection.candidates:
        if len(possible) > 1:
            break
        possible |= judge_version(version, situation).of_row()
    return possible


def _withheld_needs(subject: Subject, situation: Situation) -> set[str]:
    """The facts that the verdict needs, apart from some that no withheld assumption bears on."""
    if len(_some_verdicts(subject, situation)) < 2:
        return set()
    needed = set(situation.selection(subject).needs())
    for version in situation.versions(subject):
        if situation.source_of(version) is situation:
            needed.update(judge_version(version, situation).needs())
    return needed
