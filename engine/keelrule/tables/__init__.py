"""The one reader and writer of tables: CSV, TSV, XLSX, XLS, ODS, JSON, JSON Lines, Python's own.

    table = read_table(source, lambda text: key_form(split_unit(text)[0]) in known)
    table.columns                    # Column(index, header, name, unit), one for each header
    notations = table.notations()    # decimal mark and day order, each from its whole column
    for chunk in table.chunks():     # or table.whole()
        for row, text in zip(chunk.rows, chunk[column]):
            if not means_nothing(text):
                with located(table.place(row, column)):
                    read_quantity(notations[column].number(text), measure, units)

    write_table(path, Sheet("Fleet", ["name", Heading("notes", wrap=True)], rows), inputs=[source])

A source is a path, an `Upload(name, content)`, a list of records, or a mapping of columns such as
a DataFrame. Every cell arrives as trimmed text; a spreadsheet's date as `2020-07-01`, and its
number in a form that has one reading. Whatever cannot be used raises `InputError`.

"""

from keelrule.tables.cells import Exact, cell_text, is_total, without_zero_fraction
from keelrule.tables.notation import Notation, from_serial_date, is_ambiguous
from keelrule.values.blanks import means_nothing
from keelrule.values.labels import split_unit

# A ship file that names no table needs only the notation of numbers.
lazy from keelrule.tables.coded import ByColumn, Cells, Coded
lazy from keelrule.tables.grid import Grid
lazy from keelrule.tables.reading import read_grids, read_table, read_tables
lazy from keelrule.tables.sources import Upload
lazy from keelrule.tables.table import Chunk, Column, Table
lazy from keelrule.tables.writing.files import table_bytes, write_csv, write_table, write_xlsx
lazy from keelrule.tables.writing.layout import Colour, Heading, Sheet

__all__ = [
    "ByColumn",
    "Cells",
    "Chunk",
    "Coded",
    "Colour",
    "Column",
    "Exact",
    "Grid",
    "Heading",
    "Notation",
    "Sheet",
    "Table",
    "Upload",
    "cell_text",
    "from_serial_date",
    "is_ambiguous",
    "is_total",
    "means_nothing",
    "read_grids",
    "read_table",
    "read_tables",
    "split_unit",
    "table_bytes",
    "without_zero_fraction",
    "write_csv",
    "write_table",
    "write_xlsx",
]
