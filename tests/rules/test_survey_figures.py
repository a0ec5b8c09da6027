"""Survey items of parts B-2 and C whose figures can fail them. Limits were worked out by hand."""

import pytest

import keelrule

FERRY = {"type": "ro-ro passenger ship", "passengers": 900, "persons": 960, "L": 120, "B": 24}
FERRY |= {"ds": 6, "contract_date": "none", "sidescuttles": [{"sill_height": 1.2}]}
FERRY |= {"watertight_doors": [{"design": "power sliding", "use": "used at sea"}]}
FAILING = {
    "doors-after-damage": {"door_controls_distance_from_shell": 4.7},  # B/5 is 4.8 m
    "door-power-supply": {"door_power_system": "central hydraulic", "door_power_sources": 1},
    "door-electrical-protection": {
        "door_electrical_enclosures": [{"component": "indicator", "water_protection": "IP67"}]
    },
    "low-sidescuttles-locked": {"sidescuttle_limiting_draught": 5.3},  # 6 + 1.2 - 2 = 5.2 m
    "bilge-valve-control": {"essential_bilge_parts_distance_from_side": 4.7},
    "direct-bilge-suctions": {
        "machinery_space_suctions": [{"independent_pumps": 2, "direct_suctions": 1}]
    },
    "bulkhead-strength": {"watertight_bulkheads": [{"design_head": 7, "depth_below_deck": 8}]},
}


@pytest.mark.parametrize("keel", ["1995-03-01", "2015-03-01"])
@pytest.mark.parametrize("id", FAILING)
def test_a_survey_result_counts_unless_the_figures_fail(id, keel):
    ship = FERRY | {"keel_date": keel, "delivery_date": keel}
    surveyed = ship | {"findings": {id: "satisfactory"}}

    def verdict(facts):
        return keelrule.check(facts, only=[id], as_of="2026-12-21").result(id).verdict

    verdicts = [verdict(facts) for facts in (ship, surveyed, surveyed | FAILING[id])]
    assert verdicts == ["review", "pass", "fail"]
