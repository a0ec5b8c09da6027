"""What must be done because of the work."""

from collections.abc import Iterator, Mapping

from attrs import evolve

from keelrule.assess.alteration.results import Action, Need
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging.requirement import result_of
from keelrule.assess.results import Result
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.audit_plan import Task
from keelrule.rulebook.model import Form, ShipClass, Subject

_NEEDS = list(Need)


def actions_of(inquiry: Inquiry) -> tuple[list[Action], dict[str, Result]]:
    """The actions, and the results of the rules behind them."""
    actions, results = list[Action](), dict[str, Result]()
    for task in inquiry.rulebook.audit.actions:
        grounds = {id: result_of(inquiry.rulebook.alterations[id], inquiry) for id in task.grounds}
        finding = inquiry.ship.findings.get(task.id)
        done = finding.satisfactory if finding else None
        calls = sorted(_calls(grounds, inquiry), key=lambda call: _NEEDS.index(call[0]))
        if calls:
            actions.append(_action(task, calls, done=bool(done)))
        results |= {id: _as_outstanding(task, result, done) for id, result in grounds.items()}
    return actions, results


def _calls(grounds: Mapping[str, Result], inquiry: Inquiry) -> Iterator[tuple[Need, Result]]:
    for id, result in grounds.items():
        subject = inquiry.rulebook.alterations[id]
        applies = result.applies is not False
        if not applies and (advice := _as_advice(subject, inquiry)):
            subject, result = advice, result_of(advice, inquiry)
        surveyed = any(v.form != Form.CHECK for v in inquiry.situation.versions(subject))
        if result.verdict == Verdict.UNKNOWN and result.if_it_applies != Verdict.PASS:
            yield Need.OPEN, result
        elif result.verdict in (Verdict.FAIL, Verdict.REVIEW) or (
            surveyed and result.verdict == Verdict.PASS
        ):
            yield Need.REQUIRED if applies else Need.ADVISED, result
        elif result.verdict == Verdict.PASS:
            yield Need.NONE, result


def _as_advice(subject: Subject, inquiry: Inquiry) -> Subject | None:
    """The version that is guidance for the ship, as though it applied to every ship."""
    for version in subject.versions:
        if version.guidance and all(map(inquiry.view.truth, version.guidance)):
            unbound = evolve(version, conditions=(), guidance=())
            return Subject(subject.id, (unbound,), (), (ShipClass((), ((0, ()),)),))
    return None


def _action(task: Task, calls: list[tuple[Need, Result]], *, done: bool) -> Action:
    need = calls[0][0]
    grounds = {result.details: result for other, result in reversed(calls) if other == need}
    status = Need.DONE if done and need in (Need.REQUIRED, Need.ADVISED) else need
    return Action(task.id, task.text, status, tuple(reversed(grounds.values())))


def _as_outstanding(task: Task, result: Result, done: bool | None) -> Result:
    """An exceeded limit is no failure. It waits for a survey result that the action was taken."""
    if result.if_it_applies == Verdict.FAIL:
        return evolve(result, if_it_applies=Verdict.REVIEW)
    if result.verdict not in (Verdict.FAIL, Verdict.REVIEW):
        return result
    verdict = {None: Verdict.REVIEW, True: Verdict.PASS, False: Verdict.FAIL}[done]
    state = {None: "", True: " (done)", False: " (found deficient)"}[done]
    details = (*result.details, f"{task.text}{state}.")
    because = f"{result.because.removesuffix('.')}. {details[-1]}"
    return evolve(result, verdict=verdict, details=details, because=because)
