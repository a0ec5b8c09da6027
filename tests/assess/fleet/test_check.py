import datetime
import random
from collections import Counter

import numpy as np
import pytest

import keelrule
from keelrule.assess.fleet.check import FleetCheck, check_fleet
from keelrule.rulebook.apply.verdicts import VERDICTS
from keelrule.ships.register import read_register
from keelrule.tables.coded import cell_list

AS_OF = "2026-12-21"
BULKER = {"type": "bulk carrier", "keel": "2012-03-01", "built": 2013, "gt": 30000, "beam": 30}


def rows(*ships, **options):
    return check_fleet(list(ships), as_of=AS_OF, **options).records()


def random_ships(count):
    dice, ships = random.Random(6), []
    types = ["bulk carrier", "cruise ship", "oil tanker", "ro-ro ship", "ro-pax", "tug", "yacht"]
    for _ in range(count):
        year, length = dice.randint(1976, 2026), dice.choice([60, 80, 100, 150, 260])
        facts = {
            "type": dice.choice(types),
            "keel_date": f"{year - 1}-07-01",
            "delivery_date": year,
            "length_overall": length * 1.1,
            "subdivision_length": length,
            "breadth": length / 6,
            "gross_tonnage": dice.choice([400, 30000]),
            "passengers": dice.choice([0, 0, 300]),
            "persons": 400,
            "attained_index": dice.choice([0.4, 0.9]),
            "double_bottom_height": dice.choice([0.7, 2]),
        }
        ships.append({key: value for key, value in facts.items() if dice.random() < 0.8})
    return ships


@pytest.mark.parametrize("typical", [False, True])
def test_each_ship_gets_the_verdicts_that_it_gets_alone(rulebook, typical):
    ships = random_ships(8)
    for ship, row in zip(ships, rows(*ships, matrix=True, assume_typical=typical), strict=True):
        alone = keelrule.check(ship, as_of=AS_OF, assume_typical=typical)
        verdicts = {result.id: result.verdict for result in alone.results}
        assert {id: row[id].removesuffix(" (typical)") for id in verdicts} == verdicts
        assert Counter({v: row[v] for v in VERDICTS}) == Counter(verdicts.values())


def test_the_size_of_a_batch_changes_nothing(rulebook):
    check = FleetCheck(read_register(random_ships(20), rulebook), rulebook, AS_OF, matrix=True)

    def report(size):
        cells = [zip(*map(cell_list, t.values()), strict=True) for t in check.tables(size)]
        return [row for some in cells for row in some], check.summary

    assert report(7) == report(20)


def test_year_and_length_leave_the_regime_open_but_make_one_likely():
    late, early = rows(
        BULKER | {"keel": None, "built": 2015}, BULKER | {"keel": None, "built": 2010}
    )
    assert (late["regime"], late["likely_regime"]) == ("", "solas-2009")
    assert late["candidates"].split("; ")[-2:] == ["solas-1998", "solas-2009"]
    assert (early["likely_regime"], early["likely_candidates"]) == ("", "solas-1998; solas-2009")
    assert late["missing"].startswith("keel_date; ")


def test_typical_ranges_decide_a_verdict_only_when_asked_and_are_marked():
    ship = BULKER | {"keel": None, "built": 2015, "double_bottom_height": 1.4}  # 30 m / 20 is 1.5 m
    (strict,) = rows(ship, matrix=True)
    (typical, dated) = rows(ship, ship | {"keel": 2014}, matrix=True, assume_typical=True)
    assert (strict["double-bottom-height"], strict["failing"]) == ("unknown", "")
    assert typical["failing"] == "double-bottom-height (typical)"
    assert typical["double-bottom-height"] == "fail (typical)"
    assert typical["on_typical"] > 0 and typical["regime"] == ""
    assert dated["double-bottom-height"] == "fail"


def test_the_convention_may_apply_or_not_or_it_is_unknown():
    ships = {"type": "Vehicles Carrier", "gt": 900}, {"type": "Pleasure craft"}, {"type": "tug"}
    table = check_fleet(list(ships))
    assert table["convention"].tolist() == ["yes", "no", "unknown"]
    assert (table.summary.bound, table.summary.outside) == (1, 1)
    assert (table["missing"][1], table["unknown"][1]) == ("", 0)
    assert "gross_tonnage" in table["missing"][2]


def test_a_ship_not_yet_delivered_is_judged_as_of_its_delivery():
    year = datetime.date.today().year
    ship = {"type": "cruise ship", "built": year + 9, "contract": str(year + 4)}
    assert check_fleet([ship])["regime"][0] == "solas-2024"
    assert check_fleet([ship], as_of="2021-01-01")["regime"][0] == "solas-2020"


def test_a_type_that_its_passengers_overrule_is_noted():
    (row,) = rows(BULKER | {"passengers": 40})
    assert row["type"] == "passenger ship" and "more than 12 passengers" in row["notes"]


def test_a_dataframe_goes_in_and_comes_out():
    pandas = pytest.importorskip("pandas")
    frame = pandas.DataFrame(
        {
            "Vessel": pandas.array(["A", None, "C"], dtype="string"),
            "IMO": [9074729, None, 9074731],
            "Type": pandas.Categorical(["Bulk Carrier", None, "Fishing vessel"]),
            "Keel laid": pandas.to_datetime(["2012-03-01", None, "1999-01-01"], utc=True),
            "Built": pandas.array([2013, None, 2000], dtype="Int64"),
            "GT": [30000, None, 900],
        },
        index=[7, 3, 5],
    )
    report = pandas.DataFrame(check_fleet(frame, as_of=AS_OF), index=frame.index)
    assert report["name"].tolist() == ["A", "", "C"]
    assert report["imo"].tolist() == ["9074729", "", "9074731"]
    assert report["convention"].tolist() == ["yes", "unknown", "no"]
    assert (report.loc[7, "regime"], set(report["notes"])) == ("solas-2009", {""})


def test_a_long_fleet_takes_short_cuts_that_change_no_verdict():
    dice, size = np.random.default_rng(6), 12_000
    length, index = dice.uniform(101, 300, size).round(1), dice.uniform(0.45, 0.75, size).round(3)
    length[::1000] = np.nan
    kinds = dice.choice(["container ship", "cruise ship"], size)
    ships = {"Type": kinds, "Ls": length, "Attained index": index}
    ships["length"] = np.nan_to_num(length, nan=101) - 2
    same = {"keel": 2012, "built": 2013, "gt": 9000, "persons": 900, "N1": 900}
    found = check_fleet(ships, facts=same, matrix=True, as_of=AS_OF)["attained-index"]
    cargo, passenger = 1 - 128 / (length + 152), 1 - 5000 / (length + 2.5 * 900 + 15225)
    passes = index >= np.where(kinds == "cruise ship", passenger, cargo) - 1e-9
    known = ~np.isnan(length)
    assert not np.count_nonzero(found[known] != np.where(passes, "pass", "fail")[known])
    assert "unknown" in found[~known]
