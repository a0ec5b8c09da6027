"""Only a blank, a dash or a plain "none" takes a default."""

import datetime
import io
from pathlib import Path

import openpyxl
import pytest

import keelrule
from keelrule.tables import Upload
from keelrule.values.errors import InputError

FERRY = {"Type": "ferry", "Keel date": "1995-03-01", "Delivery date": "1996-03-01"}


def regimes_and_notes(source):
    table = keelrule.check_fleet(source, as_of="2026-01-01")
    return list(zip(table["regime"], map(bool, table["notes"]), strict=True))


@pytest.mark.parametrize("cell", ["", "-", "—", "none", "No", "Nil", "n/a", "N/A"])
def test_a_blank_means_that_the_ship_was_not_converted(cell):
    assert regimes_and_notes([FERRY | {"Converted to passenger": cell}]) == [("solas-1990", False)]


@pytest.mark.parametrize("cell", ["TBC", "TBA", "?", "unbekannt", "#N/A", "#REF!", "soon", "0"])
def test_any_other_word_leaves_the_regime_unknown_with_a_note(cell):
    assert regimes_and_notes([FERRY | {"Converted to passenger": cell}]) == [("", True)]


@pytest.mark.parametrize("word", ["TBC", "unbekannt", "#N/A"])
def test_a_ship_file_has_the_same_list_of_words(word):
    with pytest.raises(InputError, match="has a default"):
        keelrule.check({"type": "ferry", "converted_to_passenger": word})
    assert keelrule.check({"type": "ferry", "keel_date": word}).results


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_merged_cells_and_errors_in_older_workbooks_are_not_blanks(suffix):
    """The rows: a date, the same cell merged down, `#N/A`, `#REF!`, and a formula's date."""
    found = regimes_and_notes(Path(__file__).with_name(f"conversions.{suffix}"))
    assert [has_note for _, has_note in found[2:4]] == [True, True]
    assert found[0] == found[1] == found[4] != found[2]
    assert "solas-1990" not in dict(found)


def test_a_merged_cell_an_error_and_a_formula_with_no_saved_value_are_not_blanks():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append([*FERRY, "Converted to passenger", "Conversion completed"])
    for cell in (datetime.date(2021, 5, 1), None, "#N/A", "=DATE(2021,5,1)"):
        book.active.append([*FERRY.values(), cell, "2022-01-01"])
    book.active.merge_cells("D2:D3")
    book.save(stream)
    found = regimes_and_notes(Upload("a.xlsx", stream.getvalue()))
    assert found == [("solas-2020", False)] * 2 + [("", True)] * 2
