"""A fleet's ships by regime and year."""

from collections import Counter
from collections.abc import Mapping

import numpy as np
lazy from matplotlib.figure import Figure

from keelrule.assess.fleet.overview import Cohort
from keelrule.assess.fleet.summary import UNDECIDED
from keelrule.report.page import canvas
from keelrule.report.page.canvas import Plot
from keelrule.report.terminal import counted

_COLOURS = ("#4d3b2a", "#b98a4e", "#7a4f96", "#e3c26f", "#2f7d63", "#9cc4e4", "#14507d", "#e08a6d")
"""Light and dark by turns, so that neighbours differ in grey too."""
_UNDECIDED_COLOUR = "#b9c1c9"


def years_plot(cohorts: Counter[Cohort], titles: Mapping[str, str]) -> Plot | None:
    """`titles` has every regime, the oldest first."""
    dated = {cohort.year for cohort in cohorts if cohort.year}
    if not dated:
        return None
    years = range(min(dated), max(dated) + 1)
    colours = {id: _COLOURS[number % len(_COLOURS)] for number, id in enumerate(titles)}

    def draw(figure: Figure) -> None:
        axes, below = canvas.axes_of(figure, "Year of delivery", "Ships"), np.zeros(len(years))
        for regime, title in {**titles, UNDECIDED: "Not determined"}.items():
            colour = colours.get(regime, _UNDECIDED_COLOUR)
            if any(cohort.regime == regime and cohort.year for cohort in cohorts):
                axes.fill([], [], color=colour, label=title)
            for is_certain in (True, False):
                counts = np.array([cohorts[Cohort(year, regime, is_certain)] for year in years])
                some, hatch = counts > 0, None if is_certain or regime == UNDECIDED else "//////"
                bars = np.array(years)[some], counts[some], 0.8, below[some]
                axes.bar(*bars, color=colour, hatch=hatch, edgecolor="white", linewidth=0)
                below += counts
        axes.set_xlim(years[0] - 2, years[-1] + 2)
        axes.set_ylim(0, max(1.05 * below.max(), 3))
        axes.locator_params(integer=True, nbins=5 if canvas.is_narrow(figure) else 10)
        axes.yaxis.set_major_formatter("{x:,.0f}")
        canvas.legend(figure, axes)

    caption = (
        "Ships to which the Convention applies or may apply."
        " With no delivery date, the keel date is used."
    )
    if any(not cohort.is_certain and cohort.regime != UNDECIDED for cohort in cohorts):
        caption += " A hatched bar is the likely regime, given typical dates."
    if undated := sum(count for cohort, count in cohorts.items() if not cohort.year):
        caption += f" {counted(undated, 'ship has', 'ships have')} no year."
    return canvas.plotted("Ships by regime and year.", caption, draw, 3.0)
