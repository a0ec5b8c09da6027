"""What a rule file writes once and uses again: data for examples, and whole requirements."""

from attrs import evolve

from keelrule.values.documents import (
    Fields,
    Mapping,
    Node,
    Scalar,
    Sequence,
    as_list,
    as_mapping,
    as_scalar,
    key_form,
)
from keelrule.values.errors import quoted, refuse, suggestion

EXAMPLE_DATA, LIKE, SAME_AS = "example_data", "like", "same_as"
MAX_VALUES = 20_000
"""Data that uses other data many times could otherwise grow without limit."""


def written_out(example: Node, file: Fields) -> Node:
    """The example with each `like` replaced by the data that it names. Its own keys win."""
    shared = {name.text: node for name, node in file.entries(EXAMPLE_DATA)}
    values = 0

    def expanded(node: Node, within: tuple[str, ...]) -> Node:
        nonlocal values
        values += 1
        if values > MAX_VALUES:
            raise refuse(example.place, f"this example has over {MAX_VALUES} values; shorten it")
        if isinstance(node, Sequence):
            return evolve(node, items=tuple(expanded(item, within) for item in node.items))
        if not isinstance(node, Mapping):
            return node
        own = [(key, expanded(value, within)) for key, value in node.entries if key.text != LIKE]
        names = (name for key, value in node.entries if key.text == LIKE for name in as_list(value))
        taken = [entry for name in names for entry in named(as_scalar(name, "`like`"), within)]
        latest = {key_form(key.text): (key, value) for key, value in taken}
        replaced = {key_form(key.text) for key, _ in own}
        kept = (entry for form, entry in latest.items() if form not in replaced)
        return evolve(node, entries=(*kept, *own))

    def named(name: Scalar, within: tuple[str, ...]) -> tuple[tuple[Scalar, Node], ...]:
        if name.text not in shared:
            hint = suggestion(name.text, shared, f"add it under `{EXAMPLE_DATA}` in this file")
            raise refuse(name.place, f"{quoted(name.text)} is not example data{hint}")
        if name.text in within:
            raise refuse(name.place, f"{quoted(name.text)} is like itself; remove this `like`")
        return as_mapping(expanded(shared[name.text], (*within, name.text)), "example data").entries

    return expanded(example, ()) if shared else example


def with_repeated_keys(entry: Node, file: Fields) -> Node:
    """Adds the keys that it leaves out, from the nearest full entry above with the id it names."""
    named = _value(entry, SAME_AS)
    if named is None or not isinstance(entry, Mapping):
        return entry
    above: dict[str, Mapping] = {}
    for other in as_list(file.get("requirements")):
        if other is entry:
            break
        id = _value(other, "id")
        if isinstance(other, Mapping) and isinstance(id, Scalar) and not _value(other, SAME_AS):
            above[id.text] = other
    wanted = as_scalar(named, f"`{SAME_AS}`").text
    if wanted not in above:
        hint = suggestion(wanted, above, "name a requirement that stands above it in this file")
        raise refuse(named.place, f"{quoted(wanted)} is not the id of an entry above{hint}")
    own = {key.text for key, _ in entry.entries}
    repeated = ((key, value) for key, value in above[wanted].entries if key.text not in own)
    return evolve(entry, entries=(*repeated, *entry.entries))


def _value(entry: Node, name: str) -> Node | None:
    entries = entry.entries if isinstance(entry, Mapping) else ()
    return next((value for key, value in entries if key.text == name), None)
