"""From a source and the user's corrections to a register."""

import os
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from attrs import evolve

from keelrule.language.terms import Kind
from keelrule.rulebook.apply.fleet import column_of
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue
from keelrule.ships.register.cells import AmbiguityRules, CellReader, Interpreted
from keelrule.ships.register.folder import FolderRegister, Prepare
from keelrule.ships.register.headers import Choices, Headers, fact_named
from keelrule.ships.register.model import ColumnReading, Register
from keelrule.ships.register.samples import Samples
from keelrule.ships.register.table import TableRegister
from keelrule.tables import Table, cell_text, read_table
from keelrule.values.dates import DayOrder
from keelrule.values.documents import Scalar
from keelrule.values.errors import Place, located, quoted, refuse
from keelrule.values.units_in_notes import is_unit

_USEFUL = (
    "head the columns Type, Built, Keel laid, Contract date, Delivery date, LOA, GT or any name"
    ' in `keelrule facts`, or say what one holds with `--map "Column=fact"`'
)


def read_register(
    source: object,
    rulebook: Rulebook,
    *,
    columns: Choices | None = None,
    facts: Mapping[str, object] | None = None,
    dates: DayOrder | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    prepare: Prepare = lambda ship: (ship, []),
) -> Register:
    """`columns` corrects how columns are read, and `facts` override for every ship.

    `prepare` completes each ship that is read from its own file.
    """
    if dates not in (None, "dmy", "mdy"):
        raise refuse("--dates", f"{quoted(str(dates))} is not an order; write `dmy` or `mdy`")
    given = facts or {}
    constants = _constants(given, rulebook, dates)
    files = [Path(source)] if isinstance(source, str | os.PathLike) else []
    if files and files[0].is_dir():
        if columns or sheet:
            raise refuse(str(source), "ship files have no columns; leave out `--map` and `--sheet`")
        place = Place("--set")
        overrides = [(Scalar(place, k), Scalar(place, cell_text(v))) for k, v in given.items()]
        return FolderRegister(files[0], rulebook, overrides, prepare)
    if files and files[0].suffix.lower() in (".yaml", ".yml"):
        fix = "use `keelrule check`, or name its folder"
        raise refuse(str(source), f"this is a ship file, not a table of ships; {fix}")
    headers = Headers(rulebook, columns or {})
    knows_unit = partial(is_unit, units=rulebook.units)
    table = read_table(
        source, headers.knows, sheet=sheet, is_unit=knows_unit, fix=_USEFUL, encoding=encoding
    )
    samples = Samples(table, rulebook)
    readings = [
        evolve(reading, fact="", unit="", note=f"`--set` gives `{reading.fact}`")
        if reading.fact in constants
        else reading
        for reading in headers.read(table.columns, samples)
    ]
    hints = list(samples.hints(readings, {*constants, *(reading.fact for reading in readings)}))
    if not constants:
        _check_usable(table, readings, hints, rulebook)
    same = {name: column_of([value], rulebook.facts[name]) for name, value in constants.items()}
    return TableRegister(table, readings, same, rulebook, dates, files, hints)


def _constants(
    facts: Mapping[str, object], rulebook: Rulebook, dates: DayOrder | None
) -> dict[str, FactValue | None]:
    values = {}
    for key, given in facts.items():
        with located(Place("--set")):
            fact = fact_named(key, rulebook)
        if fact.type.kind == Kind.TEXT:
            raise refuse("--set", f"`{fact.name}` differs for each ship; give it in a column")
        ambiguity = AmbiguityRules(day_order=lambda text: dates, told_order=dates)
        with located(Place("--set"), fact.name):
            try:
                values[fact.name] = CellReader(fact, "", rulebook, ambiguity).value(
                    cell_text(given)
                )
            except Interpreted as cell:
                values = dict(cell.implies) | values | {fact.name: cell.value}
    return values


def _check_usable(
    table: Table, readings: Sequence[ColumnReading], hints: Sequence[str], rulebook: Rulebook
) -> None:
    if all(not r.fact or rulebook.facts[r.fact].type.kind == Kind.TEXT for r in readings):
        reasons = "".join(f" ({quoted(r.header)}: {r.note})" for r in readings if r.note)
        message = f"no column gives a type, a date or a dimension{reasons}; {_USEFUL}"
        raise refuse(table.place(), ". ".join([message, " ".join(hints)] if hints else [message]))
