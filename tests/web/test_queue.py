"""A real server with one worker and one place to wait."""

import asyncio
import socket
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import httpx2
import pytest
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect

from keelrule.values.progress import report_progress
from keelrule.web.progress import Followed
from keelrule.web.server import listen, server_for, url_of
from keelrule.web.work.queue import Capacity

PATIENCE = 300
"""In seconds. Only a test that fails waits so long."""


@pytest.fixture(scope="module")
def temporary(tmp_path_factory):
    """Each worker has a folder in here for as long as it lives."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tempfile, "tempdir", str(folder := tmp_path_factory.mktemp("workers")))
        yield folder


@contextmanager
def serving(rulebook, capacity):
    server = server_for(rulebook, capacity=capacity)
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        own = listener.getsockname()
        thread.start()
        try:
            yield own
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="module")
def address(rulebook, temporary):
    times = {"stop_seconds": 0, "wait_seconds": PATIENCE, "stall_seconds": PATIENCE}
    with serving(rulebook, Capacity(workers=1, waiting=1, **times)) as own:
        yield own
    assert not list(temporary.iterdir())


@pytest.fixture(scope="module")
def http(address):
    with httpx2.Client(base_url=url_of(*address), timeout=PATIENCE, trust_env=False) as client:
        yield client


def started_request(address, body, length, path="/api/check"):
    connection = socket.create_connection(address, PATIENCE)
    head = f"POST {path} HTTP/1.1\r\nHost: x\r\nContent-Length: {length}\r\n\r\n"
    connection.sendall(head.encode() + body)
    return connection


def eventually(condition):
    for _ in range(PATIENCE * 10):
        if found := condition():
            return found
        time.sleep(0.1)
    return pytest.fail("it did not happen")


def served(http):
    """The places of clients that have just left may still be taken."""
    return eventually(lambda: (answer := http.get("/api/facts?q=wells")).is_success and answer)


def test_a_full_queue_answers_503_and_recovers(http, address):
    def refused(request):
        """Another request may take a place before an upload does, so each try adds an upload."""
        uploads.enter_context(started_request(address, b"type", 100))
        answer = request()
        return answer if answer.status_code == 503 else None

    with ExitStack() as uploads:
        busy = eventually(lambda: refused(lambda: http.get("/api/facts?q=wells")))
        assert busy.headers["retry-after"] == "10"
        assert "busy" in busy.json()["problems"][0]["message"]
        upload = {"content": b"#" * 2**23, "headers": {"connection": "close"}}
        assert eventually(lambda: refused(lambda: http.post("/api/check", **upload)))
        assert http.get("/openapi.json").status_code == 200
    assert served(http).json()["facts"]


def test_a_long_reply_is_streamed_whole(http):
    answer = http.post("/api/fleet", content="Type,Built\n" + "tug,2012\n" * 1500)
    assert answer.headers["transfer-encoding"] == "chunked"
    assert len(answer.content) > 2**19
    assert len(answer.json()["ships"]) == answer.json()["summary"]["ships"] == 1500


def test_too_long_a_body_is_refused_before_the_queue(http):
    assert http.post("/api/fleet", content=b"x" * 21 * 2**20).status_code == 413


def test_work_stops_when_its_client_has_gone(http, address, temporary):
    """No buffer holds the 40 MB of this reply, so it is unfinished on a machine of any speed."""
    served(http)
    [worker] = temporary.iterdir()
    register = b"Type,Built\n" + b"tug,2012\n" * 3000
    with started_request(address, register, len(register), "/api/fleet?matrix=true") as client:
        assert client.recv(12) == b"HTTP/1.1 200"
    eventually(lambda: not worker.exists())
    assert served(http).json()["facts"]


def test_work_and_uploads_have_limits_of_time(rulebook):
    with serving(rulebook, Capacity(workers=1, work_seconds=0, stall_seconds=0.5)) as own:
        answer = httpx2.get(f"{url_of(*own)}/api/facts", timeout=PATIENCE, trust_env=False)
        assert (answer.status_code, "minutes" in answer.text) == (413, True)
        with started_request(own, b"type", 100) as stalled:
            assert stalled.recv(100).startswith(b"HTTP/1.1 408")


def test_a_calculation_that_reports_progress_stops_by_itself():
    messages = iter([{"type": "http.request"}, {"type": "http.disconnect"}])

    async def receive():
        return next(messages)

    async def app(scope, receive, send):
        await receive()
        await asyncio.sleep(0)
        await run_in_threadpool(report_progress, "Damage cases", 1, 2)

    request = Followed(app)({"type": "http", "query_string": b"", "headers": []}, receive, None)
    # In its own thread, since the browser tests leave an event loop running in this one.
    with ThreadPoolExecutor(1) as thread, pytest.raises(ClientDisconnect):
        thread.submit(asyncio.run, request).result()
