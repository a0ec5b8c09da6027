"""GZ curves as people write them: points in a ship file or in a cell, or an exported file."""

import re

from keelrule.ships.sources import Companions
from keelrule.stability.column_map import NO_MAP, ColumnMap
from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.curves.points import curve_of_cells
from keelrule.values.documents import (
    Fields,
    Mapping,
    Node,
    Scalar,
    Sequence,
    as_list,
    key_form,
)
from keelrule.values.errors import quoted, refuse
from keelrule.values.units import Units
lazy from keelrule.stability.curves.exports import Export

_POINTS = re.compile(r"\s*[-+−]?[\d.,]+[^:;=/\\]{0,12}[:=]")
_MOST_TOLD = 6

Exports = dict[object, "Export"]
"""The files read so far, since one file may hold the curves of many cases."""


def read_curve(
    node: Node, units: Units, files: Companions, read: Exports, columns: ColumnMap = NO_MAP
) -> GzCurve:
    """From `{0: 0, 10: 0.1}`, `[[0, 0], …]`, `{heel: […], gz: […]}`, a file, or `{file, …}`."""

    def export(file: Scalar, sheet: str | None) -> Export:
        source = files.named(file)
        if (source, sheet) not in read:
            read[source, sheet] = Export(source, units, sheet, columns)
        return read[source, sheet]

    if isinstance(node, Scalar):
        is_file = not _POINTS.match(node.text)
        return export(node, None).curve() if is_file else _points_in(node, units)
    if isinstance(node, Sequence):
        return curve_of_cells(map(_pair, node.items), node.place, units)
    keys = {key_form(key.text) for key, _ in node.entries}
    if "file" in keys:
        fields = Fields(node, "a GZ curve in a file", ("file", "sheet", "column"))
        sheet, column = fields.text("sheet", "") or None, fields.text("column", "")
        return export(fields.scalar("file"), sheet).curve(column)
    if keys & {"heel", "gz"}:
        fields = Fields(node, "a GZ curve", ("heel", "gz"))
        angles, levers = as_list(fields.node("heel")), as_list(fields.node("gz"))
        if len(angles) != len(levers):
            counts = f"{len(angles)} angles and {len(levers)} levers"
            raise refuse(node.place, f"the GZ curve has {counts}; give one lever for each angle")
        return curve_of_cells(zip(angles, levers, strict=True), node.place, units)
    return curve_of_cells(node.entries, node.place, units)


def _points_in(cell: Scalar, units: Units) -> GzCurve:
    """As in `0: -0.02; 10: 0.1; 20: 0.15`."""
    text, place = cell.text, cell.place
    pairs = [re.split("[:=]", point) for point in text.split(";") if point.strip()]
    if any(len(pair) != 2 for pair in pairs):
        raise refuse(place, f"{quoted(text)} is not a GZ curve; write it like `0: 0; 10: 0.12`")
    return curve_of_cells(((Scalar(place, a), Scalar(place, gz)) for a, gz in pairs), place, units)


def _pair(node: Node) -> tuple[Node, Node]:
    if isinstance(node, Mapping):
        fields = Fields(node, "a point of a GZ curve", ("heel", "gz"))
        return fields.node("heel"), fields.get("gz") or Scalar(node.place, "")
    if isinstance(node, Scalar) or len(node.items) != 2:
        raise refuse(node.place, "a point is an angle and a lever; write it like `[10, 0.12]`")
    return node.items[0], node.items[1]


def how_read(read: Exports) -> list[str]:
    """Which column and unit each file's curves were read from."""
    said = [text for export in read.values() for text in export.readings]
    more = [f"{len(said) - _MOST_TOLD} more GZ curves were read from files."] * (
        len(said) > _MOST_TOLD
    )
    return said[:_MOST_TOLD] + more
