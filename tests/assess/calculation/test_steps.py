import shutil
from pathlib import Path

import pytest

from keelrule.assess.inquiry import Inquiry, calculated
from keelrule.assess.stability.calculated_facts import IndexCalculation
from keelrule.assess.stability.index import index_of
from keelrule.ships.reading import read_ship

DAMAGE = Path(__file__).parents[3] / "examples" / "damage"
DAY = "2026-01-01"


@pytest.fixture
def cargo_ship(tmp_path):
    for name in ("cargo-ship.yaml", "cargo-ship-made-up-results.csv"):
        shutil.copy(DAMAGE / name, tmp_path)
    return tmp_path / "cargo-ship.yaml"


def index_in(path, rulebook):
    return calculated(read_ship(path, rulebook), rulebook, DAY).latest(IndexCalculation)


def test_check_and_index_share_one_calculation_of_the_same_files(rulebook, cargo_ship):
    first, again = index_in(cargo_ship, rulebook), read_ship(cargo_ship, rulebook)
    assert index_of(again, rulebook, DAY).calculation is first
    assert Inquiry(again, rulebook, DAY).calculated.latest(IndexCalculation) is first
    assert "cargo-ship-made-up-results.csv" in {path.name for path in again.companions.used}


def test_a_changed_table_of_results_is_calculated_again(rulebook, cargo_ship):
    first = index_in(cargo_ship, rulebook)
    table = cargo_ship.with_name("cargo-ship-made-up-results.csv")
    table.write_text("\n".join(table.read_text().splitlines()[:20]))
    assert index_in(cargo_ship, rulebook).index.A < first.index.A


def test_calculated_facts_are_recorded_with_their_origin(rulebook, cargo_ship):
    origins = calculated(read_ship(cargo_ship, rulebook), rulebook, DAY).origins
    assert origins["attained_index"] == "the results of the damage cases"
    assert "breadth" not in origins
    origins = calculated(read_ship(DAMAGE / "named-results.yaml", rulebook), rulebook, DAY).origins
    assert origins["damage_results.gz_max"] == "the GZ curves"
    assert "damage_results" not in origins
