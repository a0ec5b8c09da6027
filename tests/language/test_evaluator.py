import math

import pytest

from small_rulebook import day, known, needed, rules, situation, term, value_of


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("no and p", False),
        ("yes and p", None),
        ("yes or p", True),
        ("no or p", None),
        ("not p", None),
        ("if p then yes else yes", True),
        ("if p then yes else no", None),
        ("(if p then 1 else 2) <= 2", True),
        ("(if p then 1 else 2) < 2", None),
        ("x >= 0", None),
        ("z >= 0", True),
        ("z <= 1000", None),
        ("clamp(B / 20, 760 mm, 2 m) <= 2 m", True),
        ("clamp(B / 20, 760 mm, 2 m) <= 759 mm", False),
        ("between(1, 2) > 1.5", None),
        ("reconcile_min(z, 3) = 3", True),
        ("reconcile_min(2, between(1, 3)) = 2", True),
        ("reconcile_min(2, 1 / x) = 2", True),
        ("reconcile_min(2, 3) = 2 and reconcile_max(2, 3) = 3", True),
        ("reconcile_min(z, between(1, 3)) >= 1", True),
        ("reconcile_min(4, between(1, 3)) <= 3", True),
        ("reconcile_min(4, between(1, 3)) >= 2", None),
        ("reconcile_max(0, between(1, 3)) <= 2", None),
    ],
)
def test_a_missing_fact_determines_only_what_holds_whatever_it_is(text, expected):
    assert known(value_of(text)) is expected


@pytest.mark.parametrize(
    "broken",
    [
        *("1 / x", "0 / x", "sqrt(x - 1)", "ln(x)", "x^-1", "(x - 1)^0.5", "10^400"),
        *("(1 / x)^0", "1^(1 / x)", "0 * (1 / x)", "clamp(1 / x, 1, 2)", "max(1, 0 / x)"),
        *("abs(1 / x)", "floor(1 / x)", "interpolate(1 / x, 0 -> 1, 1 -> 1)"),
        *("min(1 for d in doors)", "interpolate(1, 2 -> 1, x -> 2)"),
    ],
)
def test_a_formula_with_no_value_is_never_a_verdict(broken):
    for sign in ("<", "<=", ">", ">=", "=", "!="):
        assert known(value_of(f"{broken} {sign} 1", x=0, doors=[])) is None
    assert needed(value_of(f"{broken} > 1", x=0, doors=[])) == set()


def test_nothing_divided_by_a_missing_fact_asks_for_that_fact():
    assert needed(value_of("0 / x < 1")) == {"x"}


def test_a_branch_not_taken_spoils_nothing_even_where_another_ship_takes_it():
    frame = situation(rules(), {"x": 0}, {"x": 4}).frame
    value = frame.value(term("if x = 0 then 7 else 1 / x"))
    assert [known(value, row) for row in (0, 1)] == [(7, 7), (0.25, 0.25)]
    assert needed(value_of("if p then x else y", p=True)) == {"x"}


def test_an_item_that_is_filtered_out_spoils_nothing():
    text = "sum(1 m / d.width for d in doors where d.width > 0 m)"
    assert known(value_of(text, doors=[{"width": 0}, {"width": 2}])) == (0.5, 0.5)


@pytest.mark.parametrize(
    ("sign", "answers"),
    [(">=", "FTT"), (">", "FFT"), ("<=", "TTF"), ("<", "TFF"), ("=", "FTF"), ("!=", "TFT")],
)
def test_a_ship_designed_on_the_limit_is_on_it_and_a_micrometre_off_is_off(sign, answers):
    assert 22.6 / 20 != 1.13
    for height, answer in zip((1.129999, 1.13, 1.130001), answers, strict=True):
        assert known(value_of(f"height {sign} B / 20", B=22.6, height=height)) is (answer == "T")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("floor(0.3 / 0.1)", 3),
        ("ceil(0.1 * 3 / 0.3)", 1),
        ("floor(2.999999)", 2),
        ("floor(3_000_000_000)", 3e9),
        ("(10 ft in mm)", 3048),
        ("(25 + 1.68 * 10) mm", 0.0418),
        ("sqrt(3 m * 12 m) + 50% * 2 m", 7),
        ("interpolate(10 m, 50 m -> 2%, 150 m -> 1%)", 0.02),
        ("interpolate(75 m, 50 m -> 2%, 150 m -> 1%)", 0.0175),
        ("interpolate(900 m, 50 m -> 2%, 150 m -> 1%)", 0.01),
        ("(2020-03-01 - 2020-02-01 in days)", 29),
    ],
)
def test_a_formula_gives_its_value_in_base_units(text, expected):
    assert known(value_of(text)) == pytest.approx((expected, expected), rel=1e-12)


def test_a_long_table_can_say_what_it_misses():
    rows = ",".join(f"{n}->{n % 7}" for n in range(500))
    assert needed(value_of(f"interpolate(x,{rows})")) == {"x"}


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("2021-01-31 + 1 month", "2021-02-28", None),
        ("2020-01-31 + 1 month", "2020-02-29", None),
        ("2020-02-29 + 1 year", "2021-02-28", None),
        ("2020-02-29 + 4 years", "2024-02-29", None),
        ("2021-05-31 - 3 months", "2021-02-28", None),
        ("1969-12-31 + 2 months", "1970-02-28", None),
        ("2021-01-15 - 13 months", "2019-12-15", None),
        ("2021-01-15 + 2.5 years", "2023-07-15", None),
        ("2020-12-28 + 7 days", "2021-01-04", None),
        ("2021-01-15 + 1.5 months", "2021-02-15", "2021-03-15"),
        ("keel + 2 months", "2010-03-01", "2011-02-28"),
    ],
)
def test_months_go_by_the_calendar(text, first, last):
    assert known(value_of(text, keel="2010")) == (day(first), day(last or first))


@pytest.mark.parametrize(
    ("text", "empty"),
    [
        ("all(d.sliding for d in doors)", True),
        ("any(d.sliding for d in doors)", False),
        ("count(d for d in doors) = 0", True),
        ("sum(d.width for d in doors) > 0 m", False),
        ("max(d.width for d in doors) < 1 m", None),
    ],
)
def test_an_empty_list_is_not_a_missing_one(text, empty):
    assert known(value_of(text, doors=[])) is empty
    assert known(value_of(text)) is None
    assert needed(value_of(text)) == {"doors"}


def test_one_bad_item_determines_a_list_whatever_the_others_lack():
    text = "all(d.width <= 1 m for d in doors)"
    assert known(value_of(text, doors=[{}, {"width": 2}])) is False
    assert needed(value_of(text, doors=[{}, {"width": 1}])) == {"doors.width"}


@pytest.mark.parametrize(("contract", "expected"), [("none", True), ("2019", False), ("", None)])
def test_none_differs_from_not_known(contract, expected):
    assert known(value_of("contract is none", contract=contract)) is expected


def test_a_vague_type_leaves_open_only_what_it_must():
    tests = ('"cargo ship"', '"tanker"', '"ferry"', 'one of ["tanker", "bulk carrier"]')
    answers = [known(value_of(f"type is {test}", type="cargo ship")) for test in tests]
    assert answers == [True, None, False, True]


def test_a_function_takes_its_arguments_from_the_ship_an_item_or_another_function():
    book = rules("""
        define:
          area(a as m, b as m): a * b
          spare(a as m, wet as yes/no): area(B, a) - (if wet then area(a, a) else 0 m2)
          total: sum(spare(d.width, d.sliding) for d in doors) + spare(1 m, no)
    """)
    total = next(s for ref, s in book.definitions.items() if ref.endswith(":total")).versions[0]
    doors = [{"width": 2, "sliding": True}, {"width": 3, "sliding": False}]
    ships = {"B": 10, "doors": doors}, {"B": 5, "doors": []}, {"B": 5}
    value = situation(book, *ships).frame.value(total.body)
    assert known(value, 0) == (56, 56)  # 20 - 4, 30 and 10
    assert known(value, 1) == (5, 5)
    assert needed(value, 2) == {"doors"}


def test_the_regime_can_be_read_in_the_frame_of_a_list():
    ships = situation(rules(), {"type": "ferry", "keel": "1970", "doors": [{}, {}]})
    items, _ = ships.frame.items("d", "doors")
    assert items.value(term('regime is "old"').args[0]).bits.tolist() == ships.regime.bits.tolist()


def test_a_date_with_no_value_moves_to_no_date():
    assert all(map(math.isnan, known(value_of("2020-01-01 + (1 / x) months", x=0))))
