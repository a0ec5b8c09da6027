import pytest

from hull_files import BARGE
from keelrule import check
from keelrule.assess.calculation.steps import ARRANGEMENT, STEPS
from keelrule.assess.inquiry import calculated
from keelrule.ships.reading import read_ship

NEW = {"type": "general cargo ship", "contract": "2020-06-01", "keel": 2021, "delivery": 2022}
OLD = {"type": "passenger ship", "keel": 1995, "delivery": 1996, "passengers": 400}
BOTTOM, BULKHEAD = "double-bottom-height", "collision-bulkhead-position"


def barge(dates=NEW, bottom=1.0, peak=5.0, **more):
    """B/20 is 1 m, and 0.05 L is 5 m."""
    above = [bottom, None]
    rooms = [
        {"name": "Aft peak", "x": [0, 8], "use": "void"},
        {"name": "Bottom", "x": [8, 100 - peak], "z": [0, bottom], "use": "void"},
        {"name": "Engines", "x": [8, 30], "z": above, "use": "machinery"},
        {"name": "Cabins", "x": [30, 50], "z": above, "use": "accommodation"},
        {"name": "Hold", "x": [50, 100 - peak], "z": above, "use": "dry cargo"},
        {"name": "Fore peak", "x": [100 - peak, 100], "use": "void"},
    ]
    sizes = {"length": 100, "breadth": 20, "depth": 10, "deepest_draught": 5, "gt": 5000}
    return dates | sizes | {"hull": BARGE, "rooms": rooms} | more


def measured(ship, rulebook):
    others = [step for step in STEPS if step is not ARRANGEMENT]
    return calculated(read_ship(ship, rulebook), rulebook, "2026-12-24", skip=others)


@pytest.mark.parametrize(
    ("ship", "verdict"),
    [
        (barge(), "pass"),
        (barge(bottom=0.995, peak=4.95), "fail"),
        (barge(double_bottom_height=1, collision_bulkhead_distance=5), "pass"),
        (barge(NEW, 0.995, 4.95, double_bottom_height=1, collision_bulkhead_distance=5), "unknown"),
        (barge(double_bottom_height=0.9, collision_bulkhead_distance=4.9), "unknown"),
    ],
    ids=range(5),
)
def test_nothing_passes_on_the_better_of_the_stated_and_the_measured_figure(ship, verdict):
    report = check(ship, only=[BOTTOM, BULKHEAD], as_of="2026-12-24")
    assert [result.verdict for result in report.results] == [verdict, verdict]
    assert sum("Both must comply" in text for text in report.warnings) == 2 * (verdict == "unknown")


def test_a_hold_on_the_bottom_shell_shows_no_double_bottom_height(rulebook):
    ship = barge()
    ship["rooms"][1]["x"], ship["rooms"][4]["z"] = [8, 50], None
    assert "double_bottom_height" not in measured(ship, rulebook).ship.facts


@pytest.mark.parametrize(("dates", "top"), [(OLD, 10 - 0.076), (NEW | {"type": "ferry"}, 10)])
def test_the_volumes_of_an_old_ship_end_at_the_margin_line(rulebook, dates, top):
    found = measured(barge(dates), rulebook)
    facts, engines = found.ship.facts, 22 * 20 * (top - 1)
    assert facts["volume_below_deck"] == pytest.approx((2000 * top, 2000 * top))
    assert facts["accommodation_volume_below_deck"] == pytest.approx((400 * (top - 1),) * 2)
    assert facts["machinery_volume"][0] == pytest.approx(engines)
    assert found.origins["volume_below_deck"] == "the hull and its rooms"


def test_a_stated_volume_counts_together_with_the_measured_one(rulebook):
    found = measured(barge(OLD, volume_below_deck=25_000), rulebook)
    assert found.ship.facts["volume_below_deck"] == pytest.approx((19_848, 25_000))
    assert "Both must comply" in found.remarks[0]


def test_a_check_says_what_is_doubtful_about_the_hull():
    ship = barge(depth=8)
    del ship["rooms"][0]
    warnings = " ".join(check(ship, only=[BOTTOM]).warnings)
    assert "8.0% of the hull is in no room" in warnings
    assert "4,000 m³ of the hull is above the depth of 8 m" in warnings
    del ship["hull"]
    assert "has no `hull`, so `rooms` cannot be used" in " ".join(
        check(ship, only=[BOTTOM]).warnings
    )
