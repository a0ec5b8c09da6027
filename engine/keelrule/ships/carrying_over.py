"""The figures and records that lapse once a newer file, or `--set`, changes what they rest on."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import cast

from attrs import evolve, frozen

from keelrule.language.columns import UNBOUNDED
from keelrule.language.terms import Kind
from keelrule.rulebook.audit_plan import Watch
from keelrule.rulebook.fact_formatting import fact_names, named_with_keys
from keelrule.rulebook.fact_parsing import read_value
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue, ListItem, Span
from keelrule.ships.differences import FactDifference, direction_of, is_same
from keelrule.ships.findings import FINDINGS
from keelrule.ships.rulings import RULINGS
from keelrule.ships.ship import Ship
from keelrule.values.documents import Node
from keelrule.values.errors import Problems

Layer = Mapping[str, Node]
_RECORDS = {FINDINGS: "the survey results", RULINGS: "some exemptions or equivalents"}


@frozen
class Lapse:
    """A ship after one change, with the facts that it lost and those that are now only limits."""

    ship: Ship
    gone: tuple[str, ...]
    bounds: tuple[str, ...]


def states(ship: Ship, name: str) -> bool:
    """Whether the ship gives a fact or, in any item of a list, the field `list.field`."""
    fact, _, field = name.partition(".")
    if not field or fact not in ship.facts:
        return name in ship.facts
    return any(field in item.values for item in cast(tuple[ListItem, ...], ship.facts[fact]))


def without(ship: Ship, names: Collection[str]) -> Ship:
    facts = {name: value for name, value in ship.facts.items() if name not in names}
    for fact, _, field in (name.partition(".") for name in names):
        if field and fact in facts:
            facts[fact] = tuple(
                evolve(item, values={key: v for key, v in item.values.items() if key != field})
                for item in cast(tuple[ListItem, ...], facts[fact])
            )
    return evolve(ship, facts=facts)


def after_change(
    ship: Ship, watch: Watch, direction: int, is_older: Callable[[str], bool], rulebook: Rulebook
) -> Lapse:
    """`is_older` says whether a fact was written before the change was made."""

    def older(names: Iterable[str]) -> list[str]:
        return [name for name in names if states(ship, name) and is_older(name.partition(".")[0])]

    bounds: dict[str, FactValue] = {}
    for names, sense in ((watch.rise_with_it, direction), (watch.fall_with_it, -direction)):
        for name in older(names) if sense else ():
            low, high = cast(Span, ship.facts[name])
            bounds[name] = (low, UNBOUNDED) if sense > 0 else (0.0, high)
    kept: list[str] = []
    for own in watch.keeps:
        is_such_work = any(states(ship, name) and not older([name]) for name in own.work)
        if is_such_work and (names_kept := older(own.facts)):
            kept += names_kept
            remark = f"{own.text} {named_with_keys(fact_names(rulebook, names_kept))}."
            remarks = (*(text for text in ship.remarks if not text.startswith(own.text)), remark)
            assumed = ship.assumed | dict.fromkeys(names_kept, (remark,))
            ship = evolve(ship, remarks=remarks, assumed=assumed)
    gone = tuple(name for name in older(watch.moves) if name not in (*bounds, *kept))
    unknown = {name: (0.0, UNBOUNDED) for name in gone if _denies_its_default(ship, name, rulebook)}
    return Lapse(without(ship, gone).with_facts({**bounds, **unknown}), gone, tuple(bounds))


def _denies_its_default(ship: Ship, name: str, rulebook: Rulebook) -> bool:
    """A figure that differed from its default is unknown once out of date, and not the default."""
    fact = rulebook.facts.get(name)
    if not fact or fact.type.kind != Kind.NUMBER or fact.ruling:
        return False
    return fact.default not in (None, ship.facts[name])


def carried_over(ship: Ship, own: Layer, overrides: Layer, rulebook: Rulebook) -> Ship:
    """Errs towards unknown. Only an audit knows the work well enough to keep more."""
    files = [own, *ship.layers[1:]]
    if len(files) == 1 and not overrides:
        return ship
    known: dict[str, FactValue | None] = {}
    cut, lapsed = ship, list[str]()
    for depth, layer in reversed(list(enumerate(files))):
        values = values_in(layer, rulebook)
        changed = _changed(known, values, ship) if depth < len(files) - 1 else {}
        known |= values
        newer = {name for file in (overrides, *files[: depth + 1]) for name in file}
        cut, names = _outdate(cut, changed, newer, rulebook, is_work=True)
        lapsed += names
    # An override that fills a gap in the file, or withdraws a figure, does not alter the ship.
    changed = _changed(known, values_in(overrides, rulebook), ship)
    changed = {name: d for name, d in changed.items() if None not in (d.before, d.after)}
    cut, names = _outdate(cut, changed, overrides, rulebook, is_work=False)
    remarks = (*cut.remarks, *_told(lapsed, names, changed, rulebook))
    return ship if remarks == ship.remarks else evolve(cut, remarks=remarks, uncut=ship)


def values_in(layer: Layer, rulebook: Rulebook) -> dict[str, FactValue | None]:
    values: dict[str, FactValue | None] = {}
    ignored = Problems()  # a value that a newer file replaces need not be readable
    for name in layer.keys() & rulebook.facts.keys():
        with ignored.gathered():
            values[name] = read_value(rulebook.facts[name], layer[name], rulebook.units, ignored)
    return values


def _changed(
    old: Mapping[str, FactValue | None], new: Mapping[str, FactValue | None], ship: Ship
) -> dict[str, FactDifference]:
    pairs = ((name, FactDifference(old.get(name), value)) for name, value in sorted(new.items()))
    return {name: d for name, d in pairs if not is_same(d.before, ship, d.after, ship)}


def _outdate(
    ship: Ship,
    changed: Mapping[str, FactDifference],
    newer: Collection[str],
    rulebook: Rulebook,
    *,
    is_work: bool,
) -> tuple[Ship, list[str]]:
    """Work may have changed anything that a `when` tests. An override changes only its own fact."""
    plan, lapsed, records = rulebook.audit, list[str](), set[str]()
    seen = {
        watch: [changed[n] for name in watch.watches if (n := name.partition(".")[0]) in changed]
        for watch in plan.changes
    }
    altered = changed.keys() & plan.of_this_work or any(
        found for watch, found in seen.items() if not watch.derived
    )
    current = {*newer, *ship.references}
    for watch, found in seen.items():
        tested = (term.ref for term in rulebook.reached_from(*filter(None, [watch.when])))
        if found or (watch.when and (altered if is_work else changed.keys() & set(tested))):
            lapse = after_change(
                ship, watch, direction_of(found), lambda n: n not in current, rulebook
            )
            ship = lapse.ship
            lapsed += [*lapse.gone, *lapse.bounds]
            records.update(watch.outdates)
    kept = _with_standing_records(ship, records, changed, newer, rulebook, is_work=is_work)
    lapsed += [FINDINGS] * (kept.findings != ship.findings)
    return kept, lapsed + [RULINGS] * (kept.reliefs != ship.reliefs)


def _with_standing_records(
    ship: Ship,
    outdated: set[str],
    changed: Mapping[str, FactDifference],
    newer: Collection[str],
    rulebook: Rulebook,
    *,
    is_work: bool,
) -> Ship:
    """Work ends the records of each regulation that reads a changed figure."""
    if FINDINGS in outdated:
        outdated = {*ship.findings, *ship.reliefs}
    replaced = {name for name, d in changed.items() if None not in (d.before, d.after)}
    has_records = ship.reliefs or (is_work and ship.findings)
    reading = _reading(replaced, rulebook) if replaced and has_records else {}
    if is_work:
        outdated = {*outdated, *_in_regulations(set().union(*reading.values()), rulebook)}
    findings = {
        id: finding
        for id, finding in ship.findings.items()
        if FINDINGS in newer or not finding.satisfactory or id not in outdated
    }
    # An exemption was granted for the figures of its day, so even an override ends it.
    ended = {*outdated, *reading}
    reliefs = {id: r for id, r in ship.reliefs.items() if RULINGS in newer or id not in ended}
    return evolve(ship, findings=findings, reliefs=reliefs)


def _reading(facts: Collection[str], rulebook: Rulebook) -> dict[str, set[str]]:
    """The requirements that depend on one of these facts, each with the regulations concerned."""
    found = {
        id: {version.regulation for version in subject.versions if rulebook.reads(version, facts)}
        for id, subject in rulebook.requirements.items()
    }
    return {id: regulations for id, regulations in found.items() if regulations}


def _in_regulations(regulations: Collection[str], rulebook: Rulebook) -> Iterator[str]:
    for id, subject in rulebook.requirements.items():
        if any(version.regulation in regulations for version in subject.versions):
            yield id


def _told(
    by_file: list[str], by_override: list[str], overridden: Iterable[str], rulebook: Rulebook
) -> Iterator[str]:
    def named(names: Iterable[str]) -> str:
        labels = fact_names(rulebook, names)
        return named_with_keys({key: _RECORDS.get(key, label) for key, label in labels.items()})

    if by_file:
        yield (
            "The ship file alters its base file, so these are out of date and not taken from it:"
            f" {named(by_file)}. Enter them again for the altered ship."
        )
    if by_override:
        yield (
            f"With another value for {named(overridden)}, these figures of the ship file are out"
            f" of date: {named(by_override)}. Set them too, or correct the file itself."
        )
