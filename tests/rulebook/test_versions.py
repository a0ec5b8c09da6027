from itertools import product

import pytest

from small_rulebook import known, needed, outcome, rules, situation, term, verdicts

NA = "not-applicable"
AMENDED = """
    requirements:
      - {id: rule, paragraph: "1", check: height >= 1 m}
      - id: rule
        paragraph: "1"
        instrument: Second
        constructed: {keel: 1992-01-01}
        applies: {types: [cargo ship], length: {over: 100 m}}
        check: height >= 2 m
      - id: rule
        paragraph: "1"
        instrument: Third
        constructed: new
        applies: {types: [tanker]}
        repealed: Another code governs her.
"""
BULKER = {"type": "bulk carrier", "keel": "1992-01-01", "L": 150, "height": 1.5}


@pytest.mark.parametrize(
    ("change", "as_of", "expected"),
    [
        ({}, "1992-01-01", "fail"),
        ({}, "1991-12-31", "pass"),
        ({"keel": "1991-12-31"}, "2026-01-01", "pass"),
        ({"keel": "1992"}, "2026-01-01", "fail"),
        ({"type": "ferry"}, "2026-01-01", "pass"),
        ({"L": 100}, "2026-01-01", "pass"),
        ({"L": 100.001}, "2026-01-01", "fail"),
        ({"L": "", "length_overall": 99}, "2026-01-01", "pass"),
        ({"L": "", "length_overall": 101}, "2026-01-01", "unknown"),
        ({"abroad": "no"}, "2026-01-01", NA),
    ],
)
def test_an_amendment_applies_only_once_in_force_and_to_the_ships_it_names(change, as_of, expected):
    assert verdicts(rules(AMENDED), BULKER | change, as_of=as_of) == [expected]


def test_a_repeal_ends_the_rule_only_for_the_ships_it_names_and_once_in_force():
    new, old = (BULKER | {"delivery": day} for day in ("2024-01-01", "1994"))
    ships = new | {"type": "tanker"}, new, old | {"type": "tanker"}, new | {"type": "cargo ship"}
    assert verdicts(rules(AMENDED), *ships) == [NA, "fail", "fail", "unknown"]
    assert verdicts(rules(AMENDED), *ships, as_of="2019-12-31") == ["fail"] * 4


def test_an_undecided_version_gives_the_verdict_on_which_all_candidates_agree():
    ships = [{"type": "bulk carrier", "L": 150, "height": height} for height in (2, 0.9, 1.5)]
    assert verdicts(rules(AMENDED), *ships) == ["pass", "fail", "unknown"]
    found = outcome(rules(AMENDED), *ships)
    assert [needed(found, row) for row in range(3)] == [set(), set(), {"keel"}]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("constructed: {before: new}", "constructed: new"),
        ("constructed: {before: 2000-01-01}", "constructed: {keel: 2000-01-01}"),
        ("applies: {length: {under: 80 m}}", "applies: {when: L >= 80000 mm}"),
        ("applies: {types: [passenger ship]}", "applies: {types: [cargo ship]}"),
    ],
)
def test_versions_that_share_all_ships_out_leave_no_gap(first, second):
    entries = [f'{{id: rule, paragraph: "1", check: p, {scope}}}' for scope in (first, second)]
    assert verdicts(rules(f"requirements: [{', '.join(entries)}]"), {"p": True}) == ["pass"]
    assert verdicts(rules(f"requirements: [{entries[0]}]"), {"p": True}) == ["unknown"]


@pytest.mark.parametrize(
    ("contract", "keel", "delivery", "holds"),
    [
        ("2020-01-01", "2020-02-01", "2022", True),
        ("2019-12-31", "2021-01-01", "2023-12-31", False),
        ("2019-12-31", "2021-01-01", "2024-01-01", True),
        ("none", "2020-07-01", "2022", True),
        ("none", "2020-06-30", "2022", False),
        ("none", "2020", "2022", None),
        ("", "2021-01-01", "2022", None),
        ("", "", "2024-01-01", True),
        ("", "", "2019-12-31", False),
        ("2019", "2021", "", None),
    ],
)
def test_the_keel_counts_only_when_there_was_no_contract(contract, keel, delivery, holds):
    dates = "{contract: 2020-01-01, keel: 2020-07-01, delivery: 2024-01-01}"
    ship = {"contract": contract, "keel": keel, "delivery": delivery, "p": True}
    for constructed, meant in ((dates, True), (f"{{before: {dates}}}", False), ("new", True)):
        entry = f'{{id: rule, paragraph: "1", check: p, constructed: {constructed}}}'
        expected = "unknown" if holds is None else "pass" if holds == meant else NA
        assert verdicts(rules(f"requirements: [{entry}]"), ship) == [expected]


def test_a_regime_goes_by_dates_unless_a_ruling_imposes_one():
    ship = {"type": "tanker", "keel": "1995", "delivery": "1996"}
    ships = situation(rules(), ship, ship | {"type": "ferry"}, ship | {"imposed_regime": "new"})
    regimes = rules().facts["regime"].options
    assert [regimes.names_of(int(b)) for b in ships.regime.bits] == [["cargo"], ["old"], ["new"]]
    assert known(ships.frame.value(term('regime is "cargo or later"')), 2) is True


DEFINED = """
    definitions:
      - name: least
        paragraph: "1"
        value: 1 m
        constructed: {from: cargo, before: new}
        applies: {types: [cargo ship]}
      - {name: least, paragraph: "1", value: 2 m, applies: {types: [ferry]}}
    requirements:
      - {id: rule, paragraph: "1", check: height >= least}
"""


def test_a_definition_with_no_version_for_the_ship_gives_no_verdict():
    assert verdicts(rules(DEFINED), {"type": "cruise ship", "height": 9}) == ["unknown"]


def test_a_ship_under_a_regime_for_other_types_takes_no_formula_from_its_neighbour():
    tanker = {"type": "tanker", "imposed_regime": "cargo", "height": 1.5}
    assert verdicts(rules(DEFINED), tanker, tanker | {"type": "ferry"}) == ["pass", "fail"]


def test_entries_on_one_line_keep_their_own_definitions():
    entry = '{{id: {}, paragraph: "1", define: {{h: {} m}}, check: height >= h}}'
    book = rules(f"requirements: [{entry.format('other', 1)}, {entry.format('rule', 2)}]")
    assert verdicts(book, {"height": 1.5}) == ["fail"]


def test_taking_a_fact_away_never_changes_a_determined_verdict_to_another():
    values = {
        "type": ["tanker", "bulk carrier", "ferry"],
        "keel": ["1991-12-31", "1992-01-01"],
        "delivery": ["1995", "2024"],
        "L": [100, 101],
        "height": [0.5, 1, 2],
    }
    rows = list(product(*([*given, ""] for given in values.values())))
    ships = [dict(zip(values, row, strict=True)) for row in rows]
    found = dict(zip(rows, verdicts(rules(AMENDED), *ships), strict=True))
    assert set(found.values()) == {"pass", "fail", "unknown", NA}
    for row, index in product(rows, range(len(values))):
        assert found[(*row[:index], "", *row[index + 1 :])] in (found[row], "unknown")
    for row, ship in list(zip(rows, ships, strict=True))[::5]:
        assert verdicts(rules(AMENDED), ship) == [found[row]]
