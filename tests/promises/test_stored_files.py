"""What users stored with format 1 must open whole in every later release."""

from pathlib import Path

import pytest

import keelrule

STORED = Path(__file__).with_name("stored")
DAY = "2026-12-21"


def test_a_ship_file_opens_with_its_ruling_and_both_checklists():
    report = keelrule.check(STORED / "ship.yaml", as_of=DAY)
    expected = {
        "double-bottom-height": "exempt",
        "well-clearance": "fail",
        "collision-bulkhead-position": "pass",
        "sidescuttle-sills": "not-applicable",
        "class-rules": "pass",
        "asbestos": "fail",
        "efficient-subdivision": "pass",
    }
    assert {id: report.result(id).verdict for id in expected} == expected
    assert (report.name, report.regime.id) == ("Stored Trader", "solas-2009")


def test_a_results_table_gives_its_index():
    # It survives all but a damage across its one bulkhead. The chance of that is the mean damage
    # length over Ls, which is 20/297 by integrating the density of regulation 7-1.
    found = keelrule.index(STORED / "ship.yaml", as_of=DAY)
    assert pytest.approx(1 - 20 / 297, abs=1e-9) == found.A


def test_a_short_file_for_an_alteration_opens():
    audit = keelrule.audit(STORED / "ship.yaml", STORED / "altered.yaml", started="2026-03-01")
    assert "re-incline" in {action.id for action in audit.actions}  # 90 t is 3% of its lightship


def test_a_rule_folder_lints_and_judges_a_register():
    assert not keelrule.lint(STORED / "rules").problems
    verdicts = [
        keelrule.check_fleet(STORED / "fleet.csv", as_of=DAY, rules=rules, matrix=True)
        for rules in (None, STORED / "rules")
    ]
    # B is 32 m: 1.7 m meets B/20, and falls short of B/18.
    assert [table["double-bottom-height"][0] for table in verdicts] == ["pass", "fail"]


def test_a_ship_with_offsets_and_a_table_of_rooms_opens():
    pytest.importorskip("manifold3d", reason="the base install has no `hull` extra")
    ship, longer = (STORED / "with-hull" / name for name in ("ship.yaml", "lengthened.yaml"))
    # A box of 100 m by 20 m at 5 m. Its middle room is 10 m long, and 20 m after the work.
    for file, volume, room in ((ship, 10_000, 2000), (longer, 11_000, 4000)):
        figures = keelrule.hydrostatics(file, draughts=[5])
        assert figures.hydrostatics[0].volume == pytest.approx(volume)
        assert {each.name: each.volume for each in figures.rooms}["Middle"] == pytest.approx(room)


def test_a_ruling_on_named_items_and_machinery_data_open():
    pytest.importorskip("manifold3d", reason="the base install has no `hull` extra")
    only = ["well-clearance", "main-steering-gear-time"]
    report = keelrule.check(STORED / "with-hull" / "ship.yaml", only=only, as_of=DAY)
    assert [report.result(id).verdict for id in only] == ["fail", "fail"]
    assert "Forward well" in report.result("well-clearance").because
