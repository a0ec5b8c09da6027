"""Which wording on inclining and lightweight surveys applies to which ship."""

import pytest

import keelrule
from altered_ships import cargo_ship, passenger_ship, ruling

SURVEYED = {"approved_displacement": 9000, "surveyed_displacement": 9000, "approved_lcg": 120}


def result(ship, id, as_of="2026-12-21"):
    return keelrule.check(ship, only=id, as_of=as_of).result(id)


@pytest.mark.parametrize(
    ("year", "verdict"), [(1975, "fail"), (1995, "fail"), (2012, "pass"), (2021, "fail")]
)
def test_the_lcg_may_move_by_1_percent_of_ls_only_under_the_2009_text(year, verdict):
    ship = passenger_ship(year, surveyed_lcg=122.7, **SURVEYED)  # L is 260 m and Ls is 275 m
    assert result(ship, "lightweight-survey-result").verdict == verdict


@pytest.mark.parametrize("year", [1975, 1995, 2012])
def test_every_passenger_ship_is_weighed_every_five_years(year):
    ship = passenger_ship(year, last_lightweight_survey="2021-06-30")
    assert result(ship, "lightweight-survey", "2026-06-30").verdict == "pass"
    assert result(ship, "lightweight-survey", "2026-07-01").verdict == "fail"


@pytest.mark.parametrize(("length", "most"), [(40, 2040), (50, 2040), (105, 2030), (160, 2020)])
@pytest.mark.parametrize("year", [2012, 2021])
def test_a_sister_ship_may_differ_by_a_share_that_falls_with_its_length(year, length, most):
    ship = cargo_ship(year, length=length) | ruling(inclining_dispensation="sister ship")
    ship |= {"sister_displacement": 2000, "sister_lcg": 20, "surveyed_lcg": 20}
    ship |= {"sister_weight_differences": [], "subdivision_length": length}
    verdicts = [
        result(ship | {"surveyed_displacement": mass}, "sister-ship-lightship").verdict
        for mass in (most, most + 1)
    ]
    assert verdicts == ["pass", "fail"]
    assert result(ship, "inclining-test").applies is False
