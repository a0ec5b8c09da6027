"""The intact ship from which a damage starts."""

from attrs import frozen

from keelrule.hull.flotation import Waterplane, body_of
from keelrule.hull.geometry.meshes import Z
from keelrule.hull.model import HullModel, Point
from keelrule.stability.from_hull.permeabilities import Permeabilities, room_permeabilities
from keelrule.stability.method import Method, known
from keelrule.values.errors import refuse


@frozen(eq=False)
class LoadingBeforeDamage:
    name: str
    """ds, dp or dl, or the name of a loading condition."""
    draught: float
    trim: float
    displacement: float
    gravity: Point
    gm: float
    permeabilities: Permeabilities

    @property
    def highest_draught(self) -> float:
        return self.draught + abs(self.trim) / 2


def index_loading(
    model: HullModel, method: Method, name: str, trim: float | None = None, kg: float | None = None
) -> LoadingBeforeDamage:
    """At ds, dp or dl. `kg` takes the place of the KG and the GM in the ship file."""
    draught = float(method.exact(method.draught(name), "the draughts")[0])
    gm = None
    if kg is None:
        kg, gm = known(method.fact(f"kg_{name}")), known(method.fact(f"gm_{name}"))
        if gm is None and kg is None:
            method.exact(method.fact(f"kg_{name}"), f"the loading condition at {name}")
    return loading(model, method, name, draught, trim or 0.0, kg, gm)


def loading(
    model: HullModel,
    method: Method,
    name: str,
    draught: float,
    trim: float,
    kg: float | None,
    gm: float | None,
) -> LoadingBeforeDamage:
    """If KG and GM are both given, the one that leaves less stability is used."""
    plane = Waterplane.upright(draught, trim, model.forward_perpendicular)
    upright = body_of(model).hydrostatics(plane)
    if not upright.volume > 0 or draught >= model.mesh.bounds.high[Z]:
        cause = f"the hull does not float at {name}, a draught of {draught:g} m"
        raise refuse(method.place, f"{cause}; check the draught, and the baseline of the hull")
    heights = [kg, None if gm is None else upright.kmt - gm]
    height = max(height for height in heights if height is not None)
    # G lies on the true vertical through B, so the intact ship floats upright at this trim.
    x, y, z = upright.buoyancy
    forward, _, up = plane.normal.tolist()
    gravity = x + (height - z) * forward / up, y, height
    permeabilities = room_permeabilities(model, method, draught)
    return LoadingBeforeDamage(
        name, draught, trim, upright.displacement, gravity, upright.kmt - height, permeabilities
    )
