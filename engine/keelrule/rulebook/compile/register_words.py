"""The `register` entries of the rule files. A folder laid over the rulebook has the first word."""

from collections.abc import Mapping, Sequence

from keelrule.rulebook.compile.files import entries_under
from keelrule.rulebook.fact_parsing import read_option
from keelrule.rulebook.register_words import (
    Header,
    RegisterWords,
    TypeRule,
    header_form,
    plain_words,
)
from keelrule.rulebook.vocabulary import TYPE, Fact
from keelrule.values.documents import Fields, Node, Scalar, as_list
from keelrule.values.errors import Problems, located, quoted, refuse, suggestion

_KEYS = ("headers", "decoys", "prefixes", "zero_is_blank", "type_words")


def read_register_words(
    files: Sequence[Fields], facts: Mapping[str, Fact], problems: Problems
) -> RegisterWords:
    headers: list[Header] = []
    prefixes: list[str] = []
    zero_is_blank: list[str] = []
    rules: list[TypeRule] = []
    for _, node in entries_under(files[::-1], "register"):
        with problems.gathered():
            fields = Fields(node, "`register`", _KEYS, problems)
            prefixes += map(header_form, fields.texts("prefixes"))
            zero_is_blank += (_fact(name, facts) for name in fields.scalars("zero_is_blank"))
            headers += (_header(entry, facts) for entry in as_list(fields.get("headers")))
            headers += map(_decoy, as_list(fields.get("decoys")))
            rules += (_type_rule(entry, facts[TYPE]) for entry in as_list(fields.get("type_words")))
    return RegisterWords(tuple(headers), tuple(prefixes), tuple(zero_is_blank), tuple(rules))


def _fact(name: Scalar, facts: Mapping[str, Fact]) -> str:
    if name.text not in facts:
        hint = suggestion(name.text, facts, "`keelrule facts` lists them")
        raise refuse(name.place, f"{quoted(name.text)} is not a fact{hint}")
    return name.text


def _forms(fields: Fields) -> tuple[str, ...]:
    fields.node("names")
    return tuple(map(header_form, fields.texts("names")))


def _header(node: Node, facts: Mapping[str, Fact]) -> Header:
    fields = Fields(node, "a header", ("fact", "names", "note", "unless"))
    fact = _fact(fields.scalar("fact"), facts)
    unless = tuple(_fact(name, facts) for name in fields.scalars("unless"))
    return Header(_forms(fields), fact, fields.text("note", ""), unless)


def _decoy(node: Node) -> Header:
    fields = Fields(node, "a decoy", ("names", "why"))
    return Header(_forms(fields), note=fields.text("why"))


def _type_rule(node: Node, fact: Fact) -> TypeRule:
    fields = Fields(node, "a rule for type labels", ("words", "with", "type"))
    fields.node("words")
    bits = 0
    for option in fields.scalars("type"):
        with located(option.place):
            bits |= read_option(fact, option.text)
    groups = (fields.scalars(key) for key in ("words", "with") if key in fields)
    return TypeRule(tuple("|".join(map(_pattern, group)) for group in groups), bits)


def _pattern(phrase: Scalar) -> str:
    """Whole words, unless a `*` leaves an end open. `ro-ro` also finds `roro`."""
    words = plain_words(phrase.text)
    if not words:
        raise refuse(phrase.place, f"{quoted(phrase.text)} has no letters; write a word")
    start = "" if phrase.text.startswith("*") else r"\b"
    end = "" if phrase.text.endswith("*") else r"\b"
    return start + words.replace(" ", " ?") + end
