import json

import pytest

from hull_files import BARGE, model_of, obj, refusal
from hull_forms import CARGO_SHIP
from keelrule.hull.from_ship import hull_model
from keelrule.hull.geometry.meshes import open_edges, volume_and_centre
from keelrule.ships.reading import read_ship

SHIP = {
    "hull": BARGE,
    "length": 100,
    "frames": [{"from": 0, "spacing": 0.5}],
    "rooms": [
        {"name": "Aft", "x": [None, 40], "use": "void"},
        {"name": "Hold", "x": [40, "#160"], "use": "dry cargo"},
        {"name": "Fore", "x": ["#160", None], "use": "void"},
    ],
    "openings": [{"name": "A", "at": [30, 0, 12]}, {"name": "F", "at": [90, 0, 12]}],
    "profile": [[50, 10], [70, 10], [70, 20]],
}
NEW_HOLD = {"name": "New", "x": [40, 65], "use": "dry cargo"}


def after(**own):
    return model_of({"old.json": json.dumps(SHIP)}, base="old.json", **{"length": 125, **own})


def extents(model):
    return {r.name: (r.mesh.bounds.low[0], r.mesh.bounds.high[0]) for r in model.rooms}


@pytest.mark.parametrize("way", ["one file", "beside the base", "in the hull of the new file"])
def test_what_is_forward_of_the_cut_moves_and_a_room_that_is_cut_grows(way):
    cut = {"lengthen": {"at": "#120", "by": "25 m"}}
    if way == "one file":
        model = model_of(**SHIP | {"hull": BARGE | cut, "length": 125})
    else:
        model = after(**cut) if way == "beside the base" else after(hull=cut)
    assert (model.volume, model.forward_perpendicular) == pytest.approx((25_000, 125))
    assert extents(model) == {"Aft": (0, 40), "Hold": (40, 105), "Fore": (105, 125)}
    assert [opening.position[0] for opening in model.openings] == [30, 115]
    assert set(model.profile[0]) == {
        *[(50, 10), (60, 10), (85, 10), (95, 10), (95, 20), (85, 15), (60, 15)]
    }
    assert not model.unassigned


def test_a_cut_at_a_bulkhead_leaves_the_new_part_in_no_room():
    model = after(lengthen={"at": 40, "by": 25})
    assert extents(model)["Hold"] == (65, 105)
    assert [part.volume for part in model.unassigned] == pytest.approx([5000])


@pytest.mark.parametrize("inside", [True, False])
def test_new_rooms_and_openings_fill_the_new_part(inside):
    new = {"rooms": [NEW_HOLD], "openings": [{"at": [50, 0, 12], "connects": "New"}]}
    cut = {"at": 40, "by": 25}
    model = after(lengthen=cut | new) if inside else after(lengthen=cut, **new)
    assert extents(model) == {
        "Aft": (0, 40),
        "Hold": (65, 105),
        "Fore": (105, 125),
        "New": (40, 65),
    }
    assert [opening.position[0] for opening in model.openings] == [30, 115, 50]
    assert not model.unassigned


def test_a_new_room_takes_its_place_from_the_room_that_grew():
    wing = {"name": "Wing P", "x": [60, 85], "y": [7, None], "use": "void", "mirror": "Wing S"}
    model = after(lengthen={"at": 60, "by": 25, "rooms": [wing]})
    assert model.room("Hold").volume == pytest.approx(65 * 200 - 2 * 25 * 30)


def test_the_openings_of_the_new_part_do_not_stand_for_all_of_them():
    cut = {"at": 60, "by": 25, "openings": [{"at": [70, 0, 12]}]}
    assert model_of(hull=BARGE, lengthen=cut).openings is None


def test_a_second_lengthening_is_placed_in_the_lengthened_ship():
    first = {"base": "old.json", "lengthen": {"at": 60, "by": 25}, "length": 125}
    files = {"old.json": json.dumps(SHIP), "first.json": json.dumps(first)}
    model = model_of(files, base="first.json", lengthen={"at": "#170", "by": 5}, length=130)
    assert model.midbodies[1].at == 110
    assert extents(model) == {"Aft": (0, 40), "Hold": (40, 105), "Fore": (105, 130)}


def test_a_shaped_hull_gains_its_midship_section_times_the_length():
    mesh = CARGO_SHIP.mesh(8000)
    model = model_of({"a.obj": obj(mesh)}, hull={"file": "a.obj", "lengthen": {"at": 56, "by": 20}})
    midship = 19 * 10.2 - 2 * 1.5**2 * (1 - 3.14159 / 4)
    assert model.volume - volume_and_centre(mesh)[0] == pytest.approx(20 * midship, rel=5e-4)
    assert not len(open_edges(model.mesh.faces))


def test_the_stated_length_and_the_cut_are_checked():
    assert "after the lengthening" in refusal(**SHIP, lengthen={"at": 60, "by": 40})
    (warning,) = after(lengthen={"at": 60, "by": 28}).warnings
    assert "is 28 m long, but the length, L (`length`) rises by 25 m" in warning
    assert "the cut is outside the hull" in refusal(hull=BARGE, lengthen={"at": 160, "by": 25})


def test_a_base_ship_names_its_files_from_its_own_folder(tmp_path, rulebook):
    (tmp_path / "old").mkdir()
    (tmp_path / "old/lines.csv").write_text("x,0,10\n0,10,10\n50,10,10\n100,10,10\n")
    (tmp_path / "old/ship.yaml").write_text("hull: {file: lines.csv}\n")
    (tmp_path / "new.yaml").write_text("base: old/ship.yaml\nlengthen: {at: 50, by: 10}\n")
    ship = read_ship(tmp_path / "new.yaml", rulebook)
    model = hull_model(ship, rulebook)
    assert model.volume == pytest.approx(22_000)
    ship.companions.used.clear()
    assert hull_model(ship, rulebook) is model
    assert ship.companions.used == [tmp_path / "old/lines.csv"]
