"""As a spreadsheet, with a row for each requirement."""

from keelrule.assess.ship.applies import Applicability, Requirement
from keelrule.report import phrases
from keelrule.report.applies.phrases import ANSWER_WORDS, headline, remarks
from keelrule.rulebook.fact_formatting import without_keys
from keelrule.tables import Heading, Sheet

_HEADINGS = (
    Heading("Part", width=7),
    Heading("Regulation", width=26, wrap=True),
    Heading("Citation", width=24, wrap=True),
    Heading("Requirement", width=30, wrap=True),
    Heading(
        "Applies",
        width=15,
        colours={"applies": "blue", "may apply": "amber", "does not apply": "grey"},
    ),
    Heading("Reason", width=56, wrap=True),
    Heading("Introduced after building", width=13, wrap=True),
    Heading("Due", width=14, wrap=True),
    Heading("id", width=24, wrap=True),
)


def applies_sheet(found: Applicability) -> Sheet:
    report = found.report
    above = [
        f"Applicable requirements: {phrases.heading(report)}",
        headline(found),
        f"Regime: {phrases.regime_sentence(report)}",
        report.damage_standard and f"Damage stability standard: {report.damage_standard}",
        *(f"Warning: {text}" for text in report.warnings),
        *(f"Also check: {phrases.neighbour_sentence(each)}" for each in report.neighbours),
        *(f"Assumed: {assumption.text}" for assumption in report.assumptions),
        f"{phrases.amendments_included(report.provenance)} {phrases.NOT_REVIEWED}",
    ]
    rows = [_row(each, found) for each in found.requirements]
    return Sheet("Requirements", _HEADINGS, rows, [*([without_keys(t)] for t in above if t), []])


def _row(each: Requirement, found: Applicability) -> tuple[object, ...]:
    reason = " ".join([f"{phrases.sentence(each.because).rstrip('.')}.", *remarks(each, found)])
    return (
        *(each.part, f"{each.regulation} {each.regulation_title}", phrases.citation(each)),
        *(each.title, ANSWER_WORDS[each.applies], without_keys(reason)),
        *(each.retroactive, each.due, each.id),
    )
