"""A YAML or JSON document as text, lists and mappings that know where they stand."""

import datetime
import numbers
import re
import unicodedata
from collections import abc

from attrs import evolve, frozen

from keelrule.values.errors import Place, Problems, quoted, refuse, suggestion

MAX_NESTING = 20
_NOT_IN_A_WORD = re.compile(r"[\W_]+")


@frozen
class Scalar:
    """Always text: what it means depends on who reads it. `exact` marks a machine's number."""

    place: Place
    text: str
    exact: bool = False
    following_lines: tuple[str, ...] = ()

    def place_of(self, start: int, end: int) -> Place:
        """Where a stretch of the text stands in the file, across quotes and folded lines."""
        wanted = "".join(self.text[: start + 1].split())
        first = self.place.column - 1
        lines = (self.place.source_line, *self.following_lines)
        if self.place.source_line[first : first + 1] in ("|", ">"):
            first = len(self.place.source_line)
        found = 0
        for offset, line in enumerate(lines):
            for column in range(0 if offset else max(first, 0), len(line)):
                found += wanted[found : found + 1] == line[column]
                if wanted and found == len(wanted):
                    at = self.place.line + offset
                    return Place(self.place.file, at, column + 1, end - start, line)
        return self.place


@frozen
class Sequence:
    place: Place
    items: tuple[Node, ...]


@frozen
class Mapping:
    place: Place
    entries: tuple[tuple[Scalar, Node], ...]


Node = Scalar | Sequence | Mapping


def as_scalar(node: Node, what: str) -> Scalar:
    if not isinstance(node, Scalar):
        raise refuse(node.place, f"{what} takes one value, not a list or a mapping")
    return node


def as_mapping(node: Node, what: str) -> Mapping:
    if not isinstance(node, Mapping):
        raise refuse(node.place, f"{what} must be written as `key: value` pairs")
    return node


def as_list(node: Node | None) -> tuple[Node, ...]:
    """A list's items; one value stands for a list of one."""
    if node is None or is_blank(node):
        return ()
    return node.items if isinstance(node, Sequence) else (node,)


def is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and node.text.strip().lower() in ("", "~", "null")


def key_form(text: str) -> str:
    """A key or a label with its case, spacing and punctuation taken out."""
    return _NOT_IN_A_WORD.sub("", unicodedata.normalize("NFKC", text).casefold())


class Fields:
    """A mapping with a fixed set of keys, written in any case."""

    def __init__(
        self, node: Node, what: str, allowed: abc.Collection[str], problems: Problems | None = None
    ) -> None:
        self.place, self.what = node.place, what
        self._nodes: dict[str, Node] = {}
        found = problems or Problems()
        by_form = {key_form(name): name for name in allowed}
        for key, value in as_mapping(node, what).entries:
            name = key.text if key.text in allowed else by_form.get(key_form(key.text))
            if name is None:
                hint = suggestion(key.text, allowed, f"it takes {', '.join(allowed)}")
                found.add(key.place, f"{quoted(key.text)} is not a key of {what}{hint}")
            elif name in self._nodes:
                found.add(key.place, f"`{name}` is given twice; remove one")
            elif not is_blank(value):
                self._nodes[name] = value
        if problems is None:
            found.raise_any()

    def __contains__(self, key: str) -> bool:
        return key in self._nodes

    def get(self, key: str) -> Node | None:
        return self._nodes.get(key)

    def node(self, key: str) -> Node:
        if key not in self._nodes:
            raise refuse(self.place, f"{self.what} has no `{key}`; add one")
        return self._nodes[key]

    def scalar(self, key: str) -> Scalar:
        return as_scalar(self.node(key), f"`{key}`")

    def text(self, key: str, default: str | None = None) -> str:
        if default is not None and key not in self:
            return default
        return " ".join(self.scalar(key).text.split())

    def scalars(self, key: str) -> list[Scalar]:
        return [as_scalar(item, f"an item of `{key}`") for item in as_list(self.get(key))]

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(item.text for item in self.scalars(key))

    def entries(self, key: str) -> tuple[tuple[Scalar, Node], ...]:
        return as_mapping(self.node(key), f"`{key}`").entries if key in self else ()

    def one_of(self, key: str, options: abc.Collection[str], default: str | None = None) -> str:
        text = self.text(key, default)
        if text not in options and key in self:
            hint = suggestion(text, options, f"write one of {', '.join(options)}")
            raise refuse(self.node(key).place, f"`{key}` cannot be {quoted(text)}{hint}")
        return text

    def flag(self, key: str) -> bool:
        return self.one_of(key, ("yes", "no", "true", "false"), "no") in ("yes", "true")


def from_python(data: object, place: Place, *, by_key: bool = True, depth: int = 0) -> Node:
    """A document from Python's own values. With no lines to point at, places are key paths."""
    if depth > MAX_NESTING:
        raise refuse(place, f"nested more than {MAX_NESTING} deep; flatten it")

    def inner(value: object, step: str) -> Node:
        at = evolve(place, file=f"{place.file}{step}") if by_key else place
        return from_python(value, at, by_key=by_key, depth=depth + 1)

    if isinstance(data, abc.Mapping):
        pairs = ((Scalar(place, str(k)), inner(v, f".{k}")) for k, v in data.items())
        return Mapping(place, tuple(pairs))
    if isinstance(data, list | tuple):
        return Sequence(place, tuple(inner(v, f"[{n}]") for n, v in enumerate(data)))
    if isinstance(data, bool):
        return Scalar(place, "yes" if data else "no")
    if data is None or (isinstance(data, float) and data != data):
        return Scalar(place, "")
    if isinstance(data, datetime.date):
        return Scalar(place, data.isoformat()[:10])
    return Scalar(place, str(data), exact=isinstance(data, numbers.Number))


def to_python(node: Node) -> object:
    if isinstance(node, Mapping):
        return {key.text: to_python(value) for key, value in node.entries}
    return [to_python(item) for item in node.items] if isinstance(node, Sequence) else node.text
