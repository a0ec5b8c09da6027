import json
import math
import subprocess
import sys

import openpyxl
import pytest
import yaml
from pytest import approx

from floating_bodies import AT_5_M, barge_ship
from keelrule import InputError, gz

KM = 2.5 + 20**2 / 60
WING = {"name": "Wing S", "x": [40, 60], "y": [-10, -6], "use": "void", "mirror": "Wing P"}
HOLD = {"name": "Hold", "x": [60, 80], "use": "dry cargo"}
LIGHTSHIP = {"lightship_displacement": 4000, "lightship_lcg": 50, "lightship_vcg": 6}
SHIP = barge_ship(rooms=[WING, HOLD])


@pytest.mark.parametrize(
    "condition",
    [
        {"draught": 5, "kg": 7},
        {"draught": "500 cm", "gm": KM - 7},
        {"displacement": AT_5_M, "kg": 7},
        {"displacement": "10,250 t", "lcg": 50, "gm": KM - 7},
    ],
)
def test_one_condition_given_in_different_ways(condition):
    found = gz(SHIP, **condition)
    assert (found.outcome, found.heel, found.draught_aft, found.kg) == approx(("floats", 0, 5, 7))
    assert (found.gz_max, found.range) == approx((1.57755, 63.807), abs=1e-3)
    assert found.deck_edge_angle == approx(math.degrees(math.atan(0.5)))
    assert [point.heel for point in found.curve] == list(range(0, 95, 5))


def test_a_ship_floats_at_the_trim_that_is_asked_for():
    found = gz(SHIP, draught=5, trim=3, kg=8)
    assert (found.draught_aft, found.draught_forward) == approx((6.5, 3.5))


@pytest.mark.parametrize(("room", "sign"), [("Wing S", 1), ("wing p", -1)])
def test_a_flooded_void_has_the_permeability_of_the_regulation(room, sign):
    found = gz(SHIP, draught=5, kg=7, flood=room)
    assert found.flooded[0].permeability == 0.95
    assert (found.heel, found.range) == approx((sign * 9.74329, 59.418 - 9.74329), abs=1e-3)
    assert (found.curve[6].heel, found.curve[6].gz) == approx((sign * 30, 0.99198), abs=1e-4)


@pytest.mark.parametrize(
    ("facts", "permeability", "source"),
    [
        (SHIP | {"ds": 5, "dl": 2}, 0.7, "apply to the ship"),
        (SHIP | {"ds": 8, "dl": 5}, 0.95, "apply to the ship"),
        ({"hull": SHIP["hull"], "rooms": [HOLD]}, 0.7, "for a new ship"),
    ],
)
def test_the_permeability_of_a_hold_goes_by_the_draught(facts, permeability, source):
    found = gz(facts, draught=5, kg=7, flood="Hold")
    assert found.flooded[0].permeability == permeability
    assert any(source in text for text in found.assumptions)


@pytest.mark.parametrize(
    ("extent", "outcome"),
    [({"x": [15, 85], "y": [-10, -6]}, "capsizes"), ({"x": [20, 80]}, "sinks")],
)
def test_a_ship_that_is_lost_has_no_figures(extent, outcome):
    ship = barge_ship(rooms=[{"name": "Long", "permeability": 1, **extent}])
    found = gz(ship, draught=5, kg=8, flood="Long")
    assert (found.outcome, found.heel, found.gz_max, found.range) == (outcome, None, None, None)


def opening(name, y, z, *connects, kind="unprotected"):
    return {"name": name, "at": [50, y, z], "kind": kind, "connects": list(connects)}


def test_only_an_opening_that_can_admit_water_ends_the_range():
    openings = [
        opening("Air pipe", -10, 6, kind="weathertight"),
        opening("Inside", -10, 6, "Hold", "Wing S"),
        opening("Vent", -10, 9),
        opening("Port vent", 10, 7),
    ]
    found = gz(SHIP | {"openings": openings}, draught=5, kg=7)
    assert (found.flooding_opening, found.range) == ("Vent", approx(math.degrees(math.atan(0.4))))
    assert found.vanishing_angle == approx(63.807, abs=1e-3)
    assert "Port vent reaches the water earlier, at 11.3° to port" in found.warnings[-1]
    damaged = gz(SHIP | {"openings": openings}, draught=5, kg=7, flood="Wing S")
    assert (damaged.flooding_opening, damaged.range) == ("Inside", 0)
    assert "Weathertight openings are under water at the equilibrium: Air pipe" in str(damaged)


def test_with_no_openings_the_range_is_an_upper_bound():
    assert "upper bounds" in gz({"hull": SHIP["hull"]}, draught=5, kg=7).warnings[0]


def loaded(tank, use="liquids"):
    rooms = [{"name": "Tank", "x": [40, 60], "y": [-5, 5], "z": [0, 4], "use": use}]
    cargo = {"name": "Cargo", "mass": "5,850 t", "at": [50, 0, 8]}
    condition = {"name": "Departure", "weights": [cargo], "tanks": [{"room": "Tank", **tank}]}
    return barge_ship(rooms=rooms, intact_conditions=[condition], **LIGHTSHIP)


@pytest.mark.parametrize("amount", [{"filling": "50%"}, {"volume": 400}, {"mass": "400 t"}])
def test_lightship_weights_and_a_slack_tank(amount):
    found = gz(loaded({"density": 1, **amount}), condition="departure")
    kg, correction = (4000 * 6 + 5850 * 8 + 400 * 1) / AT_5_M, 20 * 10**3 / 12 / AT_5_M
    assert (found.draught, found.kg, found.free_surface_correction) == approx((5, kg, correction))
    assert found.gm == approx(KM - kg - correction)


@pytest.mark.parametrize(
    ("tank", "use", "moment"),
    [
        ({"filling": "98%"}, "liquids", 0),
        ({"filling": "97%"}, "liquids", 1500),
        ({"filling": "98%"}, "cargo liquids", 1500),
        ({"filling": "100%", "free_surface_moment": "max"}, "liquids", 1500),
        ({"filling": "50%", "free_surface_moment": 70}, "liquids", 1500),
        ({"filling": "50%", "free_surface_moment": 1700}, "liquids", 1700),
        ({"filling": 0}, "liquids", 0),
    ],
)
def test_free_surface_moments(tank, use, moment):
    found = gz(loaded({"density": 0.9, **tank}, use), condition="Departure")
    assert found.weights[-1].free_surface_moment == approx(moment)
    is_too_low = tank.get("free_surface_moment") == 70
    assert any("The greater is used" in text for text in found.warnings) == is_too_low


def test_a_damaged_tank_loses_its_contents():
    found = gz(loaded({"density": 1, "mass": 400}), condition="Departure", flood="Tank")
    assert (found.displacement, found.free_surface_correction) == approx((9850, 0))
    assert found.draught == approx((9850 / 1.025 + 0.95 * 800) / 2000)


@pytest.mark.parametrize(
    ("ship", "asked", "message"),
    [
        (SHIP, {}, "no condition is given"),
        (SHIP, {"draught": 5}, "add `--kg` or `--gm`"),
        (SHIP, {"draught": 12, "kg": 7}, "--draught: a draught of 12 m is outside the hull"),
        (SHIP, {"draught": 5, "kg": 7, "lcg": 50}, "cannot both be given"),
        (SHIP, {"draught": 5, "kg": "high"}, "--kg: kg: `high` is not one number"),
        (SHIP, {"displacement": 9000, "lcg": -2, "kg": 7}, "from the aft perpendicular"),
        (SHIP, {"draught": 5, "kg": 7, "flood": "Holds"}, "did you mean `Hold`"),
        (SHIP, {"draught": 5, "kg": 7, "side": "left"}, "write port or starboard"),
        (SHIP, {"condition": "Arrival"}, "no condition named `Arrival`"),
        ({"type": "tanker"}, {"draught": 5, "kg": 7}, "has no `hull`"),
        (loaded({"density": 1, "filling": 50}), {"condition": "Departure"}, "like `50%`"),
        (loaded({"density": 1, "mass": 801}), {"condition": "Departure"}, "it holds 800.0 t"),
        (loaded({"mass": 400}), {"condition": "Departure"}, "has no `density`"),
        (
            loaded({"density": 1, "mass": 400}) | {"lightship_lcg": -2},
            {"condition": "Departure"},
            "measured from amidships",
        ),
    ],
)
def test_bad_input_is_explained(ship, asked, message):
    with pytest.raises(InputError, match=message):
        gz(ship, **asked)


@pytest.fixture
def ship_file(tmp_path):
    path = tmp_path / "barge.yaml"
    path.write_text(
        yaml.safe_dump(barge_ship(name="<b>Barge</b>", rooms=[WING | {"name": "=1+1"}]))
    )
    return path


def test_the_command_in_each_format(keelrule, ship_file, tmp_path):
    asked = ("gz", ship_file, "--draught", "5", "--kg", "7", "--flood", "=1+1")
    assert "The ship floats with a heel of 9.74° to starboard." in keelrule(*asked).out
    found = json.loads(keelrule(*asked, "-f", "json").out)
    figures = [found[key] for key in ("heel", "draught_aft", "draught_forward", "gz_max")]
    assert (found["outcome"], *figures) == approx(("floats", 9.743, 5.252, 5.252, 1.051), abs=1e-3)
    assert (found["curve"][2]["heel"], found["curve"][2]["gz"]) == approx((10, 0.0092), abs=1e-4)
    page = keelrule(*asked, "-f", "html").out
    assert "GZmax 1.051 m" in page and "<svg" in page and "<b>Barge" not in page
    keelrule(*asked, "-o", tmp_path / "gz.xlsx")
    book = openpyxl.load_workbook(tmp_path / "gz.xlsx")
    room = book["Flooded rooms"]["A2"]
    assert (room.value, room.data_type) == ("=1+1", "s")
    assert book["GZ curve to starboard"]["B8"].value == approx(0.99198, abs=1e-4)


HULL_LIBRARIES = ("numba", "manifold3d", "scipy", "trimesh")
RUN = """
from keelrule.cli.main import run
for command in {}:
    try:
        run(command)
    except SystemExit as stop:
        print("status", stop.code)
"""


def run_python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)


def test_without_the_extra_each_command_says_how_to_install_it(ship_file):
    commands = [["gz", str(ship_file), "--draught=5", "--kg=7"], ["check", str(ship_file)]]
    commands += [["limits", str(ship_file)]]
    missing = f"import sys; sys.modules.update(dict.fromkeys({HULL_LIBRARIES}))\n"
    done = run_python(missing + RUN.format(commands))
    assert done.stdout.count("status 2") == done.stderr.count("with `[hull]` after") == 3


def test_the_web_app_starts_without_the_extra():
    missing = f"import sys; sys.modules.update(dict.fromkeys({HULL_LIBRARIES}))\n"
    done = run_python(f"{missing}import keelrule.web.server, keelrule.web.work.worker; print('up')")
    assert done.stdout == "up\n"


def test_a_ship_with_no_hull_loads_nothing_for_hulls():
    command = ["check", "examples/damage/named-results.yaml"]
    done = run_python(RUN.format([command]) + "import sys; print(*sys.modules, file=sys.stderr)")
    assert "status 2" not in done.stdout and "keelrule.assess.inquiry" in done.stderr
    unwanted = (*HULL_LIBRARIES, "keelrule.hull.flotation")
    assert not [name for name in done.stderr.split() if name.startswith(unwanted)]
