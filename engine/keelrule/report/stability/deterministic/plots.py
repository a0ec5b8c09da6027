"""GZ curves with the figures that are read from them."""

import math
from collections.abc import Sequence

import numpy as np
lazy from matplotlib.axes import Axes
lazy from matplotlib.figure import Figure

from keelrule.report.page import canvas
from keelrule.report.page.canvas import ACCENT, FAIL, INK, QUIET, TINT, Plot
from keelrule.stability.curves.curve import GzCurve, PositiveRange

_ON_WHITE = {"facecolor": "white", "linewidth": 0, "pad": 0.8}


def gz_plot(
    title: str,
    remark: str,
    curve: GzCurve,
    used: PositiveRange | None,
    flooding_angle: float | None,
    area_limits: Sequence[float] = (),
) -> Plot:
    """`used` is the range that starts at equilibrium."""

    def draw(figure: Figure) -> None:
        axes = canvas.axes_of(figure, "Angle of heel (deg)", "GZ (m)")
        angles, levers = np.array(curve.points).T
        axes.axhline(0, color=QUIET, linewidth=0.6)
        axes.plot(angles, levers, color=QUIET, linewidth=1, linestyle=(0, (2, 1.5)))
        top = max(levers.max(), 0.02)
        # A curve may plunge far below zero, where nothing is read from it.
        bottom = max(min(levers.min(), -0.3 * top), -0.8 * top) if used else levers.min()
        axes.set_ylim(bottom - 0.05 * top, 1.3 * top)
        axes.set_xlim(0, 1.04 * max(angles[-1], flooding_angle or 0))
        axes.locator_params(axis="y", nbins=5)
        if used:
            _mark_range(axes, used, area_limits, top)
        if flooding_angle is not None:
            axes.axvline(flooding_angle, color=FAIL, linewidth=1, linestyle="--", label="flooding")
        if used or flooding_angle is not None:
            canvas.legend(figure, axes, narrow_columns=3)

    figures = _figures(used, flooding_angle, area_limits)
    return canvas.plotted(title, f"{remark} {figures}".strip(), draw, 2.5, small=True)


def _mark_range(axes: Axes, used: PositiveRange, limits: Sequence[float], top: float) -> None:
    angles, levers = np.array(used.points).T
    axes.plot(angles, levers, color=ACCENT, linewidth=1.8)
    axes.plot(used.heel, 0, "o", color=INK, markersize=4.5, clip_on=False, label="equilibrium")
    shaded = np.unique(np.minimum(angles, max(limits, default=math.inf)).clip(used.heel))
    axes.fill_between(shaded, np.interp(shaded, angles, levers), color=TINT, lw=0, label="area")
    for limit in (limit for limit in limits if used.heel < limit < used.end):
        axes.plot((limit, limit), (0, np.interp(limit, angles, levers)), color=ACCENT, lw=0.6)
    axes.plot((used.heel, used.end), [-0.1 * top] * 2, "|-", color=INK, lw=0.8, markersize=5)
    first, last = axes.get_xlim()

    def label(text: str, angle: float, lever: float, above: str) -> None:
        inside = min(max(angle, first + 0.17 * last), 0.83 * last)
        axes.text(inside, lever, text, ha="center", va=above, size=8, bbox=_ON_WHITE)

    more = "≥ " * used.is_open
    label(f"range {more}{used.range[0]:.1f}°", (used.heel + used.end) / 2, -0.15 * top, "top")
    axes.plot(*used.peak, "o", color=ACCENT, markersize=3)
    label(f"{more}{used.peak[1]:.3f} m", used.peak[0], used.peak[1] + 0.05 * top, "bottom")


def _figures(used: PositiveRange | None, flooding: float | None, limits: Sequence[float]) -> str:
    if used is None:
        return "The lever is never positive: there is no equilibrium on this curve."
    end = min(max(limits, default=used.end), used.end)
    area = math.radians(used.area(end=end)[0])
    parts = [
        f"Equilibrium at {used.heel:.1f}°",
        f"area to {max(end, used.heel):.1f}° is {area:.4f} m·rad",
    ]
    parts += [f"flooding at {flooding:.1f}°"] if flooding is not None else []
    return f"{'; '.join(parts)}.{' The points stop while GZ is positive.' * used.is_open}"
