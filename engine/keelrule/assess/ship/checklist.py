"""What is left for a surveyor to inspect."""

from attrs import frozen

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging import scope
from keelrule.assess.judging.requirement import to_inspect
from keelrule.assess.results import Report, Result
from keelrule.assess.ship.check import check
from keelrule.rulebook.apply.verdicts import NEED_A_FINDING
from keelrule.rulebook.model import Form


@frozen
class ChecklistItem:
    result: Result
    text: str


@frozen
class Checklist:
    report: Report
    items: tuple[ChecklistItem, ...]
    """In the order of the regulations. Those that may apply are here too, with their condition."""


def checklist(inquiry: Inquiry) -> Checklist:
    report = check(inquiry)
    results = [r for r in report.results if (r.if_it_applies or r.verdict) in NEED_A_FINDING]
    return Checklist(
        report, tuple(ChecklistItem(result, _text(result, inquiry)) for result in results)
    )


def _text(result: Result, inquiry: Inquiry) -> str:
    versions = inquiry.situation.versions(inquiry.rulebook.requirements[result.id])
    version = next(v for v in versions if v.form != Form.REPEALED)
    parts = (
        ["Regulation not included: use its official text."]
        if version.form == Form.NOT_MODELLED
        else []
    )
    parts += to_inspect(version, inquiry.view)
    if result.applies is None and (condition := scope.applies_if(version, inquiry.view, own=True)):
        parts.append(f"It applies if {condition}.")
    return " ".join(parts)
