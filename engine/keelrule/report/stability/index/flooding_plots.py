"""The cases that lose the most, drawn: the flooded rooms, the waterline and the GZ curve."""

from collections.abc import Iterator

from keelrule.assess.stability.from_hull.hull_index import HullIndex
from keelrule.assess.stability.remarks import index_text
from keelrule.report.hull.drawings import flooding_plot
from keelrule.report.page.canvas import Plot
from keelrule.report.stability.deterministic.plots import gz_plot
from keelrule.report.stability.index.flooding import case_title

_MOST_DRAWN, _MOST_CONSIDERED = 3, 200


def flooding_plots(hull: HullIndex) -> Iterator[tuple[Plot, Plot | None]]:
    index = hull.index
    worst = hull.greatest_losses(_MOST_CONSIDERED)
    # A ship that is lost has no waterline to draw, so the worst cases that float are added.
    afloat = [case for case in worst if hull.flooded(case).waterplane]
    for case in sorted({*worst[:_MOST_DRAWN], *afloat[:_MOST_DRAWN]}, key=worst.index):
        ship, s = hull.flooded(case), index_text((index.s.low[case], index.s.high[case]), 3)
        title, loss = f"{case_title(index, case)}.", index.weight[case] * index.loss[case]
        caption = f"s = {s}, which takes {loss:.5f} from A. {ship.description}"
        drawing = flooding_plot(title, caption, hull.source.model, ship.rooms, ship.waterplane)
        if curve := ship.curve():
            used = next(iter(curve.ranges(ship.flooding_angle)), None)
            yield drawing, gz_plot("GZ curve of that case.", "", curve, used, ship.flooding_angle)
        else:
            yield drawing, None
