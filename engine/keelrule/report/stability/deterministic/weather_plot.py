"""The weather criterion: the GZ curve to both sides, the wind levers, and areas a and b."""

import math

import numpy as np
lazy from matplotlib.figure import Figure

from keelrule.language.columns import UNBOUNDED
from keelrule.report.page import canvas
from keelrule.report.page.canvas import ACCENT, FAIL, INK, QUIET, TINT, Plot
from keelrule.rulebook.vocabulary import Span
from keelrule.stability.curves.curve import GzCurve, between
from keelrule.stability.curves.heeling import Weather, both_sides

_AREA_A = "#fbdcab"


def weather_plot(title: str, curve: GzCurve, found: Weather, flooding: float | None) -> Plot:
    def draw(figure: Figure) -> None:
        axes = canvas.axes_of(figure, "Angle of heel (deg)", "GZ (m)")
        start = min(found.outline_a[0][0], 0) - 4 if found.outline_a else 0
        angles, levers = np.array(between(both_sides(curve), start, 65)).T
        axes.axhline(0, color=QUIET, linewidth=0.6)
        axes.axvline(0, color=QUIET, linewidth=0.6)
        for name, outline, colour in (
            ("a", found.outline_a, _AREA_A),
            ("b", found.outline_b, TINT),
        ):
            if outline:
                along, gz = np.array(outline).T
                axes.fill_between(along, gz, found.gust_lever, color=colour, label=f"area {name}")
        axes.plot(angles, levers, color=ACCENT, linewidth=1.6)
        axes.axhline(found.steady_lever, color=INK, lw=0.7, linestyle=":", label="steady wind")
        axes.axhline(found.gust_lever, color=INK, lw=0.7, label="gust")
        if found.steady_heel[1] < UNBOUNDED:
            axes.plot(found.steady_heel[0], found.steady_lever, "o", color=INK, markersize=4)
        if flooding is not None and flooding <= angles[-1]:
            axes.axvline(flooding, color=FAIL, linewidth=1, linestyle="--", label="flooding")
        axes.locator_params(axis="y", nbins=5)
        canvas.legend(figure, axes, narrow_columns=3)

    a, b = (_figure(area, ".4f", math.radians(1)) for area in (found.area_a, found.area_b))
    caption = (
        f"The steady wind lever is {found.steady_lever:.3f} m, and the heel under it is "
        f"{_figure(found.steady_heel, '.1f')}°. The roll to windward is "
        f"{_figure(found.roll, '.1f')}°. Area a is {a} m·rad and area b is {b} m·rad."
    )
    return canvas.plotted(title, caption, draw, 2.7, small=True)


def _figure(span: Span, format: str, factor: float = 1) -> str:
    least, most = (f"{end * factor:{format}}" for end in span)
    if span[1] >= UNBOUNDED:
        return f"at least {least}"
    return least if least == most else f"{least} to {most}"
