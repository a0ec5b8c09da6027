import numpy as np
import pytest

from hull_files import block, model_of, obj, refusal, without
from hull_forms import CARGO_SHIP
from keelrule import InputError
from keelrule.hull.geometry.meshes import X, Y, joined, open_edges, split, volume_and_centre
from keelrule.hull.geometry.solids import mesh_of, solid_of
from keelrule.hull.model import Mesh

BOX, SHIP = block(), CARGO_SHIP.mesh(900)
OPEN_SHIP = without(SHIP, lambda x, y, z: z == z.max())
VOLUME = volume_and_centre(SHIP)[0]


def read(mesh):
    model = model_of({"a.obj": obj(mesh)}, hull="a.obj")
    assert not len(open_edges(model.mesh.faces))
    return model


def areas_by_word(model, *words):
    return [sum(own.area for own in model.repairs if word in own.text) for word in words]


def flipped(mesh, share, seed=0):
    chosen = np.random.default_rng(seed).random(len(mesh.faces)) < share
    return Mesh(mesh.vertices, np.where(chosen[:, None], mesh.faces[:, ::-1], mesh.faces))


def test_each_repair_of_an_open_half_that_is_inside_out_is_given_with_its_area():
    half = without(block(y=(0, 10)), lambda x, y, z: y == 0)
    model = read(flipped(without(half, lambda x, y, z: z == 10), 1))
    assert model.volume == pytest.approx(20_000)
    assert areas_by_word(model, "mirrored", "open deck", "inside out") == [2200, 2000, 6400]


@pytest.mark.parametrize("seed", range(4))
def test_mixed_winding_and_an_open_deck_give_the_same_hull(seed):
    model = read(flipped(OPEN_SHIP, (0.05, 0.3, 0.5, 0.9)[seed], seed))
    assert model.volume == pytest.approx(VOLUME)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("transom", [True, False])
def test_a_half_hull_without_a_deck(side, transom):
    half = without(OPEN_SHIP, lambda x, y, z: side * y <= 0)
    half = half if transom else without(half, lambda x, y, z: x == x.min())
    assert read(half).volume == pytest.approx(VOLUME)


@pytest.mark.parametrize("miss", [0.04, -0.04])
def test_a_half_that_just_misses_the_centreline(miss):
    half = without(block(y=(miss, 10)), lambda x, y, z: y == miss)
    assert read(half).volume == pytest.approx(20_000)


def test_a_half_that_is_closed_at_the_centreline_is_mirrored():
    half = mesh_of(solid_of(SHIP).trim_by_plane((0, 1, 0), 0))
    assert read(half).volume == pytest.approx(VOLUME)


def test_a_deck_with_sheer_is_closed_from_side_to_side():
    cut, _ = split(split(BOX, X, 30)[0], X, 70)
    hull = without(cut, lambda x, y, z: z == 10)
    x, y, z = hull.vertices.T
    sheered = np.column_stack([x, y, np.where((z == 10) & (x % 100 == 0), 12, z)])
    assert read(Mesh(sheered, hull.faces)).volume == pytest.approx(20_000 + 2 * 30 * 20 * 2 / 2)


@pytest.mark.parametrize("copy", [0, 1])
def test_a_surface_that_is_there_twice_counts_once(copy):
    assert read(joined(SHIP, flipped(SHIP, copy))).volume == pytest.approx(VOLUME)


def test_a_bottom_that_is_there_twice_with_other_triangles():
    finer, _ = split(split(BOX, X, 37)[0], Y, 3)
    model = read(joined(BOX, without(finer, lambda x, y, z: (z > 0).any(axis=1, keepdims=True))))
    assert model.volume == pytest.approx(20_000)


def test_patches_that_were_meshed_apart_are_joined():
    cut, forward = split(OPEN_SHIP, X, 50.1)
    finer, _ = split(split(Mesh(cut.vertices, cut.faces[forward]), Y, 3.3)[0], 2, 4.4)
    apart = Mesh(finer.vertices + np.array([0.002, 0, 0]), finer.faces[:, ::-1])
    model = read(joined(Mesh(cut.vertices, cut.faces[~forward]), apart))
    assert model.volume == pytest.approx(VOLUME, rel=1e-4)


def test_a_small_hole_is_closed_and_a_large_one_in_the_shell_is_refused():
    sizes = np.ptp(SHIP.triangles, axis=1).prod(axis=1)
    smallest = np.argmin(np.where(sizes > 0, sizes, np.inf))
    model = read(Mesh(SHIP.vertices, np.delete(SHIP.faces, smallest, axis=0)))
    assert model.volume == pytest.approx(VOLUME)
    assert "small hole" in model.repairs[0].text
    holed = without(SHIP, lambda x, y, z: (x > 70) & (x < 105) & (y > 0) & (z < 6))
    assert "the shell has a hole of about" in refusal({"a.obj": obj(holed)}, hull="a.obj")


def test_a_deckhouse_gives_no_buoyancy():
    model = read(joined(BOX, block((10, 30), (-8, 8), (9.9, 20))))
    assert model.volume == pytest.approx(20_000)
    assert "Left out as not watertight" in model.repairs[0].text


def test_parts_that_overlap_count_their_common_volume_once():
    skeg, tank = block((5, 15), (-1, 1), (-0.2, 2)), block((40, 60), (-5, 5), (1, 4))
    assert read(joined(BOX, skeg, flipped(tank, 1))).volume == pytest.approx(20_000 + 10 * 2 * 0.2)


def test_a_part_that_is_inside_out_beyond_a_bulkhead_is_refused():
    """By flux along any axis, the box has 14,000 m³ less 6,000 m³."""
    fore = without(block(x=(70, 100)), lambda x, y, z: x == 70)
    assert read(joined(block(x=(0, 70)), fore)).volume == pytest.approx(20_000)
    with pytest.raises(InputError, match="30% of the volume is inside out, as at x 72"):
        read(joined(block(x=(0, 70)), flipped(fore, 1)))


def test_parts_that_overlap_and_share_a_corner_do_not_give_buoyancy_twice():
    with pytest.raises(InputError, match="of the volume is enclosed twice"):
        read(joined(BOX, block(x=(0, 30), y=(-10, 5), z=(0, 4))))


@pytest.mark.parametrize("hull", [SHIP, BOX], ids=["ship", "box"])
def test_a_whole_hull_beside_the_centreline_is_not_mirrored_for_an_uneven_deckhouse(hull):
    half, volume = hull.bounds.high[Y], volume_and_centre(hull)[0]
    beside = Mesh(hull.vertices + np.array([0, half, 0]), hull.faces)
    files = {"a.obj": obj(joined(beside, block((10, 60), (1, 8), (10.2, 25))))}
    assert "may be a half hull or a whole one" in refusal(files, hull="a.obj")
    assert model_of(files, hull="a.obj", breadth=2 * half).volume == pytest.approx(volume)
    stated = {"file": "a.obj", "centreline": "middle"}
    assert model_of(files, hull=stated).volume == pytest.approx(volume)


@pytest.mark.parametrize("breadth", [10, 20])
def test_the_stated_breadth_shows_whether_a_closed_box_is_a_half(breadth):
    model = model_of({"a.obj": obj(block(y=(0, 10)))}, hull="a.obj", breadth=breadth)
    assert model.volume == pytest.approx(100 * breadth * 10)


def test_a_half_breadth_that_is_stated_as_the_breadth_does_not_make_a_half_whole():
    half = without(OPEN_SHIP, lambda x, y, z: y <= 0)
    assert "the stated breadth" in refusal({"a.obj": obj(half)}, hull="a.obj", breadth=9.5)
