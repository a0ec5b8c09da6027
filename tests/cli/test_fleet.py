import csv
import json
from pathlib import Path

import openpyxl
import pytest

EXAMPLE = Path(__file__).parents[2] / "examples" / "fleet.csv"
BULKER = "type: bulk carrier\nkeel: 2012-03-01\nbuilt: 2013\ngt: 30000\nbreadth: 30\n"


def table(text):
    return list(csv.DictReader(text.splitlines()))


@pytest.fixture
def register(tmp_path):
    path = tmp_path / "ships.csv"
    lines = ["Name,Type,Keel,Built,GT,Beam,Double bottom", "=1+1,bulker,2012,2013,30000,30,1.4"]
    path.write_text("\n".join([*lines, '"B, ""b""",Zeppelin,,19991,,,', "C,trawler,,1990,,,"]))
    return path


def test_the_summary_gives_the_answer_the_gap_and_the_reading(keelrule, register):
    run = keelrule("fleet", register, "--as-of", "2026-12-21")
    assert run.status == 0 and max(map(len, run.out.splitlines()[2:])) <= 80
    for words in (
        "3 ships · as of 2026-12-21",
        "applies to 1 ship, may apply to 1 ship and does not apply to 1 ship. 1 ship fails",
        "SOLAS 2009 1 1 0 0 1 Not determined 1 0 1 0 1",
        "1 Double bottom height (double-bottom-height)",
        "The most useful columns to add",
        "Keelrule does not assess 1 SOLAS chapter XII.",
        "The ship is on international voyages.",
        "Built delivery date: taken as the delivery date",
        "Unknown type labels: `Zeppelin` (1)",
    ):
        assert words in run.flat


def test_the_example_has_the_failures_that_were_put_in_it(keelrule):
    ships = keelrule("fleet", EXAMPLE, "--format", "json", "--as-of", "2026-12-21").json["ships"]
    assert {ship["name"]: ship["failing"] for ship in ships if ship["failing"]} == {
        "Cinder Point": ["attained-index", "double-bottom-height"],  # R 0.522, h 880 mm
        "Ember Sound": ["attained-index"],  # R 0.851
    }


def test_csv_has_a_row_a_ship_in_order_and_no_formula(keelrule, register, tmp_path):
    run = keelrule("fleet", register, "--output", tmp_path / "out.csv", "--matrix")
    rows = table((tmp_path / "out.csv").read_text(encoding="utf-8-sig"))
    assert run.status == 0 and "3 ships" in run.flat and "Wrote" in run.err
    assert [(r["row"], r["name"]) for r in rows] == [("2", "'=1+1"), ("3", 'B, "b"'), ("4", "C")]
    assert [r["double-bottom-height"] for r in rows] == ["fail", "unknown", "not-applicable"]
    assert "D3: `19991` is not a date" in rows[1]["notes"]
    assert table(keelrule("fleet", register, "-f", "csv", "--matrix").out) == rows


def test_the_workbook_is_ready_to_use_and_says_what_it_rests_on(keelrule, register, tmp_path):
    keelrule("fleet", register, "-o", tmp_path / "out.xlsx", "--as-of", "2026-01-02")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    ships, about = book["Ships"], list(book["About"].values)
    assert (ships["B2"].value, ships["B2"].data_type, ships["K2"].value) == ("=1+1", "s", 1)
    assert (ships.freeze_panes, ships.auto_filter.ref) == ("C2", "A1:V4")
    assert "K2:K4" in [str(rule.sqref) for rule in ships.conditional_formatting]
    assert ("As of", "2026-01-02") in about and ("Unknown type label", "Zeppelin (1)") in about
    assert ("Assumed", "The ship is on international voyages.") in about
    assert ("solas-2009", 1, 1, 0, 0, 1, "SOLAS 2009") in book["Regimes"].values


def test_json_is_the_same_in_a_file_and_has_nulls_and_lists(keelrule, register, tmp_path):
    keelrule("fleet", register, "-o", tmp_path / "out.json", "--matrix")
    report = keelrule("fleet", register, "--format", "json", "--matrix").json
    assert json.loads((tmp_path / "out.json").read_text()) == report
    first, second, third = report["ships"]
    assert (first["regime"], first["verdicts"]["double-bottom-height"]) == ("solas-2009", "fail")
    assert (second["regime"], second["convention"], len(second["notes"])) == (None, None, 2)
    assert (third["convention"], third["missing"]) == (False, [])
    assert report["summary"]["failures"] == {"double-bottom-height": 1}
    assert report["columns"][5] == {"header": "Beam", "fact": "breadth", "unit": "m", "note": ""}


def test_map_set_and_dates_correct_the_reading(keelrule, tmp_path):
    (tmp_path / "a.csv").write_text("Ship,K=L\nA,01/07/2020\n")
    common = "fleet", tmp_path / "a.csv", "-f", "csv", "--map", "K=L=keel_date", "--set"
    common += "type=ferry", "--set", "contract=none", "--set", "delivery=2022"
    assert "--dates dmy" in (run := keelrule(*common)).err and (run.status, run.out) == (2, "")
    assert table(keelrule(*common, "--dates", "dmy").out)[0]["regime"] == "solas-2020"
    assert table(keelrule(*common, "--dates", "mdy").out)[0]["regime"] == "solas-2009"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "ships.csv"], "this file is the input"),
        (["-o", "out.doc"], ".csv, .xlsx, .json or .html"),
        (["-f", "xlsx"], "--output FILE"),
        (["--matrix"], "--output report.xlsx"),
        (["--map", "Built"], "has no `=`"),
        (["--sheet", "Two", "-o", "out.csv"], "no sheet `Two`"),
    ],
)
def test_a_refusal_writes_nothing(keelrule, register, monkeypatch, arguments, message):
    monkeypatch.chdir(register.parent)
    before = register.read_bytes()
    run = keelrule("fleet", register, *arguments)
    assert (run.status, run.out) == (2, "") and message in run.err
    assert [path.read_bytes() for path in register.parent.iterdir()] == [before]


def test_a_folder_is_read_with_its_findings_and_one_bad_file_stops_nothing(keelrule, tmp_path):
    (tmp_path / "a.yaml").write_text(f"{BULKER}findings: {{efficient-subdivision: deficient}}\n")
    (tmp_path / "b.yaml").write_text("name: B\nbredth: 30\n")
    (tmp_path / "c.yml").write_text(f"{BULKER}name: C\ndouble_bottom_height: 1.4\n")
    (tmp_path / "notes.txt").write_text("not a ship")
    rows = table(keelrule("fleet", tmp_path, "-f", "csv").out)
    assert [(row["name"], row["failing"]) for row in rows] == [
        ("a.yaml", "efficient-subdivision"),
        ("b.yaml", ""),
        ("C", "double-bottom-height"),
    ]
    assert "did you mean `breadth`" in rows[1]["notes"]
    narrow = table(keelrule("fleet", tmp_path, "-f", "csv", "--set", "breadth=28").out)
    assert narrow[2]["failing"] == ""


def test_no_output_replaces_a_file_that_a_ship_in_the_folder_names(keelrule, tmp_path):
    (tmp_path / "ships").mkdir()
    (tmp_path / "ships" / "a.yaml").write_text("base: ../class.json\n")
    (tmp_path / "class.json").write_text('{"type": "tug"}')
    run = keelrule("fleet", tmp_path / "ships", "-o", tmp_path / "class.json")
    assert (run.status, (tmp_path / "class.json").read_text()) == (2, '{"type": "tug"}')


def test_a_column_that_looks_useful_is_named_before_the_answer(keelrule, tmp_path):
    (tmp_path / "a.csv").write_text("Name,Sort,Anno,Tons,LOA\nA,Bulk carrier,2015,30000,190\n")
    text = keelrule("fleet", tmp_path / "a.csv").flat
    for option in ("Anno=delivery_date", "Sort=type", "Tons=gross_tonnage"):
        assert 0 < text.index(f'--map "{option}"') < text.index("The Convention")


def test_a_year_between_two_regimes_names_both_and_the_date_that_decides(keelrule, tmp_path):
    (tmp_path / "a.csv").write_text("Type,Built,GT\nbulker,2010,30000\nbulker,2015,30000\n")
    sentence = "SOLAS 2009 if keel laid on or after 2009-01-01; otherwise Part B-1 of 1998"
    assert f"1 {sentence}" in keelrule("fleet", tmp_path / "a.csv").flat
    between, later = keelrule("fleet", tmp_path / "a.csv", "-f", "json").json["ships"]
    assert between["likely_candidates"] == ["solas-1998", "solas-2009"]
    assert (between["deciding_date"], later["deciding_date"]) == (sentence, None)
    assert later["also_check"] == ["SOLAS chapter XII"]


@pytest.mark.parametrize("header", ["Contract", "Keel", "Delivered"])
def test_any_one_date_gives_a_likely_regime(keelrule, tmp_path, header):
    (tmp_path / "a.csv").write_text(f"Type,{header}\nbulker,2014-02-20\nbulker,2016-05-20\n")
    rows = table(keelrule("fleet", tmp_path / "a.csv", "-f", "csv").out)
    assert [row["likely_regime"] for row in rows] == ["solas-2009"] * 2


def test_the_encoding_can_be_named(keelrule, tmp_path):
    (tmp_path / "a.csv").write_bytes("Name,Type\nŁódź,tug\n".encode("cp1250"))
    assert "--encoding" in keelrule("fleet", tmp_path / "a.csv").flat
    run = keelrule("fleet", tmp_path / "a.csv", "-f", "json", "--encoding", "cp1250")
    assert (run.json["ships"][0]["name"], run.json["warnings"]) == ("Łódź", [])
    assert "not a known encoding" in keelrule("fleet", tmp_path / "a.csv", "--encoding", "x").err
