"""One requirement's result: the evaluator's verdict, put into words."""

from collections.abc import Collection, Iterable, Iterator
from weakref import WeakKeyDictionary

from attrs import evolve

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging import scope
from keelrule.assess.judging.applicability import Versions, applies_to
from keelrule.assess.judging.assumptions import assumed_for
from keelrule.assess.judging.calculated_figures import calculated_notes
from keelrule.assess.judging.compliance import Compliance, compliance, is_decided, items_concerned
from keelrule.assess.results import Quantity, Result
from keelrule.assess.ship.regime import in_vocabulary_order
from keelrule.assess.working.steps import quantities
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import (
    Verdict,
    judge,
    judge_version,
    may_depart,
    one_verdict,
)
from keelrule.rulebook.fact_formatting import asked, fact_names, listed
from keelrule.rulebook.lookup import part_of, regulation_title
from keelrule.rulebook.model import Basis, Form, Role, Subject, Version
from keelrule.ships.ship import Finding, Relief
from keelrule.values.dates import calendar_date

_BASES = list(Basis)
_BASIS_OF_TERMS: WeakKeyDictionary[Situation, dict[Term, Basis]] = WeakKeyDictionary()
"""Most requirements share their conditions, so each is followed to its definitions once."""
IF_IT_APPLIES = "if it applies,"
_WOULD = {
    Verdict.PASS: "the ship complies",
    Verdict.FAIL: "the ship does not comply",
    Verdict.REVIEW: "it is for survey",
    Verdict.NOT_MODELLED: "the regulation is not included",
    Verdict.EXEMPT: "the ship is exempt",
    Verdict.NOT_DUE: "it is not yet due",
}


def result_of(subject: Subject, inquiry: Inquiry, versions: Versions | None = None) -> Result:
    situation, view = inquiry.situation, inquiry.view
    outcome = judge(subject, situation)
    possible = outcome.of_row()
    verdict, if_applying = one_verdict(possible), possible - {Verdict.NOT_APPLICABLE}
    versions = versions or Versions.of(subject, view)
    running, live, version = versions.running, versions.live, versions.cited
    part, missing = (
        part_of(version, inquiry.rulebook),
        in_vocabulary_order(outcome.needs(), inquiry),
    )
    result = Result(
        subject.id,
        version.title,
        version.cite,
        version.instrument,
        weakest_basis(running or [version], situation, formulas=bool(if_applying)),
        applies=applies_to(subject, situation, possible),
        verdict=verdict,
        because="",
        missing=missing,
        labels=fact_names(inquiry.rulebook, missing),
        regulation=version.regulation,
        summary=version.summary or version.text,
        guidance=" ".join(_guidance(subject, running, inquiry)),
        notes=tuple(neighbour_notes(subject.id, view)),
        assumes=assumed_for(subject, verdict, inquiry),
        part=part.id,
        part_title=part.title,
        regulation_title=regulation_title(version, inquiry.rulebook),
    )
    if not if_applying:
        return _saying(result, [scope.why_not_applicable(version, view)])
    left = next(iter(if_applying)) if len(if_applying) == 1 and if_applying != possible else None
    notes = (*calculated_notes(live, inquiry), version.note, *_notes(subject.id, inquiry))
    result = evolve(
        result,
        values=_common_values(live, view),
        if_it_applies=left,
        departure="" if may_depart(version, situation).of_row() is False else version.departure,
        due=view.shown(version.due) if version.due and len(live) == 1 else "",
        notes=tuple(filter(None, [*notes, *result.notes])),
    )
    return _with_working(result, live, inquiry, outcome.needs())


def _with_working(
    result: Result, live: list[Version], inquiry: Inquiry, needs: Collection[str]
) -> Result:
    view, version = inquiry.view, live[0]
    verdict = result.if_it_applies or result.verdict
    lines = list(_opening(result, live, inquiry, needs))
    if verdict == Verdict.UNKNOWN and len({other.body for other in live}) > 1:
        return _saying(result, lines)
    standing = compliance(version, view)
    finding, relief = inquiry.ship.findings.get(result.id), inquiry.ship.reliefs.get(result.id)
    by_figures = version.form == Form.CHECK
    if version.body and not by_figures:
        by_figures = verdict == Verdict.FAIL or (verdict == Verdict.PASS and not finding)
        if not is_decided(version, view):
            standing = Compliance((), (), ())
    if verdict == Verdict.EXEMPT and relief:
        lines.append(_relief_text(relief))
    elif verdict == Verdict.NOT_DUE:
        lines.append(f"not due until {result.due or 'later'}")
    elif finding and not (finding.satisfactory and by_figures):
        lines.append(_finding_text(finding))
    elif not by_figures and verdict != Verdict.UNKNOWN:
        lines += to_inspect(version, view)
    if relief and relief.items and verdict != Verdict.EXEMPT:
        lines.append(f"the decision ({relief.reference}) covers only {listed(list(relief.items))}")
    if version.due and verdict == Verdict.UNKNOWN:
        lines.append(f"its due date is {view.shown(version.due)}")
    working = tuple(
        f"{step.text} ({step.source.cite})"
        if step.source and step.source.cite not in ("", version.cite)
        else step.text
        for step in standing.working
    )
    lines += standing.details
    return evolve(
        result,
        because=_joined(lines),
        details=tuple(lines),
        working=working,
        margins=standing.margins,
        calculation=standing.calculation,
    )


def to_inspect(version: Version, view: View) -> list[str]:
    items = [label for label, _, _ in items_concerned(version, view) if label]
    return [version.text, *([f"It concerns {listed(items)}."] if items else [])]


def _opening(
    result: Result, live: list[Version], inquiry: Inquiry, needs: Collection[str]
) -> Iterator[str]:
    """What is missing, for a result that is not determined."""
    if result.verdict != Verdict.UNKNOWN:
        return
    view, why_bounded = inquiry.view, inquiry.calculated.why_bounded
    causes = {name: why for name, why in why_bounded.items() if name in needs}
    if missing := [name for name in result.missing if name not in causes]:
        yield f"enter {asked(view.rulebook, missing)}"
    yield from dict.fromkeys(causes.values())
    if not (missing or causes):
        yield "the data give no single result; look for inconsistent figures or a future date"
    if len(live) > 1:
        wordings = dict.fromkeys(f"{version.cite} ({version.instrument})" for version in live)
        yield f"the text that applies may be {listed(list(wordings), 'or')}"
    elif condition := scope.applies_if(live[0], view):
        yield f"it {'is to be checked' if result.applies else 'applies'} if {condition}"
    has_figures = result.if_it_applies in (Verdict.PASS, Verdict.FAIL)
    if result.if_it_applies and (result.applies is None or has_figures):
        yield f"{IF_IT_APPLIES} {_WOULD[result.if_it_applies]}"


def _saying(result: Result, lines: list[str]) -> Result:
    return evolve(result, because=_joined(lines), details=tuple(lines))


def _joined(lines: list[str]) -> str:
    because = ""
    for line in lines:
        joint = " " if because.endswith(".") else ". " if line.endswith(".") else "; "
        because += joint + line if because else line
    return because


def _finding_text(finding: Finding) -> str:
    when = f" on {calendar_date(finding.day)}" if finding.day else ""
    reference = f" ({finding.reference})" if finding.reference else ""
    remark = f": {finding.remark}" if finding.remark else ""
    word = "satisfactory" if finding.satisfactory else "deficient"
    return f"found {word}{when}{reference}{remark}"


def _relief_text(relief: Relief) -> str:
    what = "granted an exemption" if relief.kind == "exempt" else "accepted an equivalent"
    under = f" under {relief.under}" if relief.under else ""
    items = f" for {listed(list(relief.items))}" if relief.items else ""
    return f"the Administration {what}{items}{under} ({relief.reference})"


def _common_values(versions: list[Version], view: View) -> dict[str, Quantity]:
    """Where the version is undecided, only the values on which all candidates agree."""
    first, *others = (quantities(v.body, view) if v.body else {} for v in versions)
    return {n: q for n, q in first.items() if all(other.get(n) == q for other in others)}


def _notes(id: str, inquiry: Inquiry) -> Iterator[str]:
    notes = (note for note in inquiry.rulebook.notes if id in note.requirements)
    return (note.text for note in notes if inquiry.view.truth(note.when))


def neighbour_notes(id: str, view: View) -> Iterator[str]:
    """So that a result such as "not applicable" is not read as the whole of the law."""
    for neighbour in view.rulebook.guide.neighbours:
        if id in neighbour.requirements and view.truth(neighbour.when):
            yield f"Also check: {neighbour.title}. {neighbour.text} Keelrule does not assess it."


def _guidance(subject: Subject, running: list[Version], inquiry: Inquiry) -> Iterator[str]:
    view = inquiry.view
    for version in subject.versions:
        if version.guidance and version not in running and all(map(view.truth, version.guidance)):
            verdict = one_verdict(judge_version(version, inquiry.situation).of_row())
            if verdict == Verdict.FAIL:
                details = "; ".join(compliance(version, view).details)
                yield f"{UNMET_GUIDANCE} {version.cite}: {details}."
            elif verdict != Verdict.NOT_APPLICABLE:
                yield f"As guidance only, {version.cite}: {version.summary or version.text}"


UNMET_GUIDANCE = "The ship does not follow the guidance of"


def weakest_basis(versions: Iterable[Version], situation: Situation, *, formulas: bool) -> Basis:
    """Of the versions, and of the definitions that their conditions and their formulas use."""
    bases = []
    terms: list[Term] = []
    for version in versions:
        bases.append(version.basis)
        own = (c.term for c in version.conditions if c.role == Role.APPLIES)
        terms += version.terms if formulas else own
    known = _BASIS_OF_TERMS.setdefault(situation, {})
    for term in terms:
        if term not in known:
            names = {t.ref for t in situation.reached_from(term) if t.op == Op.DEFINITION}
            used = (v for n in names for v in situation.versions(situation.rulebook.definitions[n]))
            known[term] = max((v.basis for v in used), key=_BASES.index, default=Basis.TEXT)
        bases.append(known[term])
    return max(bases, key=_BASES.index)
