"""One formula with the ship's figures, each worked by hand."""

import pytest

import keelrule
from keelrule.rulebook.fact_formatting import asked, fact_text, without_keys

SHIP = {"type": "bulk carrier", "keel": 2012, "delivery": 2013, "GT": 30000, "L": 180}
CONDITION = {"name": "Departure", "draught": 11, "gm": 0.85}
LIMITS = {"ds": 12, "dl": 7, "gm_ds": 0.8, "gm_dp": 1.0, "gm_dl": 3}


@pytest.mark.parametrize(
    ("id", "facts", "formula"),
    [
        (
            "attained-index",
            {"Ls": 168, "A": 0.7},
            "R = 1 - 128 / (Ls + 152) = 1 - 128 / (168 + 152) = 0.6",
        ),
        (
            "double-bottom-height",
            {"B": 30, "double_bottom_height": 2},
            "h = B / 20 = 30 m / 20 = 1.5 m",
        ),
        (
            "double-bottom-height",
            {"B": 50, "double_bottom_height": 2},
            "h = B / 20 = 50 m / 20 = 2.5 m, but at most 2000 mm: 2 m",
        ),
        (
            # The partial draught is 7 + 0.6 * 5 = 10 m, and 11 m is halfway from there to 12 m.
            "loading-condition-gm",
            LIMITS | {"loading_conditions": [CONDITION]},
            "interpolated at 11 m between 1 m at 10 m and 0.8 m at 12 m = 0.9 m",
        ),
    ],
)
def test_a_result_has_one_formula_with_the_ships_figures(id, facts, formula):
    assert keelrule.check(SHIP | facts, only=id).results[0].calculation.endswith(formula)


def test_a_limit_is_shown_to_the_millimetre_unless_that_would_hide_a_failure():
    def said(height):
        ship = SHIP | {"B": 28.612, "double_bottom_height": height, "unusual_bottom": "no"}
        return keelrule.check(ship, only="double-bottom-height").results[0].because

    assert "at least 1.431 m is required" in said(1.5)  # 28.612 / 20 = 1.4306
    assert "1.4305 m, where at least 1.4306 m" in said(1.4305)


def test_a_stated_figure_is_shown_whole_and_a_calculated_one_is_rounded(rulebook):
    vcg = rulebook.facts["lightship_vcg"]
    assert fact_text(vcg, (16.7005412, 16.7005412)) == "16.701 m"
    assert fact_text(vcg, (16.7005, 16.7005)) == "16.7005 m"


def test_a_request_gives_the_label_and_then_the_key(rulebook):
    request = asked(rulebook, ["subdivision_length", "keel_date"])
    assert request.startswith("the subdivision length, Ls (`subdivision_length`), and the ")
    assert "`" not in without_keys(request)
