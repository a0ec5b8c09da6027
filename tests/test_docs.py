"""The manual is tested: its commands run, and print what the page shows."""

import os
import re
import shlex
import shutil
from pathlib import Path

import pytest
import yaml

from keelrule.language.syntax import Op

ROOT = Path(__file__).parents[1]
README, DOCS = ROOT / "README.md", ROOT / "docs"
REFERENCE = DOCS / "reference"
PAGES = [README, *sorted(DOCS.rglob("*.md"))]
CUT = "…"
RULE_KEYS = {"requirements", "definitions", "facts", "register", "audit", "example_data"}
SAME_ON_ANY_DAY = {"lint", "hull", "gz", "examples"}


def each(pages):
    return pytest.mark.parametrize("page", list(pages), ids=lambda page: page.name)


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", text_of(page), re.S | re.M)
    return [body for language, body in found if language in languages]


def file_name(block):
    """A block that starts with a comment like `# ship.yaml` is a file for the reader to save."""
    return match[1] if (match := re.match(r"# (\S+\.(?:yaml|csv))\n", block)) else None


def steps(page):
    """In the page's order: each file with its text, and each command with the output shown."""
    parts = re.finditer(
        r"^```(\w*)\n(.*?)^```|^\|[^\n]*\| `(keelrule [^`]*)` \|$", text_of(page), re.S | re.M
    )
    for language, block, in_table in (part.groups() for part in parts):
        if in_table:
            yield shlex.split(in_table), ""
        elif name := file_name(block):
            yield ["save", name], block.partition("\n")[2]
        elif language == "sh":
            lines = (line for line in block.splitlines() if line.startswith(("keelrule ", "cd ")))
            yield from (
                (shlex.split(line.partition(" > ")[0], comments=True), "") for line in lines
            )
        elif language in ("console", ""):
            for part in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, _, shown = part.partition("\n")
                yield shlex.split(command, comments=True), shown


def first_difference(shown, printed):
    """The first passage between two cuts that is not printed whole and in its turn."""
    rest = "\n" + "\n".join(line.rstrip() for line in printed.splitlines()) + "\n"
    for passage in re.split(rf"^.*{CUT}.*$", shown, flags=re.M):
        if passage := passage.strip("\n"):
            _, found, after = rest.partition(f"\n{passage}\n")
            if not found:
                return passage
            rest = "\n" + after
    return None


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.end_to_end
@each(page for page in PAGES if any(steps(page)))
def test_the_commands_of_a_page_run_and_print_what_it_shows(page, keelrule, clone):
    for (program, *arguments), text in steps(page):
        if program == "cd":
            os.chdir(arguments[0])
        elif program == "save":
            Path(arguments[0]).parent.mkdir(exist_ok=True)
            Path(arguments[0]).write_text(text, encoding="utf-8")
        elif program == "keelrule" and arguments[0] != "serve":
            run = keelrule(*arguments)
            statuses = (0,) if arguments[0] == "lint" else (0, 1, 3)
            assert run.status in statuses, f"{arguments}: {run.out}{run.err}"
            assert first_difference(text, run.out) is None, f"{arguments}:\n{run.out}"


def test_output_that_is_changed_or_out_of_order_is_noticed():
    assert first_difference(f"a\n{CUT}\nc\nd\n", "a\nb\nc\nd\n") is None
    assert first_difference("a\nc\n", "a\nb\nc\n") == "a\nc"
    assert first_difference(f"c\n{CUT}\na\n", "a\nb\nc\n") == "a"


@each(PAGES)
def test_shown_output_is_pinned_to_a_date(page):
    for (program, *arguments), shown in steps(page):
        if program == "keelrule" and shown.strip() and arguments[0] not in SAME_ON_ANY_DAY:
            assert {"--as-of", "--started"} & set(arguments), arguments


@each(page for page in PAGES if blocks(page, "yaml"))
def test_every_rule_example_is_saved_in_a_folder_that_the_page_lints(page):
    linted = {words[2] for words, _ in steps(page) if words[:2] == ["keelrule", "lint"]}
    for block in blocks(page, "yaml"):
        if RULE_KEYS & set(yaml.safe_load(block)):
            assert Path(file_name(block) or "").parent.name in linted, block


@each(page for page in PAGES if blocks(page, "python"))
def test_the_python_that_a_page_shows_runs(page, clone):
    names = {}
    for block in blocks(page, "python"):
        exec(compile(block, page.name, "exec"), names)
    assert len(names) > 2


@each([*PAGES, ROOT / "rules" / "README.md"])
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of(page)):
        file = page.parent / target if target else page
        assert file.exists(), target
        headings = re.findall(r"^#+ (.*)", text_of(file), re.M) if anchor else []
        slugs = {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
        assert not anchor or anchor in slugs, f"{target}#{anchor}"


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"/{page.name}" not in text_of(README)] == []


def test_the_readmes_example_passes_and_will_go_on_passing(keelrule):
    example = ROOT / re.search(r"keelrule check (examples/\S+)", text_of(README))[1]
    assert [
        keelrule("check", example, "--as-of", day).status for day in ("2026-12-21", "2060-01-01")
    ] == [0, 0]


def test_ci_runs_the_readmes_test_command():
    (command,) = (block.strip() for block in blocks(README, "sh") if "pytest" in block)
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
    report = keelrule("check", ship, "--as-of", "2026-12-21", "-f", "json").json
    unknown = {result["id"] for result in report["results"] if result["verdict"] == "unknown"}
    # The ferry leaves out the dates that would be overdue a week later.
    weekly = {"weekly-closure-drill", "weekly-closure-inspection"}
    assert unknown == (weekly if "ferry" in ship.name else set())
    assert (report["counts"]["fail"] > 0) == ("coaster" in ship.name)
