"""Whether a requirement applies to a ship, and since when. Compliance plays no part."""

from attrs import frozen

from keelrule.assess.judging import scope
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import Verdict, judge_version
from keelrule.rulebook.model import Form, Role, Subject, Version
from keelrule.rulebook.vocabulary import AS_OF, REGIME


def applies_to(subject: Subject, situation: Situation, possible: set[Verdict]) -> bool | None:
    """`possible` holds the verdicts that the ship's facts leave.

    A rule about doors applies while the doors are not listed. Only a list with no such door in
    it, or a doubt about the scope of the rule, gives another answer.
    """
    if Verdict.NOT_APPLICABLE not in possible:
        return True
    if len(possible) == 1:
        return False
    if situation.selection(subject).none.any():
        only_lists = _needs(subject, situation) and not deciding_facts(subject, situation)
        return True if only_lists else None
    running = situation.versions(subject)
    outcomes = (judge_version(v, situation).of_row() for v in running if len(running) > 1)
    return None if {Verdict.NOT_APPLICABLE} in outcomes else True


def deciding_facts(subject: Subject, situation: Situation) -> list[str]:
    """The missing facts that decide whether it applies. Lists of items are not among them."""
    facts = situation.rulebook.facts
    named = ((key, facts.get(key.partition(".")[0])) for key in _needs(subject, situation))
    return [key for key, fact in named if fact is None or fact.type.kind != Kind.LIST]


def _needs(subject: Subject, situation: Situation) -> list[str]:
    return list(situation.selection(subject).needs())


@frozen
class Versions:
    """The versions of one requirement, as they stand for one ship."""

    running: list[Version]
    """Those that may be the law for the ship, the latest first."""
    live: list[Version]
    """Those of them that are not repealed."""
    cited: Version

    @classmethod
    def of(cls, subject: Subject, view: View) -> Versions:
        running = view.situation.versions(subject)
        live = [version for version in running if version.form != Form.REPEALED]
        return cls(running, live, (live or running or [scope.nearest(subject, view)])[0])


def _ever_holds(version: Version, view: View) -> bool:
    """Whether it is for this ship, on the as-of date or on another."""
    unmet = scope.unmet(version, view)
    return all(any(term.ref == AS_OF for term in each.term.walk()) for each in unmet)


def introduced_later(subject: Subject, view: View) -> int | None:
    """The day that the requirement entered into force, if the ship had been built by then."""
    rulebook = view.rulebook
    met = [v for v in subject.versions if v.form != Form.REPEALED and _ever_holds(v, view)]
    if not met or scope.KEEL.ref not in rulebook.definitions:
        return None
    first = met[-1]
    # The three-date rule reaches a ship that is still being built, as a new ship.
    if any(c.role == Role.CONSTRUCTED and c.term.op == Op.OR for c in first.conditions):
        return None
    regimes = rulebook.facts[REGIME].options.leaves_of(int(view.situation.regime.bits[0]))
    own = {regime.id: regime.instrument for regime in rulebook.regimes.versions}
    regime_day = max(rulebook.instruments[own[id]].in_force for id in regimes)
    day = rulebook.instruments[first.instrument].in_force
    earliest, latest = view.span(scope.KEEL)
    return day if day > max(regime_day, earliest if first.due else latest) else None
