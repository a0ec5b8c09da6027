"""Everything that can be known to be wrong with rule files, found in one run."""

import re
from collections.abc import Iterator
from itertools import pairwise

from attrs import evolve, frozen

from keelrule.language.syntax import Op
from keelrule.language.terms import Kind
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.compile.build import build
from keelrule.rulebook.compile.checks.dependencies import check_dependencies
from keelrule.rulebook.loading import Folders, digest, folder_paths, names_under, rule_files
from keelrule.rulebook.model import Form, Rulebook, Subject, Version
from keelrule.rulebook.proof.engine_names import check_engine_names
from keelrule.rulebook.proof.examples import ExampleCase, disagreements, read_case
from keelrule.rulebook.proof.mutants import mutants_of
from keelrule.rulebook.ship_classes import Sorter
from keelrule.values.errors import Place, Problem, Problems


@frozen
class LintReport:
    files: int
    requirements: int
    examples: int
    mutants: int
    equivalent_mutants: int
    problems: tuple[Problem, ...]
    warnings: tuple[Problem, ...] = ()
    """What is valid, but probably not what its author meant."""


def lint(folders: Folders = None, *, mutate: bool = False) -> LintReport:
    """Checks the built-in rulebook with `folders` laid over it, and proves those folders' rules."""
    folders = folder_paths(folders)
    contents, problems = rule_files(folders), Problems()
    every = {name for name, _ in contents}
    names = {name for folder in folders for name in names_under(folder) or every} or every
    requirements = examples = mutants = equivalents = 0
    warnings: tuple[Problem, ...] = ()
    with problems.gathered():
        rulebook = build(contents, digest(contents), problems)
        if not problems.sorted():  # a definition with an error is absent, and is reported already
            built_in = all(names_under(folder) is not None for folder in folders)
            check_engine_names(rulebook, problems, built_in=built_in)
            if built_in:
                _require_depends_on(rulebook, names, problems)
        warnings = tuple(_commas_in_numbers(rulebook, {n: c for n, c in contents if n in names}))
        if check_dependencies(rulebook, problems):
            proof = _Proof(rulebook, names, problems)
            examples = proof.run_examples()
            if mutate and not problems.sorted():
                mutants, equivalents = proof.run_mutants()
        subjects = (*rulebook.requirements.values(), *rulebook.alterations.values())
        requirements = sum(any(v.file in names for v in s.versions) for s in subjects)
    found = tuple(problems.sorted())
    return LintReport(len(names), requirements, examples, mutants, equivalents, found, warnings)


def _commas_in_numbers(rulebook: Rulebook, files: dict[str, bytes]) -> Iterator[Problem]:
    """`max(1,500, x)` has three arguments."""
    for version in (v for s in rulebook.subjects() for v in s.versions if v.file in files):
        for term in (part for whole in version.terms for part in whole.walk()):
            for first, second in pairwise(
                arg.text if arg.op == Op.NUMBER else "" for arg in term.args
            ):
                written = f"{first},{second}"
                if re.fullmatch(r"\d{1,3},\d{3}(\.\d+)?", written):
                    before, found, _ = files[version.file].partition(written.encode())
                    if found:
                        yield Problem(
                            Place(version.file, before.count(b"\n") + 1),
                            f"warning: `{written}` is read as two numbers; write `{first}_{second}`"
                            f" for one, or `{first}, {second}` for two",
                        )


def _require_depends_on(rulebook: Rulebook, files: set[str], problems: Problems) -> None:
    """Of built-in facts only: a user's folder may be older than the key."""
    built_in = {name for name, _ in rule_files()}
    for fact in rulebook.facts.values():
        for own in () if fact.depends_on else fact.fields.values() or [fact]:
            is_record = own.type.kind in (Kind.DATE, Kind.TEXT) and not own.section
            exempt = is_record or fact.derived or fact.ruling
            if own.depends_on is None and not exempt and own.file in files & built_in:
                problems.add(
                    Place(own.file, own.line),
                    f"`{own.name}` does not say what it is measured or calculated from;"
                    " add `depends_on`, with `[]` if no other fact moves it",
                )


class _Proof:
    def __init__(self, rulebook: Rulebook, files: set[str], problems: Problems) -> None:
        self._rulebook, self._problems = rulebook, problems
        self._versions = [
            (subject, version)
            for subject in rulebook.subjects()
            for version in subject.versions
            # A check that could not be read has been reported, and its examples would only echo.
            if version.file in files and (version.body or version.form != Form.CHECK)
        ]
        self._files = files
        self._cases: dict[Version, list[ExampleCase]] = {}

    def run_examples(self) -> int:
        for subject, version in self._versions:
            cases = self._cases[version] = []
            for example in version.examples:
                with self._problems.gathered():
                    cases.append(read_case(example, version, subject, self._rulebook))
                    for message in disagreements(cases[-1], version, self._rulebook):
                        self._problems.add(cases[-1].place, f"{version.id}: {message}")
        return sum(map(len, self._cases.values()))

    def run_mutants(self) -> tuple[int, int]:
        """How many were tried, and how many of those are listed as equivalent."""
        listed = {
            (regulation.file, name)
            for regulation in self._rulebook.regulations
            for name in regulation.equivalent_mutants
            if regulation.file in self._files
        }
        tried, survivors = 0, []
        for subject, version in self._versions:
            self._require_both_verdicts(version)
            users = self._users(subject, version)
            for name, mutant in mutants_of(version):
                tried += 1
                if not self._caught(subject, version, mutant, users):
                    survivors.append((version, f"{version.id}: {name}"))
        for version, name in survivors:
            if (version.file, name) not in listed:
                fix = "add one that it fails, or list it under `equivalent_mutants`"
                place = Place(version.file, version.line)
                self._problems.add(place, f'no example notices "{name}"; {fix}')
        for file, name in listed - {(version.file, name) for version, name in survivors}:
            self._problems.add(Place(file), f'"{name}" is not a surviving mutant; take it off')
        return tried, sum((version.file, name) in listed for version, name in survivors)

    def _require_both_verdicts(self, version: Version) -> None:
        expected = {case.expected.text for case in self._cases[version]}
        for verdict in (Verdict.PASS, Verdict.FAIL) if version.form == Form.CHECK else ():
            if verdict not in expected:
                message = f"{version.id}: no example expects {verdict}; add one"
                self._problems.add(Place(version.file, version.line), message)

    def _users(self, subject: Subject, version: Version) -> list[Version]:
        """The versions whose examples may notice a change in a definition."""
        if version.form != Form.VALUE:
            return []
        return [
            other
            for other, cases in self._cases.items()
            if cases and other is not version and subject.id in self._definitions_used(other)
        ]

    def _definitions_used(self, version: Version) -> Iterator[str]:
        reached = self._rulebook.reached_from(*version.terms)
        return (term.ref for term in reached if term.op == Op.DEFINITION)

    def _caught(
        self, subject: Subject, version: Version, mutant: Version, users: list[Version]
    ) -> bool:
        rulebook = self._rulebook
        if any(any(disagreements(case, mutant, rulebook)) for case in self._cases[version]):
            return True
        if users:
            versions = tuple(mutant if other is version else other for other in subject.versions)
            sorter = Sorter(rulebook.facts, rulebook.regimes.versions)
            changed = sorter.sorted(evolve(subject, versions=versions))
            rulebook = evolve(rulebook, definitions={**rulebook.definitions, subject.id: changed})
        cases = ((case, user) for user in users for case in self._cases[user])
        return any(any(disagreements(case, user, rulebook)) for case, user in cases)
