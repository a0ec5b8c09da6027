"""The answer of `keelrule limits`. Lengths are in metres."""

from attrs import field, frozen

from keelrule.assess.results import Report


@frozen
class Criterion:
    id: str
    title: str
    cite: str


@frozen
class GmLimit:
    """At one draught. GM and KG are corrected for free surfaces, and None if no GM is enough."""

    draught: float
    name: str
    """ds, dp or dl, at those draughts."""
    km: float
    gm: float | None
    kg: float | None
    criterion: str
    """The id of the one that governs."""
    by_criterion: dict[str, float | None]


@frozen
class FloodableLength:
    """For a flooded part with its middle at `x`. None if it would pass a perpendicular."""

    x: float
    permeability: float
    length: float | None
    permissible: float | None


@frozen
class CompartmentLength:
    """In an end compartment, the floodable length is measured from the perpendicular."""

    name: str
    aft: float
    forward: float
    length: float
    floodable: float
    permissible: float | None


@frozen
class Loss:
    """A part of the attained index that is not gained."""

    name: str
    loss: float


@frozen
class IndexLimit:
    A: float
    A_at_most: float
    R: float | None
    passes: bool | None
    """Whether A ≥ R. None if that is not determined."""
    gm_rise: float | None
    """The least rise, the same at every draught, for A ≥ R. None if no rise is enough."""
    gm_rise_with_partial_indices: float | None
    gm: dict[str, float]
    """By draught, before any rise."""
    openings: tuple[Loss, ...]
    zones: tuple[Loss, ...]


@frozen
class Limits:
    report: Report = field(repr=False)
    """The ship's name and regime. It has no results."""
    trim: float
    criteria: tuple[Criterion, ...]
    limiting_gm: tuple[GmLimit, ...]
    index: IndexLimit | None
    factor_of_subdivision: float | None
    floodable_length: tuple[FloodableLength, ...] = field(repr=False)
    compartments: tuple[CompartmentLength, ...]
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
