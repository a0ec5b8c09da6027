import keelrule

ID = "collision-bulkhead-position"
SHIP = {"type": "bulk carrier", "gt": 9000, "keel": 2012, "delivery": 2013}
SIZE = {"L": 100, "bow_extension": 0}  # the bulkhead belongs from 5 m to 8 m
RULING = {"exempt": ID, "reference": "Letter 5"}


def report(**facts):
    return keelrule.check(SHIP | SIZE | facts, only=ID, as_of="2026-12-21")


def test_a_ruling_counts_within_what_the_departure_allows():
    found = report(collision_bulkhead_distance=9, rulings=[RULING])
    assert (found.result(ID).verdict, found.warnings) == ("exempt", ())


def test_a_ruling_beyond_the_departure_is_flagged_and_the_ship_fails():
    found = report(collision_bulkhead_distance=4, rulings=[RULING])
    assert found.result(ID).verdict == "fail"
    assert "does not count" in found.warnings[0]


def test_a_ruling_waits_for_the_facts_that_limit_it():
    found = report(rulings=[RULING]).result(ID)
    assert (found.verdict, found.missing) == ("unknown", ("collision_bulkhead_distance",))


def test_a_general_power_is_not_held_to_the_departure():
    found = report(collision_bulkhead_distance=4, rulings=[RULING | {"under": "I/5"}])
    assert found.result(ID).verdict == "exempt"


def test_a_failure_offers_a_ruling_only_where_one_could_help():
    assert report(collision_bulkhead_distance=9).result(ID).departure
    assert not report(collision_bulkhead_distance=4).result(ID).departure
