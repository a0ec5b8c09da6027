"""The `register` entries of the rule files. A folder laid over the rulebook has the first word."""

from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve

from keelrule.language.terms import Kind
from keelrule.rulebook.compile.files import entries_under
from keelrule.rulebook.fact_parsing import read_option
from keelrule.rulebook.register_words import Header, RegisterWords, TypeRule
from keelrule.rulebook.vocabulary import TYPE, Fact
from keelrule.values.dates import read_date
from keelrule.values.documents import Fields, Node, Scalar, as_list, as_scalar
from keelrule.values.errors import Problems, located, quoted, refuse, suggestion
from keelrule.values.labels import LabelWording, plain_words, split_words

_KEYS = (
    *("headers", "decoys", "prefixes", "fillers", "same_words", "beside", "zero_is_blank"),
    *("placeholder_dates", "longest_build_years", "type_words", "trade_words", "type_codes"),
    "unused",
)
_DAYS_IN_A_YEAR = 365.25


def read_register_words(
    files: Sequence[Fields], facts: Mapping[str, Fact], problems: Problems
) -> RegisterWords:
    words = RegisterWords()
    for _, node in entries_under(files[::-1], "register"):
        with problems.gathered():
            words = _extended(words, Fields(node, "`register`", _KEYS, problems), facts)
    return words


def _extended(words: RegisterWords, fields: Fields, facts: Mapping[str, Fact]) -> RegisterWords:
    def each(key: str) -> tuple[Node, ...]:
        return as_list(fields.get(key))

    fillers = _words(each("fillers") + each("prefixes"))
    same = {
        word: tuple(split_words(meant.text))
        for meant, others in fields.entries("same_words")
        for word in _words(as_list(others))
    }
    beside = dict(words.beside)
    for key, others in fields.entries("beside"):
        name = key.text if key.text == "date" else _fact(key, facts)
        beside[name] = beside.get(name, ()) + _words(as_list(others))
    headers = (*(_header(entry, facts) for entry in each("headers")), *map(_decoy, each("decoys")))
    headers += (Header(fields.texts("unused")),) if "unused" in fields else ()
    if "longest_build_years" in fields and words.longest_build is None:
        years = _whole(fields.scalar("longest_build_years"))
        words = evolve(words, longest_build=years * _DAYS_IN_A_YEAR)
    return evolve(
        words,
        headers=words.headers + headers,
        wording=LabelWording(words.wording.fillers + fillers, {**same, **words.wording.same}),
        beside=beside,
        zero_is_blank=(
            *words.zero_is_blank,
            *(_fact(name, facts) for name in fields.scalars("zero_is_blank")),
        ),
        placeholder_dates=(*words.placeholder_dates, *map(_days, each("placeholder_dates"))),
        type_rules=(*words.type_rules, *(_type_rule(n, facts) for n in each("type_words"))),
        trade_rules=(*words.trade_rules, *(_type_rule(n, facts) for n in each("trade_words"))),
        type_codes=dict(_codes(fields, facts[TYPE])) | words.type_codes,
    )


def _words(nodes: Sequence[Node]) -> tuple[str, ...]:
    return tuple(w for node in nodes for w in plain_words(as_scalar(node, "a word").text).split())


def _whole(number: Scalar) -> int:
    if not number.text.isdecimal() or len(number.text) > 4:
        raise refuse(number.place, f"{quoted(number.text)} is not a whole number below 10,000")
    return int(number.text)


def _days(node: Node) -> tuple[int, int]:
    with located(node.place):
        return read_date(as_scalar(node, "a date").text)


def _codes(fields: Fields, fact: Fact) -> Iterator[tuple[str, int]]:
    for key, types in fields.entries("type_codes"):
        ends = [_whole(evolve(key, text=end.strip())) for end in key.text.split("-")]
        bits = _bits(as_list(types), fact)
        yield from ((str(code), bits) for code in range(ends[0], ends[-1] + 1))


def _bits(options: Sequence[Node], fact: Fact) -> int:
    bits = 0
    for option in options:
        with located(option.place):
            bits |= read_option(fact, as_scalar(option, "a type").text)
    return bits


def _fact(name: Scalar, facts: Mapping[str, Fact]) -> str:
    if name.text not in facts:
        hint = suggestion(name.text, facts, "`keelrule facts` lists them")
        raise refuse(name.place, f"{quoted(name.text)} is not a fact{hint}")
    return name.text


def _names(fields: Fields) -> tuple[str, ...]:
    fields.node("names")
    return fields.texts("names")


def _header(node: Node, facts: Mapping[str, Fact]) -> Header:
    fields = Fields(node, "a header", ("fact", "names", "note", "unless"))
    fact = _fact(fields.scalar("fact"), facts)
    unless = tuple(_fact(name, facts) for name in fields.scalars("unless"))
    return Header(_names(fields), fact, fields.text("note", ""), unless)


def _decoy(node: Node) -> Header:
    fields = Fields(node, "a decoy", ("names", "why"))
    return Header(_names(fields), note=fields.text("why"))


def _type_rule(node: Node, facts: Mapping[str, Fact]) -> TypeRule:
    keys = ("words", "with", "type", "first", "true", "false", "note", "drop")
    fields = Fields(node, "a rule for type labels", keys)
    fields.node("words")
    groups = (fields.scalars(key) for key in ("words", "with") if key in fields)
    implies = tuple(
        (_yes_or_no_fact(name, facts), (value, value))
        for key, value in (("true", 1.0), ("false", 0.0))
        for name in fields.scalars(key)
    )
    patterns = tuple("|".join(map(_pattern, group)) for group in groups)
    bits = _bits(as_list(fields.get("type")), facts[TYPE])
    note = fields.text("note", "")
    return TypeRule(patterns, bits, fields.flag("first"), implies, note, fields.flag("drop"))


def _yes_or_no_fact(name: Scalar, facts: Mapping[str, Fact]) -> str:
    if facts[_fact(name, facts)].type.kind != Kind.TRUTH:
        raise refuse(name.place, f"{quoted(name.text)} is not a yes/no fact; name one that is")
    return name.text


def _pattern(phrase: Scalar) -> str:
    """Whole words, unless a `*` leaves an end open. `ro-ro` also finds `roro`.

    A `*` that stands alone at an end is any one word.
    """
    words = plain_words(phrase.text)
    if not words:
        raise refuse(phrase.place, f"{quoted(phrase.text)} has no letters; write a word")
    start = "" if phrase.text.startswith("*") else r"\b"
    end = "" if phrase.text.endswith("*") else r"\b"
    start = r"\b\w+ " if phrase.text.startswith("* ") else start
    end = r" \w+" if phrase.text.endswith(" *") else end
    return start + words.replace(" ", " ?") + end
