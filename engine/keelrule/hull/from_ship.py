"""The model of a ship's hull. Importing this loads none of the optional libraries."""

from importlib.util import find_spec

from keelrule.hull.model import HullModel
from keelrule.rulebook.model import Rulebook
from keelrule.ships.ship import Ship
from keelrule.values.errors import refuse

HULL = "hull"
SECTIONS = (
    HULL,
    *("lengthen", "frames", "rooms", "openings", "profile"),
    *("cross_flooding_connections", "escape_routes", "controls"),
)
_LIBRARIES = ("manifold3d", "numba", "scipy", "trimesh")


def has_hull(ship: Ship) -> bool:
    return HULL in ship.facts


def hull_model(ship: Ship, rulebook: Rulebook) -> HullModel:
    """The files are read and the rooms are cut once for a ship, however often this is called."""
    if not has_hull(ship):
        fix = "add one, like `hull: {file: offsets.csv}`"
        raise refuse(ship.source, f"the ship file has no `{HULL}`; {fix}")
    if not all(map(find_spec, _LIBRARIES)):
        fix = 'install them with `pip install "keelrule[hull]"`'
        raise refuse(ship.places.get(HULL, ship.source), f"a hull needs more libraries; {fix}")
    from keelrule.hull.building import build

    key = (HULL, *map(ship.facts.get, SECTIONS))
    if key not in ship.companions.built:
        ship.companions.built[key] = build(ship, rulebook)
    model: HullModel = ship.companions.built[key]
    return model
