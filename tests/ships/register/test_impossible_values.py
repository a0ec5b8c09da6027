"""A value that cannot be true is never a verdict."""

import datetime
import io

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

import keelrule
from keelrule.tables import Upload
from registers import batch, register, values


def workbook(rows, epoch=CALENDAR_WINDOWS_1900, formats=(), merged=()):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.epoch = epoch
    for row in rows:
        book.active.append(row)
    for address, format in dict(formats).items():
        book.active[address].number_format = format
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(stream)
    return Upload("a.xlsx", stream.getvalue())


@pytest.mark.parametrize("epoch", [CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904])
@pytest.mark.parametrize("format", ["dd/mm/yyyy", "yyyy", "mmm-yy"])
def test_a_year_typed_into_a_date_cell_is_that_year(rulebook, epoch, format):
    read = batch(rulebook, workbook([["Built"], [2015]], epoch, {"A2": format}))
    assert values(rulebook, read, "delivery_date") == ["2015"]
    assert "number 2015 in a date cell" in read.notes[0][0]


def test_a_date_that_is_shown_without_its_day_is_a_month_or_a_year(rulebook):
    rows = [["Keel"], *[[datetime.date(1990, 4, 1)]] * 3]
    book = workbook(rows, formats={"A2": "mmm-yy", "A3": "yyyy", "A4": "d-mmm-yy"})
    assert values(rulebook, batch(rulebook, book), "keel_date") == ["1990-04", "1990", "1990-04-01"]


def test_a_count_of_days_starts_at_the_workbooks_own_epoch(rulebook):
    book = workbook([["Keel"], [38790]], CALENDAR_MAC_1904)
    assert values(rulebook, batch(rulebook, book), "keel_date") == ["2010-03-15"]


def test_a_merged_cell_holds_for_each_row_and_a_merged_title_for_none(rulebook):
    rows = [["Our fleet"], ["Name", "Type", "GT"], ["A", "Ro-Pax", 900], ["B", None, 900]]
    read = batch(rulebook, workbook(rows, merged=["A1:C1", "B3:B4"]))
    assert values(rulebook, read, "type") == ["ro-ro passenger ship"] * 2


@pytest.mark.parametrize("cell", ["1900-01-01", "30/12/1899", "1970-01-01", "1900", "9999-12-31"])
def test_a_placeholder_is_no_date(rulebook, cell):
    read = batch(rulebook, f"Keel,GT\n{cell},900\n1970-01-02,900\n")
    assert (values(rulebook, read, "keel_date"), list(read.notes)) == ([None, "1970-01-02"], [0])


def test_a_column_of_first_days_of_january_holds_years(rulebook):
    years = ["1970", "1992", "2001", "2009", "2015", "2020"]
    read = batch(rulebook, "Built,GT\n" + "".join(f"{year}-01-01,900\n" for year in years))
    assert values(rulebook, read, "delivery_date") == years


def test_a_keel_decades_before_delivery_is_not_used(rulebook):
    read = batch(rulebook, "Keel,Built\n1915-03-01,2016\n2001-03-01,2016\n")
    assert (values(rulebook, read, "keel_date"), list(read.notes)) == ([None, "2001-03-01"], [0])


def test_a_row_that_only_sums_the_others_is_no_ship(rulebook):
    read = batch(rulebook, "Name,Type,GT\nA,tug,250\nB,tug,300\n,,550\n,,700\n")
    assert values(rulebook, read, "gross_tonnage") == [250, 300, None, 700]
    assert list(read.notes) == [2]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Çağrı Güneş", "cp1254"),
        ("長風一號", "cp950"),
        ("さくら丸", "cp932"),
        ("Þór Ægir", "cp1252"),
    ],
)
def test_a_name_survives_its_code_page_and_the_guess_is_told(rulebook, name, encoding):
    ships = register(rulebook, Upload("a.csv", f"Name,GT\n{name},900\n".encode(encoding)))
    assert (next(ships.batches()).names, encoding in ships.remarks[0]) == ([name], True)


def test_a_ship_file_also_warns_of_a_guessed_encoding(tmp_path):
    (tmp_path / "a.yaml").write_bytes("name: Işık\ntype: tug\n".encode("cp1254"))
    assert any("guessed as cp1254" in text for text in keelrule.check(tmp_path / "a.yaml").warnings)
