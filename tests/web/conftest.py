import threading
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from keelrule.web.app import create_app
from keelrule.web.server import listen, server_for, url_of
from keelrule.web.work.queue import Capacity

PATIENCE = 50
"""In seconds. Only a test that fails waits so long."""


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="session")
def client(rulebook):
    """A fault of the app is raised in the test, so no 500 can pass unseen."""
    return TestClient(create_app(rulebook))


@pytest.fixture(scope="session")
def post(client):
    """`post("/api/check?as_of=…", ship=path, files=[…])`. A file is a path or (name, content)."""

    def call(url, **parts):
        files = [
            (part, (file.name, file.read_bytes()) if isinstance(file, Path) else file)
            for part, given in parts.items()
            for file in (given if isinstance(given, list) else [given])
        ]
        return client.post(url, files=files)

    return call


@pytest.fixture(scope="session")
def site(rulebook):
    """The address of a real server."""
    server = server_for(rulebook, capacity=Capacity(workers=2, wait_seconds=PATIENCE))
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        url = url_of(*listener.getsockname())
        thread.start()
        yield url
        server.should_exit = True
        thread.join()


@pytest.fixture
def page(browser, site):
    """A test fails if a script does, if the page breaks its own policy, or if it asks elsewhere."""
    from playwright.sync_api import expect

    expect.set_options(timeout=PATIENCE * 1000)
    context, faults = browser.new_context(base_url=site), []
    context.set_default_timeout(PATIENCE * 1000)
    page = context.new_page()

    def note_request(request):
        if not request.url.removeprefix("blob:").startswith(site):
            faults.append(request.url)

    def note_error(message):
        if message.type == "error" and "status of 422" not in message.text:
            faults.append(message.text)

    page.on("request", note_request)
    page.on("console", note_error)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: dialog.accept())
    yield page
    context.close()
    assert not faults


@pytest.fixture
def download(page, tmp_path):
    """Presses a button, and gives the file that the browser saves."""

    def press(name):
        with page.expect_download() as started:
            page.get_by_text(name, exact=True).click()
        path = tmp_path / started.value.suggested_filename
        started.value.save_as(path)
        return path

    return press
