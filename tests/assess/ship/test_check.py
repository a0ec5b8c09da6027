import pytest

import keelrule

CARGO = {"type": "general cargo ship", "gt": 9000, "keel": 2012, "delivery": 2013}
CRUISE = {"type": "cruise ship", "keel": 2012, "delivery": 2013}
CRUISE_2020 = {"type": "cruise ship", "contract": 2021, "keel": 2022, "delivery": 2023}


def report(ship, id, as_of="2026-12-21", **more):
    return keelrule.check(ship | more, only=id, as_of=as_of)


def result(ship, id, **more):
    return report(ship, id, **more).result(id)


# From a separate implementation of the formulas; the first is a published figure.
@pytest.mark.parametrize(
    ("ship", "expected"),
    [
        (CARGO | {"keel": 1993, "delivery": 1994, "Ls": 174.98}, 0.54230),
        (CARGO | {"keel": 1999, "delivery": 2000, "Ls": 90}, 0.410492),
        (CARGO | {"Ls": 90, "L": 88}, 0.444926),
        (CARGO | {"Ls": 150, "L": 148}, 0.576159),
        (CRUISE | {"Ls": 200, "persons": 2200, "N1": 750}, 0.796334),
        (CRUISE_2020 | {"persons": 2200}, 0.864454),
        (CRUISE_2020 | {"persons": 9950}, 0.917186),
    ],
)
def test_the_required_index_is_given_even_while_a_is_missing(ship, expected):
    found = result(ship, "attained-index")
    assert found.values["R"].value == pytest.approx(expected, abs=5e-6)
    assert (found.verdict, found.applies) == ("unknown", True)
    assert found.missing == ("attained_index",)


def test_a_1999_cargo_ship_of_200_m_keeps_the_1992_index():
    found = result(CARGO, "attained-index", keel=1999, delivery=2000, Ls=200, A=0.57)
    assert found.values["R"].value == pytest.approx((0.002 + 0.0009 * 200) ** (1 / 3))
    assert (found.verdict, found.instrument) == ("pass", "MSC.19(58)")


def test_a_2016_cruise_ship_gets_no_retrofit_date_for_its_computer():
    ship = CRUISE | {"keel": 2016, "delivery": 2018, "L": 250}
    found = result(ship, "stability-computer")
    assert (found.applies, found.due, found.instrument) == (True, "", "MSC.436(99)")


@pytest.mark.parametrize(
    ("id", "ship", "fact", "limit", "verdicts"),
    [
        ("double-bottom-height", {"B": 22.6}, "double_bottom_height", 1.13, "fail pass pass"),
        ("double-bottom-height", {"B": 12}, "double_bottom_height", 0.76, "fail pass pass"),
        ("double-bottom-height", {"B": 50}, "double_bottom_height", 2, "fail pass pass"),
        (
            *("collision-bulkhead-position", {"L": 100, "bow_extension": 2}),
            *("collision_bulkhead_distance", 4, "fail pass pass"),
        ),
        (
            *("collision-bulkhead-position", {"L": 100, "bow_extension": 0}),
            *("collision_bulkhead_distance", 8, "pass pass fail"),
        ),
        ("attained-index", {"Ls": 90, "A": 0.9}, "L", 80, "not-applicable pass pass"),
    ],
)
def test_limits_just_under_on_and_just_over(id, ship, fact, limit, verdicts):
    found = [result(CARGO | ship, id, **{fact: limit + step}).verdict for step in (-1e-3, 0, 1e-3)]
    assert found == verdicts.split()


def test_a_failure_shows_its_margin_and_its_working():
    found = result(CARGO, "double-bottom-height", breadth=28.6, double_bottom_height=1.2)
    assert "1.20 m, where at least 1.43 m is required: 0.23 m below the minimum" in found.because
    assert found.working[0].startswith("h = clamp(B / 20, 760 mm, 2000 mm), with B = 28.6 m")
    assert found.margins[0].spare == pytest.approx(-0.23)


def test_a_narrow_miss_shows_enough_digits_to_see_it():
    found = result(CARGO, "double-bottom-height", breadth=28.6, double_bottom_height=1.429999)
    assert "1.429999 m, where at least 1.43 m" in found.because


def test_a_bound_can_determine_a_verdict_without_the_fact():
    assert result(CARGO, "double-bottom-height", double_bottom_height=2).verdict == "pass"
    assert result(CARGO, "double-bottom-height", double_bottom_height=0.7).verdict == "fail"
    assert result(CARGO, "double-bottom-height", double_bottom_height=1).missing == ("breadth",)


def test_not_applicable_gives_the_condition_that_decided_it():
    assert "tanker" in result(CARGO, "double-bottom-height", type="oil tanker").because
    assert "L is 76 m, under 80 m" in result(CARGO, "attained-index", L=76).because


def test_a_failure_names_the_item_and_no_other():
    wells = [{"name": "Aft", "height_above_keel": 0.4}, {"name": "Fore", "height_above_keel": 0.6}]
    found = result(CARGO, "well-clearance", wells=wells)
    assert found.verdict == "fail"
    assert "Aft" in found.because
    assert "Fore" not in found.because


def test_an_empty_list_is_none_and_a_missing_one_unknown():
    assert result(CARGO, "well-clearance", wells=[]).verdict == "not-applicable"
    assert result(CARGO, "well-clearance").missing == ("wells",)


def test_a_failure_is_shown_even_where_the_rule_only_may_apply():
    found = result(CARGO, "double-bottom-height", gt="", B=20, double_bottom_height=0.9)
    assert (found.verdict, found.applies, found.if_it_applies) == ("unknown", None, "fail")
    assert found.missing == ("gross_tonnage",)


def test_a_regulation_not_included_waits_for_a_survey_result():
    ferry = {"type": "ro-pax", "keel": 1982, "delivery": 1983}
    id = "bilge-main-diameter"
    assert (result(ferry, id).verdict, report(ferry, id).exit_status) == ("not-modelled", 3)
    assert result(ferry, id, findings={id: "satisfactory"}).verdict == "pass"


def test_a_finding_cannot_pass_a_computed_rule_but_can_fail_one():
    id, good = "double-bottom-height", {"B": 20, "double_bottom_height": 1}
    assert result(CARGO, id, findings={id: "satisfactory"}).verdict == "unknown"
    assert result(CARGO | good, id, findings={id: "deficient"}).verdict == "fail"
    low = report(CARGO | good, id, double_bottom_height=0.9, findings={id: "satisfactory"})
    assert low.exit_status == 1
    assert "The figures govern" in low.warnings[0]


def test_a_finding_counts_only_from_its_date():
    findings = {"class-rules": {"finding": "satisfactory", "date": "2025-05-01"}}
    verdicts = [
        result(CARGO, "class-rules", as_of=day, findings=findings).verdict
        for day in ("2025-04-30", "2025-05-01")
    ]
    assert verdicts == ["review", "pass"]


def test_a_ruling_exempts_where_the_rule_allows_a_departure():
    id, low = "double-bottom-height", CARGO | {"B": 20, "double_bottom_height": 0.5}
    found = result(low, id, rulings=[{"exempt": id, "reference": "Letter 3"}])
    assert (found.verdict, "Letter 3" in found.because) == ("exempt", True)


def test_a_ruling_against_a_rule_that_allows_none_is_flagged():
    ruling = {"exempt": "class-rules", "reference": "Letter 4"}
    flagged = report(CARGO, "class-rules", rulings=[ruling])
    assert flagged.results[0].verdict == "review"
    assert "does not count" in flagged.warnings[0]
    assert result(CARGO, "class-rules", rulings=[ruling | {"under": "I/4"}]).verdict == "exempt"


def test_a_cargo_ship_with_many_passengers_is_judged_as_a_passenger_ship():
    found = report(CARGO, "damage-control-drills", passengers=13)
    assert found.results[0].applies
    assert "counts as a passenger ship" in found.warnings[0]


def test_a_regulation_or_a_paragraph_finds_its_requirements():
    whole = {r.id for r in keelrule.check(CARGO, only="II-1/9").results}
    assert {"double-bottom-height", "well-clearance"} <= whole
    assert "well-clearance" not in {r.id for r in keelrule.check(CARGO, only="9.2").results}
    with pytest.raises(keelrule.InputError, match="did you mean `double-bottom-height`"):
        keelrule.check(CARGO, only="double-botom-height")


def test_the_questions_account_for_every_result_that_lacks_a_fact():
    whole = keelrule.check(CARGO | {"gt": ""})
    assert whole.questions[0].facts == ("gross_tonnage",)
    assert sum(q.settles for q in whole.questions) == sum(bool(r.missing) for r in whole.results)


def test_explain_says_why_each_version_does_or_does_not_apply():
    wells = [{"height_above_keel": 0.6}]
    found = keelrule.explain(CRUISE_2020 | {"B": 30, "wells": wells}, "well-clearance")
    standings = {version.instrument: version.standing for version in found.versions}
    assert (standings["MSC.421(98)"], standings["MSC.216(82)"]) == ("chosen", "superseded")
    assert (found.result.verdict, found.result.basis) == ("fail", "secondary")


def test_a_rule_that_needs_a_contract_names_the_conversion_that_cancelled_it():
    ship = {"type": "cruise ship", "keel": 1990, "converted_to_passenger": "2016-01-01"}
    result = keelrule.check(ship, only="machinery-noise", as_of="2026-12-21").results[0]
    assert result.verdict == "not-applicable" and "2016-01-01" in result.because
