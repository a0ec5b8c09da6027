import json

import pytest
from playwright.sync_api import expect


class App:
    """What a user does in the app, in the words on the screen."""

    def __init__(self, page):
        self.page = page

    def wait(self):
        expect(self.page.locator("[aria-busy]")).to_have_count(0)

    def go(self, link):
        with self.page.expect_navigation():
            self.page.locator(".bar, .tabs").get_by_role("link", name=link, exact=True).click()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def press_and_load(self, name):
        with self.page.expect_navigation():
            self.page.get_by_role("button", name=name).click()

    def enter(self, values, within=None):
        for label, value in values.items():
            field = (within or self.page).get_by_label(label, exact=True).filter(visible=True)
            if field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(label=value)
            else:
                field.fill(value)

    def choose(self, label, name, text):
        file = {"name": name, "mimeType": "text/plain", "buffer": text.encode()}
        self.page.get_by_label(label, exact=True).and_(
            self.page.locator("[type=file]")
        ).set_input_files(file)

    def start(self, path, **ship):
        """With a ship that was entered on an earlier visit."""
        kept = json.dumps(json.dumps({"draft": ship}))
        self.page.add_init_script(f"localStorage['keelrule-ship'] ??= {kept}")
        self.page.goto(path)

    def error(self, path):
        return self.page.locator(f'[data-path="{path}"] > .error')

    def assert_usable_on_a_phone(self):
        size = self.page.viewport_size
        self.page.set_viewport_size({"width": 360, "height": 740})
        assert self.page.evaluate(FAULTS) == {"unlabelled": [], "doubled": [], "overflow": 0}
        self.page.set_viewport_size(size)


FAULTS = """() => {
  const ids = [...document.querySelectorAll("[id]:not(svg *)")].map((element) => element.id);
  const inputs = [...document.querySelectorAll("input, select, textarea")];
  return {
    unlabelled: inputs.filter((i) => !i.labels.length && !i.ariaLabel).map((i) => i.outerHTML),
    doubled: ids.filter((id, n) => ids.indexOf(id) !== n),
    overflow: document.documentElement.scrollWidth - innerWidth,
  };
}"""


@pytest.fixture
def app(page):
    return App(page)


@pytest.fixture
def coaster():
    dates = {"keel_date": "2011-09-05", "delivery_date": "2012"}
    sizes = {"length": "76", "gross_tonnage": "1950", "breadth": "12.4"}
    return {"name": "Tern", "type": "general cargo ship", **dates, **sizes}
