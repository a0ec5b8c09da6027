"""The keys `parts`, `damage_standards`, `neighbours` and `glossary` of rule files."""

from collections.abc import Callable, Collection, Mapping

from attrs import evolve

from keelrule.language.terms import TRUTH
from keelrule.rulebook.compile.files import day_of, entries_under
from keelrule.rulebook.compile.scope import Scope
from keelrule.rulebook.guide.model import GlossaryEntry, Guide, Part, Pointer
from keelrule.values.documents import Fields, as_scalar
from keelrule.values.errors import Problems, quoted, refuse, suggestion

_POINTER_KEYS = ("id", "title", "when", "text", "cite", "requirements")
KEYS = {
    "parts": ("id", "title", "from", "before", "regulations"),
    "damage_standards": _POINTER_KEYS,
    "neighbours": _POINTER_KEYS,
    "glossary": ("term", "meaning", "names", "requirements", "instruments"),
}


def read_guide(scopes: Mapping[Fields, Scope], ids: Collection[str], problems: Problems) -> Guide:
    """`ids` are those of the requirements."""

    def read[Entry](key: str, one: Callable[[Fields, Scope], Entry]) -> tuple[Entry, ...]:
        found = []
        for file, node in entries_under(list(scopes), key):
            with problems.gathered():
                found.append(one(Fields(node, f"an entry of `{key}`", KEYS[key]), scopes[file]))
        return tuple(found)

    def pointer(fields: Fields, scope: Scope) -> Pointer:
        return Pointer(
            fields.text("id"),
            fields.text("title"),
            scope.term(fields.node("when"), TRUTH),
            fields.text("text", ""),
            fields.text("cite", ""),
            _among(fields, "requirements", ids),
        )

    def entry(fields: Fields, scope: Scope) -> GlossaryEntry:
        return GlossaryEntry(
            fields.text("term"),
            fields.text("meaning"),
            fields.texts("names"),
            _among(fields, "requirements", ids),
            _among(fields, "instruments", scope.context.instruments),
        )

    return Guide(
        read("parts", lambda fields, _: _part(fields)),
        read("damage_standards", pointer),
        read("neighbours", pointer),
        tuple(sorted(read("glossary", entry), key=lambda each: each.term.casefold())),
    )


def _part(fields: Fields) -> Part:
    titles = {key.text: as_scalar(n, "a title").text for key, n in fields.entries("regulations")}
    part = Part(fields.text("id"), fields.text("title"), titles)
    if "from" in fields:
        part = evolve(part, first_day=day_of(fields.node("from"), "from"))
    if "before" in fields:
        part = evolve(part, end_day=day_of(fields.node("before"), "before"))
    return part


def _among(fields: Fields, key: str, known: Collection[str]) -> tuple[str, ...]:
    for name in fields.scalars(key):
        if name.text not in known:
            hint = suggestion(name.text, known, "correct it or remove it")
            raise refuse(name.place, f"{quoted(name.text)} is not one of the {key}{hint}")
    return fields.texts(key)
