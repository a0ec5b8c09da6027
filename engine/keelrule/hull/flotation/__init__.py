"""Floats a hull: hydrostatics, equilibrium and GZ curves at free trim, intact or damaged.

Lengths are in metres, in ship axes; masses in tonnes; angles in degrees. numba is loaded only when
the first figure is calculated.
"""

from keelrule.hull.flotation.body import Body, UnderwaterBody, body_of
from keelrule.hull.flotation.conditions import (
    PORT,
    SIDE_OF_LIST,
    STARBOARD,
    Conditions,
    Outcome,
    Results,
    RoomLists,
)
from keelrule.hull.flotation.solving import (
    cross_curves,
    held_at,
    immersion_angles,
    righting_levers,
    solve,
)
from keelrule.hull.flotation.waterplane import Waterplane

__all__ = [
    "PORT",
    "SIDE_OF_LIST",
    "STARBOARD",
    "Body",
    "Conditions",
    "Outcome",
    "Results",
    "RoomLists",
    "UnderwaterBody",
    "Waterplane",
    "body_of",
    "cross_curves",
    "held_at",
    "immersion_angles",
    "righting_levers",
    "solve",
]
