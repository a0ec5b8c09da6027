import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from keelrule.language.columns import UNBOUNDED
from keelrule.stability.curves.curve import GzCurve
from keelrule.values.errors import Unreadable

RADIAN = 180 / math.pi
TRIANGLE = [(0, -0.05), (15, 0.1), (35, -0.1)]  # zero at 5 and 25


def sampled(lever, start, end, step=0.1):
    angles = [start + n * step for n in range(round((end - start) / step) + 1)]
    return GzCurve.of((angle, lever(angle / RADIAN)) for angle in angles)


def exactly(value, within=1e-9):
    return pytest.approx((value, value), abs=within)


def test_a_sine_curve_has_its_closed_form_figures():
    [part] = sampled(lambda x: 0.4 * math.sin(3 * x), 0, 80).ranges()
    assert part.heel == 0
    assert part.vanishing_angle == pytest.approx(60)
    assert part.range == exactly(60, 1e-6)
    assert part.gz_max == exactly(0.4)
    assert part.angle_of_gz_max == exactly(30, 1e-6)
    assert part.area(end=20) == exactly(0.4 / 3 * (1 - 0.5) * RADIAN, 1e-4)
    assert part.area(30, 40) == exactly(0.4 / 3 * 0.5 * RADIAN, 1e-4)
    assert part.greatest_lever(start=50) == exactly(0.2, 1e-6)


def test_a_wall_sided_ship_with_negative_gm_lolls_where_the_formula_says():
    gm, bm = -0.1, 5
    [part] = sampled(lambda x: math.sin(x) * (gm + bm / 2 * math.tan(x) ** 2), 0, 30).ranges()
    assert part.heel == pytest.approx(math.atan(math.sqrt(-2 * gm / bm)) * RADIAN, abs=1e-3)


def test_a_weight_off_the_centreline_lists_the_ship_to_the_arctangent():
    [part] = sampled(lambda x: 0.5 * math.sin(x) - 0.1 * math.cos(x), 0, 40).ranges()
    assert part.heel == pytest.approx(math.atan(0.2) * RADIAN, abs=1e-4)


def test_the_flooding_angle_cuts_range_lever_and_area():
    [part] = GzCurve.of(TRIANGLE).ranges(flooding_angle=10)
    assert (part.range, part.gz_max, part.area()) == (exactly(5), exactly(0.05), exactly(0.125))
    assert part.vanishing_angle == pytest.approx(25)


def test_an_opening_under_water_at_equilibrium_leaves_no_range():
    [part] = GzCurve.of(TRIANGLE[:2]).ranges(flooding_angle=3)
    assert (part.range, part.gz_max, part.area()) == ((0, 0), (0, 0), (0, 0))


def test_a_curve_that_stops_while_positive_gives_lower_bounds():
    [part] = GzCurve.of(TRIANGLE[:2]).ranges()
    assert part.range == pytest.approx((10, UNBOUNDED))
    assert part.gz_max == (0.1, UNBOUNDED)
    assert part.area(end=22) == pytest.approx((0.5, UNBOUNDED))
    assert part.area(end=15) == exactly(0.5)
    assert part.greatest_lever(start=30) == (0, UNBOUNDED)
    assert part.vanishing_angle is None


def test_a_flooding_angle_beyond_the_last_point_bounds_the_range_from_above():
    [part] = GzCurve.of(TRIANGLE[:2]).ranges(flooding_angle=18)
    assert part.range == pytest.approx((10, 13))
    assert part.area(30, 40) == (0, 0)


def test_a_curve_that_is_never_positive_has_no_range():
    assert GzCurve.of([(0, -0.2), (10, 0), (20, -0.1)]).ranges() == []


def test_two_positive_ranges_are_never_joined():
    first, second = GzCurve.of([(0, 0), (4, 0.02), (12, -0.02), (22, 0.18), (40, 0)]).ranges()
    assert (first.heel, first.range, first.gz_max) == (0, exactly(8), exactly(0.02))
    assert (second.heel, second.range) == (pytest.approx(13), exactly(27))


def test_a_peak_between_coarse_points_is_only_bounded():
    [part] = sampled(lambda x: 0.3 - 0.3 * (x * RADIAN / 23 - 1) ** 2, 0, 50, step=5).ranges()
    assert part.angle_of_gz_max == pytest.approx((23, 25))


@pytest.mark.parametrize("sign", [1, -1])
def test_a_list_to_negative_angles_is_read_whichever_sign_the_levers_have(sign):
    assert GzCurve.of((-angle, sign * gz) for angle, gz in TRIANGLE) == GzCurve.of(TRIANGLE)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_capsize_to_negative_angles_is_not_taken_for_stability(sign):
    assert GzCurve.of([(0, sign * 0.1), (-10, sign * 0.2), (-30, sign * 0.5)]).ranges() == []


@pytest.mark.parametrize("sign", [1, -1])
def test_a_curve_through_the_upright_is_read_on_the_side_of_the_list(sign):
    [part] = GzCurve.of((sign * a, sign * gz) for a, gz in [(-20, -0.25), *TRIANGLE[1:]]).ranges()
    assert (part.heel, part.range) == (pytest.approx(5), exactly(20))


def test_an_upright_ship_takes_its_weaker_side_or_else_the_longer():
    assert GzCurve.of([(-20, -0.1), (0, 0), (20, 0.3)]).points[-1] == (20, 0.1)
    assert GzCurve.of([(-10, -0.1), (0, 0), (10, 0.1), (50, 0.3)]).points[-1] == (50, 0.3)


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([(0, 0)], "at least two points"),
        ([(0, 0), (10, 0.1), (10, 0.2)], "two levers at 10 deg"),
        ([(0, 0.05), (10, 0.2)], "equilibrium is not on the curve"),
        ([(0, 0), (-10, -0.1), (-20, -0.3)], "which sign of lever"),
        ([(0, -0.01), (-10, -0.05), (-20, 0), (-40, 0.4)], "which sign of lever"),
    ],
)
def test_a_curve_with_no_safe_reading_is_refused(points, message):
    with pytest.raises(Unreadable, match=message):
        GzCurve.of(points)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.integers(-200, 400), min_size=2, max_size=12), st.data())
def test_the_whole_curve_lies_within_the_bounds_that_its_start_gives(levers, data):
    points = [(5.0 * n, mm / 1000) for n, mm in enumerate([-10, *levers])]
    start = points[: data.draw(st.integers(2, len(points)))]
    cut = data.draw(st.none() | st.integers(0, 70))
    for short, whole in zip(
        GzCurve.of(start).ranges(cut), GzCurve.of(points).ranges(cut), strict=False
    ):
        figures = [(p.range, p.gz_max, p.area(end=22), p.area(30, 40)) for p in (short, whole)]
        for (low, high), (value, _) in zip(*figures, strict=True):
            assert low - 1e-9 <= value <= high + 1e-9
