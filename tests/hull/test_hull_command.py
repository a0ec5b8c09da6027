import json
import math
from pathlib import Path

import openpyxl
import pytest

from hull_files import BARGE, model_of
from keelrule import hydrostatics
from keelrule.hull import from_ship
from keelrule.hull.flotation import Waterplane
from keelrule.report.hull.drawings import flooding_plot, plan_levels

ROOMS = [
    {"name": "=Bottom <b>", "z": [None, 2], "use": "liquids"},
    {
        "name": "Wing S",
        "x": [8, 22],
        "y": [-10, -7],
        "z": [2, 10],
        "use": "void",
        "mirror": "Wing P",
    },
]
SHIP = {"name": "Barge", "hull": BARGE, "rooms": ROOMS, "openings": [{"at": [35, -8, 12]}]}
EXAMPLES = Path(__file__).parents[2] / "examples/hulls"


@pytest.fixture
def barge(tmp_path):
    (tmp_path / "barge.json").write_text(json.dumps(SHIP))
    return tmp_path / "barge.json"


def test_the_figures_of_a_box_are_those_of_its_formulas(keelrule, barge):
    found = keelrule("hull", barge, "--draught", "5", "--draught", "10000 mm", "-f", "json").json
    half, full = found["hydrostatics"]
    assert half == pytest.approx(
        {"draught": 5, "volume": 10_000, "displacement": 10_250, "lcb": 50, "tcb": 0, "kb": 2.5}
        | {"kmt": 2.5 + 20**2 / 60, "kml": 2.5 + 100**2 / 60, "waterplane_area": 2000, "lcf": 50}
        | {"tpc": 20.5, "mtc": 10_250 * 100**2 / 60 / 10_000, "block_coefficient": 1},
        abs=1e-5,
    )
    assert (full["volume"], full["kmt"]) == pytest.approx((20_000, 5 + 20**2 / 120))
    (curve,) = found["cross_curves"]
    for heel, kn in list(zip(curve["heels"], curve["kn"], strict=True))[:4]:
        angle = math.radians(heel)
        wall_sided = math.sin(angle) * (2.5 + 20**2 / 60 * (1 + math.tan(angle) ** 2 / 2))
        assert kn == pytest.approx(wall_sided, abs=1e-5)
    capacities = [(room["name"], room["volume"], room["tcg"]) for room in found["rooms"]]
    assert capacities[1:] == [("Wing S", 336, -8.5), ("Wing P", 336, 8.5)]
    assert found["unassigned"][0]["volume"] == 16_000 - 2 * 336


def test_the_text_starts_with_the_hull_and_what_is_missing(keelrule, barge):
    run = keelrule("hull", barge)
    assert run.status == 0
    assert "measures 100 × 20 × 10 m and encloses 20,000 m³. 3 rooms fill 23.4% of it" in run.flat
    assert "76.6% of the hull is in no room" in run.flat
    assert max(map(len, run.out.splitlines())) <= 80


def test_the_python_function_takes_a_mapping_and_adds_the_ships_own_draught():
    found = hydrostatics({"hull": BARGE, "deepest_draught": 6.15})
    assert [row.draught for row in found.hydrostatics] == [1, 2, 3, 4, 5, 6, 6.15, 7, 8, 9]
    assert found.openings is None
    assert hydrostatics({"hull": BARGE}, 2.125).hydrostatics[0].volume == pytest.approx(4250)


def test_a_name_stays_text_in_the_workbook_and_the_page(keelrule, barge, tmp_path):
    for name in ("h.xlsx", "h.html"):
        assert keelrule("hull", barge, "--output", tmp_path / name).status == 0
    rooms = openpyxl.load_workbook(tmp_path / "h.xlsx")["Rooms"]
    (cell,) = (c for row in rooms.iter_rows() for c in row if c.value == ROOMS[0]["name"])
    assert (cell.data_type, cell.offset(0, 1).value) == ("s", pytest.approx(4000))
    page = (tmp_path / "h.html").read_text("utf-8")
    assert "Bottom <b>" not in page and page.count("=Bottom &lt;b&gt;") > 2
    for drawn in (
        "Body plan.",
        "Profile.",
        "Plan at z = 6 m.",
        "in no room",
        "unprotected opening",
    ):
        assert drawn in page


@pytest.mark.parametrize("draught", ["10.5", "0", "deep"])
def test_a_draught_outside_the_hull_is_refused(keelrule, barge, draught):
    run = keelrule("hull", barge, "--draught", draught)
    assert (run.status, run.err[:8]) == (2, "draught:")


def test_without_the_extra_the_message_says_what_to_install(keelrule, barge, monkeypatch):
    monkeypatch.setattr(from_ship, "find_spec", lambda name: None)
    assert "with `[hull]` after" in keelrule("hull", barge).err


@pytest.mark.parametrize("name", ["cargo-ship", "ro-pax"])
def test_the_rooms_of_an_example_fill_its_hull(name):
    found = hydrostatics(EXAMPLES / f"{name}.yaml", 5)
    assert found.warnings == found.unassigned == found.repairs == ()
    assert sum(room.volume for room in found.rooms) == pytest.approx(found.volume)


def test_the_plans_cut_every_room_and_a_flooded_room_is_drawn_in_its_own_section():
    model = model_of(**SHIP)
    assert plan_levels(model) == [6, 1]
    drawn = flooding_plot("Case", "", model, ["Wing S"], Waterplane(10, 0, 5)).svg
    assert "At x = 15.0 m" in drawn and "flooded" in drawn and ">waterline<" in drawn
