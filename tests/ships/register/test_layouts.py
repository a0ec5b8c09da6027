"""Registers in which one header or one column does not tell the whole story."""

import pytest

import keelrule
from keelrule.values.errors import InputError
from registers import batch, register, values


@pytest.mark.parametrize(
    "headers",
    [
        "Name,Year,,Length,\n,Rebuilt,Built,BP,OA",
        "Name,Year,Year,Length,Length\nName,Rebuilt,Built,BP,OA",
    ],
)
def test_headers_in_two_rows_are_joined(rulebook, headers):
    read = batch(rulebook, f"{headers}\nTern,2010,1998,182,190\n")
    assert list(read.names) == ["Tern"]
    assert values(rulebook, read, "delivery_date") == ["1998"]
    assert values(rulebook, read, "length_overall") == [190]


def test_a_second_date_of_build_fills_blanks_and_doubts_a_date_of_purchase(rulebook):
    text = "Type,Delivered,Built\ntug,2021-03-04,1998\ntug,,1998\ntug,1999-02-03,1998\n"
    read = batch(rulebook, text)
    dates = ["1998-01-01 to 2021-03-04", "1998", "1999-02-03"]
    assert (values(rulebook, read, "delivery_date"), list(read.notes)) == (dates, [0])


def test_lengths_are_in_the_unit_of_the_title(rulebook):
    read = batch(rulebook, "All dimensions in feet\nType,LOA,Beam (m)\ntug,100,9\n")
    assert values(rulebook, read, "length_overall") == [30.48]
    assert values(rulebook, read, "breadth") == [9]


def test_lengths_beside_a_column_of_units_are_not_taken_as_metres(rulebook):
    length = register(rulebook, "Type,LOA,LOA unit\ntug,100,ft\ntug,30,m\n").columns[1]
    assert not length.fact and '--map "LOA=length_overall (ft)"' in length.note


def test_a_group_with_other_keys_is_not_passed_over_in_silence(rulebook):
    bulker = {"name": "B", "built": 2015, "gt": 9000, "holds": 5, "cranes": 4, "grain": 1}
    groups = {"tankers": [{"name": "A", "built": 2015}], "bulkers": [bulker]}
    assert "`tankers`" in register(rulebook, groups).remarks[0]


def test_an_unread_keel_date_is_named_beside_a_year_of_build():
    table = keelrule.check_fleet([{"Type": "tug", "Built": 1999, "Keel ceremony": "1998-05-04"}])
    assert '--map "Keel ceremony=keel_date"' in table.warnings[0]


@pytest.mark.parametrize(
    ("cell", "date"),
    [
        ("Apr-90", "1990-04"),
        ("15-Apr-09", "2009-04-15"),
        ("199804", "1998-04"),
        ("1998-00-00", "1998"),
        ("1998.1", "1998"),  # January, or October without its zero
        ("2015年6月17日", "2015-06-17"),
        ("17 июня 2015 г.", "2015-06-17"),
        ("15/03/09", None),
        ("1969-12-31", None),
        ("1900-04-07", None),
        ("2150", None),
    ],
)
def test_short_dates_are_read_and_impossible_ones_are_not(rulebook, cell, date):
    read = batch(rulebook, [{"built": cell}])
    assert values(rulebook, read, "delivery_date") == [date]
    assert date or read.notes


def test_a_short_year_after_numbers_is_read_once_the_order_is_told(rulebook):
    read = batch(rulebook, [{"built": "04/03/98"}], dates="mdy")
    assert values(rulebook, read, "delivery_date") == ["1998-04-03"]


def test_yes_and_no_may_be_in_another_language(rulebook):
    read = batch(rulebook, "Typ;Auslandfahrt\ntug;ja\ntug;Nein\n")
    assert values(rulebook, read, "international_voyages") == [1, 0]


def test_a_value_that_reads_like_a_header_does_not_start_the_table(rulebook):
    types = "Oil tanker|Wooden ship of a primitive build|Tug|Bulk carrier|Passenger ship|Dredger"
    text = "Code,Description\n" + "".join(f"1,{type}\n" for type in types.split("|"))
    with pytest.raises(InputError, match=r':1: .*--map "Description=type"'):
        register(rulebook, text)


@pytest.mark.parametrize("header", ["Length (reg)", "Length (regulation III/3.12) (m)"])
def test_a_length_with_a_remark_is_not_taken_as_length_overall(rulebook, header):
    column = register(rulebook, f"Type,{header}\ntug,30\n").columns[1]
    assert not column.fact and "may change which length" in column.note


@pytest.mark.parametrize("label", ["2 ships", "Total (2 vessels)"])
def test_a_row_that_counts_the_ships_is_a_row_of_totals(rulebook, label):
    read = batch(rulebook, f"Name,Type,GT\nA,tug,300\nB,tug,400\n{label},,700\n")
    assert values(rulebook, read, "gross_tonnage") == [300, 400, None]
