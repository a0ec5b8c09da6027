"""The step that reads figures from the GZ curves of damage results and intact conditions."""

from collections import defaultdict
from collections.abc import Iterable

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.rulebook.apply.situation import Situation
from keelrule.stability.curves.named_curves import NamedCurve, curve_figures


def curve_facts(so_far: CalculatedShip, situation: Situation) -> Derived:
    lists, curves, remarks = curve_figures(so_far.ship, situation)
    fields = dict.fromkeys(f"{curve.list}.{name}" for curve in curves for name in curve.figures)
    read = {curve.list for curve in curves}
    facts = {name: lists[name] for name in read}
    return Derived(
        facts, tuple(fields), remarks=remarks, rests_on=_asked_instead(curves), products=curves
    )


def _asked_instead(curves: Iterable[NamedCurve]) -> dict[str, tuple[str, ...]]:
    """A user who gives a curve is asked for the inputs of a figure, and not for the figure."""
    needs: dict[str, set[str]] = defaultdict(set)
    for curve in curves:
        for name, inputs in curve.needs.items():
            needs[f"{curve.list}.{name}"].update(inputs)
    return {name: tuple(sorted(inputs)) for name, inputs in needs.items() if inputs}
