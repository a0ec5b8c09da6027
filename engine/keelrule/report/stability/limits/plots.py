"""The limiting curves against draught, and the floodable length along the ship."""

import numpy as np
lazy from matplotlib.figure import Figure

from keelrule.assess.stability.limits.result import Limits
from keelrule.report.page import canvas
from keelrule.report.page.canvas import ACCENT, FAIL, INK, PASS, QUIET, TINT, UNKNOWN, Plot

_STYLES = [(c, line) for line in ("--", ":", "-.") for c in (ACCENT, PASS, UNKNOWN, FAIL, QUIET)]
_NOT_ALLOWED = "#fbe9e7"


def limit_plot(found: Limits, *, as_kg: bool) -> Plot:
    limits, name = found.limiting_gm, "KG" if as_kg else "GM"
    draughts, km = np.array([(own.draught, own.km) for own in limits]).T

    def shown(gm: list[float | None]) -> np.ndarray:
        return km - np.array(gm, float) if as_kg else np.array(gm, float)

    def draw(figure: Figure) -> None:
        axes = canvas.axes_of(figure, "Draught (m)", f"{name} (m)")
        limit = shown([own.gm for own in limits])
        axes.plot(draughts, limit, ".-", color=INK, linewidth=1.8, label="limit", zorder=3)
        for criterion, (colour, line) in zip(found.criteria, _STYLES * 9, strict=False):
            own = shown([at.by_criterion.get(criterion.id) for at in limits])
            axes.plot(draughts, own, line, color=colour, linewidth=1.1, label=criterion.title)
        low, high = axes.get_ylim()
        unmet = np.nan_to_num(limit, nan=low if as_kg else high)
        axes.fill_between(draughts, unmet, high if as_kg else 0, color=_NOT_ALLOWED, linewidth=0)
        axes.set_ylim(low if as_kg else 0, high)
        columns = 1 if canvas.is_narrow(figure) else 3
        figure.legend(loc="outside lower center", ncols=columns)

    caption = f"A {name} in the shaded part does not comply."
    return canvas.plotted(f"Limiting {name}.", caption, draw, 3.2 + 0.1 * len(found.criteria))


def floodable_plot(found: Limits) -> Plot:
    rows = [(p.x, p.permeability, p.length, p.permissible) for p in found.floodable_length]
    x, permeability, *lengths = np.array(rows, float).T
    # The curves are broken where the permeability changes.
    breaks = np.flatnonzero(np.diff(permeability)) + 1
    x, floodable, permissible = (np.insert(own, breaks, np.nan) for own in (x, *lengths))

    def draw(figure: Figure) -> None:
        axes = canvas.axes_of(figure, "Distance from the aft perpendicular (m)", "Length (m)")
        axes.plot(x, floodable, color=ACCENT, linewidth=1.8, label="floodable length")
        if found.factor_of_subdivision is not None:
            axes.plot(x, permissible, "--", color=INK, linewidth=1.4, label="permissible length")
        for own in found.compartments:
            is_long = own.permissible is not None and own.length > own.permissible
            axes.fill(
                (own.aft, (own.aft + own.forward) / 2, own.forward),
                (0, own.length, 0),
                facecolor=_NOT_ALLOWED if is_long else TINT,
                edgecolor=FAIL if is_long else ACCENT,
                hatch="///" if is_long else None,
                linewidth=0.8,
            )
        axes.set_xlim(min([0, *(own.aft for own in found.compartments)]), x[0] + x[-1])
        axes.set_ylim(bottom=0)
        canvas.legend(figure, axes)

    caption = "The length that can be flooded, with its middle at each point."
    if found.compartments:
        caption += " Each triangle is a compartment, as high as it is long."
    if found.factor_of_subdivision is None:
        caption += " There is no permissible length, so this is for information only."
    elif found.compartments:
        caption += " One that is longer than its permissible length is hatched."
    return canvas.plotted("Floodable length.", caption, draw, 3.2)
