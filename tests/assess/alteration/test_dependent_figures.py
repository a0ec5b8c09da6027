"""A figure of the base file gives no pass once something that it was measured with has changed."""

import json

import pytest

import keelrule

CONDITION = {"crowding_heel": 9, "turning_heel": 9, "steady_wind_heel": 9, "deck_edge_angle": 25}
BASE = {
    "type": "cruise ship",
    "keel": 2012,
    "delivery": 2013,
    "length": 150,
    "passengers": 800,
    "emergency_power_source": "generator",
    "emergency_power_duration": 36,
    "emergency_generator_starting_time": 30,
    "transitional_power_duration": 30,
    "cabin_lighting_duration": 30,
    "blackout_recovery_time": 20,
    "main_generating_sets": [{"power": 1000}, {"power": 1000}],
    "essential_electrical_load": 900,
    "engines": [{"power": 4000}],
    "fuel_oil_systems": [{"service_tanks": 2, "tank_endurance": 8}],
    "maximum_ahead_service_speed": 22,
    "main_steering_time": 27,
    "steering_power_units": 3,
    "auxiliary_steering_time": 55,
    "service_speed": 18,
    "intact_crowding_moment": 500,
    "bilge_keel_area": 60,
    "intact_conditions": [CONDITION | {"area_a": 0.1, "area_b": 0.11}],
    "intact_conditions_complete": "yes",
}
POWER = [
    "emergency-power-duration",
    "emergency-generator-starting-time",
    "transitional-power-duration",
    "main-generator-capacity",
]
STEERING = ["main-steering-gear-time", "auxiliary-steering-gear-time"]
CHANGES = [
    ({"passengers": 1400}, [*POWER, "cabin-lighting-duration"]),
    ({"length": 180}, POWER),
    ({"type": "ro-pax"}, POWER),
    ({"emergency_power_source": "battery"}, ["emergency-power-duration"]),
    ({"engines": [{"power": 9000}]}, ["fuel-oil-service-tanks", "blackout-recovery-time"]),
    ({"maximum_ahead_service_speed": 26}, [*STEERING, "turning-heel"]),
    ({"steering_power_units": 2}, ["main-steering-gear-time"]),
    ({"service_speed": 22}, ["turning-heel"]),
    ({"intact_crowding_moment": 900}, ["crowding-heel"]),
    ({"bilge_keel_area": 0}, ["weather-criterion"]),
]


def verdicts(folder, change, ids, base=BASE):
    (folder / "base.json").write_text(json.dumps(base))
    (folder / "ship.json").write_text(json.dumps({"base": "base.json", **change}))
    report = keelrule.check(folder / "ship.json", only=ids, as_of="2026-12-21")
    return {report.result(id).verdict for id in ids}


@pytest.mark.parametrize(("change", "ids"), CHANGES)
def test_a_figure_is_asked_for_again(tmp_path, change, ids):
    assert verdicts(tmp_path, {"name": "Renamed"}, ids) == {"pass"}
    assert verdicts(tmp_path, change, ids) == {"unknown"}


def test_the_emergency_power_of_a_cargo_ship_does_not_count_after_its_conversion(tmp_path):
    cargo_ship = BASE | {"type": "ro-ro cargo ship", "passengers": 12}
    conversion = {"converted_to_passenger": 2020, "conversion_completed": 2021}
    assert verdicts(tmp_path, conversion, POWER, cargo_ship) == {"unknown"}
