"""Which requirements apply to a ship. The particulars on its certificate are enough."""

import datetime
from collections.abc import Collection, Iterable

from attrs import evolve, frozen

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging import scope
from keelrule.assess.judging.applicability import (
    Versions,
    applies_to,
    deciding_facts,
    introduced_later,
)
from keelrule.assess.judging.requirement import neighbour_notes, weakest_basis
from keelrule.assess.results import Report
from keelrule.assess.ship.check import in_reading_order, named, report_on
from keelrule.assess.ship.hints import hints_of
from keelrule.assess.ship.questions import next_questions
from keelrule.assess.ship.regime import in_vocabulary_order
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.language.terms import DATE
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import judge
from keelrule.rulebook.fact_formatting import fact_names, finite_ends, listed, span_text
from keelrule.rulebook.lookup import part_of, regulation_title
from keelrule.rulebook.model import Basis, Subject, Version
from keelrule.values.dates import calendar_date


@frozen
class Requirement:
    id: str
    cite: str
    title: str
    part: str
    applies: bool | None
    """None where it may apply, and `missing` decides."""
    because: str
    retroactive: bool
    """Whether it entered into force after the ship was built."""
    due: str | None
    """A day, a span of days, or in words what sets it. With no due date of its own, a retroactive
    requirement was due on the day that it entered into force."""
    in_force: datetime.date | None
    """Of a retroactive requirement."""
    missing: tuple[str, ...]
    labels: dict[str, str]
    condition: str
    """What must be so for it to apply, where that is not known."""
    regulation: str
    regulation_title: str
    part_title: str
    instrument: str
    basis: Basis
    summary: str
    notes: tuple[str, ...]
    assumes: tuple[str, ...]


@frozen
class Applicability:
    report: Report
    """The ship, its regime, the questions and the assumptions. It holds no results."""
    requirements: tuple[Requirement, ...]
    """In the order of the ship's own regulations."""

    def requirement(self, id: str) -> Requirement:
        return {requirement.id: requirement for requirement in self.requirements}[id]

    def having(self, *answers: bool | None) -> list[Requirement]:
        return [each for each in self.requirements if each.applies in answers]


def applies(inquiry: Inquiry, only: Iterable[str] = ()) -> Applicability:
    subjects = named(inquiry, only) or inquiry.rulebook.requirements.values()
    found = tuple(_requirement(*pair, inquiry) for pair in in_reading_order(subjects, inquiry))
    report = report_on(inquiry, assumed={id for each in found for id in each.assumes})
    questions = next_questions(found)
    hints = tuple(hints_of(inquiry, (), questions))
    return Applicability(evolve(report, questions=questions, hints=hints), found)


def _requirement(subject: Subject, versions: Versions, inquiry: Inquiry) -> Requirement:
    def answer(situation: Situation) -> bool | None:
        return applies_to(subject, situation, judge(subject, situation).of_row())

    def needs_in(other: Situation) -> Collection[str]:
        """With no doubt about the version, the answer turns on the items of a list."""
        return other.selection(subject).needs() or judge(subject, other).needs()

    situation, view, rulebook = inquiry.situation, inquiry.view, inquiry.rulebook
    version, applying = versions.cited, answer(situation)
    needs = deciding_facts(subject, situation) if applying is None else ()
    missing = in_vocabulary_order(needs, inquiry)
    condition = scope.condition_of(versions.live, view) if applying is None else ""
    since = introduced_later(subject, view) if applying is not False else None
    due = _due(versions.live, view) if applying is not False else None
    part = part_of(version, rulebook)
    return Requirement(
        id=subject.id,
        cite=version.cite,
        title=version.title,
        part=part.id,
        applies=applying,
        because=_because(applying, condition, versions, view),
        retroactive=since is not None,
        due=due or (None if since is None else str(calendar_date(since))),
        in_force=None if since is None else calendar_date(since),
        missing=missing,
        labels=fact_names(rulebook, missing),
        condition=condition,
        regulation=version.regulation,
        regulation_title=regulation_title(version, rulebook),
        part_title=part.title,
        instrument=version.instrument,
        basis=weakest_basis(versions.running or [version], situation, formulas=False),
        summary=version.summary or version.text,
        notes=tuple(neighbour_notes(subject.id, view)),
        assumes=inquiry.assumed_by(answer, needs_in),
    )


def _because(applying: bool | None, condition: str, versions: Versions, view: View) -> str:
    version = versions.cited
    if applying is False:
        return scope.why_not_applicable(version, view)
    if applying is None:
        return f"it applies if {condition}" if condition else "it depends on the edition"
    # Where the edition is not determined, the oldest has the conditions that the ship meets.
    reasons = scope.why_it_applies(versions.live[-1], view) or ["it applies to all ships"]
    if len(versions.live) > 1:
        editions = dict.fromkeys(other.instrument for other in versions.live)
        reasons.append(f"the text to use is that of {listed(list(editions), 'or')}")
    if version.each and version.each.complete is None:
        reasons.append(f"it concerns the {view.rulebook.facts[version.each.list].label}, if any")
    elif items := scope.condition_of(versions.live, view):
        reasons.append(f"it is to be checked if {items}")
    return "; ".join(reasons)


def _due(live: list[Version], view: View) -> str | None:
    """The span that covers the due date of every version that may apply."""
    spans = [view.span(version.due) for version in live if version.due]
    if not spans:
        return None
    low, high = min(low for low, _ in spans), max(high for _, high in spans)
    if any(finite_ends(DATE, low, high)):
        return span_text(DATE, low, high)
    needs = (key for v in live if v.due for key in view.frame.number(v.due).needs())
    names = listed(list(fact_names(view.rulebook, needs).values()))
    return (
        f"by {names}"
        if all(v.due and v.due.op == Op.FACT for v in live)
        else f"on a date set by {names}"
    )
