import csv
import io
import json
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from damage_ships import PASSENGER, described

EXAMPLES = Path(__file__).parents[2] / "examples" / "damage"
ZONES = [{"to": 20}, {"to": 50, "penetrations": [3], "decks": [9.5]}, {"to": 120}]


@pytest.fixture
def ship_file(tmp_path):
    def write(year=2009, section=None, **facts):
        path = tmp_path / "ship.json"
        path.write_text(json.dumps(described(year, ZONES, section, **facts)))
        return path

    return write


def filled(keelrule, ship, **results):
    table = list(csv.DictReader(io.StringIO(keelrule("cases", ship, "-f", "csv").out)))
    path = ship.with_name("results.csv")
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, table[0])
        writer.writeheader()
        writer.writerows(row | results for row in table)
    return path


def test_cases_are_listed_with_their_sum_and_negative_ones_are_flagged(keelrule):
    ship = EXAMPLES / "cargo-ship.yaml"
    text, found = keelrule("cases", ship), keelrule("cases", ship, "-f", "json").json
    assert text.flat.count("by its v: 1.000000") == 2
    assert "1-3 2.50 9.50 -0.000762 0.489505 *" in text.flat
    assert found["cases"][3] == pytest.approx(
        {"draught": "ds", "side": "both", "first_zone": 1, "last_zone": 3, "b": 2.5, "H": 9.5}
        | {"p": -0.000762, "v": 0.489505, "r": 0.406731, "negative_p": True},
        abs=1e-6,
    )
    assert found["cases"][0]["H"] is None
    assert found["permeabilities"]["cargo"] == {"ds": 0.7, "dp": 0.7}


def test_the_table_to_fill_in_has_only_the_columns_that_bear_on_the_ship(keelrule, ship_file):
    def headers(year, **facts):
        return keelrule("cases", ship_file(year, **facts), "-f", "csv").out.split()[0].split(",")

    assert {"stage", "roro_space", "escape_route_immersed"} <= {*headers(2020, **PASSENGER)}
    assert "roro_space" not in headers(2009, **PASSENGER)
    assert {"stage", "piping_immersed"}.isdisjoint(headers(1992))


def test_a_filled_workbook_is_read_back(keelrule, ship_file, tmp_path):
    ship, path = (
        ship_file(section={"trims": [0, -1], "results": "cases.xlsx"}),
        tmp_path / "cases.xlsx",
    )
    assert keelrule("cases", ship, "-o", path).status == 0
    book = openpyxl.load_workbook(path)
    header = next(cell for row in book.active for cell in row if cell.value == "s")
    for row in range(header.row + 1, book.active.max_row + 1):
        book.active.cell(row, header.column, 0.75)
    book.save(path)
    found = keelrule("index", ship, "-f", "json").json
    assert (found["A"], found["unassessed"], found["disagreements"]) == (pytest.approx(0.75), 0, [])


def test_a_blank_table_is_never_written_over_its_results(keelrule, tmp_path):
    folder = Path(shutil.copytree(EXAMPLES, tmp_path / "damage"))
    results = folder / "cargo-ship-made-up-results.csv"
    before = results.read_bytes()
    assert keelrule("cases", folder / "cargo-ship.yaml", "-o", results).status == 2
    assert results.read_bytes() == before


@pytest.mark.parametrize(
    ("results", "status"),
    [({"s": 1}, 0), ({"s": 0.2}, 1), ({"s": 7}, 2), ({"gz_max": 0.3, "range": 30}, 3)],
)
def test_the_exit_status_tells_the_outcome(keelrule, ship_file, results, status):
    ship = ship_file()
    assert keelrule("index", ship, "--results", filled(keelrule, ship, **results)).status == status


def test_the_json_has_the_core_and_the_index(keelrule, ship_file):
    ship = ship_file()
    table = filled(keelrule, ship, heel=0, gz_max=0.2, range=1)
    found = keelrule("index", ship, "--results", table, "-f", "json").json
    assert (found["format"], found["regime"]["id"]) == (1, "solas-2009")
    assert (found["A"], found["R"]) == pytest.approx((0.5, 1 - 128 / 272))
    assert found["partial"] == pytest.approx({"ds": 0.5, "dp": 0.5, "dl": 0.5})
    assert sum(case["contribution"] for case in found["cases"]) == pytest.approx(0.5)
    assert [result["verdict"] for result in found["results"]] == ["fail", "pass"]


def test_the_report_says_how_much_went_unassessed(keelrule, ship_file):
    table = [{"draught": "ds", "first_zone": 1, "last_zone": 1, "s": 1}]
    text = keelrule("index", ship_file(section={"results": table})).flat
    # Zone 1 has p = (0.102395 + 1/6) / 2, and ds weighs 0.4.
    assert "A = 0.05381" in text
    assert "Their probability is 0.94619" in text


def test_a_ship_with_no_results_is_told_how_to_get_them(keelrule, ship_file):
    run = keelrule("index", ship_file())
    assert run.status == 2
    assert "fill in the table from `keelrule cases`" in run.err


@pytest.mark.parametrize("name", ["cargo-ship", "passenger-ship"])
def test_the_examples_pass_and_say_that_their_results_are_made_up(keelrule, name):
    run = keelrule("index", EXAMPLES / f"{name}.yaml")
    assert run.status == 0
    assert "made-up results" in run.out
    assert max(map(len, run.out.splitlines())) <= 80


def test_check_loads_no_damage_cases_for_a_ship_without_zones():
    code = (
        "import sys, keelrule; keelrule.check({'type': 'tanker'});"
        "sys.exit('keelrule.stability.cases' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
