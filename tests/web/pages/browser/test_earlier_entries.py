"""What was entered earlier must not give a pass to a ship that has changed since."""

from playwright.sync_api import expect

from keelrule.ships.sources import document_of
from keelrule.values.documents import to_python

CHECKLIST = "id,finding\ndouble-bottom-extent,satisfactory\nasbestos,deficient\n"


def test_a_new_length_asks_about_the_index_and_the_survey_results(app, page, coaster, download):
    ship = coaster | {"length": "100", "attained_index": "0.6", "findings": "survey.csv"}
    exemption = {"exempt": "double-bottom-height", "under": "I/4"}
    app.start("/data", **ship, subdivision_length="101", length_overall="105", rulings=[exemption])
    app.choose("Attach supporting files", "survey.csv", CHECKLIST)
    expect(page.locator("#attached")).to_contain_text("survey.csv")
    question = page.locator("#outdated")
    app.enter({"Length, L (m)": "100 m"})
    expect(question).to_be_hidden()
    app.enter({"Keel laid": "2001"})
    expect(question).to_contain_text("Attained index, A")
    app.enter({"Gross tonnage (GT)": "2000"})
    app.press_and_load("Undo my change")
    expect(page.get_by_label("Gross tonnage (GT)")).to_have_value("2000")
    app.enter({"Gross tonnage (GT)": coaster["gross_tonnage"], "Length, L (m)": "101"})
    app.press("Yes, keep them")
    expect(question).to_be_hidden()
    app.enter({"Length, L (m)": "110"})
    expect(question).to_contain_text("Survey results; Exemptions and equivalents; Subdivision len")
    app.press("show 1 more")
    expect(question).to_contain_text("Attained index, A")
    app.go("Compliance")
    expect(page.locator("#answer .waiting")).to_be_visible()
    app.assert_usable_on_a_phone()

    app.press_and_load("No, remove them")
    saved = to_python(document_of(download("Download ship file"))[0])
    assert saved == coaster | {"length": "110", "findings": {"asbestos": {"finding": "deficient"}}}


def test_a_ship_that_is_typed_over_another_does_not_take_its_data(app, page, coaster):
    app.start("/", **coaster, great_lakes_only="yes")
    expect(page.locator("#report .answer")).to_contain_text("does not apply")
    app.enter({"Name of ship": "Petrel"})
    expect(page.locator("#answer .result")).to_have_attribute("inert", "")
    app.press_and_load("No, remove them")
    expect(page.locator("#report .answer")).to_contain_text("requirements apply")
    expect(page.get_by_label("Keel laid")).to_have_value(coaster["keel_date"])


def test_an_altered_ship_shows_its_base_and_keeps_the_failing_item_of_a_list(app, page, coaster):
    well = {"name": "Aft well", "height_above_keel": "0.42"}
    vent = {"name": "Vent", "at": ["30", "0", "9"]}
    app.start("/index", base=coaster | {"wells": [well], "openings": [vent]})
    app.press("Add an opening")
    expect(page.get_by_label("Name, row 1")).to_have_value("Vent")
    expect(page.get_by_label("Name, row 2")).to_be_focused()
    app.go("Compliance")
    page.locator("#menu").get_by_role("link", name="II-1/9 ").click()
    page.get_by_text("All other data").click()
    expect(page.get_by_label("Breadth, B (m)")).to_have_attribute("placeholder", "12.4 m")
    page.locator("[data-path=wells]").get_by_role("button", name="Add one").click()
    expect(page.locator('[data-path="wells.0.name"] input')).to_have_value("Aft well")
    expect(page.locator('[data-path="wells.1.name"] input')).to_be_focused()


def test_results_do_not_outlast_their_zones_and_a_blank_row_is_not_none(
    app, page, coaster, download
):
    subdivision = {"zones": [{"to": "30"}, {"to": "76"}], "results": "results.csv"}
    app.start("/index", **coaster, openings=[], subdivision=subdivision)
    app.enter({"Ends at, row 1": "40"})
    expect(page.locator("#outdated")).to_contain_text("depend on it: Table of results.")
    app.press_and_load("No, remove them")
    page.get_by_label("A hull").check()
    app.press("Add an opening")
    saved = to_python(document_of(download("Download ship file"))[0])
    assert saved == coaster | {"subdivision": {"zones": [{"to": "40"}, {"to": "76"}]}}


def test_a_new_item_or_a_new_file_of_the_same_name_is_a_change(app, page, coaster):
    findings = {"asbestos": "satisfactory"}
    app.start("/data", **coaster, asbestos_materials="none", hull="hull.csv", findings=findings)
    question = page.locator("#outdated")
    app.choose("Attach supporting files", "hull.csv", "first")
    expect(page.locator("#attached")).to_contain_text("hull.csv")
    expect(question).to_be_hidden()
    app.choose("Attach supporting files", "hull.csv", "second")
    expect(question).to_contain_text("You changed: Hull.")
    app.press("Yes, keep them")
    page.locator("[data-path=asbestos_materials]").get_by_role("button", name="Add one").click()
    expect(question).to_contain_text("depend on it: Survey results.")


def test_a_second_tab_follows_a_register_that_is_replaced(app, page):
    page.goto("/fleet")
    app.choose("Register", "fleet.csv", "Name,Type\nAmber,tug\n")
    expect(page.locator("#ships .what b")).to_have_text("Amber")
    other = page.context.new_page()
    other.goto("/fleet")
    expect(other.locator("#ships .what b")).to_have_text("Amber")
    app.choose("Register", "fleet.csv", "Name,Type\nBasalt,tug\n")
    expect(other.locator("#ships .what b")).to_have_text("Basalt")
