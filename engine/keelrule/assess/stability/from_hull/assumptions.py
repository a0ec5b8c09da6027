"""What a damage calculation assumes where the hull and its rooms do not say."""

from collections.abc import Iterator

from keelrule.assess.stability.conditions.draughts import known_draughts
from keelrule.assess.stability.remarks import immersions_that_count
from keelrule.hull.model import HullModel, MarkerKind
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.names import Definition
from keelrule.stability.from_hull.permeabilities import tabulated
from keelrule.stability.from_hull.tanks import MOST_TRIED_SINGLY
from keelrule.stability.method import Method, NotComputable

_MOST_NAMED = 5
_MARKED = {
    "escape_route": (MarkerKind.EVACUATION_ROUTE, "horizontal evacuation route", "escape_routes"),
    "escape_hatch": (MarkerKind.ESCAPE_HATCH, "escape hatch", "escape_routes"),
    "controls": (MarkerKind.CONTROL, "control of a watertight door or valve", "controls"),
}


def flooding_assumptions(model: HullModel, method: Method) -> Iterator[str]:
    yield from model.buoyancy_assumptions
    if unused := [room.name for room in model.rooms if not room.use and room.permeability is None]:
        yield f"Rooms with no `use` are void spaces: {_some(unused)}."
    if lower := _below_the_table(model, method):
        yield f"Calculations bear out a permeability below the tabulated one for {_some(lower)}."
    has_s = method.versions(Definition.S_IS_ZERO)
    counted = [_MARKED[n] for n in (immersions_that_count(method) if has_s else ()) if n in _MARKED]
    # A list of routes says nothing of hatches. Only an empty list says that there are none.
    absent = [
        (words, key)
        for kind, words, key in counted
        if (given := getattr(model, key)) is None or (given and all(m.kind != kind for m in given))
    ]
    if absent:
        keys = listed(list(dict.fromkeys(f"`{key}`" for _, key in absent)))
        things = listed([words for words, _ in absent], "or")
        yield f"No {things} is under water. List them under {keys} to check this."
    routes = (m for m in model.escape_routes or () if m.kind == MarkerKind.EVACUATION_ROUTE)
    if _MARKED["escape_route"] in counted and (inside := {m.room: None for m in routes if m.room}):
        yield (
            "An evacuation route does not count when the damage opens its room:"
            f" {_some(list(inside))}. If the route serves other rooms, remove its `room`."
        )
    if model.cross_flooding:
        yield "Each cross-flooding connection is under water and acts by itself in its stated time."
    if sum("liquids" in room.use for room in model.rooms) > MOST_TRIED_SINGLY:
        yield (
            f"Where a damage opens more than {MOST_TRIED_SINGLY} tanks, the combinations of full"
            " and empty tanks that were tried include the worst."
        )
    yield "Each room is watertight and floods freely. No pipe or duct carries water further."


def _below_the_table(model: HullModel, method: Method) -> list[str]:
    """A room with no use is compared with a void."""
    stated = {room: room.permeability for room in model.rooms if room.permeability is not None}
    draughts = known_draughts(method).values()
    try:
        uses = {room.use for room in stated}
        most = {u: max((tabulated(u, method, d) for d in draughts), default=0) for u in uses}
    except NotComputable:
        return []  # and no damage is calculated either
    return [f"{room.name} ({own:g})" for room, own in stated.items() if own < most[room.use]]


def _some(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return listed(names if more < 2 else [*names[:_MOST_NAMED], f"{more} more"])
