"""`keelrule cases` and `keelrule index` for a ship that has a hull and no table of results."""

import csv
import json
import sys

import pytest

from box_ships import barge_rooms, box_ship
from keelrule.cli.progress import calculations_shown
from keelrule.values.progress import report_progress


@pytest.fixture
def ship(tmp_path):
    path = tmp_path / "barge.yaml"
    path.write_text(json.dumps(box_ship(barge_rooms())))
    return str(path)


def test_the_report_names_the_zones_and_the_floodings_that_cost_the_most(keelrule, ship):
    run = keelrule("index", ship)
    assert "A = 0.74141" in run.flat
    assert "2 8.00 22.00 3 " in run.flat
    assert "b 10.00 m. Flooded: " in run.flat
    assert "The ship capsizes." in run.flat


def test_a_filled_table_is_compared_with_the_largest_effect_first(keelrule, ship, tmp_path):
    blank, filled = tmp_path / "blank.csv", tmp_path / "filled.csv"
    keelrule("cases", ship, "--output", str(blank))
    rows = list(csv.DictReader(blank.read_text(encoding="utf-8-sig").splitlines()))
    assert rows[1]["rooms"] == "1F; 2S"
    for row, case in zip(
        rows, keelrule("index", ship, "--format", "json").json["cases"], strict=True
    ):
        row["s"] = case["s"]
    rows[1]["s"] = rows[2]["s"] = 1  # both are lost, with a p of 0.02328 and 0.03066
    with filled.open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    found = keelrule("index", ship, "--results", str(filled), "--format", "json").json
    effects = [case["effect"] for case in found["comparison"]["differences"]]
    assert effects == pytest.approx([0.4 * 0.03066, 0.4 * 0.02328], abs=1e-5)
    assert found["comparison"]["A_submitted"] == pytest.approx(found["A"] + sum(effects))
    assert (
        "Zones 1-2 at ds, b 10.00 m 1.000 0.000 +0.01226"
        in keelrule("index", ship, "--results", str(filled)).flat
    )


def test_a_terminal_shows_the_progress_of_a_long_task(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    with calculations_shown():
        report_progress("Damage cases", 0, 5000)
        report_progress("Damage cases", 2000, 5000)
    assert "Damage cases" in capsys.readouterr().err
