"""Puts the surface and the arrangement together."""

from typing import cast

from keelrule.hull.arrangement.cutting import cut_rooms
from keelrule.hull.arrangement.points import PointReader, read_each, read_profile
from keelrule.hull.arrangement.positions import with_frames
from keelrule.hull.arrangement.rooms import RoomReader
from keelrule.hull.geometry.meshes import box_mesh, volume_and_centre
from keelrule.hull.model import Box, HullModel, Mesh
from keelrule.rulebook.model import Rulebook
from keelrule.ships.ship import Ship
from keelrule.values.documents import Fields, Node, Scalar, as_list
from keelrule.values.errors import Problems, refuse


def _no_mesh(name: Scalar) -> Mesh:
    raise refuse(name.place, "give the room by its ranges")


def build(ship: Ship, rulebook: Rulebook) -> HullModel:
    given = cast(dict[str, Node], ship.facts)
    positions, problems = with_frames(given.get("frames"), rulebook.units), Problems()
    sizes = ("length", "breadth", "depth")
    box = Fields(Fields(given["hull"], "`hull`", ("box",)).node("box"), "`box`", sizes)
    length, breadth, depth = (positions.length(box.node(size), size, 0.01) for size in sizes)
    mesh = box_mesh(Box((0, -breadth / 2, 0), (length, breadth / 2, depth)))
    reader = RoomReader(positions, rulebook.facts["permeabilities"].fields["use"], _no_mesh)
    plans = reader.rooms(as_list(given.get("rooms")), problems)
    problems.raise_any()
    points = PointReader(positions, {plan.name: plan.twin or plan.name for plan in plans})
    openings = read_each(as_list(given.get("openings")), points.opening, problems)
    ducts = read_each(
        as_list(given.get("cross_flooding_connections")), points.cross_flooding, problems
    )
    routes = read_each(as_list(given.get("escape_routes")), points.escape_route, problems)
    controls = read_each(as_list(given.get("controls")), points.control, problems)
    problems.raise_any()
    return HullModel(
        mesh,
        volume_and_centre(mesh)[0],
        length,
        "a box",
        *(cut_rooms(mesh, plans) if plans else ((), ())),
        openings if "openings" in given else None,
        ducts,
        routes if "escape_routes" in given else None,
        controls if "controls" in given else None,
        read_profile(given["profile"], positions) if "profile" in given else (),
    )
