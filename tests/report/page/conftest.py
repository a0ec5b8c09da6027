import contextlib
import io
from functools import cache

import pytest

from html_pages import COMMANDS
from keelrule.cli.main import run


@pytest.fixture(scope="session")
def example_report():
    """The document that one of `COMMANDS` writes. Each is made once."""

    @cache
    def made(name):
        with contextlib.redirect_stdout(io.StringIO()) as out, pytest.raises(SystemExit):
            run([*map(str, COMMANDS[name]), "--as-of", "2030-01-01", "--format", "html"])
        return out.getvalue()

    return made
