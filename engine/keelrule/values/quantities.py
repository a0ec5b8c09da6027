"""Numbers and quantities as people write them, and as we write them back."""

import math
import re
import unicodedata

from attrs import frozen

from keelrule.values.errors import Unreadable, quoted
from keelrule.values.units import PLAIN, Unit, Units

TOLERANCE = 1e-9
"""Relative and absolute. It absorbs the rounding of floats, and nothing else."""

_NUMBER = re.compile(
    r"([-+]?)\s*((?:\d|[.,]\d)(?:[\d.,]|[ '’_](?=\d{3}(?!\d)))*)(e[-+]?\d+)?", re.I
)
_FEET_AND_INCHES = re.compile(
    r"""(\d+)\s*(?:['’′]|ft\.?|feet)[\s-]*(\d+(?:[.,]\d+)?)\s*(?:["”″]|''|in\.?|inch(?:es)?)""",
    re.I,
)
_GROUPED = r"[1-9]\d{0,2}(?:%s\d{3})+|[1-9]\d?(?:%s\d{2})+%s\d{3}"  # the second is lakhs


@frozen
class Measure:
    """How a quantity is usually written, and what it can plausibly be, in base units."""

    unit: Unit = PLAIN
    least: float = -1e30
    most: float = 1e30
    whole: bool = False
    in_thousands: bool = False
    """Nobody writes it to three decimals, so the comma of `20,000` groups thousands."""

    def admits(self, value: float) -> bool:
        slack = TOLERANCE * max(1.0, abs(value))
        in_range = math.isfinite(value) and self.least - slack <= value <= self.most + slack
        return in_range and (not self.whole or value == round(value))


def read_quantity(text: str, measure: Measure, units: Units, *, exact: bool = False) -> float:
    """The value in base units. With `exact`, a point is known to be a decimal point."""
    written = " ".join(_narrowed(text).replace("−", "-").split())
    if feet := _FEET_AND_INCHES.fullmatch(written):
        numbers, unit_text = [float(feet[1]) + float(feet[2].replace(",", ".")) / 12], "ft"
    elif (match := _NUMBER.match(written)) and (readings := _readings(match[2], exact)):
        readings = readings[:1] if match[3] else readings  # `1.805E+02` groups no thousands
        numbers = [float(f"{match[1]}{digits}{match[3] or ''}") for digits in readings]
        unit_text = written[match.end() :].strip()
    else:
        numbers, unit_text = [], ""
    if not numbers or re.match(r"[-–/+x]?\s*\d", unit_text):
        example = f"12.5 {measure.unit.symbol}".strip() if not measure.whole else "12"
        raise Unreadable(f"{quoted(text)} is not one number; write it like `{example}`")
    unit = _unit(text, unit_text, measure, units)
    plausible = [number for number in numbers if measure.admits(number * unit.factor)]
    if len(plausible) > 1 and (measure.in_thousands or measure.whole) and "," in written:
        plausible = plausible[1:]
    if len(plausible) > 1:
        small, large = (f"{n:.10g} {unit.symbol}".strip() for n in plausible)
        small = re.sub(r"\.\d{3}\b", r"\g<0>0", small)  # or the fix has two readings itself
        raise Unreadable(f"{quoted(text)} could be two numbers; write `{large}` or `{small}`")
    if not plausible:
        raise Unreadable(_implausible(text, numbers[-1], unit, measure, units))
    return plausible[0] * unit.factor


def _narrowed(text: str) -> str:
    """Full-width digits and signs, as East Asian keyboards type them, in ASCII."""
    return re.sub("[\uff01-\uff5e]+", lambda wide: unicodedata.normalize("NFKC", wide[0]), text)


def _readings(digits: str, exact: bool) -> list[str]:
    """What the digits can mean: one number, or two (the smaller first), or none."""
    if exact:
        return [digits]
    spaced = re.search(r"[ '’_]", digits)
    if spaced and not re.fullmatch(r"\d{1,3}(?:[ '’_]\d{3})+(?:[.,]\d*)?", digits):
        return []
    digits = re.sub(r"[ '’_]", "", digits)
    found = []
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        found.append(digits.replace(",", "."))
    for group, point in ((",", "."), (".", ",")):
        whole, _, fraction = digits.partition(point)
        grouped = re.fullmatch(_GROUPED % ((re.escape(group),) * 3), whole)
        if grouped and re.fullmatch(r"\d*", fraction):
            found.append(f"{whole.replace(group, '')}.{fraction}")
    return found


def _unit(text: str, unit_text: str, measure: Measure, units: Units) -> Unit:
    if not unit_text:
        return measure.unit
    if measure.whole and not measure.unit.dimension:
        raise Unreadable(f"{quoted(text)} is a count; write the number alone")
    unit = units.find(unit_text, measure.unit.dimension)
    if unit.dimension != measure.unit.dimension:
        given, wanted = units.kind_of(unit.dimension), units.kind_of(measure.unit.dimension)
        fix = f"give it in {measure.unit.symbol}" if measure.unit.symbol else "drop the unit"
        raise Unreadable(f"{quoted(text)} is {given}, where {wanted} belongs; {fix}")
    return unit


def _implausible(text: str, number: float, unit: Unit, measure: Measure, units: Units) -> str:
    if measure.whole and measure.least <= number <= measure.most:
        return f"{quoted(text)} is not a whole number; round it"
    span = f"{show(measure.least, measure.unit)} to {show(measure.most, measure.unit)}"
    others = [
        other.symbol
        for other in units.by_symbol.values()
        if other.dimension == unit.dimension and measure.admits(number * other.factor)
    ]
    fix = "check the number and its unit"
    just_over = (
        measure.most < number * unit.factor < 1.2 * measure.most
    )  # a typing error, not a unit
    if others and not measure.whole and not just_over:
        fix = f"did you mean {number:.10g} {others[0]}?"
    return f"{quoted(text)} is outside the plausible range, {span}; {fix}"


def show(value: float, unit: Unit = PLAIN, digits: int = 5, least_decimals: int = 0) -> str:
    """A value in base units, written in `unit` to so many significant digits."""
    number = value / unit.factor
    if abs(number) < TOLERANCE:
        number = 0.0
    has_digits = number and math.isfinite(number)
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number)))) if has_digits else 0
    grouping = "," if abs(number) >= 10_000 else ""
    whole, _, fraction = f"{number:{grouping}.{decimals}f}".partition(".")
    fraction = fraction.rstrip("0").ljust(least_decimals, "0")
    written = f"{whole}.{fraction}" if fraction else whole
    return f"{written}{'' if unit.symbol in ('', '%') else ' '}{unit.symbol}"


def digits_to_tell_apart(first: float, second: float, unit: Unit) -> int:
    """Enough digits that a failure never reads `1.43 m, where at least 1.43 m is required`."""
    if math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=TOLERANCE):
        return 5
    return next((n for n in range(5, 12) if show(first, unit, n) != show(second, unit, n)), 12)
