"""The `subdivision` section of a ship file: the zones, the trims, and where the results are."""

from collections.abc import Collection

from attrs import evolve, frozen

from keelrule.values.documents import Fields, Mapping, Node, as_list, as_scalar, key_form
from keelrule.values.errors import Problems, located, quoted, refuse
from keelrule.values.quantities import Measure, read_quantity, show
from keelrule.values.units import Units

PORT, STARBOARD, BOTH = "port", "starboard", "both"
SIDES = (PORT, STARBOARD)
SAME_PLACE = 0.0051
"""In metres. Lengths this close are one length, written to the centimetre or in another unit."""
MAX_ZONES = 500

_KEYS = ("zones", "sides", "trims", "service_trims", "collision_bulkhead", "results")
_BARRIERS = ("penetrations", "decks")
_PLAUSIBLE = {"to": (0, 500), "penetrations": (0, 65), "decks": (0, 70), "trims": (-20, 20)}


@frozen
class Zone:
    """In metres from the aft terminal, from the shell and from the baseline."""

    aft: float
    forward: float
    penetrations: tuple[float, ...] = ()
    decks: tuple[float, ...] = ()
    name: str = ""


@frozen
class Subdivision:
    length: float
    breadth: float
    zones: dict[str, tuple[Zone, ...]]
    """By side, or under `both` while the two are alike."""
    trims: dict[str, tuple[float, ...]]
    """By draught, where they are stated."""
    service_trims: tuple[float, ...] = ()
    collision_bulkhead: float | None = None
    results: Node | None = None

    def on_sides(self, sides: Collection[str]) -> Subdivision:
        """Zones that are alike, told apart for results that are given by side."""
        if BOTH not in self.zones or not sides:
            return self
        return evolve(self, zones={side: self.zones[BOTH] for side in SIDES if side in sides})


def results_node(section: Node) -> Node | None:
    return Fields(section, "`subdivision`", _KEYS).get("results")


def stated_trims(
    section: Node, draughts: Collection[str], units: Units
) -> dict[str, tuple[float, ...]]:
    return _Reader(0, 0, units).trims(
        Fields(section, "`subdivision`", _KEYS).get("trims"), draughts
    )


def read_subdivision(
    section: Node,
    length: float,
    breadth: float,
    draughts: Collection[str],
    units: Units,
    has_rooms: bool = False,
) -> Subdivision:
    """A ship that has rooms may leave out its zones."""
    return _Reader(length, breadth, units).read(section, draughts, has_rooms)


class _Reader:
    def __init__(self, length: float, breadth: float, units: Units) -> None:
        self.length, self.breadth, self.units = length, breadth, units
        self.metre, self.problems = units.find("m"), Problems()

    def read(self, section: Node, draughts: Collection[str], has_rooms: bool) -> Subdivision:
        fields = Fields(section, "`subdivision`", _KEYS)
        is_derived = has_rooms and "zones" not in fields
        zones = {} if is_derived else self._by_side(fields.node("zones"))
        self.problems.raise_any()
        if (sides := _sides(fields)) and zones:
            zones = {side: zones[side] for side in sides}
        elif zones and zones[PORT] == zones[STARBOARD]:
            zones = {BOTH: zones[PORT]}
        bulkhead = fields.get("collision_bulkhead")
        return Subdivision(
            self.length,
            self.breadth,
            zones,
            self.trims(fields.get("trims"), draughts),
            self._lengths(fields.get("service_trims"), "trims"),
            None if bulkhead is None else self._bulkhead(bulkhead, zones),
            fields.get("results"),
        )

    def _by_side(self, node: Node) -> dict[str, tuple[Zone, ...]]:
        if isinstance(node, Mapping) and any(key_form(k.text) in SIDES for k, _ in node.entries):
            apart = Fields(node, "`zones`", SIDES)
            return {side: self._zones(apart.node(side), side) for side in SIDES}
        return {side: self._zones(node, side) for side in SIDES}

    def _zones(self, node: Node, side: str) -> tuple[Zone, ...]:
        items = as_list(node)
        if not 0 < len(items) <= MAX_ZONES:
            fix = "list them from aft to forward, like `- {to: 35 m}`"
            raise refuse(node.place, f"`zones` takes 1 to {MAX_ZONES:,} zones; {fix}")
        zones: list[Zone] = []
        for number, item in enumerate(items, 1):
            with self.problems.gathered():
                aft = zones[-1].forward if zones else 0.0
                zones.append(self._zone(item, side, aft, number == len(items)))
        return tuple(zones)

    def _zone(self, node: Node, side: str, aft: float, is_last: bool) -> Zone:
        fields = Fields(node, "a zone", ("to", *_BARRIERS, *SIDES, "name"))
        end, ls = self._length(fields.node("to"), "to"), show(self.length, self.metre, 8)
        place = fields.node("to").place
        if is_last and abs(end - self.length) > SAME_PLACE:
            raise refuse(place, f"the last zone must end at Ls, {ls}; correct it, or add a zone")
        if not is_last and end >= self.length - SAME_PLACE:
            raise refuse(place, f"only the last zone can reach Ls, {ls}; correct one of them")
        if end <= aft + SAME_PLACE:
            fix = "give where it ends, from the aft terminal, and list zones from aft to forward"
            raise refuse(place, f"this zone starts at {show(aft, self.metre)}; {fix}")
        own = Fields(fields.node(side), f"`{side}`", _BARRIERS) if side in fields else fields
        penetrations, decks = ((own if key in own else fields).get(key) for key in _BARRIERS)
        end = self.length if is_last else end
        barriers = self._penetrations(penetrations), self._lengths(decks, "decks")
        return Zone(aft, end, *barriers, fields.text("name", "").strip())

    def _penetrations(self, node: Node | None) -> tuple[float, ...]:
        half = self.breadth / 2
        depths = self._lengths(node, "penetrations")
        if node and depths and (depths[0] <= 0 or depths[-1] > half + SAME_PLACE):
            limit = f"above 0 and at most B/2, {show(half, self.metre)}"
            raise refuse(node.place, f"a penetration is {limit}; measure it in from the shell")
        return tuple(depth for depth in depths if depth < half - SAME_PLACE)

    def trims(self, node: Node | None, draughts: Collection[str]) -> dict[str, tuple[float, ...]]:
        """A plain list is for the two deeper draughts, which must also be calculated level."""
        if node is None:
            return {}
        level = [draught for draught in draughts if draught != "dl"]
        written: dict[str, Node | None] = dict.fromkeys(level, node)
        if isinstance(node, Mapping):
            fields = Fields(node, "`trims`", draughts)
            written = {draught: fields.get(draught) for draught in draughts}
        trims = {d: found for d, n in written.items() if (found := self._lengths(n, "trims"))}
        for draught in level:
            if 0 not in trims.get(draught, (0,)):
                raise refuse(node.place, f"level trim is missing at {draught}; add 0 to its trims")
        return trims

    def _bulkhead(self, node: Node, zones: dict[str, tuple[Zone, ...]]) -> float:
        position = self._length(node, "to", "collision_bulkhead")
        for own in zones.values():
            if not any(abs(zone.aft - position) <= SAME_PLACE for zone in own[1:]):
                fix = "give it from the aft terminal, as the `to` of the zone abaft it"
                raise refuse(node.place, f"no two zones meet at the collision bulkhead; {fix}")
        return position

    def _lengths(self, node: Node | None, kind: str) -> tuple[float, ...]:
        # Rounded, so that one length in two units does not make two cases.
        return tuple(sorted({round(self._length(item, kind), 9) for item in as_list(node)}))

    def _length(self, node: Node, kind: str, name: str = "") -> float:
        scalar = as_scalar(node, f"`{name or kind}`")
        with located(scalar.place, name or kind):
            measure = Measure(self.metre, *_PLAUSIBLE[kind])
            return read_quantity(scalar.text, measure, self.units, exact=scalar.exact)


def _sides(fields: Fields) -> list[str]:
    named = set()
    for item in fields.scalars("sides"):
        word = item.text.strip().casefold()
        if word not in (*SIDES, BOTH):
            raise refuse(item.place, f"{quoted(item.text)} is no side; write port or starboard")
        named.add(word)
    return [side for side in SIDES if side in named or BOTH in named]
