"""A table of offsets as a closed surface, in metres."""

from contextlib import suppress
from pathlib import Path

import numpy as np

from keelrule.hull.model import Mesh
from keelrule.hull.offsets.grids import HalfBreadths, read_grid
from keelrule.hull.offsets.points import point_columns, read_points, role_of
from keelrule.hull.offsets.scales import Scales
from keelrule.hull.surface import lofting
from keelrule.hull.surface.lofting import FEWEST_TO_FAIR, Section
from keelrule.tables import Table, Upload, read_grids, read_tables
from keelrule.values.errors import InputError, refuse

_FORMATS = (
    "give a mesh (STL, OBJ or PLY), a GHS geometry file, or a table of offsets: either a grid of"
    " half-breadths by station and waterline, or the columns x, y and z"
)


def read_offsets(source: Path | Upload, sheet: str | None, scales: Scales) -> tuple[Mesh, str]:
    """The surface, and what it was read from in words."""
    grids = read_grids(source, sheet=sheet)
    tables: list[Table] = []
    with suppress(InputError):  # a grid has none of these headers
        tables = read_tables(source, role_of, is_unit=("m", "mm", "cm", "ft").__contains__)
    for table in tables:
        if (columns := point_columns(table)) and (not sheet or table.grid.name == grids[0].name):
            return _from_sections(read_points(table, columns, scales), scales)
    for grid in grids:
        if found := read_grid(grid, scales):
            return _from_grid(found, scales)
    raise refuse(grids[0].file, f"no hull was found in this file; {_FORMATS}")


def _from_sections(sections: list[Section], scales: Scales) -> tuple[Mesh, str]:
    z = sections[0].points[:, 1]
    y = [section.points[:, 0] for section in sections if np.array_equal(section.points[:, 1], z)]
    is_grid = len(y) == len(sections) and len(z) > 1 and (np.diff(z) > 0).all()
    if is_grid and (np.min(y) >= 0 or np.max(y) <= 0):
        return _from_grid(HalfBreadths(np.array([s.x for s in sections]), z, np.abs(y)), scales)
    smooth = scales.smooth is not False and lofting.can_be_faired(sections)
    _note_lines(smooth, scales)
    mesh = lofting.faired_sections(sections) if smooth else lofting.ruled_sections(sections)
    points = sum(len(section.points) for section in sections)
    return mesh, f"a table of offsets with {points:,} points on {len(sections):,} stations"


def _from_grid(grid: HalfBreadths, scales: Scales) -> tuple[Mesh, str]:
    z, y = grid.z, grid.y
    widths = np.nan_to_num(y).sum(axis=0)
    if widths[-1] == 0 and widths[0] == widths.max():
        scales.notes.append(
            "The table is widest at its first waterline and has no breadth at its last, so z is"
            " taken as measured downward from the top."
        )
        z, y = z[-1] - z[::-1], y[:, ::-1]
    smooth = len(grid.x) >= FEWEST_TO_FAIR if scales.smooth is None else scales.smooth
    _note_lines(smooth, scales)
    scales.notes.append("A watertight deck closes each station at its highest half-breadth.")
    described = f"a table of offsets with {len(grid.x):,} stations and {len(z):,} waterlines"
    return lofting.through_waterlines(grid.x, z, y, smooth), described


def _note_lines(smooth: bool, scales: Scales) -> None:
    curves = "smooth curves. For a hull with corners, write `interpolation: straight`"
    scales.notes.append(f"The offsets are joined by {curves if smooth else 'straight lines'}.")
