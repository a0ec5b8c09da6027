"""A ship file that claims more than its hull and rooms show."""

import json

import pytest

import keelrule
from box_ships import PASSENGERS, box_ship, index_alone, room, with_middle
from hull_files import block, obj, without
from keelrule.assess.stability.index import index_of
from keelrule.ships.reading import read_ship

DAY = "2026-12-21"
X = (45, 55)
WINGS = with_middle(room("S", X, (-10, -7)), room("C", X, (-7, 7)), room("P", X, (7, 10)))


def result(ship, id="attained-index"):
    report = keelrule.check(ship, only=[id], as_of=DAY)
    return report.result(id), report.warnings


def test_a_side_that_is_stated_to_be_the_worse_does_not_hide_the_other():
    wing, hold = room("S", (25, 75), (-10, -9.5)), room("C", (25, 75), (-9.5, 10))
    rooms = with_middle(wing, hold, aft=25, forward=75)
    zones = {"zones": [{"to": 25}, {"to": 75}, {"to": 100}]}
    both, starboard = (
        index_alone(box_ship(rooms, subdivision=zones | more))
        for more in ({}, {"sides": "starboard"})
    )
    assert {case["side"] for case in starboard.cases} == {"port", "starboard"}
    assert pytest.approx(both.A) == starboard.A


@pytest.mark.parametrize(
    ("stated", "connection", "is_bounded"),
    [
        ("15 min", "30 s", True),
        ("50 s", "30 s", False),
        ("8 min", "8 min", False),
        (None, "30 min", False),
        ("15 min", None, True),
    ],
)
def test_a_cross_flooding_time_that_no_connection_has_leaves_a_bounded(
    stated, connection, is_bounded
):
    more = {"cross_flooding_time": stated} if stated else {}
    if connection:
        more["cross_flooding_connections"] = [{"connects": ["S", "P"], "time": connection}]
    found = keelrule.index(box_ship(WINGS, **more), as_of=DAY)
    assert (found.A_at_most > found.A) == is_bounded
    assert not any("Keelrule calculates" in text for text in found.disagreements)


def test_a_low_permeability_is_printed_beside_a_and_fails_in_the_report_of_the_index():
    found = keelrule.index(box_ship(with_middle(room("Middle", X, permeability=0.05))), as_of=DAY)
    assert any("for Middle (0.05)" in note for note in found.report.result("attained-index").notes)
    assert found.report.result("index-permeabilities").verdict == "fail"


def test_a_result_in_doubt_names_the_disagreement_and_asks_for_nothing_that_is_given():
    rooms = with_middle(room("Middle", (40, 92)), aft=40, forward=92)
    found, _ = result(
        box_ship(rooms, collision_bulkhead_distance=10), "collision-bulkhead-position"
    )
    assert found.verdict == "unknown"
    assert found.details[0].startswith("the ship file and the hull disagree on")


def test_without_a_draught_the_report_asks_for_it_and_not_for_what_the_hull_gives():
    ship = box_ship(WINGS)
    del ship["deepest_draught"]
    _, warnings = result(ship)
    causes = [text for text in warnings if "not calculated from the hull" in text]
    assert len(causes) == 2 and all("(`deepest_draught`)" in text for text in causes)


@pytest.mark.parametrize(
    ("at", "connects", "warning"),
    [
        ((50, 0, 90), [], "far above the ship"),
        ((10, 0, 9), ["S", "C"], "not at either room"),
        ((45, 0, 2), ["C"], "inside the hull"),
        ((45, 0, 2), ["C", "Aft"], None),
        ((50, 9.9, 9), ["P"], None),
        ((50, 0, 12), ["C"], None),
    ],
)
def test_an_opening_in_an_unlikely_place_gets_a_warning(at, connects, warning):
    ship = box_ship(WINGS, openings=[{"name": "Door", "at": list(at), "connects": connects}])
    warnings = keelrule.hydrostatics(ship, draughts=[5]).warnings
    assert [warning in text for text in warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("more", "height", "is_assumed"),
    [({}, None, True), ({"lower_holds": [{"name": "Hold", "deck_area": 601}]}, 2, False)],
)
def test_the_hull_gives_the_waterplane_that_makes_a_lower_hold_large(
    rulebook, more, height, is_assumed
):
    """30% of 100 m by 20 m is 600 m², and B/10 is 2 m."""
    ship = box_ship(WINGS, **PASSENGERS | more) | {"unusual_bottom": True}
    found = index_of(read_ship(ship, rulebook), rulebook, DAY)
    heights = {extent.name: extent.value for extent in found.stability.extents}
    assert heights["lower_hold_damage_height"] == height
    notes = found.report.result("bottom-damage-survival").notes
    assert any("No large lower hold" in note for note in notes) == is_assumed


@pytest.mark.parametrize(
    ("depth", "text"), [({}, "up to z = 12.00 m"), ({"depth": 10}, "4,000 m³ of the hull is above")]
)
def test_a_bulwark_that_gives_buoyancy_is_named_beside_each_result(tmp_path, depth, text):
    (tmp_path / "a.obj").write_text(obj(without(block(z=(0, 12)), lambda x, y, z: z == 12)))
    conditions = [{"name": "Full", "draught": 7, "kg": 7}]
    ship = box_ship(WINGS, hull="a.obj", intact_conditions=conditions)
    del ship["depth"]
    (tmp_path / "ship.json").write_text(json.dumps(ship | depth))
    ids = ["attained-index", "intact-gz-areas"]
    report = keelrule.check(tmp_path / "ship.json", only=ids, as_of=DAY)
    assert all(text in " ".join(report.result(id).notes) for id in ids)
