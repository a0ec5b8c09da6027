import json
from decimal import Decimal

import numpy as np
import pytest

from keelrule.tables import Upload, read_table
from keelrule.values.errors import InputError

RECORDS = [{"name": "A", "length": 180.0}, {"name": "B"}]
COLUMNS = {"name": ["A", "B"], "length": [180, None]}
CELLS = {"name": ["A", "B"], "length": ["180", ""]}


def table_of(source):
    source = Upload("a.txt", source.encode()) if isinstance(source, str) else source
    return read_table(source, CELLS.get)


def cells_of(source):
    return {c.name: cells for c, cells in table_of(source).whole().cells.items() if c.name != "key"}


@pytest.mark.parametrize(
    "data",
    [
        RECORDS,
        COLUMNS,
        {"name": "Our fleet", "result": {"links": [{"url": "x"}], "items": RECORDS}},
        {"data": COLUMNS},
        {"name": {"0": "A", "1": "B"}, "length": {"0": 180}},
        {"first": RECORDS[0], "second": RECORDS[1]},
        {"columns": ["name", "length"], "index": [0, 1], "data": [["A", 180], ["B", None]]},
        [["name", "length"], ["A", 180], ["B"]],
    ],
)
def test_every_usual_shape_gives_the_same_table_from_python_and_from_json(data):
    assert cells_of(data) == cells_of(json.dumps(data, indent=1)) == CELLS


def test_json_lines_are_numbered_by_line():
    text = "\n\n".join(map(json.dumps, RECORDS))
    assert (cells_of(text), table_of(text).whole().rows) == (CELLS, [1, 3])


def test_arrays_generators_and_data_frames_are_tables():
    arrays = {"name": np.array(["A", "B"]), "length": np.array([180, np.nan])}

    class Frame:
        columns, items = tuple(arrays), arrays.items

    assert cells_of(arrays) == cells_of(Frame()) == cells_of(iter(RECORDS)) == CELLS


def test_pythons_values_become_text_with_one_reading():
    values = [4.347, Decimal("1.500"), np.int64(7), 0.1 + 0.2, np.True_, np.datetime64("2020-07")]
    assert cells_of({"name": values})["name"] == ["4.3470", "1.5000", "7", "0.3", "yes", "2020-07"]


def test_a_blank_record_keeps_its_row():
    assert table_of([{"name": "A"}, {}, {"name": None}]).whole().rows == [1, 2, 3]


def test_inner_records_are_flattened_and_outer_values_kept():
    record = {"name": "A", "class": {"id": 1}, "length": {"value": 590, "unit": "ft"}}
    table = table_of({"owner": "Us", "items": [record]})
    assert cells_of([record]) == {"name": ["A"], "class.id": ["1"], "length": ["590 ft"]}
    assert table.above == ((0, ["owner", "Us"]),)
    assert str(table.place(1, table.columns[2])) == "records[items]:record 1, length"


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ('[{"name": "A"},\n{"name" "B"}]', r"a\.txt:2:9: not valid JSON"),
        ('{"name": "A"}\n{"name": "B"}\n{"name"', r"a\.txt:record 3: not valid JSON"),
        ('[{"name": "A", "name": "B"}]', "given twice"),
        pytest.param("[" * 100_000, "nested too deep", id="deep"),
        ("[]", "no table in it"),
        ([{"name": "A"}, 7], "records:record 2: this item is not a record"),
        ({"name": ["A"], "length": [1, 2]}, "`length` has 2 values and `name` has 1"),
        (7, "not a table"),
    ],
)
def test_bad_records_are_refused_with_their_cause(source, message):
    with pytest.raises(InputError, match=message):
        cells_of(source)
