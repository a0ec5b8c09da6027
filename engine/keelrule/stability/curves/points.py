"""The points of a GZ curve, from the texts of its angles and levers."""

import re
from collections.abc import Iterable

from keelrule.stability.curves.curve import GzCurve
from keelrule.tables import Notation, means_nothing
from keelrule.values.documents import Node, as_scalar
from keelrule.values.errors import Place, Unreadable, located
from keelrule.values.quantities import Measure, read_quantity
from keelrule.values.units import Units

_SIDE = re.compile(r"(.*\d\s*(?:°|deg)?)\s*(?:(p|ps|port)|s|sb|stbd|starboard)", re.I)
_WIDEST_ANGLE, _LONGEST_LEVER = 180, 30  # plausible input, in degrees and metres


def curve_of_cells(
    pairs: Iterable[tuple[Node, Node]],
    place: Place,
    units: Units,
    angle_unit: str = "deg",
    lever_unit: str = "m",
) -> GzCurve:
    """A point with no lever, such as `n/a`, is left out."""
    cells = [(as_scalar(a, "an angle"), as_scalar(gz, "a lever")) for a, gz in pairs]
    cells = [(angle, lever) for angle, lever in cells if not means_nothing(lever.text)]
    notation = Notation().learn(cell.text for pair in cells for cell in pair)
    angles = Measure(units.find(angle_unit), -_WIDEST_ANGLE, _WIDEST_ANGLE)
    levers = Measure(units.find(lever_unit), -_LONGEST_LEVER, _LONGEST_LEVER)
    points, sides = [], set()
    for angle, lever in cells:
        marked = _SIDE.fullmatch(angle.text.strip())
        with located(angle.place, "heel"):
            text = notation.number(marked[1] if marked else angle.text)
            heel = read_quantity(text, angles, units, exact=angle.exact and not marked)
        with located(lever.place, "GZ"):
            gz = read_quantity(notation.number(lever.text), levers, units, exact=lever.exact)
        if marked and heel:
            sides.add(bool(marked[2]))
        points.append((heel, gz))
    with located(place, "GZ curve"):
        if len(sides) > 1:
            raise Unreadable("its angles are marked for both sides; give only the side of the heel")
        return GzCurve.of(points)
