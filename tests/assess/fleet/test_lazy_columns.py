import copy
import pickle

import numpy as np
import pytest

from keelrule.assess.fleet.check import check_fleet
from keelrule.assess.fleet.lazy_columns import LazyColumns
from keelrule.tables import Coded

EXPECTED = {"row": [1, 2, 3], "word": ["b", "a", "c"]}


def unread():
    words = [Coded(["a", "b"], np.array([1, 0])), Coded(["c"], np.array([0]))]
    return LazyColumns({"row": [range(1, 3), range(3, 4)], "word": words})


WAYS = {
    "dict": dict,
    "unpacked": lambda table: {**table},
    "items": lambda table: dict(table.items()),
    "values": lambda table: dict(zip(table, table.values(), strict=True)),
    "get": lambda table: {name: table.get(name) for name in EXPECTED},
    "pop": lambda table: {name: table.pop(name) for name in EXPECTED},
    "popitem": lambda table: dict(table.popitem() for _ in EXPECTED),
    "setdefault": lambda table: {name: table.setdefault(name) for name in EXPECTED},
    "copy": lambda table: table.copy(),
    "deep copy": copy.deepcopy,
    "left of a union": lambda table: table | {},
    "right of a union": lambda table: {} | table,
    "pickled": lambda table: pickle.loads(pickle.dumps(table)),
    "pandas": lambda table: pytest.importorskip("pandas").DataFrame(table),
    "pandas with columns": lambda table: pytest.importorskip("pandas").DataFrame(
        table, columns=["word", "row"]
    ),
}


@pytest.mark.parametrize("read", WAYS.values(), ids=WAYS)
def test_every_way_of_reading_a_dict_gives_the_arrays(read):
    found = read(unread())
    assert {name: found[name].tolist() for name in EXPECTED} == EXPECTED


def test_a_column_is_made_once_so_that_a_change_to_it_is_kept():
    table = unread()
    table["word"][0] = "z"
    assert table["word"].tolist() == ["z", "a", "c"]


def test_a_later_change_to_the_input_does_not_reach_the_result():
    ships = {"name": ["A", "B"], "imo": np.array(["9074729", ""]), "type": ["tanker", "tanker"]}
    table = check_fleet(ships, as_of="2026-12-21")
    ships["name"][0], ships["imo"][0] = "C", ""
    assert (table["name"][0], table["imo"][0]) == ("A", "9074729")
