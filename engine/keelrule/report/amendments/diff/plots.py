"""A limit such as R, as it was and as it is."""

import numpy as np
lazy from matplotlib.figure import Figure

from keelrule.assess.amendments.diff.changes import Curve
from keelrule.report.page import canvas
from keelrule.report.page.canvas import ACCENT, INK, QUIET, Plot
from keelrule.report.phrases import sentence
from keelrule.rulebook.fact_formatting import listed

_LEAST_SEEN = 0.01
"""As a share of the plot's height."""


def lines_part(curve: Curve) -> bool:
    """Whether the eye could tell the two lines apart anywhere."""
    was, now = both = np.array([curve.old, curve.new], float)
    least = _LEAST_SEEN * (np.nanmax(both) - np.nanmin(both))
    return not np.allclose(was, now, rtol=0, atol=least, equal_nan=True)


def limit_plot(name: str, ships: str, curve: Curve, old: str, new: str) -> Plot:
    """`old` and `new` name the two sides."""
    name = name.replace("_", " ")

    def draw(figure: Figure) -> None:
        across = _with_unit(sentence(curve.label), curve.argument_unit)
        axes = canvas.axes_of(figure, across, _with_unit(sentence(name), curve.unit))
        was, now = np.array([curve.old, curve.new], float)
        axes.fill_between(curve.points, was, now, color=canvas.TINT, alpha=0.5, linewidth=0)
        axes.plot(curve.points, was, "--", color=QUIET, linewidth=1.4, label="was")
        axes.plot(curve.points, now, color=ACCENT, linewidth=1.8, label="now")
        if curve.own is not None:
            axes.axvline(curve.own, color=INK, linewidth=0.9, linestyle=":", label="this ship")
        axes.margins(x=0.02)
        axes.locator_params(nbins=6)
        canvas.legend(figure, axes, narrow_columns=3)

    held = f", with {listed(list(curve.held))}" if curve.held else ""
    title = f"{sentence(name)} against {curve.label}{ships and f', for {ships}'}."
    return canvas.plotted(title, f"From {old} to {new}{held}.", draw, 2.5, small=True)


def _with_unit(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label
