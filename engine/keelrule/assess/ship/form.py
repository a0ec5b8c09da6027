"""The facts that matter to one ship, arranged as a form to fill in."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from attrs import frozen

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Report, Result
from keelrule.assess.ship.check import check
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind
from keelrule.rulebook.vocabulary import CHAPTER_APPLIES, CONVENTION_APPLIES, TYPE, Fact
from keelrule.ships.ship import IMO, NAME

PARTICULARS = "Particulars"


@frozen
class FormEntry:
    fact: Fact
    fields: tuple[Fact, ...] = ()
    """Of a list, those that the ship's rules use."""


@frozen
class ShipForm:
    report: Report
    parts: dict[str, list[FormEntry]]


def form_for(inquiry: Inquiry) -> ShipForm:
    """A fact stands under the first regulation that needs it.

    Particulars are the main dimensions, and the facts that several parts of the chapter need.
    """
    report, facts = check(inquiry), inquiry.rulebook.facts
    wanted: dict[str, dict[str, str]] = defaultdict(dict)
    for result in report.results:
        for name in result.missing:
            wanted[name.partition(".")[0]][f"{result.regulation} {result.regulation_title}"] = (
                result.part
            )
    first = [NAME, IMO, TYPE, *report.regime.missing, *inquiry.stated.facts]
    dates = [name for name in wanted if facts[name].moves_as_of]
    shared = (
        name
        for name, users in wanted.items()
        if (facts[name].symbol or len(set(users.values())) > 1) and not facts[name].fields
    )
    general = dict.fromkeys([*first, *dates, *sorted(shared, key=list(facts).index)])
    used = set(facts_read(inquiry, report.results))
    parts: dict[str, list[FormEntry]] = defaultdict(list)
    for name in dict.fromkeys([*general, *wanted]):
        fact = facts.get(name)
        if fact and not fact.derived and not fact.ruling:
            title = PARTICULARS if name in general else next(iter(wanted[name]))
            fields = (f for f in fact.fields.values() if f.name in used or f.type.kind == Kind.TEXT)
            parts[title.strip()].append(FormEntry(fact, tuple(f for f in fields if not f.derived)))
    return ShipForm(report, dict(parts))


def facts_read(inquiry: Inquiry, results: Iterable[Result]) -> Iterator[str]:
    """The facts and list fields that these requirements can use, in the ship's own texts."""
    situation, requirements = inquiry.situation, inquiry.rulebook.requirements
    versions = [v for result in results for v in situation.versions(requirements[result.id])]
    yield from (version.each.list for version in versions if version.each)
    general = (CONVENTION_APPLIES, CHAPTER_APPLIES)
    own = (term for version in versions for term in version.terms if term.ref not in general)
    yield from (t.ref for t in situation.reached_from(*own) if t.op in (Op.FACT, Op.FIELD))
