import csv
import io
import json
from itertools import dropwhile

import openpyxl
from playwright.sync_api import expect

import keelrule

BARGE = {
    "type": "general cargo ship",
    "contract_date": "2020-10-12",
    "keel_date": "2021-06-07",
    "delivery_date": "2022",
    "gross_tonnage": "5000",
    "length": "100",
    "breadth": "20",
    "deepest_draught": "5",
    "light_service_draught": "3",
}
ROOMS = "name,x from,x to,use\nAft,,20,void\nHold 2,20,50,void\nHold 1,50,80,void\n"


def test_a_box_hull_and_its_rooms_give_a_drawing_and_the_index(app, page, download):
    app.start("/index", **BARGE, kg_ds="6", kg_dp="6", kg_dl="6")
    app.enter({"Box length (m)": "100", "Box breadth (m)": "20", "Box depth (m)": "10"})
    app.choose("Read the rooms from a spreadsheet", "rooms.csv", ROOMS)
    expect(page.get_by_label("Name, row 3")).to_have_value("Hold 1")
    app.press("Add a room")
    app.enter({"Name, row 4": "Fore", "x from, row 4": "far", "Use, row 4": "Void"})
    page.get_by_label("x from, row 4").press("Enter")
    expect(app.error("rooms")).to_contain_text("Row 4")
    expect(page.get_by_label("x from, row 4")).to_have_attribute("aria-invalid", "true")
    app.enter({"x from, row 4": "80"})
    openings = page.locator("[data-path=openings]")
    app.press("Add an opening")
    vent = {"Name": "Vent", "x": "50", "y": "0", "z": "20", "Leads to (room; room)": "Hold 1"}
    app.enter({f"{label}, row 1": text for label, text in vent.items()}, openings)
    expect(page.locator("#drawing")).to_contain_text("20,000 m³, with 4 rooms")
    app.wait()
    expect(page.locator("#drawing svg:visible").first).to_be_visible()

    app.press("Calculate damage stability")
    answer = page.locator("#report .answer")
    expect(answer).to_be_visible()
    expect(answer).to_contain_text("0.49206")  # R = 1 - 128 / (100 + 152)
    expect(answer).to_contain_text(f"{keelrule.index(download('Download ship file')).A:.5f}")
    app.assert_usable_on_a_phone()
    expect(page.locator("#questions")).to_contain_text("unusual double bottom")
    app.enter({"KG at ds (m)": "7"})
    expect(answer).to_be_hidden()


def test_an_uploaded_hull_is_drawn_and_can_be_lengthened(app, page):
    app.start("/index", **BARGE)
    app.choose("Hull", "offsets.csv", "x (m),WL 0 m,WL 10 m\n0,10,10\n50,10,10\n100,10,10\n")
    expect(page.locator("#drawing")).to_contain_text("20,000 m³")
    app.go("Alteration")
    app.press("Add an opening")
    vent = {"Name": "New vent", "x": "60", "y": "0", "z": "high"}
    app.enter({f"{label}, row 1": text for label, text in vent.items()})
    app.enter({"Lengthen by (m)": "30", "Cut the hull at": "50"})
    expect(app.error("lengthen.openings")).to_contain_text("Row 1")
    app.enter({"z, row 1": "12"})
    expect(page.locator("#report")).to_contain_text("130 m")
    expect(page.locator("#report .plot svg:visible").first).to_contain_text("After")


def test_a_table_of_results_is_used_once_its_column_is_named(app, page, download):
    app.start("/index", **BARGE, subdivision_length="100")
    page.get_by_label("From your stability program").check()
    for row, end in enumerate(("40", "100"), 1):
        app.press("Add a zone")
        app.enter({f"Ends at, row {row}": end})
    sheet = openpyxl.load_workbook(download("Download the damage cases")).active
    header, *cases = dropwhile(lambda row: "p" not in row, sheet.values)
    named = header.index("p")
    table = io.StringIO()
    csv.writer(table).writerows([(*header[:named], "Zz"), *((*c[:named], 0.5) for c in cases)])
    app.choose("Table of results", "results.csv", table.getvalue())
    expect(page.get_by_label("Zz", exact=True)).to_have_value("")
    app.enter({"Zz": "Factor s"})
    page.reload()
    expect(page.get_by_label("Zz", exact=True)).to_have_value("s")
    app.press("Calculate damage stability")
    expect(page.locator("#report .answer")).to_contain_text("0.50000")  # the sum of p is 1
    app.assert_usable_on_a_phone()


def test_a_long_calculation_shows_its_progress_and_can_be_cancelled(app, page):
    """The reply stops after its first line, as that of a long calculation would seem to."""
    line = json.dumps({"progress": {"text": "Damage cases", "done": 300, "total": 1200}})
    page.add_init_script(
        """const usual = fetch;
        fetch = (address, options) => {
          if (!address.startsWith("/page/index")) return usual(address, options);
          window.signal = options.signal;
          const start = (lines) => lines.enqueue(new TextEncoder().encode(LINE + "\\n"));
          const headers = { "content-type": "application/x-ndjson" };
          return new Response(new ReadableStream({ start }), { headers });
        };""".replace("LINE", json.dumps(line))
    )
    app.start("/index", **BARGE)
    app.press("Calculate damage stability")
    expect(page.locator("#answer .task")).to_have_text("Damage cases: 300 of 1,200")
    expect(page.locator("#answer progress")).to_be_in_viewport()
    expect(page.locator("#answer progress")).to_have_js_property("value", 0.25)
    page.locator("#answer").get_by_role("button", name="Cancel").click()
    expect(page.locator("#answer").get_by_text("The calculation was cancelled")).to_be_visible()
    assert page.evaluate("signal.aborted")
