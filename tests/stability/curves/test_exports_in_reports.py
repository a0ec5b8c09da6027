"""What a report says about a GZ curve that came from a file."""

import json

import pytest

import keelrule

SHIP = {"type": "general cargo ship", "keel": 2022, "built": 2023, "gt": 6000, "length": 118}
GOOD = "0,0\n5,0.098\n10,0.197\n20,0.361\n30,0.492\n40,0.427\n50,0.197\n60,-0.098\n"


@pytest.fixture
def checked(tmp_path):
    def report(export, gm=0.35, **more):
        (tmp_path / "gz.csv").write_text(export)
        condition = {"name": "Departure", "gm": gm, "gz_curve": "gz.csv", "flooding_angle": "none"}
        ship = SHIP | more | {"intact_conditions_complete": True, "intact_conditions": [condition]}
        (tmp_path / "ship.json").write_text(json.dumps(ship))
        found = keelrule.check(tmp_path / "ship.json")
        return " ".join(found.warnings), {r.id: r.verdict for r in found.results}

    return report


def test_feet_in_the_title_are_feet_and_an_assumed_unit_is_printed(checked):
    """0.492 ft is 0.15 m, below the 0.2 m that is required at 30 degrees or more."""
    said, in_feet = checked(f"Righting arms in feet\nHeel,Righting Arm\n{GOOD}")
    assert "`Righting Arm` in ft" in said and "fail" in in_feet.values()
    said, in_metres = checked(f"Heel,GZ\n{GOOD}")
    assert "`GZ` in m (assumed" in said and "fail" not in in_metres.values()


@pytest.mark.parametrize("form", ["Heel,GZ\n{}Distances in FEET.", "Units: Imperial\nHeel,GZ\n{}"])
def test_feet_in_a_footnote_or_by_another_name_are_feet(checked, form):
    said, verdicts = checked(form.format(GOOD))
    assert "`GZ` in ft" in said and "fail" in verdicts.values()


def test_the_map_names_the_angles_and_the_levers(checked):
    said, _ = checked(f"Winkel,l\n{GOOD}", column_map={"Winkel": "heel", "l": "gz (ft)"})
    assert "`l` in ft" in said


def test_a_gm_that_its_curve_denies_is_not_a_pass(checked):
    rest = "15,0.1\n20,0.25\n30,0.5\n40,0.55\n50,0.3\n60,-0.1"
    said, denied = checked(f"Heel,GZ\n0,0\n5,-0.02\n10,-0.01\n{rest}", gm=0.65)
    assert "inconsistent with its GZ curve" in said
    said, sound = checked(f"Heel,GZ\n0,0\n5,0.055\n10,0.09\n{rest}", gm=0.65)
    assert "inconsistent" not in said
    assert (denied["intact-gm"], sound["intact-gm"]) == ("unknown", "pass")


def test_a_gm_far_below_the_slope_of_its_curve_is_doubted_too(checked):
    """The slope is 0.098 m / sin 5 deg, or 1.12 m."""
    assert "inconsistent with its GZ curve" in checked(f"Heel,GZ\n{GOOD}", gm=0.2)[0]
    assert "inconsistent" not in checked(f"Heel,GZ\n{GOOD}", gm=1.1)[0]


def test_a_curve_that_is_far_too_steep_for_its_gm_is_not_a_pass(checked):
    """The levers are in feet, and nothing says so. In metres, both criteria would fail."""
    criteria = "intact-gz-areas", "intact-righting-lever"
    steep, sound = (checked(f"Heel,GZ\n{GOOD}", gm=gm)[1] for gm in (0.35, 1.1))
    assert [(steep[id], sound[id]) for id in criteria] == [("unknown", "pass")] * 2
