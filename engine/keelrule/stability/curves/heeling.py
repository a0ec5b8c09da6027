"""A GZ curve under a heeling lever that is the same at every angle, in degrees and metres."""

import math

from attrs import frozen

from keelrule.language.columns import UNBOUNDED
from keelrule.rulebook.vocabulary import Span
from keelrule.stability.curves.curve import GzCurve, Point, PositiveRange, area_under, between


@frozen
class Weather:
    """The weather criterion for one loading condition. Areas are in metre-degrees."""

    steady_lever: float
    gust_lever: float
    steady_heel: Span
    roll: Span
    area_a: Span
    area_b: Span
    outline_a: tuple[Point, ...]
    """The GZ curve along area a, for the greatest roll. It is empty if that is not known."""
    outline_b: tuple[Point, ...]


def heel_under(curve: GzCurve, lever: Span) -> Span:
    least, most = (_first_range(curve, end, None) for end in lever)
    return least.heel if least else curve.points[-1][0], most.heel if most else UNBOUNDED


def weather(
    curve: GzCurve, flooding_angle: float | None, levers: Span, roll: Span, end_angle: float
) -> Weather:
    """`levers` are those of the steady wind and of the gust. Area b stops at `end_angle`."""
    steady, gust = levers
    heel, end = heel_under(curve, (steady, steady)), min(end_angle, flooding_angle or end_angle)
    reserve, last = _first_range(curve, gust, flooding_angle), curve.points[-1][0]
    if reserve:
        area_b = reserve.area(end=end_angle)
        outline_b = [(angle, gz + gust) for angle, gz in between(reserve.points, 0, end_angle)]
    else:
        area_b, outline_b = (0.0, 0.0 if last >= end else UNBOUNDED), []
    whole, intercept = both_sides(curve), reserve.heel if reserve else last

    def area_a(angle_of_roll: float) -> tuple[float, list[Point]]:
        outline = between(whole, heel[0] - angle_of_roll, intercept)
        return area_under([(angle, max(gust - gz, 0.0)) for angle, gz in outline]), outline

    (least, _), (most, outline_a) = area_a(roll[0]), area_a(roll[1])
    if not reserve or heel[0] - roll[1] < whole[0][0]:
        most, outline_a = UNBOUNDED, []
    return Weather(steady, gust, heel, roll, (least, most), area_b, (*outline_a,), (*outline_b,))


def both_sides(curve: GzCurve) -> list[Point]:
    """The hull is taken as symmetrical. A list comes from a weight off the centreline."""
    start, upright = curve.points[0]
    if start != 0:
        return list(curve.points)
    windward = [(-a, 2 * upright * math.cos(math.radians(a)) - gz) for a, gz in curve.points[1:]]
    return [*reversed(windward), *curve.points]


def _first_range(curve: GzCurve, lever: float, cut: float | None) -> PositiveRange | None:
    if lever >= max(gz for _, gz in curve.points):
        return None
    return GzCurve(tuple((angle, gz - lever) for angle, gz in curve.points)).ranges(cut)[0]
