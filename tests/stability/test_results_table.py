import pytest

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
        ({"first_zone": 1.5}, "not a whole number"),
        ({"first_zone": 1, "last_zone": 3}, "no damage of up to 36.36 m opens zones 1 to 3"),
        ({"b": 3}, "b for zone 2 is 2.537 m or 10 m"),
        ({"b": ""}, "b for zone 2 is 2.537 m or 10 m"),
        ({"H": 8}, "H for zone 2 at ds is 9.5 m, or empty for the top"),
        ({"draught": "dx"}, "write ds, dp or dl"),
        ({"draught": ""}, "it names no draught"),
        ({"trim": 1}, "the ship has no trim of 1 m at ds"),
        ({"side": "left"}, "`left` is no side"),
        ({"s": 1.2}, "outside the plausible range"),
        ({"heel": "inf"}, "is not one number"),
        ({"gz_max": "1e999"}, "outside the plausible range"),
        ({"stage": "soon"}, "write final, intermediate, before equalisation or 10 min"),
        ({"roro_space": "maybe"}, "neither yes nor no"),
        ({"opening_imersed": "yes"}, "did you mean `opening_immersed`"),
        ({"GZmax": 1}, "`gz_max` has two columns"),
        ({"gz_max_angle (m)": 1}, "`m` is no unit of one"),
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
