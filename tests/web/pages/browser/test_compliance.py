import pytest
from playwright.sync_api import expect

from keelrule.ships.sources import document_of
from keelrule.values.documents import to_python


@pytest.fixture
def verdict(page):
    return lambda id: page.locator(f"#row-{id} .top .verdict")


def open_double_bottoms(app, ship):
    app.start("/compliance", **ship)
    app.page.locator("#menu").get_by_role("link", name="II-1/9 ").click()


def test_the_data_of_a_regulation_determine_its_results(app, page, coaster, verdict):
    open_double_bottoms(app, coaster)
    expect(verdict("double-bottom-height")).to_have_text("applies, data needed")
    app.enter({"Double bottom height (m)": "759 mm"})  # B / 20 is below the floor of 760 mm
    wells = page.locator("[data-path=wells]")
    wells.get_by_role("button", name="Add one").click()
    page.keyboard.type("Aft well")
    height = page.locator('[data-path="wells.0.height_above_keel"] input')
    height.fill("420")
    height.press("Enter")
    expect(app.error("wells.0.height_above_keel")).to_contain_text("420 mm")
    height.fill("420 mm")
    expect(verdict("double-bottom-height")).to_have_text("fail")
    expect(page.locator("#row-well-clearance")).to_contain_text("Aft well")
    expect(page.locator("#menu [aria-current]")).to_contain_text("2 fail")
    app.assert_usable_on_a_phone()

    wells.get_by_label("Remove item 1").click()
    expect(verdict("well-clearance")).to_have_text("applies, data needed")
    page.get_by_role("link", name="Summary and full report").click()
    expect(page.locator("#full-report .of-fail")).to_contain_text("Double bottom height")


def test_a_survey_result_and_an_exemption_are_recorded_on_their_rows(
    app, page, coaster, verdict, download
):
    open_double_bottoms(app, coaster | {"double_bottom_height": "0.7"})
    extent, height = (page.locator(f"#row-double-bottom-{id}") for id in ("extent", "height"))
    app.enter({"Survey result": "Deficient", "Remark": "Ends at frame 20"}, extent)
    app.enter({"Exemption or equivalent": "Exemption"}, height)
    page.locator("#regulation-title").click()
    expect(height.locator(".record > .error").last).to_contain_text("reference")
    app.enter({"Reference": "Letter 12/2024"}, height)
    expect(verdict("double-bottom-extent")).to_have_text("fail")
    expect(verdict("double-bottom-height")).to_have_text("exempt")

    saved = to_python(document_of(download("Download ship file"))[0])
    assert saved["rulings"] == [{"exempt": "double-bottom-height", "reference": "Letter 12/2024"}]
    assert saved["findings"] == {
        "double-bottom-extent": {"finding": "deficient", "remark": "Ends at frame 20"}
    }

    page.reload()
    app.enter({"Survey result": "Satisfactory"}, extent)
    app.enter({"Exemption or equivalent": "None"}, height)
    expect(verdict("double-bottom-extent")).to_have_text("pass")
    expect(verdict("double-bottom-height")).to_have_text("fail")


def test_a_new_record_keeps_the_deficiency_in_the_base(app, page, coaster, verdict):
    base = coaster | {"findings": {"double-bottom-extent": "deficient"}}
    open_double_bottoms(app, {"base": base})
    app.enter({"Survey result": "Deficient"}, page.locator("#row-double-bottom-height"))
    expect(verdict("double-bottom-height")).to_have_text("fail")
    expect(verdict("double-bottom-extent")).to_have_text("fail")
