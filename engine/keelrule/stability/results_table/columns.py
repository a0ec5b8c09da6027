"""Which figure each column of a table of damage results gives."""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from attrs import evolve

from keelrule.rulebook.names import IMMERSED
from keelrule.ships.register.model import AS_ASKED, ColumnReading
from keelrule.stability.column_map import IGNORE, TARGETS, ColumnMap
from keelrule.tables import Column, Table, read_table
from keelrule.values.errors import quoted, refuse
from keelrule.values.labels import Labels, LabelWording, label_form, split_last_word, split_unit

LEVER_AT = re.compile(
    r"gz[\s_@(]*(?:at\s*)?([-+]?\d+(?:\.\d+)?)\s*(?:°|deg)?\)?\s*(?:[(\[](\w+)[)\]])?", re.I
)
BLANK_HAS_MEANING = {"H", "trim", "stage", "flooding_angle", "equalisation_time", "roro_space"}
BLANK_HAS_MEANING |= {f"{thing}_immersed" for thing in IMMERSED}
UNUSED = "not recognised"

_WORDING = LabelWording(
    ("of", "the", "at", "in", "value", "no", "number"),
    {
        **{"draft": ("draught",), "maximum": ("max",), "fac": ("factor",), "init": ("initial",)},
        **{"eq": ("equilibrium",), "equil": ("equilibrium",), "heeling": ("heel",)},
        **{"equalization": ("equalisation",), "cond": ("condition",), "pos": ("positive",)},
        **dict.fromkeys(("downflooding", "downflood", "flood"), ("flooding",)),
        **{"submerged": ("immersed",), "openings": ("opening",), "list": ("heel",)},
        **{"g": ("gz",), "zmax": ("max",)},  # the two humps of `GZmax`
    },
)
# For each column: its other names, and the words that may stand beside any of them.
_NAMES = {
    "draught": ("draft, initial condition, init, loading condition", "initial subdivision"),
    "trim": ("", "initial"),
    "side": ("", "damage damaged"),
    "zones": ("zone", "damage damaged flooded"),
    "first_zone": ("from zone, aft zone, start zone", "damage damaged"),
    "last_zone": ("to zone, forward zone, fwd zone, fore zone, end zone", "damage damaged"),
    "b": ("penetration", "damage transverse"),
    "H": ("height", "damage"),
    "p": ("pi, pfac", "factor"),
    "v": ("vi, vfac", "factor"),
    "s": ("si, sfac", "factor survival survivability attained"),
    "heel": ("theta e, θe, equilibrium angle", "angle equilibrium final"),
    "gz_max": ("gzmaxr, max righting lever, max righting arm", "residual"),
    "range": ("rangef", "gz positive stability residual"),
    "gz_max_angle": ("agzmax", ""),
    "flooding_angle": ("downflooding angle, faun", "down unprotected opening"),
    "gz_curve": ("curve", ""),
    "stage": ("", "flooding"),
    "roro_space": ("roro", ""),
    "equalisation_time": ("cross flooding time", ""),
    **{f"{thing}_immersed": (f"{thing}s immersed", "") for thing in IMMERSED},
}
_ENTRIES = [
    (text, frozenset(beside.split()), name)
    for name, (others, beside) in _NAMES.items()
    for text in (name, *filter(None, others.split(", ")))
]
_LABELS = Labels(_WORDING, _ENTRIES)
_PASSED_OVER = {"", "r", "case", "damage", "name", "rooms"}
_PASSED_OVER |= {"note", "notes", "remark", "remarks", "comment"}
_UNIT_MARKS = ("m", "cm", "mm", "ft", "deg", "rad", "min", "metres", "meters", "feet", "degrees")
_KEY_WORDS = {
    "flooding_angle": re.compile("downflood|floodingang"),
    "opening_immersed": re.compile("opening.*(immers|submer)|(immers|submer).*opening"),
}


def results_table(source: object, columns: ColumnMap) -> Table:
    def is_header(text: str) -> bool:
        return bool(columns.get(text) or _found(Column(-1, text, *split_unit(text)))[0])

    fix = "head the columns `draught`, `first_zone`, `last_zone`, as `keelrule cases` does"
    return read_table(source, is_header, fix=f"{fix}, or use `--map`", name="results")


def columns_of(source: object, columns: ColumnMap) -> list[ColumnReading]:
    """How each column would be read. The table need not be usable yet."""
    return readings_of(results_table(source, columns), columns)


def _found(column: Column) -> tuple[str, str, bool]:
    """Its figure, its unit, and whether it is spelt as one of that figure's names."""
    if LEVER_AT.fullmatch(column.header):
        return "", "", False
    name, unit = column.name, column.unit
    if not unit and (end := split_last_word(name))[1].lower() in _UNIT_MARKS:
        name, unit = end[0], end[1].lower()
    spelt = _LABELS.spelt(name)
    return next(iter(spelt or _LABELS.worded(name)), ""), unit, bool(spelt)


def readings_of(table: Table, columns: ColumnMap) -> list[ColumnReading]:
    found = {column: _found(column) for column in table.columns}
    told = {column: meaning for column in table.columns if (meaning := columns.get(column.header))}
    chosen = {name for name, _ in told.values()}
    rivals = [name for column, (name, _, _) in found.items() if column not in told]
    readings = []
    for column, (name, unit, is_spelt) in found.items():
        reading = ColumnReading(column.index, column.header)
        if column in told:
            name, stated = told[column]
            name = name if name in TARGETS else ""
            reading = evolve(reading, fact=name, unit=stated or unit, note=AS_ASKED)
        elif lever := LEVER_AT.fullmatch(column.header):
            reading = evolve(reading, fact=f"GZ at {float(lever[1]):g} deg", unit=lever[2] or "")
        elif name == "zones" and "first_zone" in (*rivals, *chosen):
            pass
        elif name and name not in chosen and (is_spelt or rivals.count(name) == 1):
            reading = evolve(reading, fact=name, unit=unit)
        elif label_form(column.name) not in _PASSED_OVER:
            reading = evolve(reading, note=UNUSED)
        readings.append(reading)
    return readings


def refuse_doubtful(table: Table, readings: Sequence[ColumnReading]) -> None:
    """Two columns for one figure, or a misspelt column whose absence would raise s."""
    names = [reading.fact for reading in readings]
    absent = {
        label_form(t): name for t, _, name in _ENTRIES if name in BLANK_HAS_MEANING - {*names}
    }
    for number, (column, reading) in enumerate(zip(table.columns, readings, strict=True)):
        place, ignore = table.place(None, column), f'`--map "{column.header}={IGNORE}"`'
        if reading.fact and reading.fact in names[:number]:
            raise refuse(place, f"`{reading.fact}` has two columns; remove one, or add {ignore}")
        form = label_form(column.name)[:80]
        if reading.note != UNUSED:
            continue
        close = [absent[text] for text in get_close_matches(form, absent, 1, 0.85)]
        close += [n for n, words in _KEY_WORDS.items() if n not in names and words.search(form)]
        if close:
            use = f'`--map "{column.header}={close[0]}"`'
            fix = f"did you mean `{close[0]}`? If so, add {use}. If not, add {ignore}"
            raise refuse(place, f"{quoted(column.header)} is not a known column; {fix}")
