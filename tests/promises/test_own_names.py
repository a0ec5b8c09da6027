"""A folder that was written for format 1 may declare names that were built in later."""

import pytest

import keelrule

DAY = "2026-12-21"
OWN = """
instruments:
  - {id: Flag rule, adopted: 2000-01-01, in_force: 2000-01-01}
  - {id: MSC.392(95), adopted: 2015-06-11, in_force: 2017-01-01}
units:
  kW: {kind: a power}
regulation: Flag/1
instrument: Flag rule
facts:
  engines: {kind: count, range: [0, 20], definition: Main engines.}
  main_steering_time: {unit: min, range: [0 min, 9 min], definition: Time to start the gear.}
  shaft_power: {unit: kW, range: [0 kW, 90000 kW], definition: Power.}
  loading_conditions:
    fields:
      kg: {kind: yes/no, definition: Whether KG was checked.}
definitions:
  - {name: F, paragraph: "1", value: engines >= 2}
requirements:
  - id: emergency-power-duration
    paragraph: "1"
    define: {kg_ds: 100 kW}
    check: F and main_steering_time <= 1 min and shaft_power >= kg_ds
  - {id: kg-checked, paragraph: "2", for_each: c in loading_conditions, check: c.kg}
"""
SHIP = {
    **{"type": "bulk carrier", "keel": "2012-03-01", "delivery": "2013", "GT": 30000},
    **{"engines": 2, "main_steering_time": "0.2 min", "shaft_power": 9000},
    "loading_conditions": [{"kg": "yes"}],
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "own.yaml").write_text(OWN, "utf-8")
    return folder


def test_the_names_of_the_folder_keep_their_meaning(folder):
    report = keelrule.check(SHIP, rules=folder, as_of=DAY)
    assert report.result("emergency-power-duration").verdict == "pass"
    assert report.result("kg-checked").verdict == "pass"
    assert any("`engines` is now `built_in_engines`" in warning for warning in report.warnings)


def test_a_built_in_rule_does_not_pass_on_a_fact_of_the_folder(folder):
    report = keelrule.check(SHIP, rules=folder, as_of=DAY)
    assert report.result("main-steering-gear-time").verdict == "unknown"
    assert report.result("built-in-emergency-power-duration").verdict == "unknown"
    slow = keelrule.check(SHIP | {"built_in_main_steering_time": "29 s"}, rules=folder, as_of=DAY)
    assert slow.result("main-steering-gear-time").verdict == "fail"  # the limit is 28 s


def test_a_draft_still_amends_a_requirement_that_was_built_in_later(tmp_path):
    (tmp_path / "draft.yaml").write_text(
        "instruments: [{id: Draft, adopted: 2026-01-01, in_force: 2026-01-01}]\n"
        "regulation: II-1/29\ninstrument: Draft\nrequirements:\n"
        "  - {id: main-steering-gear-time, paragraph: '3.2', check: main_steering_time <= 20 s}\n"
    )
    ship = {"type": "bulk carrier", "keel": "2012", "GT": 30000, "main_steering_time": "25 s"}
    report = keelrule.check(ship, rules=tmp_path, as_of=DAY)
    assert report.result("main-steering-gear-time").verdict == "fail"
    assert not any("built-in" in warning for warning in report.warnings)
