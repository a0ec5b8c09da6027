import re

from playwright.sync_api import expect

from keelrule.ships.sources import document_of
from keelrule.values.documents import to_python

MARKUP = "<img src=x onerror=alert(1)><script>alert(2)</script>"


def test_the_certificate_gives_what_applies_and_the_ship_stays_open(app, page, download):
    page.goto("/")
    types = page.get_by_label("Type of ship")
    expect(types.locator("optgroup[label=Tankers]")).to_contain_text("Gas carrier")
    app.enter({"Name of ship": "Tern", "Type of ship": "Ro-ro passenger ship"})
    app.enter({"Keel laid": "1992-03-15", "Delivery": "1993", "Length, L (m)": "160"})
    report = page.locator("#report")
    expect(report).to_contain_text("SOLAS 90 (II-1/8")
    expect(report.locator("#result-floodable-length")).to_contain_text("applies")
    expect(page.locator("#questions > .field").first).to_be_visible()
    app.assert_usable_on_a_phone()

    app.go("Deadlines")
    expect(page.locator("#ship-bar")).to_contain_text("Tern Ro-ro passenger ship · keel laid 1992")
    app.enter({"Last damage control drill": "2020-02-10"})
    overdue = page.locator("section:has(> #overdue)")
    expect(overdue).to_contain_text("Due on 2020-05-10")  # three months later
    app.assert_usable_on_a_phone()
    page.reload()
    expect(page.get_by_label("Last damage control drill")).to_have_value("2020-02-10")
    assert "DTSTART;VALUE=DATE:20200510" in download("Download calendar file").read_text()


def test_an_error_is_shown_beside_its_field_and_markup_stays_text(app, page, coaster):
    app.start("/", **coaster | {"name": MARKUP, "keel_date": MARKUP})
    expect(app.error("keel_date")).to_contain_text("<img src=x")
    expect(page.get_by_label("Keel laid")).to_have_attribute("aria-invalid", "true")
    app.enter({"Keel laid": "2011"})
    expect(page.locator(".report h1")).to_have_text(MARKUP)
    expect(page.locator("img[src=x]")).to_have_count(0)

    app.enter({"Keel laid": "2014"})
    page.keyboard.press("Enter")
    expect(app.error("keel_date")).to_contain_text(re.compile("“Keel laid”.*after “Delivered”"))
    expect(page.locator("#answer .result")).to_have_attribute("inert", "")
    app.go("Compliance")
    page.get_by_role("link", name="Correct it under All data").click()
    expect(app.error("keel_date")).to_be_visible()


def test_a_file_is_downloaded_unchanged_but_for_the_edit(app, page, download, examples):
    original = examples / "coaster-2012.yaml"
    page.goto("/data")
    with page.expect_navigation():
        page.get_by_label("Open ship file").set_input_files(original)
    page.locator("[data-path=name] input").fill("Renamed")
    app.press("Yes, keep them")
    app.assert_usable_on_a_phone()
    page.get_by_label("Open ship file").set_input_files(examples / "fleet.csv")
    expect(page.locator("#ship-bar .error")).to_contain_text("ship file is YAML or JSON")
    saved = download("Download ship file")
    expected = to_python(document_of(original)[0]) | {"name": "Renamed"}
    assert "rulings" in expected
    assert (saved.name, to_python(document_of(saved)[0])) == ("renamed.yaml", expected)
    app.press_and_load("New ship")
    expect(page.get_by_label("Keel laid")).to_have_value("")


def test_other_data_a_date_and_a_supporting_file_reach_the_answer(app, page, coaster):
    app.start("/data", **coaster, base="sister.yaml")
    expect(app.error("base")).to_contain_text("was not given")
    app.choose("Attach supporting files", "sister.yaml", '{"imo": "9074729"}')
    expect(app.error("base")).to_be_empty()
    page.get_by_label("Add other data").select_option("great_lakes_only")
    app.press("Add")
    page.keyboard.type("y")
    page.get_by_text("as of another date").click()
    app.enter({"As of": "2015-06-01"})
    app.go("What applies")
    expect(page.locator(".masthead")).to_contain_text(re.compile("9074729.*2015-06-01"))
    expect(page.locator("#report .answer")).to_contain_text("does not apply")


def test_a_ship_file_is_opened_together_with_its_base(page, examples):
    page.goto("/")
    with page.expect_navigation():
        files = sorted((examples / "alterations").glob("cargo-1985*"), reverse=True)
        page.get_by_label("Open ship file").set_input_files(files)
    expect(page.get_by_label("Length, L (m)")).to_have_value("171 m")
    expect(page.locator("#ship-name")).to_have_text("Example Trader")


def test_a_second_tab_does_not_write_an_older_ship_over_the_first(app, page):
    app.start("/", name="Tern")
    other = page.context.new_page()
    other.goto("/")
    app.enter({"Name of ship": "Petrel"})
    expect(other.get_by_label("Name of ship")).to_have_value("Petrel")
