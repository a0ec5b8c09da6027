"""What an audit takes from the past and leaves for the future, and what it tells the owner."""

import pytest

import keelrule
from altered_ships import LIGHTSHIP, audit, cargo_ship, passenger_ship, ruling, upload
from keelrule.report.alteration.html import audit_document
from keelrule.rulebook.proof.lint import lint
from keelrule.ships.reading import read_ship
from keelrule.values.documents import Scalar
from keelrule.values.errors import Place

INDEX = "attained-index"
SIZE = {"length": 150, "subdivision_length": 155, "passengers": 900}
FERRY = passenger_ship(2012, persons=1000, lifeboat_capacity=1000, A=0.73, **SIZE, **LIGHTSHIP)
LONGER = {"length": 175, "subdivision_length": 180, "A": 0.76}
"""R is then 0.72075 under SOLAS 2009, and 1000 / 7580 + 0.66923 = 0.80116 from SOLAS 2020 on."""


def index_of(ship, as_of="2026-06-01"):
    return keelrule.check(ship, only=[INDEX], as_of=as_of).result(INDEX)


@pytest.fixture(scope="module")
def lengthening():
    return audit(FERRY, LONGER | {"lightship_displacement": 11000, "lightship_lcg": 85})


def test_check_applies_the_entry_that_the_audit_prints(lengthening):
    assert lengthening.result(INDEX).verdict == "fail"
    assert index_of(FERRY | LONGER).verdict == "pass"
    recorded = FERRY | LONGER | lengthening.to_record
    assert index_of(recorded).verdict == "fail"
    assert index_of(recorded).values["R"].value == pytest.approx(0.80116, abs=1e-5)
    assert index_of(recorded, "2026-02-28").verdict == "pass"


def test_the_owner_is_told_the_standard_the_new_r_and_the_lightship_change(lengthening):
    assert "SOLAS 2020" in lengthening.damage_standard
    assert "SOLAS 2009" in lengthening.damage_standard_before
    assert lengthening.required_index_as_new == pytest.approx(0.80116, abs=1e-5)
    assert [c.per_cent for c in lengthening.lightship_changes] == pytest.approx([10, 10])
    assert INDEX in [each.id for each in lengthening.newer_requirements]
    assert [text.split(":")[0] for text in lengthening.reminders] == ["Tonnage", "Load line"]
    assert "written for tanker conversions" in lengthening.major_because
    assert "+10.00% of L" in audit_document(lengthening)


@pytest.mark.parametrize(
    ("entry", "verdict"),
    [
        ({"subdivision_impact": "minor"}, "pass"),
        ({"major_character": "no"}, "pass"),
        ({"started": "2019-12-31"}, "pass"),
        ({"started": "2020-01-01"}, "fail"),
        ({"major_character": ""}, "unknown"),
    ],
)
def test_only_major_and_significant_work_calls_up_the_later_rules(entry, verdict):
    work = {"started": "2025-03-01", "major_character": "yes", "subdivision_impact": "significant"}
    assert index_of(FERRY | LONGER | {"alterations": [work | entry]}).verdict == verdict


def test_a_file_written_for_an_audit_is_not_passed_as_if_nothing_was_done():
    found = index_of(
        FERRY | LONGER | {"subdivision_impact": "significant"} | ruling(major_character="yes")
    )
    assert (found.verdict, found.missing) == ("unknown", ("alterations.started",))


def test_the_original_r_comes_from_the_earliest_file():
    """As built, N is 3000 and R is 1 - 5000 / (155 + 7500 + 15225) = 0.78147."""
    built = upload("built.json", FERRY | {"persons": 2000, "A": 0.79})
    eased = ruling(major_character="yes", newer_damage_rules_impracticable="yes")
    before = {"base": "built.json", "persons": 1000, "A": 0.79}
    report = audit(before, LONGER | eased, uploads=[built])
    assert report.result("index-above-original-r").verdict == "fail"
    assert report.to_record["original_required_index"] == "0.78147"


def test_silence_about_weights_is_not_read_as_no_change():
    report = audit(FERRY, {"subdivision_impact": "significant"})
    asked = {action.id: action.missing for action in report.open_actions}
    assert "weights_added" in asked["re-incline"]


def test_a_tanker_conversion_is_regarded_as_major():
    report = audit(cargo_ship(1992) | {"type": "VLCC"}, {"type": "ore carrier"}, "2012-03-01")
    assert report.major_character is True and report.major_because.endswith("(IACS SC226.1)")


MEASURED = passenger_ship(
    2012,
    ds=6,
    gm_ds=2,
    A=0.9,
    sidescuttles=[{"sill_height": 0.65, "deadlight": "hinged"}],
    watertight_doors=[{"width": 1.5, "distance_from_shell": 7, "flooding_head": 5}],
)


@pytest.mark.parametrize("by_flag", [False, True])
@pytest.mark.parametrize(
    ("name", "value", "sidescuttle"),
    [("ds", "6.4", {"deadlight"}), ("breadth", "35", {"deadlight", "sill_height"})],
)
def test_figures_go_with_what_they_are_measured_from(rulebook, name, value, sidescuttle, by_flag):
    if by_flag:
        ship = read_ship(
            MEASURED, rulebook, [(Scalar(Place("--set"), name), Scalar(Place("--set"), value))]
        )
    else:
        ship = read_ship(
            {"base": "b.json", name: value}, rulebook, uploads=[upload("b.json", MEASURED)]
        )
    assert not {"attained_index", "gm_ds"} & ship.facts.keys()
    assert ship.facts["watertight_doors"][0].values.keys() == {"width"}
    assert ship.facts["sidescuttles"][0].values.keys() == sidescuttle


def test_a_users_fact_may_leave_out_depends_on(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "facts: {mast: {unit: m, range: [0, 90], definition: Height.}}"
    )
    assert lint(tmp_path).problems == ()
