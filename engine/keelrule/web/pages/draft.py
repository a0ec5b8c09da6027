"""A ship as the forms hold it, to and from the text of its file.

A draft is the ship file as a JSON object, with every value as the text that was typed. A value that
no field can hold is kept as `{"yaml": text}`.
"""

import json
from collections.abc import Iterator, Mapping
from typing import Any

import yaml
from attrs import evolve

from keelrule.language.terms import Kind
from keelrule.rulebook.fact_parsing import name_finder
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Fact
from keelrule.ships.findings import FINDINGS
from keelrule.ships.labelled_keys import under_its_fact
from keelrule.ships.reading import BASE
from keelrule.ships.rulings import RULINGS
from keelrule.ships.sources import document_of
from keelrule.tables import Upload
from keelrule.tables.cells import with_one_reading
from keelrule.values import documents
from keelrule.values.documents import Node, Scalar, from_python, is_blank, key_form
from keelrule.values.errors import Place, Problems, oversize, refuse
from keelrule.values.yaml_reader import MAX_BYTES, parse_document

FILE_NAME, YAML = "ship.yaml", "yaml"
Draft = dict[str, Any]
_NO_WRAPPING = 2**30


class _AsText(yaml.SafeDumper):
    """Our reader takes every scalar as text, so `yes` and `2020-01-01` need no quotes."""

    yaml_implicit_resolvers = {}  # noqa: RUF012

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _written(data: object) -> str:
    text = yaml.dump(data, Dumper=_AsText, sort_keys=False, allow_unicode=True, width=_NO_WRAPPING)
    return text.removesuffix("...\n")


def plain(node: Node) -> object:
    if isinstance(node, documents.Mapping):
        return {key.text: plain(value) for key, value in node.entries}
    if isinstance(node, documents.Sequence):
        return [plain(item) for item in node.items]
    return with_one_reading(node.text) if node.exact else node.text


def draft_of(file: Upload, rulebook: Rulebook) -> Draft:
    """Nothing is judged here, so that a file with an error can be opened and corrected."""
    document, _ = document_of(file)
    if not isinstance(document, documents.Mapping):
        raise refuse(document.place, "this is not one ship; write `key: value` lines")
    find, own = name_finder(rulebook.facts), (BASE, RULINGS, FINDINGS)
    entries = tuple(
        (key, node)
        if find(key.text) or key_form(key.text) in own
        else under_its_fact(key, node, rulebook)
        for key, node in document.entries
    )
    is_unique = len({key.text for key, _ in entries}) == len(entries)
    return _draft(evolve(document, entries=entries) if is_unique else document, rulebook.facts)


def _draft(mapping: documents.Mapping, facts: Mapping[str, Fact]) -> Draft:
    draft: Draft = {}
    find, keys = name_finder(facts), {key.text for key, _ in mapping.entries}
    for key, node in mapping.entries:
        own = key_form(key.text) in (BASE, RULINGS, FINDINGS)
        name = key_form(key.text) if own else find(key.text) or key.text
        if name in draft or (name != key.text and name in keys):
            name = key.text  # it is given twice, and the reader will say so
        draft[name] = plain(node) if own else _value(node, facts.get(name))
    return draft


def _value(node: Node, fact: Fact | None) -> object:
    if isinstance(node, Scalar) and is_blank(node):
        return ""  # kept, since a blank sets aside what the base file says
    if isinstance(node, Scalar) and "\n" not in node.text:
        return plain(node)
    if fact and fact.section:
        return plain(node)
    if fact and fact.type.kind == Kind.LIST and not isinstance(node, Scalar):
        items = [item for item in documents.as_list(node) if isinstance(item, documents.Mapping)]
        if len(items) == len(documents.as_list(node)):
            return [_draft(item, fact.fields) for item in items]
    return {YAML: _written(plain(node))}


def file_of(sent: Upload) -> Upload:
    """The form is judged as this file, so a report's hash is that of the file downloaded."""
    if len(sent.content) > MAX_BYTES:
        limit = f"the ship is over the limit of {MAX_BYTES // 2**20} MB for a ship file"
        raise oversize(sent.name, f"{limit}; put its long lists in supporting files")
    try:
        draft = json.loads(sent.content)
    except ValueError, RecursionError:
        draft = None
    if not isinstance(draft, dict):
        raise refuse(sent.name, "this must be a JSON object")
    from_python(draft, Place(sent.name))  # refuses one that is nested too deep
    problems = Problems()
    data = _expanded(draft, "", problems)
    problems.raise_any()
    return Upload(FILE_NAME, _written(data).encode("utf-8", "replace"))


def _expanded(draft: object, path: str, problems: Problems) -> object:
    if not isinstance(draft, dict):
        return draft
    data = dict(draft)
    for key, value in draft.items():
        if isinstance(value, list):
            data[key] = [_expanded(v, f"{path}{key}.{n}.", problems) for n, v in enumerate(value)]
        elif isinstance(value, dict) and isinstance(text := value.get(YAML), str):
            with problems.gathered():
                data[key] = plain(parse_document(text, path + key)) if text.strip() else ""
    return data


def fields_by_line(file: Upload) -> list[tuple[int, str]]:
    """With these the browser finds the field of an error, such as `wells.0.height_above_keel`."""
    return list(_fields(parse_document(file.content.decode(), FILE_NAME), ""))


def _fields(node: Node, path: str) -> Iterator[tuple[int, str]]:
    """The line on which each key stands. The file is written with one key to a line."""
    if isinstance(node, documents.Mapping):
        for key, value in node.entries:
            yield key.place.line, path + key.text
            yield from _fields(value, f"{path}{key.text}.")
    elif isinstance(node, documents.Sequence):
        for number, item in enumerate(node.items):
            yield item.place.line, f"{path}{number}"
            yield from _fields(item, f"{path}{number}.")
