"""The names that some rule files declare, read before anything in them is checked."""

import re
from collections.abc import Iterator, Sequence

from attrs import define, field

from keelrule.values.documents import Mapping, Node, Scalar, as_list, key_form


def entries(node: Node | None) -> Sequence[tuple[Scalar, Node]]:
    return node.entries if isinstance(node, Mapping) else ()


def value(node: Node | None, key: str) -> Node | None:
    return next((v for k, v in entries(node) if key_form(k.text) == key_form(key)), None)


def texts(node: Node | None, key: str) -> list[str]:
    return [item.text for item in as_list(value(node, key)) if isinstance(item, Scalar)]


def head(text: str) -> str:
    """`s(heel as deg)` declares `s`."""
    return re.split(r"[\s(]", text.strip())[0]


@define
class Declarations:
    facts: set[str] = field(factory=set)
    """With their symbols, and their fields as `list.field`."""
    aliases: set[str] = field(factory=set)
    local: set[str] = field(factory=set)
    """What stands under `define`."""
    versions: dict[str, set[tuple[str, str]]] = field(factory=dict)
    """For each definition and requirement id, the regulation and instrument of each version."""
    instruments: set[str] = field(factory=set)
    units: set[str] = field(factory=set)


def declared_in(documents: Sequence[Node]) -> Declarations:
    found = Declarations()
    for file in documents:
        for name, fact in entries(value(file, "facts")):
            adds_fields_only = [key.text for key, _ in entries(fact)] == ["fields"]
            found.facts.update([name.text] * (not adds_fields_only), texts(fact, "symbol"))
            found.facts.update(f"{name.text}.{k.text}" for k, _ in entries(value(fact, "fields")))
            found.aliases.update(texts(fact, "names"))
        for entry in (file, *_rules(file)):
            found.local.update(head(name.text) for name, _ in entries(value(entry, "define")))
        for entry in _rules(file):
            regulation, instrument = (
                "".join(texts(entry, key) or texts(file, key))
                for key in ("regulation", "instrument")
            )
            for written in (*texts(entry, "id"), *texts(entry, "name")):
                found.versions.setdefault(head(written), set()).add((regulation, instrument))
        for instrument_entry in as_list(value(file, "instruments")):
            found.instruments.update(texts(instrument_entry, "id"))
        found.units.update(symbol.text for symbol, _ in entries(value(file, "units")))
    return found


def _rules(file: Node) -> Iterator[Node]:
    for key in ("requirements", "definitions"):
        yield from as_list(value(file, key))
