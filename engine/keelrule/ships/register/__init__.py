"""Fleet registers as people keep them: a table with a row for each ship, or a folder of ship files.

    register = read_register(source, rulebook, columns={"Lpp": "length"}, facts={"type": "ferry"})
    for batch in register.batches():      # in the input's order; each call reads afresh
        batch.fleet                       # the facts, for a `Situation`
        batch.rows, batch.names, batch.imos, batch.notes
    register.columns                      # how each column was read, or why it was ignored

A source is a path, an `Upload`, a list of records, or a mapping of columns such as a DataFrame.
A bad cell becomes unknown and gets a note. Only a fault of the whole source raises `InputError`.
"""

from keelrule.rulebook.fact_labels import column_facts
from keelrule.ships.register.model import Batch, ColumnReading, Register, UnsettledDates
from keelrule.ships.register.reading import read_register

__all__ = ["Batch", "ColumnReading", "Register", "UnsettledDates", "column_facts", "read_register"]
