"""What a reader should know before trusting a report."""

from collections.abc import Iterator, Sequence

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Result
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Ground
from keelrule.values.dates import calendar_date


def warnings_of(inquiry: Inquiry, results: Sequence[Result]) -> Iterator[str]:
    yield from general_notes(inquiry, warning=True)
    yield from _overrides(inquiry)
    yield from inquiry.remarks
    if lapsed := inquiry.stated.lapsed:
        names = listed([f"`{name}`" for name in lapsed])
        yield f"Her file alters its base, so these are not taken from it: {names}."
    if results:
        yield from _records_that_do_not_count(inquiry, {result.id: result for result in results})
    yield from past_review(inquiry.rulebook, inquiry.as_of)


def general_notes(inquiry: Inquiry, *, warning: bool) -> Iterator[str]:
    for note in inquiry.rulebook.notes:
        is_general = not (note.requirements or note.sets_aside)
        if note.warning == warning and is_general and inquiry.view.truth(note.when):
            yield note.text


def past_review(rulebook: Rulebook, as_of: int) -> Iterator[str]:
    if as_of > rulebook.reviewed:
        reviewed = calendar_date(rulebook.reviewed)
        yield f"The rulebook was reviewed up to {reviewed}. Later amendments may exist."


def _overrides(inquiry: Inquiry) -> Iterator[str]:
    for inference in inquiry.rulebook.inferences:
        stated = inquiry.ship.facts.get(inference.fact)
        if inference.ground == Ground.OVERRIDES and isinstance(stated, int):
            holds = inference.when is None or inquiry.view.truth(inference.when)
            if holds and not stated & ~inference.replaces:
                yield inference.text


def _records_that_do_not_count(inquiry: Inquiry, results: dict[str, Result]) -> Iterator[str]:
    stated, ship = inquiry.stated, inquiry.ship
    later = sorted({*stated.findings} - {*ship.findings} | {*stated.reliefs} - {*ship.reliefs})
    if later:
        which = listed([f"`{id}`" for id in later]) if len(later) < 4 else f"{len(later)} rules"
        yield f"What is recorded on {which} is dated after the as-of date, and does not count."
    for id, relief in ship.reliefs.items():
        result = results.get(id)
        if result and result.applies is not False and not (relief.under or result.departure):
            powers = listed(list(inquiry.rulebook.general_powers), "or")
            yield (
                f"The ruling on `{id}` ({relief.reference}) does not count: {result.cite}"
                f" allows no such departure. If it was made under {powers}, say so with `under`."
            )
    for id, finding in ship.findings.items():
        verdict = results[id].verdict if id in results else None
        if finding.satisfactory and verdict == Verdict.FAIL:
            yield f"`{id}` was found satisfactory, but her figures fail it. The figures govern."
        elif not finding.satisfactory and verdict == Verdict.NOT_APPLICABLE:
            yield f"`{id}` was found deficient, but does not apply to her. Check her particulars."
