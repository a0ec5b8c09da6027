"""A value is shared between two situations only if no withheld fact can reach it."""

import pytest

from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from small_rulebook import rules, situation

FACTS = """
facts:
  rise: {unit: m, range: [0 m, 9 m], definition: A rise., default: 2 m, not_above: top}
  top: {unit: m, range: [0 m, 9 m], definition: A top.}
  foot: {unit: m, range: [0 m, 9 m], definition: A foot., not_above: rise}
  tall: {kind: yes/no, definition: Tall., default: yes, default_when: rise > 1 m}
  assumed: {unit: m, range: [0 m, 9 m], definition: Assumed.}
assumptions: [{id: guess, fact: assumed, at_least: rise, text: A guess.}]
definitions:
  - {name: doubled, paragraph: all, value: 2 * rise}
  - {name: chosen, paragraph: all, applies: {when: rise > 1 m}, value: 2 m}
"""
RULES = {
    "directly": "check: rise > 1 m",
    "a formula": "check: doubled > 1 m",
    "the choice of a formula": "check: chosen > 1 m",
    "a lower bound": "check: top > 1 m",
    "an upper bound": "check: foot < 3 m",
    "the condition of a default": "check: tall",
    "an assumption": "check: assumed > 1 m",
    "the scope": "applies: {when: rise > 1 m}, check: height > 1 m",
}


def verdicts_with_and_without_the_default(rule):
    book = rules(f'{FACTS}requirements: [{{id: rule, paragraph: "1", {rule}}}]')
    given = situation(book, {"height": 2})
    pair = given, given.variant(given.assumed, ["rise"])
    return [one_verdict(judge(book.requirements["rule"], each).of_row()) for each in pair]


@pytest.mark.parametrize("rule", RULES.values(), ids=RULES)
def test_a_withheld_default_reaches_a_verdict_through(rule):
    assert verdicts_with_and_without_the_default(rule) == [Verdict.PASS, Verdict.UNKNOWN]


def test_a_verdict_on_other_facts_is_kept():
    assert verdicts_with_and_without_the_default("check: height > 1 m") == [Verdict.PASS] * 2
