"""The rulebook itself: its requirements and its facts, to list and to search."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from attrs import frozen

from keelrule.assess.inquiry import Day, Inquiry
from keelrule.assess.rulebook.reach import reach_of
from keelrule.assess.rulebook.regime_ships import ships_under
from keelrule.assess.ship.explain import formula_of
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_parsing import name_finder, read_option
from keelrule.rulebook.guide.model import GlossaryEntry
from keelrule.rulebook.lookup import is_named, part_of, parts_in, reading_order, regulation_title
from keelrule.rulebook.model import Form, Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import REGIME, TYPE, Fact
from keelrule.ships.ship import Ship
from keelrule.values.documents import key_form
from keelrule.values.errors import Place, located

KINDS = {
    Form.CHECK: "computed",
    Form.INSPECT: "survey",
    Form.NOT_MODELLED: "not-modelled",
    Form.REPEALED: "repealed",
}


@frozen
class CatalogueVersion:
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
    versions: tuple[CatalogueVersion, ...]
    """The latest first."""
    regulation_title: str = ""
    part: str = ""


def find_rules(
    rulebook: Rulebook,
    words: Sequence[str] = (),
    *,
    regime: str | None = None,
    type: str | None = None,
    as_of: Day = None,
) -> list[Rule]:
    """An id finds its rule alone. With a regime, type or day, only versions that can then apply."""
    subjects = rulebook.requirements | rulebook.alterations
    situation = _ships_asked_about(rulebook, regime, type, as_of)
    named = subjects.get(words[0].lower()) if len(words) == 1 else None
    wanted = _search(words, rulebook)
    found = []
    for subject in [named] if named else subjects.values():
        versions = _possible(subject, situation) if situation else list(subject.versions)
        if matching := [version for version in versions if named or wanted(version)]:
            found.append((matching[0], _rule(subject, versions, matching[0], rulebook)))
    found.sort(key=lambda pair: reading_order(pair[0], rulebook))
    return [rule for _, rule in found]


def _ships_asked_about(
    rulebook: Rulebook, regime: str | None, type: str | None, as_of: Day
) -> Situation | None:
    bits: dict[str, int] = {}
    regime = regime and _regime_called(regime, rulebook)
    for name, text in ((REGIME, regime), (TYPE, type)):
        with located(Place(f"--{name}")):
            bits |= {name: read_option(rulebook.facts[name], text)} if text else {}
    if not (bits or as_of):
        return None
    stated = {name: value for name, value in bits.items() if name == TYPE}
    situation = Inquiry(Ship("", dict(stated)), rulebook, as_of).situation
    return ships_under(bits[REGIME], situation) if REGIME in bits else situation


def _regime_called(text: str, rulebook: Rulebook) -> str:
    """The id of a regime that is given by its title or a trade name. Other text is left alone."""
    ids = {key_form(name): r.id for r in rulebook.regimes.versions for name in (r.id, r.title)}
    entries = (entry for entry, rest in terms_in([text], rulebook) if not rest)
    names = (text, *(name for entry in entries for name in (entry.term, *entry.names)))
    return next((ids[key_form(name)] for name in names if key_form(name) in ids), text)


def _possible(subject: Subject, situation: Situation) -> list[Version]:
    running = situation.versions(subject) if situation.size else []
    return [version for version in running if version.form != Form.REPEALED]


def terms_in(words: Sequence[str], rulebook: Rulebook) -> list[tuple[GlossaryEntry, str]]:
    """The terms of the glossary that a search names, each with the rest of the search."""
    asked, found = " ".join(words), []
    for entry in rulebook.guide.glossary:
        for name in (entry.term, *entry.names):
            pattern = r"[\s/-]*".join(re.findall(r"[^\W\d]+|\d+", name))
            rest, count = re.subn(rf"(?<![\w/-]){pattern}(?![\w/-])", "", asked, flags=re.I)
            if count:
                found.append((entry, rest.strip()))
                break
    return found


def _search(words: Sequence[str], rulebook: Rulebook) -> Callable[[Version], bool]:
    """A part, or words that may hold a trade name such as `SOLAS 90`."""
    if ids := parts_in(" ".join(words), rulebook):
        return lambda version: part_of(version, rulebook).id in ids
    terms = terms_in(words, rulebook)

    def has_all(version: Version, asked: Iterable[str]) -> bool:
        return all(_matches(version, word, rulebook) for word in _split(asked))

    return lambda version: (
        has_all(version, words)
        or any(
            (version.id in entry.requirements or version.instrument in entry.instruments)
            and has_all(version, [rest])
            for entry, rest in terms
        )
    )


def _split(words: Iterable[str]) -> list[str]:
    return " ".join(words).casefold().split()


def _matches(version: Version, word: str, rulebook: Rulebook) -> bool:
    if is_named(version, word):
        return True
    said = (version.id, version.title, version.summary, version.text, version.instrument)
    is_number = word.rpartition("/")[2][:1].isdigit()
    more = (regulation_title(version, rulebook), formula_of(version))
    return not is_number and word in " ".join([*said, *more]).casefold()


def _rule(
    subject: Subject, versions: Sequence[Version], cited: Version, rulebook: Rulebook
) -> Rule:
    wordings = tuple(
        CatalogueVersion(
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
    heading = regulation_title(cited, rulebook), part_of(cited, rulebook).id
    return Rule(subject.id, versions[0].title, cited.regulation, wordings, *heading)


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
                    ships = reach_of(used, rulebook) if several else ""
                    source = f"  [{ships}: {used.cite}, {used.instrument}]" if several else ""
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
    """The ids of the requirements whose verdict can depend on it."""
    return [
        id
        for id, subject in (rulebook.requirements | rulebook.alterations).items()
        if any(
            term.op == Op.FACT and term.ref == fact.name
            for term in rulebook.reached_from(*(t for v in subject.versions for t in v.terms))
        )
    ]
