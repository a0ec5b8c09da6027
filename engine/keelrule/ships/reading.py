"""A ship file, a mapping or a few flags, as a ship or as every fault in them."""

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import cast

from attrs import evolve

from keelrule.language.terms import Kind
from keelrule.rulebook.apply.conflicting_facts import conflicts
from keelrule.rulebook.apply.fleet import contradictions
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.fact_parsing import name_finder, read_facts
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import IMPOSED_REGIME, REGIME, TYPE
from keelrule.ships.carrying_over import carried_over
from keelrule.ships.findings import FINDINGS, read_findings
from keelrule.ships.labelled_keys import Entry, LabelledKeys
from keelrule.ships.past_work import with_past_work
from keelrule.ships.rulings import RULINGS, read_rulings, within_their_scope
from keelrule.ships.ship import Ship
from keelrule.ships.sources import Companions, ShipSource, document_of
from keelrule.values.documents import Mapping, Node, Scalar, as_scalar, is_blank, key_form
from keelrule.values.errors import Problems, refuse
lazy from keelrule.tables import Upload

BASE = "base"
HULL, LENGTHEN = "hull", "lengthen"
MAX_BASES = 20
_IGNORED = "schema"  # `$schema`, which editors read


def read_ship(
    source: ShipSource,
    rulebook: Rulebook,
    overrides: Iterable[Entry] = (),
    uploads: Sequence[Upload] = (),
) -> Ship:
    """`overrides` replace what the source says. `uploads` are the files that an upload may name."""
    on_disk = isinstance(source, str | os.PathLike)
    companions = Companions(on_disk, tuple(uploads))
    if isinstance(source, str | os.PathLike):
        companions.used.append(Path(source))
    remarks: list[str] = []
    document, sha256 = document_of(source, remarks)
    problems, find = Problems(), name_finder(rulebook.facts)

    def name_of(key: Scalar) -> str:
        return find(key.text) or key_form(key.text)

    keys = LabelledKeys(rulebook, (BASE, RULINGS, FINDINGS, _IGNORED), problems)
    layers = [
        list(keys.under_their_facts(own)) for own in (overrides, *_layers(document, companions))
    ]
    entries: list[Entry] = []
    for layer in layers:
        taken = {name_of(key) for key, _ in entries}
        entries += [entry for entry in layer if name_of(entry[0]) not in taken]
    parts = _parts([(name_of(key), key, node) for key, node in entries], problems)
    stated = [entry for entry in entries if name_of(entry[0]) not in (*parts, _IGNORED)]
    facts, places = read_facts(
        stated, rulebook.facts, "a key of a ship file", rulebook.units, problems
    )
    for key, _ in stated:
        _refuse_unstatable(name_of(key), key, rulebook, problems)
    rulings = read_rulings(parts.get(RULINGS), rulebook, problems)
    ship = Ship(
        document.place.file,
        facts | rulings.facts,
        places | rulings.places,
        rulings.references,
        rulings.reliefs,
        read_findings(parts.get(FINDINGS), rulebook, companions, problems),
        companions,
        sha256,
        tuple(
            {name_of(key): node for key, node in layer}
            for layer in ([*layers[1], *layers[0]], *layers[2:])
        ),
    )
    ship = evolve(ship, remarks=(*ship.remarks, *remarks, *keys.remarks))
    _check_agreement(ship, rulebook, problems)
    problems.raise_any()
    ship = within_their_scope(with_past_work(ship, rulebook), rulebook)
    laid, own = ({name_of(key): node for key, node in layer} for layer in layers[:2])
    return _without_doubtful(carried_over(ship, own, laid, rulebook), rulebook)


def _without_doubtful(ship: Ship, rulebook: Rulebook) -> Ship:
    found = list(conflicts(ship.fleet(rulebook), rulebook))
    aside = {name for _, names, _ in found for name in names}

    def without(own: Ship) -> Ship:
        facts = {name: value for name, value in own.facts.items() if name not in aside}
        return evolve(own, facts=facts, remarks=(*own.remarks, *(text for text, _, _ in found)))

    return evolve(without(ship), uncut=ship.uncut and without(ship.uncut))


def _layers(document: Node, companions: Companions) -> list[Sequence[Entry]]:
    """The file's own entries, then those of its base, which it names or contains, and so on."""
    layers: list[Sequence[Entry]] = []
    while True:
        if not isinstance(document, Mapping):
            cause = "this file is empty" if is_blank(document) else "this is not one ship"
            fix = "write `key: value` lines, as `keelrule new` does"
            raise refuse(document.place, f"{cause}; {fix}, or try `keelrule fleet` for a list")
        layers.append(list(_with_lengthen_beside_hull(document)))
        base = next((v for k, v in document.entries if key_form(k.text) == BASE), None)
        if base is None or is_blank(base):
            return layers
        if len(layers) > MAX_BASES:
            raise refuse(base.place, f"over {MAX_BASES} base files; does one name itself?")
        if isinstance(base, Mapping):
            document = base
        else:
            document, _ = document_of(companions.named(as_scalar(base, f"`{BASE}`")))


def _with_lengthen_beside_hull(document: Mapping) -> Iterator[Entry]:
    """It may stand inside `hull`, but it is work on the hull and not another hull."""
    for key, node in document.entries:
        if key_form(key.text) != HULL or not isinstance(node, Mapping):
            yield key, node
            continue
        yield from (entry for entry in node.entries if key_form(entry[0].text) == LENGTHEN)
        rest = tuple(entry for entry in node.entries if key_form(entry[0].text) != LENGTHEN)
        if rest or not node.entries:
            yield key, Mapping(node.place, rest)


def _parts(entries: Iterable[tuple[str, Scalar, Node]], problems: Problems) -> dict[str, Node]:
    parts: dict[str, Node] = {}
    for name, key, node in entries:
        if name in parts:
            problems.add(key.place, f"`{name}` is given twice; remove one")
        elif name in (BASE, RULINGS, FINDINGS):
            parts[name] = node
    return parts


def _refuse_unstatable(name: str, key: Scalar, rulebook: Rulebook, problems: Problems) -> None:
    fact = rulebook.facts.get(IMPOSED_REGIME if name == REGIME else name)
    if fact and fact.ruling:
        fix = f"record it under `{RULINGS}`, as `- {{{fact.ruling}: …, reference: …}}`"
        problems.add(key.place, f"only the Administration can set `{name}`; {fix}")
    elif fact and fact.derived:
        problems.add(key.place, f"`{name}` is not stated in a ship's file; remove it")


def _check_agreement(ship: Ship, rulebook: Rulebook, problems: Problems) -> None:
    facts = rulebook.facts
    for lower, upper, _ in contradictions(ship.fleet(rulebook).columns, facts):
        word = "after" if facts[lower].type.kind == Kind.DATE else "more than"
        low, high = (f"`{n}` ({fact_text(facts[n], ship.facts[n])})" for n in (lower, upper))
        problems.add(ship.places[lower], f"{low} cannot be {word} {high}; correct one of them")
    if IMPOSED_REGIME in ship.facts and TYPE in ship.facts:
        ids = set(facts[REGIME].options.leaves_of(cast(int, ship.facts[IMPOSED_REGIME])))
        regimes = [regime for regime in rulebook.regimes.versions if regime.id in ids]
        if not any(regime.options_of(TYPE, cast(int, ship.facts[TYPE])) for regime in regimes):
            message = f"{regimes[0].id} has no rules for this ship type; name a regime that has"
            problems.add(ship.places[IMPOSED_REGIME], message)
