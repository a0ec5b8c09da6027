"""`keelrule applies` in each format, and the searches that go with it."""

import re

import pytest
from python_calamine import CalamineWorkbook

from html_pages import Page


def ship(type, keel, **facts):
    flags = ["--type", type, "--keel", keel, "--delivery", int(keel[:4]) + 1]
    return [*flags, *(f"--set={name}={value}" for name, value in facts.items())]


ROPAX = ship("ro-pax", "1992-03-15", GT=28000, L=160, persons=1400)
BULKER = ship("bulk carrier", "1997-09-01", GT=38000, L=217, persons=25)


def test_the_terminal_has_later_requirements_first_and_a_line_for_each_regulation(keelrule):
    run = keelrule("applies", *ROPAX)
    marks = [
        "Damage stability standard: SOLAS 90",
        "Requirements introduced after the ship was built",
        "due between 2012-03-16 and 2013-03-15",
        "II-1/19-1 applies Damage control drills, since 2020-01-01",
        "Part B Subdivision and stability",
        "II-1/4 applies Floodable length",
        "II-1/12 applies Double bottoms in passenger ships",
        "Part C Machinery installations",
        "Also check: Stockholm Agreement",
    ]
    assert [run.flat.index(mark) for mark in marks] == sorted(map(run.flat.index, marks))
    assert (run.status, "does not apply" in run.out) == (0, False)


def test_all_says_what_does_not_apply_and_why(keelrule):
    said = keelrule("applies", *BULKER, "--all", "--only", "damage-control-drills").flat
    assert "does not apply" in said
    assert "The ship is a bulk carrier, not a passenger ship" in said


def test_json_has_a_row_for_each_requirement(keelrule, rulebook):
    rows = keelrule("applies", *ROPAX, "-f", "json").json["requirements"]
    assert sorted(row["id"] for row in rows) == sorted(rulebook.requirements)
    keys = {"id", "cite", "title", "part", "applies", "because", "retroactive", "due"}
    assert all(keys <= row.keys() and row["because"] for row in rows)
    assert {row["applies"] for row in rows} == {True, False, None}


def test_the_workbook_and_the_page_have_a_row_for_each_requirement(keelrule, rulebook, tmp_path):
    keelrule("applies", *ROPAX, "-o", tmp_path / "list.xlsx")
    rows = (
        CalamineWorkbook.from_path(tmp_path / "list.xlsx")
        .get_sheet_by_index(0, load_merged_cells=False)
        .to_python()
    )
    assert {row[-1] for row in rows} >= set(rulebook.requirements)
    assert any(row[0].startswith("Also check: Stockholm Agreement") for row in rows)
    page = Page(keelrule("applies", *ROPAX, "-f", "html").out)
    assert {f"result-{id}" for id in rulebook.requirements} <= set(page.values("id"))
    assert {link[1:] for link in page.values("href")} <= set(page.values("id"))


@pytest.mark.parametrize(
    ("command", "format"),
    [
        *(("check", format) for format in ("text", "json", "markdown", "html")),
        *(("applies", format) for format in ("text", "json", "html", "csv")),
    ],
)
def test_a_bulk_carrier_is_told_of_chapter_xii_in_every_format(command, format, keelrule):
    said = keelrule(command, *BULKER, "--only", "water-level-detectors", "-f", format).flat
    assert "XII/12" in said


@pytest.mark.parametrize("format", ["text", "markdown", "html"])
def test_a_pass_that_rests_on_the_bound_of_ls_says_so(format, keelrule):
    run = keelrule("check", *BULKER, "--set", "A=0.7", "--only", "attained-index", "-f", format)
    said = Page(run.out).text if format == "html" else run.flat
    assert run.status == 0
    assert "Assumed: The subdivision length, Ls, is between 0.9 and 1.25 times" in said


def test_check_gives_failures_then_parts_then_what_is_needed(keelrule):
    said = keelrule("check", *BULKER, "--set", "A=0.3").flat
    marks = [
        "FAIL Attained",
        "Part A-1 Structure",
        "Part C ",
        "Applies, data needed: ",
        "May apply: ",
    ]
    assert [said.index(mark) for mark in marks] == sorted(map(said.index, marks))


def found(keelrule, *arguments):
    return {rule["id"]: rule for rule in keelrule("rules", *arguments, "-f", "json").json["rules"]}


def test_a_regime_lists_only_what_can_apply_to_its_ships(keelrule):
    passenger_ships = found(keelrule, "--regime", "SOLAS 90")
    assert "residual-stability-range" in passenger_ships
    # For tankers, for keels from 2010, and for ships of before 1974.
    for id in ("tanker-bow-access", "means-of-embarkation", "law-before-solas-1974"):
        assert id not in passenger_ships
    computer = found(keelrule, "stability-computer", "--regime", "solas-2024")["stability-computer"]
    assert not any(version["due"] for version in computer["versions"])  # no retrofit
    assert found(keelrule, "--regime", "solas-1990", "--type", "tug") == {}


@pytest.mark.parametrize(
    ("words", "id"),
    [
        ("SOLAS 90", "residual-stability-range"),
        ("solas90 heel", "residual-heel"),
        ("PSPC", "ballast-tank-coatings"),
        ("SRtP", "systems-after-flooding"),
        ("part B-3", "subdivision-load-line-marks"),
    ],
)
def test_a_search_knows_the_names_of_the_trade(words, id, keelrule):
    rules = found(keelrule, *words.split())
    assert id in rules and "asbestos" not in rules


def test_a_search_for_a_neighbour_says_that_it_is_not_assessed(keelrule):
    assert "Keelrule does not assess it" in keelrule("rules", "Stockholm", "Agreement").flat


def test_each_of_several_formulas_says_which_ships_it_is_for(keelrule):
    said = keelrule("rules", "attained-index").flat
    assert re.search(r"R = 1 - 5000 / [^[]+\[Passenger ships under SOLAS 2009", said)
