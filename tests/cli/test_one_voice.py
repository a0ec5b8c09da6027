"""What holds of every command alike."""

import inspect
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pytest
import typer

from keelrule.cli.main import application
from keelrule.report.terminal import Line, render, wrapped_message

EXAMPLES = Path(__file__).parents[2] / "examples"
EVERY_COMMAND = typer.main.get_command(application()).commands
COMMANDS = {name: command for name, command in EVERY_COMMAND.items() if name != "examples"}
"""Those that use the rulebook. `examples` only copies files."""
FINISHING = [name for name in COMMANDS if name != "serve"]
PROGRAM = [sys.executable, "-m", "keelrule"]
COASTER = EXAMPLES / "coaster-2012.yaml"
ESCAPE = "\x1b["


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def example(name):
    program, *arguments = shlex.split(
        inspect.cleandoc(EVERY_COMMAND[name].help).split("Example:")[1]
    )
    assert (program, arguments[0]) == ("keelrule", name)
    return arguments


def to_the_screen(arguments):
    return arguments[: arguments.index("--output")] if "--output" in arguments else arguments


def too_wide(text):
    return [row for row in text.splitlines() if len(row) > 80]


@pytest.mark.parametrize("name", FINISHING)
def test_the_example_in_its_help_works_and_only_its_result_is_on_standard_output(
    name, keelrule, clone
):
    arguments = example(name)
    run = keelrule(*arguments)
    assert run.status in (0, 1, 3), run.err
    if "--output" in arguments:
        assert run.err.endswith(f"Wrote {arguments[-1]}\n")
        assert Path(arguments[-1]).stat().st_size
        run = keelrule(*to_the_screen(arguments))
    assert (bool(run.out), run.err, ESCAPE in run.out) == (True, "", False)
    assert name == "schema" or too_wide(run.out) == []


@pytest.mark.parametrize("name", FINISHING)
def test_it_writes_json_whose_shared_keys_have_one_shape(name, keelrule, clone):
    arguments = [word for word in to_the_screen(example(name)) if word != "--mutate"]
    found = keelrule(*arguments, "--format", "json").json
    is_a_file_of_its_own = name in ("new", "schema")
    assert found.get("format") == (None if is_a_file_of_its_own else 1)
    assert {"remarks", "assumed", "fleet"}.isdisjoint(found)
    if "as_of" in found:
        assert list(found["rulebook"]) == ["version", "sha256", "reviewed"]
        assert isinstance(found.get("warnings", []), list)
    assert all(list(each) == ["id", "text", "typical"] for each in found.get("assumptions", ()))


def test_a_ship_of_a_fleet_is_named_by_the_same_keys_everywhere(keelrule, clone):
    fleet, deadlines, impact = (
        keelrule(*to_the_screen(example(name)), "--format", "json").json
        for name in ("fleet", "deadlines", "impact")
    )
    ships = [fleet["ships"], deadlines["deadlines"], impact["requirements"][0]["ships"]]
    assert [list(each[0])[:3] for each in ships] == [["row", "name", "imo"]] * 3
    assert fleet["source"] == deadlines["source"] == impact["source"]


@pytest.mark.parametrize("name", EVERY_COMMAND)
def test_its_help_fits_and_shows_the_example(name, keelrule, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    run = keelrule(name, "--help")
    assert "<bool>" not in run.out and "[[" not in run.out
    assert (run.status, run.err, too_wide(run.out)) == (0, "", [])
    assert f"Example: keelrule {example(name)[0]}" in run.flat


def test_a_flag_has_one_short_form_and_one_kind_of_value():
    forms = defaultdict(set)
    for command in COMMANDS.values():
        flags = {p.opts[0]: p for p in command.params if p.opts[0].startswith("--")}
        assert {"--format", "--rules"} <= set(flags), command.name
        assert "--output" in flags or command.name == "serve"
        for flag, parameter in flags.items():
            is_a_table = flag == "--draught" and command.name in ("hull", "limits")
            repeats = parameter.multiple and not is_a_table
            forms[flag].add((*parameter.opts, parameter.metavar, repeats))
    assert {flag: ways for flag, ways in forms.items() if len(ways) > 1} == {}


@pytest.mark.parametrize("name", COMMANDS)
def test_bad_input_is_told_on_standard_error_alone(name, keelrule, clone):
    run = keelrule(*example(name), "--rules", "no-such-folder")
    assert run.status == 2
    assert "no-such-folder" in run.err
    assert run.out == "" or name == "lint"  # whose count of problems is its result


@pytest.mark.parametrize(
    "arguments",
    [
        ("rules",),
        ("facts",),
        ("facts", "type"),
        ("coverage",),
        ("coverage", "--all"),
        ("amendments",),
        ("check", COASTER, "--all"),
        ("check", "--keel", "2015"),
        ("diff", "solas-1998", "solas-2009", "--type", "cargo ship"),
    ],
    ids=lambda arguments: " ".join(Path(word).name for word in arguments),
)
def test_long_answers_fit_80_columns(arguments, keelrule):
    run = keelrule(*arguments)
    assert run.out
    assert too_wide(run.out) == []


class Terminal:
    def isatty(self):
        return True


def test_colour_is_only_for_a_terminal_and_no_color_turns_it_off(monkeypatch):
    lines = [Line("FAIL", style="red")]
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    assert ESCAPE in render(lines, Terminal())
    assert render(lines) == "FAIL\n"
    monkeypatch.setenv("NO_COLOR", "1")
    assert render(lines, Terminal()) == "FAIL\n"


def test_a_count_is_not_parted_from_its_word():
    rows = render([Line(" · ".join(["131 not applicable"] * 9))]).splitlines()
    assert len(rows) > 1
    assert all(re.fullmatch(r"(131 not applicable( · ?)?)+", row) for row in rows)


def test_a_message_is_wrapped_for_a_terminal_but_not_the_line_that_it_marks(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    quoted = ["key: value " * 9, " " * 85 + "^^^"]
    *said, line, marks = wrapped_message("\n".join(["word " * 40, *quoted])).splitlines()
    assert (len(said), too_wide("\n".join(said)), [line, marks]) == (3, [], quoted)


def test_a_dash_for_the_output_is_standard_output(keelrule, clone):
    assert keelrule("facts", "length", "--output", "-").out == keelrule("facts", "length").out
    assert not Path("-").exists()


@pytest.mark.parametrize("file", ["report.docx", "report.pdf", "report.xls"])
def test_text_is_not_passed_off_as_a_document(file, keelrule, clone):
    run = keelrule("check", COASTER, "--output", file)
    assert (run.status, Path(file).exists()) == (2, False)
    assert "text, json, markdown, html" in run.err


posix = pytest.mark.skipif(os.name != "posix", reason="needs pipes and signals")


@posix
@pytest.mark.parametrize(
    "arguments",
    [("facts", "length"), ("facts",), ("fleet", EXAMPLES / "fleet.csv", "-f", "json"), ("--help",)],
    ids=["short", "long", "streamed", "help"],
)
def test_a_closed_pipe_is_quiet_and_is_not_taken_for_a_failing_ship(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as closed:
        run = subprocess.run([*PROGRAM, *arguments], stdout=closed, stderr=subprocess.PIPE)
    assert (run.returncode, run.stderr) == (141, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_gets_a_message():
    with Path("/dev/full").open("wb") as full:
        run = subprocess.run([*PROGRAM, "facts"], stdout=full, stderr=subprocess.PIPE)
    assert (run.returncode, run.stderr) == (2, b"cannot write the result: the disk is full\n")


STOPPED_WHILE_WRITING = """
import pathlib, signal
from keelrule.cli.main import main

def half(path, content, write=pathlib.Path.write_bytes):
    write(path, content[:10])
    if path.name.endswith("report.json"):
        signal.raise_signal({number})
    return write(path, content)

signal.signal(signal.SIGINT, signal.default_int_handler)
pathlib.Path.write_bytes = half
main()
"""


@posix
@pytest.mark.parametrize(("stop", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_being_stopped_leaves_the_old_file_and_no_traceback(stop, status, tmp_path):
    report = tmp_path / "report.json"
    report.write_text("old")
    code = STOPPED_WHILE_WRITING.format(number=int(stop))
    run = subprocess.run([sys.executable, "-c", code, "facts", "-o", report], capture_output=True)
    assert (run.returncode, run.stdout, run.stderr) == (status, b"", b"")
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [(report.name, "old")]


def test_nothing_slow_is_imported_before_ctrl_c_is_caught():
    code = "import sys, keelrule.cli.main; print({'typer', 'numpy', 'attrs'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
