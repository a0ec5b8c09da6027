import pytest

from hull_files import BARGE, block, model_of, obj, refusal
from keelrule.hull.model import CrossFlooding, Marker, Opening
from keelrule.tables import Sheet, table_bytes
from keelrule.values.errors import InputError

FRAMES = [{"from": 0, "spacing": "0.5 m"}, {"from": 20, "spacing": "800 mm"}]
WING = {"name": "WB 2 S", "x": ["#16", "#35"], "y": [-12, -7], "use": "ballast", "mirror": "WB 2 P"}
HOLD = {
    "name": "Hold 1",
    "parts": [{"x": [22, 50], "z": [1.5, None]}, {"x": [50, 54], "z": [6, 10]}],
    "use": "dry cargo",
    "permeability": 0.9,
}
VOLUMES = {"WB 2 S": 14 * 3 * 10, "WB 2 P": 14 * 3 * 10, "Hold 1": 20 * (28 * 8.5 + 4 * 4)}
VENTS = (
    Opening("Vent", (14, -8, 12.2), "weathertight", ("WB 2 S", "Hold 1")),
    Opening("Vent (port)", (14, 8, 12.2), "weathertight", ("WB 2 P", "Hold 1")),
)


def barge(files=None, **ship):
    return model_of(files, **{"hull": BARGE, "frames": FRAMES, "rooms": [WING, HOLD], **ship})


def volumes(model):
    return pytest.approx({room.name: room.volume for room in model.rooms})


def test_a_room_is_the_part_of_the_hull_inside_its_boxes():
    model = barge()
    assert volumes(model) == VOLUMES
    assert model.room("WB 2 P").centre == pytest.approx((15, 8.5, 5))
    assert [(r.use, r.permeability) for r in model.rooms[1:]] == [
        ("liquids", None),
        ("dry cargo", 0.9),
    ]
    assert sum(part.volume for part in model.unassigned) == pytest.approx(20_000 - 840 - 5080)


def test_the_volume_in_no_room_is_named_with_its_place():
    rooms = [
        {"name": "A", "x": [None, 40], "use": "void"},
        {"name": "B", "x": [40.5, 200], "use": "ro-ro"},
    ]
    model = barge(rooms=rooms)
    assert model.warnings == (
        "0.5% of the hull is in no room: "
        "100.0 m³ within x 40 to 40.5 m, y -10 to 10 m, z 0 to 10 m.",
    )
    assert [room.ro_ro for room in model.rooms] == [False, True]


def test_a_room_from_a_mesh_is_in_the_units_of_the_hull_and_is_cut_at_the_shell():
    files = {"a.obj": obj(block((0, 1e5), (-1e4, 1e4), (0, 1e4)))}
    files["t.obj"] = obj(block((1e4, 2e4), (5e3, 12e3), (0, 2e3)))
    room = {"name": "Fuel P", "file": "tanks/t.obj", "use": "fuel", "mirror": "Fuel S"}
    model = barge(files, hull={"file": "a.obj", "units": "mm"}, rooms=[room])
    assert volumes(model) == {"Fuel P": 100, "Fuel S": 100}
    assert model.room("Fuel S").centre == pytest.approx((15, -7.5, 1))


@pytest.mark.parametrize(
    ("written", "x"),
    [("#45", 30), ("fr. 20", 10), ("#-4", -2), ("#20 + 300 mm", 10.3), ("#21-0.3", 10.5)],
)
def test_frame_numbers(written, x):
    assert barge(openings=[{"at": [written, 0, 12]}]).openings[0].position[0] == pytest.approx(x)


def test_openings_that_are_not_given_differ_from_none():
    assert [barge(openings=own).openings for own in (None, "unknown", [], "none")] == [
        None,
        None,
        (),
        (),
    ]
    assert barge().sha256 != barge(openings=[]).sha256 == barge(openings="none").sha256


def test_points_are_mirrored_with_their_rooms():
    vent = {"name": "Vent", "at": ["#25", -8, 12.2], "kind": "Weathertight", "mirror": True}
    model = barge(
        openings=[vent | {"connects": ["wb 2 s", "Hold 1"]}],
        cross_flooding_connections=[{"connects": ["WB 2 S", "WB 2 P"], "time": "1.5 min"}],
        escape_routes=[{"name": "Alley", "at": [[10, 0, 10], [30, 0, 10]]}],
        controls=[{"name": "Valve", "at": [9, -8, 11], "room": "WB 2 S", "mirror": "Valve P"}],
    )
    assert model.openings == VENTS
    assert model.cross_flooding == (CrossFlooding("WB 2 S to WB 2 P", ("WB 2 S", "WB 2 P"), 90),)
    assert [marker.position[0] for marker in model.escape_routes] == [10, 30]
    assert model.controls[1] == Marker("Valve P", (9, 8, 11), "control", "WB 2 P")


@pytest.mark.parametrize(
    ("ship", "cause"),
    [
        (
            {"rooms": [HOLD, {"name": "B", "x": [49, 50]}]},
            "`Hold 1` and `B` overlap by 170.0 m³ (x 49 to 50",
        ),
        ({"rooms": [WING | {"y": [-10, 1]}]}, "`WB 2 S` and `WB 2 P` overlap"),
        ({"rooms": [{"name": "B", "x": [120, 130]}]}, "`B` is outside the hull"),
        ({"rooms": [{"name": "B"}]}, "`B` has no boundaries"),
        ({"rooms": [HOLD, {"name": "hold 1", "x": [0, 5]}]}, "two rooms are named"),
        ({"rooms": [HOLD | {"use": "machinry"}]}, "did you mean `machinery`?"),
        ({"rooms": [WING], "frames": None}, "`#16` is a frame number"),
        ({"openings": [{"at": [1, 2]}]}, "three coordinates"),
        ({"openings": [{"at": [1, 2, 3], "connects": "Holt 1"}]}, "did you mean `Hold 1`?"),
        ({"openings": [{"at": [1, 2, 3], "kind": "watertight"}]}, "leave out what is watertight"),
        ({"cross_flooding_connections": [{"connects": list(VOLUMES)[:2], "time": 2}]}, "its unit"),
        ({"profile": [[0, 0], [1, 1]]}, "not an outline"),
    ],
    ids=range(12),
)
def test_an_arrangement_that_cannot_be_used_is_refused(ship, cause):
    assert cause in refusal(**{"hull": BARGE, "frames": FRAMES, "rooms": [WING, HOLD], **ship})


ROOM_TABLES = [
    "name,x from,x to,y from,y to,z from,z to,use,permeability,mirror\n"
    "WB 2 S,#16,#35,-12,-7,,,ballast,,WB 2 P\nHold 1,22,50,,,1.5,,dry cargo,0.9,\n"
    "Hold 1,50,54,,,6,10,,,\n",
    "Capacity plan\n\nCompartment;Aft (mm);Fwd (mm);Ymin;Ymax;Z1 [m];Z2 [m];Type;Perm (%);Mirror\n"
    "WB 2 S;8000;22000;-12;-7;-;-;Ballast;;WB 2 P\nHold 1;22000;50000;;;1,500;10,0;Dry cargo;90;\n"
    ";50000;54000;;;6;10;;;\nTotal;;;;;;;;;\n",
    "room,from frame,to frame,y,z,use,permeability,mirror\nWB 2 S,16,35,-12 to -7,,tank,,WB 2 P\n"
    "Hold 1,35,70,,1.5 to 10,dry cargo,90%,\nHold 1,70,75,,6..10,dry cargo,,\n",
    "name,x1 （cm）,x2,y1,y2,z1,z2,use,μ,mirror\n,,m,m,m,mm,m,,-,\n"
    "WB 2 S,800,22,-12,-7,,,ｔａｎｋ,,WB 2 P\n"
    "Hold 1,2200,50,,,1500,,dry cargo,0.9,\nHold 1,5000,54,,,6000,10,,,\n",
]


@pytest.mark.parametrize("table", ROOM_TABLES, ids=range(4))
def test_rooms_from_a_spreadsheet(table):
    model = barge({"rooms.csv": table}, rooms="rooms.csv")
    assert volumes(model) == VOLUMES
    assert model.room("Hold 1").permeability == pytest.approx(0.9)


def test_one_workbook_may_hold_both_rooms_and_openings():
    header, *rows = (line.split(",") for line in ROOM_TABLES[0].splitlines())
    vent = ["Vent", 25, -8, 12.2, "weathertight", "WB 2 S; Hold 1", True, "Type 4"]
    titles = ["Name", "Frame", "y", "z", "Kind", "Connects", "Mirror", "Maker"]
    files = {"ga.xlsx": table_bytes("xlsx", Sheet("A", titles, [vent]), Sheet("B", header, rows))}
    model = barge(files, rooms="ga.xlsx", openings="ga.xlsx")
    assert volumes(model) == VOLUMES
    assert model.openings == VENTS
    assert "were not read: `Maker`" in model.warnings[0]


def test_an_error_in_a_spreadsheet_names_its_cell():
    files = {"r.csv": ROOM_TABLES[0].replace("22,50", "22,fifty"), "o.csv": "name,x,y,z\n"}
    assert "r.csv:C3: x: `fifty`" in refusal(files, hull=BARGE, frames=FRAMES, rooms="r.csv")
    assert "write `openings: []`" in refusal(files, hull=BARGE, openings="o.csv")


def test_a_boundary_that_is_not_known_is_not_taken_as_no_limit():
    with pytest.raises(InputError, match="C2: the position is not known"):
        barge({"rooms.csv": "name,x1,x2\nHold,10,TBC\n"}, rooms="rooms.csv")
