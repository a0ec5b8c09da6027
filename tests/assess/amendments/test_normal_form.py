import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from keelrule.assess.amendments.diff.implication import implies, same
from keelrule.assess.amendments.diff.normal_form import Meanings
from small_rulebook import rules, situation, term


def statement(text):
    return Meanings(rules()).statement(term(text))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("height >= 0.76 m", "760 mm <= height"),
        ("height >= B / 20", "height >= 5% * breadth"),
        ("height >= B / 20", "20 * height >= B"),
        ("p and not q", "not (q or not p)"),
        ("height >= max(B / 20, 1 m)", "height >= 1 m and height >= B / 20"),
        ("x >= clamp(y, 1, 2)", "x >= min(2, max(1, y))"),
        ("all(d.width <= 1.2 m for d in doors)", "all(door.width <= 1200 mm for door in doors)"),
        ('type is "passenger ship"', 'type is one of ["cruise ship", "ferry"]'),
        ("survey + 1 year >= keel", "survey + 12 months >= keel"),
    ],
)
def test_spelling_does_not_change_the_meaning(first, second):
    assert same(statement(first), statement(second))


@pytest.mark.parametrize(
    ("stricter", "looser"),
    [
        ("height > 1 m", "height >= 1 m"),
        ("height >= 760.001 mm", "height >= 0.76 m"),
        ("height >= clamp(B / 18, 0.8 m, 2 m)", "height >= clamp(B / 20, 0.76 m, 2 m)"),
        ("x <= 15 and p", "x <= 20"),
        ("x >= (if p then 3 else 2)", "x >= 2"),
        ('type is "ferry"', 'type is "passenger ship"'),
    ],
)
def test_the_stricter_implies_the_looser_and_not_the_reverse(stricter, looser):
    assert implies(statement(stricter), statement(looser))
    assert not implies(statement(looser), statement(stricter))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("height >= clamp(B / 18, 0.7 m, 2 m)", "height >= clamp(B / 20, 0.76 m, 2 m)"),
        ("x >= 2 * y", "x >= y"),  # y may be negative
        ("height >= L / 100", "height >= length_overall / 100 - 1 m"),
        ("survey + 30 days >= keel", "survey + 1 month >= keel"),
    ],
)
def test_limits_that_cross_imply_nothing(first, second):
    assert not implies(statement(first), statement(second))
    assert not implies(statement(second), statement(first))


numbers = st.recursive(
    st.sampled_from(["x", "y", "z", "1", "2", "0.5"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            ["({} + {})", "({} - {})", "({} * {})", "max({}, {})", "min({}, {})", "({} / 2)"]
        )
        | st.just("(if p then {} else {})"),
        inner,
        inner,
    ),
    max_leaves=3,
)
comparisons = st.builds("{} {} {}".format, numbers, st.sampled_from([">=", ">", "<", "="]), numbers)
conditions = st.recursive(
    comparisons,
    lambda inner: st.builds(
        str.format, st.sampled_from(["({}) and ({})", "({}) or ({})", "not ({})"]), inner, inner
    ),
    max_leaves=2,
)


@pytest.fixture(scope="module")
def grid():
    values = itertools.product([-3, -1, 0, 0.5, 1, 2, 5], [-2, 0, 1, 1.5, 4], [0, 0.5, 1, 3], "yn")
    return situation(rules(), *(dict(zip("xyzp", row, strict=True)) for row in values))


@settings(max_examples=150)
@given(conditions, conditions)
def test_the_evaluator_finds_no_ship_against_what_is_proved(grid, first, second):
    if implies(statement(first), statement(second)):
        holds, follows = (grid.frame.truth(term(text)).must for text in (first, second))
        assert not (holds & ~follows).any()
