import hashlib
import json

import pytest

from keelrule.values.documents import to_python
from keelrule.values.yaml_reader import parse_document

BULKER = {"type": "bulk carrier", "keel_date": "2012", "delivery_date": "2013", "length": "150"}
AWKWARD = """\
name: "No: 7 # 'Ærø'"
imo: 0012345
wells: []
chutes: none
watertight_doors:
  - {name: "yes", width: 0.70 m}
intact_conditions:
  - {name: Ballast, gz_curve: {0: 0, 12.5: 0.10, 20: 0.3}}
rulings:
  - {exempt: [well-clearance], reference: "Letter 12/2024: §7.10", date: 2024-01-02}
findings:
  double-bottom-extent:
    finding: satisfactory
    remark: |
      Two lines,
      kept as two.
subdivision:
  zones: [{to: 10.0, name: "007"}, {to: 1e2}]
"""


@pytest.fixture
def judge(post):
    """As the browser does it: the draft is written, and each error is traced back to its field."""

    def written_and_sent(draft):
        file = post("/page/ship/file", draft=("draft", json.dumps(draft))).json()
        if "problems" in file:
            return file
        answer = post("/page/ship/applies", ship=("ship.yaml", file["text"])).json()
        for problem in answer.get("problems", ()):
            problem["field"] = [p for line, p in file["fields"] if line <= problem["line"]][-1]
        return answer

    return written_and_sent


@pytest.fixture
def saved_again(post):
    def load_and_save(ship):
        draft = post("/page/ship/draft", ship=ship)
        return post("/page/ship/file", draft=("draft", draft.content)).json()["text"]

    return load_and_save


def as_written(text):
    """As JSON, so that the order of keys counts too."""
    return json.dumps(to_python(parse_document(text, "ship")))


def test_rulings_findings_and_sections_survive_a_download_unchanged(saved_again):
    assert as_written(saved_again(("ship.yaml", AWKWARD))) == as_written(AWKWARD)


def test_each_example_ship_survives_a_download_unchanged(saved_again, examples):
    ships = [path for path in examples.rglob("*.yaml") if "draft" not in path.parent.name]
    assert len(ships) > 10
    for ship in ships:
        assert as_written(saved_again(ship)) == as_written(ship.read_text()), ship.name


def test_a_json_number_keeps_its_one_reading(judge, saved_again):
    saved = saved_again(("ship.json", '{"type": "tug", "deadweight": 150.125}'))
    assert "150.125 t" in judge(to_python(parse_document(saved, "s")))["html"]


def test_other_names_of_a_fact_reach_its_field_and_a_double_is_still_refused(post, judge):
    assert post("/page/ship/draft", ship=("s", "Keel laid: 2012")).json() == {"keel_date": "2012"}
    twice = post("/page/ship/draft", ship=("s", "keel: 2012\nkeel_date: 2013")).json()
    assert "given twice" in judge(twice)["problems"][0]["message"]


def test_each_error_is_traced_to_its_field(judge):
    problems = judge(
        BULKER
        | {
            "breadth": "wide",
            "wells": [{"height_above_keel": "0.5"}, {"name": "aft", "height_above_keel": "5 kg"}],
            "colour": "red",
            "rulings": [{"exempt": "well-clearance"}],
        }
    )["problems"]
    fields = ["breadth", "wells.1.height_above_keel", "colour", "rulings.0.exempt"]
    assert [problem["field"] for problem in problems] == fields


def test_a_section_that_is_not_yaml_is_traced_to_its_field(judge):
    [problem] = judge({"findings": {"yaml": "a: [b"}})["problems"]
    assert problem["field"] == "findings"


def test_a_ship_with_an_error_can_still_be_saved(post):
    saved = post("/page/ship/file", draft=("draft", '{"breadth": "wide", "type": "tug"}'))
    assert saved.json()["text"] == "breadth: wide\ntype: tug\n"


def test_questions_are_those_that_decide_what_applies(judge, client):
    found = client.post("/api/applies", json=BULKER).json()
    wanted = [fact for question in found["questions"] for fact in question["facts"]]
    assert judge(BULKER)["questions"] == wanted
    assert "gross_tonnage" in wanted
    assert "main_steering_time" not in wanted


def test_the_report_bears_the_hash_of_the_file_that_is_downloaded(post, judge):
    saved = post("/page/ship/file", draft=("draft", json.dumps(BULKER))).json()["text"]
    assert hashlib.sha256(saved.encode()).hexdigest() in judge(BULKER)["html"]


def test_a_label_of_a_certificate_reaches_its_field(post):
    draft = post("/page/ship/draft", ship=("s", "Length overall (ft): 600")).json()
    assert draft == {"length_overall": "600 ft"}
