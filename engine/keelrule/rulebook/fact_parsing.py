"""Facts as they are written, in a ship file, a register's cell or a rule's example."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache

from keelrule.language.columns import NONE
from keelrule.language.terms import Kind
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem
from keelrule.values.allowance import allowed, hold_to
from keelrule.values.blanks import means_none, means_not_known, means_nothing
from keelrule.values.dates import DayOrder, read_date
from keelrule.values.documents import (
    Node,
    Scalar,
    as_list,
    as_mapping,
    as_scalar,
    is_blank,
    key_form,
)
from keelrule.values.errors import Place, Problems, Unreadable, located, quoted, suggestion
from keelrule.values.quantities import read_quantity
from keelrule.values.units import Units

_TRUTHS = {"yes": 1.0, "true": 1.0, "y": 1.0, "1": 1.0, "no": 0.0, "false": 0.0, "n": 0.0, "0": 0.0}

Entries = Iterable[tuple[Scalar, Node]]
NameFinder = Callable[[str], str | None]


def read_text(
    fact: Fact, text: str, units: Units, *, exact: bool = False, order: DayOrder | None = None
) -> FactValue | None:
    """One value of any kind but a list. None means that it is not known."""
    word = " ".join(text.casefold().split())
    kind = fact.type.kind
    if kind == Kind.TEXT:
        return " ".join(text.split()) or None
    if means_nothing(text):
        return None
    if kind == Kind.CHOICE:
        return read_option(fact, "none" if means_none(text) else text)
    # Under `Converted to passenger`, `no` says that there is no such date.
    if fact.may_be_none and (means_none(text) or (kind == Kind.DATE and word == "no")):
        return NONE, NONE
    if means_none(text) and fact.default is not None:
        return None
    if means_none(text):
        raise Unreadable("it cannot be `none`; leave it out if it is not known")
    if kind == Kind.DATE:
        return read_date(text, order)
    if kind == Kind.TRUTH:
        if word not in _TRUTHS:
            raise Unreadable(f"{quoted(text)} is neither yes nor no; write one of them")
        return _TRUTHS[word], _TRUTHS[word]
    value = read_quantity(text, fact.measure, units, exact=exact)
    return value, value


def refuse_doubt(fact: Fact, text: str) -> None:
    """Somebody who writes that it is not known does not mean the default."""
    if fact.default is not None and means_not_known(text):
        fix = "enter it, even if only approximately, or leave it out if the default is correct"
        raise Unreadable(f"it has a default, so it cannot be left {quoted(text)}; {fix}")


def read_option(fact: Fact, text: str) -> int:
    options = fact.options
    name = options.labels.get(key_form(text))
    if name is None:
        some = f"write one of {', '.join(options.meanings)}"
        many = f"`keelrule facts {fact.name}` lists them"
        hint = suggestion(text, options.meanings, some if len(options.meanings) < 15 else many)
        raise Unreadable(f"{quoted(text)} is not one of its options{hint}")
    return options.meanings[name]


def read_value(fact: Fact, node: Node, units: Units, problems: Problems) -> FactValue | None:
    if fact.section:
        return None if is_blank(node) else node
    if isinstance(node, Scalar):
        with located(node.place, fact.name):
            refuse_doubt(fact, node.text)
    if fact.type.kind != Kind.LIST:
        scalar = as_scalar(node, f"`{fact.name}`")
        with located(scalar.place, fact.name):
            return read_text(fact, scalar.text, units, exact=scalar.exact)
    if isinstance(node, Scalar) and (means_nothing(node.text) or means_none(node.text)):
        return () if means_none(node.text) else None
    items = as_list(node)
    hold_to(allowed().items, len(items), "items in one list", node.place)
    find = cache(name_finder(fact.fields))
    return tuple(_item(fact, item, n, units, problems, find) for n, item in enumerate(items, 1))


def _item(
    fact: Fact, node: Node, number: int, units: Units, problems: Problems, find: NameFinder
) -> ListItem:
    entries = as_mapping(node, f"each item of `{fact.name}`").entries
    names = [as_scalar(v, "`name`").text for k, v in entries if key_form(k.text) == "name"]
    rest = [(k, v) for k, v in entries if key_form(k.text) != "name"]
    values, _ = read_facts(rest, fact.fields, f"a field of `{fact.name}`", units, problems, find)
    return ListItem(" ".join("".join(names).split()) or f"no. {number}", values)


def name_finder(facts: Mapping[str, Fact]) -> NameFinder:
    """Finds a fact by its name in any case or spacing, by another name, or by its symbol."""
    by_symbol = {fact.symbol: name for name, fact in facts.items() if fact.symbol}
    by_form = {key_form(other): name for name, fact in facts.items() for other in fact.names}
    by_form |= {key_form(name): name for name in facts}
    return lambda text: by_symbol.get(text) or by_form.get(key_form(text))


def read_facts(
    entries: Entries,
    facts: Mapping[str, Fact],
    what: str,
    units: Units,
    problems: Problems,
    find: NameFinder | None = None,
) -> tuple[dict[str, FactValue], dict[str, Place]]:
    """The known values, and where each stands. What cannot be read is added to `problems`."""
    values: dict[str, FactValue] = {}
    places: dict[str, Place] = {}
    find = find or name_finder(facts)
    for key, node in entries:
        name = find(key.text)
        if name is None:
            hint = suggestion(key.text, facts, "`keelrule facts` lists them")
            problems.add(key.place, f"{quoted(key.text)} is not {what}{hint}")
        elif name in places:
            problems.add(key.place, f"`{name}` is given twice; remove one")
        else:
            places[name] = node.place
            with problems.gathered():
                if (value := read_value(facts[name], node, units, problems)) is not None:
                    values[name] = value
    return values, places
