"""On random hulls with no symmetry. The second method cuts solids, without the kernel."""

import numpy as np
import pytest
from pytest import approx

from floating_bodies import random_ship
from keelrule.hull.flotation import Body, Conditions, Outcome, RoomLists, Waterplane, solve
from keelrule.hull.geometry.meshes import volume_and_centre
from keelrule.hull.geometry.solids import mesh_of

pytestmark = pytest.mark.parametrize("seed", range(6))
HEELS = np.arange(0, 70, 10.0)
FLOODED = {0: 0.95, 2: 0.6}


class Damaged:
    def __init__(self, seed):
        self.hull, self.rooms = random_ship(seed)
        self.volume = 0.35 * self.hull.volume()
        self.gravity = np.array(volume_and_centre(mesh_of(self.hull))[1])

    def solved(self, change=lambda solid: solid, scale=(1, 1, 1), shift=(0, 0, 0), **options):
        hull, *rooms = (
            mesh_of(change(solid).scale(scale).translate(shift))
            for solid in (self.hull, *self.rooms)
        )
        mass = 1.025 * self.volume * abs(np.prod(scale))
        conditions = Conditions(mass, self.gravity * scale + shift, flooded=RoomLists.of([FLOODED]))
        found = solve(Body(hull, rooms), conditions, **{"heels": HEELS} | options)
        assert found.outcome[0] == Outcome.FLOATS
        return found

    def buoyancy(self, plane):
        parts = [(1, self.hull), *((-share, self.rooms[n]) for n, share in FLOODED.items())]
        volume, moment = 0, np.zeros(3)
        for share, solid in parts:
            wet = solid.trim_by_plane(tuple(-plane.normal), -plane.distance)
            if not wet.is_empty():
                size, centre = volume_and_centre(mesh_of(wet))
                volume, moment = volume + share * size, moment + share * size * np.array(centre)
        return volume, moment / volume

    def height_of_g_above_b(self, plane):
        return plane.normal @ (self.gravity - self.buoyancy(plane)[1])


def planes(found, heels):
    rows = zip(found.side * heels, found.curves.pitch[0], found.curves.distance[0], strict=True)
    return [Waterplane(*row) for row in rows]


def angles(found):
    return np.array([found.heel, found.gz_max_angle, found.vanishing_angle])


def test_cut_solids_give_the_same_displacement_and_levers(seed):
    ship = Damaged(seed)
    found = ship.solved()
    levers = [0, *found.curves.gz[0] * found.side]
    for plane, lever in zip([found.waterplane(0), *planes(found, HEELS)], levers, strict=True):
        volume, centre = ship.buoyancy(plane)
        assert volume == approx(ship.volume, rel=1e-5)
        assert (plane.axes @ (ship.gravity - centre))[:2] == approx([0, lever], abs=2e-4)


def test_the_area_under_gz_is_the_rise_in_potential_energy(seed):
    ship = Damaged(seed)
    found = ship.solved(max_range=30)
    end = abs(found.heel) + found.range
    [last] = planes(ship.solved(heels=end), end)
    rise = ship.height_of_g_above_b(last) - ship.height_of_g_above_b(found.waterplane(0))
    # The ship heels about its own axis, which slopes with the trim.
    assert found.area[0] * np.cos(np.radians(last.pitch)) == approx(rise, rel=1e-3)


def test_a_mirrored_ship_heels_the_other_way(seed):
    ship = Damaged(seed)
    found, mirrored = ship.solved(), ship.solved(scale=(1, -1, 1))
    assert abs(found.heel[0]) > 0.01
    assert angles(mirrored) == approx(-angles(found), abs=1e-3, nan_ok=True)
    assert mirrored.curves.gz == approx(found.curves.gz, abs=1e-6)


def test_a_finer_triangulation_changes_nothing(seed):
    ship = Damaged(seed)
    found, finer = ship.solved(), ship.solved(lambda solid: solid.refine(7))
    assert angles(finer) == approx(angles(found), abs=1e-3, nan_ok=True)
    assert finer.curves.gz == approx(found.curves.gz, abs=1e-6)


@pytest.mark.parametrize("scale", [0.01, 1000])
def test_units_origin_and_direction_change_nothing(seed, scale):
    ship = Damaged(seed)
    found = ship.solved()
    moved = ship.solved(scale=(-scale, scale, scale), shift=(500, -40, 7))
    assert angles(moved) == approx(angles(found), abs=1e-3, nan_ok=True)
    assert moved.curves.gz / scale == approx(found.curves.gz, abs=1e-6)


def test_severe_conditions_converge_and_agree_with_a_dense_curve(seed):
    hull, rooms = random_ship(seed)
    body, draw, count = (
        Body(mesh_of(hull), [*map(mesh_of, rooms)]),
        np.random.default_rng(seed),
        150,
    )
    gravity = draw.uniform((30, -1, 2), (50, 1, 8), (count, 3))
    flooded = RoomLists.of(dict(enumerate(draw.uniform(0, 1, 2))) for _ in range(count))
    conditions = Conditions(
        draw.uniform(0.05, 0.85, count) * body.volume,
        gravity,
        flooded=flooded,
        filling=RoomLists.of([{2: 0.9}]),
        floodwater=draw.uniform(-0.5, 1.2, count) * body.room_volumes[2],
    )
    heels = np.arange(0, 90, 0.5)
    found = solve(body, conditions, heels=heels)
    assert set(found.outcome) == {Outcome.FLOATS, Outcome.CAPSIZES, Outcome.SINKS}
    assert not (found.curves.gz[found.outcome == Outcome.CAPSIZES] > 1e-4).any()
    for row in np.flatnonzero(found.outcome == Outcome.FLOATS):
        start, gz = abs(found.heel[row]), found.curves.gz[row]
        inside = gz[(heels > start) & (heels < start + found.range[row])]
        assert (gz[heels < start] < 1e-4).all() and (inside > -1e-4).all()
        assert inside.max(initial=0) - 1e-4 < found.gz_max[row] < inside.max(initial=0) + 0.02
