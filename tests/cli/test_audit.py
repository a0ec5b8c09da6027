"""The command `audit`."""

import shutil

import pytest

from altered_ships import EXAMPLES

BEFORE, AFTER = EXAMPLES / "cargo-1985.yaml", EXAMPLES / "cargo-1985-lengthened.yaml"


def test_the_letter_gives_the_answer_the_changes_the_actions_and_the_least_a(keelrule):
    run = keelrule("audit", BEFORE, AFTER, "--started", "2026-03-01")
    assert run.status == 3
    for words in (
        "Answer No failure is found",
        "Of a major character",
        "subdivision length 150 m 175 m",
        "MUST Recalculate the attained index A",
        "A is 0.51, where at least 0.50496 is required",
        "method of Part B-1 of 1992",
    ):
        assert words in run.flat
    assert max(map(len, run.out.splitlines())) <= 80


def test_the_json_has_the_core_and_the_keys_of_an_audit(keelrule):
    content = keelrule("audit", BEFORE, AFTER, "--started", "2026-03-01", "--format", "json").json
    assert (content["format"], content["as_of"]) == (1, "2026-03-01")
    assert content["regime"]["id"] == content["regime_before"]["id"] == "solas-1974"
    assert content["major_character"] is True
    change = {"fact": "length", "label": "length", "before": "146 m", "after": "171 m"}
    assert change in content["changes"]
    assert {action["id"]: action["status"] for action in content["actions"]} == {
        "re-incline": "advised",
        "amend-stability-information": "required",
        "recalculate-index": "required",
    }
    ids = [result["id"] for result in content["results"]]
    assert {"a-over-r", "attained-index"} <= set(ids) and len(ids) == len(set(ids))


def test_a_failure_gives_exit_status_1(keelrule, tmp_path):
    shutil.copy(BEFORE, tmp_path)
    (after := tmp_path / "after.yaml").write_text(AFTER.read_text().replace("0.51", "0.50"))
    run = keelrule("audit", BEFORE, after, "--started", "2026-03-01")
    assert run.status == 1
    assert "FAIL A/R before and after the work" in run.flat


def test_long_lists_are_cut_short_unless_all_is_asked_for(keelrule):
    files = EXAMPLES / "container-1969.yaml", EXAMPLES / "container-1969-as-cruise-ship.yaml"
    brief = keelrule("audit", *files, "--started", "1990-04-29")
    whole = keelrule("audit", *files, "--started", "1990-04-29", "--all")
    assert "`--all` lists them" in brief.flat and "`--all` lists them" not in whole.flat
    assert "If the work is of a major character" in brief.out and "No further" not in brief.out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((BEFORE, "nowhere.yaml"), "there is no such file"),
        ((BEFORE, AFTER, "--started", "soon"), "started"),
        ((BEFORE, AFTER, "--started", "1950-01-01"), "give a later day"),
    ],
)
def test_bad_input_gets_a_message(keelrule, arguments, words):
    run = keelrule("audit", *arguments)
    assert (run.status, run.out) == (2, "")
    assert words in run.err


def test_no_input_is_written_over(keelrule, tmp_path):
    before, after = (shutil.copy(file, tmp_path) for file in (BEFORE, AFTER))
    assert keelrule("audit", before, after, "--output", before).status == 2
    assert (tmp_path / BEFORE.name).read_bytes() == BEFORE.read_bytes()


FLAG_RULE = """
question: alteration
regulation: Flag/1
instrument: SOLAS 1974
audit:
  actions: [{id: remeasure, text: New tonnage measurement}]
requirements:
  - {id: remeasure, paragraph: "1", check: after.gross_tonnage <= 1.01 * before.gross_tonnage}
"""


def test_a_folder_of_rules_can_add_an_action(keelrule, tmp_path):
    (tmp_path / "flag.yaml").write_text(FLAG_RULE)
    assert (
        "MUST New tonnage measurement" in keelrule("audit", BEFORE, AFTER, "--rules", tmp_path).flat
    )


def test_an_error_in_an_audit_section_is_shown_where_it_stands(keelrule, tmp_path):
    (tmp_path / "flag.yaml").write_text("audit:\n  changes: [{because: x, watches: [lenght]}]\n")
    run = keelrule("audit", BEFORE, AFTER, "--rules", tmp_path)
    assert run.status == 2
    assert "flag.yaml:2:" in run.err and "`length`" in run.err.replace('"', "`")
