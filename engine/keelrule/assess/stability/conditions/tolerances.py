"""Compares stated figures with calculated ones, by the tolerances in the rulebook."""

from keelrule.rulebook.fact_formatting import span_text
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import Fact, Span
from keelrule.stability.method import Method, known

_TOLERANCES = {
    "displacement": Definition.DISPLACEMENT_TOLERANCE,
    **dict.fromkeys(("draught", "trim"), Definition.DRAUGHT_TOLERANCE),
    **dict.fromkeys(("lcg", "floodable_length"), Definition.LENGTHWISE_TOLERANCE),
    **dict.fromkeys(("waterline_length", "pair_floodable_length"), Definition.LENGTHWISE_TOLERANCE),
    **dict.fromkeys(("kg", "gm"), Definition.GM_TOLERANCE),
    **dict.fromkeys(("gz_curve", "gz_from_30", "gz_max"), Definition.GZ_TOLERANCE),
    **dict.fromkeys(("flooding_angle", "deck_edge_angle"), Definition.FLOODING_ANGLE_TOLERANCE),
    "angle_of_gz_max": Definition.FLOODING_ANGLE_TOLERANCE,
    **dict.fromkeys(("steady_wind_heel", "crowding_heel"), Definition.HEEL_TOLERANCE),
    "turning_heel": Definition.HEEL_TOLERANCE,
    **dict.fromkeys(("area_to_30", "area_to_40", "area_30_to_40"), Definition.AREA_TOLERANCE),
    **dict.fromkeys(("weather_area_a", "weather_area_b"), Definition.AREA_TOLERANCE),
}


class ToleranceCheck:
    """Gathers a warning for each stated figure that is further off than its tolerance."""

    def __init__(self, method: Method) -> None:
        self.method = method
        self.warnings: list[str] = []

    def tolerance(self, name: str, calculated: float) -> float | None:
        definition = _TOLERANCES.get(name)
        if definition is None or not self.method.versions(definition):
            return None
        return known(self.method.number(definition, *[calculated][: len(definition.parameters)]))

    def differs(self, name: str, stated: float, calculated: Span) -> bool:
        nearest = min(max(stated, calculated[0]), calculated[1])
        tolerance = self.tolerance(name, nearest)
        return tolerance is not None and abs(stated - nearest) > tolerance + 1e-9

    def compare(self, where: str, name: str, fact: Fact, stated: float, calculated: Span) -> bool:
        if not self.differs(name, stated, calculated):
            return False
        own, ours = span_text(fact.type, stated, stated), span_text(fact.type, *calculated)
        self.warn(where, name, f"the stated {fact.label} is {own}, but the hull gives {ours}")
        return True

    def warn(self, where: str, name: str, difference: str) -> None:
        cite = self.method.versions(_TOLERANCES[name])[0].cite
        beyond = f"That is outside the tolerance of {cite}, and nothing passes on the better figure"
        text = f"{where}: {difference}" if where else difference[0].upper() + difference[1:]
        self.warnings.append(f"{text}. {beyond}.")


def spanning(*spans: Span) -> Span:
    """A verdict on this span is a pass only if every figure in it passes."""
    return min(low for low, _ in spans), max(high for _, high in spans)
