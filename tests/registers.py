"""Small registers written inline, and what was read from them."""

import numpy as np

from keelrule.rulebook.apply.fleet import Spans
from keelrule.ships.register import read_register
from keelrule.tables import Upload
from keelrule.values.dates import show_days


def register(rulebook, source, **options):
    source = Upload("fleet.csv", source.encode()) if isinstance(source, str) else source
    return read_register(source, rulebook, **options)


def batch(rulebook, source, **options):
    (only,) = register(rulebook, source, **options).batches()
    return only


def values(rulebook, read, name):
    """A fact for each ship of a batch: a number, a date as written, names of options, or None."""
    fact, column, size = rulebook.facts[name], read.fleet.columns[name], read.fleet.size
    if not isinstance(column, Spans):
        bits = np.broadcast_to(column, size).tolist()
        return [" or ".join(fact.options.names_of(b)) or None for b in bits]
    ends = zip(*(np.broadcast_to(e, size).tolist() for e in (column.low, column.high)), strict=True)
    shown = show_days if fact.type.kind == "date" else lambda low, high: round(low, 6)
    return [None if np.isnan(low) else shown(low, high) for low, high in ends]
