"""A rule's examples prove one version. These prove that the right version wins."""

import pytest

TANKER = {"type": "oil tanker", "gross_tonnage": 30000, "deadweight": 50000}
BOXSHIP = {"type": "container ship", "gross_tonnage": 30000}
COASTER = {
    "type": "general cargo ship",
    "gross_tonnage": 2500,
    "length": 90,
    "single_hold": "yes",
    "water_detector_alternative": "none",
    "first_survey_since_2007": "2008-03-10",
}


@pytest.fixture
def judged(keelrule, tmp_path):
    def result(id, ship, keel, as_of):
        path = tmp_path / "ship.yaml"
        facts = ship | {"keel_date": keel, "delivery_date": keel}
        path.write_text("".join(f"{key}: {value}\n" for key, value in facts.items()))
        run = keelrule("check", path, "--only", id, "--as-of", as_of, "--format", "json")
        (found,) = run.json["results"]
        return found

    return result


@pytest.mark.parametrize(
    ("ship", "keel", "as_of", "verdict", "instrument"),
    [
        (TANKER, "1990-01-01", "1998-12-31", "not-due", "MSC.31(63)"),
        (TANKER, "1990-01-01", "2007-01-01", "review", "MSC.194(80) annex 1"),
        (TANKER, "2028-01-01", "2030-01-01", "review", "MSC.256(84)"),
        (BOXSHIP, "2028-01-01", "2030-01-01", "review", "MSC.549(108)"),
    ],
)
def test_emergency_towing_follows_the_law_of_the_day_for_the_ship_type(
    judged, ship, keel, as_of, verdict, instrument
):
    result = judged("emergency-towing-arrangements", ship, keel, as_of)
    assert (result["verdict"], result["instrument"]) == (verdict, instrument)


@pytest.mark.parametrize(
    ("keel", "verdict", "instrument"),
    [
        ("1994-09-30", "not-applicable", None),
        ("1994-10-01", "review", "MSC.27(61)"),
        ("2004-12-31", "review", "MSC.27(61)"),
        ("2005-01-01", "review", "MSC.134(76)"),
        ("2005-12-31", "review", "MSC.134(76)"),
        ("2006-01-01", "review", "MSC.194(80) annex 1"),
    ],
)
def test_no_oil_tanker_falls_between_the_old_and_new_rules_on_access(
    judged, keel, verdict, instrument
):
    result = judged("access-from-open-deck", TANKER, keel, "2026-12-21")
    assert result["verdict"] == verdict
    assert instrument in (None, result["instrument"])
    narrow = TANKER | {"horizontal_access_openings": [{"length": 600, "width": 550}]}
    opening = judged("horizontal-access-openings", narrow, keel, "2026-12-21")
    assert opening["verdict"] == ("fail" if instrument else "not-applicable")


@pytest.mark.parametrize(
    ("as_of", "verdict", "cite"),
    [
        ("2008-03-09", "not-due", "SOLAS II-1/23-3.3"),
        ("2008-03-10", "review", "SOLAS II-1/23-3.3"),
        ("2009-12-31", "review", "SOLAS II-1/25.2"),
    ],
)
def test_water_level_detectors_reach_an_old_coaster_under_both_numbers(
    judged, as_of, verdict, cite
):
    result = judged("water-level-detectors", COASTER, "1995-05-01", as_of)
    assert (result["verdict"], result["cite"]) == (verdict, cite)


@pytest.mark.parametrize(
    ("ship", "keel", "verdict"),
    [
        ({"type": "cruise ship"}, "1984-08-31", "not-modelled"),
        ({"type": "cruise ship"}, "1984-09-01", "unknown"),
        ({"type": "cruise ship"}, "2009-01-01", "unknown"),
        (BOXSHIP, "2009-01-01", "not-applicable"),
    ],
)
def test_the_bilge_main_formula_is_for_passenger_ships(judged, ship, keel, verdict):
    assert judged("bilge-main-diameter", ship, keel, "2026-12-21")["verdict"] == verdict
