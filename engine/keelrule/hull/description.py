"""The hull's sections in a ship file and its base files.

Each file gives positions in the ship as it is before that file's own lengthening.
"""

from collections.abc import Callable, Sequence
from typing import cast

from attrs import evolve, frozen

from keelrule.hull.arrangement.positions import Positions, with_frames
from keelrule.hull.from_ship import HULL, LENGTHEN, SECTIONS
from keelrule.hull.lengthening import is_in_new_part
from keelrule.hull.model import Midbody
from keelrule.hull.surface.reading import KEYS
from keelrule.ships.ship import Ship
from keelrule.values import documents
from keelrule.values.blanks import means_nothing
from keelrule.values.documents import Fields, Mapping, Node, Scalar, is_blank, key_form
from keelrule.values.units import Units

_ADDED = ("rooms", "openings", "cross_flooding_connections", "escape_routes", "controls", "profile")


@frozen
class Lengthening:
    midbody: Midbody
    fields: Fields


class Description:
    def __init__(self, ship: Ship, units: Units) -> None:
        self._units, self._layers = units, _layers(ship)
        self.hull, self.hull_layer = self._hull()
        self.lengthenings: dict[int, Lengthening] = {}
        """By layer, from the oldest file to the ship's own."""
        for layer in reversed(range(len(self._layers))):
            if (node := self._lengthen(layer)) is not None:
                fields = Fields(node, f"`{LENGTHEN}`", ("at", "by", *_ADDED))
                positions = self.positions(layer)
                at = positions.coordinate(fields.node("at"), "x")
                by = positions.quantity(fields.node("by"), "by", "m", 0.01, 300)
                self.lengthenings[layer] = Lengthening(Midbody(at, by), fields)

    def _hull(self) -> tuple[Fields, int]:
        """A file with no shape of its own adds its keys to the `hull` of its base."""
        entries: dict[str, tuple[Scalar, Node]] = {}
        stating = [n for n, layer in enumerate(self._layers) if HULL in layer]
        for number in stating:
            own = _as_mapping(self._layers[number][HULL])
            Fields(own, f"`{HULL}`", KEYS)
            entries = {key_form(key.text): (key, node) for key, node in own.entries} | entries
            if "file" in entries or "box" in entries:
                break
        return Fields(Mapping(own.place, tuple(entries.values())), f"`{HULL}`", KEYS), number

    def _lengthen(self, number: int) -> Node | None:
        if number > self.hull_layer and LENGTHEN in self._layers[self.hull_layer]:
            return None  # the newer file describes the hull and its lengthening afresh
        return self._layers[number].get(LENGTHEN)

    def positions(self, layer: int) -> Positions:
        """For what is placed in the ship as the files older than `layer` leave it."""
        stating = [n for n, own in enumerate(self._layers) if "frames" in own]
        numbered = next((n for n in stating if n >= layer), stating[-1] if stating else None)
        if numbered is None:
            return Positions(self._units)
        since = (own.midbody for n, own in self.lengthenings.items() if layer < n <= numbered)
        frames = with_frames(self._layers[numbered]["frames"], self._units)
        return evolve(frames, midbodies=tuple(since))

    def gathered[Item](
        self,
        key: str,
        read: Callable[[Node, Positions], Sequence[Item]],
        move: Callable[[Sequence[Item], Midbody, Sequence[Item]], Sequence[Item]],
        layer: int = 0,
    ) -> tuple[Item, ...] | None:
        """The items of a section in the ship as it is now. None if the section is not given."""
        if layer == len(self._layers):
            return None
        node, lengthening = self._layers[layer].get(key), self.lengthenings.get(layer)
        if node is None:
            items = self.gathered(key, read, move, layer + 1)
        else:
            items = _read(node, read, self.positions(layer))
        if lengthening is None:
            return items
        midbody, written = lengthening.midbody, lengthening.fields.get(key)
        added = (written and _read(written, read, self.positions(layer - 1))) or ()
        # Beside `lengthen`, a list that has only what is in the new part adds to that of the base.
        is_addition = node and items and all(is_in_new_part(item, midbody) for item in items)
        if is_addition and (older := self.gathered(key, read, move, layer + 1)):
            items, added = older, (*(items or ()), *added)
        if items is None and key != "rooms":
            return None  # those of the new part alone would pass for all of them
        return tuple(move(items or (), midbody, added))


def _read[Item](
    node: Node, read: Callable[[Node, Positions], Sequence[Item]], positions: Positions
) -> tuple[Item, ...] | None:
    word = node.text.strip().casefold() if isinstance(node, Scalar) else None
    if word is not None and means_nothing(word):
        return None
    return tuple(read(documents.Sequence(node.place, ()) if word == "none" else node, positions))


def _as_mapping(hull: Node) -> Mapping:
    """`hull: offsets.csv` is short for `hull: {file: offsets.csv}`."""
    if isinstance(hull, Scalar):
        return Mapping(hull.place, ((Scalar(hull.place, "file"), hull),))
    return documents.as_mapping(hull, f"`{HULL}`")


def _layers(ship: Ship) -> list[dict[str, Node]]:
    """The sections that the ship still has, in each file from its own to the oldest base."""
    layers = [
        {key: node for key, node in layer.items() if key in SECTIONS and key in ship.facts}
        for layer in ship.layers or ({},)
    ]
    layers = [{key: node for key, node in own.items() if not is_blank(node)} for own in layers]
    for key in ship.facts.keys() & SECTIONS:
        if all(layer.get(key) != ship.facts[key] for layer in layers):
            layers[0][key] = cast(Node, ship.facts[key])
    return layers
