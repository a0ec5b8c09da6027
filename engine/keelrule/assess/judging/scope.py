"""Why a version of a rule applies to a ship, or does not."""

from keelrule.assess.working.reasons import in_words, question, reasons
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.language.terms import DATE, Term
from keelrule.rulebook.model import Condition, Form, Role, Subject, Version
from keelrule.rulebook.vocabulary import CHAPTER_APPLIES, CONVENTION_APPLIES
from keelrule.values.dates import calendar_date

KEEL = Term(Op.DEFINITION, DATE, text="laid", ref="laid")
_ROLES = list(Role)
_GATES = {CONVENTION_APPLIES: "the Convention applies", CHAPTER_APPLIES: "chapter II-1 applies"}
"""A report spells these out once, at its head. A result does so too if that is as short."""
_LONGEST_GATE = 40


def unmet(version: Version, view: View) -> list[Condition]:
    return [condition for condition in version.conditions if view.truth(condition.term) is False]


def nearest(subject: Subject, view: View) -> Version:
    """Of versions that do not apply, the closest: in force, of the ship's time, of its size."""

    def reach(version: Version) -> tuple[bool, int, int]:
        missed = unmet(version, view)
        first = _ROLES.index(missed[0].role) if missed else len(_ROLES)
        return version.form != Form.REPEALED, first, -len(missed)

    reaches = {version: reach(version) for version in subject.versions}
    best = max(reaches.values())
    closest = [version for version in subject.versions if reaches[version] == best]
    if best[1] == _ROLES.index(Role.CONSTRUCTED) and KEEL.ref in view.rulebook.definitions:
        # The first version that the ship is too old for says when the requirement began.
        laid, instruments = view.span(KEEL)[0], view.rulebook.instruments
        later = [version for version in closest if instruments[version.instrument].in_force > laid]
        return later[-1] if later else closest[0]
    return closest[0]


def why_not(version: Version, view: View) -> str:
    """The condition that decided it. One that no passing of time can change comes first."""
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


def why_it_applies(version: Version, view: View) -> list[str]:
    """The conditions that the ship is known to meet, apart from the Convention's own."""
    met = (c.term for c in version.conditions if c.role in (Role.CONSTRUCTED, Role.APPLIES))
    parts = (part for term in met if view.truth(term) for part in reasons(term, view, every=False))
    said = list(dict.fromkeys(filter(None, (part.as_fact() for part in parts))))
    # "A ro-ro passenger ship, which is a passenger ship" adds nothing to the narrower condition.
    return [text for text in said if not any(text.startswith(f"{other}, ") for other in said)]


def why_not_applicable(version: Version, view: View) -> str:
    """As `why_not`, and also for a version that is repealed or has no item to judge."""
    if unmet(version, view):
        return why_not(version, view)
    if version.each is None:
        return version.text
    each, label = version.each, view.rulebook.facts[version.each.list].label
    if each.where and (first := next(view.items(each.variable, each.list), None)):
        return f"the ship has no {label} where {in_words(each.where, first[1])}"
    return f"the ship has no {label}"


def condition_of(versions: list[Version], view: View) -> str:
    """What must be so for any of them to apply. Nothing, if one of them applies in any case."""
    conditions = list(dict.fromkeys(applies_if(version, view) for version in reversed(versions)))
    # A later version often repeats the condition of an earlier one, and adds its own date.
    widest = [c for c in conditions if not any(o != c and o in c for o in conditions)]
    return "; or if ".join(widest)


def applies_if(version: Version, view: View, *, own: bool = False) -> str:
    """Its conditions that are in doubt. `own` leaves out whether the Convention applies."""
    conditions = (c for c in version.conditions if not own or c.role != Role.WITHIN)
    undecided = [c for c in conditions if view.truth(c.term) is None]

    def asked(condition: Condition) -> str:
        text = question(condition.term, view, nested=len(undecided) > 1)
        return _GATES.get(condition.term.ref, text) if len(text) > _LONGEST_GATE else text

    return " and ".join(dict.fromkeys(map(asked, undecided)))
