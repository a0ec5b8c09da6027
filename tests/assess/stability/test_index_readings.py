"""Places where one edition's definition, or two facts that disagree, could give a wrong verdict."""

import io
import json

import pytest
from python_calamine import CalamineWorkbook

import keelrule
from damage_ships import DATES, PASSENGER, SOUND, described, indexed, one_case, rows
from keelrule.report.stability.index.json import index_json
from keelrule.report.stability.index.sheets import index_sheets
from keelrule.report.stability.index.text import headline, not_assessed
from keelrule.tables import table_bytes

LATE_PEAK = {"gz_curve": "0: 0; 10: 0.01; 20: 0.02; 30: 0.08; 40: 0.15; 55: 0"}
CASE = {"first_zone": 1, "last_zone": 1}
EARLY = {"stage": "intermediate", "heel": 12, "gz_max": 0.03, "range": 5}


def verdict(ship, id="attained-index"):
    return keelrule.check(ship, only=[id]).result(id).verdict


def at_each_draught(**result):
    return [CASE | {"draught": draught, **result} for draught in ("ds", "dp", "dl")]


@pytest.mark.parametrize(
    ("year", "result", "least", "most"),
    [
        (1992, LATE_PEAK, 0.2**0.5, 0.2**0.5),  # the root of 0.5 x 0.02 x 20
        (2009, LATE_PEAK, 1, 1),
        (1992, {"heel": 2, "gz_max": 0.15, "range": 55, "gz_max_angle": 40}, 0, 1),
        (1992, {"heel": 2, "gz_max": 0.15, "range": 55, "gz_max_angle": 22}, 1, 1),
        (2009, {"heel": 2, "gz_max": 0.15, "range": 55, "gz_max_angle": 40}, 1, 1),
    ],
)
def test_in_1992_gz_max_lies_within_20_degrees_of_equilibrium(rulebook, year, result, least, most):
    s = one_case(rulebook, year, result).index.s
    assert (s.low[0], s.high[0]) == pytest.approx((least, most))


def test_a_1992_gz_max_without_its_angle_is_a_printed_assumption(rulebook):
    assert "within 20° of equilibrium" in " ".join(
        one_case(rulebook, 1992, SOUND).calculation.assumptions
    )


@pytest.mark.parametrize(("stated", "s"), [(0.496, 0.5), (0.494, 0.494)])
def test_a_stated_s_agrees_only_within_its_rounding(rulebook, stated, s):
    found = one_case(rulebook, 2009, SOUND | {"heel": 28.75, "s": stated})
    assert found.index.s.low[0] == pytest.approx(s)
    assert bool(found.calculation.disagreements) == (stated == s)


def test_the_fore_end_is_assessed_at_level_trim_only(rulebook):
    section = {"collision_bulkhead": 110, "trims": [0, 1]}
    ship = described(1992, [{"to": 110}, {"to": 120}], section)
    results = [row | {"s": 0.5 if row["trim"] else 1} for row in rows(rulebook, ship)]
    assert indexed(rulebook, ship, results).calculation.facts["fore_end_s"] == (1, 1)


@pytest.mark.parametrize(
    ("year", "indices", "expected"),
    [  # R is 0.52941 from 2009, and 0.47914 in 1992
        (2009, {"A": 0.53, "As": 0.521, "Ap": 0.521, "Al": 0.521}, "fail"),
        (2009, {"A": 0.53, "As": 0.528, "Ap": 0.528, "Al": 0.528}, "fail"),
        (2009, {"A": 0.53, "As": 0.53, "Ap": 0.53, "Al": 0.52}, "pass"),
        (2009, {"As": 0.4, "Ap": 0.45, "Al": 0.5}, "fail"),
        (2009, {"As": 0.5, "Ap": 0.55, "Al": 0.6}, "pass"),
        (2009, {"As": 0.5, "Ap": 0.55}, "unknown"),
        (1992, {"A": 0.48, "As": 0.471, "Ap": 0.471}, "fail"),
    ],
)
def test_a_is_no_higher_than_its_partial_indices_give(year, indices, expected):
    assert (
        verdict(
            {"type": "container ship", **DATES[year], "GT": 9000, "L": 118, "Ls": 120, **indices}
        )
        == expected
    )


@pytest.mark.parametrize(
    ("time", "more", "expected"),
    [
        ("8 min", [], "unknown"),
        ("60 s", [], "pass"),
        ("8 min", [CASE | {"draught": "ds"} | EARLY], "pass"),
    ],
)
def test_a_slow_equalisation_needs_an_intermediate_stage(time, more, expected):
    section = {"results": at_each_draught(**SOUND) + more}
    ship = described(2020, section=section, cross_flooding_devices=True, cross_flooding_time=time)
    assert verdict(ship) == expected


@pytest.mark.parametrize(
    ("section", "condition", "expected"),
    [  # 0.5% of Ls is 0.6 m
        ({"service_trims": [0, 0.3]}, {"draught": 7, "trim": 2.4}, "fail"),
        ({}, {"draught": 7, "trim": 2.4}, "fail"),
        ({}, {"draught": 7, "trim": 0.5}, "unknown"),
        ({"service_trims": [0, 0.3]}, {"draught": 7, "trim": 0.6}, "pass"),
        ({"service_trims": [0], "trims": {"dl": [2]}}, {"draught": 4.5, "trim": 2.4}, "pass"),
        ({"service_trims": [0], "trims": {"dl": [2]}}, {"draught": 4.5, "trim": 2.7}, "fail"),
    ],
)
def test_a_listed_loading_condition_is_a_service_trim(section, condition, expected):
    section = section | {"results": at_each_draught(**SOUND)}
    ship = described(2009, section=section, loading_conditions=[condition])
    assert verdict(ship, "index-trim-range") == expected


@pytest.mark.parametrize(
    ("year", "facts", "expected"),
    [(2009, {}, 0.542), (2020, {}, 0.494), (2020, {"common_gm_for_trims": False}, 0.542)],
)
def test_partial_indices_of_different_trims_are_mixed_only_under_5_1_5(
    rulebook, year, facts, expected
):
    factors = [("ds", 0, 0.48), ("dp", 0, 0.6), ("ds", 1, 0.6), ("dp", 1, 0.48), ("dl", 0, 0.55)]
    results = [CASE | {"draught": d, "trim": trim, "s": s} for d, trim, s in factors]
    ship = described(year, section={"trims": {"ds": [0, 1], "dp": [0, 1], "dl": [0]}}, **facts)
    index = indexed(rulebook, ship, results).index
    assert (index.A[0], index.contribution.sum()) == pytest.approx((expected, expected))
    assert index.partial["dp"][0] == pytest.approx(0.48)


@pytest.mark.parametrize(("stated", "expected"), [(0.5, "unknown"), (0.6, "pass")])
def test_a_calculated_pass_does_not_override_a_stated_failure(rulebook, stated, expected):
    found = indexed(rulebook, described(2009, A=stated), at_each_draught(s=0.9))
    assert found.report.result("attained-index").verdict == expected
    assert f"A = 0.90000 (the ship file states {stated})" in headline(found)


def test_the_report_names_the_damage_requirements_that_were_not_assessed(rulebook):
    found = indexed(rulebook, described(2020, **PASSENGER), at_each_draught(s=1))
    ids = {each["id"] for each in json.loads(index_json(found))["not_assessed"]}
    assert {"bow-damage-survival", "side-damage-survival", "forward-flooding-survival"} <= ids
    assert "II-1/8.2" in not_assessed(found)[0]
    assert found.report.exit_status == 0


def test_each_case_has_the_parts_of_its_s_and_the_names_of_its_zones(rulebook):
    ship = described(2009, [{"to": 60, "name": "=ER"}, {"to": 120, "name": "Hold"}], **PASSENGER)
    both = {"draught": "ds", "first_zone": 1, "last_zone": 2}
    results = [both | SOUND | {"gz_max": 0.09}, both | EARLY]
    results += [CASE | {"draught": "ds"} | row for row in (SOUND, EARLY)]
    workbook = table_bytes("xlsx", *index_sheets(indexed(rulebook, ship, results)))
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(workbook)).get_sheet_by_name(
        "Cases", load_merged_cells=False
    )
    titles, *cells = sheet.to_python()[3:]
    one, two = (dict(zip(titles, row, strict=True)) for row in cells[:2])
    assert (one["zones"], one["governing_stage"]) == ("=ER", "intermediate")
    assert (two["zones"], two["governing_stage"]) == ("=ER to Hold", "final")
    parts = [two[name] for name in ("s_final", "s_intermediate", "s_mom")]
    assert parts == pytest.approx([0.75**0.25, (0.6 * 5 / 7) ** 0.25, 0.05 * 20000 / 1890])
