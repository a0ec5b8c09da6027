"""The model of a ship's hull. Importing this loads none of the optional libraries."""

from importlib.util import find_spec

from keelrule.hull.model import HullModel
from keelrule.hull.particulars import Particulars
from keelrule.rulebook.model import Rulebook
from keelrule.ships.reading import HULL as HULL
from keelrule.ships.reading import LENGTHEN as LENGTHEN
from keelrule.ships.ship import Ship
from keelrule.values.documents import Node
from keelrule.values.errors import refuse
lazy from keelrule.hull.building import Builder

SECTIONS = (
    HULL,
    *(LENGTHEN, "frames", "rooms", "openings", "profile"),
    *("cross_flooding_connections", "escape_routes", "controls"),
)
_LIBRARIES = ("manifold3d", "numba", "scipy", "trimesh")


def has_hull(ship: Ship) -> bool:
    return isinstance(ship.facts.get(HULL), Node)  # a rule folder may have a fact of that name


def has_rooms(ship: Ship, rulebook: Rulebook) -> bool:
    return has_hull(ship) and "rooms" in ship.facts and bool(hull_model(ship, rulebook).rooms)


def hull_model(ship: Ship, rulebook: Rulebook) -> HullModel:
    """The files are read and the rooms are cut once for a ship, however often this is called."""
    if not has_hull(ship):
        fix = "add one, like `hull: {file: offsets.csv}`"
        raise refuse(ship.source, f"the ship file has no `{HULL}`; {fix}")
    if not all(map(find_spec, _LIBRARIES)):
        fix = "install Keelrule again, with `[hull]` after the name of its folder or its wheel"
        raise refuse(ship.places.get(HULL, ship.source), f"a hull needs more libraries; {fix}")
    built, stated = ship.companions.built, Particulars.of(ship)
    key = (HULL, *map(ship.facts.get, SECTIONS), Particulars.of(ship.uncut or ship).for_scaling())
    used, start = ship.companions.used, len(ship.companions.used)
    builder, files = built.get(key) or (Builder(ship, rulebook), [])
    if (key, stated) not in built:
        built[key, stated] = builder.model(stated)
    # Whoever remembers a result learns from `used` which files it rests on, so each call says so.
    used += files
    built[key] = builder, list(dict.fromkeys(used[start:]))
    model: HullModel = built[key, stated]
    return model
