import datetime
import io

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from keelrule.tables import (
    ByColumn,
    Coded,
    Heading,
    Sheet,
    Upload,
    read_table,
    table_bytes,
    write_csv,
    write_table,
)
from keelrule.tables.writing import xlsx_writer
from keelrule.values.errors import InputError

RISKY = ["=1+1", "+47", "-x", "@home", "'=1", "'t Hoen", '="7"', 'a,"b"\nc', "<r>x</r>", "007"]


def round_trip(format, cells):
    content = table_bytes(format, Sheet("S", ["row", "value"], enumerate(cells)))
    table = read_table(Upload("a", content), {"row", "value"}.__contains__)
    return table.whole()[table.columns[1]]


def opened(*sheets):
    return openpyxl.load_workbook(io.BytesIO(table_bytes("xlsx", *sheets)))


@pytest.mark.parametrize("format", ["csv", "tsv", "xlsx"])
def test_a_table_comes_back_as_it_was_written(format):
    values = [-1.5, 7, None, float("nan"), True, datetime.date(2020, 7, 1), "Ærø"]
    assert round_trip(format, RISKY) == RISKY
    assert round_trip(format, values) == ["-1.5", "7", "", "", "yes", "2020-07-01", "Ærø"]


@given(st.lists(st.text("a1 ,;\t|'\"=-@\né", max_size=8).map(str.strip), min_size=1, max_size=5))
def test_any_text_survives_csv(cells):
    assert round_trip("csv", cells) == cells


def test_a_formula_stays_text_and_a_negative_number_stays_a_number():
    sheet, stream = Sheet("S", ["=a", "b", "c"], [["=1+1", -2, "\t@x"]]), io.StringIO()
    write_csv(stream, sheet)
    assert stream.getvalue() == "'=a,b,c\n'=1+1,-2,'\t@x\n"
    assert [cell.data_type for cell in opened(sheet)["S"][2]] == ["s", "n", "s"]


def test_a_workbook_is_laid_out_for_reading_and_printing():
    verdict = Heading("verdict", colours={"fail": "red"}, choices=["pass", "fail"])
    headings = [Heading("notes", width=40, wrap=True), verdict]
    page = opened(Sheet("S", headings, [["a", "pass"]] * 2, [["Title"], []], frozen_columns=1))["S"]
    assert (page.freeze_panes, page.auto_filter.ref, page.print_title_rows) == (
        "B4",
        "A3:B5",
        "$3:$3",
    )
    assert page["A4"].alignment.wrap_text
    assert int(page.column_dimensions["A"].width) == 40
    assert page.data_validations.dataValidation[0].formula1 == '"pass,fail"'
    assert [str(rule.sqref) for rule in page.conditional_formatting] == ["B4:B5"]
    assert page.page_setup.orientation == "landscape"


def test_columns_given_whole_keep_their_kinds_and_styles():
    names, counts = Coded(["unused", "=1+1", ""], np.array([1, 2])), np.array([7, 0], np.uint16)
    stretch = [names, counts, [datetime.date(2020, 7, 1), " a & <b> "]]
    headings = ["name", Heading("count", number_format="0.0"), "other"]
    page = opened(Sheet("S", headings, ByColumn([stretch, stretch])))["S"]
    rows = [("=1+1", 7, datetime.datetime(2020, 7, 1)), (None, 0, " a & <b> ")]
    assert list(page.values)[1:] == rows * 2
    assert (page["A4"].data_type, page["B5"].number_format) == ("s", "0.0")
    assert (page["A1"].font.b, page["A2"].font.b, page.auto_filter.ref) == (True, False, "A1:C5")


def test_a_workbook_holds_what_xml_cannot_and_cuts_what_excel_cannot():
    cells = ["a\0b\x1bc", "_x0041_", "half \ud83d", "x" * 40_000]
    assert round_trip("xlsx", cells) == ["a\0b\x1bc", "_x0041_", "half ?", "x" * 32_767]


def test_a_reader_that_trusts_the_stated_size_gets_every_row():
    content = table_bytes("xlsx", Sheet("S", ["a", "b"], ([n] for n in range(4_500))))
    page = openpyxl.load_workbook(io.BytesIO(content), read_only=True)["S"]
    assert list(page.values) == [("a", "b"), *((n, None) for n in range(4_500))]


def test_choices_with_commas_stand_on_a_hidden_sheet():
    book = opened(Sheet("S", [Heading("a", choices=["yes, seen", "no"])], []))
    assert book["S"].data_validations.dataValidation[0].formula1 == "'Choices'!$A$1:$B$1"
    assert (book["Choices"].sheet_state, book["Choices"]["A1"].value) == ("hidden", "yes, seen")


def test_sheet_names_are_made_acceptable_to_excel():
    sheets = [Sheet(name, ["a"], []) for name in ("II-1/9", "II-1:9", "x" * 40)]
    assert opened(*sheets).sheetnames == ["II-1-9", "II-1-9 2", "x" * 31]


def test_a_table_too_long_for_a_sheet_leaves_no_file(tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx_writer, "_MAX_ROWS", 3)
    with pytest.raises(InputError, match="write CSV instead"):
        write_table(tmp_path / "a.xlsx", Sheet("S", ["a"], [[1]] * 3))
    assert not list(tmp_path.iterdir())


def test_neither_the_input_nor_an_unknown_format_is_written(tmp_path):
    path, sheet = tmp_path / "a.CSV", Sheet("S", ["a"], [[1]])
    write_table(path, sheet)
    assert path.read_bytes() == b"\xef\xbb\xbfa\n1\n"
    with pytest.raises(InputError, match="is the input"):
        write_table(path, sheet, inputs=[path])
    with pytest.raises(InputError, match="end the name with"):
        write_table(tmp_path / "a.doc", sheet)
