"""The rulebook itself: its requirements and its facts, to list and to search."""

from collections.abc import Iterable, Iterator, Sequence

from attrs import frozen

from keelrule.assess.inquiry import Day, Inquiry
from keelrule.assess.rulebook.reach import reach_of
from keelrule.assess.ship.explain import formula_of
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.rulebook.fact_parsing import name_finder, read_option
from keelrule.rulebook.lookup import is_named
from keelrule.rulebook.model import Form, Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import IMPOSED_REGIME, REGIME, TYPE, Fact, FactValue
from keelrule.ships.ship import Ship
from keelrule.values.errors import Place, located

KINDS = {
    Form.CHECK: "computed",
    Form.INSPECT: "survey",
    Form.NOT_MODELLED: "not-modelled",
    Form.REPEALED: "repealed",
}


@frozen
class Wording:
    """One version of a requirement."""

    cite: str
    instrument: str
    basis: str
    form: Form
    binds: str
    text: str
    formula: str
    definitions: tuple[str, ...]
    due: str
    departure: str
    note: str
    examples: tuple[str, ...]
    """Each as JSON."""
    file: str

    @property
    def kind(self) -> str:
        return KINDS[self.form]


@frozen
class Rule:
    id: str
    title: str
    regulation: str
    versions: tuple[Wording, ...]
    """The latest first."""


def find_rules(
    rulebook: Rulebook,
    words: Sequence[str] = (),
    *,
    regime: str | None = None,
    type: str | None = None,
    as_of: Day = None,
) -> list[Rule]:
    """An id finds its rule alone. With a regime, type or day, only versions that may then bind."""
    subjects = rulebook.requirements | rulebook.alterations
    facts: dict[str, FactValue] = {}
    for name, flag, text in ((IMPOSED_REGIME, REGIME, regime), (TYPE, TYPE, type)):
        with located(Place(f"--{flag}")):
            facts |= {name: read_option(rulebook.facts[flag], text)} if text else {}
    situation = Inquiry(Ship("", facts), rulebook, as_of).situation if facts or as_of else None
    named = subjects.get(words[0].lower()) if len(words) == 1 else None
    rules = []
    for subject in [named] if named else subjects.values():
        versions = list(subject.versions)
        if situation:
            running = situation.versions(subject)
            versions = [version for version in running if version.form != Form.REPEALED]
        if any(all(_matches(version, word) for word in _split(words)) for version in versions):
            rules.append(_rule(subject, versions, rulebook))
    return rules


def _split(words: Iterable[str]) -> list[str]:
    return " ".join(words).casefold().split()


def _matches(version: Version, word: str) -> bool:
    if is_named(version, word):
        return True
    said = (version.id, version.title, version.summary, version.text, version.instrument)
    is_number = word.rpartition("/")[2][:1].isdigit()
    return not is_number and word in " ".join([*said, formula_of(version)]).casefold()


def _rule(subject: Subject, versions: Sequence[Version], rulebook: Rulebook) -> Rule:
    wordings = tuple(
        Wording(
            version.cite,
            version.instrument,
            version.basis.value,
            version.form,
            reach_of(version, rulebook),
            " ".join(filter(None, (version.summary, version.text))),
            formula_of(version),
            tuple(dict.fromkeys(_definitions(version, rulebook))),
            to_text(version.due) if version.due else "",
            version.departure,
            version.note,
            tuple(example.written for example in version.examples),
            f"{version.file}:{version.line}",
        )
        for version in versions
    )
    return Rule(subject.id, versions[0].title, versions[0].regulation, wordings)


def _definitions(version: Version, rulebook: Rulebook) -> Iterator[str]:
    """The formulas that its check uses, in the editions that can hold for the same ships."""
    regimes, seen = version.options_of(REGIME, -1), set()
    waiting = [term for term in (version.body, version.due) if term]
    for root in waiting:
        for term in root.walk():
            if term.op != Op.DEFINITION or term.ref in seen:
                continue
            seen.add(term.ref)
            subject = rulebook.definitions[term.ref]
            parameters = ", ".join(name for name, _ in subject.parameters)
            head = f"{term.text}({parameters})" if parameters else term.text
            for used in subject.versions:
                if used.body and used.options_of(REGIME, regimes):
                    waiting.append(used.body)
                    several = len(subject.versions) > 1
                    source = f"  [{used.cite}, {used.instrument}]" if several else ""
                    yield f"{head} = {to_text(used.body)}{source}"


def find_facts(rulebook: Rulebook, words: Sequence[str] = ()) -> list[Fact]:
    """A fact's name or symbol finds it alone."""
    facts = {name: fact for name, fact in rulebook.facts.items() if not fact.derived}
    if name := name_finder(facts)(" ".join(words).partition(".")[0]):
        return [facts[name]]
    return [f for f in facts.values() if all(word in _about(f) for word in _split(words))]


def _about(fact: Fact) -> str:
    own = (fact.name, fact.label, fact.definition, *fact.names)
    return " ".join([*own, *map(_about, fact.fields.values())]).casefold()


def users_of(fact: Fact, rulebook: Rulebook) -> list[str]:
    """The ids of the requirements whose verdict can turn on it."""
    return [
        id
        for id, subject in (rulebook.requirements | rulebook.alterations).items()
        if any(
            term.op == Op.FACT and term.ref == fact.name
            for term in rulebook.reached_from(*(t for v in subject.versions for t in v.terms))
        )
    ]
