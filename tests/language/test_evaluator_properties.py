import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from language.expressions import expressions, gaps, whole_ships, without
from small_rulebook import known, needed, rules, situation, term

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=100)


def evaluated(text, *ships):
    return situation(rules(), *ships).frame.value(term(text))


def by_python(function, ship):
    try:
        value = function(ship)
    except ArithmeticError, ValueError:
        return None
    return value if math.isfinite(value) else None


def is_settled(answer):
    return answer[0] == answer[1] if isinstance(answer, tuple) else answer is not None


@seeded
@given(expressions, whole_ships)
def test_a_whole_ship_gets_the_value_that_plain_python_gives(expression, ship):
    text, function = expression
    expected, answer = by_python(function, ship), known(evaluated(text, ship))
    if expected is None:
        # A test with no answer leaves both branches open, and they may still bound the value.
        has_a_test = any(word in text for word in ("if", "where"))
        assert has_a_test or isinstance(answer, bool | None) or math.isnan(answer[0]), text
    elif isinstance(answer, tuple):
        assert answer == pytest.approx((expected, expected)), text
    else:
        assert answer is expected, text


@seeded
@given(expressions, whole_ships, gaps)
def test_what_is_known_with_facts_missing_holds_once_they_are_given(expression, ship, missing):
    text, function = expression
    expected, answer = by_python(function, ship), known(evaluated(text, without(ship, missing)))
    if expected is not None and isinstance(answer, tuple):
        slack = 1e-9 * max(1, abs(expected))
        assert not expected + slack < answer[0] and not expected - slack > answer[1], text
    elif expected is not None:
        assert answer in (expected, None), text


@seeded
@given(expressions, st.lists(st.builds(without, whole_ships, gaps), min_size=2, max_size=4))
def test_a_ship_gets_the_same_answer_alone_and_in_a_batch(expression, ships):
    text, _ = expression
    batch = evaluated(text, *ships)
    for row, ship in enumerate(ships):
        alone = evaluated(text, ship)
        expected = known(alone)
        if isinstance(expected, tuple):  # NumPy's powers may differ in the last bit
            expected = pytest.approx(expected, rel=1e-12, nan_ok=True)
        assert known(batch, row) == expected, text
        assert needed(batch, row) == needed(alone), text


@seeded
@given(expressions, whole_ships, gaps)
def test_the_facts_named_as_missing_are_missing_and_are_enough(expression, ship, missing):
    text, function = expression
    named = needed(evaluated(text, without(ship, missing)))
    assert named <= missing, text
    if "doors" in named:  # what the items need is asked once there are items
        named |= needed(evaluated(text, without(ship, missing - named)))
    if by_python(function, ship) is not None:
        assert is_settled(known(evaluated(text, without(ship, missing - named)))), text
