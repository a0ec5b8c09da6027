"""The level of compliance passes only on what was compared."""

from altered_ships import LIGHTSHIP, audit, cargo_ship

ID = "no-step-back"
SHIP = cargo_ship(2012, **LIGHTSHIP, double_bottom_height=1.2)
REFIT = {"subdivision_impact": "none", "weights_added": [{"mass": 5, "lcg": 70, "vcg": 10}]}


def test_requirements_with_no_data_on_either_side_leave_it_to_the_surveyor():
    result = audit(SHIP, REFIT).result(ID)
    assert result.verdict == "review"
    assert "the ship still meets" in result.because and "cannot be compared" in result.because


def test_a_survey_result_closes_it():
    survey = {"findings": {ID: "satisfactory"}}
    assert audit(SHIP, REFIT | survey).result(ID).verdict == "pass"


def test_a_new_subdivision_needs_an_index_although_the_old_file_had_none():
    result = audit(SHIP, {"subdivision_impact": "significant"}).result(ID)
    assert result.verdict == "unknown" and "attained_index" in result.missing
