"""What a result says is English, and holds no name from a rule file."""

import pytest

import keelrule
from keelrule.rulebook.fact_formatting import asked
from keelrule.rulebook.loading import load_rulebook

DAY = "2026-12-21"
FERRY = {"type": "ro-pax", "keel_date": "2021-03-01", "contract_date": "2020-06-01"}
COASTER = {"type": "general cargo ship", "keel_date": "2012-03-01", "delivery_date": "2013-01-01"}
COASTER |= {"gross_tonnage": 5000, "length": 110}


def result(ship, id):
    return keelrule.check(ship, only=id, as_of=DAY).result(id)


def test_a_regime_names_the_conversion_that_governs():
    ship = {"type": "cruise ship", "keel_date": "1990", "conversion_completed": "2022-01-01"}
    ship |= {"converted_to_international": "2005-05-01", "converted_to_passenger": "2021-03-01"}
    because = keelrule.regime(ship, as_of=DAY).regime.because
    assert because == "conversion to a passenger ship begun 2021-03-01, on or after 2020-07-01"


@pytest.mark.parametrize(
    ("key", "name"),
    [
        ("conversion_completed", "the date on which the conversion was completed"),
        ("watertight_doors", "the list of watertight doors"),
        ("passengers", "the number of passengers"),
        ("lifeboat_capacity", "the lifeboat capacity, N1"),
    ],
)
def test_a_request_names_the_kind_of_answer(key, name):
    assert asked(load_rulebook(None), [key]) == f"{name} (`{key}`)"


def test_a_fact_of_the_earlier_ship_is_asked_by_the_key_to_write():
    text = asked(load_rulebook(None), ["before.lightship_lcg"])
    assert text == "the lightship LCG (`lightship_lcg`) in the file of the ship before the work"


@pytest.mark.parametrize(
    ("id", "condition"),
    [
        ("collision-bulkhead-extension", "the ship has a long forward superstructure"),
        ("shaft-tunnel-doors", "the number of propeller shafts is at least 2"),
    ],
)
def test_a_condition_is_a_sentence(id, condition):
    ship = {"type": "cruise ship", "keel_date": "1999-03-01"}
    assert keelrule.applies(ship, only=id, as_of=DAY).requirement(id).condition == condition


def test_a_doubt_between_two_standards_names_the_deciding_fact():
    ship = {"type": "container ship", "keel_date": "1995-03-01", "gross_tonnage": 5000}
    standard = keelrule.regime(ship, as_of=DAY).damage_standard
    assert standard.endswith("enter the subdivision length, Ls (`subdivision_length`)")


def test_a_lower_hold_shows_its_height_against_the_limit():
    hold = {"name": "LH", "deck_area": 1200, "height_above_keel": 2, "accepted_by": "neither"}
    ship = FERRY | {"breadth": 24, "waterplane_area": 3000, "lower_holds": [hold]}
    (detail,) = result(ship, "large-lower-hold-height").details
    assert detail.endswith("where at least 2.4 m is required: 0.4 m below the minimum")


def test_a_limit_that_is_only_bounded_is_named_with_its_bounds():
    hold = {"name": "LH", "deck_area": 1200, "height_above_keel": 2}
    ship = FERRY | {"breadth": 24, "waterplane_area": 3000, "lower_holds": [hold]}
    detail = result(ship, "large-lower-hold-height").details[-1]
    assert detail.endswith("is 2 m, and the required height is 1.2 m to 2.4 m")  # B/20 to B/10


def test_a_figure_that_excuses_the_ship_is_no_limit():
    engine = {"name": "Generator", "bore": "114 mm", "crankcase_volume": 0.08}
    found = result(COASTER | {"engines": [engine]}, "crankcase-relief-valves")
    assert (found.verdict, found.margins) == ("pass", ())
    assert found.details[0] == "Generator: complies because cylinder bore is 114 mm, under 200 mm"


def test_a_battery_cannot_pass_a_fuel_with_a_low_flashpoint():
    ship = COASTER | {"emergency_power_source": "battery", "emergency_fuel_flashpoint": -20}
    assert result(ship, "emergency-fuel-flashpoint").verdict in ("fail", "unknown")


def test_a_check_of_one_requirement_prints_only_its_own_assumptions():
    def assumed(id):
        return {each.id for each in keelrule.check(COASTER, only=id, as_of=DAY).assumptions}

    assert "default-other-damage-standard" in assumed("attained-index")
    assert "default-other-damage-standard" not in assumed("collision-bulkhead-position")


def test_the_lines_of_a_certificate_are_read():
    ship = {"Type of ship": "Cargo ship other than any of the above", "Net tonnage": "14,800"}
    report = keelrule.regime(ship | {"Length (L) as defined in article 2(8)": "178.5 m"})
    assert [each.text for each in report.particulars] == ["cargo ship", "14,800", "178.5 m"]
