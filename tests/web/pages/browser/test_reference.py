from playwright.sync_api import expect


def test_every_page_fits_a_phone_and_offers_an_example_while_it_is_empty(app, page):
    page.goto("/")
    for section in ("Ship", "Fleet", "Regulations", "Help"):
        app.go(section)
        for name in page.locator(".tabs a").all_inner_texts():
            app.go(name)
            app.assert_usable_on_a_phone()
            if section in ("Ship", "Fleet") or name == "Compare regimes":
                expect(page.get_by_text("Show an example").first).to_be_visible()


def test_an_example_opens_a_ship_with_its_files(app, page):
    page.goto("/index")
    app.press_and_load("Show an example with a table of results")
    expect(page.get_by_label("Ends at, row 6")).to_have_value("120 m")
    expect(page.get_by_label("gz_max", exact=True)).to_have_value("gz_max")


def test_a_rule_is_found_and_read_with_its_versions_formula_and_examples(page):
    page.goto("/rules")
    page.get_by_label("Search").fill("wells")
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="Ballast tank coatings")).to_have_count(0)
    page.locator("a[href='/rules/well-clearance']").press("Enter")
    version = page.locator(".version", has_text="II-1/9.3, MSC.216(82)")
    expect(version.locator(".formula")).to_contain_text("500 mm")
    expect(version.locator(".examples li", has_text="499 mm")).to_contain_text("fail")
    expect(page.locator(".version", has_text="II-1/9.3, MSC.421(98)")).to_be_visible()


def test_two_regimes_are_compared_side_by_side(page, download):
    page.goto("/compare")
    page.get_by_label("From").select_option("SOLAS 2009")
    page.get_by_label("To", exact=True).select_option("SOLAS 2020")
    page.get_by_label("Ship type").select_option(value="passenger ship")
    page.get_by_role("button", name="Compare").click()
    old, new = (page.locator(".report").get_by_text(figure).first for figure in ("15225", "7580"))
    assert old.bounding_box()["x"] + old.bounding_box()["width"] <= new.bounding_box()["x"]
    assert "15225" in download("Download report").read_text()


def test_the_api_page_sends_a_request_and_shows_the_answer(page, examples):
    page.goto("/docs")
    route = page.locator("#regime")
    route.locator("summary").press("Enter")
    route.get_by_label("ship (required)").set_input_files(examples / "coaster-2012.yaml")
    route.get_by_role("button", name="Send").click()
    expect(route.locator("pre")).to_contain_text('"id": "solas-2009"')
