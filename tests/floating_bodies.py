"""Bodies whose hydrostatics have closed forms, for the tests of flotation."""

import numpy as np
from manifold3d import Manifold

from keelrule.hull.flotation import Body
from keelrule.hull.geometry.meshes import box_mesh, halved
from keelrule.hull.geometry.solids import mesh_of
from keelrule.hull.model import Box, Mesh

BARGE = box_mesh(Box((0, -10, 0), (100, 10, 10)))
AT_5_M = 100 * 20 * 5 * 1.025


def barge(*rooms):
    """100 x 20 x 10 m. Each room is its low corner and its high corner."""
    return Body(BARGE, [box_mesh(Box(*room)) for room in rooms])


def cylinder(radius, length, sides=720):
    solid = Manifold.cylinder(length, radius, radius, sides)
    return mesh_of(solid.rotate((0, 90, 0)).translate((0, 0, radius)))


def wigley(length, breadth, draught, depth, stations=121, waterlines=41):
    """Parabolic waterlines and sections, with vertical sides above the draught."""
    heights = [*np.linspace(0, draught, waterlines), depth]
    x, z = np.meshgrid(np.linspace(0, length, stations), [*heights[::-1], *heights[1:]])
    side = np.sign(np.arange(len(z)) - waterlines)[:, None]
    y = (
        breadth
        / 2
        * (1 - (2 * x / length - 1) ** 2)
        * (1 - (1 - z.clip(0, draught) / draught) ** 2)
    )
    number = np.arange(x.size).reshape(x.shape)
    after = np.roll(number, -1, axis=0)
    quads = np.stack([number[:, :-1], after[:, :-1], after[:, 1:], number[:, 1:]], axis=-1)
    quads[:waterlines] = np.roll(quads[:waterlines], 1, axis=-1)  # both sides are cut alike
    return Mesh(np.stack([x, side * y, z], axis=-1), halved(quads.reshape(-1, 4)))


def random_ship(seed):
    """A convex hull with no symmetry, and three rooms in it, as solids."""
    draw = np.random.default_rng(seed)
    corners = np.array([(x, y, z) for x in (0, 80) for y in (-8, 8) for z in (0, 9)])
    points = np.repeat(corners, 3, axis=0) + draw.uniform(-1, 1, (24, 3)) * (12, 2, 1.5)
    hull = Manifold.hull_points(points)
    rooms = [
        hull ^ Manifold.cube((9, 30, 30)).translate((x, draw.uniform(-12, 5), draw.uniform(-3, 2)))
        for x in (15, 35, 55)
    ]
    return hull, rooms


def barge_ship(**facts):
    """The same barge as a ship file. Its KM at 5 m is 2.5 + 20² / 60 m."""
    return {
        **{"type": "general cargo ship", "keel": "2021", "contract": "2020-06", "delivery": "2022"},
        **{"length": 100, "breadth": 20, "gross_tonnage": 5000},
        "hull": {"box": {"length": 100, "breadth": 20, "depth": 10}},
        "openings": [],
        **facts,
    }
