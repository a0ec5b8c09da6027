import pytest

from damage_ships import PASSENGER, SOUND, one_case

LOW = {"heel": 10, "gz_max": 0.08, "range": 12}
EARLY = {"stage": "intermediate", "heel": 12, "gz_max": 0.03, "range": 5}
LIGHT_CROWD = PASSENGER | {"passengers": 100}


@pytest.fixture
def s(rulebook):
    """The least and the most that s can be."""

    def of(year, *results, **facts):
        found = one_case(rulebook, year, *results, **facts).index.s
        return found.low[0], found.high[0]

    return of


def span(low, high=None):
    return pytest.approx((low, low if high is None else high), abs=1e-6)


@pytest.mark.parametrize(
    ("year", "facts", "results", "expected"),
    [
        (1992, {}, [{"heel": 27, "gz_max": 0.08, "range": 12}], 0.536656),
        (2009, {}, [{"heel": 27, "gz_max": 0.15, "range": 10}], 0.688725),
        (2009, {}, [{"heel": -27, "gz_max": 0.15, "range": 10}], 0.688725),
        (2009, LIGHT_CROWD, [LOW], 0.664787),
        (2020, LIGHT_CROWD, [LOW | {"roro_space": "no"}], 0.664787),
        (2020, LIGHT_CROWD, [LOW | {"roro_space": "yes"}], 0.553341),
        (2009, PASSENGER, [SOUND, EARLY], 0.809107),
        (2009, PASSENGER, [SOUND | {"gz_max": 0.09}], 0.529101 * 0.75**0.25),
    ],
)
def test_s_agrees_with_a_separate_implementation(s, year, facts, results, expected):
    assert s(year, *results, **facts) == span(expected)


def test_the_greatest_of_crowding_wind_and_survival_craft_heels_the_ship(s):
    row = SOUND | {"gz_max": 0.14}
    windy = {"wind_area_ds": 4903, "wind_lever_ds": 50}
    assert s(2009, row, **PASSENGER | windy) == span(2000 / 3000)
    assert s(2009, row, **PASSENGER | {"survival_craft_moment": 4000}) == span(0.5)


def test_without_roro_space_the_s_of_a_2020_ferry_is_only_bounded(rulebook, s):
    assert s(2020, LOW, **LIGHT_CROWD) == span(0.553341, 0.664787)
    assert "add `roro_space`" in " ".join(
        one_case(rulebook, 2020, LOW, **LIGHT_CROWD).calculation.gaps
    )
    assert s(2020, LOW, **LIGHT_CROWD | {"type": "cruise ship"}) == span(0.664787)


@pytest.mark.parametrize(
    "fact", ["passengers", "displacement_ds", "wind_area_ds", "survival_craft_moment"]
)
def test_a_passenger_ship_needs_its_heeling_moments(rulebook, fact):
    facts = PASSENGER | {"persons": None, fact: None}
    found = one_case(rulebook, 2009, SOUND, **facts)
    assert found.index.partial["ds"] == span(0, 1)
    assert found.calculation.rests_on["attained_index"] == (fact,)


def test_the_worst_of_several_rows_governs(rulebook):
    found = one_case(rulebook, 2009, SOUND, SOUND | {"range": 1}, SOUND | {"range": 8}).index.s
    assert (found.low[0], found.range[0]) == (pytest.approx(0.5), 1)


@pytest.mark.parametrize(
    ("year", "devices", "expected"),
    [
        (1992, "yes", span(1)),
        (2009, "yes", span(1)),
        (2020, "no", span(1)),
        (2020, "yes", span(0.809107)),
        (2020, None, span(0.809107, 1)),
    ],
)
def test_stages_count_for_a_cargo_ship_from_2020_if_the_ship_cross_floods(
    s, year, devices, expected
):
    assert s(year, SOUND, EARLY | {"heel": 20}, cross_flooding_devices=devices) == expected


def test_a_case_with_no_final_stage_gets_no_credit(s):
    assert s(2009, EARLY, **PASSENGER) == span(0, 0.809107)


@pytest.mark.parametrize(
    ("year", "facts", "stage", "thing", "expected"),
    [
        (1992, {}, "final", "opening", 0),
        (2009, {}, "final", "escape_route", 1),
        (2009, {}, "intermediate", "piping", 0),
        (2009, PASSENGER, "final", "escape_route", 0),
        (2009, PASSENGER, "intermediate", "escape_route", 1),
        (2009, PASSENGER, "intermediate", "escape_hatch", 0),
        (2009, PASSENGER, "intermediate", "controls", 0),
        (2020, PASSENGER, "intermediate", "opening", 1),
        (2024, PASSENGER, "intermediate", "opening", 0),
    ],
)
def test_what_is_under_water_makes_s_zero(s, year, facts, stage, thing, expected):
    wet = SOUND | {"stage": stage, f"{thing}_immersed": "yes"}
    assert s(year, SOUND, wet, **facts) == span(expected)


def test_the_stage_before_an_equalisation_of_up_to_60_s_does_not_count(s):
    before = EARLY | {"stage": "before equalisation"}
    assert s(2020, SOUND | {"equalisation_time": 60}, before, **PASSENGER) == span(1)
    assert s(2020, SOUND | {"equalisation_time": 61}, before, **PASSENGER) == span(0.809107)
    assert s(2020, SOUND, before, **PASSENGER) == span(0.809107)
    capsized = before | {"gz_max": 0, "equalisation_time": 30}
    assert s(2020, SOUND, capsized, **PASSENGER) == span(0)


def test_an_equalisation_of_over_60_s_needs_an_intermediate_stage(s):
    assert s(2020, SOUND | {"equalisation_time": 61}, **PASSENGER) == span(0, 1)
    assert s(2009, SOUND | {"equalisation_time": 61}) == span(1)


def test_an_equalisation_of_over_ten_minutes_is_assessed_where_the_ship_is_by_then(s):
    slow, early = SOUND | {"equalisation_time": "11 min"}, SOUND | {"stage": "60 s"}
    timed = SOUND | {"stage": "10 min", "heel": 13}
    assert s(2020, SOUND | {"equalisation_time": "10 min"}, early, **PASSENGER) == span(1)
    assert s(2020, slow, early, **PASSENGER) == span(0, 1)
    assert s(2020, slow, early, timed, **PASSENGER) == span(0.5)


def test_the_flooding_angle_cuts_the_range_and_leaves_gz_max_in_doubt(s):
    row = {"heel": 5, "gz_max": 0.3, "range": 30, "flooding_angle": 6}
    assert s(2009, row) == span(0, 0.5)
    assert s(2009, row | {"gz_max_angle": 6}) == span(0.5)
    assert s(2009, row | {"range": 1}) == span(0.5)
    assert s(2009, row | {"flooding_angle": 4}) == span(0)


def test_a_row_that_lacks_a_figure_is_only_bounded(s):
    assert s(2009, {"gz_max": 0.3, "range": 1}) == span(0, 0.5)
    assert s(2009, {"heel": "n/a", "gz_max": -0.2, "range": "n/a"}) == span(0)


def test_a_curve_gives_s_from_a_cell_or_along_the_row(s):
    # Equilibrium is at 27 deg, the top is 0.15 m, and the lever vanishes at 37 deg.
    points = {22: -0.15, 32: 0.15, 42: -0.15}
    cell = "; ".join(f"{angle}: {lever}" for angle, lever in points.items())
    assert s(2009, {"gz_curve": cell}) == span(0.688725)
    along = {f"GZ {angle} (mm)": lever * 1000 for angle, lever in points.items()}
    assert s(2009, along | {"GZ 50": "n/a"}) == span(0.688725)
    cut = (0.6 * (0.09 / 0.12 * 3 / 16) ** 0.5) ** 0.5
    assert s(2009, {"gz_curve": cell, "flooding_angle": 30}) == span(cut)


def test_a_curve_that_stops_while_positive_is_not_extrapolated(s):
    assert s(2009, {"gz_curve": "0: 0; 1: 0.12"}) == span(0.5, 1)
    assert s(2009, {"gz_curve": "0: 0; 16: 0.12"}) == span(1)


def test_a_curve_that_is_never_positive_gives_nothing(s):
    assert s(2009, {"gz_curve": "0: -0.1; 20: -0.01; 40: -0.3"}) == span(0)


def test_two_positive_ranges_are_never_joined(s):
    row = {"gz_curve": "0: 0; 2: 0.2; 4: 0; 6: -0.1; 8: 0; 12: 0.2; 17: 0; 20: -0.1"}
    assert s(2009, row) == span((9 / 16) ** 0.25)
    assert s(1992, row) == span(0.2**0.5)


def test_a_stated_s_is_taken_on_trust_and_said_to_be(rulebook):
    found = one_case(rulebook, 2009, {"s": 0.7}, **PASSENGER | {"displacement_ds": None})
    assert found.index.partial["ds"] == span(0.7)
    assert "The s of 1 row is taken as stated" in " ".join(found.calculation.assumptions)


@pytest.mark.parametrize(
    ("stated", "used", "listed"), [(1, 0.5, True), (0.2, 0.2, True), (0.503, 0.5, False)]
)
def test_a_stated_s_is_compared_with_its_inputs(rulebook, stated, used, listed):
    found = one_case(rulebook, 2009, SOUND | {"range": 1, "s": stated})
    assert found.index.partial["ds"] == span(used)
    assert ("but its inputs give 0.500" in " ".join(found.calculation.disagreements)) == listed


def test_a_stated_s_cannot_outweigh_an_immersed_opening_or_too_much_heel(s):
    assert s(2009, {"s": 1, "opening_immersed": "yes"}) == span(0)
    assert s(2009, {"s": 1, "heel": 31}) == span(0)


def test_stages_and_openings_left_out_are_printed_assumptions(rulebook):
    said = " ".join(one_case(rulebook, 2009, SOUND, **PASSENGER).calculation.assumptions)
    assert "No intermediate stage is worse" in said
    assert "No opening, escape route, escape hatch, control or open pipe is under water" in said
    dry = one_case(rulebook, 1992, SOUND | {"opening_immersed": "no"})
    assert "under water" not in " ".join(dry.calculation.assumptions)


@pytest.mark.parametrize(
    "unfinished",
    [{"stage": "intermediate"}, {"heel": "n/a", "gz_max": "-"}, {"gz_curve": "n/a"}],
)
def test_a_further_row_with_no_figures_is_not_passed_over(s, unfinished):
    assert s(2009, SOUND, unfinished, **PASSENGER) == span(0, 1)


def test_a_row_with_no_figures_does_not_make_a_case_assessed(rulebook, s):
    assert not one_case(rulebook, 2009, {"stage": "final", "s": "n/a"}).index.s.assessed.any()
    assert s(2009, SOUND, {"heel": ""}) == span(1)


def test_stages_that_do_not_count_for_the_ship_are_said_to_be_unused(rulebook):
    found = one_case(rulebook, 2020, SOUND, EARLY, cross_flooding_devices="no")
    assert "the levers of 1 row are not used" in " ".join(found.calculation.assumptions)
