import math

import pytest

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import check
from keelrule.ships.reading import read_ship
from keelrule.stability.curves.named_curves import NamedCurve
from keelrule.values.errors import InputError

FERRY = {
    "type": "cruise ship",
    "keel": "1995-01-01",
    "factor_of_subdivision": 1,
    "damage_results_complete": True,
}
FEEDER = {
    **{"type": "container ship", "keel": "2012-01-01", "delivery": "2013-01-01", "length": 150},
    **{"gross_tonnage": 9000, "intact_conditions_complete": True},
}
FLAT = {0: -0.02, 2: 0, 3: 0.04, 40: 0.04}  # 0.78 m*deg to 22 deg, 0.98 to 27; 0.859 are needed


@pytest.fixture
def ask(rulebook):
    return lambda facts: Inquiry(read_ship(facts, rulebook), rulebook, "2026-01-01")


@pytest.fixture
def damaged(ask):
    def result(id, curve, **fields):
        case = {"name": "Hold 2", "compartments": 1, "gz_curve": curve, "flooding_angle": "none"}
        return check(ask(FERRY | {"damage_results": [case | fields]}), [id]).result(id)

    return result


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"compartments": 1}, "fail"),
        ({"compartments": 2}, "pass"),
        ({"compartments": 2, "flooding_angle": 23}, "fail"),
        ({"compartments": None}, "unknown"),
    ],
)
def test_the_area_ends_at_22_or_27_degrees_or_at_the_flooding_angle(damaged, fields, verdict):
    assert damaged("residual-stability-area", FLAT, **fields).verdict == verdict


def test_a_failure_names_the_case_and_the_figure_from_its_curve(damaged):
    result = damaged("residual-stability-range", {0: -0.1, 8: 0.1, 18: -0.1})
    assert result.verdict == "fail"
    assert "Hold 2: range is 9" in result.because


def test_a_curve_that_stops_early_neither_passes_nor_fails(damaged):
    short = {0: 0, 8: 0.05}
    assert damaged("residual-stability-range", short).verdict == "unknown"
    assert damaged("residual-stability-range", short, range=20).verdict == "pass"
    assert damaged("residual-stability-range", {0: 0, 15: 0.05}).verdict == "pass"


@pytest.mark.parametrize("id", ["residual-stability-range", "residual-heel"])
def test_a_curve_that_is_never_positive_fails(damaged, id):
    assert damaged(id, {0: -0.1, 20: -0.01, 40: -0.3}).verdict == "fail"


def test_a_later_positive_range_does_not_make_up_for_the_first(damaged):
    curve = {0: 0, 2: 0.01, 4: -0.01, 6: 0.1, 50: 0.1}
    assert damaged("residual-stability-range", curve).verdict == "fail"


@pytest.mark.parametrize(
    ("curve", "fields", "message"),
    [
        (FLAT, {"flooding_angle": None}, "counts only up to its `flooding_angle`"),
        (None, {"flooding_angle": 12, "range": 20}, "no `gz_curve` to cut"),
        ({0: 0, 5: 0.1, 10: 0}, {"range": 20}, "`range` as 20 deg, but its curve gives 10 deg"),
        ("curve.csv", {}, "was not given with this ship"),
    ],
)
def test_what_could_hide_a_failure_is_refused(damaged, curve, fields, message):
    with pytest.raises(InputError, match=message):
        damaged("residual-stability-range", curve, **fields)


def test_an_intact_sine_curve_gives_the_closed_form_figures(ask):
    points = {n / 4: 0.3 * math.sin(math.radians(3 * n / 4)) for n in range(260)}
    condition = {"gm": 0.9, "gz_curve": points, "flooding_angle": 35}
    inquiry = ask(FEEDER | {"intact_conditions": [condition]})
    [curve] = inquiry.calculated.every(NamedCurve)
    beyond = -0.1 * math.cos(math.radians(105))  # 0.0259 m*rad, where 0.03 is needed
    areas = [curve.figures[f"area_{part}"][0] for part in ("to_30", "to_40", "30_to_40")]
    assert list(map(math.radians, areas)) == pytest.approx([0.1, 0.1 + beyond, beyond], abs=1e-5)
    assert (curve.area_limits, curve.flooding_angle, curve.used.end) == ((30, 40), 35, 35)
    report = check(inquiry, ["intact-gz-areas", "intact-righting-lever"])
    assert report.result("intact-gz-areas").verdict == "fail"
    assert report.result("intact-righting-lever").verdict == "pass"
