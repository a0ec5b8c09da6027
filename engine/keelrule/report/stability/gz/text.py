"""One condition and its GZ curve, in words and columns."""

from collections.abc import Iterator

from keelrule.assess.stability.gz.result import CAPSIZES, FLOATS, SINKS, Gz
from keelrule.report import phrases
from keelrule.report.ship.text import labelled
from keelrule.report.stability.figures import NOT_APPROVED, FigureColumn, column_lines, number
from keelrule.report.terminal import BLANK, Line
from keelrule.rulebook.fact_formatting import listed

_UPRIGHT = 0.005
_LOST = {
    CAPSIZES: "The ship capsizes. It has no stable angle of heel up to 90°.",
    SINKS: "The ship sinks. It has too little buoyancy, or it goes down by the bow or the stern.",
}


def headline(found: Gz) -> str:
    if found.outcome != FLOATS or found.heel is None:
        unknown = "The calculation did not converge. It is not known whether the ship floats."
        return _LOST.get(found.outcome, unknown)
    side = "starboard" if found.heel > 0 else "port"
    heeled = f"with a heel of {abs(found.heel):.2f}° to {side}"
    return f"The ship floats {'upright' if abs(found.heel) < _UPRIGHT else heeled}."


def case(found: Gz) -> str:
    state = (
        f"{listed([room.name for room in found.flooded])} flooded" if found.flooded else "Intact"
    )
    return " · ".join(filter(None, [found.condition, state]))


def figure_groups(found: Gz) -> dict[str, list[tuple[str, float, str, int]]]:
    """Each figure has its label, value, unit and decimals. Angles are towards the curve's side."""

    def towards(angle: float | None) -> float | None:
        return None if angle is None else angle if found.side == "starboard" else -angle

    opening = f", at {found.flooding_opening}" if found.flooding_opening else ""
    groups: dict[str, list[tuple[str, float | None, str, int]]] = {
        "Loading": [
            ("Displacement", found.displacement, "t", 1),
            ("LCG", found.lcg, "m", 3),
            ("TCG, to port", found.tcg, "m", 3),
            ("KG", found.kg, "m", 3),
            ("Free surface correction", found.free_surface_correction, "m", 3),
        ],
        "Equilibrium": [
            (f"Heel, to {found.side}", towards(found.heel), "deg", 2),
            ("Draught aft", found.draught_aft, "m", 3),
            ("Draught forward", found.draught_forward, "m", 3),
            ("Trim, by the stern", found.trim, "m", 3),
            ("GM", found.gm, "m", 3),
        ],
        f"Stability to {found.side}": [
            ("Range", found.range, "deg", 2),
            ("GZmax in the range", found.gz_max, "m", 3),
            ("Angle of GZmax", towards(found.gz_max_angle), "deg", 2),
            ("Area in the range", found.area, "m·rad", 4),
            ("Deck edge angle", towards(found.deck_edge_angle), "deg", 2),
            (f"Flooding angle{opening}", towards(found.flooding_angle), "deg", 2),
            ("Vanishing angle", towards(found.vanishing_angle), "deg", 2),
        ],
    }
    known = {
        title: [(label, v, unit, places) for label, v, unit, places in rows if v is not None]
        for title, rows in groups.items()
    }
    return {title: rows for title, rows in known.items() if rows}


def tables(found: Gz) -> dict[str, list[FigureColumn]]:
    curve, rooms, weights = found.curve, found.flooded, found.weights
    every = {
        "Flooded rooms": [
            FigureColumn("Room", [room.name for room in rooms]),
            FigureColumn("Permeability", [room.permeability for room in rooms], 2),
            FigureColumn("Floodwater (m³)", [room.floodwater for room in rooms], 1),
        ],
        "Weights": [
            FigureColumn("Item", [weight.name for weight in weights]),
            FigureColumn("Full (%)", [w.filling and 100 * w.filling for w in weights], 1),
            FigureColumn("Mass (t)", [weight.mass for weight in weights], 1),
            *(
                FigureColumn(f"{name} (m)", [weight.centre[axis] for weight in weights], 2)
                for axis, name in enumerate(("LCG", "TCG", "VCG"))
            ),
            FigureColumn("FSM (t·m)", [weight.free_surface_moment for weight in weights], 0),
        ],
        f"GZ curve to {found.side}": [
            FigureColumn("Heel (deg)", [abs(point.heel) for point in curve], 1),
            FigureColumn("GZ (m)", [point.gz for point in curve], 3),
            FigureColumn("Draught (m)", [point.draught for point in curve], 3),
            FigureColumn("Trim (m)", [point.trim for point in curve], 3),
        ],
    }
    return {title: columns for title, columns in every.items() if columns[0].values}


def gz_lines(found: Gz) -> list[Line]:
    return [
        Line(f"{found.report.name or 'Unnamed ship'} · {case(found)}", style="bold"),
        Line(headline(found), style="" if found.outcome == FLOATS else "red"),
        *labelled("Warning", found.warnings, "yellow"),
        *_figure_lines(found),
        *(line for pair in tables(found).items() for line in column_lines(*pair)),
        BLANK,
        *labelled("Assumed", map(phrases.sentence, found.assumptions)),
        Line(NOT_APPROVED, style="dim"),
    ]


def _figure_lines(found: Gz) -> Iterator[Line]:
    groups = figure_groups(found)
    width = max(len(row[0]) for rows in groups.values() for row in rows)
    for title, rows in groups.items():
        yield from (BLANK, Line(title, style="bold"))
        for label, value, unit, places in rows:
            yield Line(f"  {label:{width}} {number(value, places):>10} {unit}", wrap=False)
