from collections import Counter
from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from damage_ships import cases, described, rows
from keelrule.stability import cases as enumeration
from keelrule.values.errors import InputError

SIX_ZONES = [
    {"to": 10},
    *({"to": end, "penetrations": [2.5]} for end in (35, 60, 85, 112)),
    {"to": 120},
]
# From a separate implementation: first zone, last zone, b, p of 1992, p of 2009.
REFERENCE = """
    1 1 10 0.024319 0.057613   1 2 2.5 0.013189 0.021392   1 2 10 0.024505 0.036972
    1 3 2.5 -0.000762 0.000372   1 3 10 0.000891 0.000654   2 2 2.5 0.038800 0.063120
    2 2 10 0.051162 0.078901   2 3 2.5 0.023669 0.023901   2 3 10 0.045346 0.041384
    2 4 2.5 -0.001140 0.000372   2 4 10 0.001330 0.000655   3 3 2.5 0.057276 0.063120
    3 3 10 0.075525 0.078901   3 4 2.5 0.032445 0.023901   3 4 10 0.061225 0.041384
    3 5 2.5 -0.001397 0.000372   3 5 10 0.001618 0.000655   4 4 2.5 0.066515 0.063120
    4 4 10 0.087706 0.078901   4 5 2.5 0.032601 0.024065   4 5 10 0.063155 0.041672
    4 6 2.5 -0.001315 0.000208   4 6 10 0.001339 0.000366   5 5 2.5 0.074537 0.069948
    5 5 10 0.099486 0.088287   5 6 2.5 0.026992 0.020470   5 6 10 0.050902 0.035350
    6 6 10 0.050082 0.043942
"""
METHODS = pytest.mark.parametrize("year", [1992, 2009])


def at_ds(rulebook, ship):
    return [row for row in rows(rulebook, ship) if row["draught"] == "ds"]


def by_group(rulebook, ship):
    totals = Counter()
    for row in at_ds(rulebook, ship):
        totals[row["first_zone"], row["last_zone"]] += row["p"] * row["v"]
    return totals


def of_length(year, length, zones):
    return described(year, zones, Ls=length, L=length)


@st.composite
def zonings(draw):
    length = draw(st.floats(101, 420))
    sizes = draw(st.lists(st.floats(0.2, 10), min_size=1, max_size=14))
    ends = [length * (end / sum(sizes)) for end in accumulate(sizes)]
    barriers = {"penetrations": st.floats(0.1, 9.9), "decks": st.floats(1, 25)}
    return length, [
        {"to": end, **{key: draw(st.lists(of, max_size=2)) for key, of in barriers.items()}}
        for end in ends
    ]


@pytest.mark.parametrize(("year", "column"), [(1992, 3), (2009, 4), (2020, 4), (2024, 4)])
def test_p_agrees_with_a_separate_implementation(rulebook, year, column):
    expected = np.array(REFERENCE.split(), dtype=float).reshape(-1, 5)[:, [0, 1, 2, column]]
    found = at_ds(rulebook, described(year, SIX_ZONES))
    table = [[row[key] for key in ("first_zone", "last_zone", "b", "p")] for row in found]
    assert np.array(table) == pytest.approx(expected, abs=1e-6)


@METHODS
@settings(max_examples=30)
@given(zonings())
def test_p_sums_to_one_for_any_zoning(rulebook, year, zoning):
    found = cases(rulebook, of_length(year, *zoning))
    assert found.totals(found.probability) == pytest.approx(1, abs=1e-8)


@METHODS
@settings(max_examples=20)
@given(zonings(), st.integers(0, 13), st.floats(0.1, 0.9))
def test_splitting_a_zone_leaves_the_total_of_its_groups_unchanged(
    rulebook, year, zoning, pick, share
):
    length, zones = zoning
    split = pick % len(zones)
    aft = zones[split - 1]["to"] if split else 0
    part = zones[split] | {"to": aft + share * (zones[split]["to"] - aft)}
    finer = by_group(rulebook, of_length(year, length, [*zones[:split], part, *zones[split:]]))
    merged = Counter()
    for ends, p in finer.items():
        merged[tuple(zone - (zone > split + 1) for zone in ends)] += p
    whole = by_group(rulebook, of_length(year, length, zones))
    for group in {*whole, *merged}:
        assert merged[group] == pytest.approx(whole[group], abs=1e-8)


def damage_lengths(length, draw, count):
    """As shares of Ls, from the two straight lines of the density, with no closed form of p."""
    scale = min(length, 260)
    longest = min(10 / 33, 60 / scale)
    knuckles = np.linspace(0.01, longest - 0.01, 200_000)
    at_knuckle = 2 / 12 / (longest - knuckles)
    best = np.argmin(np.abs((11 + at_knuckle) / 2 * knuckles - 11 / 12))
    grid = np.linspace(0, longest, 20_001)
    density = np.interp(grid, [0, knuckles[best], longest], [11, at_knuckle[best], 0])
    below = np.concatenate([[0], np.cumsum(density[1:] + density[:-1])])
    return np.interp(draw.random(count), below / below[-1], grid) * scale / length


@pytest.mark.parametrize("length", [120, 230, 340])
def test_the_2009_p_agrees_with_damages_drawn_at_random(rulebook, length):
    draw, count = np.random.default_rng(2009), 1_000_000
    limits = np.array([0.05, 0.12, 0.2, 0.38, 0.42, 0.6, 0.81, 0.93, 1])
    middle = draw.random(count)
    half = np.minimum(damage_lengths(length, draw, count) / 2, np.minimum(middle, 1 - middle))
    first, last = (np.searchsorted(limits[:-1], middle + way * half) for way in (-1, 1))
    drawn = np.bincount(first * 9 + last, minlength=81).reshape(9, 9) / count
    computed = np.zeros((9, 9))
    zones = [{"to": limit * length} for limit in limits.tolist()]
    for (aft, forward), p in by_group(rulebook, of_length(2009, length, zones)).items():
        computed[aft - 1, forward - 1] = p
    assert (np.abs(drawn - computed) <= 4 * np.sqrt(computed / count) + 2e-6).all()


@pytest.mark.parametrize(
    ("penetrations", "damages"),
    [([[], [], [3]], 2), ([[6], [4], [2]], 4), ([[2], [5], [5]], 3)],
)
def test_three_zones_have_the_damages_that_the_explanatory_notes_count(
    rulebook, penetrations, damages
):
    zones = [{"to": 10 * n, "penetrations": own} for n, own in enumerate(penetrations, 1)]
    found = at_ds(rulebook, described(2020, [*zones, {"to": 120}]))
    assert sum((row["first_zone"], row["last_zone"]) == (1, 3) for row in found) == damages


@pytest.mark.parametrize(("year", "longest"), [(1992, 28.8), (2009, 1200 / 33)])
def test_a_group_whose_inner_zones_exceed_the_longest_damage_is_left_out(rulebook, year, longest):
    def groups(inner):
        return by_group(rulebook, described(year, [{"to": 20}, {"to": 20 + inner}, {"to": 120}]))

    assert groups(longest - 0.1)[1, 3] > 0
    assert (1, 3) not in groups(longest + 0.1)


def test_decks_share_a_case_by_height_at_each_draught(rulebook):
    found = rows(rulebook, described(2009, [{"to": 120, "decks": [5, 9.5, 17]}]))
    bands = {d: {r["H"]: r["v"] for r in found if r["draught"] == d} for d in ("ds", "dl")}
    assert bands["ds"] == pytest.approx({9.5: 0.256410, 17: 0.637207, None: 0.106383}, abs=1e-6)
    # At 4.5 m the lowest deck is out of the water, and no damage reaches past the highest.
    assert bands["dl"] == pytest.approx({5: 0.051282, 9.5: 0.461538, 17: 0.487179}, abs=1e-6)


def test_the_1992_method_has_two_draughts_and_takes_dp_from_the_lightship(rulebook):
    ship = described(1992, [{"to": 120, "decks": [9.5]}])
    assert [(c.draught, c.depth) for c in cases(rulebook, ship).conditions] == [
        ("ds", 7),
        ("dp", 5),
    ]
    assert rows(rulebook, ship)[0]["v"] == pytest.approx(0.489505, abs=1e-6)


def test_sides_that_differ_are_listed_apart(rulebook):
    by_zone = [{"to": 120, "decks": [9], "port": {"penetrations": [3]}}]
    by_list = {"port": [{"to": 120, "decks": [9], "penetrations": [3]}]}
    by_list["starboard"] = [{"to": 120, "decks": [9]}]
    for zones in (by_zone, by_list):
        found = at_ds(rulebook, described(2009, zones))
        assert Counter(row["side"] for row in found) == {"port": 4, "starboard": 2}


def test_a_list_of_trims_is_for_the_two_deeper_draughts(rulebook):
    found = cases(rulebook, described(2009, section={"trims": [0, "-1 m"]}))
    starts = [(c.draught, c.trim) for c in found.conditions]
    assert starts == [("ds", -1), ("ds", 0), ("dp", -1), ("dp", 0), ("dl", None)]


def test_a_penetration_to_the_centreline_is_the_innermost_case(rulebook):
    found = at_ds(rulebook, described(2009, [{"to": 120, "penetrations": [10]}]))
    assert [(row["b"], row["p"]) for row in found] == [(10, pytest.approx(1))]


@pytest.mark.parametrize(
    ("ship", "message"),
    [
        (described(2009, [{"to": 100}]), "must end at Ls, 120 m"),
        (described(2009, [{"to": 130}, {"to": 120}]), "only the last zone can reach Ls"),
        (described(2009, [{"to": 50}, {"to": 30}, {"to": 120}]), "this zone starts at 50 m"),
        (described(2009, [{"to": 120, "penetrations": [11]}]), "at most B/2, 10 m"),
        (described(2009, [{"to": 120, "penetrations": [0]}]), "above 0"),
        (described(2009, [{"to": 120, "deck": [9]}]), "did you mean `decks`"),
        (described(2009, [{"to": "120 deg"}]), "where a length belongs"),
        (described(2009, []), "takes 1 to 500 zones"),
        (described(2009, section={"trims": [1]}), "level trim is missing at ds"),
        (described(1992, section={"trims": {"dl": [1]}}), "`dl` is not a key of `trims`"),
        (described(2009, section={"sides": ["left"]}), "`left` is no side"),
        (described(1992, section={"collision_bulkhead": 8}), "no two zones meet"),
        (described(2009, B=None), "enter the breadth"),
        (described(2009, [{"to": 120, "decks": [9]}], dl=None), "`light_service_draught`"),
        (described(2009, contract=None, keel=None), "which method applies; enter the keel date"),
        (described(1992, type="cruise ship"), "no probabilistic method"),
    ],
)
def test_a_subdivision_that_cannot_be_used_is_refused_with_its_fix(rulebook, ship, message):
    with pytest.raises(InputError, match=message):
        cases(rulebook, ship)


def test_too_many_cases_are_refused(rulebook, monkeypatch):
    monkeypatch.setattr(enumeration, "MAX_CASES", 83)
    with pytest.raises(InputError, match="over 83 damage cases"):
        cases(rulebook, described(2009, SIX_ZONES))
