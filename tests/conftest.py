import json
import os
import shutil
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

from keelrule.cli.main import run
from keelrule.rulebook import cache
from keelrule.rulebook.loading import load_rulebook

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker("end_to_end")


@pytest.fixture(scope="session", autouse=True)
def _cache_of_our_own(tmp_path_factory, pytestconfig):
    # The rules and the flotation kernel take seconds to compile, so later runs share them.
    kept, own = pytestconfig.rootpath / ".pytest_cache", tmp_path_factory.mktemp("cache")
    os.environ["NUMBA_CACHE_DIR"] = str(kept / "kernel")
    os.environ["KEELRULE_CACHE"] = str(kept / "rules")
    rulebook = load_rulebook()
    os.environ["KEELRULE_CACHE"] = str(own)
    cache.store(rulebook)


@pytest.fixture(scope="session")
def rulebook():
    return load_rulebook()


@pytest.fixture(scope="session")
def browser():
    """The Chromium on PATH. Without one its tests skip, but not in CI."""
    from playwright.sync_api import sync_playwright

    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no chromium on PATH; install it")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def flat(self):
        """Standard output with its line wrapping undone."""
        return " ".join(self.out.split())


@pytest.fixture
def keelrule(capsys):
    """Runs a command in this process: `keelrule("check", path, "--format", "json").json`."""

    def call(*arguments):
        with pytest.raises(SystemExit) as stop:
            run([str(argument) for argument in arguments])
        return Run(stop.value.code or 0, *capsys.readouterr())

    return call
