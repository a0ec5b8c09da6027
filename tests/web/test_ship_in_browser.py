import json

import pytest
from playwright.sync_api import expect

from keelrule.ships.sources import document_of
from keelrule.values.documents import to_python

MARKUP = "<img src=x onerror=alert(1)><script>alert(2)</script>"


def field(page, path):
    return page.locator(f'[data-path="{path}"]')


def settled(page):
    expect(page.locator("[aria-busy]")).to_have_count(0)


def answer(page, path, text):
    field(page, path).locator("input").fill(text)
    page.keyboard.press("Enter")
    settled(page)


def load(page, file):
    page.get_by_label("Load ship file").set_input_files(file)
    expect(page.locator("#announcer")).to_contain_text("Loaded")
    settled(page)


def result(page, verdict, id):
    return page.locator(f".of-{verdict} #result-{id}")


@pytest.fixture
def coaster(page):
    page.goto("/")
    ship = {"name": "Tern", "type": "general cargo ship", "keel": "2011-09-05", "delivery": "2012"}
    ship |= {"length": 76, "gross_tonnage": 1950, "breadth": 12.4}
    content = json.dumps(ship).encode()
    load(page, {"name": "tern.json", "mimeType": "application/json", "buffer": content})
    return page


def ask_until(page, path):
    while not field(page, path).count():
        page.get_by_role("button", name="Show more questions").click()
    return field(page, path)


def test_by_keyboard_alone_the_regime_follows_the_dates_and_the_questions_follow_it(page):
    page.goto("/")
    page.get_by_label("Name", exact=True).focus()
    for text in ("Tern", "bulk", ""):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.type("2008-11-20")
    regime = page.locator("#regime-title")
    expect(regime).to_contain_text("Part B-1 of 1998")
    page.keyboard.press("Control+a")
    page.keyboard.type("2009-01-01")
    page.keyboard.press("Tab")
    page.keyboard.type("2010")
    expect(regime).to_have_text("SOLAS 2009")
    settled(page)
    page.keyboard.press("Tab")
    expect(page.get_by_label("Gross tonnage")).to_be_focused()
    page.keyboard.type("300\n")
    expect(page.locator("#regime-because")).to_contain_text("does not apply")
    expect(page.get_by_label("Gross tonnage")).to_be_focused()
    expect(page.locator("#questions > .field")).to_have_count(1)


def test_an_answer_settles_a_result(coaster):
    expect(result(coaster, "unknown", "double-bottom-height")).to_be_attached()
    ask_until(coaster, "double_bottom_height")
    answer(coaster, "double_bottom_height", "759 mm")  # B / 20 is less than the floor of 760 mm
    expect(result(coaster, "fail", "double-bottom-height")).to_be_attached()
    answer(coaster, "double_bottom_height", "0.76")
    passed = result(coaster, "pass", "double-bottom-height")
    expect(passed.get_by_role("link")).to_have_attribute("href", "/rules/double-bottom-height")


def test_a_list_is_answered_item_by_item_or_as_none(coaster):
    wells = ask_until(coaster, "wells")
    wells.get_by_label("She has none").check()
    expect(result(coaster, "not-applicable", "well-clearance")).to_be_attached()
    for number, (name, height) in enumerate((("Fore well", "0.5"), ("Aft well", "0.42"))):
        wells.get_by_role("button", name="Add").click()
        coaster.keyboard.type(name)
        answer(coaster, f"wells.{number}.height_above_keel", height)
    expect(result(coaster, "fail", "well-clearance")).to_contain_text("Aft well")
    wells.get_by_label("Remove item 2").click()
    expect(result(coaster, "pass", "well-clearance")).to_be_attached()
    wells.get_by_label("Remove item 1").click()
    expect(result(coaster, "unknown", "well-clearance")).to_be_attached()


def test_a_slip_is_told_beside_its_field_and_loses_nothing(coaster):
    ask_until(coaster, "wells").get_by_role("button", name="Add").click()
    coaster.keyboard.type("Aft well")
    answer(coaster, "wells.0.height_above_keel", "420")
    height = field(coaster, "wells.0.height_above_keel")
    expect(height.locator(".slip")).to_contain_text("420 mm")
    expect(height.locator("input")).to_have_attribute("aria-invalid", "true")
    expect(coaster.locator("#held")).to_be_visible()
    coaster.reload()
    expect(height.locator(".slip")).to_be_visible()
    expect(coaster.get_by_label("Keel laid")).to_have_value("2011-09-05")
    answer(coaster, "wells.0.height_above_keel", "420 mm")
    expect(result(coaster, "fail", "well-clearance")).to_contain_text("Aft well")
    expect(coaster.locator("#held")).to_be_hidden()


def test_a_fact_that_is_never_asked_for_can_be_added(coaster):
    coaster.get_by_text("Other facts, and the as-of date").click()
    coaster.get_by_label("Another fact").select_option("great_lakes_only")
    coaster.get_by_role("button", name="Add", exact=True).click()
    coaster.keyboard.type("y")
    expect(coaster.locator("#regime-because")).to_contain_text("does not apply")


def test_a_finding_and_a_day_reach_the_results(coaster):
    coaster.get_by_text("Rulings and findings").click()
    coaster.get_by_label("Findings").fill("double-bottom-extent: deficient")
    expect(result(coaster, "fail", "double-bottom-extent")).to_be_attached()
    coaster.get_by_text("Other facts, and the as-of date").click()
    coaster.get_by_label("As of").fill("2015-06-01")
    expect(coaster.locator(".masthead")).to_contain_text("2015-06-01")


def test_a_ship_is_downloaded_unchanged_but_for_the_edit_and_loads_again(page, download, examples):
    original = examples / "coaster-2012.yaml"
    page.goto("/")
    load(page, original)
    answer(page, "name", "Renamed")
    saved = download("Download ship file")
    expected = to_python(document_of(original)[0]) | {"name": "Renamed"}
    assert "rulings" in expected
    assert (saved.name, to_python(document_of(saved)[0])) == ("renamed.yaml", expected)
    tally = page.locator("#tally-text").text_content()
    page.get_by_role("button", name="Start again").click()
    expect(page.get_by_label("Keel laid")).to_have_value("")
    page.reload()
    load(page, saved)
    expect(page.locator("#tally-text")).to_have_text(tally)
    assert "<h1>Renamed</h1>" in download("Download report").read_text()
    assert download("Download checklist").read_bytes().startswith(b"PK")


def test_a_file_that_she_names_is_asked_for_and_then_used(page, examples):
    page.goto("/")
    load(page, examples / "damage/cargo-ship.yaml")
    expect(field(page, "subdivision").locator(".slip")).to_contain_text("was not given")
    results = examples / "damage/cargo-ship-made-up-results.csv"
    page.get_by_label("Add files she names").set_input_files(results)
    expect(page.locator("#result-attained-index .margin")).to_be_attached()


def test_a_file_that_is_no_ship_leaves_the_form_as_it_was(coaster, examples):
    coaster.get_by_label("Load ship file").set_input_files(examples / "fleet.csv")
    expect(coaster.locator("#tools .slip")).to_contain_text("a ship file is YAML or JSON")
    expect(coaster.get_by_label("Keel laid")).to_have_value("2011-09-05")


def test_markup_in_a_name_or_a_slip_stays_text(coaster):
    answer(coaster, "name", MARKUP)
    expect(coaster.locator(".report h1")).to_have_text(MARKUP)
    answer(coaster, "keel_date", MARKUP)
    expect(field(coaster, "keel_date").locator(".slip")).to_contain_text("<img src=x")
    expect(coaster.locator("img[src=x]")).to_have_count(0)
