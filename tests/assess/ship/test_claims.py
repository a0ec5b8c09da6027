"""Statements in a ship file that cannot be true, and rulings that reach only so far."""

import pytest

import keelrule
from altered_ships import cargo_ship, passenger_ship

INDEX = "attained-index"
SURVIVES_BOTTOM_DAMAGE = [
    {"damage": "bottom", "draught": d, "heel": 1, "gz_max": 0.4, "range": 40, "immersed": "no"}
    for d in ("ds", "dp", "dl")
]


def result(ship, id=INDEX):
    return keelrule.check(ship, only=[id]).result(id)


@pytest.mark.parametrize("year", [1995, 2012, 2021])
@pytest.mark.parametrize(
    ("type", "standard", "more", "verdict"),
    [
        ("container ship", "IGC Code", {}, "fail"),
        ("bulk carrier", "MARPOL", {}, "fail"),
        ("container ship", "B-60", {}, "fail"),
        ("ore carrier", "B-60", {"deck_cargo": "yes"}, "fail"),
        ("ore carrier", "B-60", {"deck_cargo": "no", "type_b_freeboard": "yes"}, "fail"),
        ("ore carrier", "B-60", {"deck_cargo": "no"}, "not-applicable"),
        ("ore carrier", "B-60", {}, "unknown"),
        ("gas carrier", "IGC Code", {}, "not-applicable"),
    ],
)
def test_another_standard_counts_only_where_it_can_apply(year, type, standard, more, verdict):
    ship = cargo_ship(year, A=0.3, other_damage_standard=standard, **more) | {"type": type}
    assert result(ship).verdict == verdict


def test_a_bulk_carrier_is_asked_for_its_freeboard():
    found = result(cargo_ship(1999, A=0.3) | {"type": "bulk carrier"})
    assert found.verdict == "fail" and "default-other-damage-standard" in found.assumes
    assert any("freeboard type" in note for note in found.notes)


def test_a_conversion_cannot_begin_before_the_keel_is_laid():
    with pytest.raises(keelrule.InputError, match="converted_to_international"):
        keelrule.check(passenger_ship(2021, converted_to_international="2005-05-01"))


def test_the_later_conversion_governs_and_a_cargo_ship_has_none():
    both = {"converted_to_international": "2005-05-01", "converted_to_passenger": "2021-03-01"}
    assert keelrule.regime(passenger_ship(1990, **both)).regime.id == "solas-2020"
    cargo = cargo_ship(1995, converted_to_international="2021-05-01")
    assert keelrule.regime(cargo).regime.id == "solas-1992"


def test_a_conversion_with_no_end_may_have_ended_under_the_next_regime():
    """R is 0.720 under SOLAS 2009 and 0.801 under SOLAS 2020."""
    size = {"length": 145, "subdivision_length": 150, "passengers": 900, "persons": 1000}
    size["lifeboat_capacity"] = 1000
    ship = passenger_ship(1995, converted_to_passenger="2020-03-01", A=0.75, **size)
    assert result(ship).missing == ("conversion_completed",)
    assert result(ship | {"conversion_completed": "2023-12-31"}).verdict == "pass"
    assert result(ship | {"conversion_completed": "2024-01-01"}).verdict == "fail"


def test_ro_ro_spaces_make_a_ro_ro_passenger_ship():
    stair = [{"name": "stair", "lowest_point": 0.4, "vehicle_ramp": "no"}]
    assert result(passenger_ship(2021, ro_ro_accesses=stair), "ro-ro-accesses").verdict == "fail"
    freighter = cargo_ship(2021, passengers=50, ro_ro_accesses=stair) | {"type": "ro-ro cargo ship"}
    assert result(freighter, "ro-ro-accesses").verdict == "fail"


def test_passengers_cannot_have_no_heeling_moment():
    report = keelrule.regime(passenger_ship(2012, muster_deck_moment=0))
    assert "muster_deck_moment" not in [each.name for each in report.particulars]


def test_international_service_leaves_the_bilge_main_under_the_old_regulation():
    ship = passenger_ship(1995, converted_to_international="2022-03-01")
    assert "II-1/21" in result(ship, "bilge-main-diameter").cite


def test_the_note_on_upper_doors_goes_by_the_contract():
    door = {"immersion": "intermittent", "design": "hinged"}
    late = passenger_ship(2019, doors_above_bulkhead_deck=[door]) | {"delivery_date": "2024-03-01"}
    assert result(late, "intermittent-upper-doors").verdict == "not-applicable"
    ordered_later = late | {"contract_date": "2020-01-01", "keel_date": "2020-06-01"}
    assert result(ordered_later, "intermittent-upper-doors").verdict == "fail"


@pytest.mark.parametrize("unusual", ["yes", "no"])
def test_a_deep_well_and_a_high_inner_bottom_comply_by_bottom_damage(unusual):
    bottom = {"ds": 7, "dl": 3, "double_bottom_height": 1.2, "highest_inner_bottom": 5.6}
    ship = cargo_ship(2021, wells=[{"height_above_keel": 0.3}], unusual_bottom=unusual, **bottom)
    shown = ship | {"damage_results": SURVIVES_BOTTOM_DAMAGE, "damage_results_complete": "yes"}
    for id in ("well-clearance", "high-inner-bottom"):
        assert (result(ship, id).verdict, result(shown, id).verdict) == ("fail", "pass")
    assert result(shown, "bottom-damage-survival").verdict == "pass"


def test_a_ship_of_2024_has_the_paragraph_numbers_of_2024():
    ids = ["flow-restricting-structures", "door-console", "cargo-door-position"]
    report = keelrule.check(passenger_ship(2024), only=ids)
    assert [report.result(id).cite.split("/")[1] for id in ids] == ["4.5", "13.7.1", "13.8.1"]


def test_a_conversion_of_2012_cites_the_text_of_2009():
    notes = keelrule.regime(passenger_ship(1975, converted_to_passenger="2012-05-01")).notes
    assert "1.1.3.3" in " ".join(notes) and "1.1.3.4" not in " ".join(notes)


def doors(engine_room_head, **items):
    ramp = {"name": "Ramp", "test_head": 0, "flooding_head": 5}
    door = {"name": "ER door", "test_head": engine_room_head, "flooding_head": 6}
    ruling = {"exempt": "door-test-head", "reference": "Letter 3", **items}
    ship = passenger_ship(2012, watertight_doors=[ramp, door], rulings=[ruling])
    return keelrule.check(ship, only=["door-test-head"])


@pytest.mark.parametrize(("head", "verdict"), [(1, "fail"), (6, "exempt"), ("", "unknown")])
def test_a_ruling_covers_only_the_items_that_it_names(head, verdict):
    assert doors(head, items=["ramp"]).results[0].verdict == verdict


def test_a_ruling_with_no_items_warns_when_it_hides_two_failures():
    assert doors(1).results[0].verdict == "exempt"
    assert any("Ramp and ER door" in warning for warning in doors(1).warnings)
    assert doors(6).warnings == ()


def test_a_ruling_on_an_item_that_is_not_listed_covers_nothing():
    report = doors(6, items=["stern ramp"])
    assert report.results[0].verdict == "fail" and "stern ramp" in report.warnings[0]


def test_a_general_power_reaches_only_its_own_ships():
    id, bow = "collision-bulkhead-position", {"bow_extension": 0, "collision_bulkhead_distance": 2}
    ruled = {"rulings": [{"exempt": id, "under": "II-1/1.5", "reference": "x"}], **bow}
    assert result(cargo_ship(2012, **ruled), id).verdict == "fail"
    assert result(passenger_ship(2012, **ruled) | {"type": "ferry"}, id).verdict == "exempt"


def test_an_alteration_cannot_begin_before_the_keel_is_laid():
    with pytest.raises(keelrule.InputError, match="dated before the keel was laid"):
        keelrule.check(passenger_ship(2012, alterations=[{"started": "2002-03-01"}]))


def test_a_ruling_cannot_name_an_item_whose_name_is_shared():
    wells = [{"name": "Well", "height_above_keel": height} for height in (0.3, 0.1)]
    ruling = {"equivalent": "well-clearance", "under": "I/5", "items": "Well", "reference": "A"}
    with pytest.raises(keelrule.InputError, match="several items are named"):
        keelrule.check(cargo_ship(2012, wells=wells, rulings=[ruling]))
