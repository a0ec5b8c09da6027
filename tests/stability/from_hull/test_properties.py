"""What must hold for any arrangement, and what leaves the index bounded."""

import random
from itertools import pairwise

import numpy as np
import pytest
from attrs import evolve

import keelrule
from box_ships import barge_rooms, box_ship, case_of, index_alone, room, with_middle
from keelrule.hull.flotation import Outcome
from keelrule.stability.from_hull import floating, tanks
from keelrule.values.progress import watching


def random_ship(seed):
    draw = random.Random(seed)
    ends = [0, *sorted(draw.sample(range(10, 95, 10), 4)), 100]
    rooms = []
    for n, x in enumerate(pairwise(ends)):
        port, starboard, deck = draw.uniform(4, 8), -draw.uniform(4, 8), draw.choice([2, 8])
        use = draw.choice(["void", "liquids"])
        rooms += [
            room(f"P{n}", x, (port, 10), use=use),
            room(f"S{n}", x, (-10, starboard)),
            room(f"L{n}", x, (starboard, port), (0, deck), use),
            room(f"U{n}", x, (starboard, port), (deck, 10), "dry cargo"),
        ]
    return box_ship(rooms, openings=[random_opening(draw, rooms, 0)], deepest_draught=5, kg_ds=8)


def random_opening(draw, rooms, number):
    at = [draw.uniform(5, 95), draw.uniform(-9, 9), draw.uniform(7, 10)]
    joined = [own["name"] for own in draw.sample(rooms, number % 2 + 1)]
    return {"name": f"Opening {number}", "at": at, "kind": "unprotected", "connects": joined}


@pytest.fixture(scope="module", params=[1, 2])
def drawn(request):
    ship = random_ship(request.param)
    return ship, index_alone(ship)


def test_the_mirrored_ship_has_the_same_index(drawn):
    ship, found = drawn
    rooms = [own | {"y": [-own["y"][1], -own["y"][0]]} for own in ship["rooms"]]
    openings = [
        own | {"at": (np.array(own["at"]) * (1, -1, 1)).tolist()} for own in ship["openings"]
    ]
    assert 0.1 < found.A < 0.95
    assert (
        pytest.approx(found.A, abs=1e-6)
        == index_alone(ship | {"rooms": rooms, "openings": openings}).A
    )


def test_a_room_in_two_parts_is_one_room(drawn):
    ship, found = drawn
    rooms = []
    for number, own in enumerate(ship["rooms"]):
        box = {"z": [0, 10]} | {axis: own[axis] for axis in "xyz" if axis in own}
        axis = "xyz"[number % 3]
        low, high = box[axis]
        halves = [box | {axis: [low, (low + high) / 2]}, box | {axis: [(low + high) / 2, high]}]
        rooms.append(room(own["name"], use=own["use"], parts=halves))
    split = index_alone(ship | {"rooms": rooms})
    assert (split.A, len(split.cases)) == (pytest.approx(found.A, abs=1e-6), len(found.cases))


def test_more_openings_raise_no_s(drawn):
    ship, found = drawn
    added = [random_opening(random.Random(n), ship["rooms"], n) for n in (1, 2)]
    more = index_alone(ship | {"openings": ship["openings"] + added})
    assert all(a["s"] <= b["s"] + 1e-6 for a, b in zip(more.cases, found.cases, strict=True))
    assert more.A < found.A


def test_results_written_to_a_table_give_the_same_index(drawn, tmp_path):
    ship, found = drawn
    names = ("draught", "side", "first_zone", "last_zone", "b", "H", "heel", "gz_max", "range", "s")
    again = keelrule.index(ship, [{name: case[name] for name in names} for case in found.cases])
    assert f"give A = {found.A:.5f}, and the hull gives {found.A:.5f}" in again.disagreements[0]
    assert "s differs in no case" in again.disagreements[0]


def test_without_openings_the_index_is_only_an_upper_bound():
    ship = box_ship(barge_rooms())
    del ship["openings"]
    found = keelrule.index(ship)
    assert (found.A, found.A_at_most) == (0, pytest.approx(0.74141, abs=1e-4))
    assert "gives no openings" in found.gaps[0]
    verdicts = {
        found.report.result(id).verdict for id in ("attained-index", "forward-flooding-survival")
    }
    assert verdicts == {"unknown"}


def test_volume_in_no_room_bounds_the_cases_that_reach_it():
    found = keelrule.index(box_ship([own for own in barge_rooms() if own["name"] != "4C"]))
    assert found.A < 0.7 < 0.74140 < found.A_at_most < 0.74142
    assert (case_of(found, 4)["s"], case_of(found, 4, 3)["s"]) == (0, 1)
    assert "in no room" in found.gaps[0]
    assert "1,960.0 m³" in found.gaps[0]


def test_a_case_that_does_not_converge_is_neither_survived_nor_lost(monkeypatch, tmp_path):
    solve = floating.solve

    def failing(body, conditions, **more):
        found = solve(body, conditions, **more)
        fails = np.diff(conditions.flooded.starts) == 2
        figures = {
            n: np.where(fails, np.nan, getattr(found, n)) for n in ("heel", "gz_max", "range")
        }
        return evolve(
            found, outcome=np.where(fails, Outcome.NOT_CONVERGED, found.outcome), **figures
        )

    monkeypatch.setenv("KEELRULE_CACHE", str(tmp_path))
    monkeypatch.setattr(floating, "solve", failing)
    found = keelrule.index(box_ship(barge_rooms(), name="Does not converge"))
    case = case_of(found, 4)
    assert (case["outcome"], case["s"], case["s_at_most"]) == ("not converged", 0, 1)
    assert found.A < 0.74141 < found.A_at_most
    assert "did not converge" in found.gaps[0]


def test_the_search_among_many_tanks_finds_what_every_combination_does(monkeypatch):
    x, across = (40, 60), [(-10, -7), (-7, -4), (-4, 4)]
    own = [room(f"{y} {z}", x, y, z, "liquids") for y in across for z in [(0, 2), (2, 10)]]
    ship = box_ship(
        with_middle(*own, room("Port", x, (4, 10)), aft=40, forward=60),
        kg_ds=7.2,
        deepest_draught=6,
    )
    found = index_alone(ship)
    monkeypatch.setattr(tanks, "MOST_TRIED_SINGLY", 6)
    every = index_alone(ship)
    assert 0 < case_of(every, 2, side="starboard")["s"] < 1
    assert [c["s"] for c in found.cases] == pytest.approx([c["s"] for c in every.cases], abs=1e-6)


def test_the_cache_saves_the_work_and_changes_no_answer(monkeypatch, tmp_path):
    solve, calls = floating.solve, []
    monkeypatch.setenv("KEELRULE_CACHE", str(tmp_path))
    monkeypatch.setattr(floating, "solve", lambda *a, **k: calls.append(1) or solve(*a, **k))

    def index(**more):
        calls.clear()
        return index_alone(box_ship(barge_rooms(), **more)).A, bool(calls)

    first, _ = index()
    assert index() == (first, False)
    files = list(tmp_path.glob("floodings-*"))
    for file in files:
        content = bytearray(file.read_bytes())
        content[-30] ^= 0x40
        file.write_bytes(content)
    assert files
    assert index() == (first, True)
    assert index(kg_ds=7.3)[0] < first - 0.01


def test_a_watcher_sees_the_progress_and_can_stop_the_work():
    ship, seen = box_ship(barge_rooms(), name="Watched"), []

    def stop(task, done, total):
        seen.append((task, done, total))
        if task.startswith("Damage cases"):
            raise KeyboardInterrupt

    with watching(stop), pytest.raises(KeyboardInterrupt):
        index_alone(ship)
    assert seen[-1] == ("Damage cases: whole extents", 0, 150)
    assert pytest.approx(0.74141, abs=1e-4) == index_alone(ship).A
