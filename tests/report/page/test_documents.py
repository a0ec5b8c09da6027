"""What holds for every report."""

import hashlib
import json
import re
import shutil
import subprocess
import sys

import pytest

from html_pages import COMMANDS, EXAMPLES, Page
from keelrule.report.fingerprints import fingerprints

HOSTILE = '<script>alert(1)</script>"</style></title> $\\frac$ `<b>` {{ 7*7 }} 東'


def sha256(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


@pytest.mark.parametrize("name", COMMANDS)
def test_a_report_is_one_file_whose_links_all_lead_inside_it(example_report, name):
    html = example_report(name)
    page = Page(html)
    ids = page.values("id")
    assert html.startswith("<!doctype html>")
    assert not page.tags & {"script", "link", "img", "image", "iframe"}
    assert not page.values("style")
    assert len(ids) == len(set(ids))
    assert {*page.values("href"), *re.findall(r"url\((.*?)\)", html)} <= {f"#{id}" for id in ids}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_report_says_what_it_rests_on(example_report, rulebook, name):
    text = Page(example_report(name)).text
    assert "As of 2030-01-01" in text
    assert "It is not a certificate." in text
    assert rulebook.not_covered[0] in text
    assert (rulebook.sha256 in text) == (name != "impact")  # there a draft is laid over it
    files = [part for part in COMMANDS[name] if not isinstance(part, str) and part.is_file()]
    assert all(f"{file.name}SHA-256 {sha256(file)}" in text for file in files)


def test_the_files_that_a_ship_names_are_hashed_too(example_report):
    assert sha256(EXAMPLES / "damage/cargo-ship-made-up-results.csv") in example_report("index")


def test_many_files_get_one_hash_that_any_of_them_changes(tmp_path):
    files = [tmp_path / f"{number}.yaml" for number in range(20)]
    for file in files:
        file.write_text(file.name)
    lines = "".join(f"{own}\n" for own in sorted(map(sha256, files)))
    assert fingerprints(files) == [("20 files", hashlib.sha256(lines.encode()).hexdigest())]


@pytest.mark.parametrize("name", COMMANDS)
def test_the_name_of_the_output_chooses_html_and_the_status_stays(
    keelrule, example_report, tmp_path, name
):
    command = [*COMMANDS[name], "--as-of", "2030-01-01"]
    written = keelrule(*command, "--output", tmp_path / "report.html")
    assert (written.status, written.out) == (keelrule(*command).status, "")
    assert (tmp_path / "report.html").read_text("utf-8") == example_report(name)


def test_a_fleet_page_has_no_matrix(keelrule):
    refused = keelrule(*COMMANDS["fleet"], "--format", "html", "--matrix")
    assert (refused.status, "report.xlsx" in refused.err) == (2, True)


@pytest.mark.parametrize("command", ["check", "index", "audit", "fleet", "impact"])
def test_what_a_user_wrote_stays_text(keelrule, tmp_path, command):
    folder = shutil.copytree(EXAMPLES / "damage", tmp_path / "damage")
    ship, register = folder / "named-results.yaml", tmp_path / "fleet.json"
    names = r"(?<=name: )(Made-up feeder|Full load departure|Part load arrival)"
    ship.write_text(re.sub(names, lambda _: json.dumps(HOSTILE), ship.read_text()))
    row = {"name": HOSTILE, "type": "container ship", "keel": "1995", "GT": 26000, "L": 196}
    register.write_text(json.dumps([row | {"LOA": 208, "breadth": HOSTILE, HOSTILE: 1}]))
    arguments = {
        "audit": [ship, ship],
        "fleet": [register],
        "impact": [register, *COMMANDS["impact"][2:]],
    }
    html = keelrule(command, *arguments.get(command, [ship]), "--format", "html").out
    page = Page(html)
    assert HOSTILE in page.text
    assert "script" not in page.tags
    assert (html.count("</style>"), html.count("</title>")) == (1, 1)


def test_matplotlib_is_loaded_only_for_a_plot_and_pyplot_never():
    program = """
import sys
from keelrule.assess.ship.check import report_on
from keelrule.assess.inquiry import Inquiry
from keelrule.report.ship.html import check_body
from keelrule.rulebook.loading import load_rulebook
from keelrule.ships.reading import read_ship
rulebook = load_rulebook()
inquiry = Inquiry(read_ship({"type": "ferry", "keel": "2012"}, rulebook), rulebook)
for given in (None, inquiry):
    check_body(report_on(inquiry), given)
    print("matplotlib" in sys.modules, "matplotlib.pyplot" in sys.modules)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.splitlines() == ["False False", "True False"], done.stderr
