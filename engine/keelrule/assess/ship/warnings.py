"""What a reader should know before trusting a report."""

from collections.abc import Iterator, Sequence

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Result
from keelrule.rulebook.apply.items import failing_items
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Ground
from keelrule.values.dates import calendar_date

_MONTHS_UNTIL_WARNING = 6


def warnings_of(inquiry: Inquiry, results: Sequence[Result]) -> Iterator[str]:
    yield from general_notes(inquiry, warning=True)
    yield from _overrides(inquiry)
    yield from inquiry.remarks
    if results:
        yield from _records_that_do_not_count(inquiry, {result.id: result for result in results})
    yield from past_review(inquiry.rulebook, inquiry.as_of)


def general_notes(inquiry: Inquiry, *, warning: bool) -> Iterator[str]:
    for note in inquiry.rulebook.notes:
        is_general = not (note.requirements or note.sets_aside)
        if note.warning == warning and is_general and inquiry.view.truth(note.when):
            yield note.text


def past_review(rulebook: Rulebook, as_of: int) -> Iterator[str]:
    """Until then, the date stands only at the foot of a report."""
    reviewed, day = calendar_date(rulebook.reviewed), calendar_date(as_of)
    months = 12 * (day.year - reviewed.year) + day.month - reviewed.month
    if (months, day.day) > (_MONTHS_UNTIL_WARNING, reviewed.day):
        yield f"Amendments are included only up to {reviewed}. Later amendments may exist."


def _overrides(inquiry: Inquiry) -> Iterator[str]:
    for inference in inquiry.rulebook.inferences:
        stated = inquiry.ship.facts.get(inference.fact)
        if inference.ground == Ground.OVERRIDES and isinstance(stated, int):
            holds = inference.when is None or inquiry.view.truth(inference.when)
            if holds and not stated & ~inference.replaces:
                yield inference.text


def _records_that_do_not_count(inquiry: Inquiry, results: dict[str, Result]) -> Iterator[str]:
    def title(id: str) -> str:
        return f'"{results[id].title}" (`{id}`)' if id in results else f"`{id}`"

    stated, ship = inquiry.stated, inquiry.ship
    later = sorted({*stated.findings} - {*ship.findings} | {*stated.reliefs} - {*ship.reliefs})
    if later:
        which = listed(list(map(title, later))) if len(later) < 4 else f"{len(later)} requirements"
        yield f"The record for {which} is dated after the as-of date, and does not count."
    for id, relief in ship.reliefs.items():
        result = results.get(id)
        if result and result.applies is not False and not (relief.under or result.departure):
            powers = listed(list(inquiry.rulebook.general_powers), "or")
            yield (
                f"The decision on {title(id)}, {relief.reference}, does not count: {result.cite}"
                " does not provide for this exemption or equivalent. If it was granted under"
                f" {powers}, enter that regulation (`under`)."
            )
        subject = inquiry.rulebook.requirements.get(id)
        if subject and result and result.verdict == Verdict.EXEMPT and not relief.items:
            versions = inquiry.situation.versions(subject)
            failing = max(
                (failing_items(v, inquiry.situation) for v in versions), key=len, default=[]
            )
            if len(failing) > 1:
                yield (
                    f"The decision on {title(id)}, {relief.reference}, names no items, so it covers"
                    f" every item that fails: {listed(failing)}. If it was granted for only"
                    " some of them, enter their names (`items`)."
                )
    for id, finding in ship.findings.items():
        verdict = results[id].verdict if id in results else None
        if finding.satisfactory and verdict == Verdict.FAIL:
            yield (
                f"{title(id)} was found satisfactory at survey, but the ship's figures fail it."
                " The figures govern."
            )
        elif not finding.satisfactory and verdict == Verdict.NOT_APPLICABLE:
            yield (
                f"{title(id)} was found deficient at survey, but does not apply to the ship."
                " Check the ship's particulars."
            )
