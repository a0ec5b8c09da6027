"""Tells a client how far its calculation has come, and stops the calculation if it leaves.

With `Accept: application/x-ndjson`, a JSON answer comes as the last line after lines of progress.
"""

import asyncio
import json
import time

from starlette.datastructures import Headers, MutableHeaders, QueryParams
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from keelrule.values.progress import watching

LINES = "application/x-ndjson"
_SECONDS_BETWEEN_LINES = 0.2


class Followed:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        is_json = QueryParams(scope["query_string"]).get("format", "json") == "json"
        wants_lines = is_json and LINES in Headers(scope=scope).get("accept", "")
        client = _Client(receive, send, wants_lines)
        try:
            with watching(client.on_progress):
                await self._app(scope, client.receive, client.send)
        finally:
            client.close()


class _Client:
    def __init__(self, receive: Receive, send: Send, wants_lines: bool) -> None:
        self._receive, self._send, self._wants_lines = receive, send, wants_lines
        self._loop = asyncio.get_running_loop()
        self._leaving: asyncio.Future[Message] | None = None
        self._is_answering = self._has_started = False
        self._last_line = -_SECONDS_BETWEEN_LINES

    async def receive(self) -> Message:
        """After the body, the only message that can come is that the client has left."""
        if self._leaving:
            return await asyncio.shield(self._leaving)
        message = await self._receive()
        if not message.get("more_body"):
            self._leaving = asyncio.ensure_future(self._receive())
        return message

    def close(self) -> None:
        if self._leaving:
            self._leaving.cancel()

    def on_progress(self, task: str, done: int, total: int) -> None:
        """Runs in the thread that calculates."""
        if self._leaving and self._leaving.done():
            raise ClientDisconnect
        is_due = time.monotonic() - self._last_line >= _SECONDS_BETWEEN_LINES
        if self._wants_lines and is_due and not self._is_answering:
            self._last_line = time.monotonic()
            line = json.dumps({"progress": {"text": task, "done": int(done), "total": int(total)}})
            asyncio.run_coroutine_threadsafe(self._send_line(line), self._loop).result()

    async def _send_line(self, line: str) -> None:
        if not self._has_started:
            self._has_started = True
            headers = [(b"content-type", LINES.encode()), (b"x-accel-buffering", b"no")]
            await self._send({"type": "http.response.start", "status": 200, "headers": headers})
        body = f"{line}\n".encode()
        await self._send({"type": "http.response.body", "body": body, "more_body": True})

    async def send(self, message: Message) -> None:
        if message["type"] == "http.response.start":
            self._is_answering = True
            if self._has_started:
                return
            headers = MutableHeaders(scope=message)
            self._wants_lines &= headers.get("content-type") == "application/json"
            if self._wants_lines:
                headers["content-type"] = LINES
                del headers["content-length"]
        elif self._wants_lines:
            # JSON has line breaks only between its values, where they mean nothing.
            end = b"" if message.get("more_body") else b"\n"
            message = {**message, "body": bytes(message["body"]).replace(b"\n", b"") + end}
        await self._send(message)
