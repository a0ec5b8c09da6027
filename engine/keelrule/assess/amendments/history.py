"""Every wording that a requirement or a definition has had, and where an old number leads."""

import datetime
from collections.abc import Iterator

from attrs import frozen

from keelrule.assess.amendments.editions import definitions_under
from keelrule.assess.amendments.instruments import status_of
from keelrule.assess.results import Provenance
from keelrule.assess.rulebook.reach import reach_of
from keelrule.assess.ship.check import provenance
from keelrule.assess.ship.warnings import past_review
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.rulebook.lookup import find_subjects, is_named
from keelrule.rulebook.model import Basis, Form, Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import TYPE
from keelrule.values.dates import calendar_date


@frozen
class PastVersion:
    cite: str
    instrument: str
    adopted: datetime.date
    in_force: datetime.date
    status: str
    basis: Basis
    form: Form
    binds: str
    summary: str
    formulas: tuple[str, ...]


@frozen
class Lineage:
    id: str
    title: str
    versions: tuple[PastVersion, ...]
    """The oldest first."""


@frozen
class Successor:
    """Where requirements went when their regulation was renumbered or shared out."""

    old: str
    new: str
    instrument: str
    ids: tuple[str, ...]


@frozen
class History:
    asked: str
    as_of: datetime.date
    provenance: Provenance
    requirements: tuple[Lineage, ...]
    definitions: tuple[Lineage, ...]
    """Those that were asked for, and those under a single requirement that have been amended."""
    successors: tuple[Successor, ...]
    warnings: tuple[str, ...] = ()


def history_of(rulebook: Rulebook, asked: str, as_of: int) -> History:
    rules = rulebook.requirements | rulebook.alterations
    cited = {name: s for name, s in rulebook.definitions.items() if s.versions[0].cite}
    asked = asked.strip()
    named = [s for n, s in cited.items() if n.lower() == asked.lower()] or [
        s for s in cited.values() if any(is_named(version, asked) for version in s.versions)
    ]
    has_rules = any(is_named(v, asked) for subject in rules.values() for v in subject.versions)
    subjects = find_subjects(rules, [asked]) if has_rules or not named else []
    under = definitions_under(rulebook, *(v.body for s in subjects for v in s.versions if v.body))
    amended = [
        s for s in under if len(subjects) == 1 and len({v.instrument for v in s.versions}) > 1
    ]

    def lineage(subject: Subject) -> Lineage:
        versions = (_wording(version, rulebook, as_of) for version in _in_order(subject, rulebook))
        return Lineage(subject.id, subject.versions[0].title or subject.id, tuple(versions))

    return History(
        asked,
        calendar_date(as_of),
        provenance(rulebook),
        tuple(map(lineage, subjects)),
        tuple(map(lineage, dict.fromkeys([*named, *amended]))),
        tuple(_successors([*subjects, *named], asked, rulebook)),
        tuple(past_review(rulebook, as_of)),
    )


def _in_order(subject: Subject, rulebook: Rulebook) -> list[Version]:
    return sorted(subject.versions, key=lambda v: rulebook.instruments[v.instrument].rank)


def _wording(version: Version, rulebook: Rulebook, as_of: int) -> PastVersion:
    instrument = rulebook.instruments[version.instrument]
    return PastVersion(
        version.cite,
        instrument.id,
        calendar_date(instrument.adopted),
        calendar_date(instrument.in_force),
        status_of(instrument, as_of),
        version.basis,
        version.form,
        reach_of(version, rulebook),
        version.text or version.summary,
        tuple(_formulas(version, rulebook)),
    )


def _formulas(version: Version, rulebook: Rulebook) -> Iterator[str]:
    each, body = version.each, version.body
    if body:
        where = f" where {to_text(each.where)}" if each and each.where else ""
        loop = f"for each {each.variable} in {each.list}{where}: " if each else ""
        defined = rulebook.definitions[version.id] if version.form == Form.VALUE else None
        name = f"{_head(version, defined)} = " if defined else ""
        yield f"{loop}{name}{to_text(body)}"
    waiting = [term for term in (body, version.due) if term]
    for term in (part for root in waiting for part in root.walk() if part.op == Op.DEFINITION):
        local = rulebook.definitions[term.ref].versions[0]
        if not local.cite and local.body and local.body not in waiting:
            waiting.append(local.body)
            yield f"{_head(local, rulebook.definitions[term.ref])} = {to_text(local.body)}"
    if version.due:
        yield f"due: {to_text(version.due)}"


def _head(version: Version, subject: Subject) -> str:
    parameters = ", ".join(name for name, _ in subject.parameters)
    return f"{version.id}({parameters})" if parameters else version.id


def _successors(subjects: list[Subject], asked: str, rulebook: Rulebook) -> Iterator[Successor]:
    moves: dict[tuple[str, str, str], dict[str, None]] = {}
    away = set()
    for subject in subjects:
        versions = _in_order(subject, rulebook)
        for n, old in enumerate(versions):
            later = [
                v
                for v in versions[n:]
                if v.instrument != old.instrument and _share(old, v, rulebook)
            ]
            for new in (v for v in later if v.instrument == later[0].instrument):
                is_asked = is_named(old, asked) or is_named(new, asked)
                if is_asked and new.regulation != old.regulation and new.form != Form.REPEALED:
                    key = old.regulation, new.regulation, new.instrument
                    moves.setdefault(key, {})[subject.id] = None
                    away |= {key} if is_named(old, asked) else set()
    ranked = sorted(moves.items(), key=lambda move: (move[0] not in away, -len(move[1])))
    return (Successor(*key, tuple(ids)) for key, ids in ranked)


def _share(first: Version, second: Version, rulebook: Rulebook) -> bool:
    """Whether they are for some of the same ship types."""
    return bool(second.options_of(TYPE, first.options_of(TYPE, rulebook.facts[TYPE].options.every)))
