"""What someone meets who gives a ship with only a few facts."""

import re
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
COASTER = EXAMPLES / "coaster-2012.yaml"
BUILT = ("--keel", "2012-03-01", "--delivery", "2013")


def ship(type, **facts):
    return ["--type", type, *BUILT, *(f"--set={name}={value}" for name, value in facts.items())]


def test_a_wide_type_is_named_as_the_cause_and_its_fix_works(keelrule):
    facts = {"Ls": 150, "L": 148, "GT": 9000, "A": 0.5}  # R = 1 - 128 / 302 = 0.576
    run = keelrule("check", *ship("cargo ship", **facts))
    assert run.status == 3
    assert 'With "dry cargo ship" there is no need for the other damage standard' in run.flat
    figures = " ".join(run.out.split("FAILS IF IT APPLIES")[1].splitlines()[1:3])
    assert "A is 0.50, where at least 0.57616 is required" in figures
    assert keelrule("check", *ship("dry cargo ship", **facts)).status == 1


def test_a_type_that_is_narrow_enough_gets_no_hint(keelrule):
    assert keelrule("check", *ship("container ship"), "-f", "json").json["hints"] == []
    assert (
        '"ro-ro passenger ship"' in keelrule("check", *ship("ferry"), "-f", "json").json["hints"][0]
    )


def test_with_no_tonnage_what_would_pass_is_shown_but_stays_unknown(keelrule):
    flags = ship("bulk carrier", Ls=150, L=148, A=0.7, B=22, double_bottom_height=1.5)
    run = keelrule("check", *flags)
    assert "at least 500 GT. Enter the gross tonnage (`gross_tonnage`)" in run.flat
    passing = run.flat.split("PASSES IF IT APPLIES")[1]
    assert (
        "1.5 m, where at least 1.1 m is required: margin 0.4 m Enter the gross tonnage" in passing
    )
    assert (run.status, "0 pass · 0 fail" in passing) == (3, True)


@pytest.mark.parametrize("format", ["text", "markdown", "html"])
def test_each_format_tells_what_would_pass_and_what_is_in_doubt(format, keelrule):
    flags = ship("cargo ship", Ls=150, A=0.7, B=22, double_bottom_height=1.5)
    said = keelrule("check", *flags, "--format", format).flat
    assert "Of those that may apply, 2 would pass" in said
    assert "covers several ship types" in said


def test_with_no_type_that_is_asked_for_first(keelrule):
    assert "Enter the ship type (`type`) first." in keelrule("check", *BUILT).flat


def test_no_dates_are_asked_of_a_ship_outside_the_convention(keelrule):
    run = keelrule("check", "--type", "fishing vessel")
    assert "does not apply" in run.out.splitlines()[1]
    assert "keel_date" not in run.out


def test_a_ship_on_order_is_told_why_the_day_is_not_today(keelrule):
    flags, note = ("--type", "tug", "--delivery", "2090-06-01"), "not yet delivered"
    assert note in keelrule("regime", *flags).flat
    assert note not in keelrule("regime", *flags, "--as-of", "2091-01-01").flat


def test_a_failure_gives_the_id_that_explain_takes(keelrule):
    assert "id: well-clearance" in keelrule("check", COASTER).out
    assert "well.height_above_keel >= 500 mm" in keelrule("explain", COASTER, "well-clearance").flat


def test_flags_stand_for_the_file_in_explain_and_checklist(keelrule):
    flags = ship("tug", GT=600, B=12, double_bottom_height=0.7)
    assert "\nFAIL\n" in keelrule("explain", "double-bottom-height", *flags).out
    assert "(`class-rules`)" in keelrule("checklist", *flags).out


def test_explain_with_a_file_alone_asks_for_the_requirement(keelrule):
    run = keelrule("explain", COASTER)
    assert (run.status, "one requirement" in run.err) == (2, True)


def test_a_late_delivery_fits_one_screen_and_names_what_the_ship_would_fail(keelrule, tmp_path):
    file = tmp_path / "hull.yaml"
    # R goes from 1 - 5000 / (200 + 2.5 * 2600 + 15225) = 0.772 to 0.870.
    file.write_text(
        "{type: cruise ship, contract_date: 2019-03-01, keel_date: 2020-02-01,"
        " delivery_date: 2023-12-15, Ls: 200, L: 190, persons: 2600, N1: 2600, A: 0.8}"
    )
    run = keelrule("deadlines", file, "--as-of", "2023-06-01")
    assert len(run.out.splitlines()) <= 45
    assert "The ship would then fail: Attained subdivision index" in run.flat
    assert "0.0369" in keelrule("deadlines", file, "--as-of", "2023-06-01", "--all").out


def test_a_long_change_of_scope_is_spelt_out_once(keelrule):
    said = keelrule("diff", "solas-1998", "solas-2009", "--type", "cargo ship").flat
    assert (
        said.count("different ships: now if regulations 6 to 7-3 apply (before: if part B-1") == 1
    )
    assert "It applies to different ships, as for “" in said


def test_the_list_of_rules_has_titles_and_says_what_it_counts(keelrule):
    said = keelrule("rules", "wells", "--regime", "solas-2009").flat
    assert "calculated Height of wells above the keel well-clearance" in said
    assert re.search(r"\d requirements, each by its latest version: .*\b1 calculated", said)


def test_the_types_are_shown_under_their_wide_words(keelrule):
    assert "ferry: ro-ro passenger ship or passenger-only ship" in keelrule("facts", "type").flat


def test_a_ship_file_is_not_read_as_a_register(keelrule):
    run = keelrule("fleet", COASTER)
    assert (run.status, "use `keelrule check`" in run.err) == (2, True)


def test_a_fleets_summary_accounts_for_every_ship_and_every_note(keelrule, tmp_path):
    file = tmp_path / "fleet.csv"
    file.write_text("Name,Type,Built\nAnna,Trawler,1990\n" + "Bea,Bulker,soon\n" * 4)
    run = keelrule("fleet", file)
    assert "Not counted: 1 ship outside the Convention." in run.flat
    assert "The others are in the column `notes`" in run.flat
