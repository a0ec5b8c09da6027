"""The `audit` sections of all the rule files, as one plan with every name checked."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping

from attrs import evolve

from keelrule.language.syntax import Op
from keelrule.language.terms import TRUTH, Kind, Term
from keelrule.rulebook.audit_plan import (
    FINDINGS,
    AuditPlan,
    Conversion,
    Given,
    Kept,
    OtherRegime,
    Reminder,
    Task,
    Watch,
)
from keelrule.rulebook.compile.carry_over import with_dependents
from keelrule.rulebook.compile.scope import Scope
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import REGIME
from keelrule.values.documents import Fields, as_list
from keelrule.values.errors import Problems, quoted, refuse, suggestion

_ENTRY_KEYS = {
    "changes": (
        *("because", "fact", "watches", "when", "counts_as"),
        *("outdates", "rise_with_it", "fall_with_it"),
    ),
    "assumed_unchanged": ("work", "despite", "facts", "text"),
    "given": ("fact", "any_of"),
    "conversions": ("requirement", "sets"),
    "methods": ("requirement", "when", "before", "after", "calls_up", "recorded"),
    "reminders": ("id", "when", "text"),
    "actions": ("id", "text", "grounds"),
}
_KEYS = (*_ENTRY_KEYS, "not_as_new", "indications", "decisive", "of_this_work")


def read_audit_plan(
    scopes: Mapping[Fields, Scope], rulebook: Rulebook, problems: Problems
) -> AuditPlan:
    return _Reader(scopes, rulebook, problems).plan()


class _Reader:
    def __init__(
        self, scopes: Mapping[Fields, Scope], rulebook: Rulebook, problems: Problems
    ) -> None:
        self._book, self._problems = rulebook, problems
        self._sections: list[tuple[Fields, Scope]] = []
        for file, scope in scopes.items():
            if "audit" in file:
                with problems.gathered():
                    self._sections.append((Fields(file.node("audit"), "`audit`", _KEYS), scope))

    def plan(self) -> AuditPlan:
        book = self._book
        truths = [
            name
            for name, subject in book.definitions.items()
            if subject.type == TRUTH and not subject.parameters
        ]
        changes = list(self._entries("changes", self._watch))
        kinds = {kind for watch in changes for kind in watch.counts_as}
        kept = list(self._entries("assumed_unchanged", lambda own, _: self._kept(own, kinds)))
        changes = [
            evolve(watch, keeps=tuple(k for k in kept if set(k.despite) & set(watch.counts_as)))
            for watch in changes
        ]
        return AuditPlan(
            with_dependents(changes, book.facts, self._problems),
            tuple(self._entries("conversions", self._conversion)),
            tuple(self._entries("methods", self._method)),
            tuple(self._entries("actions", self._task)),
            tuple(self._known_names("not_as_new", book.facts, "a fact")),
            tuple(self._known_names("indications", truths, "a yes/no definition")),
            tuple(self._known_names("of_this_work", book.facts, "a fact")),
            tuple(self._entries("given", self._given)),
            tuple(self._known_names("decisive", truths, "a yes/no definition")),
            tuple(self._entries("reminders", _reminder)),
        )

    def _entries[Entry](self, key: str, read: Callable[[Fields, Scope], Entry]) -> Iterator[Entry]:
        for section, scope in self._sections:
            for node in as_list(section.get(key)):
                with self._problems.gathered():
                    yield read(Fields(node, f"an entry of `{key}`", _ENTRY_KEYS[key]), scope)

    def _known_names(self, key: str, known: Collection[str], what: str) -> Iterator[str]:
        for section, _ in self._sections:
            with self._problems.gathered():
                yield from _names(section, key, known, what)

    def _facts(self, kind: Kind) -> list[str]:
        return [name for name, fact in self._book.facts.items() if fact.type.kind == kind]

    def _flag(self, fields: Fields) -> str:
        flags = [name for name in self._facts(Kind.TRUTH) if self._book.facts[name].derived]
        return _name(fields, "fact", flags, "a derived yes/no fact")

    def _given(self, fields: Fields, _: Scope) -> Given:
        return Given(self._flag(fields), _names(fields, "any_of", self._book.facts, "a fact"))

    def _facts_or_parts(self, fields: Fields, key: str) -> tuple[str, ...]:
        sections = tuple(f"{name}." for name, fact in self._book.facts.items() if fact.section)
        parts = [name for name in fields.texts(key) if name.startswith(sections)]
        return _names(fields, key, [*self._book.facts, *parts], "a fact")

    def _kept(self, fields: Fields, kinds: Collection[str]) -> Kept:
        return Kept(
            _names(fields, "work", self._book.facts, "a fact"),
            _names(fields, "despite", kinds, "a kind of change"),
            _names(fields, "facts", self._book.facts, "a fact"),
            fields.text("text"),
        )

    def _watch(self, fields: Fields, scope: Scope) -> Watch:
        book, numbers = self._book, self._facts(Kind.NUMBER)
        if "when" in fields and ("watches" in fields or "fact" in fields):
            raise refuse(fields.place, "`when` goes with neither `watches` nor `fact`; keep one")
        records = [FINDINGS, *book.facts, *book.requirements]
        return Watch(
            fields.text("because"),
            self._flag(fields) if "fact" in fields else "",
            self._facts_or_parts(fields, "watches"),
            _when(fields, scope),
            _names(fields, "outdates", records, "a fact or a requirement"),
            _names(fields, "rise_with_it", numbers, "a fact that is a number"),
            _names(fields, "fall_with_it", numbers, "a fact that is a number"),
            fields.texts("counts_as"),
        )

    def _requirement(self, fields: Fields) -> str:
        return _name(fields, "requirement", self._book.alterations, "a rule on alterations")

    def _conversion(self, fields: Fields, _: Scope) -> Conversion:
        sets = _name(fields, "sets", self._facts(Kind.DATE), "a fact that is a date")
        return Conversion(self._requirement(fields), sets)

    def _method(self, fields: Fields, scope: Scope) -> OtherRegime:
        regimes = self._book.facts[REGIME].options.leaves
        subjects = self._book.requirements.values()
        numbers = {version.regulation for subject in subjects for version in subject.versions}
        return OtherRegime(
            self._requirement(fields),
            _name(fields, "after", regimes, "a regime"),
            _name(fields, "before", regimes, "a regime") if "before" in fields else "",
            _when(fields, scope),
            _names(fields, "calls_up", numbers, "a regulation with requirements"),
            self._recorded(fields, scope),
        )

    def _recorded(self, fields: Fields, scope: Scope) -> Term | None:
        if "recorded" not in fields:
            return None
        term = scope.term(fields.node("recorded"), TRUTH)
        for part in self._book.reached_from(term):
            versions = self._book.definitions[part.ref].versions if part.op == Op.DEFINITION else ()
            if any(version.regulation in fields.texts("calls_up") for version in versions):
                message = f"`recorded` selects the text of `{part.ref}`, so it cannot use it"
                raise refuse(fields.node("recorded").place, message)
        return term

    def _task(self, fields: Fields, _: Scope) -> Task:
        rules, what = self._book.alterations, "a rule on alterations"
        id = _name(fields, "id", rules, what)  # so that a finding can close it
        return Task(id, fields.text("text"), (id, *_names(fields, "grounds", rules, what)))


def _reminder(fields: Fields, scope: Scope) -> Reminder:
    return Reminder(fields.text("id"), scope.term(fields.node("when"), TRUTH), fields.text("text"))


def _when(fields: Fields, scope: Scope) -> Term | None:
    return scope.term(fields.node("when"), TRUTH) if "when" in fields else None


def _name(fields: Fields, key: str, known: Collection[str], what: str) -> str:
    fields.scalar(key)
    return _names(fields, key, known, what)[0]


def _names(fields: Fields, key: str, known: Iterable[str], what: str) -> tuple[str, ...]:
    names = list(known)
    for written in fields.scalars(key):
        if written.text not in names:
            hint = suggestion(written.text, names, "correct or remove it")
            raise refuse(written.place, f"{quoted(written.text)} is not {what}{hint}")
    return fields.texts(key)
