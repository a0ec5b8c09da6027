"""A small fictional rulebook to lay test rules over, and ships to try them on."""

from functools import cache
from pathlib import Path
from textwrap import dedent

import numpy as np

from keelrule.rulebook.apply.fleet import Fleet, columns_of
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.apply.verdicts import VERDICTS, judge
from keelrule.rulebook.compile.build import build
from keelrule.rulebook.compile.scope import Context, Scope
from keelrule.rulebook.fact_parsing import read_facts
from keelrule.rulebook.loading import rule_files
from keelrule.values.dates import read_date
from keelrule.values.documents import Scalar, from_python
from keelrule.values.errors import Place, Problems

SMALL = Path(__file__).parent / "rulebook" / "small"
HEAD = 'regulation: "9"\ninstrument: First\n'
_FILES = rule_files(SMALL)


def compiled(contents):
    problems = Problems()
    rulebook = build(contents, "", problems)
    problems.raise_any()
    return rulebook


@cache
def rules(text=""):
    """The small rulebook with one more file, which needs no citation of its own."""
    return compiled((*_FILES, ("test.yaml", (HEAD + dedent(text)).encode())))


def term(text):
    book = rules()
    scope = Scope(Context(book.units, book.facts, book.instruments, Problems()))
    return scope.term(Scalar(Place("test"), text), None)


def day(text):
    return float(read_date(text)[0])


def fleet(book, ships, **findings):
    problems = Problems()
    written = [from_python(ship, Place("ship")).entries for ship in ships]
    records = [read_facts(w, book.facts, "a fact", book.units, problems)[0] for w in written]
    problems.raise_any()
    return Fleet(len(ships), columns_of(records, book.facts), **findings)


def situation(book, *ships, as_of="2026-01-01", **findings):
    days = np.array([day(as_of)])
    return Situation(book, fleet(book, ships, **findings), days, assumptions(book))


def at(array, row):
    return array[row if array.size > 1 else 0].item()


def known(value, row=0):
    """True, False or None for a truth, and the two ends for a number."""
    if hasattr(value, "of_row"):
        return value.of_row(row)
    return at(value.low, row), at(value.high, row)


def needed(value, row=0):
    return {fact for fact, rows in value.needs().items() if at(rows, row)}


def value_of(text, **facts):
    return situation(rules(), facts).frame.value(term(text))


def outcome(book, *ships, **options):
    """Of the requirement with the id `rule`."""
    return judge(book.requirements["rule"], situation(book, *ships, **options))


def verdicts(book, *ships, **options):
    codes = outcome(book, *ships, **options).codes()
    return [VERDICTS[at(codes, row)] for row in range(len(ships))]
