"""The step that reads figures from the GZ curves of damage results and intact conditions."""

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.rulebook.apply.situation import Situation
from keelrule.stability.curves.named_curves import curve_figures


def curve_facts(so_far: CalculatedShip, situation: Situation) -> Derived:
    lists, curves = curve_figures(so_far.ship, situation)
    fields = dict.fromkeys(f"{curve.list}.{name}" for curve in curves for name in curve.figures)
    read = {curve.list for curve in curves}
    return Derived({name: lists[name] for name in read}, tuple(fields), products=curves)
