import csv
import subprocess
import sys

import openpyxl
import pytest

FERRY = """
name: Example ferry
type: ro-ro passenger ship
contract_date: 2019-03-01
delivery_date: 2024-06-13
breadth: 28.6
double_bottom_height: 1.2
"""
HEIGHT = "double-bottom-height"


@pytest.fixture
def ferry(tmp_path):
    (tmp_path / "ferry.yaml").write_text(FERRY)
    return tmp_path / "ferry.yaml"


def test_regime_needs_no_file(keelrule):
    run = keelrule("regime", "--type", "bulk carrier", "--keel", "2008-11-20")
    assert run.status == 0
    assert "Part B-1 of 1998: keel laid 2008-11-20, on or after 1998-07-01" in run.flat
    assert keelrule("regime", "--type", "bulk carrier", "--delivery", "2010").status == 3


def test_the_exit_status_tells_the_outcome(keelrule, ferry):
    def status(*more):
        return keelrule("check", ferry, "--only", HEIGHT, *more).status

    heights = ("1.43", "1.42", "12 t", "unknown")
    assert [status("--set", f"double_bottom_height={h}") for h in heights] == [0, 1, 2, 3]


def test_a_usual_report_is_one_page_with_the_answer_first(keelrule, ferry):
    lines = keelrule("check", ferry, "--as-of", "2026-12-21").out.splitlines()
    assert lines[0] == "Example ferry · ro-ro passenger ship · as of 2026-12-21"
    assert "      1.20 m, where at least 1.43 m is required: 0.23 m below the minimum" in lines
    assert len(lines) <= 60
    assert max(map(len, lines)) <= 80


def test_json_has_the_core_and_one_result_for_each_id(keelrule, ferry, rulebook):
    answer = keelrule("check", ferry, "--format", "json", "--as-of", "2026-12-21").json
    assert (answer["format"], answer["as_of"]) == (1, "2026-12-21")
    assert answer["regime"]["candidates"] == ["solas-2020"]
    assert sorted(result["id"] for result in answer["results"]) == sorted(rulebook.requirements)
    height = next(result for result in answer["results"] if result["id"] == HEIGHT)
    assert (height["cite"], height["verdict"]) == ("SOLAS II-1/9.2", "fail")
    assert height["values"]["h"] == {"value": pytest.approx(1.43), "unit": "m"}


def test_bad_input_goes_to_standard_error_with_its_line(keelrule, ferry):
    ferry.write_text(FERRY + "lenght: 100\n")
    run = keelrule("check", ferry, "--format", "json")
    assert (run.status, run.out) == (2, "")
    assert "ferry.yaml:8:1" in run.err


def test_a_name_stays_text_in_markdown(keelrule, ferry):
    out = keelrule("check", ferry, "-f", "markdown", "--set", "name=<b>[x](y) | z").out
    assert out.startswith(r"# \<b\>\[x\](y) \| z")


def test_no_report_is_written_over_the_ship(keelrule, ferry):
    assert keelrule("check", ferry, "--output", ferry).status == 2
    assert keelrule("new", "--type", "tug", "--output", ferry).status == 2
    assert ferry.read_text() == FERRY


def test_explain_goes_from_the_facts_to_the_verdict(keelrule, ferry):
    out = keelrule("explain", ferry, HEIGHT).flat
    marks = ["II-1/9.2, MSC.216(82): applies", "B: 28.6 m", "h = clamp(B / 20", "0.23 m below"]
    assert [out.index(mark) for mark in marks] == sorted(out.index(mark) for mark in marks)


def test_check_loads_no_heavy_library_once_the_rulebook_is_cached(ferry):
    script = (
        "import sys, keelrule.cli.commands.check, keelrule; keelrule.check(sys.argv[1]);"
        "print({'pint', 'lark', 'matplotlib', 'fastapi', 'python_calamine'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, ferry]
    runs = [subprocess.run(command, capture_output=True, text=True, check=True) for _ in range(2)]
    assert runs[1].stdout == "set()\n"


@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_a_new_file_asks_only_what_matters_and_can_be_checked(keelrule, tmp_path, suffix):
    file = tmp_path / f"ship.{suffix}"
    keelrule("new", "--type", "oil tanker", "--keel", "2012-03", "--delivery", "2013", "-o", file)
    text = file.read_text()
    assert "collision_bulkhead_distance" in text
    assert "lifeboat_capacity" not in text
    assert "double_bottom_height" not in text
    run = keelrule("check", file, "-f", "json")
    assert (run.status, run.json["regime"]["id"]) == (3, "solas-2009")


def verdicts(keelrule, ship):
    return {r["id"]: r["verdict"] for r in keelrule("check", ship, "-f", "json").json["results"]}


def test_a_checklist_filled_in_as_csv_closes_its_items(keelrule, ferry):
    file = ferry.with_name("survey.csv")
    keelrule("checklist", ferry, "-o", file)
    with file.open(encoding="utf-8-sig") as stream:
        rows = list(csv.DictReader(stream))
    assert {id for id, v in verdicts(keelrule, ferry).items() if v == "review"} <= {
        row["id"] for row in rows
    }
    with file.open("w", newline="") as stream:
        writer = csv.DictWriter(stream, rows[0], delimiter=";")
        writer.writeheader()
        writer.writerows(row | {"finding": "Satisfactory", "date": "15.01.2026"} for row in rows)
    assert keelrule("checklist", ferry, "-o", file).status == 2
    ferry.write_text(FERRY + "findings: survey.csv\n")
    assert "review" not in verdicts(keelrule, ferry).values()


def test_a_deficiency_in_the_workbook_fails_the_ship_and_a_blank_decides_nothing(keelrule, ferry):
    file = ferry.with_name("survey.xlsx")
    keelrule("checklist", ferry, "-o", file)
    book = openpyxl.load_workbook(file)
    row = next(row for row in book.active.iter_rows() if row[0].value == "class-rules")
    row[4].value, row[5].value = "deficient", "Report 9"
    book.save(file)
    ferry.write_text(FERRY + "findings: survey.xlsx\n")
    found = verdicts(keelrule, ferry)
    assert (found["class-rules"], found["asbestos"]) == ("fail", "review")
