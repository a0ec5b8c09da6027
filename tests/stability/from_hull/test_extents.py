"""The rooms that each damage opens, against MGN 671's appendices and the explanatory notes."""

import json
import math

import numpy as np
import pytest

import keelrule
from box_ships import box_ship, case_of, room, with_middle
from hull_forms import stl
from keelrule.assess.stability.calculated_facts import stated_subdivision
from keelrule.assess.stability.cases import before_damage
from keelrule.hull.damage.penetration import Waterline, mean_penetration
from keelrule.hull.damage.room_sets import members
from keelrule.hull.from_ship import hull_model
from keelrule.hull.geometry.meshes import box_mesh
from keelrule.hull.model import Box, Mesh
from keelrule.ships.reading import read_ship
from keelrule.stability.from_hull.source import HullSource


@pytest.fixture
def extents_of(rulebook):
    def laid_out(ship):
        inquiry = before_damage(read_ship(ship, rulebook), rulebook, None)
        method, stated = stated_subdivision(inquiry.ship, inquiry.situation)
        source = HullSource(hull_model(inquiry.ship, rulebook), method)
        source.subdivision(stated)
        layout, rooms = (
            source.layouts.get("both") or source.layouts["starboard"],
            source.model.rooms,
        )

        def extents(first, last, b=10, top=math.inf, passed=0):
            found = layout.lesser(first, last, b, top, passed, 7)
            return {"".join(sorted(rooms[n].name for n in members(own))) for own in found}

        return extents

    return laid_out


def parts(*boxes):
    return {"parts": [{"x": list(x), "z": list(z)} for x, z in boxes]}


# Figure A-1: A1 (here A) reaches over the local compartment A2 (here x).
LOCAL = [
    room("A", **parts(((0, 30), (0, 10)), ((30, 50), (4, 10)))),
    room("x", (30, 50), z=(0, 4)),
    room("B", (50, 100)),
]


def test_local_subdivision_as_zones_of_its_own(extents_of):
    extents = extents_of(box_ship(LOCAL, 1992))
    assert (extents(1, 1), extents(2, 2), extents(3, 3)) == ({"A"}, {"A", "x", "Ax"}, {"B"})
    assert extents(1, 2) == {"A", "Ax"}
    assert extents(2, 3) == {"ABx", "AB", "Bx"}
    assert extents(1, 3) == {"AB", "ABx"}


def test_local_subdivision_that_the_stated_zones_ignore(extents_of):
    extents = extents_of(box_ship(LOCAL, 1992, subdivision={"zones": [{"to": 50}, {"to": 100}]}))
    assert extents(1, 1) == {"A", "x", "Ax"}
    assert extents(1, 2) == {"AB", "Bx", "ABx"}


def test_stepped_bulkheads_give_the_spaces_of_table_a_1(extents_of):
    steps = [
        room("A", **parts(((0, 25), (0, 10)), ((25, 50), (3, 10)))),
        room("B", (25, 75), z=(0, 3)),
        room(
            "C",
            **parts(
                ((50, 100), (3, 10)),
            ),
        ),
        room("D", (75, 100), z=(0, 3)),
    ]
    extents = extents_of(box_ship(steps, 1992))
    assert [extents(n, n) for n in (1, 2, 3, 4)] == [
        {"A"},
        {"A", "B", "AB"},
        {"B", "C", "BC"},
        {"C", "D", "CD"},
    ]
    assert (extents(1, 2), extents(2, 3), extents(3, 4)) == (
        {"A", "AB"},
        {"B", "AC", "ABC"},
        {"C", "BD", "BCD"},
    )
    assert extents(1, 3) == {"AB", "AC", "ABC"}
    assert extents(2, 4) == {"AC", "BD", "ABCD"}
    assert extents(1, 4) == {"AC", "ABD", "ABCD"}


def test_combined_subdivision_has_every_extent_of_figure_a_12(extents_of):
    """With those that end below H too, which can only lower s."""
    x, levels = (45, 55), [(0, 2), (2, 4), (4, 6), (6, 8), (8, 10)]
    wings = [room(str(n), x, (-10, -7), z) for n, z in enumerate(levels, 1)]
    inner = [
        room(n, x, (-7, 10), z)
        for n, z in zip("6789", [(0, 2), (2, 6), (6, 8), (8, 10)], strict=True)
    ]
    extents = extents_of(box_ship(with_middle(*wings, *inner), 1992))
    assert extents(2, 2, 3, 8) == {"1234", "234", "34", "4", "123", "23", "3", "12", "2", "1"}
    assert extents(2, 2, 3) - extents(2, 2, 3, 8) == {"12345", "2345", "345", "45"}
    assert extents(2, 2, 10, 8, 3) >= {"1234678", "23478", "3478", "48"}
    assert extents(2, 2, 10, passed=3) - extents(2, 2, 10, 8, 3) == {
        "123456789",
        "2345789",
        "345789",
        "4589",
    }


def test_a_recess_is_opened_only_by_a_damage_deeper_than_b():
    """Figure A-6: B reaches into A, 4 m from each side."""
    a = [{"x": [0, 40]}, {"x": [40, 50], "y": [-10, -6]}, {"x": [40, 50], "y": [6, 10]}]
    rooms = [room("A", parts=a), room("B", parts=[{"x": [40, 50], "y": [-6, 6]}, {"x": [50, 100]}])]
    found = keelrule.cases(box_ship(rooms, 1992))
    opened = {(c["first_zone"], c["last_zone"], c["b"]): c["rooms"] for c in found.cases}
    assert opened[1, 1, 10] == opened[2, 2, 4] == opened[1, 2, 4] == ["A"]
    assert opened[3, 3, 10] == ["B"]
    assert opened[2, 2, 10] == opened[1, 2, 10] == opened[2, 3, 4] == ["A", "B"]


def test_three_wings_of_different_breadth_give_four_damages():
    """Figure 7-1.1.2.9-2 of the notes."""
    rooms = []
    for n, (x, b) in enumerate([((40, 45), 6), ((45, 50), 4), ((50, 55), 2)], 1):
        rooms += [room(f"{n}1", x, (-10, b - 10)), room(f"{n}2", x, (b - 10, 10))]
    found = keelrule.cases(box_ship(with_middle(*rooms, aft=40)))
    opened = [case_of(found, (2, 4), b, side="starboard")["rooms"] for b in (2, 4, 6, 10)]
    assert [set(own) - {"11", "21", "31"} for own in opened] == [
        set(),
        {"32"},
        {"22", "32"},
        {"12", "22", "32"},
    ]
    assert all({"11", "21", "31"} <= set(own) for own in opened)


def test_a_hold_over_a_wing_floods_only_when_the_damage_is_high_enough():
    """Figure 7-1.1.2.10 of the notes."""
    x = [45, 55]
    hold = room("Hold", parts=[{"x": x, "y": [-7, 7]}, {"x": x, "z": [8, 10]}])
    found = keelrule.cases(box_ship(with_middle(hold, room("P", x, (7, 10), (0, 8), mirror="S"))))
    assert case_of(found, 2, 3, 8)["rooms"] == ["S"]
    assert sorted(case_of(found, 2, 3)["rooms"]) == ["Hold", "S"]
    assert case_of(found, 2, 3, 8)["v"] == pytest.approx(0.8 * (8 - 7) / 7.8)


@pytest.mark.parametrize(("year", "opened"), [(1992, ["S"]), (2009, ["P", "S"])])
def test_a_damage_passes_the_centreline_of_a_narrow_hull_only_from_2009(tmp_path, year, opened):
    offsets = tmp_path / "offsets.csv"
    half_breadths = {0: 10, 30: 10, 60: 10, 70: 6, 80: 6, 90: 6, 100: 6}
    rows = [f"{x},{z},{y}" for x, y in half_breadths.items() for z in (0, 5, 10)]
    offsets.write_text("\n".join(["x,z,y", *rows]))
    rooms = [room("Aft", (0, 80)), room("P", (80, 100), (0, 10), mirror="S")]
    ship = tmp_path / "ship.yaml"
    ship.write_text(json.dumps(box_ship(rooms, year, hull={"file": "offsets.csv"})))
    found = keelrule.cases(ship)
    assert sorted(case_of(found, 2)["rooms"]) == opened
    assert [c["b"] for c in found.cases if c["first_zone"] == 2 and c["draught"] == "ds"] == [
        6,
        10,
    ][-len(opened) :]


@pytest.mark.parametrize(
    ("half_breadths", "bulkhead", "b"),
    [
        ([10, 10, 10], [7, 7], 3),
        ([10, 10, 10], [8, 7], 2.5),  # the ends are within 2 to 1, so the plane is the bulkhead
        ([10, 10, 10], [9, 4], 1.5),  # the plane is turned until it is 1 m and 2 m from the shell
        ([10, 9, 8], [7, 7], 1.5),  # the shell tapers, and not the bulkhead
        ([9, 10, 9], [7, 7], 2.5),  # a mean, from a shell that curves
        ([8, 14, 8], [7, 7], 2),  # no more than twice the least distance
        ([10, 8, 6], [7, 7], 0),  # the bulkhead meets the waterline within the zone
    ],
)
def test_b_is_the_mean_distance_to_a_plane_that_touches_the_bulkhead(half_breadths, bulkhead, b):
    line = Waterline(np.array([0.0, 5, 10]), np.array(half_breadths, dtype=float))
    found = mean_penetration(line, 0, 10, np.array([0.0, 10]), np.array(bulkhead, dtype=float), 2)
    assert found == pytest.approx(b, abs=0.001)


def test_slanted_bulkheads_of_rooms_from_meshes(tmp_path):
    """A wing widens from 2 m to 3 m, and the bulkhead at 80 m leans forward to 83 m."""
    boxes = {
        "Wing": Box((40, -10, 0), (60, -8, 10)),
        "Centre": Box((40, -8, 0), (60, 10, 10)),
        "Hold": Box((60, -10, 0), (80, 10, 10)),
        "Peak": Box((80, -10, 0), (100, 10, 10)),
    }
    for name, box in boxes.items():
        mesh = box_mesh(box)
        corners = mesh.vertices.copy()
        corners[(corners[:, 0] == 60) & (corners[:, 1] == -8), 1] = -7
        corners[(corners[:, 0] == 80) & (corners[:, 2] == 10), 0] = 83
        (tmp_path / f"{name}.stl").write_bytes(stl(Mesh(corners, mesh.faces)))
    rooms = [room("Aft", (0, 40)), *(room(name, file=f"{name}.stl") for name in boxes)]
    (tmp_path / "ship.yaml").write_text(json.dumps(box_ship(rooms)))
    found = keelrule.cases(tmp_path / "ship.yaml")
    assert case_of(found, 2, 2.5, side="starboard")["rooms"] == ["Wing"]
    opened = [case_of(found, zone, side="starboard")["rooms"] for zone in (3, 4, 5)]
    assert opened == [["Hold"], ["Hold", "Peak"], ["Peak"]]
