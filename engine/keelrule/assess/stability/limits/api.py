"""The command `limits`, as a Python function."""

from collections.abc import Sequence

from keelrule.assess.calculation.steps import NAMED_DAMAGES
from keelrule.assess.inquiry import Day, Inquiry, calculated
from keelrule.assess.stability.gz.request import Figure, read_figure
from keelrule.assess.stability.limits.result import Limits
from keelrule.hull.from_ship import hull_model
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.rulebook.model import Rulebook
from keelrule.ships.reading import read_ship
from keelrule.ships.ship import Ship
from keelrule.ships.sources import ShipSource
lazy from keelrule.assess.stability.limits.envelope import all_limits


def limits(
    ship: ShipSource,
    *,
    draughts: Sequence[Figure] = (),
    trim: Figure = 0,
    permeability: Figure = None,
    as_of: Day = None,
    rules: Folders = None,
) -> Limits:
    """The limiting GM and KG curves and the floodable length of a ship with a hull."""
    rulebook = load_rulebook(rules)
    return limits_of(read_ship(ship, rulebook), rulebook, as_of, draughts, trim, permeability)


def limits_of(
    ship: Ship,
    rulebook: Rulebook,
    as_of: Day,
    draughts: Sequence[Figure],
    trim: Figure,
    permeability: Figure,
) -> Limits:
    model, units = hull_model(ship, rulebook), rulebook.units
    asked = [read_figure("draught", draught, units) for draught in draughts]
    at_trim = read_figure("trim", trim or 0, units)
    uniform = None if permeability is None else read_figure("permeability", permeability, units)
    # Only now is it known that the optional libraries are installed.
    known = calculated(ship, rulebook, as_of, skip=[NAMED_DAMAGES])
    return all_limits(Inquiry(known, rulebook, as_of), model, asked, at_trim, uniform)
