"""The `hull` section of a ship file, as a closed surface in ship axes."""

from pathlib import Path

import numpy as np
from attrs import evolve, frozen

from keelrule.hull.arrangement.positions import Positions
from keelrule.hull.geometry.meshes import Y, box_mesh
from keelrule.hull.model import Box, Mesh, Repair
from keelrule.hull.offsets.reading import read_offsets
from keelrule.hull.offsets.scales import Scales
from keelrule.hull.particulars import Particulars
from keelrule.hull.surface import axes as file_axes
from keelrule.hull.surface.axes import Axes, read_axes
from keelrule.hull.surface.ghs import FOOT, FORWARD, is_ghs, read_ghs
from keelrule.hull.surface.halves import is_whole_on_one_side
from keelrule.hull.surface.mesh_files import blocks_of, mesh_format, read_mesh, suffix_of
from keelrule.hull.surface.repair import repaired
from keelrule.ships.sources import Companions
from keelrule.tables import Upload
from keelrule.tables.sources import File
from keelrule.values.documents import Fields, Node, Scalar
from keelrule.values.errors import Place, located, refuse
from keelrule.values.files import decode

_OF_TABLES = ("sheet", "station_spacing", "waterline_spacing", "interpolation")
KEYS = ("file", "box", *file_axes.KEYS, *_OF_TABLES, "lengthen")
_SIZES = ("length", "breadth", "depth")
_CAD_FILES = ("igs", "iges", "stp", "step", "3dm", "dxf", "dwg", "msd", "fbm", "glb", "gltf", "3mf")


@frozen(eq=False)
class Surface:
    mesh: Mesh
    source: str
    fields: Fields
    axes: Axes
    repairs: tuple[Repair, ...] = ()
    assumptions: tuple[str, ...] = ()
    is_from_table: bool = False


def read_surface(
    fields: Fields, positions: Positions, particulars: Particulars, companions: Companions
) -> Surface:
    axes = read_axes(fields, positions.units)
    if ("file" in fields) == ("box" in fields):
        fix = "give either a `file`, or a `box: {length: 100, breadth: 20, depth: 10}`"
        raise refuse(fields.place, f"`hull` needs one shape; {fix}")
    if "box" in fields:
        return _box(fields, axes, positions)
    source = companions.named(fields.scalar("file"))
    file = File.of(source)
    start, name = next(blocks_of(file)), Path(file.name).name
    with located(Place(file.name)):
        if is_ghs(suffix_of(name), start):
            mesh, notes = read_ghs(decode(b"".join(blocks_of(file)), file.name), file.name)
            axes = read_axes(fields, positions.units, FOOT, FORWARD)
            surface = Surface(mesh, f"{name}, a GHS file", fields, axes, (), tuple(notes))
            return _placed(surface, particulars.breadth)
        if kind := mesh_format(name, start):
            mesh = read_mesh(file, kind)
            described = f"{name}, a mesh of {len(mesh.faces):,} triangles"
            return _placed(Surface(mesh, described, fields, axes), particulars.breadth)
        if suffix_of(name) in _CAD_FILES:
            raise refuse(file.name, "this CAD format cannot be read; export the hull as STL")
        return _from_table(source, fields, axes, positions, particulars)


def read_room_mesh(name: Scalar, axes: Axes, companions: Companions) -> tuple[Mesh, list[Repair]]:
    """A room's mesh is in the same coordinates as the hull's file."""
    file = File.of(companions.named(name))
    if not (kind := mesh_format(file.name, next(blocks_of(file)))):
        raise refuse(file.name, "this is not a mesh; give the room as STL, OBJ or PLY")
    with located(Place(file.name)):
        return repaired(axes.applied(read_mesh(file, kind)), is_hull=False)


def _box(fields: Fields, axes: Axes, positions: Positions) -> Surface:
    for key in ("forward", "up", *_OF_TABLES):
        if key in fields:
            raise refuse(fields.node(key).place, f"`{key}` is for a file, not a box; remove it")
    sizes = Fields(fields.node("box"), "`box`", _SIZES)
    length, breadth, depth = (_size(sizes.scalar(key), key, axes, positions) for key in _SIZES)
    mesh = box_mesh(Box((0, -breadth / 2, 0), (length, breadth / 2, depth)))
    described = f"a box of {length:g} × {breadth:g} × {depth:g} m"
    mesh = Mesh(mesh.vertices / axes.factor, mesh.faces)
    axes = axes.placed_on(mesh)
    return Surface(axes.applied(mesh), described, fields, axes)


def _size(written: Scalar, key: str, axes: Axes, positions: Positions) -> float:
    if axes.factor == 1 or written.text.strip()[-1].isalpha():
        return positions.length(written, key, 0.01) * axes.scale
    return positions.quantity(written, key, "", 0.01, 1e6) * axes.factor


def _from_table(
    source: Path | Upload, fields: Fields, axes: Axes, positions: Positions, stated: Particulars
) -> Surface:
    def spacing(node: Node | None, key: str) -> float | None:
        return positions.length(node, key, 0.001) if node else None

    lines = fields.one_of("interpolation", ("smooth", "straight"), "")
    scales = Scales(
        fields.place,
        positions,
        stated,
        axes.factor / axes.scale if "units" in fields else None,
        axes.scale,
        spacing(fields.get("station_spacing"), "station_spacing"),
        spacing(fields.get("waterline_spacing"), "waterline_spacing"),
        lines == "smooth" if lines else None,
    )
    mesh, described = read_offsets(source, fields.text("sheet", "") or None, scales)
    mesh = Mesh(mesh.vertices / axes.factor, mesh.faces)
    axes = axes.placed_on(mesh)
    described = f"{Path(source.name).name}, {described}"
    return Surface(axes.applied(mesh), described, fields, axes, (), tuple(scales.notes), True)


def _placed(surface: Surface, breadth: float | None) -> Surface:
    if "up" not in surface.fields and (up := surface.axes.likely_up(surface.mesh)):
        fix = f"write `up: {up}` in `hull`, or `up: +z` if it is right as it is"
        raise refuse(surface.fields.place, f"the hull seems to lie on its side; {fix}")
    axes, notes = surface.axes.placed_on(surface.mesh), surface.assumptions
    mesh = axes.applied(surface.mesh)
    if "centreline" not in surface.fields and is_whole_on_one_side(mesh, breadth):
        middle = (mesh.bounds.low[Y] + mesh.bounds.high[Y]) / 2
        axes = evolve(axes, origin=axes.origin + np.array([0, middle, 0]))
        mesh = axes.applied(surface.mesh)
        notes += (
            f"The whole hull lies on one side of the file's centreline. It was moved by"
            f" {abs(middle):.3f} m on to the centreline, and is taken as a single hull.",
        )
    mesh, repairs = repaired(mesh)
    return evolve(surface, mesh=mesh, axes=axes, repairs=tuple(repairs), assumptions=notes)
