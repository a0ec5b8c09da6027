import gzip

import numpy as np
import pytest

from hull_files import GHS_BARGE, block, model_of, obj, ply, refusal, text_stl
from hull_forms import CARGO_SHIP, stl
from keelrule.hull.geometry.meshes import volume_and_centre, volume_below
from keelrule.hull.model import Mesh
from keelrule.hull.surface.mesh_files import MAX_TRIANGLES

BOX = block()
SHIP = CARGO_SHIP.mesh(600)
STATED = {"length": 112, "breadth": 19, "depth": 10.2, "deepest_draught": 7}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("hull.stl", stl(BOX)),
        ("HULL.STL", b"solid " + stl(BOX)[6:] + b"\0\0"),
        ("hull.stl.gz", gzip.compress(stl(BOX))),
        ("hull.stl", text_stl(BOX).upper().replace("\n", "\r\n")),
        ("hull.stl", text_stl(BOX).encode("utf-16")),
        ("hull.obj", "# Skrov på spant\nmtllib none.mtl\n" + obj(BOX)),
        ("hull.txt", obj(BOX)),
        ("hull.ply", ply(BOX)),
    ],
    ids=range(8),
)
def test_each_format_gives_the_box(name, content):
    model = model_of({name: content}, hull=name)
    assert model.volume == pytest.approx(20_000)
    assert model.repairs == model.warnings == ()


@pytest.mark.parametrize(
    ("placed", "hull"),
    [
        (lambda x, y, z: (1000 * x, 1000 * y, 1000 * z), {"units": "mm"}),
        (lambda x, y, z: (x, z, -y), {"up": "+y"}),
        (lambda x, y, z: (x, -y, 7 - z), {"up": "-z", "baseline": 7}),
        (lambda x, y, z: (x, y, z - 7), {"baseline": "lowest"}),
        (lambda x, y, z: (56 - x, -y, z), {"forward": "-x", "aft_perpendicular": 56}),
        (lambda x, y, z: (-y, x, z), {"forward": "y"}),
        (lambda x, y, z: (x / 59.407, y / 59.407, z / 59.407), {"scale": "59.407"}),
        (lambda x, y, z: (20 * x, 20 * y, 20 * z), {"scale": "1:50", "units": "mm"}),
        (lambda x, y, z: (x, y + 9.5, z), {}),
        (lambda x, y, z: (x, y + 40, z), {}),
    ],
    ids=range(10),
)
def test_units_and_axes_do_not_change_the_hull(placed, hull):
    drawn = obj(Mesh(np.column_stack(placed(*SHIP.vertices.T)), SHIP.faces))
    model = model_of({"a.obj": drawn}, hull={"file": "a.obj", **hull}, **STATED)
    volume, centre = volume_and_centre(SHIP)
    assert model.volume == pytest.approx(volume)
    assert volume_and_centre(model.mesh)[1] == pytest.approx(centre, abs=1e-6)
    assert model.repairs == model.warnings == ()


@pytest.mark.parametrize(
    ("placed", "stated", "fix"),
    [
        (lambda x, y, z: (1000 * x, 1000 * y, 1000 * z), {}, "`units: mm`"),
        (lambda x, y, z: (x / 0.3048, y / 0.3048, z / 0.3048), STATED, "`units: ft`"),
        (lambda x, y, z: (x / 40, y / 40, z / 40), STATED, "`scale`"),
        (lambda x, y, z: (x, z, -y), {}, "`up: +y`"),
        (lambda x, y, z: (x, -y, 10.2 - z), STATED, "`up: -z`"),
        (lambda x, y, z: (-y, x, z), STATED, "`forward: +y`"),
        (lambda x, y, z: (x, y, z - 7), {}, "`baseline: -7`"),
        (lambda x, y, z: (x - 56, y, z), {"openings": []}, "`aft_perpendicular`"),
        (lambda x, y, z: (x, y, z), {"length": 140}, "`lengthen`"),
        (lambda x, y, z: (x, y, z), {"breadth": 22}, "stated breadth, B, is 22.00 m"),
        (lambda x, y, z: (x, y, z), {"deepest_draught": 11}, "below the deepest draught"),
        (lambda x, y, z: (x, y, z), {**STATED, "displacement_ds": 9000}, "displacement at ds"),
    ],
    ids=range(12),
)
def test_a_hull_that_cannot_be_the_ships_is_refused_with_the_likely_cause(placed, stated, fix):
    drawn = obj(Mesh(np.column_stack(placed(*SHIP.vertices.T)), SHIP.faces))
    assert fix in refusal({"a.obj": drawn}, hull="a.obj", **stated)


def test_a_small_difference_in_displacement_is_a_warning():
    stated = {"deepest_draught": 5, "lightship_displacement": 3000, "deadweight": 7600}
    model = model_of({"a.stl": stl(BOX)}, hull="a.stl", **stated)
    assert model.comparisons[0].hull == pytest.approx(100 * 20 * 5 * 1.025)
    assert "10,600 t, but the hull gives 10,250 t: a difference of 3.3%" in model.warnings[0]


def test_a_hull_that_is_back_to_front_gets_a_warning():
    drawn = obj(Mesh(SHIP.vertices * (-1, -1, 1) + (112, 0, 0), SHIP.faces))
    assert "`forward: -x`" in model_of({"a.obj": drawn}, hull="a.obj").warnings[0]


def test_too_many_triangles_are_refused_from_the_header():
    assert MAX_TRIANGLES >= 2_000_000
    header = bytes(80) + (MAX_TRIANGLES + 1).to_bytes(4, "little")
    assert "over 2,500,000 triangles" in refusal({"a.stl": header}, hull="a.stl")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.stl", stl(BOX)[:-20], "ends before the last of its 12 triangles"),
        ("a.stl", b"", "cannot be read as STL"),
        ("a.stl.gz", gzip.compress(stl(BOX))[:-20], "compressed file is damaged"),
        ("a.obj", obj(BOX).replace("100.0", "nan"), "cannot be read as OBJ"),
        ("a.obj", "v 0 0 0\nv 9 0 0\nv 0 9 0\nf 1 2 3\n", "encloses no volume"),
        ("a.igs", "anything", "export the hull as STL"),
        (
            "a.json",
            '{"table": [[0, 0, 0, 0, 0], [0, 0.5, 1, 1, 1], [0, 1, 1, 1, 1]]}',
            "no hull was",
        ),
        ("a.gf", GHS_BARGE[:60], "a.gf:"),
        (
            "a.gf",
            GHS_BARGE.replace("1\n-1.\n0.,0.,0.\nS2", "0\n-1.\n0.,0.,0.\nS1"),
            "leave nothing",
        ),
        ("a.gf", GHS_BARGE.replace("30.,0.", "thirty", 1), "a.gf:8: this cannot be read as a GHS"),
    ],
    ids=range(10),
)
def test_a_file_that_cannot_be_used_is_refused_with_the_cause(name, content, cause):
    assert cause in refusal({name: content}, hull=name)


def test_a_ghs_file_is_in_feet_with_x_aft_and_y_to_starboard():
    model = model_of({"a.gf": GHS_BARGE}, hull="a.gf")
    cubic_foot, hull, well = 0.3048**3, 300 * 60 * 20, 100 * 10 * 20
    assert model.volume == pytest.approx((hull - well) * cubic_foot)
    assert volume_below(model.mesh, 3.048) == pytest.approx(model.volume / 2)
    centre = np.array([150, well * 10 / (hull - well), 10]) * 0.3048
    assert volume_and_centre(model.mesh)[1] == pytest.approx(centre)


def test_a_ship_that_is_not_on_disk_cannot_name_a_file_on_disk(tmp_path):
    (tmp_path / "a.stl").write_bytes(stl(BOX))
    for ship in (
        {"hull": str(tmp_path / "a.stl")},
        {"hull": "b.stl", "rooms": [{"name": "A", "file": str(tmp_path / "a.stl")}]},
        {"hull": "b.stl", "openings": str(tmp_path / "a.stl")},
    ):
        assert "with this ship" in refusal({"b.stl": stl(BOX)}, **ship)
