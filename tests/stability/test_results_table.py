import json

import pytest

import keelrule
from damage_ships import SOUND, described, indexed, rows
from keelrule.tables import Upload
from keelrule.values.errors import InputError

ZONES = [{"to": 20}, {"to": 70, "penetrations": [2.537], "decks": [9.5]}, {"to": 120}]
SHIP = described(2009, ZONES)
ROW = {"draught": "ds", "first_zone": 2, "last_zone": 2, "b": 10, "H": "", **SOUND}


def assessed(found):
    cases, had = found.index.cases, found.index.s.assessed
    return list(zip(*(c[had].tolist() for c in (cases.first_zone, cases.b, cases.H)), strict=True))


def test_a_table_is_read_with_units_decimal_commas_and_rounded_lengths(rulebook):
    text = (
        "Damage results\n"
        "Draft;First zone;Last zone;b (m);H (mm);Heel [deg];GZ max (mm);Range\n"
        "7,0;2;2;2,54;9500;0;120;1,0\n"
        "deepest;2;2;B/2;top;0;120;16\n"
        "DS;1;1;;;0;120;16\n"
    )
    found = indexed(rulebook, SHIP, Upload("results.csv", text.encode()))
    assert assessed(found) == [(1, 10, float("inf")), (2, 2.537, 9.5), (2, 10, float("inf"))]
    assert found.index.s.low[found.index.s.assessed] == pytest.approx([1, 0.5, 1])


def test_rows_left_blank_are_not_assessed(rulebook):
    found = indexed(rulebook, SHIP, rows(rulebook, SHIP, heel="", gz_max="n/a", range="", s=""))
    assert (found.index.A, found.index.unassessed) == ((0, 0), pytest.approx(1))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"last_zone": 4}, "the zones run from 1 to 3"),
        ({"first_zone": 3}, "the zones run from 1 to 3"),
        ({"first_zone": ""}, "the zones run from 1 to 3"),
        ({"first_zone": 1.5}, "not a zone or adjacent zones"),
        ({"first_zone": 1, "last_zone": 3}, "no damage of up to 36.36 m opens zones 1 to 3"),
        ({"b": 3}, "b for zone 2 is 2.537 m or 10 m"),
        ({"b": ""}, "b for zone 2 is 2.537 m or 10 m"),
        ({"H": 8}, "H for zone 2 at ds is 9.5 m, or empty for the top"),
        ({"draught": "dx"}, "write ds, dp or dl"),
        ({"draught": ""}, "it names no draught"),
        ({"trim": 1}, "the ship has no trim of 1 m at ds"),
        ({"side": "left"}, "`left` is not a side"),
        ({"s": 1.2}, "outside the plausible range"),
        ({"heel": "inf"}, "is not one number"),
        ({"gz_max": "1e999"}, "outside the plausible range"),
        ({"stage": "soon"}, "write final, intermediate, before equalisation or 10 min"),
        ({"roro_space": "maybe"}, "neither yes nor no"),
        ({"opening_imersed": "yes"}, "did you mean `opening_immersed`"),
        ({"GZmax": 1}, "`gz_max` has two columns"),
        ({"gz_max_angle (m)": 1}, "`m` is not a unit of one"),
        ({"gz_0": 0.2, "gz_10": 0.3}, "equilibrium is not on the curve"),
        ({"gz_0": 0, "gz_10": 0.3, "gz_curve": "0: 0; 9: 1"}, "two curves"),
        ({"gz_curve": "curve.csv"}, "`curve.csv` was not given with this ship"),
    ],
)
def test_a_row_that_cannot_be_used_is_refused_with_its_fix(rulebook, change, message):
    with pytest.raises(InputError, match=message):
        indexed(rulebook, SHIP, [ROW | change])


def test_a_fault_names_its_line_and_a_flood_of_them_stops(rulebook):
    text = "draught,first_zone,last_zone,s\nds,1,1,1\n" + "ds,9,9,1\n" * 500
    with pytest.raises(InputError) as caught:
        indexed(rulebook, SHIP, Upload("results.csv", text.encode()))
    assert [problem.place.line for problem in caught.value.problems] == list(range(3, 23))


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"first_zone": 1, "last_zone": 1, "s": 1}, "there is no column `draught`"),
        ({"draught": "ds", "first_zone": 1, "last_zone": 1}, "no column holds a result"),
    ],
)
def test_a_table_without_its_columns_is_refused(rulebook, row, message):
    with pytest.raises(InputError, match=message):
        indexed(rulebook, SHIP, [row])


def test_a_row_must_name_its_side_and_trim_where_they_differ(rulebook):
    lopsided = described(2009, [*ZONES[:2], {"to": 120, "port": {"decks": [9]}}])
    with pytest.raises(InputError, match="the two sides differ"):
        indexed(rulebook, lopsided, [ROW])
    with pytest.raises(InputError, match="the trim at ds is -1 m or 0 m"):
        indexed(rulebook, described(2009, ZONES, {"trims": [0, -1]}), [ROW])
    with pytest.raises(InputError, match="no trim of -2 m at dl"):
        indexed(rulebook, SHIP, [ROW | {"draught": "dl", "trim": trim} for trim in (-1, -2)])


def test_a_column_that_is_not_read_is_named(rulebook):
    found = indexed(rulebook, SHIP, [ROW | {"Margin line": 0.2, "note": "x"}])
    assert found.calculation.gaps[0].endswith("Keelrule does not read: `Margin line`.")


def test_a_submitted_p_is_checked_and_not_used(rulebook):
    table = rows(rulebook, SHIP, s=1)
    table[0]["p"] += 0.01
    found = indexed(rulebook, SHIP, table)
    assert pytest.approx((1, 1)) == found.index.A
    assert ["p is given as" in text for text in found.calculation.disagreements] == [True]


def table(text):
    return Upload("results.csv", text.encode())


@pytest.mark.parametrize(
    "zones", ["2-3", "Z2-Z3", "3 – 2", "2+3", "2 3", "Zone 2 to Zone 3", "H-F"]
)
def test_a_group_of_zones_may_be_one_cell(rulebook, zones):
    ship = described(2009, [{"to": 20}, {"to": 70, "name": "H"}, {"to": 120, "name": "F"}])
    index = indexed(rulebook, ship, table(f"Draught,Zones,s\nds,{zones},1\ndp,Z1,1\n")).index
    had = index.s.assessed
    assert [*zip(index.cases.first_zone[had], index.cases.last_zone[had], strict=True)] == [
        (2, 3),
        (1, 1),
    ]


@pytest.mark.parametrize(("zones", "message"), [("1+3", "adjacent"), ("2026-01-02", "a date")])
def test_zones_that_are_no_group_are_refused(rulebook, zones, message):
    with pytest.raises(InputError, match=message):
        indexed(rulebook, SHIP, table(f"Draught,Zones,s\nds,{zones},1\n"))


def test_a_programs_headers_are_read_and_the_reading_is_printed(rulebook):
    text = "CASE,INIT,DAMAGE,SIDE,ZONE,HEEL,GZMAXR,RANGEF\nDS/1,DS,SDSP1,PS,Z1,0,0.12,1\n"
    found = indexed(rulebook, SHIP, table(text))
    assert found.index.s.low[found.index.s.assessed] == pytest.approx([0.5])  # (1/16)^0.25
    assert "`GZMAXR` as GZmax, in m (assumed)" in found.calculation.gaps[0]


def test_the_user_says_what_an_unknown_column_holds(rulebook):
    text = "Tiefgang,Bereich,Heel,Hebel,Range,Openings immersd\nds,1,0,7.5,16,x\n"
    told = {"tiefgang": "draught", "Bereich": "zones", "Hebel": "gz_max (mm)"}
    found = indexed(
        rulebook, SHIP | {"column_map": told | {"Openings immersd": "ignore"}}, table(text)
    )
    assert found.index.s.low[found.index.s.assessed] == pytest.approx([0.5])  # (7.5/120)^0.25
    with pytest.raises(InputError, match="no column `Hebl` to map; did you mean `Hebel`"):
        indexed(rulebook, SHIP | {"column_map": {"Hebl": "gz_max"}}, table(text))


def test_a_word_for_not_known_is_not_a_blank(rulebook):
    with pytest.raises(InputError, match="`TBC` cannot be used"):
        indexed(rulebook, SHIP, [ROW | {"opening_immersed": "TBC"}])


@pytest.mark.parametrize("cases", ["", "ds,1,1,\nds,1,2,\n"])
def test_an_empty_table_is_no_failure(rulebook, tmp_path, cases):
    (tmp_path / "r.csv").write_text(f"draught,first_zone,last_zone,s\n{cases}")
    with pytest.raises(InputError, match="results is empty"):
        indexed(rulebook, SHIP, tmp_path / "r.csv")
    ship = SHIP | {"subdivision": SHIP["subdivision"] | {"results": "r.csv"}}
    (tmp_path / "ship.json").write_text(json.dumps(ship, default=str))
    report = keelrule.check(tmp_path / "ship.json", only="attained-index")
    assert "empty" in report.warnings[0]
    assert [result.verdict for result in report.results] == ["unknown"]


def test_a_last_row_of_totals_is_left_out(rulebook):
    found = indexed(rulebook, SHIP, table("Draught,Zones,s\nds,1,1\ndp,1,1\nTotal,,2\n"))
    assert found.index.s.assessed.sum() == 2


def test_lengths_are_in_the_unit_that_the_title_gives(rulebook):
    """0.06 m is half of the 0.12 m that gives s = 1, so s is the fourth root of a half."""
    table = f"Draught,Zones,Heel,Residual GZmax,Range\nds,1,0,{0.06 / 0.3048},16\n"
    found = indexed(rulebook, SHIP, Upload("r.csv", f"All lengths in feet\n{table}".encode()))
    assert found.index.s.low[found.index.s.assessed] == pytest.approx([0.5**0.25])
    with pytest.raises(InputError, match="has no unit, and the file mentions ft"):
        indexed(rulebook, SHIP, Upload("r.csv", f"KG 21 ft\n{table}".encode()))


@pytest.mark.parametrize("header", ["Downflooding (deg)", "Unprotected opening immersed"])
def test_a_column_about_downflooding_is_not_passed_over(rulebook, header):
    text = f"Draught,Zones,Heel,GZmax,Range,{header}\nds,1,0,0.2,16,1\n"
    with pytest.raises(InputError, match="did you mean"):
        indexed(rulebook, SHIP, Upload("r.csv", text.encode()))
