"""Turns a drawing into SVG that can stand inside a page. matplotlib is imported here alone."""

import hashlib
import io
import re
import threading
from collections.abc import Callable
from typing import Any
from xml.etree import ElementTree

from attrs import frozen
from markupsafe import Markup
lazy from matplotlib import style
lazy from matplotlib.axes import Axes
lazy from matplotlib.backend_bases import RendererBase
lazy from matplotlib.backends.backend_svg import RendererSVG
lazy from matplotlib.figure import Figure

INK, QUIET, RULE, WASH, ACCENT = "#17232e", "#566472", "#d9dfe5", "#f3f5f7", "#14507d"
TINT, PASS, FAIL, UNKNOWN = "#cfe1f0", "#1b6e48", "#b3261e", "#8f5a00"
WIDE, NARROW = 8.0, 3.8
"""In inches: across a page, and across a phone or half a page."""

_STYLE: dict[str, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "keelrule",
    "text.parse_math": False,
    "font.size": 8.5,
    **dict.fromkeys(["text.color", "axes.labelcolor"], INK),
    **dict.fromkeys(["axes.edgecolor", "xtick.color", "ytick.color"], QUIET),
    **dict.fromkeys(["axes.spines.top", "axes.spines.right", "legend.frameon"], False),
    **dict.fromkeys(["axes.linewidth", "xtick.major.width", "ytick.major.width"], 0.6),
    **dict.fromkeys(["grid.linewidth", "hatch.linewidth"], 0.6),
    "axes.facecolor": "none",
    "axes.titley": 1.0,  # otherwise each drawing measures the axes again to place the title
    "grid.color": RULE,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.titlesize": 8.5,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "legend.columnspacing": 1.2,
    "legend.handletextpad": 0.5,
}
_POINTS, _PAD, _USUAL_MARGINS = 72, 3, (42, 32, 6, 6)
"""Points in an inch, and lengths in points. The margins are left, bottom, right and top."""
_NO_METADATA = dict.fromkeys(["Creator", "Date", "Format", "Type"])
_ONE_AT_A_TIME = threading.Lock()
"""matplotlib's settings and its fonts are shared by the whole process."""


@frozen
class Plot:
    title: str
    caption: str
    svg: Markup
    small: bool


def plotted(
    title: str,
    caption: str,
    draw: Callable[[Figure], None],
    height: float,
    *,
    small: bool = False,
    narrow_height: float | None = None,
) -> Plot:
    """Unless it is small it is drawn twice, since a shrunken plot cannot be read on a phone."""
    narrow = NARROW, narrow_height or height
    sizes = {"small": narrow} if small else {"wide": (WIDE, height), "narrow": narrow}
    drawn = (_inline(_svg(draw, *size), kind, title) for kind, size in sizes.items())
    return Plot(title, caption, Markup("".join(drawn)), small)


def is_narrow(figure: Figure) -> bool:
    return figure.get_figwidth() < WIDE


def axes_of(figure: Figure, across: str, up: str) -> Axes:
    axes = figure.add_subplot(xlabel=across, ylabel=up)
    axes.grid(axis="y")
    return axes


def legend(figure: Figure, axes: Axes, narrow_columns: int = 2) -> None:
    handles, labels = axes.get_legend_handles_labels()
    columns = narrow_columns if is_narrow(figure) else 6
    figure.legend(handles, labels, loc="outside lower center", ncols=columns)


def _svg(draw: Callable[[Figure], None], width: float, height: float) -> str:
    with _ONE_AT_A_TIME, style.context(["default", _STYLE]):
        figure = Figure((width, height), dpi=_POINTS, layout="constrained", frameon=False)
        draw(figure)
        stream = io.StringIO()
        untyped: Any = RendererSVG
        renderer = untyped(width * _POINTS, height * _POINTS, stream, metadata=_NO_METADATA)
        if _is_simple(figure):
            _fit_margins(figure, renderer)
        figure.draw(renderer)  # `savefig` would draw it twice
        renderer.finalize()
    return stream.getvalue()


def _is_simple(figure: Figure) -> bool:
    has_one_axes = len(figure.axes) == 1 and figure.axes[0].get_aspect() == "auto"
    return has_one_axes and not figure.texts and len(figure.legends) <= 1


def _fit_margins(figure: Figure, renderer: RendererBase) -> None:
    """The result of the constrained layout, from one measurement in place of several."""
    figure.set_layout_engine("none")
    [axes], (width, height) = figure.axes, figure.bbox.size
    floor = sum(key.get_window_extent(renderer).height + 2 * _PAD for key in figure.legends)

    def place(left: float, bottom: float, right: float, top: float) -> None:
        across, up = width - left - right, height - floor - bottom - top
        axes.set_position((left / width, (floor + bottom) / height, across / width, up / height))

    place(*_USUAL_MARGINS)  # the ticks, and so the labels to measure, depend on the size
    inner, outer = axes.get_window_extent(), axes.get_tightbbox(renderer, for_layout_only=True)
    assert outer
    margins = inner.x0 - outer.x0, inner.y0 - outer.y0, outer.x1 - inner.x1, outer.y1 - inner.y1
    place(*(margin + _PAD for margin in margins))


def _inline(svg: str, kind: str, title: str) -> str:
    """With attributes for styles, the page's font, and ids that no other plot on the page has."""
    root = ElementTree.fromstring(svg)
    prefix = "p" + hashlib.sha256(f"{title}{svg}".encode(errors="replace")).hexdigest()[:8]
    used = set(re.findall(r'(?:url\(#|href="#)([^)"]+)', svg))
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element[:] = [child for child in element if not child.tag.endswith(("}style", "}metadata"))]
        element.tail, element.text = None, element.text if element.tag == "text" else None
        styles = re.findall(r"([\w-]+): *([^;]+)", element.attrib.pop("style", ""))
        element.attrib = {
            name.rpartition("}")[2]: _value(name, value, prefix)
            for name, value in [*element.attrib.items(), *styles]
            if name != "font-family" and (name != "id" or value in used)
        }
    root.attrib = {"class": kind, "viewBox": root.attrib["viewBox"], "role": "img"}
    root.set("aria-label", title)
    return ElementTree.tostring(root, encoding="unicode")


def _value(name: str, value: str, prefix: str) -> str:
    if name == "id":
        return prefix + value
    if name.endswith("href") or value.startswith("url("):
        return value.replace("#", f"#{prefix}")
    if name in ("d", "x", "y"):
        return re.sub(r"(\.\d\d)\d+", r"\1", " ".join(value.split()))
    return value
