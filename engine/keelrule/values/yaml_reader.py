"""The one reader of YAML and JSON: strict, located and bounded."""

import json
from collections import Counter
from collections.abc import Iterator
from typing import Any

import yaml

from keelrule.values.documents import MAX_NESTING, Mapping, Node, Scalar, Sequence, from_python
from keelrule.values.errors import InputError, Place, oversize, quoted, refuse

MAX_BYTES = 2 * 2**20
MAX_ALIASES = 500
MAX_VALUES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_FIXES = {
    "mapping values are not allowed": "check the indent, and quote any value that holds `: `",
    "tab character": "indent with spaces, not tabs",
    "cannot start any token": "indent with spaces, and quote a value that starts with a symbol",
    "expected ':'": "write `key: value`, with a space after the colon",
    "expected key": "line it up with the keys above it, and close any quote",
    "expected ','": "close the bracket, and quote any value that holds a comma or a colon",
    "nesting depth": "flatten it",
    "end of stream": "close the quote",
}


def parse_document(text: str, name: str) -> Node:
    if len(text) > MAX_BYTES:
        raise oversize(name, f"the text is over the limit of {MAX_BYTES // 2**20} MB; split it")
    builder = _Builder(text, name)
    try:
        return builder.document()
    except yaml.YAMLError as error:
        if builder.is_json:  # YAML refuses a few things that JSON allows, such as surrogate pairs
            return _of_json(text, name)
        raise builder.explained(error) from None


def _of_json(text: str, name: str) -> Node:
    """Held to the same limits as YAML, though with no lines to point at."""

    def without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
        for key, count in Counter(key for key, _ in pairs).items():
            if count > 1:
                raise refuse(name, f"{quoted(key)} is given twice; remove one")
        return dict(pairs)

    values = [json.loads(text, object_pairs_hook=without_repeats)]
    for value in values:
        if isinstance(value, dict | list):
            values += [*value, *value.values()] if isinstance(value, dict) else value
        if len(values) > MAX_VALUES:
            raise oversize(name, f"more than {MAX_VALUES:,} values; split the file")
    return from_python(values[0], Place(name))


def _is_json(text: str) -> bool:
    try:
        return text.lstrip()[:1] in ("{", "[") and json.loads(text) is not None
    except ValueError, RecursionError:
        return False


class _Builder:
    def __init__(self, text: str, name: str) -> None:
        self.is_json = _is_json(text)
        self._name, self._lines = name, text.split("\n")
        # A no-break space from a web page or a word processor would hide the end of a key.
        self._events: Iterator[Any] = yaml.parse(text.replace("\xa0", " "), Loader=_LOADER)
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._values = self._aliases = 0

    def document(self) -> Node:
        found: list[Node] = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if not isinstance(node, Scalar) or node.text:
                    found.append(node)
        if not found:
            raise refuse(self._name, "the file is empty; write `key: value` lines in it")
        if len(found) > 1:
            raise refuse(found[1].place, "a second document starts here; give it its own file")
        return found[0]

    def explained(self, error: yaml.YAMLError) -> InputError:
        problem = str(getattr(error, "problem", None) or getattr(error, "reason", error))
        fix = next((m for cause, m in _FIXES.items() if cause in problem), "check the line")
        mark = getattr(error, "problem_mark", None)
        if "expected ':'" in problem or "end of stream" in problem:
            mark = getattr(error, "context_mark", None) or mark
        place = self._place(mark, mark) if mark else Place(self._name)
        return refuse(place, f"not valid YAML or JSON ({problem}); {fix}")

    def _place(self, start: Any, end: Any) -> Place:
        line = self._lines[start.line] if start.line < len(self._lines) else ""
        last = end.column if end.line == start.line else len(line)
        return Place(self._name, start.line + 1, start.column + 1, last - start.column, line)

    def _node(self, event: Any, depth: int) -> Node:
        place, before = self._place(event.start_mark, event.end_mark), self._values
        if depth > MAX_NESTING:
            raise refuse(place, f"nested more than {MAX_NESTING} deep; flatten it")
        self._values += 1
        node: Node
        if isinstance(event, yaml.AliasEvent):
            node = self._alias(str(event.anchor), place)
        elif isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, place)
        else:
            children = self._children(depth)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            node = Sequence(place, tuple(children)) if is_list else _paired(place, children)
        if self._values > MAX_VALUES:
            raise oversize(
                place, f"more than {MAX_VALUES:,} values, aliases counted; split the file"
            )
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = node, self._values - before
        return node

    def _scalar(self, event: Any, place: Place) -> Scalar:
        following = tuple(self._lines[event.start_mark.line + 1 : event.end_mark.line + 1])
        return Scalar(place, event.value, self.is_json and not event.style, following)

    def _children(self, depth: int) -> list[Node]:
        children = []
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            children.append(self._node(event, depth + 1))
        return children

    def _alias(self, anchor: str, place: Place) -> Node:
        self._aliases += 1
        if self._aliases > MAX_ALIASES:
            raise refuse(place, f"more than {MAX_ALIASES} aliases; write the values out")
        if anchor not in self._anchors:
            raise refuse(place, f"`*{anchor}` has no `&{anchor}` before it; quote it if it is text")
        node, size = self._anchors[anchor]
        self._values += size
        return node


def _paired(place: Place, children: list[Node]) -> Mapping:
    own: dict[str, tuple[Scalar, Node]] = {}
    merged: dict[str, tuple[Scalar, Node]] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Scalar):
            raise refuse(key.place, "a key must be plain text; remove the brackets")
        if key.text == "<<" and isinstance(value, Mapping):
            merged.update({entry[0].text: entry for entry in value.entries})
        elif key.text in own:
            first = own[key.text][0].place.line
            raise refuse(key.place, f"{quoted(key.text)} is also on line {first}; remove one")
        else:
            own[key.text] = key, value
    return Mapping(place, tuple((merged | own).values()))
