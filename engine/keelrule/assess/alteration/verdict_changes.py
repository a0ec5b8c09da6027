"""How the verdicts move: what the ship no longer meets, and what applies for the first time."""

from collections.abc import Collection, Iterator, Mapping

from attrs import evolve, frozen

from keelrule.assess.alteration.inquiries import as_new
from keelrule.assess.alteration.records import reads
from keelrule.assess.alteration.results import NewerRequirement, VerdictChange
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging.requirement import result_of
from keelrule.assess.results import Result
from keelrule.assess.ship.check import in_reading_order
from keelrule.rulebook.apply.situation import BEFORE
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.rulebook.lookup import regulation_title
from keelrule.rulebook.model import Form, Subject, Version
from keelrule.values.quantities import TOLERANCE

Results = Mapping[str, Result]


@frozen
class Losses:
    """The requirements that the ship met and now fails, and those that it may now fail."""

    certain: tuple[Result, ...]
    possible: tuple[Result, ...]
    missing: tuple[str, ...]
    kept: int
    """How many calculated requirements it is shown to meet after the work."""
    not_compared: tuple[Result, ...]
    """They lack data before and after, and nothing in the files changes their figures."""


def _shift(before: Verdict, after: Result, because: str = "") -> VerdictChange:
    return VerdictChange(
        after.id, after.title, after.cite, before, after.verdict, because or after.because
    )


def no_longer_pass(before: Results, after: Results) -> Iterator[VerdictChange]:
    for id, result in after.items():
        if before[id].verdict == Verdict.PASS != result.verdict:
            yield _shift(Verdict.PASS, result)


def newly_apply(before: Results, after: Results) -> Iterator[VerdictChange]:
    """Each with why it did not apply. One that only may apply has the verdict `unknown`."""
    for id, result in after.items():
        if before[id].applies is False and result.applies is not False:
            yield _shift(before[id].verdict, result, f"before the work, {before[id].because}")


def losses(before: Results, after: Results, inquiry: Inquiry, touched: Collection[str]) -> Losses:
    certain, possible, not_compared, missing = [], [], [], list[str]()
    for id, new in after.items():
        old, subject = before[id], inquiry.rulebook.requirements[id]
        if (old.verdict, new.verdict) == (Verdict.PASS, Verdict.FAIL):
            certain.append(new)
            continue
        could_be_lost = _may_be(Verdict.PASS, old) and _may_be(Verdict.FAIL, new)
        # A result that lacks the same data before and after is not caused by the work.
        if could_be_lost and (old.verdict != new.verdict or reads(subject, inquiry, touched)):
            possible.append(new)
            missing += new.missing or [BEFORE + name for name in old.missing]
        elif could_be_lost:
            not_compared.append(new)
    passing = (id for id, new in after.items() if new.verdict == Verdict.PASS == before[id].verdict)
    kept = sum(_is_calculated(inquiry.rulebook.requirements[id], inquiry) for id in passing)
    needs = tuple(dict.fromkeys(missing))
    return Losses(tuple(certain), tuple(possible), needs, kept, tuple(not_compared))


def _is_calculated(subject: Subject, inquiry: Inquiry) -> bool:
    return any(version.form == Form.CHECK for version in inquiry.situation.versions(subject))


def _may_be(verdict: Verdict, result: Result) -> bool:
    open_to_it = result.verdict == Verdict.UNKNOWN and result.if_it_applies in (None, verdict)
    return result.verdict == verdict or open_to_it


def against_new_ship(
    before: Inquiry, after: Inquiry, touched: Collection[str]
) -> tuple[Losses, tuple[VerdictChange, ...]]:
    """Of the computed rules for newer ships only: those lost, and all that the ship would fail."""
    rulebook, old, new = after.rulebook, as_new(before), as_new(after)
    then, now, kept = {}, {}, 0
    for id, subject in rulebook.requirements.items():
        possible = judge(subject, new.situation).of_row() if _is_calculated(subject, new) else ()
        kept += possible == {Verdict.PASS} and not _same_law(id, after, new)
        if Verdict.FAIL in possible:
            result = result_of(subject, new)
            if not (
                _same_law(id, after, new) or set(result.missing) & set(rulebook.audit.not_as_new)
            ):
                then[id], now[id] = result_of(subject, old), result
    lost = losses(then, now, new, touched)
    failed = [result for result in now.values() if result.verdict == Verdict.FAIL]
    worse = (result for result in failed if _further_short(then[result.id], result))
    short = tuple(_shift(then[result.id].verdict, result) for result in failed)
    return evolve(lost, certain=(*lost.certain, *worse), kept=kept), short


def newer_requirements(own: Inquiry) -> Iterator[NewerRequirement]:
    """Those of a ship ordered on the start day that this ship has not, or has in an older text."""
    rulebook, new = own.rulebook, as_new(own)
    for subject, versions in in_reading_order(rulebook.requirements.values(), new):
        if new.situation.selection(subject).none.any() or not versions.live:
            continue
        possible, version = judge(subject, new.situation).of_row(), versions.cited
        if possible != {Verdict.NOT_APPLICABLE} and not _same_law(subject.id, own, new):
            yield NewerRequirement(
                *(subject.id, version.title, version.cite, version.regulation),
                regulation_title(version, rulebook),
                not own.situation.versions(subject),
                one_verdict(possible),
            )


def _further_short(old: Result, new: Result) -> bool:
    """The ship never met it, and now meets it to a lesser extent."""
    if old.verdict != Verdict.FAIL or not (old.margins and new.margins):
        return False
    return new.margins[0].share < old.margins[0].share - TOLERANCE


def _demands(versions: list[Version]) -> list[tuple[object, ...]]:
    """A paragraph that is only renumbered asks for nothing new."""
    return [(version.form, version.text, version.body) for version in versions]


def _same_law(id: str, own: Inquiry, new: Inquiry) -> bool:
    """Whether the requirement, and each formula in it, has the same wording for both."""
    rulebook = own.rulebook
    subjects, seen = [rulebook.requirements[id]], set[str]()
    for subject in subjects:
        versions = own.situation.versions(subject)
        if _demands(versions) != _demands(new.situation.versions(subject)):
            return False
        used = {term.ref for version in versions if version.body for term in version.body.walk()}
        subjects += [rulebook.definitions[n] for n in used - seen if n in rulebook.definitions]
        seen |= used
    return True
