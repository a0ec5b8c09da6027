"""Puts the surface, the lengthening and the arrangement together."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress

from attrs import evolve

from keelrule.hull import lengthening
from keelrule.hull.arrangement import spreadsheets
from keelrule.hull.arrangement.cutting import cut_rooms
from keelrule.hull.arrangement.points import PointReader, read_profile
from keelrule.hull.arrangement.positions import Positions
from keelrule.hull.arrangement.remarks import arrangement_warnings, refuse_repeated_names
from keelrule.hull.arrangement.rooms import RoomPlan, RoomReader
from keelrule.hull.description import Description
from keelrule.hull.dimensions import HullCheck
from keelrule.hull.geometry.meshes import X, Z, section, stretched, volume_and_centre, volume_below
from keelrule.hull.model import ComparedFigure, HullModel, Mesh, Repair
from keelrule.hull.particulars import Particulars
from keelrule.hull.surface.reading import read_room_mesh, read_surface
from keelrule.rulebook.fact_formatting import asked
from keelrule.rulebook.model import Rulebook
from keelrule.ships.ship import Ship
from keelrule.values.documents import Node, Scalar, as_list
from keelrule.values.errors import InputError, Problems, located, refuse

_PLACED_ALONG_THE_SHIP = ("rooms", "openings", "profile", "intact_conditions", "lightship_lcg")


class Builder:
    """Reads the files once. `model` may then be asked for with any stated figures."""

    def __init__(self, ship: Ship, rulebook: Rulebook) -> None:
        self._ship, self._rulebook = ship, rulebook
        self._description = description = Description(ship, rulebook.units)
        positions = description.positions(description.hull_layer)
        self._surface = read_surface(description.hull, positions, self._scaling(), ship.companions)
        self._repairs, self._notes = list(self._surface.repairs), list(self._surface.assumptions)
        self._warnings: list[str] = []
        self._bare = self._lengthened()
        self._arranged: HullModel | None = None

    def _scaling(self) -> Particulars:
        """A table of fractions describes the hull before it was lengthened."""
        ship = self._ship.uncut or self._ship
        stated = Particulars.of(ship).for_scaling()
        if stated.length is None:
            return stated
        name = "length" if "length" in ship.facts else "subdivision_length"
        given = next((n for n, layer in enumerate(ship.layers) if name in layer), 0)
        since = range(given, self._description.hull_layer + 1)
        added = (own.midbody.by for n, own in self._description.lengthenings.items() if n in since)
        return evolve(stated, length=stated.length - sum(added))

    def _lengthened(self) -> HullModel:
        mesh, midbodies = self._surface.mesh, []
        for layer, own in self._description.lengthenings.items():
            if layer > self._description.hull_layer:
                continue
            aft, forward, at = mesh.bounds.low[X], mesh.bounds.high[X], own.midbody.at
            if not aft < at < forward:
                cause = f"the cut is outside the hull, which runs from {aft:g} to {forward:g} m"
                raise refuse(own.fields.node("at").place, f"{cause}; correct `at`")
            if _section_area(mesh, at) < 0.95 * _section_area(mesh, (aft + forward) / 2):
                self._warnings.append(
                    f"The cut at x = {at:g} m is not in the parallel midbody. The new part has the"
                    " smaller section that the hull has there."
                )
            self._warnings += self._length_remarks(layer, own.midbody.by)
            mesh = stretched(mesh, own.midbody)
            midbodies.append(own.midbody)
        volume, end = volume_and_centre(mesh)[0], mesh.bounds.high[X]
        return HullModel(mesh, volume, end, self._surface.source, midbodies=tuple(midbodies))

    def _length_remarks(self, layer: int, added: float) -> Iterator[str]:
        layers, read = self._ship.layers, Positions(self._rulebook.units).length
        for name in ("length", "subdivision_length", "length_overall"):
            old = next((own[name] for own in layers[layer + 1 :] if name in own), None)
            if old and name in layers[layer]:
                with suppress(InputError):  # a base's figure that is replaced need not be readable
                    rise = read(layers[layer][name], name) - read(old, name)
                    if abs(rise - added) > 0.05 * added:
                        label = asked(self._rulebook, [name])
                        yield f"The midbody is {added:g} m long, but {label} rises by {rise:g} m."

    def model(self, stated: Particulars) -> HullModel:
        # The hull is checked first: with wrong units, every room would seem to be outside it.
        is_placed = not self._ship.facts.keys().isdisjoint(_PLACED_ALONG_THE_SHIP)
        tonne = self._rulebook.units.find("t").factor
        found = list(HullCheck(self._bare, self._surface, stated, tonne, is_placed).findings())
        model = self._arranged = self._arranged or self._with_arrangement()
        forward, notes = self._forward_perpendicular(stated)
        buoyant = self._above_the_depth(stated)
        return evolve(
            model,
            forward_perpendicular=forward,
            comparisons=tuple(item for item in found if isinstance(item, ComparedFigure)),
            repairs=tuple(self._repairs),
            assumptions=(*self._notes, *notes, *buoyant),
            buoyancy_assumptions=tuple(buoyant),
            warnings=(
                *(item for item in found if isinstance(item, str)),
                *self._warnings,
                *arrangement_warnings(model),
            ),
        )

    def _forward_perpendicular(self, stated: Particulars) -> tuple[float, list[str]]:
        mesh = self._bare.mesh
        if "box" in self._surface.fields or stated.length:
            is_box = "box" in self._surface.fields
            return mesh.bounds.high[X] if is_box else stated.length or 0, []
        waterline = section(mesh, Z, stated.deepest_draught or mesh.bounds.low[Z])[:, :, X]
        is_afloat = stated.deepest_draught and waterline.size
        x = float(waterline.max()) if is_afloat else mesh.bounds.high[X]
        where = "deepest waterline" if is_afloat else "hull"
        note = (
            f"the forward perpendicular is taken at the forward end of the {where}, x = {x:.2f} m"
        )
        return x, [f"No `length` is given, so {note}."]

    def _above_the_depth(self, stated: Particulars) -> list[str]:
        model = self._bare
        if not stated.depth:
            whole = f"The whole hull gives buoyancy, up to z = {model.mesh.bounds.high[Z]:.2f} m"
            text = f"{whole}, so all of it must be enclosed and weathertight."
            return [] if "box" in self._surface.fields else [text]
        above = model.volume - volume_below(model.mesh, stated.depth)
        if above < 0.005 * model.volume:
            return []
        part = f"{above:,.0f} m³ of the hull is above the depth of {stated.depth:g} m"
        return [f"{part}. It gives buoyancy, so it must be enclosed and weathertight."]

    def _with_arrangement(self) -> HullModel:
        gathered = self._description.gathered
        plans = gathered("rooms", self._rooms, lengthening.moved_rooms) or ()
        refuse_repeated_names(plans)
        twins = {plan.name: plan.twin or plan.name for plan in plans}

        def points[Item](
            key: str, read: Callable[[PointReader, Node], Iterable[Item]]
        ) -> Callable[[Node, Positions], Sequence[Item]]:
            def each(node: Node, positions: Positions) -> Sequence[Item]:
                reader, problems, found = PointReader(positions, twins), Problems(), list[Item]()
                for item in self._entries(key, node):
                    with problems.gathered():
                        found += read(reader, item)
                problems.raise_any()
                return found

            return each

        move, ducts = lengthening.moved_points, "cross_flooding_connections"
        model = evolve(
            self._bare,
            openings=gathered("openings", points("openings", PointReader.opening), move),
            escape_routes=gathered("escape_routes", points("", PointReader.escape_route), move),
            controls=gathered("controls", points("", PointReader.control), move),
            cross_flooding=gathered(
                ducts, points("", PointReader.cross_flooding), lambda old, _, new: [*old, *new]
            )
            or (),
            profile=gathered("profile", read_profile, lengthening.moved_outlines) or (),
        )
        if not plans:
            return model
        with located(self._surface.fields.place):
            rooms, unassigned = cut_rooms(model.mesh, plans)
        return evolve(model, rooms=rooms, unassigned=unassigned)

    def _entries(self, key: str, node: Node) -> Iterable[Node]:
        if not key:
            return as_list(node)
        return spreadsheets.entries(key, node, self._ship.companions, self._warnings)

    def _rooms(self, node: Node, positions: Positions) -> list[RoomPlan]:
        uses, problems = self._rulebook.facts["permeabilities"].fields["use"], Problems()
        reader = RoomReader(positions, uses, self._room_mesh)
        plans = reader.rooms(self._entries("rooms", node), problems)
        problems.raise_any()
        return plans

    def _room_mesh(self, name: Scalar) -> Mesh:
        mesh, repairs = read_room_mesh(name, self._surface.axes, self._ship.companions)
        self._repairs += [Repair(f"{name.text}: {own.text}", own.area) for own in repairs]
        return mesh


def _section_area(mesh: Mesh, x: float) -> float:
    (y0, z0), (y1, z1) = section(mesh, X, x)[:, :, 1:].transpose(1, 2, 0)
    return abs(float((y0 * z1 - y1 * z0).sum())) / 2
