"""The prescribed damages, on boxes whose rooms and figures can be found by hand."""

import math
from itertools import pairwise

import pytest

import keelrule
from box_ships import PASSENGERS, box_ship, room, with_middle
from keelrule.assess.calculation.steps import INDEX
from keelrule.assess.inquiry import calculated
from keelrule.assess.stability.cases import before_damage
from keelrule.hull.damage.room_sets import members
from keelrule.hull.from_ship import hull_model
from keelrule.ships.reading import read_ship
from keelrule.stability.from_hull.floating import Floater
from keelrule.stability.from_hull.loadings import index_loading
from keelrule.stability.from_hull.prescribed import positions
from keelrule.stability.from_hull.stages import Damage, StageRules, flood
from keelrule.stability.method import Method
from keelrule.values.errors import Place

ENDS = [0, *range(5, 100, 10), 100]
PLAIN = [room(f"R{n}", x) for n, x in enumerate(pairwise(ENDS))]
SOLAS_90 = PASSENGERS | {
    "keel_date": "1999-03-01",
    "contract_date": "none",
    "delivery_date": "2000-03-01",
    "deepest_draught": 5,
    "muster_deck_moment": 200,
    "factor_of_subdivision": 1,
}


@pytest.fixture
def results_of(rulebook):
    def results(ship):
        facts = calculated(read_ship(ship, rulebook), rulebook, skip=[INDEX]).ship.facts
        return {item.label: item.values for item in facts["damage_results"]}

    return results


def named(model, position):
    return {" ".join(model.rooms[n].name for n in members(own)) for own in position.extents}


def test_bow_damage_floods_every_room_within_8_per_cent_of_l(results_of):
    found = results_of(box_ship(PLAIN, **PASSENGERS, deepest_draught=5))
    assert {"ds: R9, R10", "dp: R9, R10", "dl: R9, R10", "ds: R10"} <= found.keys()


@pytest.mark.parametrize(("persons", "verdict"), [(399, "pass"), (400, "fail")])
def test_side_damage_crosses_a_bulkhead_only_from_400_persons(persons, verdict):
    ship = box_ship(
        PLAIN, **PASSENGERS | {"passengers": 300, "persons": persons}, deepest_draught=6
    )
    assert keelrule.check(ship).result("side-damage-survival").verdict == verdict


@pytest.mark.parametrize(("wing", "opened"), [(2.1, {"W"}), (1.9, {"W", "W C"})])
def test_side_damage_reaches_in_by_its_penetration(rulebook, wing, opened):
    rooms = [room("W", y=(-10, wing - 10)), room("C", y=(wing - 10, 10))]
    model = hull_model(read_ship(box_ship(rooms), rulebook), rulebook)
    found = positions.along_the_side(model, 7, 3, 2, 19.5, [], math.inf)
    assert {own.side: named(model, own) for own in found} == {"starboard": opened, "port": {"C"}}


def test_three_compartments_take_in_two_bulkheads(rulebook):
    model = hull_model(read_ship(box_ship(PLAIN), rulebook), rulebook)
    found = list(positions.along_the_side(model, 7, 6, 4, math.inf, ENDS[1:-1], 2))
    assert [sum(own.compartments == n for own in found) for n in (1, 2, 3)] == [11, 10, 9]


def test_bottom_damage_opens_what_a_box_of_its_size_can_reach(rulebook):
    rooms = [
        room("S", (0, 50), (-10, -1), (0, 1.2)),
        room("K", (0, 50), (-1, 1), (0, 1.2)),
        room("P", (0, 50), (1, 10), (0, 1.2)),
        room("H", (0, 50), z=(1.2, 10)),
        room("F", (50, 100)),
    ]
    model = hull_model(read_ship(box_ship(rooms), rulebook), rulebook)

    def aft_part(breadth, height):
        return named(
            model, next(positions.along_the_bottom(model, 7, (breadth, breadth), 70, height))
        )

    assert aft_part(1.9, 1) == {"S", "K", "P", "S K", "K P"}
    assert aft_part(2.1, 1) - aft_part(1.9, 1) == {"S K P"}
    assert aft_part(1.9, 1.3) - aft_part(1.9, 1) == {"S H", "K H", "P H", "S K H", "K P H"}


@pytest.mark.parametrize(("kg", "verdict"), [(7, "pass"), (8.1, "fail")])
def test_the_fore_end_of_1992_and_the_fore_peak_of_2020(kg, verdict):
    old, new = (
        keelrule.check(box_ship(PLAIN, year, kg_ds=kg, deepest_draught=7.5))
        for year in (1992, 2020)
    )
    assert old.result("fore-end-flooding-1992").verdict == verdict
    assert new.result("forward-flooding-survival").verdict == verdict


def test_solas_90_figures_of_a_compartment_amidships(results_of):
    rooms = [
        room("Aft", (0, 45)),
        room("Middle", (45, 55), use="machinery"),
        room("Fore", (55, 100)),
    ]
    case = results_of(box_ship(rooms, **SOLAS_90))["ds: Middle"]
    draught, heel = 5 / (1 - 0.085), math.radians(22)
    bm = 20**2 / 12 / draught
    gm = draught / 2 + bm - 7
    area = gm * (1 - math.cos(heel)) + bm / 2 * (1 / math.cos(heel) + math.cos(heel) - 2)
    expected = {"gm": gm, "margin_line_height": 10 - 0.076 - draught, "area": math.degrees(area)}
    expected |= {"displacement": 10250, "wind_area": 820, "compartments": 1, "heel": 0}
    assert {name: case[name][0] for name in expected} == pytest.approx(expected, abs=1e-3)


def test_a_ship_that_lolls_has_no_residual_gm():
    report = keelrule.check(box_ship(PLAIN, **SOLAS_90 | {"kg_ds": 8.85}))
    assert report.result("residual-gm").verdict == "fail"


def test_two_compartments_are_judged_only_by_the_two_compartment_standard():
    ship = box_ship(PLAIN, **SOLAS_90 | {"type": "ro-ro passenger ship", "deepest_draught": 6.2})
    ids = (
        "margin-line-dry",
        "residual-stability-range",
        "intermediate-stability",
        "two-compartment-standard",
    )
    one, two = (keelrule.check(ship | {"factor_of_subdivision": f}) for f in (1, 0.5))
    assert [one.result(id).verdict for id in ids] == ["pass", "pass", "pass", "fail"]
    assert two.result("margin-line-dry").verdict == "fail"


def test_a_stated_result_that_fails_is_not_replaced():
    stated = {
        "name": "Stated",
        "damage": "fore peak",
        "draught": "ds",
        "heel": 0,
        "gz_max": 0.01,
        "range": 3,
    }
    report = keelrule.check(box_ship(PLAIN, damage_results=[stated]))
    assert report.result("forward-flooding-survival").verdict == "fail"


@pytest.mark.parametrize(("draught", "verdict"), [(5, "pass"), (7.5, "fail")])
def test_bottom_damage_across_a_bulkhead_floods_two_compartments(draught, verdict):
    ship = box_ship(PLAIN, unusual_bottom=True, deepest_draught=draught)
    assert keelrule.check(ship).result("bottom-damage-survival").verdict == verdict


def test_a_missing_kg_leaves_out_only_the_damages_that_need_it():
    ship = box_ship(PLAIN, unusual_bottom=True)
    del ship["kg_dl"]
    report = keelrule.check(ship)
    ids = ("forward-flooding-survival", "bottom-damage-survival", "attained-index")
    assert [report.result(id).verdict for id in ids] == ["pass", "unknown", "unknown"]
    assert sum("`kg_dl`" in warning for warning in report.warnings) == 2


def test_side_damage_is_calculated_at_every_trim_of_the_index():
    ship = box_ship(PLAIN, **PASSENGERS, deepest_draught=4.5, subdivision={"trims": [0, 1]})
    assert keelrule.check(ship).result("side-damage-survival").verdict == "pass"


def test_a_submitted_table_does_not_replace_a_failing_fore_end():
    ship = box_ship(PLAIN, 1992, kg_ds=8.1, deepest_draught=7.5)
    ship["subdivision"] = {"collision_bulkhead": 95}
    rows = [row | {"s": 1, "rooms": ""} for row in keelrule.cases(ship).cases]
    assert keelrule.index(ship, rows).report.result("fore-end-flooding-1992").verdict == "fail"


def test_a_room_that_is_filling_holds_its_share_of_the_water_under_a_free_surface(rulebook):
    ship = read_ship(box_ship(with_middle(room("Middle", (45, 55)))), rulebook)
    method = Method(before_damage(ship, rulebook, None).situation, Place("ship"))
    model = hull_model(ship, rulebook)
    floater = Floater(model, [index_loading(model, method, "ds")])
    rules = StageRules(phases=True, breach_fills_slowly=True)
    rows, floated = flood(floater, [Damage(0, 1 << 2)], rules)
    for row, share in enumerate((0.25, 0.5, 0.75), 1):
        water = share * 0.95 * 200 * 7 / 0.905
        volume, depth = 14000 + water, water / (0.95 * 200)
        moment = volume**2 / 4000 + (100 - 0.95 * 10) * 20**3 / 12 - 14000 * 7 - water * depth / 2
        assert rows[row].flooding.water == pytest.approx(water)
        assert floated["gm"][row] == pytest.approx(moment / 14000, abs=1e-4)


COMPLETE = {"damage_results_complete": True}
VENT = {"name": "Vent", "at": [50, 10, 5.3], "kind": "weathertight"}


@pytest.mark.parametrize(
    ("more", "verdict", "warning"),
    [
        ({"intact_conditions": [{"name": "A", "draught": 5, "kg": 9.1}]}, "fail", ""),
        ({"intact_conditions": [{"name": "Lightship", "draught": 2, "kg": 17.6}]}, "pass", ""),
        (
            {"loading_conditions": [{"name": "A", "draught": 5, "kg": 7, "tcg": 0.1}]} | COMPLETE,
            "unknown",
            "lists by over 1° in A",
        ),
        ({"kg_ds": None} | COMPLETE, "unknown", "No loading condition is at the deepest"),
        ({"openings": [VENT]}, "unknown", "under water at the final stage (Vent)"),
    ],
)
def test_an_old_side_damage_does_not_pass_on_less_than_the_file_shows(more, verdict, warning):
    """With 10 m flooded, the draught is 5.52 m and KM is 8.80 m. Intact, GM is 2.17 m at KG 7 m."""
    report = keelrule.check(box_ship(PLAIN, **SOLAS_90 | more), only=["residual-gm"])
    assert report.result("residual-gm").verdict == verdict
    assert warning in " ".join(report.warnings)
    assert "`damage_results." not in " ".join(report.result("residual-gm").details)
