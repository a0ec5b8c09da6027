import pytest

import keelrule
from damage_ships import described

SOLAS_90 = {"type": "cruise ship", "keel": "1993", "delivery": "1994", "gross_tonnage": 9000}


def test_the_cases_with_results_added_are_a_table_for_the_index():
    ship = described(2009, [{"to": 10}, {"to": 120}])
    rows = keelrule.cases(ship).cases
    found = keelrule.index(ship, [row | {"s": 1} for row in rows if row["last_zone"] == 1])
    assert isinstance(found, keelrule.Index)
    assert pytest.approx((0.057613, 1 - 128 / 272), abs=1e-6) == (found.A, found.R)
    assert found.partial == pytest.approx(dict.fromkeys(("ds", "dp", "dl"), 0.057613), abs=1e-6)
    assert [case["assessed"] for case in found.cases[:3]] == [True, False, False]
    assert found.report.result("attained-index").verdict == "fail"


def test_a_ship_with_no_index_still_has_its_named_results_assessed():
    found = keelrule.index(SOLAS_90 | {"damage_results": [{"compartments": 1, "heel": 8}]})
    assert (found.A, found.report.result("residual-heel").verdict) == (None, "fail")


@pytest.mark.parametrize(("heel", "is_open"), [(7, False), (11, True)])
def test_a_heel_that_needs_permission_is_left_open(heel, is_open):
    found = keelrule.index(SOLAS_90 | {"damage_results": [{"compartments": 2, "heel": heel}]})
    verdicts = {result.id: result.verdict for result in found.report.results}
    assert (verdicts.get("residual-heel-permission") == "review") == is_open
