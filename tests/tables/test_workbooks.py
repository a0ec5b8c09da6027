import datetime
import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from keelrule.tables import Upload, limits, read_grids, read_table, read_tables
from keelrule.values.errors import InputError

is_header = {"name", "length", "built"}.__contains__


def xlsx(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "Hidden" else "visible"
        for address, value in cells.items():
            sheet[address] = value
    book.save(stream)
    return Upload("a.csv", stream.getvalue())


def ods(rows):
    stream, urn = io.BytesIO(), "urn:oasis:names:tc:opendocument:xmlns"
    spaces = " ".join(f'xmlns:{n}="{urn}:{n}:1.0"' for n in ("office", "table", "text"))
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="S">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return Upload("a.ods", stream.getvalue())


def ods_row(text, down=1, across=1):
    return (
        f'<table:table-row table:number-rows-repeated="{down}"><table:table-cell '
        f'table:number-columns-repeated="{across}" office:value-type="string">'
        f"<text:p>{text}</text:p></table:table-cell></table:table-row>"
    )


def only_row(table):
    whole = table.whole()
    (number,) = whole.rows
    return number, [cell for (cell,) in whole.cells.values()]


def test_the_table_is_found_on_a_later_sheet_whatever_the_file_is_called():
    header = {"B2": "Fleet", "B4": "name", "C4": "length", "E4": "built"}
    row = {"B6": " A ", "C6": 4.347, "E6": datetime.date(2020, 7, 1)}
    table = read_table(xlsx(Notes={"A1": "name"}, Ships=header | row), is_header)
    number, cells = only_row(table)
    assert cells == ["A", "4.3470", "2020-07-01"]
    assert str(table.place(number, table.columns[2])) == "a.csv[Ships]:E6"


def test_equal_sheets_are_named_and_a_hidden_one_is_read_only_when_asked_for():
    book = xlsx(Hidden={"A1": "name"}, One={"A1": "name"}, Two={"A1": "name"})
    assert read_table(book, is_header).other_sheets == ("Two",)
    assert [table.grid.sheet for table in read_tables(book, is_header)] == ["One", "Two"]
    assert [grid.sheet for grid in read_grids(book)] == ["One", "Two"]
    assert read_table(book, is_header, sheet="hidden").grid.sheet == "Hidden"
    with pytest.raises(InputError, match="did you mean `Two`"):
        read_table(book, is_header, sheet="Twoo")


def test_an_open_document_is_read():
    table = read_table(ods(ods_row("name") + ods_row("A", down=2)), is_header)
    assert table.whole()[table.columns[0]] == ["A", "A"]


def test_a_small_file_that_spans_a_vast_sheet_is_refused():
    for book in xlsx(S={"A1": "name", "XFD1048576": 1}), ods(ods_row("x", 100_000, 1000)):
        with pytest.raises(InputError, match="spans more than 20,000,000 cells"):
            read_grids(book)


def test_a_workbook_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacked, it is over the limit"):
        read_grids(xlsx(S={"A1": "name"}))


def test_a_damaged_workbook_is_refused():
    for content in xlsx(S={"A1": "name"}).content[:900], b"\xd0\xcf\x11\xe0" + bytes(600):
        with pytest.raises(InputError, match="not a workbook that can be read"):
            read_grids(Upload("a.xlsx", content))


def test_an_error_cell_is_not_taken_for_a_blank():
    book = xlsx(
        Notes={"A1": "#N/A"}, Ships={"B1": "name", "C1": "length", "B2": "A", "C2": "#REF!"}
    )
    _, cells = only_row(read_table(book, is_header))
    assert cells == ["A", "#REF!"]


def test_the_old_binary_format_is_read():
    table = read_table(Path(__file__).with_name("fleet.xls"), is_header)
    number, cells = only_row(table)
    assert (table.grid.sheet, number) == ("Ships", 4)
    assert cells == ["Höegh", "4.3470", "2020-07-01"]
