"""The templates, the stylesheet, and the wrapping of a report's body into a whole file."""

import re
from functools import cache
from importlib.resources import files
from pathlib import PureWindowsPath

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from keelrule.report import phrases
from keelrule.report.page.margins import bar_of, telling_margin
from keelrule.report.ship import grouping
from keelrule.report.terminal import counted
from keelrule.rulebook.fact_formatting import listed, without_keys
from keelrule.values.errors import printable

_SET_APART = re.compile(
    r"(`[^`]+`|\d{4}-\d\d-\d\d|II-1/[\d.-]{1,12}"
    r"|\d[\d,.]{0,12} (?:m\*rad|mm|m|t|deg|s|GT)(?![\w*/]))"
)


@cache
def stylesheet() -> Markup:
    return Markup((files(__package__) / "report.css").read_text("utf-8"))


@cache
def environment() -> Environment:
    templates = Environment(
        loader=PackageLoader("keelrule.report", "."),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_without_control_characters,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.globals.update(phrases=phrases, grouping=grouping, counted=counted, bar_of=bar_of)
    templates.filters.update(
        prose=prose,
        listed=listed,
        telling_margin=telling_margin,
        thousands="{:,}".format,
    )
    templates.filters.update(neighbour_sentence=phrases.neighbour_sentence)
    templates.filters.update(file_name=lambda path: PureWindowsPath(path).name)
    return templates


def _without_control_characters(value: object) -> object:
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def prose(text: str, capital: bool = True) -> Markup:
    """A sentence, with code between backticks, and with dates and quantities kept on one line.

    A fact's key in brackets after its label is for the command line, and is left out.
    """
    text = without_keys(text)
    pieces = _SET_APART.split(printable(phrases.sentence(text) if capital else text))
    return Markup().join(
        _set_apart(piece) if number % 2 else piece for number, piece in enumerate(pieces)
    )


def _set_apart(piece: str) -> Markup:
    if piece.startswith("`"):
        return Markup("<code>{}</code>").format(piece.strip("`"))
    return Markup('<span class="whole">{}</span>').format(piece)


def fragment(template: str, **values: object) -> Markup:
    return Markup(environment().get_template(template).render(values))


def document(title: str, body: Markup) -> str:
    page = fragment(
        "page/document.html", title=title, body=body, css=stylesheet(), footer=_css_string(title)
    )
    return f"{page}\n"


def _css_string(text: str) -> Markup:
    """For the foot of each printed page. Anything that could end the string is an escape."""
    short = printable(text if len(text) <= 110 else f"{text[:70]}…{text[-39:]}")
    return Markup(re.sub(r"[^A-Za-z0-9 .,-]", lambda match: f"\\{ord(match[0]):06x} ", short))
