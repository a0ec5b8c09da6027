"""The command `gz`, as a Python function."""

from collections.abc import Sequence

from keelrule.assess.stability.gz.floating import gz_of
from keelrule.assess.stability.gz.request import Figure, Request
from keelrule.assess.stability.gz.result import Gz
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.ships.reading import read_ship
from keelrule.ships.sources import ShipSource


def gz(
    ship: ShipSource,
    *,
    draught: Figure = None,
    trim: Figure = None,
    displacement: Figure = None,
    lcg: Figure = None,
    tcg: Figure = None,
    kg: Figure = None,
    gm: Figure = None,
    free_surface_moment: Figure = None,
    condition: str | None = None,
    flood: str | Sequence[str] = (),
    side: str | None = None,
    step: Figure = 5,
    rules: Folders = None,
) -> Gz:
    """The equilibrium and the GZ curve of one condition. A figure is in m, t or deg, or is text."""
    rulebook = load_rulebook(rules)
    figures = {"draught": draught, "trim": trim, "displacement": displacement, "lcg": lcg}
    figures |= {"tcg": tcg, "kg": kg, "gm": gm, "free_surface_moment": free_surface_moment}
    request = Request(figures, condition, [flood] if isinstance(flood, str) else flood, side, step)
    return gz_of(read_ship(ship, rulebook), rulebook, request)
