import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from keelrule.ships.register import UnsettledDates
from keelrule.ships.register.cells import AmbiguityRules, CellReader
from keelrule.tables import Upload
from keelrule.values.errors import Unreadable
from registers import batch, register, values


def column(rulebook, name, *cells, **options):
    text = "\n".join([f"Name;{name}", *(f"A;{cell}" for cell in cells)])
    return values(rulebook, batch(rulebook, text, **options), name)


def test_years_serial_dates_and_blanks_are_read(rulebook):
    cells = "2008.0", "44013", "21-Jul-2025", "2016-11-03 00:00:00", "n/a", "-", "0", "2020-02-29"
    expected = ["2008", "2020-07-01", "2025-07-21", "2016-11-03", None, None, None, "2020-02-29"]
    assert column(rulebook, "delivery_date", *cells) == expected


def test_a_year_may_have_a_mark_between_thousands(rulebook):
    assert column(rulebook, "delivery_date", "1,996", "1.996", "1 996") == ["1996"] * 3


def test_a_bad_cell_is_unknown_and_noted_by_its_address_and_stops_nothing(rulebook):
    read = batch(rulebook, "Fleet\n\nName,Built,LOA\nA,19991,90\n\nB,2001,9000\nC,2021-02-30,91\n")
    assert (read.rows, read.names) == ([4, 6, 7], ["A", "B", "C"])
    assert values(rulebook, read, "delivery_date") == [None, "2001", None]
    assert values(rulebook, read, "length_overall") == [90, None, 91]
    starts = [note[:10] for n in range(3) for note in read.notes[n]]
    assert starts == ["B4: `19991", "C6: `9000`", "B7: `2021-"]


def test_one_date_decides_the_order_of_its_column_even_in_a_later_batch(rulebook):
    ships = register(rulebook, "Keel,Delivery\n04/11/1974,04/11/1975\n12/24/2015,24/12/2016\n")
    first, _ = ships.batches(1)
    assert values(rulebook, first, "keel_date") == ["1974-04-11"]
    assert values(rulebook, first, "delivery_date") == ["1975-11-04"]
    assert [reading.note for reading in ships.columns] == ["month before day", "day before month"]


@pytest.mark.parametrize("others", [(), ("24/12/2015", "12/24/2015")])
def test_dates_that_their_column_cannot_decide_are_asked_about(rulebook, others):
    with pytest.raises(UnsettledDates, match="--dates dmy"):
        column(rulebook, "keel_date", "04/11/1974", *others)
    assert column(rulebook, "keel_date", "04/11/1974", *others, dates="mdy")[0] == "1974-04-11"


def test_a_date_against_the_order_given_is_not_swapped(rulebook):
    assert column(rulebook, "keel_date", "24/12/2015", dates="mdy") == [None]
    read = batch(rulebook, "Keel (mm/dd/yyyy),GT\n04/11/1974,1\n24/12/2015,1\n")
    assert values(rulebook, read, "keel_date") == ["1974-04-11", None]


@pytest.mark.parametrize(
    ("text", "tonnage"),
    [
        ("20.000;30,5", 20000),
        ("20.000;30\n5.400;12", 20000),
        ("20,000;30,5", 20000),
        ("20 000;30", 20000),
        ("499.000;30\n2428.000;12", 499),
        ("20.000;30", None),
        ("20.000;30.5", None),
    ],
)
def test_a_mark_between_thousands_is_decided_by_the_table_or_not_at_all(rulebook, text, tonnage):
    assert values(rulebook, batch(rulebook, f"GT;Beam\n{text}\n"), "gross_tonnage")[0] == tonnage


def test_a_zero_that_stands_for_a_blank_lets_no_ship_off(rulebook):
    assert column(rulebook, "deadweight", "0", "0.0", "10") == [None, None, 10]
    assert column(rulebook, "double_bottom_height", "0") == [0]


def test_cells_that_contradict_each_other_are_both_left_out(rulebook):
    read = batch(rulebook, "Keel,Built,GT\n2012,2009,700\n2009,2009,800\n")
    assert values(rulebook, read, "keel_date") == [None, "2009"]
    assert values(rulebook, read, "delivery_date") == [None, "2009"]
    assert values(rulebook, read, "gross_tonnage") == [700, 800]
    assert read.notes[0][0].startswith("A2 and B2: the keel date cannot be after")


def test_a_shifted_row_and_a_row_of_totals_are_kept_but_not_believed(rulebook):
    read = batch(rulebook, "Name,Type,GT\nA, B,tug,600\nSomme,tug,700\nTotal,,1300\n")
    assert values(rulebook, read, "gross_tonnage") == [None, 700, None]
    assert "4 cells" in read.notes[0][0] and "totals" in read.notes[2][0]


def test_a_broken_line_of_json_costs_only_its_own_ship(rulebook):
    lines = b'{"gt": 600\n{"gt": 700}\n{"gt": 800}\n7\n'
    read = batch(rulebook, Upload("a.jsonl", lines))
    assert values(rulebook, read, "gross_tonnage") == [None, 700, 800, None]
    assert sorted(read.notes) == [0, 3]


def test_imo_numbers_lose_what_a_spreadsheet_added(rulebook):
    text = "IMO;GT\n9074729.0;1\nIMO 9074729;1\n9 074 729;1\n;1\nnew;1\n"
    assert batch(rulebook, text).imos == [*["9074729"] * 3, "", "new"]


def test_notes_keep_to_their_rows_in_a_long_register(rulebook):
    text = "GT,Built\n" + "600,2001\n" * 4500 + "x,2001\n1,2,3\n"
    read = batch(rulebook, text)
    assert {n: notes[0][:6] for n, notes in read.notes.items()} == {4500: "A4502:", 4501: "the ro"}
    assert values(rulebook, read, "delivery_date")[-3:] == ["2001", "2001", None]


def test_arrays_are_read_as_their_text_would_be(rulebook):
    arrays = {
        "Built": np.array([2008.0, np.nan, 19991]),
        "Keel": np.array(["2007-03-04T10:00", "NaT", "2001-01-01"], dtype="M8[ns]"),
        "Contract": np.array(["2006", "2006", "NaT"], dtype="M8[Y]"),
        "Beam (ft)": np.array([100, 0, 9000]),
        "double_bottom_height": np.array([1.13, np.nan, np.inf], dtype=np.float32),
        "International": np.array([True, False, True]),
        "Type": ["tug", None, float("nan")],
        "last_renewal_survey": [datetime.date(2020, 1, 2), None, "2021"],
    }
    read = batch(rulebook, arrays)
    assert {name: values(rulebook, read, name) for name in read.fleet.columns} == {
        "delivery_date": ["2008", None, None],
        "keel_date": ["2007-03-04", None, "2001-01-01"],
        "contract_date": ["2006", "2006", None],
        "breadth": [30.48, None, None],
        "double_bottom_height": [1.13, None, None],
        "international_voyages": [1, 0, 1],
        "type": ["tug", None, None],
        "last_renewal_survey": ["2020-01-02", None, "2021"],
    }
    assert read.fleet.columns["double_bottom_height"].low[0] == 1.13
    assert {n: len(notes) for n, notes in read.notes.items()} == {2: 3}
    assert arrays["Beam (ft)"].tolist() == [100, 0, 9000]


NUMERALS = st.from_regex(r"[0-9]{0,4}[.,]?[0-9]{0,4}", fullmatch=True) | st.text(
    "019.,|e-", max_size=6
)
DAYS = st.from_regex(r"[12][079][0-9]{2}-[01][0-9]-[0-3][0-9]|2008|", fullmatch=True)


@pytest.mark.parametrize("name", ["breadth", "deadweight", "persons", "keel_date"])
@given(data=st.data())
def test_the_quick_reading_agrees_with_the_full_one(rulebook, name, data):
    texts = data.draw(st.lists(DAYS if name == "keel_date" else NUMERALS, min_size=1, max_size=4))
    reader = CellReader(rulebook.facts[name], "", rulebook, AmbiguityRules())
    spans, faults = reader.read_texts(texts)
    for n, text in enumerate(texts):
        try:
            expected, is_bad = reader.value(text), False
        except Unreadable:
            expected, is_bad = None, True
        found = None if np.isnan(spans.low[n]) else (spans.low[n], spans.high[n])
        assert (found, n in faults) == (expected, is_bad)


def test_a_code_page_that_had_to_be_guessed_is_named(rulebook):
    ships = register(rulebook, Upload("a.csv", "Name,GT\n东方之星,900\n".encode("gbk")))
    assert "gb18030" in ships.remarks[0]
    assert register(rulebook, "Name,GT\n东方之星,900\n").remarks == []
