"""The cases that lose the most, drawn: the flooded rooms, the waterline and the GZ curve."""

from collections.abc import Iterator

from keelrule.assess.stability.from_hull.hull_index import HullIndex
from keelrule.assess.stability.remarks import index_text
from keelrule.report.hull.drawings import flooding_plot
from keelrule.report.page.canvas import Plot
from keelrule.report.stability.deterministic.plots import gz_plot
from keelrule.report.stability.index.flooding import case_title

_MOST_DRAWN = 5


def flooding_plots(hull: HullIndex) -> Iterator[tuple[Plot, Plot | None]]:
    index = hull.index
    for case in hull.greatest_losses(_MOST_DRAWN):
        ship, s = hull.flooded(case), index_text((index.s.low[case], index.s.high[case]), 3)
        title, loss = f"{case_title(index, case)}.", index.weight[case] * index.loss[case]
        caption = f"s = {s}, which takes {loss:.5f} from A. {ship.description}"
        drawing = flooding_plot(title, caption, hull.source.model, ship.rooms, ship.waterplane)
        if curve := ship.curve():
            used = next(iter(curve.ranges(ship.flooding_angle)), None)
            yield drawing, gz_plot("GZ curve of that case.", "", curve, used, ship.flooding_angle)
        else:
            yield drawing, None
