import pytest

from keelrule.tables import (
    Exact,
    Notation,
    Upload,
    from_serial_date,
    is_ambiguous,
    is_total,
    means_nothing,
    read_table,
    split_unit,
    without_zero_fraction,
)
from keelrule.values.dates import AmbiguousDate, show_days


def test_placeholders_mean_nothing_but_none_and_zero_are_answers():
    assert all(map(means_nothing, ["", " ", "N/A", "--", "—", "?", "NULL", "#N/A", "NaN"]))
    assert not any(map(means_nothing, ["none", "0", "no", "-1"]))


@pytest.mark.parametrize(
    ("header", "parts"),
    [
        ("Length\n(m)", ("Length", "m")),
        ("Length (overall) [ ft ]", ("Length (overall)", "ft")),
        ("Area (m·rad)", ("Area", "m·rad")),
        ("(m)", ("(m)", "")),
        ("Length", ("Length", "")),
    ],
)
def test_a_header_is_split_from_its_unit(header, parts):
    assert split_unit(header) == parts


@pytest.mark.parametrize(
    ("others", "cell", "expected"),
    [
        (["12,5"], "1,500 t", "1.5000 t"),
        (["12,5 m"], "1.500", "1500"),
        (["0,125"], "-1,500", "-1.5000"),
        (["12.5"], "1,500", "1500"),
        (["1,234.5"], "4.347", "4.3470"),
        (["1,234,567"], "1,500", "1500"),
        (["1.234.567"], "1.500", "1500"),
        (["12,5"], Exact("4.3470"), "4.3470"),
        (["950", "2,500"], "1,500", "1,500"),
        (["12,5", "12.5"], "1,500", "1,500"),
        ([Exact("12.5")], "1,500", "1,500"),
    ],
)
def test_a_doubtful_number_is_decided_only_by_its_column(others, cell, expected):
    assert Notation().learn([*others, cell]).number(cell) == expected


def test_day_and_month_order_is_decided_only_by_its_column():
    assert show_days(*Notation().learn(["24/12/2015"]).date("04/11/1974")) == "1974-11-04"
    assert show_days(*Notation().learn(["12/24/2015"]).date("04/11/1974")) == "1974-04-11"
    for others in ["2015-12-24"], ["24/12/2015", "12/24/2015"]:
        with pytest.raises(AmbiguousDate):
            Notation().learn(others).date("04/11/1974")


def test_a_table_settles_each_column_from_all_its_rows():
    content = b"a;b\n" + b"1,500;01.02.2020\n" * 5000 + b"2,5;13.02.2020"
    a, b = read_table(Upload("a", content), {"a": 1}.get).notations().values()
    assert (a.decimal_mark, a.day_order, b.decimal_mark, b.day_order) == (",", None, None, "dmy")


def test_only_a_cell_with_two_readings_is_ambiguous():
    assert all(map(is_ambiguous, ["1,500", "4.347 m", "04/11/1974"]))
    assert not any(map(is_ambiguous, ["0.125", "1,500.5", "24/12/2015", "05/05/2015", "2008"]))


def test_a_serial_date_is_read_but_a_mistyped_year_is_not_taken_for_one():
    texts = ["44013", "44013.5", "19991", "2008"]
    assert [*map(from_serial_date, texts)] == ["2020-07-01", "2020-07-01", "19991", "2008"]


def test_a_total_is_told_from_a_name_that_starts_like_one():
    assert all(map(is_total, ["Total", "SUM:", "Grand total", "Σ"]))
    assert not any(map(is_total, ["Total Energy", "Summer", ""]))


def test_a_zero_fraction_is_dropped_unless_it_may_be_thousands():
    assert [*map(without_zero_fraction, ["2008.0", "20.000", "1.5"])] == ["2008", "20.000", "1.5"]
