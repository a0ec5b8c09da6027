import json
import signal
import subprocess
import sys
from unittest.mock import MagicMock

import httpx2
import pytest

from keelrule.cli.commands import serve
from keelrule.web import server


@pytest.mark.skipif(sys.platform == "win32", reason="it sends SIGINT")
def test_the_command_serves_on_loopback_with_its_rules_until_interrupted(examples):
    command = [sys.executable, "-m", "keelrule", "serve", "--port", "0", "--format", "json"]
    command += ["--rules", str(examples / "draft-amendment")]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **pipes) as process:
        try:
            url = json.loads("".join(process.stdout.readline() for _ in range(4)))["url"]
            assert url.startswith("http://127.0.0.1:")
            answer = httpx2.get(f"{url}/api/rules", timeout=300, trust_env=False)
        finally:
            process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=300) == ("", "")
    assert "draft-amendment" in answer.text


def test_a_port_in_use_gets_a_message(keelrule):
    with server.listen("127.0.0.1", 0) as taken:
        run = keelrule("serve", "--port", taken.getsockname()[1])
    assert (run.status, "is in use; choose another" in run.err) == (2, True)


@pytest.mark.parametrize(
    ("address", "url", "warned"),
    [
        ("127.0.0.1", "http://127.0.0.1:8000", False),
        ("::1", "http://[::1]:8000", False),
        ("0.0.0.0", "http://0.0.0.0:8000", True),
        ("192.0.2.7", "http://192.0.2.7:8000", True),
    ],
)
def test_an_address_beyond_loopback_gets_a_warning(keelrule, monkeypatch, address, url, warned):
    listen = MagicMock()  # no socket is opened
    listen().__enter__().getsockname.return_value = address, 8000
    monkeypatch.setattr(serve, "listen", listen)
    monkeypatch.setattr(serve, "server_for", MagicMock())
    run = keelrule("serve", "--host", address)
    assert url in run.out
    assert "stores nothing and has no login" in run.out
    assert ("not a loopback address" in run.err) == warned
