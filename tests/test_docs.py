"""The manual is run, not trusted."""

import os
import re
import shlex
import shutil
from pathlib import Path

import pytest

from keelrule.language.syntax import Op

ROOT = Path(__file__).parents[1]
REFERENCE = ROOT / "docs" / "reference"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
pages = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", text_of(page), re.S | re.M)
    return [body for language, body in found if language in languages]


def commands(page):
    """Each with the lines of output that the page shows for it."""
    for block in blocks(page, "sh"):
        yield from ((line, []) for line in block.splitlines() if line.startswith("keelrule "))
    for block in blocks(page, "console", ""):
        for part in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, *shown = part.splitlines()
            yield command, [line for line in shown if line.strip() and "…" not in line]
    in_tables = re.findall(r"^\|.*\| `(keelrule [^`]*)` \|$", text_of(page), re.M)
    yield from ((command, []) for command in in_tables if page.name == "README.md")


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [p for p in PAGES if any(commands(p))], ids=lambda p: p.name)
def test_the_commands_that_a_page_shows_run_and_say_what_it_shows(page, keelrule, clone):
    for command, shown in commands(page):
        program, *arguments = shlex.split(command.partition(" > ")[0], comments=True)
        if program == "cd":
            os.chdir(arguments[0])
        elif arguments[0] != "serve":
            run = keelrule(*arguments)
            assert run.status in (0, 1, 3), f"{command}: {run.err}"
            assert [line for line in shown if line not in run.out.splitlines()] == [], command


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "python")], ids=lambda p: p.name)
def test_the_python_that_a_page_shows_runs(page, clone):
    names = {}
    for block in blocks(page, "python"):
        exec(compile(block, page.name, "exec"), names)
    assert len(names) > 2


@pages
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of(page)):
        file = page.parent / target if target else page
        assert file.exists(), target
        headings = re.findall(r"^#+ (.*)", text_of(file), re.M) if anchor else []
        slugs = {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
        assert not anchor or anchor in slugs, f"{target}#{anchor}"


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"/{page.name}" not in text_of(PAGES[0])] == []


def test_the_readmes_example_passes_and_will_go_on_passing(keelrule):
    example = ROOT / re.search(r"keelrule check (examples/\S+)", text_of(PAGES[0]))[1]
    assert [
        keelrule("check", example, "--as-of", day).status for day in ("2026-12-21", "2060-01-01")
    ] == [0, 0]


def test_ci_runs_the_readmes_test_command():
    (command,) = (block.strip() for block in blocks(PAGES[0], "sh") if "pytest" in block)
    assert command in text_of(ROOT / ".ci" / "run")


def test_the_table_of_regimes_is_the_rulebooks(rulebook):
    rows = dict(re.findall(r"^\| `([\w-]+)` \|(.*)", text_of(REFERENCE / "regimes.md"), re.M))
    assert set(rows) == {regime.id for regime in rulebook.regimes.versions}
    for regime in rulebook.regimes.versions:
        built = (t for c in regime.conditions if c.role == "constructed" for t in c.term.walk())
        dates = [term.text for term in built if term.op == Op.DATE]
        assert re.findall(r"\d{4}-\d\d-\d\d", rows[regime.id]) == dates
        assert regime.instrument in rows[regime.id]


def test_every_ruling_and_general_power_is_documented(rulebook):
    keys = [
        *filter(None, (fact.ruling for fact in rulebook.facts.values())),
        *rulebook.general_powers,
    ]
    assert [key for key in keys if f"`{key}`" not in text_of(REFERENCE / "ship-files.md")] == []


@pytest.mark.parametrize("ship", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.stem)
def test_the_example_ships_are_fully_described_and_only_the_coaster_fails(keelrule, ship):
    counts = keelrule("check", ship, "--as-of", "2026-12-21", "-f", "json").json["counts"]
    assert (counts["unknown"], counts["fail"] > 0) == (0, "coaster" in ship.name)
