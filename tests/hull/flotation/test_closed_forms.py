from pathlib import Path

import numpy as np
import pytest
import yaml
from pytest import approx

from floating_bodies import AT_5_M, barge, cylinder, wigley
from keelrule.hull.flotation import (
    PORT,
    Body,
    Conditions,
    Outcome,
    RoomLists,
    Waterplane,
    cross_curves,
    immersion_angles,
    righting_levers,
    solve,
)
from keelrule.hull.geometry.meshes import box_mesh
from keelrule.hull.model import Box

CASES = yaml.safe_load(Path(__file__).with_name("barge_damage.yaml").read_text())
BM = 20**2 / (12 * 5)


def test_hydrostatics_of_a_box():
    found = barge().hydrostatics(Waterplane.upright(5))
    assert (found.volume, found.displacement, found.waterplane_area) == approx((1e4, 10250, 2000))
    assert (*found.buoyancy, *found.flotation) == approx((50, 0, 2.5, 50, 0, 5))
    assert (found.kmt, found.kml) == approx((2.5 + BM, 2.5 + 100**2 / 60))


def test_trim_by_the_stern_moves_buoyancy_aft():
    plane = Waterplane.upright(5, trim=2, length=100)
    assert (plane.draught_at(0), plane.draught_at(100)) == approx((6, 4))
    centre_of_trapezium = 100 * (6 + 2 * 4) / (3 * (6 + 4))
    assert barge().hydrostatics(plane).buoyancy[0] == approx(centre_of_trapezium)


def test_hydrostatics_of_the_wigley_form():
    found = Body(wigley(100, 10, 6.25, 10)).hydrostatics(Waterplane.upright(6.25))
    assert found.volume == approx(4 / 9 * 100 * 10 * 6.25, rel=4e-4)
    assert found.waterplane_area == approx(2 / 3 * 100 * 10, rel=2e-4)
    assert found.buoyancy == approx((50, 0, 5 / 8 * 6.25), abs=5e-3)
    assert found.kmt == approx(5 / 8 * 6.25 + 3 / 35 * 10**2 / 6.25, abs=1e-3)


@pytest.mark.parametrize("displacement", [500, 2000, 3800])
def test_a_cylinder_has_its_metacentre_on_its_axis_at_every_angle(displacement):
    body, heels = Body(cylinder(5, 50)), np.arange(0, 181, 15)
    kn = cross_curves(body, [displacement], 25, heels)[0]
    assert kn == approx(5 * np.sin(np.radians(heels)), abs=1e-4)
    found = solve(body, Conditions(displacement, (25, 0, 4)), max_heel=170)
    assert (found.gm[0], found.gz_max[0], found.range[0]) == approx((1, 1, 170), abs=1e-3)
    assert found.area[0] == approx(1 - np.cos(np.radians(170)), abs=1e-4)
    assert np.isnan(found.vanishing_angle[0])


def test_the_wall_sided_formula_holds_until_the_deck_edge_is_under_water():
    heels, gm = np.radians(np.arange(0, 27, 2.0)), 2.5 + BM - 7
    found = righting_levers(barge(), Conditions(AT_5_M, (50, 0, 7)), np.degrees(heels))[0]
    assert found == approx(np.sin(heels) * (gm + BM / 2 * np.tan(heels) ** 2), abs=1e-7)


def test_the_area_under_a_wall_sided_curve():
    cos, gm = np.cos(np.radians(22)), 2.5 + BM - 7
    found = solve(barge(), Conditions(AT_5_M, (50, 0, 7), area_to=22))
    assert found.area[0] == approx(gm * (1 - cos) + BM / 2 * (1 / cos + cos - 2), abs=1e-6)


@pytest.mark.parametrize("gm", [-0.3, -0.002])
@pytest.mark.parametrize("side", [1, -1])
def test_a_ship_with_negative_gm_lolls_to_the_side_that_is_asked_for(gm, side):
    found = solve(barge(), Conditions(AT_5_M, (50, 0, 2.5 + BM - gm), side=side))
    loll = np.arctan(np.sqrt(-2 * gm / BM))
    assert found.heel[0] == approx(side * np.degrees(loll), abs=1e-3)
    assert found.gm[0] == approx(-2 * gm / np.cos(loll), abs=1e-4)


def test_the_bilged_box_of_derretts_textbook():
    body = Body(
        box_mesh(Box((0, -12, 0), (150, 12, 12))), [box_mesh(Box((65, -12, 0), (85, 12, 12)))]
    )
    flooded = RoomLists.of([{0: 1}])
    found = solve(body, Conditions(150 * 24 * 5 * 1.025, (75, 0, 1), flooded=flooded))
    left = body.hydrostatics(found.waterplane(0), {0: 1})
    figures = (found.distance[0], left.buoyancy[2], left.kmt - left.buoyancy[2])
    assert figures == approx((5.77, 2.89, 8.32), abs=0.006)
    assert found.floodwater[0] == approx(20 * 24 * 5 * 150 / 130)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_damaged_barge(case):
    body = barge(*(room[:2] for room in case["rooms"]))
    flooded = RoomLists.of([dict(enumerate(room[2] for room in case["rooms"]))])
    conditions = Conditions(AT_5_M, (50, 0, case["kg"]), flooded=flooded)
    found = solve(body, conditions, heels=range(0, 65, 5))
    assert found.curves.gz[0] == approx(case["gz"], abs=1e-4)
    assert found.outcome[0] == (Outcome.FLOATS if "rest" in case else Outcome.CAPSIZES)
    if "rest" in case:
        plane = found.waterplane(0)
        rest = [plane.heel, plane.draught_at(0), plane.draught_at(100), found.gm[0]]
        assert rest == approx([*case["rest"].values()], abs=1e-3)
        assert found.gz_max[0] == approx(case["curve"]["gz_max"], abs=1e-4)
        angles = found.gz_max_angle[0], found.vanishing_angle[0]
        assert angles == approx((case["curve"]["at"], case["curve"]["vanishes"]), abs=0.01)


def test_a_range_narrower_than_one_step_is_found():
    # With G 1 m to starboard, this KG leaves less than 1 degree of positive GZ.
    heels = np.arange(25, 45, 0.001)
    kn = cross_curves(barge(), [AT_5_M], 50, heels)[0] - np.cos(np.radians(heels))
    kg = (kn / np.sin(np.radians(heels))).max() - 0.0003
    positive = heels[kn > kg * np.sin(np.radians(heels))]
    assert positive[0] // 2.5 == positive[-1] // 2.5
    found = solve(barge(), Conditions(AT_5_M, (50, -1, kg)))
    assert (found.heel[0], found.vanishing_angle[0]) == approx(positive[[0, -1]], abs=0.003)


def test_a_ship_sinks_without_buoyancy_or_without_a_stable_trim():
    body = barge(((24, -10, 0), (76, 10, 10)), ((65, -10, 0), (100, 10, 10)))
    found = solve(body, Conditions(AT_5_M, (50, 0, 7), flooded=RoomLists.of([{0: 1}, {1: 1}])))
    assert list(found.outcome) == [Outcome.SINKS] * 2
    assert np.isnan([found.heel, found.range, found.gz_max]).all()


def test_the_first_active_opening_ends_the_range():
    openings = [(50, 10, 6), (50, -10, 8), (20, -10, 7), (20, 0, 4)]
    active = [[1, 1, 1, 0], [1, 1, 0, 0], [1, 1, 1, 0], [1, 1, 1, 1]]
    conditions = Conditions(AT_5_M, (50, 0, 7), side=[1, 1, PORT, 1])
    found = solve(barge(), conditions, openings=openings, active=active)
    angles = np.arctan([0.2, 0.3, -0.1, 0])
    assert list(found.opening) == [2, 1, 0, 3]
    assert found.flooding_angle == approx(np.degrees(angles), abs=1e-4)
    assert found.range == approx(np.degrees(abs(angles)), abs=1e-4)
    levers = np.sin(abs(angles)) * (2.5 + BM - 7 + BM / 2 * np.tan(angles) ** 2)
    assert found.gz_max == approx(levers, abs=1e-5)


def test_an_immersion_angle_is_found_past_the_vanishing_angle():
    # The waterline of this half-immersed box always passes through its centre.
    conditions = Conditions(AT_5_M, (50, 0, 7))
    assert immersion_angles(barge(), conditions, [(50, -1, 10)])[0] == approx([78.690], abs=1e-3)
    assert immersion_angles(barge(), conditions, [(50, 1, 10)])[0] == [np.inf]


def test_floodwater_in_an_intermediate_stage_is_a_weight_with_one_free_surface():
    body = barge(((40, -10, 0), (60, 0, 10)), ((40, 0, 0), (60, 10, 10)))
    water, filling = 0.5 * 400 * 3, RoomLists.of([{0: 0.5, 1: 0.5}])
    conditions = Conditions(AT_5_M, (50, 0, 7), filling=filling, floodwater=water)
    found, volume, heel = solve(body, conditions, heels=[10]), 1e4 + water, np.radians(10)
    bm = (100 - 0.5 * 20) * 20**3 / 12 / volume
    gm = volume / 2000 / 2 + bm - (1e4 * 7 + water * 1.5) / volume
    assert (found.distance[0], found.gm[0]) == approx((volume / 2000, gm * volume / 1e4))
    lever = np.sin(heel) * (gm + bm / 2 * np.tan(heel) ** 2)
    assert found.curves.gz[0, 0] == approx(lever * volume / 1e4, abs=1e-6)


def test_more_floodwater_than_a_room_holds_fills_it():
    body, rooms = barge(((40, -10, 0), (60, -6, 3))), RoomLists.of([{0: 1}])
    found = solve(body, Conditions(AT_5_M, (50, 0, 7), filling=rooms, floodwater=500))
    # The room is wholly under water, so this is the same ship as with the room open to the sea.
    assert (found.heel[0], found.floodwater[0]) == approx((4.82233, 240), abs=1e-3)


def test_a_partly_filled_room():
    liquid = barge(((40, -10, 0), (60, -6, 3))).room_filled(0, 0.25)
    assert (liquid.volume, *liquid.buoyancy) == approx((60, 50, -8, 0.375))
    assert liquid.transverse_inertia == approx(20 * 4**3 / 12)
