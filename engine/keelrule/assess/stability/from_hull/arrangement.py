"""The step that measures, on the hull and its rooms, the facts that other rules ask for."""

from collections.abc import Collection, Iterable, Iterator
from typing import cast

import numpy as np

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.assess.stability.from_hull.dimensions import disagreement
from keelrule.hull.from_ship import has_rooms, hull_model
from keelrule.hull.geometry.meshes import X, Z, section, split, volume_below
from keelrule.hull.model import HullModel, Mesh
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import asked, fact_text
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.from_hull.permeabilities import room_permeabilities
from keelrule.stability.method import DRAUGHTS, Method, NotComputable, known
from keelrule.values.errors import Place
lazy from keelrule.hull.damage.boundaries import THIN, floor_levels
lazy from keelrule.stability.from_hull import layout
lazy from keelrule.stability.from_hull.layout import room_faces

YES = (1.0, 1.0)
_LS, _BULKHEAD, _BOTTOM = (
    "subdivision_length",
    "collision_bulkhead_distance",
    "double_bottom_height",
)
_TIME, _PERMEABILITIES = "cross_flooding_time", "permeabilities"
_BREADTH, _V, _P, _M = (
    "breadth",
    "volume_below_deck",
    "accommodation_volume_below_deck",
    "machinery_volume",
)
_UNUSUAL, _WATERPLANE = "unusual_bottom", "waterplane_area"
_NOISE = 0.0005
_UNREMARKED = {_V: 0.02, _P: 0.02, _M: 0.02, _WATERPLANE: 0.02}
"""The share by which a stated figure may differ with no warning. IACS UR L5 allows a volume 2%."""
_SAME_DECK = 1.06  # allows for camber
_WET_USES = ("liquids", "void")


def arrangement_facts(so_far: CalculatedShip, situation: Situation) -> Derived:
    """A stated figure is kept. If the rooms contradict it, the fact may be either of the two."""
    ship, rulebook = so_far.ship, situation.rulebook
    if not has_rooms(ship, rulebook):
        return Derived()
    model, method = hull_model(ship, rulebook), Method(situation, Place(ship.source))
    facts: dict[str, FactValue] = {}
    remarks, disputed = [], {}
    for name, (low, high) in _measured(model, method, ship.facts):
        if name not in ship.facts:
            facts[name] = low, high
            continue
        stated = cast(Span, ship.facts[name])
        nearest = min(max(stated[0], low), high)
        gap = max(stated[0] - nearest, nearest - stated[1])
        if name in (_LS, _BREADTH):  # the next step compares the main dimensions
            continue
        if name == _BULKHEAD and high > low:
            facts[name] = min(low, stated[0]), max(high, stated[1])
        if gap <= _NOISE:
            continue
        facts.setdefault(name, (min(nearest, stated[0]), max(nearest, stated[1])))
        disputed[name] = disagreement(name, rulebook)
        if gap > _UNREMARKED.get(name, 0) * nearest:
            theirs, ours = (fact_text(rulebook.facts[name], span) for span in (stated, (low, high)))
            remarks.append(
                f"The ship file gives {asked(rulebook, [name])} as {theirs}, but the hull and its "
                f"rooms give {ours}. Both must comply."
            )
    if model.cross_flooding:
        facts["cross_flooding_devices"] = YES
    if items := _permeabilities(model, method, ship):
        facts[_PERMEABILITIES] = items
    return Derived(facts, remarks=tuple(remarks), why_bounded=disputed)


def _measured(
    model: HullModel, method: Method, stated: Collection[str]
) -> Iterator[tuple[str, Span]]:
    if model.cross_flooding:
        yield _TIME, _exactly(_credited_time(model, method))
    draught = known(method.draught("ds"))
    if draught is None:
        return
    aft, forward = layout.terminals(model, method)
    yield _LS, _exactly(forward - aft)
    immersed = _below(model.mesh, draught)
    if not len(immersed):
        return
    yield _BREADTH, _exactly(layout.moulded_breadth(model, draught))
    (x0, y0), (x1, y1) = section(model.mesh, Z, draught)[:, :, :Z].transpose(1, 2, 0)
    if area := abs((x0 * y1 - x1 * y0).sum()) / 2:
        yield _WATERPLANE, _exactly(area)
    perpendicular = model.forward_perpendicular
    stem = max(perpendicular, immersed[immersed[:, Z] == immersed[:, Z].max(), X].max())
    yield "bow_extension", _exactly(max(immersed[:, X].max() - stem, 0))
    bulkheads = [x for x in layout.transverse_bulkheads(model, method) if x < perpendicular]
    if bulkheads:
        collision = _collision_bulkhead(bulkheads, perpendicular, method)
        least, most = layout.forward_perpendiculars(model, method)
        yield _BULKHEAD, (_exactly(least - collision)[0], _exactly(most - collision)[1])
        yield from _double_bottom(model, stated, bulkheads[0], collision, draught)
    if (depth := known(method.fact("depth"))) is not None:
        yield from _volumes(model, method, bulkheads, depth)


def _credited_time(model: HullModel, method: Method) -> float:
    """Where the rules credit the position at a time limit, that is the time that counts."""
    longest = max(link.time for link in model.cross_flooding)
    name = Definition.SLOW_EQUALISATION_COUNTS
    if method.versions(name) and method.truth(name).must[0]:
        return min(longest, known(method.number(Definition.LONGEST_EQUALISATION)) or longest)
    return longest


def _collision_bulkhead(bulkheads: list[float], perpendicular: float, method: Method) -> float:
    """The one nearest to the stated position; or else the foremost that is not too far forward."""
    if (stated := known(method.fact(_BULKHEAD))) is not None:
        return min(bulkheads, key=lambda x: abs(perpendicular - stated - x))
    least = 0.0
    if method.versions(Definition.FOREMOST_POSITION):
        least = float(np.nan_to_num(method.number(Definition.FOREMOST_POSITION).low[0]))
    return max((x for x in bulkheads if perpendicular - x >= least), default=bulkheads[-1])


def _double_bottom(
    model: HullModel, stated: Collection[str], aft: float, forward: float, draught: float
) -> Iterator[tuple[str, Span]]:
    """Between the peaks, an inner bottom is the lowest deck, if only tanks and voids are below.

    A dry room on the bottom shell may be a simplification, so it only disputes what is stated.
    """
    faces = room_faces(model).within(X, aft, forward)
    floors = [floor for floor in floor_levels(faces)[:1] if floor <= draught / 2]
    keel = max(_amidships(model).min(initial=draught), 0)
    uses = np.array([room.use for room in (*model.rooms, *model.unassigned)])[faces.room]
    is_low = (faces.corners[:, :, Z] < (floors[0] - THIN if floors else keel + THIN)).any(axis=1)
    unprotected = set(uses[is_low].tolist()) - set(_WET_USES)
    if unprotected - {""} and _UNUSUAL in stated:
        yield _UNUSUAL, YES
    if floors and (not unprotected or _BOTTOM in stated):
        yield _BOTTOM, _exactly(floors[0] - keel)


def _volumes(
    model: HullModel, method: Method, bulkheads: list[float], depth: float
) -> Iterator[tuple[str, Span]]:
    """The rooms do not show which tanks are bunkers, or where the machinery space ends."""
    if not method.versions(Definition.SIDE_DAMAGE_LENGTH):
        return
    end = Definition.VOLUMES_END_BELOW_DECK
    margin = (known(method.number(end)) or 0.0) if method.versions(end) else 0.0
    # Where the hull ends at the depth amidships, what rises above it may be sheer or a forecastle.
    has_sheer = _amidships(model).max(initial=0) < _SAME_DECK * depth
    levels = (
        depth - margin,
        (max(model.mesh.bounds.high[Z], depth) if has_sheer else depth) - margin,
    )

    def least_and_most(meshes: Iterable[Mesh]) -> Span:
        own = [[volume_below(mesh, level) for level in levels] for mesh in meshes]
        return sum(low for low, _ in own), sum(high for _, high in own)

    yield _V, least_and_most([model.mesh])
    if model.unassigned or not all(room.use for room in model.rooms):
        return
    yield _P, least_and_most(room.mesh for room in model.rooms if room.use == "accommodation")
    if engines := [room for room in model.rooms if room.use == "machinery"]:
        compartment = {room: np.searchsorted(bulkheads, room.centre[X]) for room in model.rooms}
        with_engines = {compartment[room] for room in engines}
        counted = (r for r in model.rooms if r.use == "liquids" or compartment[r] in with_engines)
        least = max(volume_below(room.mesh, levels[0]) for room in engines)
        yield _M, (least, least_and_most(room.mesh for room in counted)[1])


def _amidships(model: HullModel) -> np.ndarray:
    """The heights of the corners of the midship section."""
    middle = (model.mesh.bounds.low[X] + model.mesh.bounds.high[X]) / 2
    return section(model.mesh, X, middle)[:, :, Z]


def _permeabilities(model: HullModel, method: Method, ship: Ship) -> tuple[ListItem, ...]:
    """The stated list, and the figures that the rooms are given, so that the rules judge them."""
    fields = method.situation.rulebook.facts[_PERMEABILITIES].fields
    columns = {}
    for field, name in zip(("value", "at_dp", "at_dl"), DRAUGHTS, strict=True):
        if (draught := known(method.draught(name))) is not None:
            try:
                columns[field] = room_permeabilities(model, method, draught).values.tolist()
            except NotComputable:
                return ()
    items = {}
    for number, room in enumerate(model.rooms if columns else ()):
        values: dict[str, FactValue] = {n: _exactly(own[number]) for n, own in columns.items()}
        if room.use or room.permeability is None:
            values["use"] = fields["use"].options.meanings[room.use or "void"]
        label = room.name if room.permeability is not None else room.use or "void"
        items[label] = ListItem(label, values)
    return (*cast(tuple[ListItem, ...], ship.facts.get(_PERMEABILITIES, ())), *items.values())


def _below(mesh: Mesh, height: float) -> np.ndarray:
    cut, above = split(mesh, Z, height)
    return np.asarray(cut.vertices[np.unique(cut.faces[~above])])


def _exactly(value: float) -> Span:
    """To the tenth of a millimetre, which drops the noise of the mesh."""
    return round(float(value), 4), round(float(value), 4)
