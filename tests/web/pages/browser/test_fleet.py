import openpyxl
from playwright.sync_api import expect

from keelrule.web.guards import MAX_REQUEST_BYTES

REGISTER = """\
Vessel,Ship type,Keel laid,Built,L (m),GT,Beam (m),Zz
Amber,bulk carrier,2011-09-25,2012,183,33000,30,1499
Basalt,bulk carrier,2011-09-25,2012,183,33000,30,1500
<b>Cinder</b>,container ship,1995-03-14,1996,196,26000,30,
"""


def check_fleet(app, text):
    app.page.goto("/fleet")
    app.choose("Register", "fleet.csv", text)
    return app.page.locator("#ships .what b")


def test_a_column_is_corrected_the_ships_are_filtered_and_one_is_opened(app, page, download):
    names = check_fleet(app, REGISTER)
    expect(names).to_have_text(["Amber", "Basalt", "<b>Cinder</b>"])
    app.enter({"Zz": "Double bottom height"})
    unit = page.get_by_label("Unit of Zz")
    unit.fill("kg")
    unit.press("Tab")
    expect(page.locator("[data-header=Zz] .error")).to_contain_text("kg")
    unit.fill("mm")
    unit.press("Tab")
    expect(page.locator("#ships .failing")).to_have_count(1)  # B / 20 is 1500 mm
    app.assert_usable_on_a_phone()

    page.get_by_text("Options").click()
    page.get_by_label("a column for each requirement").check()
    header, *rows = openpyxl.load_workbook(download("Download workbook"))["Ships"].values
    verdicts = [row[header.index("double-bottom-height")] for row in rows]
    assert verdicts == ["fail", "pass", "review"]

    app.enter({"Result": "Fails a requirement"})
    expect(names).to_have_text(["Amber"])
    app.press_and_load("Amber")
    expect(page.get_by_label("Keel laid")).to_have_value("2011-09-25")
    app.go("Compliance")
    expect(page.locator("#full-report .of-fail")).to_contain_text("1.499 m")


def test_a_register_is_read_once_its_columns_and_dates_are_explained(app, page):
    names = check_fleet(app, "Aa,Bb,Cc\nAmber,tug,01/02/2012\n")
    expect(page.locator("#register-error")).not_to_be_empty()
    app.enter({"Another column": "Cc"})
    app.press("Add")
    app.enter({"Cc": "Keel laid"})
    expect(page.locator("#form")).to_contain_text("day or the month")
    app.enter({"Order of dates": "Day, month, year"})
    expect(names).to_have_count(1)


def test_one_register_gives_the_deadlines_and_the_impact_of_an_amendment(app, page, download):
    register = "Name,Type,Keel laid,Built,L (m),GT\nAmber,cruise ship,2005-03-14,2006,200,50000\n"
    page.goto("/fleet/deadlines")
    app.choose("Register", "fleet.csv", register)
    expect(page.locator("#report")).to_contain_text("Emergency towing procedure")
    assert "Amber" in download("Download calendar file").read_text()

    app.go("Regulations")
    app.go("Amendments")
    page.get_by_role("link", name="MSC.436(99)").click()
    expect(page.locator(".report .answer")).to_contain_text("It applies to existing ships")
    page.get_by_role("link", name="See its impact on a fleet").click()
    expect(page.locator("#report")).to_contain_text("Stability computer or shore support")
    expect(page.locator("#report code", has_text="_")).to_have_count(0)
    app.assert_usable_on_a_phone()


def test_a_draft_is_tried_on_the_designs_as_new_ships(app, page, examples):
    register = "Name,Type,Keel laid,Built,Ls,Persons,A\nAmber,cruise ship,1995,1996,200,1000,0.81\n"
    page.goto("/impact")
    app.choose("Register", "fleet.csv", register)
    app.enter({"Treat the ships as new on": "2031-01-01"})
    page.get_by_label("A draft").check()
    draft = sorted((examples / "draft-amendment").glob("*.yaml"))
    page.get_by_label("Rule files of the draft").set_input_files(draft)
    # For 1,000 persons R is 1000 / 7580 + 0.66923, which is 0.80116. The draft adds 0.02.
    expect(page.locator("#report")).to_contain_text("0.82116")


def test_a_file_over_the_limit_is_refused_before_it_is_sent(page, tmp_path):
    sent = []
    page.on("request", lambda request: sent.append(request.method))
    (tmp_path / "long.csv").write_bytes(b"x" * (MAX_REQUEST_BYTES + 1))
    page.goto("/fleet")
    page.locator("#register").set_input_files(tmp_path / "long.csv")
    expect(page.locator("#register-error")).to_contain_text("over the limit of 20 MB")
    assert "POST" not in sent
