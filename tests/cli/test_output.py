"""What the commands write is a correct file of its format, wherever it goes."""

import io
import json
import shutil
import sys
from pathlib import Path

import jsonschema
import pytest
from icalendar import Calendar

from keelrule.cli.output import deliver
from keelrule.rulebook.loading import digest, rule_files

FERRY = "type: ferry\nkeel: 2001-03-01\nbuilt: 2002\ngt: 9000\n"
RULE = """regulation: Flag/1
instrument: SOLAS 1974
constructed: any
requirements:
  - {id: ours, paragraph: "1", check: "%s"}
"""


def test_a_file_on_a_windows_console_is_utf8_with_its_own_line_ends(monkeypatch):
    stream = io.TextIOWrapper(io.BytesIO(), "cp1252", newline="\r\n")
    monkeypatch.setattr(sys, "stdout", stream)
    deliver({"ics": lambda: "Işık\r\n"}, None, None)
    stream.flush()
    assert stream.buffer.getvalue() == "Işık\r\n".encode()


def test_an_output_file_keeps_its_mode(tmp_path):
    (tmp_path / "a.json").touch(0o600)
    deliver({"json": lambda: "{}"}, None, tmp_path / "a.json")
    assert (tmp_path / "a.json").stat().st_mode & 0o777 == 0o600


def test_the_hash_does_not_depend_on_the_path_to_the_rules(tmp_path, monkeypatch):
    (tmp_path / "ours").mkdir()
    (tmp_path / "ours" / "a.yaml").write_text(RULE % "persons <= 900")
    shutil.copytree(tmp_path / "ours", tmp_path / "copy")
    monkeypatch.chdir(tmp_path)
    [same] = {digest(rule_files(p)) for p in ("ours", "copy/../ours/", tmp_path / "ours", "copy")}
    Path("ours/a.yaml").write_text(RULE % "persons <= 901")
    assert digest(rule_files("ours")) != same


def test_an_empty_calendar_has_a_component_and_no_event(keelrule, tmp_path):
    (tmp_path / "a.yaml").write_text("type: fishing vessel\nkeel: 2001\n")
    calendar = Calendar.from_ical(keelrule("deadlines", tmp_path / "a.yaml", "-f", "ics").out)
    assert [component.name for component in calendar.subcomponents] == ["VTIMEZONE"]


def test_an_event_keeps_its_id_in_any_row_and_a_later_edition_wins(keelrule, tmp_path):
    def events(name, rows, day):
        (tmp_path / name).write_text("\n".join(["Name,Type,Keel,Built,GT", *rows]))
        text = keelrule("deadlines", tmp_path / name, "-f", "ics", "--as-of", day).out
        found = Calendar.from_ical(text).walk("VEVENT")
        return {str(event["UID"]): (event["DTSTART"].dt, event["SEQUENCE"]) for event in found}

    rows = ["A,ferry,2001-03-01,2002-03-01,9000", "A,ferry,2012-03-01,2013-03-01,9000"]
    first = events("a.csv", rows, "2019-01-01")
    assert first and events("b.csv", rows[::-1], "2019-01-01") == first
    later = events("a.csv", rows, "2019-01-02")
    assert all(later[uid][1] > sequence for uid, (_, sequence) in first.items())


def test_a_name_stays_text_in_markdown_and_csv(keelrule, tmp_path):
    (tmp_path / "a.yaml").write_text(f'name: "`x`"\n{FERRY}')
    assert keelrule("check", tmp_path / "a.yaml", "-f", "markdown").out.startswith("# \\`x\\`")
    (tmp_path / "a.csv").write_text("Name,Type\nSea\x1b[2JStar,tug\n")
    assert "Sea [2JStar" in keelrule("fleet", tmp_path / "a.csv", "-f", "csv").out


def test_the_schema_accepts_the_keys_that_the_reader_accepts(keelrule):
    valid = jsonschema.Draft202012Validator(json.loads(keelrule("schema", "ship").out)).is_valid
    assert valid({"keel": 2001, "B": 20, "year_built": 2002, "Date of delivery": 2002})
    assert not valid({"bredth": 20})


@pytest.mark.parametrize(
    ("check", "status", "hint"),
    [
        ("persons <= max(1,500, passengers)", 0, "write `1_500`"),
        ("as_of - delivery_date <= 25 years", 2, "`as_of <= delivery_date + 25 years`"),
    ],
)
def test_lint_suggests_what_the_author_meant(keelrule, tmp_path, check, status, hint):
    (tmp_path / "a.yaml").write_text(RULE % check)
    run = keelrule("lint", tmp_path)
    assert (run.status, hint in run.err) == (status, True)
