"""GZ curves as people write them: points in a ship's file or in a cell, or an exported file."""

import re

from keelrule.ships.sources import Companions
from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.curves.exports import Export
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
from keelrule.values.errors import Place, quoted, refuse
from keelrule.values.units import Units

_POINTS = re.compile(r"\s*[-+−]?[\d.,]+[^:;=/\\]{0,12}[:=]")

Exports = dict[object, Export]
"""The files read so far, since one file may hold the curves of many cases."""


def read_curve(node: Node, units: Units, files: Companions, read: Exports) -> GzCurve:
    """From `{0: 0, 10: 0.1}`, `[[0, 0], …]`, `{heel: […], gz: […]}`, a file, or `{file, …}`."""
    if isinstance(node, Scalar):
        return read_curve_text(node.text, node.place, units, files)
    if isinstance(node, Sequence):
        return curve_of_cells(map(_pair, node.items), node.place, units)
    keys = {key_form(key.text) for key, _ in node.entries}
    if "file" in keys:
        fields = Fields(node, "a GZ curve in a file", ("file", "sheet", "column"))
        sheet, column = fields.text("sheet", "") or None, fields.text("column", "")
        source = files.named(fields.scalar("file"))
        if (source, sheet) not in read:
            read[source, sheet] = Export(source, units, sheet)
        return read[source, sheet].curve(column)
    if keys & {"heel", "gz"}:
        fields = Fields(node, "a GZ curve", ("heel", "gz"))
        angles, levers = as_list(fields.node("heel")), as_list(fields.node("gz"))
        if len(angles) != len(levers):
            counts = f"{len(angles)} angles and {len(levers)} levers"
            raise refuse(node.place, f"the GZ curve has {counts}; give one lever for each angle")
        return curve_of_cells(zip(angles, levers, strict=True), node.place, units)
    return curve_of_cells(node.entries, node.place, units)


def read_curve_text(text: str, place: Place, units: Units, files: Companions) -> GzCurve:
    """From one cell: points, as in `0: -0.02; 10: 0.1; 20: 0.15`, or the name of a file."""
    if not _POINTS.match(text):
        return Export(files.named(Scalar(place, text)), units).curve()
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
