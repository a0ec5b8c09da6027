"""An error in Keelrule itself must never look like a ship that fails."""

import subprocess
import sys

import pytest

BROKEN = """
import sys
from keelrule.cli import main
from keelrule.cli.commands import schema

def broken() -> None:
    raise {}

schema.run = broken
sys.argv = ["keelrule", "schema"]
main.main()
"""


def run_with(error):
    command = [sys.executable, "-c", BROKEN.format(error)]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@pytest.mark.parametrize("error", ["KeyError('x')", "MemoryError()", "PermissionError(13, 'no')"])
def test_an_internal_error_has_status_70_and_a_short_message(error):
    done = run_with(error)
    assert done.returncode == 70
    assert error.partition("(")[0] in done.stderr
    assert len(done.stderr.splitlines()) == 2


def test_the_traceback_is_printed_on_request(monkeypatch):
    monkeypatch.setenv("KEELRULE_DEBUG", "1")
    done = run_with("KeyError('x')")
    assert (done.returncode, done.stderr.startswith("Traceback")) == (70, True)


def test_an_aborted_command_does_not_have_status_1():
    assert run_with("EOFError()").returncode == 130
