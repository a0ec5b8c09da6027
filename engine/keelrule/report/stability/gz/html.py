"""One condition and its GZ curve, as HTML."""

import numpy as np
from markupsafe import Markup
lazy from matplotlib.figure import Figure

from keelrule.assess.stability.gz.result import FLOATS, NOT_CONVERGED, Gz
from keelrule.report import phrases
from keelrule.report.fingerprints import Inputs
from keelrule.report.hull.drawings import flooding_plot
from keelrule.report.page import canvas
from keelrule.report.page.canvas import ACCENT, FAIL, INK, QUIET, TINT, UNKNOWN, Plot
from keelrule.report.page.templating import document, fragment
from keelrule.report.stability import figures
from keelrule.report.stability.gz import text


def gz_body(found: Gz, *, inputs: Inputs = ()) -> Markup:
    return fragment(
        "stability/gz/gz.html",
        found=found,
        kind={FLOATS: "plain", NOT_CONVERGED: "unknown"}.get(found.outcome, "fail"),
        words=text,
        figures=figures,
        plot=_plot(found) if found.outline else None,
        drawing=_drawing(found),
        inputs=inputs,
    )


def gz_document(found: Gz, *, inputs: Inputs = ()) -> str:
    return document(f"GZ curve · {phrases.heading(found.report)}", gz_body(found, inputs=inputs))


def _drawing(found: Gz) -> Plot | None:
    if not found.flooded and found.waterplane is None:
        return None
    rooms = [room.name for room in found.flooded]
    title = "The flooded rooms." if found.waterplane is None else "The equilibrium."
    return flooding_plot(title, "", found.model, rooms, found.waterplane)


def _plot(found: Gz) -> Plot:
    sign, (angles, levers) = 1 if found.side == "starboard" else -1, np.array(found.outline).T

    def draw(figure: Figure) -> None:
        axes = canvas.axes_of(figure, f"Heel to {found.side} (deg)", "GZ (m)")
        axes.axhline(0, color=QUIET, linewidth=0.6)
        axes.plot(angles, levers, color=ACCENT, linewidth=1.8)
        axes.set_xlim(angles[0], max(angles[-1], angles[0] + 1))
        if found.heel is None or found.range is None:
            return
        start, top = sign * found.heel, max(levers.max(), 0.02)
        axes.set_ylim(max(min(levers.min(), 0), -top) - 0.08 * top, 1.2 * top)
        inside = np.unique(angles.clip(start, start + found.range))
        axes.fill_between(inside, np.interp(inside, angles, levers), color=TINT, label="range")
        axes.plot(start, 0, "o", color=INK, markersize=5, clip_on=False, label="equilibrium")
        if found.gz_max and found.gz_max_angle is not None:
            peak = sign * found.gz_max_angle, found.gz_max
            axes.plot(*peak, "D", color=ACCENT, markersize=4, label=f"GZmax {found.gz_max:.3f} m")
        for angle, label, colour, line in (
            (found.deck_edge_angle, "deck edge", UNKNOWN, ":"),
            (found.flooding_angle, "flooding", FAIL, "--"),
        ):
            if angle is not None and sign * angle <= angles[-1]:
                label = f"{label} {sign * angle:z.1f}°"
                axes.axvline(sign * angle, color=colour, linewidth=1, linestyle=line, label=label)
        canvas.legend(figure, axes)

    return canvas.plotted("GZ curve.", "Calculated from the hull, at free trim.", draw, 3.2)
