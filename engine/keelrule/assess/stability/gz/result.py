"""The answer of `keelrule gz`."""

from attrs import field, frozen

from keelrule.assess.results import Report
from keelrule.hull.flotation import Waterplane
from keelrule.hull.model import HullModel
from keelrule.stability.loading.weights import Weight

FLOATS, CAPSIZES, SINKS, NOT_CONVERGED = "floats", "capsizes", "sinks", "not converged"
SIDES = {"starboard": 1, "port": -1}


@frozen
class GzPoint:
    heel: float
    gz: float
    draught: float | None
    """None from 90 degrees on, where a draught has no meaning. The same holds for the trim."""
    trim: float | None


@frozen
class FloodedRoom:
    name: str
    permeability: float
    floodwater: float | None


@frozen
class Gz:
    """In m, deg, t and m rad. Heel is positive to starboard, and GZ is positive when it rights.

    The figures of the equilibrium and the range are None unless the ship floats.
    """

    report: Report = field(repr=False)
    """The ship's name and the rulebook. It has no results."""
    outcome: str
    side: str
    condition: str
    displacement: float
    lcg: float
    tcg: float
    kg: float
    free_surface_correction: float
    weights: tuple[Weight, ...] = field(repr=False)
    flooded: tuple[FloodedRoom, ...]
    curve: tuple[GzPoint, ...] = field(repr=False)
    outline: tuple[tuple[float, float], ...] = field(repr=False)
    """Heel towards `side` and GZ, at every degree and at each solved angle, for a plot."""
    model: HullModel = field(repr=False, metadata={"internal": True})
    waterplane: Waterplane | None = field(repr=False, metadata={"internal": True})
    """These two are for the drawing, and are not part of the public API."""
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    heel: float | None = None
    draught: float | None = None
    draught_aft: float | None = None
    draught_forward: float | None = None
    trim: float | None = None
    gm: float | None = None
    """The slope of the curve at the equilibrium."""
    range: float | None = None
    """To the vanishing angle or the flooding angle, whichever is first."""
    gz_max: float | None = None
    gz_max_angle: float | None = None
    area: float | None = None
    vanishing_angle: float | None = None
    flooding_angle: float | None = None
    flooding_opening: str | None = None
    deck_edge_angle: float | None = None
