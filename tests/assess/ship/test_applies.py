"""Which requirements apply, from the particulars on a certificate alone."""

import datetime

import pytest

import keelrule

DAY = "2026-12-21"
ROPAX = {"type": "ro-pax", "keel": "1992-03-15", "delivery": 1993, "GT": 28000, "L": 160}
ROPAX |= {"persons": 1400}
BULKER = {"type": "bulk carrier", "keel": "1997-09-01", "delivery": 1998, "GT": 38000, "L": 217}
CRUISE = {"type": "cruise ship", "contract": 2021, "keel": 2023, "delivery": 2025, "GT": 140000}
CRUISE |= {"L": 300, "persons": 5000}


def applies(ship, **options):
    return keelrule.applies(ship, as_of=DAY, **options)


def built(type, year, tonnage, length, persons):
    dates = {
        "contract": f"{year - 1}-02-01",
        "keel": f"{year}-03-01",
        "delivery": f"{year + 1}-04-01",
    }
    return {"type": type, **dates, "GT": tonnage, "L": length, "persons": persons}


@pytest.mark.parametrize("year", [1975, 1987, 1999, 2012, 2025])
@pytest.mark.parametrize(
    ("type", "tonnage", "length", "persons"),
    [
        ("ro-ro passenger ship", 28000, 160, 1400),
        ("passenger ship", 900, 45, 250),
        ("bulk carrier", 38000, 217, 25),
        ("oil tanker", 60000, 240, 30),
        ("dry cargo ship", 2900, 88, 9),
        ("tug", 600, 32, 8),
    ],
)
def test_a_certificate_leaves_at_most_a_third_in_doubt(type, year, tonnage, length, persons):
    found = applies(built(type, year, tonnage, length, persons))
    certain, doubtful = len(found.having(True)), found.having(None)
    assert certain and 3 * len(doubtful) <= certain + len(doubtful)
    assert [each.id for each in doubtful if not each.missing] == []


def test_a_rule_on_a_list_applies_until_the_list_is_known_to_be_empty():
    assert applies(CRUISE, only="well-clearance").requirements[0].applies is True
    assert keelrule.check(CRUISE, only="well-clearance").results[0].applies is True
    assert keelrule.check(CRUISE, only="well-clearance").results[0].verdict == "unknown"
    without = applies(CRUISE | {"wells": "none"}, only="well-clearance").requirements[0]
    assert (without.applies, without.because) == (False, "the ship has no wells")


def test_no_requirement_is_in_doubt_only_because_items_are_not_listed(rulebook):
    missing = {key for each in applies(CRUISE).having(None) for key in each.missing}
    assert missing and not any(rulebook.facts[key].fields for key in missing)
    assert applies(CRUISE).requirement("door-closing-time").applies is True


def test_a_doubt_about_scope_names_the_fact_that_decides_it():
    ship = {key: value for key, value in ROPAX.items() if key != "persons"}
    found = applies(ship).requirement("two-compartment-standard")
    assert (found.applies, found.missing) == (None, ("persons",))
    assert "at least 400" in found.because
    assert applies(ship | {"persons": 399}).requirement(found.id).applies is False


@pytest.mark.parametrize("ship", [ROPAX, BULKER, CRUISE, {"type": "tug"}])
def test_check_and_applies_give_one_answer_in_one_order(ship):
    checked = [(result.id, result.applies) for result in keelrule.check(ship, as_of=DAY).results]
    assert [(each.id, each.applies) for each in applies(ship).requirements] == checked


def test_later_requirements_have_their_due_dates():
    found = applies(ROPAX)
    # Regulation 8-2: the first yearly survey after the ship is 20 years old.
    upgrade = found.requirement("two-compartment-standard")
    assert (upgrade.retroactive, upgrade.due) == (True, "2012-03-16 to 2013-03-15")
    drills = found.requirement("damage-control-drills")
    assert (drills.retroactive, drills.due) == (True, "2020-01-01")
    assert drills.in_force == datetime.date(2020, 1, 1)
    # The first renewal survey from 2026 comes within 12 + 3 + 3 months (I/7 and I/14).
    assert found.requirement("existing-lifting-appliances").due == "2027-07-01 or earlier"
    own = found.requirement("residual-stability-range")
    assert (own.retroactive, own.due) == (False, None)


def test_a_requirement_that_the_ship_was_built_to_is_not_retroactive():
    assert not applies(CRUISE).requirement("damage-control-drills").retroactive
    # The ban on asbestos dates from 2002, though the text in force dates from 2011.
    assert (
        not applies(BULKER | {"keel": 2004, "delivery": 2005}).requirement("asbestos").retroactive
    )
    # Regulation 3-12 took over from regulation 36 in 2014.
    moved = applies(BULKER | {"contract": 2010, "keel": 2011, "delivery": 2012})
    assert not moved.requirement("machinery-noise").retroactive
    # Its late delivery makes it a new ship under the rules of 2020.
    late = CRUISE | {"contract": 2017, "keel": 2019, "delivery": "2024-03-01"}
    assert not applies(late).requirement("damage-control-drills").retroactive


@pytest.mark.parametrize(
    ("ship", "id", "part", "regulation"),
    [
        (ROPAX, "double-bottom-extent", "B", "II-1/12"),
        (CRUISE, "double-bottom-extent", "B-2", "II-1/9"),
        (ROPAX, "bilge-main-diameter", "B", "II-1/21"),
        (CRUISE, "bilge-main-diameter", "C", "II-1/35-1"),
        (BULKER, "attained-index", "B-1", "II-1/25-4"),
        (ROPAX, "damage-control-drills", "B-4", "II-1/19-1"),
        (CRUISE, "company-and-owner-numbers", "other", "XI-1/3-1"),
    ],
)
def test_parts_and_numbers_are_those_of_the_ships_own_edition(ship, id, part, regulation):
    found = applies(ship, only=id).requirement(id)
    assert (found.part, found.regulation) == (part, regulation)


def test_an_old_ship_reads_its_regulations_in_their_old_order():
    ids = [each.id for each in applies(ROPAX).having(True)]
    # Old regulations 4, 8, 10, 12 and 21. Today the double bottom comes before the bulkheads.
    expected = ["floodable-length", "residual-gm", "collision-bulkhead-position"]
    expected += ["double-bottom-extent", "bilge-main-diameter"]
    assert [id for id in ids if id in expected] == expected


@pytest.mark.parametrize(
    ("only", "parts"),
    [
        ("part C", {"C"}),
        ("Part b-2", {"B-2"}),
        ("parts C and D", {"C", "D"}),
        ("part A-1, part E", {"A-1", "E"}),
        (["part B3", "part C"], {"B-3", "C"}),
        ("parts A-1 to B-4", {"A-1", "B", "B-1", "B-2", "B-3", "B-4"}),
    ],
)
def test_only_takes_parts(only, parts):
    assert {result.part for result in keelrule.check(CRUISE, only=only).results} == parts


def test_a_part_that_an_old_edition_lacks_finds_what_stands_there_today():
    found = applies(BULKER, only="part B-2").requirement("collision-bulkhead-position")
    assert (found.applies, found.regulation) == (True, "II-1/11")


def test_a_part_that_does_not_exist_is_refused_with_those_that_do():
    with pytest.raises(keelrule.InputError, match=r"no such part; choose A, A-1, B, B-1"):
        applies(CRUISE, only="part H")


def test_the_length_bounds_the_subdivision_length_as_a_stated_assumption():
    found = applies(BULKER)
    index = found.requirement("attained-index")
    assert index.applies and "subdivision-length-near-length" in index.assumes
    assert "subdivision-length-near-length" in {each.id for each in found.report.assumptions}
    assert applies(BULKER | {"L": 99}).requirement("attained-index").applies is None
    no_length = keelrule.check({"type": "cargo ship", "keel": 2012}).assumptions
    assert not any("near" in each.id for each in no_length)
    stated = applies(BULKER | {"Ls": 220}).report.assumptions
    assert "subdivision-length-near-length" not in {each.id for each in stated}


def test_a_verdict_that_rests_on_the_bound_says_so_and_holds_at_both_ends():
    def result(attained):
        return keelrule.check(BULKER | {"A": attained}, only="attained-index").results[0]

    # R = (0.002 + 0.0009 Ls)^(1/3) is 0.5623 at 0.9 L, and 0.6267 at 1.25 L.
    assert [result(a).verdict for a in (0.55, 0.57, 0.62, 0.63)] == [
        "fail",
        *["unknown"] * 2,
        "pass",
    ]
    assert "subdivision-length-near-length" in result(0.63).assumes


@pytest.mark.parametrize(
    ("type", "ids"),
    [
        ("ore carrier", {"chapter-xii"}),
        ("ro-pax", {"stockholm-agreement"}),
        ("crude oil tanker", {"marpol-annex-i"}),
        ("LNG carrier", {"igc-code"}),
        ("oil/chemical tanker", {"marpol-annex-i", "ibc-code"}),
        ("tanker", {"marpol-annex-i", "ibc-code", "igc-code"}),
        ("container ship", set()),
        ("cruise ship", set()),
    ],
)
def test_neighbours_are_named_for_the_ships_that_they_concern(type, ids):
    report = keelrule.regime({"type": type, "keel": 2012, "GT": 20000})
    assert {neighbour.id for neighbour in report.neighbours} == ids


@pytest.mark.parametrize(
    ("ship", "standard"),
    [
        (ROPAX, "SOLAS 90 (II-1/8, MSC.12(56))"),
        (ROPAX | {"keel": 1985, "delivery": 1986}, "SOLAS 90, by upgrading"),
        (BULKER, "Part B-1 of 1992"),
        (BULKER | {"keel": 1988, "delivery": 1989}, "None under chapter II-1"),
        (CRUISE, "SOLAS 2020"),
        (BULKER | {"type": "VLCC"}, "Probably that of MARPOL Annex I"),
    ],
)
def test_the_damage_stability_standard_is_named(ship, standard):
    assert keelrule.regime(ship, as_of=DAY).damage_standard.startswith(standard)


@pytest.mark.parametrize(("days", "warned"), [(3, False), (175, False), (190, True)])
def test_the_date_of_the_last_amendment_is_a_warning_after_six_months(days, warned):
    reviewed = keelrule.regime(BULKER).provenance.reviewed
    report = keelrule.regime(BULKER, as_of=reviewed + datetime.timedelta(days))
    assert any("Later amendments" in text for text in report.warnings) is warned


def test_a_default_that_cannot_concern_the_answer_is_not_listed_as_an_assumption():
    listed = {each.id for each in applies(BULKER).report.assumptions}
    assert "default-alterations" in listed
    assert not listed & {"default-weights-added", "default-wells-ends-shaft-tunnel"}


@pytest.mark.parametrize(
    ("id", "keel", "began"),
    [
        ("air-pipe-height", "1993-02-08", "before 1997-07-01"),  # old regulation 20.3
        ("door-closing-time", "1988-02-01", "before 1992-02-01"),  # old regulation 15.7
        ("bow-damage-survival", "1993-02-08", "not SOLAS 2009 or later"),
    ],
)
def test_a_ship_that_is_too_old_is_told_when_the_requirement_began(id, keel, began):
    (found,) = applies(ROPAX | {"keel": keel}, only=id).requirements
    assert found.applies is False
    assert began in found.because
