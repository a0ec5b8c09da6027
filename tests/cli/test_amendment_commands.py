import csv
import io
import json
from datetime import date
from pathlib import Path

import pytest
from icalendar import Calendar

EXAMPLES = Path(__file__).parents[2] / "examples"
FLEET, DRAFT = EXAMPLES / "fleet.csv", EXAMPLES / "draft-amendment"
PASSENGERS = ("diff", "solas-2009", "solas-2020", "--type", "passenger ship")
NAME = "=Ærø; fähre, 海の船 \\ " + "é" * 60


@pytest.fixture
def ship(tmp_path):
    def write(**facts):
        (tmp_path / "ship.json").write_text(json.dumps(facts))
        return tmp_path / "ship.json"

    return write


@pytest.fixture
def ferry(ship):
    dates = {"keel": "1995-03-01", "delivered": "1996-01-10"}
    return ship(name=NAME, type="ferry", L=140, last_damage_control_drill="2026-09-01", **dates)


def test_a_diff_leads_with_the_required_index_and_is_no_flood(keelrule):
    lines = keelrule(*PASSENGERS, "--as-of", "2026-12-21").out.splitlines()
    first = lines.index("Limits and formulas changed") + 1
    assert lines[first].split()[0] == "Required"
    assert "5000" in " ".join(lines[first : first + 10])
    assert len(lines) < 220 and max(map(len, lines)) <= 80


def test_each_change_in_the_json_has_an_id_a_kind_and_its_citations(keelrule):
    changes = keelrule(*PASSENGERS, "--format", "json").json["changes"]
    assert {change["change"] for change in changes} == {"added", "removed", "changed", "renumbered"}
    by_id = {change["id"]: change for change in changes}
    assert len(by_id) == len(changes) and "double-bottom-height" not in by_id
    wells = by_id["well-clearance"]
    assert (wells["old"]["instrument"], wells["new"]["instrument"]) == (
        "MSC.216(82)",
        "MSC.421(98)",
    )


def test_all_names_every_change_by_its_id(keelrule):
    sides = ("diff", "before-solas-1974", "solas-2009", "--type", "container ship")
    found, text = keelrule(*sides, "-f", "json").json, keelrule(*sides, "--all").flat
    assert all(f"({c['id']})" in text for c in found["changes"] + found["not_compared"])
    assert "one of the two texts is not included" in text


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("history", "25-9"), "From II-1/25-9 to II-1/13-1"),
        (("history", "R", "--as-of", "2018-01-01"), "not yet in force"),
        (("amendments",), "(not included)"),
        (("amendments", "MSC.436(99)"), "It applies to existing ships"),
        (("amendments", "MSC.6(48)"), "Its content is not included"),
        (("impact", FLEET, "--rules", DRAFT), "from pass to fail"),
        (("deadlines", FLEET), "Not determined"),
        (("diff", "built-in", DRAFT), "Attained subdivision index: stricter"),
    ],
)
def test_each_command_answers_in_text_and_in_json(keelrule, arguments, words):
    run = keelrule(*arguments)
    assert run.status == 0 and words in run.flat
    assert max(map(len, run.out.splitlines())) <= 80
    assert keelrule(*arguments, "--format", "json").json["format"] == 1


@pytest.mark.parametrize(
    "arguments",
    [
        ("diff", "solas-2020", "solas-2024", "--type", "tug"),
        ("history", "R"),
        ("amendments", "436"),
        ("impact", FLEET, "--amendment", "436"),
        ("deadlines", FLEET),
    ],
)
def test_each_command_warns_past_the_review(keelrule, arguments):
    assert "Later amendments may exist" in keelrule(*arguments, "--as-of", "2090-01-01").flat


def test_a_ship_on_order_is_told_what_a_delay_brings(keelrule, ship):
    file = ship(type="cruise ship", contract="2019-05-01", delivery="2023-12-15")
    text = keelrule("deadlines", file, "--as-of", "2023-06-01").flat
    assert "17 days' delay brings SOLAS 2020" in text and "Required" in text


def test_a_calendar_library_reads_the_deadlines(keelrule, ferry, tmp_path):
    def events(as_of):
        keelrule("deadlines", ferry, "--as-of", as_of, "--output", tmp_path / "due.ics")
        content = (tmp_path / "due.ics").read_bytes()
        assert max(map(len, content.split(b"\r\n"))) <= 75
        return {str(e["SUMMARY"]): e for e in Calendar.from_ical(content).walk("VEVENT")}

    found, title = events("2026-12-21"), f"{NAME}: Damage control drills"
    drill = found[title]
    assert (drill.decoded("DTSTART"), drill.decoded("DTEND")) == (
        date(2026, 12, 1),
        date(2026, 12, 2),
    )
    assert "20 days late" in drill["DESCRIPTION"] and not drill.errors
    assert len({event["UID"] for event in found.values()}) == len(found)
    assert events("2026-10-01")[title]["UID"] == drill["UID"]


def test_the_table_of_deadlines_starts_with_the_overdue_and_holds_no_formula(keelrule, ferry):
    run = keelrule("deadlines", ferry, "--as-of", "2026-12-21", "--format", "csv")
    first = next(csv.DictReader(io.StringIO(run.out)))
    assert (first["status"], first["due"], first["name"]) == ("overdue", "2026-12-01", f"'{NAME}")


def test_no_output_replaces_the_ship_that_was_read(keelrule, ferry):
    before = ferry.read_text()
    assert keelrule("deadlines", ferry, "--output", ferry).status == 2
    assert keelrule(*PASSENGERS, "--ship", ferry, "--output", ferry).status == 2
    assert ferry.read_text() == before


def test_a_change_deep_in_a_formula_cites_the_instrument_that_made_it(keelrule):
    run = keelrule("diff", "solas-2009", "solas-2020", "--type", "container ship")
    assert "II-1/7-2.2, MSC.421(98)" in run.flat and "affects Survival of bottom" in run.flat
    assert "Permitted deviation of the lightship LCG" in run.flat


def test_a_sister_ships_limit_is_no_change_for_passenger_ships(keelrule):
    assert "sister" not in keelrule("diff", "solas-2009", "solas-2020", "--type", "ferry").out


def test_a_history_of_the_past_marks_what_was_not_yet_adopted(keelrule):
    assert "2017-06-15; not yet adopted" in keelrule("history", "R", "--as-of", "2010-01-01").flat


def test_classes_of_ships_with_the_same_change_share_one_was_and_now(keelrule):
    said = keelrule("diff", "2009", "2020").flat
    assert said.count("Every service trim lies within 0.5% of Ls") == 1
    assert "For cargo ships, and for passenger ships was Every service trim" in said
