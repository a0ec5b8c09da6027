"""What the user says that the columns of results and GZ files hold."""

from collections.abc import Iterable, Mapping
from typing import cast

from attrs import frozen

from keelrule.rulebook.names import IMMERSED
from keelrule.rulebook.vocabulary import FactValue
from keelrule.values.documents import Node, as_mapping, as_scalar
from keelrule.values.errors import quoted, refuse, suggestion
from keelrule.values.labels import label_form, split_unit

COLUMN_MAP, IGNORE, LEVER = "column_map", "ignore", "gz"
TARGETS = {
    "draught": "draught",
    "trim": "initial trim",
    "side": "side",
    "zones": "group of zones",
    "first_zone": "first zone",
    "last_zone": "last zone",
    "b": "penetration b",
    "H": "height of the damage H",
    "p": "factor p",
    "v": "factor v",
    "s": "factor s",
    "heel": "angle of heel",
    "gz_max": "GZmax",
    "range": "range of positive GZ",
    "gz_max_angle": "angle of GZmax",
    "flooding_angle": "flooding angle",
    "gz_curve": "GZ curve",
    "stage": "stage of flooding",
    "roro_space": "ro-ro space flooded",
    "equalisation_time": "equalisation time",
    **{f"{thing}_immersed": f"{thing.replace('_', ' ')} immersed" for thing in IMMERSED},
}
"""The columns of a table of damage results, with their labels."""


@frozen
class ColumnMap:
    entries: tuple[tuple[str, str, str], ...] = ()
    """A header, what it holds, and its unit if one is given."""

    @classmethod
    def of(cls, facts: Mapping[str, FactValue]) -> ColumnMap:
        node = cast(Node | None, facts.get(COLUMN_MAP))
        names = {label_form(name): name for name in (*TARGETS, LEVER, IGNORE)}
        entries = []
        for header, value in as_mapping(node, f"`{COLUMN_MAP}`").entries if node else ():
            name, unit = split_unit(as_scalar(value, "the meaning of a column").text or IGNORE)
            if label_form(name) not in names:
                hint = suggestion(name, names.values(), f"write one of {', '.join(names.values())}")
                raise refuse(value.place, f"{quoted(name)} is not a column of results{hint}")
            entries.append((header.text, names[label_form(name)], unit))
        return cls(tuple(entries))

    def get(self, header: str) -> tuple[str, str] | None:
        """What the column holds, and in which unit."""
        forms = {label_form(header), label_form(split_unit(header)[0])} - {""}
        same = [entry for entry in self.entries if entry[0] == header]
        found = same or [entry for entry in self.entries if label_form(entry[0]) in forms]
        return found[0][1:] if found else None

    def absent_from(self, headers: Iterable[str]) -> list[str]:
        """Its headers that a table of results lacks, except those that a GZ file may have."""
        forms = {label_form(text) for header in headers for text in (header, split_unit(header)[0])}
        return [
            header
            for header, name, _ in self.entries
            if name not in (LEVER, "heel", IGNORE) and label_form(header) not in forms
        ]


NO_MAP = ColumnMap()
