"""The permeability of each room, from its use and the rulebook."""

import numpy as np
from attrs import frozen

from keelrule.hull.model import HullModel, Room
from keelrule.language.columns import Floats, Mask
from keelrule.rulebook.names import Definition
from keelrule.stability.method import Method

_TANK, _CARGO = Definition.PERMEABILITY_OF_EMPTY_TANKS, Definition.PERMEABILITY_OF_CARGO
# The first definition that the ship's regime has is used.
_BY_USE = {
    "stores": (Definition.PERMEABILITY_OF_STORES,),
    "accommodation": (Definition.PERMEABILITY_OF_ACCOMMODATION,),
    "machinery": (Definition.PERMEABILITY_OF_MACHINERY,),
    "liquids": (_TANK,),
    "cargo": (_CARGO,),
    "dry cargo": (_CARGO,),
    "containers": (_CARGO,),
    "ro-ro": (Definition.PERMEABILITY_OF_RORO_SPACES,),
    "cargo liquids": (Definition.PERMEABILITY_OF_CARGO_LIQUIDS, _TANK),
    "timber": (Definition.PERMEABILITY_OF_TIMBER, _CARGO),
    "wood chips": (Definition.PERMEABILITY_OF_WOOD_CHIPS, _CARGO),
}


@frozen(eq=False)
class Permeabilities:
    """For the rooms, and then for the volumes that are in no room."""

    values: Floats
    tanks: Mask
    """These may also be full, and then take no water."""


def room_permeabilities(model: HullModel, method: Method, draught: float) -> Permeabilities:
    """A room with no use is taken as a void space."""
    rooms = (*model.rooms, *model.unassigned)
    names = {use: _definition(use, method) for use in {room.use for room in rooms}}
    wanted = {room.use for room in rooms if room.permeability is None}
    tabled = {use: tabulated(use, method, draught) for use in wanted}

    def value(room: Room) -> float:
        return tabled[room.use] if room.permeability is None else room.permeability

    tanks = [names[room.use] == _TANK for room in rooms]
    return Permeabilities(np.array([value(room) for room in rooms]), np.array(tanks, dtype=bool))


def _definition(use: str, method: Method) -> Definition:
    names = _BY_USE.get(use, (Definition.PERMEABILITY_OF_VOIDS,))
    return next(filter(method.versions, names), names[-1])


def tabulated(use: str, method: Method, draught: float) -> float:
    name = _definition(use, method)
    figure = method.number(name, *[draught][: len(name.parameters)])
    return float(method.exact(figure, "the permeabilities")[0])
