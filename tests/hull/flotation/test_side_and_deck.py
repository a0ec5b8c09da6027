import numpy as np
import pytest
from manifold3d import Manifold
from pytest import approx

from floating_bodies import AT_5_M, BARGE
from keelrule.hull.flotation import Conditions, Waterplane
from keelrule.hull.flotation.deck_edge import deck_edge
from keelrule.hull.flotation.floodable_length import floodable_lengths
from keelrule.hull.flotation.side_view import side_view
from keelrule.hull.geometry.solids import mesh_of
from keelrule.hull.model import HullModel

MODEL = HullModel(BARGE, 20_000, 100)
HOUSE = ((10, 8), (30, 8), (30, 20), (10, 20))


@pytest.mark.parametrize("profile", [(HOUSE,), (HOUSE[::-1],), (HOUSE, HOUSE[::-1])])
def test_an_area_that_outlines_share_counts_once(profile):
    view = side_view(HullModel(BARGE, 20_000, 100, profile=profile), Waterplane.upright(5))
    assert (view.wind_area, view.wind_height) == approx((700, (500 * 2.5 + 200 * 10) / 700))
    assert view.waterline_length == approx(100)


def test_trim_by_the_stern_lowers_a_deckhouse_aft():
    model = HullModel(BARGE, 20_000, 100, profile=(HOUSE,))
    view = side_view(model, Waterplane.upright(5, trim=2, length=100))
    hull = 100 * (4**2 + 4 * 6 + 6**2) / 6
    assert view.wind_height == approx((hull + 200 * (15 - 5.6)) / 700, rel=1e-3)


@pytest.mark.parametrize(("depth", "edge"), [(None, (10, 10)), (5, (9, 5)), (12, (10, 10))])
def test_the_deck_edge_of_a_flared_hull_with_camber(depth, edge):
    section = [(-8, 0), (8, 0), (10, 10), (0, 10.4), (-10, 10)]
    mesh = mesh_of(Manifold.hull_points([(x, *corner) for x in (0, 50) for corner in section]))
    points = deck_edge(HullModel(mesh, 1, 50), depth)
    assert {(round(y, 6), round(z, 6)) for _, y, z in points} == {edge, (-edge[0], edge[1])}


def test_floodable_lengths_of_a_box():
    # Amidships it is L (1 - d / 9.924) / permeability. The rest are from a closed form with trim.
    rows = [(50, 1, 49.61709), (70, 1, 26.43643), (12, 1, 16.19488), (65, 0.85, 35.94028)]
    x, permeability, expected = np.array([*rows, (50, 0.6, 82.69515), (80, 0.6, 32.97111)]).T
    margin_line = deck_edge(MODEL) - (0, 0, 0.076)
    found = floodable_lengths(MODEL, Conditions(AT_5_M, (50, 0, 7)), margin_line, x, permeability)
    assert found.centred == approx(expected, abs=0.002)
    assert found.within_ship == approx(found.centred)


def test_near_an_end_the_flooded_part_starts_at_that_end():
    intact, margin_line = Conditions(AT_5_M, (50, 0, 7)), deck_edge(MODEL)
    found = floodable_lengths(MODEL, intact, margin_line, [2, 4, 98], 1)
    assert found.within_ship == approx([found.within_ship[0]] * 3, abs=0.002)
    assert found.centred == approx(2 * (found.within_ship - [2, 4, 2]))
