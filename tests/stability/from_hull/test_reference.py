"""The index from a hull, against two calculations that share no code with it."""

import csv
from functools import cache
from itertools import combinations, product
from pathlib import Path

import numpy as np
import pytest

import keelrule
from box_ships import barge_rooms, box_ship, room


def test_the_box_barge_has_the_reference_index_and_cases():
    found = keelrule.index(box_ship(barge_rooms()))
    assert found.A == found.A_at_most == pytest.approx(0.74141, abs=0.00005)
    assert found.partial == pytest.approx({"ds": 0.51476, "dp": 0.84460, "dl": 0.98833}, abs=5e-5)
    lines = Path(__file__).with_name("barge_cases.csv").read_text().splitlines()[1:]
    for case, row in zip(found.cases, csv.DictReader(lines), strict=True):
        assert (case["draught"], case["outcome"]) == (row["draught"], row["outcome"])
        assert sorted(case["rooms"]) == sorted(row["rooms"].split())
        for name in ("first_zone", "last_zone", "b", "s", "gz_max"):
            assert case[name] == pytest.approx(float(row[name] or 0), abs=0.001), (name, row)
        assert (case["heel"] or 0) == pytest.approx(float(row["heel"] or 0), abs=0.02)


# A double bottom, a deck at 8 m, a recess of the hold in the engine room, and one ventilator.
BOXES = {
    "Engine": [(0, 20, -10, 10, 0, 8), (20, 30, -10, -4, 0, 8), (20, 30, 4, 10, 0, 8)],
    "Bottom S": [(30, 60, -10, 0, 0, 2)],
    "Bottom P": [(30, 60, 0, 10, 0, 2)],
    "Hold": [(20, 30, -4, 4, 0, 8), (30, 60, -10, 10, 2, 8)],
    "Fore": [(60, 80, -10, 10, 0, 8)],
    "Peak": [(80, 100, -10, 10, 0, 8)],
    "Deck": [(0, 100, -10, 10, 8, 10)],
}
USES = {"Engine": "machinery", "Bottom S": "liquids", "Bottom P": "liquids", "Hold": "dry cargo"}
VENT = np.array([50, -9, 10.6])
LOADINGS = {"ds": (5.0, 8.3, 0.7), "dp": (4.2, 8.8, 0.8), "dl": (3.0, 9.5, 0.95)}
ZONES = [0, 20, 30, 60, 80, 100]
HEELS = np.radians(np.arange(-40, 40.5, 1))
GAUSS = 0.5 + np.array([-0.5, 0.5]) / 3**0.5  # two points give a rectangle its exact inertia
ALONG, ACROSS = 10 * (np.arange(10)[:, None] + GAUSS), 2 * (np.arange(-5, 5)[:, None] + GAUSS)
X, Y, LOW = (a.ravel() for a in np.meshgrid(ALONG, ACROSS, [0, 2, 8]))
HIGH = np.select([LOW == 0, LOW == 2], [2, 8], 10)


def cells_of(name):
    return np.any(
        [
            (a < X) & (b > X) & (c < Y) & (d > Y) & (e <= LOW) & (f > LOW)
            for a, b, c, d, e, f in BOXES[name]
        ],
        axis=0,
    )


@cache
def slow_s(draught, flooded):
    """The hull as upright columns. At each heel, Newton's method finds the draught and the trim."""
    depth, kg, cargo = LOADINGS[draught]
    area = np.full(X.size, 5.0)
    for name in flooded:
        area[cells_of(name)] *= 1 - {"Engine": 0.85, "Hold": cargo}.get(name, 0.95)
    sin, cos = np.sin(HEELS), np.cos(HEELS)

    def floating(level, slope):
        water = level[:, None] + slope[:, None] * (X - 50) - (sin / cos)[:, None] * Y
        wet = np.clip(water, LOW, HIGH) - LOW
        volume = wet @ area
        x, y, z = wet @ (area * X), wet @ (area * Y), (wet * (LOW + wet / 2)) @ area
        x, y, z = x / volume - 50, y / volume, z / volume - kg
        errors = np.array([volume / 2000 - depth, x + slope * cos * (y * sin + z * cos)])
        return errors, z * sin - y * cos

    level, slope = np.full(HEELS.size, depth + 1), np.zeros(HEELS.size)
    with np.errstate(all="ignore"):
        for _ in range(7):
            errors, gz = floating(level, slope)
            (a, c), (b, d) = (
                (floating(level + dz, slope + ds)[0] - errors) / 1e-5 for dz, ds in np.eye(2) * 1e-5
            )
            level -= np.clip((d * errors[0] - b * errors[1]) / (a * d - b * c), -1.5, 1.5)
            slope -= np.clip((a * errors[1] - c * errors[0]) / (a * d - b * c), -0.04, 0.04)
    gz = np.where(np.abs(errors).max(axis=0) < 1e-3, gz, np.nan)
    clearance = VENT[2] - level + sin / cos * VENT[1]
    fine = np.arange(0, 40, 0.01)
    found = []
    for side in (1, -1):
        lever, dry = (
            np.interp(side * fine, np.degrees(HEELS), own) for own in (side * gz, clearance)
        )
        if not lever[0] > 1e-6:  # the ship does not list to the other side
            start = np.argmax(lever > 1e-6)
            end = start + np.argmin(np.append((lever[start:] > 1e-6) & (dry[start:] > 0), False))
            most = lever[start:end].max(initial=0)
            k = np.sqrt(np.clip((30 - fine[start]) / 5, 0, 1))
            found.append(k * (min(most / 0.12, 1) * min((end - start) / 1600, 1)) ** 0.25)
    return min(found)


def slow_case(case):
    aft, forward = ZONES[case["first_zone"] - 1], ZONES[case["last_zone"]]
    sign = 1 if case["side"] == "port" else -1
    worst = 1.0
    for bottom, top in product((0, 2), (2, 8, 10)):
        opened = {
            name
            for name, boxes in BOXES.items()
            for x1, x2, y1, y2, z1, z2 in boxes
            if x1 < forward and x2 > aft and z1 < top and z2 > bottom
            if max(sign * y1, sign * y2) > 10 - case["b"] and bottom < top <= (case["H"] or 10)
        }
        tanks = [name for name in opened if USES.get(name) == "liquids"]
        for full in (own for n in range(len(tanks) + 1) for own in combinations(tanks, n)):
            if opened and worst > 0:
                worst = min(worst, slow_s(case["draught"], frozenset(opened.difference(full))))
    return worst


def test_a_slow_and_simple_calculation_agrees():
    rooms = [
        room(
            name,
            use=USES.get(name, "void"),
            parts=[{"x": [a, b], "y": [c, d], "z": [e, f]} for a, b, c, d, e, f in boxes],
        )
        for name, boxes in BOXES.items()
    ]
    vent = {"name": "Vent", "at": VENT.tolist(), "kind": "unprotected"}
    kgs = {f"kg_{draught}": kg for draught, (_, kg, _) in LOADINGS.items()}
    found = keelrule.index(box_ship(rooms, openings=[vent], deepest_draught=5, **kgs))
    assert {
        (c["first_zone"], c["b"]) for c in found.cases if c["first_zone"] == c["last_zone"]
    } == {
        *((zone, 10) for zone in range(1, 6)),
        (2, 6),
    }
    assert {case["H"] for case in found.cases} == {8, None}
    slow = [slow_case(case) for case in found.cases]
    assert [case["s"] for case in found.cases] == pytest.approx(slow, abs=0.02)
    assert sum(0.05 < s < 0.95 for s in slow) > 10, "the ship must try the formula for s"
    weights = {"ds": 0.2, "dp": 0.2, "dl": 0.1}  # for each of the two sides
    total = sum(
        weights[c["draught"]] * c["p"] * c["v"] * s for c, s in zip(found.cases, slow, strict=True)
    )
    assert pytest.approx(total, abs=0.0005) == found.A
