"""The contract, keel and delivery against the days on which the regimes begin."""

import math
import textwrap
from collections.abc import Collection, Iterator, Sequence

lazy from matplotlib.axes import Axes
lazy from matplotlib.figure import Figure

from keelrule.assess.ship.timeline import Track
from keelrule.report.page import canvas
from keelrule.report.page.canvas import ACCENT, INK, QUIET, TINT, WASH, Plot
from keelrule.report.phrases import sentence
from keelrule.rulebook.fact_formatting import listed
from keelrule.values.dates import calendar_date

_BAND = 0.17
"""Half the height of a track's band."""
_INCHES_A_LETTER, _LABEL_WIDTH = 0.066, 15


def timeline_plot(tracks: Sequence[Track], regimes: Collection[str]) -> Plot | None:
    """`regimes` are those that the ship may be under."""
    if not any(track.own for track in tracks):
        return None
    window = _window(tracks, regimes)
    labels = [textwrap.fill(sentence(track.label), _LABEL_WIDTH) for track in tracks]

    def draw(figure: Figure) -> None:
        axes = figure.add_subplot(xlabel="Year", xlim=window, ylim=(len(tracks) - 0.45, -0.55))
        axes.set_yticks(range(len(tracks)), labels, color=INK)
        axes.spines["left"].set_visible(False)
        axes.tick_params(axis="y", length=0)
        axes.locator_params(axis="x", integer=True, nbins=4 if canvas.is_narrow(figure) else 12)
        letter = _INCHES_A_LETTER * (window[1] - window[0]) / (figure.get_figwidth() - 0.9)
        for row, track in enumerate(tracks):
            _bands(axes, row, track, regimes, letter)
            _own_date(axes, row, track, letter)

    caption = (
        f"Each band is a regime. One in blue {'applies' if len(regimes) == 1 else 'may apply'}. "
    )
    caption += "The latest regime that any date reaches applies, unless another is imposed."
    caption = " ".join(
        [caption, *(text for track in tracks for text in _provisos(track, window[1]))]
    )
    title = "The ship's dates and the regimes."
    return canvas.plotted(title, caption, draw, 0.55 * len(tracks) + 0.55)


def _provisos(track: Track, last_year: float) -> Iterator[str]:
    waived, kept = (
        [boundary for boundary in own if _year(boundary.day) < last_year]
        for own in (track.waived, track.boundaries)
    )
    row = f"“{sentence(track.label)}”"
    if titles := listed([boundary.title for boundary in waived]):
        yield f"{row} leaves out {titles}, for which the other dates decide."
    for proviso in dict.fromkeys(b.proviso for b in kept if b.proviso):
        titles = listed([b.title for b in kept if b.proviso == proviso])
        yield f"{row} counts for {titles} only if {proviso}."


def _year(day: float) -> float:
    if math.isinf(day):
        return day
    date = calendar_date(day)
    return date.year + (date.timetuple().tm_yday - 1) / 365.25


def _window(tracks: Sequence[Track], regimes: Collection[str]) -> tuple[float, float]:
    """The ship's dates, the start of its regime, and the next boundary after them."""
    own = [day for track in tracks for day in track.own or ()]
    every = [b for track in tracks for b in track.boundaries if math.isfinite(b.day)]
    following = sorted(boundary.day for boundary in every if boundary.day > max(own))
    days = [*own, *(b.day for b in every if b.regime in regimes), *following[:1]]
    first, last = _year(min(days)), _year(max(days))
    room = max((last - first) * 0.22, 1.5)
    return first - room, last + room


def _bands(axes: Axes, row: int, track: Track, regimes: Collection[str], letter: float) -> None:
    first, last = axes.get_xlim()
    heights = row - _BAND, row + _BAND
    axes.fill_between((first, last), *heights, color=WASH, linewidth=0)
    starts = [_year(boundary.day) for boundary in track.boundaries]
    for boundary, begins, ends in zip(track.boundaries, starts, [*starts[1:], last], strict=False):
        start, end, is_own = max(begins, first), min(ends, last), boundary.regime in regimes
        if start >= end:
            continue
        axes.fill_between((start, end), *heights, color=TINT if is_own else "#e2e7eb", linewidth=0)
        texts = (boundary.title, boundary.title.rpartition(" ")[2] * math.isfinite(begins), "")
        name = next(text for text in texts if (len(text) + 1) * letter < end - start or not text)
        colour = ACCENT if is_own else QUIET
        axes.text(start + letter * 0.7, row, name, va="center_baseline", color=colour, size=8)
        if begins > first:
            axes.plot((start, start), (heights[0], row + 0.4), color=QUIET, linewidth=0.7)
            if end - start > 9.5 * letter:
                day = str(calendar_date(boundary.day))
                axes.text(start + letter * 0.7, row + 0.39, day, color=QUIET, size=7)


def _own_date(axes: Axes, row: int, track: Track, letter: float) -> None:
    (first, last), height = axes.get_xlim(), row - _BAND - 0.09
    if track.own is None:
        axes.text(first, height + 0.03, track.shown, color=QUIET, style="italic", size=8)
        return
    start, end = map(_year, track.own)
    axes.plot((start, end), (height, height), color=INK, marker="v", markersize=6, linewidth=1.5)
    fits = end + (len(track.shown) + 3) * letter < last
    at, side = (end + 1.3 * letter, "left") if fits else (start - 1.3 * letter, "right")
    axes.text(at, height + 0.03, track.shown, ha=side, weight="bold")
