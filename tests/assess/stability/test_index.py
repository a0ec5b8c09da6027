import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from damage_ships import PASSENGER, SOUND, described, indexed, rows
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import check
from keelrule.assess.stability.index import index_of
from keelrule.rulebook.vocabulary import IMPOSED_REGIME, REGIME
from keelrule.ships.reading import read_ship
from keelrule.tables import Upload
from keelrule.values.errors import InputError

WINGS = [
    {"to": 10},
    *({"to": end, "penetrations": [2.5]} for end in (35, 60, 85, 112)),
    {"to": 120},
]
FEET = {"m": 1, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "inch": 0.0254}


def whole_ship(**s_by_draught):
    one = {"first_zone": 1, "last_zone": 1}
    return [{"draught": draught, **one, "s": s} for draught, s in s_by_draught.items()]


def checked(rulebook, ship, id="attained-index", **reading):
    report = check(Inquiry(read_ship(ship, rulebook, **reading), rulebook), [id])
    return report.result(id), " ".join(report.warnings)


def test_the_draughts_are_weighted_as_each_method_says(rulebook):
    newer = indexed(rulebook, described(2009), whole_ship(ds=0.4, dp=0.7, dl=0.9))
    older = indexed(rulebook, described(1992), whole_ship(ds=0.4, dp=0.7))
    assert (newer.index.A[0], older.index.A[0]) == pytest.approx((0.62, 0.55))
    assert pytest.approx((1 - 128 / 272, 0.11 ** (1 / 3))) == (newer.R, older.R)


@pytest.mark.parametrize(
    ("year", "expected"),
    [
        (1992, 0.024319 + 0.038800 + 0.057276 + 0.066515 + 0.074537 + 0.050082),
        (2009, 0.057613 + 3 * 0.063120 + 0.069948 + 0.043942),
    ],
)
def test_a_ship_that_survives_only_its_outer_single_zones_attains_their_p(rulebook, year, expected):
    ship = described(year, WINGS)
    single = [row for row in rows(rulebook, ship, s=1) if row["first_zone"] == row["last_zone"]]
    found = indexed(rulebook, ship, [r for r in single if r["b"] < 10 or r["last_zone"] in (1, 6)])
    assert (found.index.A[0], found.index.unassessed) == pytest.approx(
        (expected, 1 - expected), abs=3e-6
    )
    assert found.by_zone(found.index.contribution)[:, 0].sum() == pytest.approx(expected, abs=3e-6)
    assert found.report.result("attained-index").verdict == "fail"
    worst = found.greatest_losses(1)[0]
    assert (found.index.cases.first_zone[worst], found.index.cases.b[worst]) == (5, 10)


def test_a_low_partial_index_fails_the_ship_although_a_is_enough(rulebook):
    report = indexed(rulebook, described(2009), whole_ship(ds=1, dp=1, dl=0.2)).report
    assert {result.id: result.verdict for result in report.results} == {
        "attained-index": "pass",
        "partial-indices": "fail",
    }


def test_the_sides_are_averaged_before_the_lowest_trim_is_taken(rulebook):
    ship = described(2009, section={"trims": {"ds": [0, 1]}})
    at_ds = {(0, "port"): 0.2, (0, "stbd"): 1, (1, "port"): 0.6, (1, "stbd"): 0.4}
    table = [whole_ship(ds=s)[0] | {"trim": t, "side": side} for (t, side), s in at_ds.items()]
    index = indexed(rulebook, ship, [*table, *whole_ship(dp=1, dl=1)]).index
    assert (index.partial["ds"][0], index.governing["ds"].trim) == (pytest.approx(0.5), 1)
    assert (index.A[0], index.contribution.sum()) == pytest.approx((0.8, 0.8))


def test_one_side_stands_for_both_only_if_they_are_alike_or_the_file_says_so(rulebook):
    def attained(zones, **section):
        ship = described(2009, zones, section)
        found = indexed(
            rulebook, ship, [r | {"side": "port"} for r in whole_ship(ds=1, dp=1, dl=1)]
        )
        return found.index.A[0], "port side clearly" in " ".join(found.calculation.assumptions)

    lopsided = [{"to": 120, "starboard": {"penetrations": [3]}}]
    assert attained([{"to": 120}]) == (1, True)
    assert attained([{"to": 120}], sides="both") == (0.5, False)
    assert attained(lopsided) == (0.5, False)
    assert attained(lopsided, sides="port") == (1, True)


def test_a_bounded_s_with_a_negative_p_lowers_the_least_a(rulebook):
    ship = described(1992, WINGS)
    negative = [row for row in rows(rulebook, ship, gz_max=1, range=30) if row["p"] < 0]
    least = -(0.000762 + 0.001140 + 0.001397 + 0.001315)
    assert pytest.approx((least, 0), abs=2e-6) == indexed(rulebook, ship, negative).index.A


def test_leaving_out_negative_cases_is_pointed_out(rulebook):
    ship = described(1992, WINGS)
    found = indexed(rulebook, ship, [row for row in rows(rulebook, ship, s=1) if row["p"] > 0])
    assert "8 cases with a negative p raises A by up to 0.0046" in " ".join(found.calculation.gaps)


@pytest.mark.parametrize("year", [1992, 2009])
@settings(max_examples=5)
@given(st.randoms(use_true_random=False))
def test_a_stays_put_when_the_units_change(rulebook, year, random):
    def attained(written):
        zones = [
            {"to": written(end), "penetrations": [written(2.5)], "decks": [written(9.5)]}
            for end in (20, 45, 80, 120)
        ]
        lengths = {"Ls": 120, "B": 20, "ds": 7, "dl": 4.5, "lightship_draught": 2}
        ship = described(year, zones, **{name: written(m) for name, m in lengths.items()})
        table = [
            row | {"heel": n % 30, "gz_max": written(n % 7 * 0.03), "range": n % 23}
            for n, row in enumerate(rows(rulebook, ship))
        ]
        return indexed(rulebook, ship, [row | {"b": written(row["b"])} for row in table]).index.A

    def in_any_unit(metres):
        unit = random.choice(list(FEET))
        return f"{metres / FEET[unit]:.12f} {unit}"

    in_metres = attained(lambda metres: metres)
    assert 0.1 < in_metres[0] < 0.9
    assert attained(in_any_unit) == pytest.approx(in_metres, abs=1e-9)


def test_check_uses_the_computed_a_and_lists_the_stated_one(rulebook):
    results = {"results": whole_ship(ds=0.3, dp=0.3, dl=0.3)}
    result, warnings = checked(rulebook, described(2009, section=results, A=0.9))
    assert result.verdict == "fail"
    assert "(`attained_index`) as 0.9; Keelrule calculates 0.30000" in warnings
    assert "gives" not in checked(rulebook, described(2009, section=results, A=0.3004))[1]


def test_check_uses_the_stated_a_while_the_ship_has_zones_but_no_results(rulebook):
    assert checked(rulebook, described(2009, A=0.9))[0].verdict == "pass"


def test_a_stated_a_does_not_pass_the_ship_while_its_results_cannot_be_summed(rulebook):
    ship = described(2009, section={"results": whole_ship(ds=0)}, A=0.9, B=None)
    result, warnings = checked(rulebook, ship)
    assert (result.verdict, result.missing) == ("unknown", ("breadth",))
    assert "A cannot be calculated" in warnings


def test_check_asks_for_what_leaves_s_bounded(rulebook):
    results = {"results": [row | SOUND for row in whole_ship(ds="", dp="", dl="")]}
    ship = described(2009, section=results, **PASSENGER | {"wind_area_ds": None})
    result, _ = checked(rulebook, ship)
    assert (result.verdict, result.missing) == ("unknown", ("wind_area_ds",))


def test_a_formula_whose_text_is_not_verified_is_named(rulebook):
    results = {"results": [row | SOUND for row in whole_ship(ds="", dp="", dl="")]}
    _, warnings = checked(rulebook, described(2020, section=results, **PASSENGER))
    assert "II-1/7-2.3 (MSC.421(98), secondary)" in warnings


def test_a_caller_can_impose_the_1992_method_on_an_older_ship(rulebook):
    dates = {"contract": "1984", "keel": "1985", "delivery": "1986"}
    ship = read_ship(
        described(1992, section={"results": whole_ship(ds=1, dp=0)}, **dates), rulebook
    )
    assert "attained_index" not in Inquiry(ship, rulebook).ship.facts
    imposed = ship.with_facts(
        {IMPOSED_REGIME: rulebook.facts[REGIME].options.meanings["solas-1992"]}
    )
    assert Inquiry(imposed, rulebook).ship.facts["attained_index"] == (0.5, 0.5)
    assert pytest.approx(0.11 ** (1 / 3)) == index_of(imposed, rulebook).R


def test_results_may_be_an_upload_but_only_a_ship_on_disk_may_name_a_file(rulebook, tmp_path):
    table = tmp_path / "results.csv"
    table.write_text("draught,first_zone,last_zone,s\nds,1,1,1\ndp,1,1,1\n")
    ship = described(1992, section={"results": str(table)})
    sent = Upload("ship.json", json.dumps(ship).encode())
    uploads = [Upload("results.csv", table.read_bytes())]
    assert checked(rulebook, sent, uploads=uploads)[0].verdict == "pass"
    for source in (ship, sent):
        with pytest.raises(InputError, match="was not given with this ship"):
            checked(rulebook, source)


def test_an_uploaded_table_may_not_name_a_curve_on_disk(rulebook, tmp_path):
    (tmp_path / "curve.csv").write_text("heel,gz\n0,0\n20,0.3\n")
    (tmp_path / "ship.json").write_text(json.dumps(described(1992)))
    table = tmp_path / "results.csv"
    table.write_text("draught,first_zone,last_zone,gz_curve\nds,1,1,curve.csv\n")
    assert indexed(rulebook, tmp_path / "ship.json", table).index.partial["ds"] == (1, 1)
    with pytest.raises(InputError, match="was not given with this ship"):
        indexed(rulebook, tmp_path / "ship.json", Upload(str(table), table.read_bytes()))


@pytest.mark.parametrize(
    ("s_by_zones", "verdict"),
    [({(2, 3): 1}, "pass"), ({(2, 3): 1, (3, 3): 0.9}, "fail"), ({(3, 3): 1}, "unknown")],
)
def test_a_1992_ship_survives_all_forward_of_its_collision_bulkhead(rulebook, s_by_zones, verdict):
    # No damage reaches past the deck at 20 m, but this one has no upper limit.
    zones = [{"to": 108}, {"to": 114, "decks": [20]}, {"to": 120}]
    table = [
        {"draught": "ds", "first_zone": first, "last_zone": last, "s": s}
        for (first, last), s in s_by_zones.items()
    ]
    found = indexed(rulebook, described(1992, zones, {"collision_bulkhead": 108}), table)
    assert found.report.result("fore-end-flooding-1992").verdict == verdict


@pytest.mark.parametrize(
    ("trims", "service", "gap", "step"),
    [
        ([0, -1.18], [-1.7, 0.5], "pass", "pass"),
        ([0, -1.2], [-1.2, 0], "fail", "fail"),
        ([0, -1.2], [-0.3, 0.3], "pass", "fail"),
        ([0, -1], [-1, 0.6], "fail", "pass"),
    ],
)
def test_the_trims_must_cover_its_service_in_steps_of_one_per_cent(
    rulebook, trims, service, gap, step
):
    ship = described(2020, section={"trims": trims, "service_trims": service})
    report = indexed(rulebook, ship, rows(rulebook, ship, s=1)).report
    assert [report.result(f"index-trim-{id}").verdict for id in ("range", "step")] == [gap, step]


def test_a_slow_equalisation_fails_unless_only_ten_minutes_of_it_are_credited(rulebook):
    ship = described(2009, **PASSENGER, cross_flooding_devices="yes")
    slow = [row | {"equalisation_time": 700} for row in whole_ship(ds=1)]
    for table, verdict in ((slow, "fail"), ([*slow, slow[0] | {"stage": "600 s"}], "pass")):
        report = indexed(rulebook, ship, table).report
        assert report.result("cross-flooding-time").verdict == verdict


def test_the_1992_method_gives_no_credit_for_part_of_a_slow_equalisation(rulebook):
    ship = described(1992, cross_flooding_devices="yes")
    [slow] = [row | {"equalisation_time": 700} for row in whole_ship(ds=1)]
    report = indexed(rulebook, ship, [slow, slow | {"stage": "10 min"}]).report
    assert report.result("cross-flooding-time").verdict == "fail"


@pytest.mark.parametrize(
    ("year", "facts", "said"),
    [(1992, {}, True), (1992, {"fore_end_s": 1}, False), (2009, {}, False)],
)
def test_a_fore_end_that_was_not_assessed_is_a_gap(rulebook, year, facts, said):
    gaps = indexed(rulebook, described(year, **facts), whole_ship(ds=1, dp=1)).calculation.gaps
    assert ("collision bulkhead is not assessed" in " ".join(gaps)) == said


def test_a_table_with_no_heights_is_pointed_out_if_the_ship_has_decks(rulebook):
    def gaps(zone, **more):
        table = [row | more for row in whole_ship(ds=1)]
        return " ".join(indexed(rulebook, described(2009, [zone]), table).calculation.gaps)

    assert "no column `H`" in gaps({"to": 120, "decks": [9]})
    assert "no column `H`" not in gaps({"to": 120, "decks": [9]}, H="top") + gaps({"to": 120})


def test_an_index_in_doubt_gives_the_cause_beside_the_result(rulebook):
    figures = {"first_zone": 1, "last_zone": 1, **SOUND}
    section = {"results": [{"draught": draught, **figures} for draught in ("ds", "dp", "dl")]}
    slow = described(
        2020, section=section, cross_flooding_devices=True, cross_flooding_time="8 min"
    )
    result, warnings = checked(rulebook, slow)
    assert result.missing == () and result.details[0].endswith("their intermediate stages")
    assert "Assumed" not in warnings
    result, _ = checked(rulebook, described(2020, section=section, attained_index=0.3))
    assert result.details[0].startswith("the stated and the calculated index disagree")
