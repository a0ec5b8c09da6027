"""Rule files as documents with known keys, and the units and instruments that they declare."""

import math
from collections.abc import Iterable, Iterator, Sequence

from keelrule.rulebook.compile.own_names.giving_way import making_room
from keelrule.rulebook.model import Instrument, OwnFile
from keelrule.values.dates import day_number, read_day
from keelrule.values.documents import Fields, Node, Scalar, as_list, as_scalar
from keelrule.values.errors import Problems, located, refuse
from keelrule.values.files import decode
from keelrule.values.unit_algebra import UnitRegistry
from keelrule.values.units import Unit, Units, base_symbol, spelling_form
from keelrule.values.yaml_reader import parse_document

SHARED_KEYS = (
    *("regulation", "title", "cite_as", "instrument", "basis"),
    *("within", "constructed", "applies", "define"),
)
"""Keys that a file gives for all its entries, and that an entry may give for itself."""
FILE_KEYS = (
    *SHARED_KEYS,
    *("source", "question", "paragraphs", "other_paragraphs", "equivalent_mutants", "example_data"),
    *("requirements", "definitions", "notes", "facts", "assumptions", "regimes", "instruments"),
    *("units", "ambiguous_units", "rulebook", "register", "audit"),
    *("parts", "damage_standards", "neighbours", "glossary"),
)
INSTRUMENT_KEYS = ("id", "adopted", "in_force", "title", "source", "unconfirmed")


def opened(contents: Iterable[tuple[str, bytes]], problems: Problems) -> list[Fields]:
    built_in: list[Node] = []
    own: list[Node] = []
    for name, content in contents:
        with problems.gathered():
            document = parse_document(decode(content, name), name)
            (own if isinstance(name, OwnFile) else built_in).append(document)
    files = []
    for document in making_room(built_in, own) if own else built_in:
        with problems.gathered():
            files.append(Fields(document, "a rule file", FILE_KEYS, problems))
    return files


def entries_under(files: Sequence[Fields], key: str) -> Iterator[tuple[Fields, Node]]:
    return ((file, node) for file in files for node in as_list(file.get(key)))


def keyed(files: Sequence[Fields], key: str, problems: Problems) -> Iterator[tuple[Scalar, Node]]:
    for file in files:
        entries: Sequence[tuple[Scalar, Node]] = ()
        with problems.gathered():
            entries = file.entries(key)
        yield from entries


def day_of(node: Node, what: str) -> int:
    scalar = as_scalar(node, f"`{what}`")
    with located(scalar.place, what):
        return day_number(read_day(scalar.text))


def read_units(files: Sequence[Fields], problems: Problems) -> Units:
    registry = UnitRegistry()
    by_symbol: dict[str, Unit] = {}
    spellings: dict[str, tuple[str, ...]] = {}
    kinds: dict[str, str] = {}
    for key, node in keyed(files, "units", problems):
        with problems.gathered(), located(key.place):
            fields, symbol = Fields(node, "a unit", ("is", "kind", "spellings")), key.text
            if symbol in by_symbol:
                raise refuse(key.place, f"the unit `{symbol}` exists already; remove this one")
            derived = fields.text("is", "")
            unit = registry.add_derived(symbol, derived) if derived else registry.add_base(symbol)
            if not 0 < unit.factor < math.inf:
                raise refuse(key.place, "its factor must be above zero and finite; check `is`")
            by_symbol[symbol] = unit
            if "kind" in fields:
                kinds[base_symbol(unit.dimension)] = fields.text("kind")
            for form in {spelling_form(text) for text in (symbol, *fields.texts("spellings"))}:
                spellings[form] = (*spellings.get(form, ()), symbol)
    ambiguous = {}
    for key, node in keyed(files, "ambiguous_units", problems):
        with problems.gathered():
            ambiguous[spelling_form(key.text)] = as_scalar(node, "the advice").text
    return Units(by_symbol, spellings, ambiguous, kinds)


def read_instruments(files: Sequence[Fields], problems: Problems) -> dict[str, Instrument]:
    """In the order in which they overrule each other, the earliest first."""
    found: dict[str, Instrument] = {}
    for _, node in entries_under(files, "instruments"):
        with problems.gathered():
            fields = Fields(node, "an instrument", INSTRUMENT_KEYS)
            adopted, in_force = (day_of(fields.node(k), k) for k in ("adopted", "in_force"))
            id = fields.text("id")
            if id in found:
                raise refuse(node.place, f"the instrument {id} is listed already; remove this one")
            if in_force < adopted:
                raise refuse(node.place, f"{id} is in force before its adoption; check the dates")
            words = fields.text("title", ""), fields.text("source", "")
            found[id] = Instrument(id, adopted, in_force, *words, fields.texts("unconfirmed"))
    return dict(sorted(found.items(), key=lambda entry: entry[1].rank))
