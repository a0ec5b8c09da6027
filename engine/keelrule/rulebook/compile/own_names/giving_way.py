"""Renames a built-in name that a user's folder declares too, so that both keep their meaning."""

import re
from collections.abc import Callable, Iterator
from importlib.resources import files

from attrs import evolve

from keelrule.rulebook.compile.own_names.declarations import (
    Declarations,
    declared_in,
    entries,
    texts,
)
from keelrule.values.documents import Mapping, Node, Scalar, Sequence, from_python, key_form
from keelrule.values.errors import Place

_NAME = re.compile(r'"[^"]*"|\w+(?:-\w+)+|\w+(?:\.\w+)?')
"""A quoted option or an id with hyphens is matched whole, so that no word in it is renamed."""
_NEVER_RENAMED = frozenset(
    "title summary note inspect not_modelled repealed departure definition label text because"  # noqa: SIM905
    " cite cite_as source kind unit options names units glossary examples example_data".split()
)


def making_room(built_in: list[Node], own: list[Node]) -> list[Node]:
    """All the documents, and a warning for each built-in name that had to change.

    The names in `reserved.txt` have always been built in, so no stored folder declares them.
    """
    theirs, ours = declared_in(own), declared_in(built_in)
    reserved = set(files(__package__).joinpath("reserved.txt").read_text("utf-8").split())
    renamed = {name: _new_name(name) for name in sorted(set(_clashes(theirs, ours)) - reserved)}
    instruments = {id for id in theirs.instruments if id.replace(" ", "_") not in reserved}
    taken = {key_form(name) for name in (*theirs.facts, *theirs.aliases)}

    def gives_way(key: str, item: Node) -> bool:
        if key == "names":
            return isinstance(item, Scalar) and key_form(item.text) in taken
        return key == "instruments" and bool(instruments.intersection(texts(item, "id")))

    if renamed or ours.instruments & instruments or taken & {*map(key_form, ours.aliases)}:
        built_in = [_Renaming(file, renamed, gives_way).document for file in built_in]
    own = [_without_units(file, ours.units) for file in own]
    return [*built_in, *own, *([_warning(renamed)] if renamed else [])]


def _clashes(theirs: Declarations, ours: Declarations) -> Iterator[str]:
    forms = {key_form(name) for name in (*theirs.facts, *theirs.aliases) if "." not in name}
    yield from (name for name in ours.facts if key_form(name) in forms and name.islower())
    yield from ours.facts & {*theirs.facts, *theirs.local, *theirs.versions}
    yield from theirs.facts & {*ours.local, *ours.versions}
    for name in theirs.versions.keys() & ours.versions.keys():
        regulations = {regulation for regulation, _ in ours.versions[name]}
        amends = all(
            regulation in regulations and instrument in theirs.instruments - ours.instruments
            for regulation, instrument in theirs.versions[name]
        )
        if not amends:
            yield name


def _new_name(name: str) -> str:
    owner, dot, last = name.rpartition(".")
    return f"built-in-{name}" if "-" in name else f"{owner}{dot}built_in_{last}"


class _Renaming:
    def __init__(
        self, file: Node, renamed: dict[str, str], gives_way: Callable[[str, Node], bool]
    ) -> None:
        self._gives_way, self._renamed = gives_way, dict(renamed)
        loops = {pair for text in _scalars(file) for pair in re.findall(r"(\w+) in (\w+)", text)}
        for old, new in renamed.items():
            owner, _, field = old.rpartition(".")
            for item in (item for item, items in loops if items == owner):
                self._renamed[f"{item}.{field}"] = f"{item}.{new.rpartition('.')[2]}"
        self.document = self._node(file, "", "")

    def _text(self, text: str) -> str:
        def word(match: re.Match[str]) -> str:
            first, dot, last = match[0].partition(".")
            if first in ("before", "after"):
                return f"{first}{dot}{self._renamed.get(last, last)}"
            return self._renamed.get(match[0], f"{self._renamed.get(first, first)}{dot}{last}")

        return self._renamed.get(text) or _NAME.sub(word, text)

    def _node(self, node: Node, key: str, owner: str) -> Node:
        if isinstance(node, Sequence):
            kept = (item for item in node.items if not self._gives_way(key, item))
            return evolve(node, items=tuple(self._node(item, key, owner) for item in kept))
        if key in _NEVER_RENAMED:
            return node
        if isinstance(node, Scalar):
            return evolve(node, text=self._text(node.text))
        pairs = (
            (evolve(k, text=self._key(k.text, key, owner)), self._node(v, k.text, key))
            for k, v in node.entries
        )
        return evolve(node, entries=tuple(pairs))

    def _key(self, text: str, under: str, owner: str) -> str:
        if under == "fields":
            return self._renamed.get(f"{owner}.{text}", text).rpartition(".")[2]
        return self._text(text) if under in ("facts", "define", "applies") else text


def _scalars(node: Node) -> Iterator[str]:
    if isinstance(node, Scalar):
        yield node.text
    else:
        inner = node.items if isinstance(node, Sequence) else (v for _, v in node.entries)
        yield from (text for each in inner for text in _scalars(each))


def _without_units(file: Node, built_in: set[str]) -> Node:
    """A symbol such as kW means the same to everyone, so the built-in unit serves."""
    if not isinstance(file, Mapping):
        return file

    def kept(units: Node) -> Node:
        own = tuple(pair for pair in entries(units) if pair[0].text not in built_in)
        return evolve(units, entries=own) if isinstance(units, Mapping) else units

    pairs = ((key, kept(node) if key.text == "units" else node) for key, node in file.entries)
    return evolve(file, entries=tuple(pairs))


def _warning(renamed: dict[str, str]) -> Node:
    names = "; ".join(f"`{old}` is now `{new}`" for old, new in renamed.items())
    text = (
        "Your rule folder declares names that the built-in rules also use. Your names keep their"
        f" meaning, and the built-in ones are renamed: {names}. To end this, rename yours."
    )
    note = {"id": "names-in-own-rules", "when": "yes", "warning": "yes", "text": text}
    return from_python({"notes": [note]}, Place("rules"))
