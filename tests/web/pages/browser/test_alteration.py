import pytest
from playwright.sync_api import expect

import keelrule

TRADER = {
    "name": "Trader",
    "type": "general cargo ship",
    "keel_date": "1985-04-15",
    "delivery_date": "1986-02-10",
    "length": "146",
    "subdivision_length": "150 m",
    "gross_tonnage": "11200",
    "attained_index": "0.48",
}


def test_a_lengthening_is_assessed_and_downloaded_as_one_file(app, page, download):
    app.start("/audit", **TRADER)
    app.enter({"Start of the work": "2026-03-01", "Lengthen by (m)": "30"})
    app.enter({"Attained index, A, after": "0.5"})
    expect(page.get_by_label("Length, L, after")).to_have_value("176 m")
    # The 1992 R is (0.002 + 0.0009 Ls) ** (1 / 3). So 0.48 * (0.164 / 0.137) ** (1 / 3) is needed.
    expect(page.locator("#report")).to_contain_text("0.50966")
    expect(page.locator("#result-a-over-r .top .verdict")).to_have_text("fail")
    app.assert_usable_on_a_phone()

    result = keelrule.check(download("Download altered ship file")).result("index-after-alteration")
    assert (result.verdict, result.margins[0].limit) == ("fail", pytest.approx(0.5097, abs=1e-4))

    app.press_and_load("Continue with the altered ship")
    expect(page.locator("#full-report")).to_contain_text("Length 176 m")
    expect(page.locator("#ship-name")).to_have_text("Trader")


def test_a_weight_calls_for_a_new_inclining_test(app, page):
    ferry = {"type": "ro-ro passenger ship", "keel_date": "2020-11-02", "delivery_date": "2022"}
    app.start("/audit", **ferry, contract_date="2020-02-14", length="160")
    app.enter({"Lightship displacement, before": "10000", "Lightship LCG, before": "74"})
    app.enter({"Lightship VCG, before": "13", "Effect on the subdivision": "None"})
    weights = page.locator("[data-path=weights_added]")
    weights.get_by_role("button", name="Add a weight").click()
    app.enter({"Item, row 1": "Scrubber", "Mass, row 1": "heavy"}, weights)
    page.keyboard.press("Enter")
    expect(app.error("weights_added")).to_contain_text("Row 1")
    app.enter({"Mass, row 1": "210", "LCG, row 1": "74", "VCG, row 1": "13"}, weights)
    expect(page.locator("#report")).to_contain_text("+2.10%")  # the limit is 2%
    expect(page.locator("#report")).to_contain_text("New inclining test")
    page.reload()
    expect(weights.get_by_label("Item, row 1")).to_have_value("Scrubber")


def test_a_list_of_weights_does_not_clear_a_lengthened_ship_of_an_inclining_test(
    app, page, coaster
):
    lightship = {"lightship_displacement": "1000", "lightship_lcg": "34", "lightship_vcg": "5"}
    app.start("/audit", **coaster | lightship | {"length": ""})
    app.enter({"Start of the work": "2026-03-01", "Lengthen by (m)": "30"})
    page.keyboard.press("Enter")
    expect(app.error("lengthen.by")).to_contain_text("enter the length")
    app.enter({"Length, L, before": "76"})
    weights = page.locator("[data-path=weights_added]")
    weights.get_by_role("button", name="Add a weight").click()
    app.enter({"Mass, row 1": "2", "LCG, row 1": "34", "VCG, row 1": "5"}, weights)
    expect(page.locator("#report")).to_contain_text("+0.20%")
    expect(page.locator("#report")).to_contain_text("New inclining test")


def test_the_file_of_an_altered_ship_fills_in_the_fields(app, page, examples):
    app.start("/audit", **TRADER | {"breadth": "wide"})
    with page.expect_navigation():
        after = examples / "alterations/cargo-1985-lengthened.yaml"
        page.get_by_label("Open a file of the altered ship").set_input_files(after)
    expect(page.get_by_label("Length, L, after")).to_have_value("171 m")
    expect(page.get_by_label("Breadth, B, before")).to_have_attribute("aria-invalid", "true")
