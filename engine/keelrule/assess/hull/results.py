"""The figures of a hull. Lengths are in m, masses in t and angles in degrees."""

from attrs import field, frozen

from keelrule.assess.results import Report
from keelrule.hull.model import ComparedFigure, HullModel, Repair


@frozen
class AtDraught:
    """At level trim, in sea water. x is from the aft perpendicular and z from the baseline."""

    draught: float
    volume: float
    displacement: float
    lcb: float
    tcb: float
    kb: float
    kmt: float
    kml: float
    waterplane_area: float
    lcf: float | None
    tpc: float
    mtc: float
    """The moment to change trim by 1 cm, in t·m, with BML for GML."""
    block_coefficient: float | None


@frozen
class CrossCurve:
    """KN at free trim, with the centre of gravity at the level-trim LCB. None did not converge."""

    draught: float
    displacement: float
    heels: tuple[float, ...]
    kn: tuple[float | None, ...]


@frozen
class RoomCapacity:
    name: str
    volume: float
    lcg: float
    tcg: float
    vcg: float
    x: tuple[float, float]
    y: tuple[float, float]
    z: tuple[float, float]
    use: str | None
    permeability: float | None
    ro_ro: bool


@frozen
class ListedPoint:
    name: str
    kind: str
    at: tuple[float, float, float]
    connects: tuple[str, ...]


@frozen
class Hydrostatics:
    report: Report = field(repr=False)
    """The name and type of the ship."""
    source: str
    length: float
    breadth: float
    height: float
    volume: float
    """Of the whole closed hull."""
    triangles: int
    hydrostatics: tuple[AtDraught, ...] = field(repr=False)
    cross_curves: tuple[CrossCurve, ...] = field(repr=False)
    rooms: tuple[RoomCapacity, ...] = field(repr=False)
    unassigned: tuple[RoomCapacity, ...] = field(repr=False)
    """The parts of the hull that are in no room."""
    openings: tuple[ListedPoint, ...] | None = field(repr=False)
    """None if the ship file does not give them."""
    escape_routes_and_controls: tuple[ListedPoint, ...] = field(repr=False)
    comparisons: tuple[ComparedFigure, ...]
    repairs: tuple[Repair, ...]
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]


@frozen(eq=False)
class HullReport:
    figures: Hydrostatics
    model: HullModel
    deepest_draught: float | None
