"""The entries of a ship file as a certificate or a form words them."""

import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from attrs import evolve

from keelrule.rulebook.fact_labels import fact_labels
from keelrule.rulebook.fact_parsing import name_finder
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.register_words import rule_for
from keelrule.rulebook.vocabulary import TYPE
from keelrule.values.blanks import is_left_blank, means_none
from keelrule.values.documents import Node, Scalar, key_form
from keelrule.values.errors import Problems, quoted

Entry = tuple[Scalar, Node]

_BARE_NUMBER = re.compile(r"[-+\d.,' ]*\d")
_BUILD_DATES = ("contract_date", "keel_date", "delivery_date")
_CELL_NUMBER = re.compile(r"(1899-12-3\d|190[04]-01-0[01]|1905-0[5-8]-\d\d)( 00:00:00)?")
_MOST_LETTERS_MISTYPED = 2
_ERROR_CODE = re.compile(r"[^#]*: +(#(?:N/A|[A-Z/0]+[!?]))\s*")


def under_its_fact(key: Scalar, value: Node, rulebook: Rulebook) -> Entry:
    """`Length overall (ft): 600` becomes `length_overall: 600 ft`. An unknown key is kept."""
    labels = fact_labels(rulebook)
    match = next(iter(labels.matches(key.text)), None)
    fact = labels.facts.get(match.entry.fact) if match else None
    # A bare length is the length overall in a register, and L here, so it must be named.
    if not match or not fact or match.entry.unless or labels.misfit(fact, match.unit):
        return key, value
    if match.unit and isinstance(value, Scalar) and _BARE_NUMBER.fullmatch(value.text.strip()):
        value = evolve(value, text=f"{value.text} {labels.unit(fact, match.unit)}".strip())
    return evolve(key, text=fact.name), value


class LabelledKeys:
    """`own_keys` are those of a ship file that are no facts."""

    def __init__(self, rulebook: Rulebook, own_keys: Iterable[str], problems: Problems) -> None:
        self._rulebook, self._own_keys, self._problems = rulebook, set(own_keys), problems
        self._find = name_finder(rulebook.facts)
        self.remarks: list[str] = []

    def under_their_facts(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        """Less the particulars that no requirement uses. An unknown key is kept."""
        unused = []
        for key, value in entries:
            code = _ERROR_CODE.fullmatch(key.place.source_line)
            if code and isinstance(value, Scalar) and not value.text:
                value = evolve(value, text=code[1])  # to YAML it is a comment after a blank
            is_known = self._find(key.text) or key_form(key.text) in self._own_keys
            matches = [] if is_known else fact_labels(self._rulebook).matches(key.text)
            if not matches or matches[0].entry.fact:
                key, value = under_its_fact(key, value, self._rulebook) if matches else (key, value)
                name = self._find(key.text)
                if name in _BUILD_DATES and _is_a_cell_number(value):
                    cause = "is a number in a spreadsheet's date cell, so it is not used"
                    self.remarks.append(f"The date under {quoted(key.text)} {cause}.")
                    value = Scalar(value.place, "")
                yield key, self._as_a_type(value) if name == TYPE else value
            elif not _is_empty(value) and (why := matches[0].entry.note):
                cause = f"{quoted(key.text)} is not a key of a ship file, because {why}"
                self._problems.add(key.place, f"{cause}; `keelrule facts` lists the keys")
            elif not _is_empty(value):
                unused.append(quoted(key.text))
        if unused:
            self.remarks.append(f"No requirement depends on these keys: {', '.join(unused)}.")

    def _as_a_type(self, label: Node) -> Node:
        """By its words, as in a register. A label that may be misspelt is left to be refused."""
        if not isinstance(label, Scalar):
            return label
        options, words = self._rulebook.facts[TYPE].options, self._rulebook.register_words
        form = key_form(label.text)
        as_long = [
            own for own in options.labels if abs(len(own) - len(form)) <= _MOST_LETTERS_MISTYPED
        ]
        if get_close_matches(form, as_long, 1, 0.85):
            return label
        rule, trade = (rule_for(label.text, own) for own in (words.type_rules, words.trade_rules))
        names = list(options.names_of(rule.bits)) if rule and not (trade and trade.implies) else []
        if len(names) != 1:
            return label
        self.remarks.append(f"The type {quoted(label.text)} is read as `{names[0]}`.")
        return evolve(label, text=names[0])


def _is_a_cell_number(value: Node) -> bool:
    """A spreadsheet shows 0 as a day round 1900 or 1904, and the year 2015 as a day in 1905."""
    return isinstance(value, Scalar) and bool(_CELL_NUMBER.fullmatch(value.text))


def _is_empty(value: Node) -> bool:
    return isinstance(value, Scalar) and (is_left_blank(value.text) or means_none(value.text))
