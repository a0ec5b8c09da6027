"""Why a version of a rule binds a ship, or does not."""

from keelrule.assess.working.reasons import question, reasons
from keelrule.assess.working.view import View
from keelrule.rulebook.model import Condition, Form, Role, Subject, Version
from keelrule.rulebook.vocabulary import CHAPTER_APPLIES, CONVENTION_APPLIES
from keelrule.values.dates import calendar_date

_ROLES = list(Role)
_GATES = {CONVENTION_APPLIES: "the Convention binds her", CHAPTER_APPLIES: "chapter II-1 binds her"}
"""A report spells these out once, at its head. A result does so too if that is as short."""
_LONGEST_GATE = 40


def unmet(version: Version, view: View) -> list[Condition]:
    return [condition for condition in version.conditions if view.truth(condition.term) is False]


def nearest(subject: Subject, view: View) -> Version:
    """Of versions that all miss her, the one that got furthest: in force, of her time, her size."""

    def reach(version: Version) -> tuple[bool, int, int]:
        missed = unmet(version, view)
        first = _ROLES.index(missed[0].role) if missed else len(_ROLES)
        return version.form != Form.REPEALED, first, -len(missed)

    return max(subject.versions, key=reach)


def why_not(version: Version, view: View) -> str:
    """The condition that decided it. One that no passing of time can mend comes first."""
    missed = unmet(version, view)
    condition = next((c for c in missed if c.role != Role.IN_FORCE), missed[0])
    if condition.role == Role.IN_FORCE:
        day = calendar_date(view.rulebook.instruments[version.instrument].in_force)
        return f"{version.instrument} is not in force until {day}"
    parts = [part for part in reasons(condition.term, view, every=False) if part.as_fact()]
    compared = {part.comparison.own for part in parts if part.comparison}
    parts = [part for part in parts if part.comparison or not compared.intersection(part.term.args)]
    text = "; ".join(dict.fromkeys(part.as_fact() for part in parts))
    source = parts[0].source if parts else None
    return f"{text} ({source.cite})" if source and source.cite != version.cite else text


def why_it_binds(version: Version, view: View) -> list[str]:
    """The conditions that she is known to meet, the Convention's own and the as-of date aside."""
    met = (c.term for c in version.conditions if c.role in (Role.CONSTRUCTED, Role.APPLIES))
    parts = (part for term in met if view.truth(term) for part in reasons(term, view, every=False))
    return list(dict.fromkeys(filter(None, (part.as_fact() for part in parts))))


def binds_if(version: Version, view: View, *, own: bool = False) -> str:
    """What is open of its conditions. `own` leaves out whether the Convention binds her."""
    conditions = (c for c in version.conditions if not own or c.role != Role.WITHIN)
    undecided = [c for c in conditions if view.truth(c.term) is None]

    def asked(condition: Condition) -> str:
        text = question(condition.term, view, nested=len(undecided) > 1)
        return _GATES.get(condition.term.ref, text) if len(text) > _LONGEST_GATE else text

    return " and ".join(dict.fromkeys(map(asked, undecided)))
