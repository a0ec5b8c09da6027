"""The rulebook once it is checked: immutable, and free of YAML and of pint."""

from collections.abc import Collection, Iterator
from enum import StrEnum

from attrs import field, frozen

from keelrule.language.syntax import Op
from keelrule.language.terms import TRUTH, Term, Type
from keelrule.rulebook.audit_plan import AuditPlan
from keelrule.rulebook.guide.model import Guide
from keelrule.rulebook.register_words import RegisterWords
from keelrule.rulebook.vocabulary import Fact, Inference
from keelrule.values.units import Units


class OwnFile(str):
    """The name of a user's rule file, which is laid over the built-in rulebook."""


class Basis(StrEnum):
    """From the strongest to the weakest."""

    TEXT = "text"
    SECONDARY = "secondary"
    UNCONFIRMED = "unconfirmed"


class Form(StrEnum):
    CHECK = "check"
    INSPECT = "inspect"
    NOT_MODELLED = "not_modelled"
    REPEALED = "repealed"
    VALUE = "value"
    REGIME = "regime"


class Role(StrEnum):
    WITHIN = "within"
    IN_FORCE = "in force"
    CONSTRUCTED = "constructed"
    APPLIES = "applies"


@frozen
class Instrument:
    id: str
    adopted: int
    in_force: int
    title: str = ""
    source: str = ""
    unconfirmed: tuple[str, ...] = ()
    """Which of its two dates we have not seen in a source."""

    @property
    def rank(self) -> tuple[int, int]:
        return self.in_force, self.adopted


@frozen
class Condition:
    role: Role
    term: Term


@frozen
class Loop:
    variable: str
    list: str
    where: Term | None = None
    complete: Term | None = None
    """Unless this holds, the list may lack items: the ship can fail, but cannot pass."""


@frozen
class Example:
    line: int
    written: str
    """As JSON. Only the proofs read it."""


@frozen(eq=False)
class Version:
    """One wording of a requirement, a definition or a regime."""

    id: str
    form: Form
    file: str
    line: int
    title: str = ""
    regulation: str = ""
    paragraph: str = ""
    also: tuple[str, ...] = ()
    cite: str = ""
    instrument: str = ""
    basis: Basis = Basis.TEXT
    summary: str = ""
    text: str = ""
    """What to inspect, why it is not modelled, or why it ended."""
    conditions: tuple[Condition, ...] = ()
    body: Term | None = None
    each: Loop | None = None
    due: Term | None = None
    next_due: Term | None = None
    departure: str = ""
    departure_if: Term | None = None
    """What must still hold, of every item, for a ruling on the departure to count."""
    check_suffices: Term | None = None
    """Of a survey item with a check: where this holds, meeting the check is a pass."""
    extent_of: str = ""
    """Of a definition that is a size of damage: the requirement that assumes this damage."""
    note: str = ""
    guidance: tuple[Term, ...] = ()
    """Where these all hold it does not apply, but is shown as advice."""
    limb_cites: dict[str, str] = field(factory=dict)
    examples: tuple[Example, ...] = ()

    @property
    def terms(self) -> tuple[Term, ...]:
        loop = (self.each.where, self.each.complete) if self.each else ()
        own = (self.body, *loop, self.due, self.next_due, self.departure_if, self.check_suffices)
        return (*(c.term for c in self.conditions), *(term for term in own if term))

    def options_of(self, fact: str, every: int) -> int:
        """The options of a choice, such as the ship types, that this version can hold for."""
        for condition in self.conditions:
            tested = option_test(condition.term)
            if tested and tested[0].ref == fact:
                every &= tested[1]
        return every


def option_test(term: Term) -> tuple[Term, int] | None:
    """The choice that a condition tests, with the options that meet it."""
    if term.op == Op.NOT and (inner := option_test(term.args[0])):
        return inner[0], ~inner[1]
    if term.op == Op.IS and term.options and term.args[0].op == Op.FACT:
        return term.args[0], term.options
    return None


@frozen
class ShipClass:
    """A class of ships, and the versions left for it with what each still asks."""

    tests: tuple[Term, ...]
    contenders: tuple[tuple[int, tuple[Term, ...]], ...]


@frozen(eq=False)
class Subject:
    """All the versions under one id, the latest instrument first."""

    id: str
    versions: tuple[Version, ...]
    common: tuple[Term, ...]
    cells: tuple[ShipClass, ...]
    type: Type = TRUTH
    parameters: tuple[tuple[str, Type], ...] = ()


@frozen
class Note:
    """A reading or a warning, for the ships and the requirements that it bears on."""

    id: str
    when: Term
    text: str
    warning: bool = False
    requirements: tuple[str, ...] = ()
    sets_aside: tuple[str, ...] = ()
    """The facts that cannot be trusted where it holds, and so count as not given."""


@frozen
class Paragraph:
    number: str
    status: str
    ids: tuple[str, ...] = ()
    reason: str = ""


@frozen
class Regulation:
    file: str
    number: str
    title: str
    instrument: str
    source: str
    paragraphs: tuple[Paragraph, ...]
    equivalent_mutants: dict[str, str] = field(factory=dict)


@frozen
class PowerScope:
    """The ships and the chapters for which a general power may be used."""

    when: Term | None = None
    chapters: tuple[str, ...] = ()


@frozen(eq=False, repr=False)
class Rulebook:
    version: str
    sha256: str
    reviewed: int
    not_covered: tuple[str, ...]
    general_powers: dict[str, str]
    units: Units
    facts: dict[str, Fact]
    inferences: tuple[Inference, ...]
    instruments: dict[str, Instrument]
    regimes: Subject
    definitions: dict[str, Subject]
    requirements: dict[str, Subject]
    alterations: dict[str, Subject]
    notes: tuple[Note, ...]
    regulations: tuple[Regulation, ...]
    register_words: RegisterWords
    audit: AuditPlan = field(factory=AuditPlan)
    guide: Guide = field(factory=Guide)
    power_scopes: dict[str, PowerScope] = field(factory=dict)

    def fact(self, ref: str) -> Fact:
        name, _, inner = ref.partition(".")
        return self.facts[name].fields[inner] if inner else self.facts[name]

    def building_dates(self) -> list[str]:
        """Contract, keel and delivery, which every ship has. Not the dates of a conversion."""
        dates = [fact for fact in self.facts.values() if fact.moves_as_of]
        optional = (fact for fact in dates if fact.default is not None)
        of_conversions = {name for fact in optional for name in (fact.name, *fact.not_above)}
        return [fact.name for fact in dates if fact.name not in of_conversions]

    def subjects(self) -> Iterator[Subject]:
        yield self.regimes
        for group in (self.definitions, self.requirements, self.alterations):
            yield from group.values()

    def reads(self, version: Version, facts: Collection[str]) -> bool:
        """Whether what the version asks of a ship depends on one of these facts."""
        if version.each and version.each.list in facts:
            return True
        terms = self.reached_from(*filter(None, [version.body]))
        return any(term.op == Op.FACT and term.ref in facts for term in terms)

    def reached_from(self, *terms: Term) -> Iterator[Term]:
        """Every part of the terms, and of each version of the definitions that they use."""
        seen: set[str] = set()
        waiting = list(terms)
        for root in waiting:
            for term in root.walk():
                yield term
                if term.op == Op.DEFINITION and term.ref not in seen:
                    seen.add(term.ref)
                    waiting += [t for v in self.definitions[term.ref].versions for t in v.terms]
