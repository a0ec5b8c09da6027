"""The average permeability of the machinery space, and of the portions forward and aft of it."""

from collections.abc import Sequence
from typing import cast

import numpy as np
from attrs import frozen

from keelrule.hull.geometry.meshes import X, volume_below
from keelrule.hull.model import HullModel, Room
from keelrule.language.columns import Number
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.floodable.compartments import Compartment
from keelrule.stability.loading.listed import items_of
from keelrule.stability.method import Method, span_of

PORTIONS = "permeability_portions"
AFT, MACHINERY, FORWARD = NAMES = ("aft", "machinery", "forward")
_VOLUMES = ("passenger_volume", "cargo_volume", "volume")
_HOLDS_NO_CARGO = ("accommodation", "machinery", "void", "liquids")


@frozen
class Portions:
    permeability: dict[str, Span]
    """By portion. It is a span where the data do not fix it."""
    machinery_space: Span | None
    """Its ends. None if the rooms do not show them."""
    items: tuple[ListItem, ...] = ()
    """What was measured on the rooms, for a ship that lists no portions."""

    def over(self, aft: float, forward: float) -> Span:
        """The mean of the portions that this length lies in."""
        if self.machinery_space is None:
            lows, highs = zip(*self.permeability.values(), strict=True)
            return min(lows), max(highs)
        start, end = self.machinery_space
        reached = [AFT] * (aft < start) + [FORWARD] * (forward > end)
        reached += [MACHINERY] * ((aft < end and forward > start) or not reached)
        low, high = np.mean([self.permeability[name] for name in reached], axis=0).tolist()
        return low, high


def uniform(permeability: float) -> Portions:
    return Portions(dict.fromkeys(NAMES, (permeability, permeability)), None)


def portions_of(
    ship: Ship, model: HullModel, method: Method, compartments: Sequence[Compartment], top: float
) -> Portions:
    """`top` is the height of the margin line."""
    options = method.situation.rulebook.facts[PORTIONS].fields["portion"].options.meanings
    space, items = _machinery_space(model, compartments), items_of(ship, PORTIONS)
    is_measured = not items and not model.unassigned and all(room.use for room in model.rooms)
    values = {n: i.values for i in items for n in NAMES if i.values.get("portion") == options[n]}
    if space and is_measured:
        values = {name: _volumes(model, name, space, top) for name in NAMES}
    found = {name: _permeability(name, values.get(name, {}), method) for name in NAMES}
    measured = tuple(
        ListItem(name, {"portion": options[name], **own, "permeability": (found[name][1],) * 2})
        for name, own in (values if is_measured else {}).items()
        if cast(Span, own["volume"])[0] > 0
    )
    return Portions(found, space, measured)


def _machinery_space(model: HullModel, compartments: Sequence[Compartment]) -> Span | None:
    """The compartment of the largest machinery room, and its neighbours that have machinery too."""
    engines = [room for room in model.rooms if room.use == "machinery"]
    if not engines or not compartments:
        return None
    ends = sorted({x for own in compartments for x in (own.aft, own.forward)})

    def place(room: Room) -> int:
        return int(np.clip(np.searchsorted(ends, room.centre[X]) - 1, 0, len(ends) - 2))

    first = last = place(max(engines, key=lambda room: room.volume))
    between_peaks = {place(room) for room in engines} - {0, len(ends) - 2}
    while first - 1 in between_peaks:
        first -= 1
    while last + 1 in between_peaks:
        last += 1
    return ends[first], ends[last + 1]


def _volumes(model: HullModel, name: str, space: Span, top: float) -> dict[str, FactValue]:
    """Tanks count as no cargo space, which gives the higher permeability."""
    own = [r for r in model.rooms if NAMES[int(np.searchsorted(space, r.centre[X]))] == name]
    below = [(room.use, volume_below(room.mesh, top)) for room in own]
    sums = (
        sum(volume for use, volume in below if use == "accommodation"),
        sum(volume for use, volume in below if use not in _HOLDS_NO_CARGO),
        sum(volume for _, volume in below),
    )
    return {key: (float(total), float(total)) for key, total in zip(_VOLUMES, sums, strict=True)}


def _permeability(name: str, values: dict[str, FactValue], method: Method) -> Span:
    if "permeability" in values:
        return cast(Span, values["permeability"])
    whole = cast(Span, values.get("volume", (0.0, 0.0)))[0]
    parts = [cast(Span, values.get(key, (0.0, whole))) for key in _VOLUMES[:2]]
    shares = [np.array(part) / whole if whole else np.array([0.0, 1.0]) for part in parts]
    formula = (
        Definition.MACHINERY_PERMEABILITY if name == MACHINERY else Definition.END_PERMEABILITY
    )
    return span_of(method.number(formula, *(Number(s[:1], s[1:]) for s in shares), 1.0))
