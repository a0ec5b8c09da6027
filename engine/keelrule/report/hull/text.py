"""The figures of a hull, in words and columns."""

from collections.abc import Iterator, Sequence

from keelrule.assess.hull.results import HullReport, Hydrostatics, ListedPoint, RoomCapacity
from keelrule.report import phrases
from keelrule.report.ship.text import labelled
from keelrule.report.stability.figures import NOT_APPROVED, FigureColumn, column_lines
from keelrule.report.terminal import BLANK, Line, counted
from keelrule.values.quantities import show

CONVENTIONS = (
    "The figures are moulded, for sea water of 1.025 t/m³. x is forward from the aft perpendicular,"
    " y is to port and z is up from the baseline."
)
LEADS = {
    "Hydrostatics": "At level trim. Draught and centres are in m, and MTC is in t·m/cm.",
    "Cross curves": "KN in m, at free trim, for each angle of heel.",
    "Rooms": "The volumes are moulded, with no deduction for structure.",
}
_HYDROSTATICS = {
    "draught": ("Draught", 2),
    "volume": ("Volume m³", 1),
    "displacement": ("Displ. t", 1),
    "lcb": ("LCB", 2),
    "kb": ("KB", 3),
    "kmt": ("KMt", 3),
    "lcf": ("LCF", 2),
    "tpc": ("TPC", 2),
    "mtc": ("MTC", 1),
}
_MORE_HYDROSTATICS = {
    "kml": ("KMl", 1),
    "waterplane_area": ("Waterplane m²", 1),
    "block_coefficient": ("Cb", 3),
}


def headline(found: Hydrostatics) -> str:
    size = " × ".join(show(side, digits=4) for side in (found.length, found.breadth, found.height))
    return f"The hull measures {size} m and encloses {show(found.volume)} m³."


def arrangement(report: HullReport) -> str:
    found, model = report.figures, report.model
    share = sum(room.volume for room in found.rooms) / found.volume
    filled = f"{min(share, 0.999):.1%} of it" if found.unassigned else "it"
    verb = "fills" if len(found.rooms) == 1 else "fill"
    parts = [
        f"{counted(len(found.rooms), 'room')} {verb} {filled}" if found.rooms else "No rooms",
        "openings not given" if found.openings is None else counted(len(found.openings), "opening"),
        model.cross_flooding and counted(len(model.cross_flooding), "cross-flooding connection"),
        *(f"lengthened by {own.by:g} m at x = {own.at:g} m" for own in model.midbodies),
    ]
    return " · ".join(part for part in parts if part)


def repairs(found: Hydrostatics) -> list[str]:
    return [
        f"{repair.text} Area: {show(repair.area, digits=3)} m²." if repair.area else repair.text
        for repair in found.repairs
    ]


def tables(report: HullReport, *, wide: bool = True) -> dict[str, list[FigureColumn]]:
    """Those that have rows. A terminal has no room for the `wide` columns."""
    found = report.figures
    every = {
        "Compared with the ship file": _comparisons(found),
        "Hydrostatics": _hydrostatics(found, wide),
        "Cross curves": _cross_curves(found),
        "Rooms": _rooms(found.rooms, wide),
        "Openings": _points(found.openings or ()),
        "Cross-flooding connections": [
            FigureColumn(
                "Rooms", [" and ".join(own.connects) for own in report.model.cross_flooding]
            ),
            FigureColumn("Time s", [own.time for own in report.model.cross_flooding], 0),
        ],
        "Escape routes and controls": _points(found.escape_routes_and_controls),
    }
    return {title: columns for title, columns in every.items() if columns[0].values}


def _comparisons(found: Hydrostatics) -> list[FigureColumn]:
    rows = found.comparisons
    return [
        FigureColumn("Figure", [f"{row.label} ({row.unit})" for row in rows]),
        FigureColumn("Stated", [row.stated for row in rows], 2),
        FigureColumn("Hull", [row.hull for row in rows], 2),
        FigureColumn("Measured as", [row.measured for row in rows]),
    ]


def _hydrostatics(found: Hydrostatics, wide: bool) -> list[FigureColumn]:
    more = 5 if found.length < 10 else 0  # a model's volume would otherwise read 0.0
    return [
        FigureColumn(title, [getattr(row, key) for row in found.hydrostatics], max(decimals, more))
        for key, (title, decimals) in (_HYDROSTATICS | (_MORE_HYDROSTATICS if wide else {})).items()
    ]


def _cross_curves(found: Hydrostatics) -> list[FigureColumn]:
    rows = found.cross_curves
    heels = enumerate(rows[0].heels if rows else ())
    return [
        FigureColumn("Draught", [row.draught for row in rows], 2),
        *(FigureColumn(f"{heel:g}°", [row.kn[n] for row in rows], 3) for n, heel in heels),
    ]


def _rooms(rooms: Sequence[RoomCapacity], wide: bool) -> list[FigureColumn]:
    def use(room: RoomCapacity) -> str:
        stated = "" if room.permeability is None else f"μ {room.permeability:g}"
        marked = "ro-ro" * (room.ro_ro and room.use != "ro-ro")
        return ", ".join(filter(None, [room.use, marked, stated]))

    ends = [
        FigureColumn(t, [room.x[n] for room in rooms], 2) for n, t in enumerate(("Aft", "Forward"))
    ]
    return [
        *[FigureColumn("No.", list(range(1, len(rooms) + 1)), 0)] * wide,
        FigureColumn("Room", [room.name for room in rooms]),
        FigureColumn("Volume m³", [room.volume for room in rooms], 1),
        *(
            FigureColumn(k.upper(), [getattr(room, k) for room in rooms], 2)
            for k in ("lcg", "tcg", "vcg")
        ),
        *ends * wide,
        FigureColumn("Use", [use(room) for room in rooms]),
    ]


def _points(points: Sequence[ListedPoint]) -> list[FigureColumn]:
    return [
        FigureColumn("Name", [point.name for point in points]),
        *(FigureColumn(axis, [point.at[n] for point in points], 2) for n, axis in enumerate("xyz")),
        FigureColumn(
            "Kind and rooms", [", ".join((point.kind, *point.connects)) for point in points]
        ),
    ]


def hull_lines(report: HullReport) -> list[Line]:
    return list(_lines(report))


def _lines(report: HullReport) -> Iterator[Line]:
    found = report.figures
    yield Line(phrases.heading(found.report), style="bold")
    yield from (Line(headline(found)), Line(arrangement(report)), BLANK)
    yield from labelled("Warning", found.warnings, "yellow")
    yield from labelled("Read", [f"{found.source}."])
    yield from labelled("Repaired", repairs(found))
    yield from labelled("Assumed", found.assumptions)
    for title, columns in tables(report, wide=False).items():
        blank, heading, *rows = column_lines(title, columns)
        yield from (blank, heading, *[Line(LEADS.get(title, ""), style="dim")] * (title in LEADS))
        yield from rows
    yield from (BLANK, Line(f"{CONVENTIONS} {NOT_APPROVED}", style="dim"))
    yield Line("To see the drawings, add `--output hull.html`.", style="dim")
