"""The numbers and labels of a table of offsets, and what turns them into metres."""

import re
import unicodedata
from collections.abc import Iterable
from enum import Enum, auto

from attrs import field, frozen

from keelrule.hull.arrangement.positions import Positions
from keelrule.hull.particulars import Particulars
from keelrule.tables import Notation
from keelrule.values.documents import key_form
from keelrule.values.errors import InputError, Place, Unreadable, located, quoted, refuse
from keelrule.values.quantities import Measure, read_quantity

_LENGTHS = r"mm|cm|m|ft|feet|in|millimet(?:re|er)s?|met(?:re|er)s?"
_UNIT_IN_TITLE = re.compile(rf"(?:[(\[]\s*|\bin\s+|units?\W+)({_LENGTHS})(?![\w/²³])", re.I)
_LABEL = re.compile(
    r"([^\W\d][^\d=:(]*?|#)?[\s_=:#]*([-−+]?(?:\d+ )?\d+/[248]|[-−+]?(?:\d+(?:[.,]\d+)*|[.,]\d+)"
    r"(?:e[-+]?\d\d?)?)"
    rf"\s*[(\[]?({_LENGTHS})?\b[)\]]?\s*([^\W\d]{{2,9}})?(?:\s*\(\w*\))?",
    re.I,
)


class ScaleKind(Enum):
    PLAIN = auto()
    STATION = auto()
    FRAME = auto()
    X = auto()
    WATERLINE = auto()
    Z = auto()
    AFT_END = auto()
    FORWARD_END = auto()


_WORDS = {
    ScaleKind.STATION: "st sta stn stat station stations stationno stationid stationindex"
    " sec section"
    " ord ordinate",
    ScaleKind.FRAME: "fr frame frames frameno",
    ScaleKind.X: "x xpos xposition position distance stationx xfromap distancefromap",
    ScaleKind.WATERLINE: "wl wls waterline waterlines",
    ScaleKind.Z: "z height waterlinez draught draft",
    ScaleKind.AFT_END: "ap app aftperpendicular",
    ScaleKind.FORWARD_END: "fp fpp forwardperpendicular",
}
KINDS = {word: kind for kind, words in _WORDS.items() for word in words.split()}
COMMENT = re.compile(r"#(?!\s?-?\d|N/A|[A-Z/0]+[!?])|//")
"""Neither a frame number nor a spreadsheet's error."""
_BASELINE = ("bl", "base", "baseline", "keel", "bottom", "tan", "tanline", "tangent")


@frozen
class Label:
    kind: ScaleKind
    number: float = 0.0
    has_unit: bool = False
    """Then `number` is in metres."""


@frozen
class Scales:
    place: Place
    """Of the `hull` section, where a missing spacing is to be added."""
    positions: Positions
    particulars: Particulars
    unit: float | None
    scale: float
    station_spacing: float | None = None
    waterline_spacing: float | None = None
    smooth: bool | None = None
    notes: list[str] = field(factory=list)

    def unit_in(self, titles: Iterable[str]) -> float | None:
        named = (found[1] for title in titles if (found := _UNIT_IN_TITLE.search(title[:300])))
        return next(map(self.factor_of, named), None)

    def factor_of(self, unit: str) -> float:
        metre = self.positions.units.find("m")
        found = self.positions.units.find(unit.lower(), metre.dimension)
        if found.dimension != metre.dimension:
            raise Unreadable(f"{quoted(unit)} is not a unit of length; write m, mm or ft")
        return found.factor

    def number(self, text: str, notation: Notation, unit: float, place: Place) -> float:
        """In metres. `1,500` is 1.5 in a table of metres, and 1500 in one of millimetres."""
        written, other = (",", ".") if "," in text else (".", ",")
        mark = notation.decimal_mark or (written if unit > 0.02 or written == "." else other)
        text = notation.number(text, "," if mark == "," else ".")
        metre = self.positions.units.find("m")
        with located(place):
            value = read_quantity(text, Measure(metre, -1e7, 1e7), self.positions.units)
        return value if text[-1].isalpha() or text[-1] in "\"”″'" else value * unit

    def label(self, text: str) -> Label | None:
        form = key_form(text[:40])
        if KINDS.get(form) in (ScaleKind.AFT_END, ScaleKind.FORWARD_END):
            return Label(KINDS[form])
        if form in _BASELINE:
            return Label(ScaleKind.WATERLINE)
        plain = unicodedata.normalize("NFKC", re.sub("[¼½¾]", r" \g<0>", text[:40]))
        plain = re.sub(r"(?<=[^\W\d])(?<!\d[eE])-(?=\d)", " ", plain.replace("\u2044", "/"))
        found = _LABEL.fullmatch(" ".join(plain.split()))
        word = found and (found[1] or found[4] or "")
        kind = (
            ScaleKind.FRAME
            if word == "#"
            else KINDS.get(key_form(word))
            if word
            else ScaleKind.PLAIN
        )
        if not found or kind is None or (number := _label_number(found[2])) is None:
            return None
        if found[3]:
            return Label(kind, number * self.factor_of(found[3]), True)
        return Label(
            ScaleKind.STATION if kind in (ScaleKind.AFT_END, ScaleKind.FORWARD_END) else kind,
            number,
        )

    def stated(self, name: str, why: str) -> float:
        value: float | None = getattr(self.particulars, name)
        if value is None:
            raise self.ask(f"{why}; add `{name}` to the ship file")
        return value

    def ask(self, message: str) -> InputError:
        return refuse(self.place, message)


def _label_number(text: str) -> float | None:
    sign, digits = -1 if text[0] in "-−" else 1, text.lstrip("-−+")
    if "/" in digits:
        whole, _, fraction = digits.rpartition(" ")
        return sign * (int(whole or 0) + int(fraction[:-2]) / int(fraction[-1]))
    number = digits.replace(",", ".")
    return sign * float(number) if number.count(".") < 2 and float(number) < 1e7 else None
