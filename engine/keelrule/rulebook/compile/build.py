"""The passes in order: from the bytes of rule files to a rulebook, or to every fault in them."""

from collections.abc import Iterable, Sequence
from functools import partial

from attrs import evolve

from keelrule.rulebook.compile import inferences, versions
from keelrule.rulebook.compile.audit_plan import read_audit_plan
from keelrule.rulebook.compile.checks.conflicts import two_winners
from keelrule.rulebook.compile.checks.dependencies import check_dependencies
from keelrule.rulebook.compile.checks.paragraphs import regulation_of
from keelrule.rulebook.compile.facts import FactReader
from keelrule.rulebook.compile.files import (
    day_of,
    entries_under,
    opened,
    read_instruments,
    read_units,
)
from keelrule.rulebook.compile.options import regime_options
from keelrule.rulebook.compile.register_words import read_register_words
from keelrule.rulebook.compile.reuse import with_repeated_keys
from keelrule.rulebook.compile.scope import Context, Pending, Scope
from keelrule.rulebook.compile.versions import RuleEntry
from keelrule.rulebook.guide.reading import read_guide
from keelrule.rulebook.lookup import natural_order, regulation_order
from keelrule.rulebook.model import Instrument, Note, Regulation, Rulebook, Subject, Version
from keelrule.rulebook.ship_classes import Sorter
from keelrule.rulebook.vocabulary import REGIME, TYPE, Inference
from keelrule.values.documents import Fields
from keelrule.values.errors import InputError, Place, Problems, refuse, suggestion

_MANIFEST_KEYS = ("version", "reviewed", "not_covered", "general_powers")


def build(contents: Iterable[tuple[str, bytes]], sha256: str, problems: Problems) -> Rulebook:
    """What is sound in the files. The caller must not judge a ship while `problems` has any."""
    files = opened(contents, problems)
    units, instruments = read_units(files, problems), read_instruments(files, problems)
    reader = FactReader(units, regime_options(_regime_ids(files, instruments)), problems)
    reader.read(files)
    manifests = [file for file in files if "rulebook" in file]
    if len(manifests) != 1 or TYPE not in reader.facts or not reader.facts[REGIME].options.leaves:
        needs = "one `rulebook` entry, the fact `type`, and regimes with their instruments"
        problems.add(Place("rules"), f"a rulebook needs {needs}; restore what is missing")
        raise InputError(*problems.sorted())
    manifest = Fields(manifests[0].node("rulebook"), "`rulebook`", _MANIFEST_KEYS)
    law = _Law(files, Context(units, reader.facts, instruments, problems))
    defaults = list(inferences.conditional_defaults(reader.written, law.shared))
    powers = inferences.general_powers(manifest, law.shared)
    rulebook = Rulebook(
        version=manifest.text("version"),
        sha256=sha256,
        reviewed=day_of(manifest.node("reviewed"), "reviewed"),
        not_covered=manifest.texts("not_covered"),
        general_powers={name: text for name, (text, _) in powers.items()},
        power_scopes={name: scope for name, (_, scope) in powers.items()},
        units=units,
        facts=reader.facts,
        inferences=(*defaults, *law.assumptions()),
        instruments=instruments,
        regimes=law.regimes,
        definitions=law.definitions,
        requirements=law.requirements,
        alterations=law.alterations,
        notes=law.notes(),
        regulations=law.regulations(),
        register_words=read_register_words(files, reader.facts, problems),
    )
    rulebook = law.with_audit_plan_and_guide(rulebook)
    if law.whole:
        check_dependencies(rulebook, problems)
    return rulebook


def _regime_ids(files: Sequence[Fields], instruments: dict[str, Instrument]) -> list[str]:
    ranks = {}
    for file, node in entries_under(files, "regimes"):
        with Problems().gathered():  # the same faults are reported when the entry is read in full
            fields = Fields(node, "a regime", versions.REGIME_KEYS, Problems())
            instrument = instruments.get(fields.text("instrument", file.text("instrument", "")))
            if instrument:
                ranks[fields.text("id")] = instrument.rank
    return sorted(ranks, key=ranks.__getitem__)


class _Law:
    def __init__(self, files: Sequence[Fields], context: Context) -> None:
        self._context, self._problems = context, context.problems
        self._versions: dict[Fields, list[Version]] = {file: [] for file in files}
        self._sound = dict.fromkeys(files, True)
        self.shared = Scope(context)
        self._scopes: dict[Fields, Scope] = {}
        for file in files:
            with self._problems.gathered():
                self._scopes[file] = self.shared.within(file, self._is_on_alterations(file))
        self._files = list(self._scopes)
        self._declare_definitions()
        regimes = self._regime_versions()
        self.regimes = self._subject(Sorter(context.facts), REGIME, regimes)
        self._sorter = Sorter(context.facts, regimes)
        self.requirements = self._requirements(altered=False)
        self.alterations = self._requirements(altered=True)
        for pending in list(context.pending.values()):
            with self._problems.gathered():
                context.resolve(pending)
        self.definitions = {
            ref: subject if ":" in ref else self._finished(self._sorter, subject)
            for ref, subject in context.definitions.items()
        }
        self.whole = len(self.definitions) == len(context.pending)

    @staticmethod
    def _is_on_alterations(file: Fields) -> bool:
        return file.one_of("question", ("compliance", "alteration"), "compliance") == "alteration"

    def _entries(self, key: str, what: str, keys: Sequence[str]) -> list[tuple[Fields, RuleEntry]]:
        found = []
        for file, node in entries_under(self._files, key):
            with self._problems.gathered():
                own = Fields(with_repeated_keys(node, file), what, keys, self._problems)
                found.append((file, RuleEntry(file, own, self._scopes[file])))
        return found

    def _declare_definitions(self) -> None:
        by_name: dict[str, list[tuple[Fields, RuleEntry]]] = {}
        symbols = {fact.symbol for fact in self._context.facts.values()}
        for file, entry in self._entries("definitions", "a definition", versions.DEFINITION_KEYS):
            with self._problems.gathered():
                head = entry.own.scalar("name")
                if (name := self.shared.head(head)[0]) in symbols:
                    raise refuse(head.place, f"`{name}` is a fact's symbol; choose another name")
                by_name.setdefault(name, []).append((file, entry))
        for name, entries in by_name.items():
            self._context.pending[name] = Pending(name, partial(self._definition, name, entries))
        self._entries_of_requirements = self._entries(
            "requirements", "a requirement", versions.REQUIREMENT_KEYS
        )

    def _definition(self, name: str, entries: list[tuple[Fields, RuleEntry]]) -> Subject:
        read, shapes = [], []
        for file, entry in entries:
            sound, self._sound[file] = self._sound[file], False
            with self._problems.gathered():
                version, parameters = entry.definition()
                assert version.body
                types = [version.body.type, *(type for _, type in parameters)]
                shapes.append([(t.kind, t.dimension) for t in types] + [n for n, _ in parameters])
                if shapes[-1] != shapes[0]:
                    fix = "give every version the same parameters and kind of result"
                    raise refuse(entry.own.place, f"`{name}` differs from its other version; {fix}")
                read.append((version, version.body.type, parameters))
                self._versions[file].append(version)
                self._sound[file] = sound
        if len(read) < len(entries):
            raise InputError()
        return Subject(name, tuple(version for version, _, _ in read), (), (), *read[0][1:])

    def _regime_versions(self) -> list[Version]:
        found = []
        entries = self._entries("regimes", "a regime", versions.REGIME_KEYS)
        for file, entry in entries:
            with self._problems.gathered():
                found.append(entry.regime())
                self._versions[file].append(found[-1])
        if len(found) < len(entries) or not found:
            raise InputError(*self._problems.sorted())
        return found

    def _requirements(self, *, altered: bool) -> dict[str, Subject]:
        by_id: dict[str, list[Version]] = {}
        for file, entry in self._entries_of_requirements:
            if self._is_on_alterations(file) == altered:
                sound, self._sound[file] = self._sound[file], False
                with self._problems.gathered():
                    for version in entry.requirements():
                        by_id.setdefault(version.id, []).append(version)
                        self._versions[file].append(version)
                    self._sound[file] = sound
        subjects = [self._subject(self._sorter, id, found) for id, found in by_id.items()]
        subjects.sort(key=lambda subject: regulation_order(subject.versions[0]))
        return {subject.id: subject for subject in subjects}

    def _subject(self, sorter: Sorter, id: str, found: list[Version]) -> Subject:
        return self._finished(sorter, Subject(id, tuple(found), (), ()))

    def _finished(self, sorter: Sorter, subject: Subject) -> Subject:
        instruments = self._context.instruments
        ranked = sorted(
            subject.versions, key=lambda v: instruments[v.instrument].rank, reverse=True
        )
        title = next((v.title for v in ranked if v.title), "")
        if not title and not subject.parameters and subject.id.islower() and "_" not in subject.id:
            title = subject.id.replace("-", " ").capitalize()
        titled = tuple(evolve(version, title=version.title or title) for version in ranked)
        subject = sorter.sorted(evolve(subject, versions=titled))
        for first, second in two_winners(subject, instruments):
            self._problems.add(
                Place(second.file, second.line),
                f"two versions of `{subject.id}` could win: this and {first.file}:{first.line};"
                " narrow one's `constructed` or `applies`, or name a later instrument",
            )
        return subject

    def assumptions(self) -> list[Inference]:
        found = []
        for file, node in entries_under(self._files, "assumptions"):
            with self._problems.gathered():
                found.append(inferences.assumption(node, self._scopes[file]))
        return found

    def notes(self) -> tuple[Note, ...]:
        found, ids = [], [*self.requirements, *self.alterations]
        for file, node in entries_under(self._files, "notes"):
            with self._problems.gathered():
                found.append(inferences.note(node, self._scopes[file]))
                for id in found[-1].requirements:
                    if id not in ids and all(self._sound.values()):
                        raise refuse(node.place, f"`{id}` is no requirement{suggestion(id, ids)}")
        return tuple(found)

    def with_audit_plan_and_guide(self, rulebook: Rulebook) -> Rulebook:
        if not (self.whole and all(self._sound.values())):
            return rulebook  # a broken rule would be reported again, as a name that is unknown
        audit = read_audit_plan(self._scopes, rulebook, self._problems)
        guide = read_guide(self._scopes, [*self.requirements, *self.alterations], self._problems)
        return evolve(rulebook, audit=audit, guide=guide)

    def regulations(self) -> tuple[Regulation, ...]:
        found = []
        for file in self._files:
            if self._sound[file] and ("regulation" in file or "equivalent_mutants" in file):
                with self._problems.gathered():
                    found.append(regulation_of(file, self._versions[file], self._problems))
        return tuple(sorted(found, key=lambda regulation: natural_order(f"{regulation.number}.")))
