"""Passes each heavy request to a worker, and its reply back, within limits on waiting and time."""

import asyncio
from contextlib import suppress
from typing import Any

from attrs import frozen
from fastapi import Request, Response
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from keelrule.values.errors import InputError
from keelrule.web.responses import BUSY, OUR_FAULT, TOO_LARGE, plain_refusal, refusal
from keelrule.web.work.pool import Pool, Worker

_HEAVY_PATHS = ("/api/", "/page/")
_SCOPE_KEYS = ["type", "http_version", "method", "scheme", "server", "headers"]
_SCOPE_KEYS += ["root_path", "path", "raw_path", "query_string"]


@frozen
class Capacity:
    workers: int
    waiting: int = 24
    """Requests beyond those in work, counted from the start of their upload."""
    wait_seconds: float = 30
    work_seconds: float = 20 * 60
    stall_seconds: float = 60
    """How long a client may send nothing, or read nothing."""
    stop_seconds: float = 2
    """How long a worker has to stop by itself after its client has left."""
    retry_seconds: int = 10
    memory_bytes: int = 4 * 2**30
    """Of each worker. It is enforced on Linux only."""


def is_heavy(scope: Scope) -> bool:
    """All but static files and the pages that are shown before the user has asked anything."""
    if scope["path"].startswith("/static/"):
        return False
    is_question = scope["method"] == "POST" or scope["query_string"]
    return bool(is_question or scope["path"].startswith(_HEAVY_PATHS))


class Queued:
    def __init__(self, app: ASGIApp, capacity: Capacity, settings: object) -> None:
        """`settings` are the first message to each worker."""
        self._app, self._capacity, self._admitted = app, capacity, 0
        self._pool = Pool(capacity.workers, settings)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._lifespan(receive, send)
        if not is_heavy(scope):
            return await self._app(scope, receive, send)
        has_place = self._admitted < self._capacity.workers + self._capacity.waiting
        self._admitted += has_place
        try:
            # A refused upload is still read: a client that is sending may not see the refusal.
            body = await self._body(Request(scope, receive), keep=has_place)
            refused = await self._served(scope, body, receive, send) if has_place else self._busy()
        except TimeoutError:
            refused = plain_refusal("the upload stopped before its end; send it again", 408)
        except InputError as error:
            refused = refusal(error.problems)
        except ClientDisconnect:
            refused = None
        finally:
            self._admitted -= has_place
        return await refused(scope, receive, send) if refused else None

    async def _lifespan(self, receive: Receive, send: Send) -> None:
        await receive()
        await self._pool.open()
        try:
            await send({"type": "lifespan.startup.complete"})
            await receive()
        finally:
            await self._pool.close()
        await send({"type": "lifespan.shutdown.complete"})

    async def _served(
        self, scope: Scope, body: bytes, receive: Receive, send: Send
    ) -> Response | None:
        """The refusal that is still to be sent, if there is one."""
        leaving = asyncio.ensure_future(receive())
        turn = asyncio.ensure_future(self._pool.wait_for_turn())
        try:
            await _first_of(turn, leaving, seconds=self._capacity.wait_seconds)
            if leaving.done() or not turn.done():
                return self._busy()
            async with self._pool.worker() as worker:
                worker.send({key: scope[key] for key in _SCOPE_KEYS if key in scope})
                worker.send({"type": "http.request", "body": body})
                return await self._relayed(worker, leaving, send)
        finally:
            leaving.cancel()
            if not turn.cancel():
                self._pool.give_up_turn()

    async def _body(self, request: Request, keep: bool) -> bytes:
        blocks, stall = [], self._capacity.stall_seconds
        async with asyncio.timeout(stall) as timeout:
            async for block in request.stream():
                blocks += [block] if keep else []
                timeout.reschedule(asyncio.get_running_loop().time() + stall)
        return b"".join(blocks)

    async def _relayed(
        self, worker: Worker, leaving: asyncio.Future[Message], send: Send
    ) -> Response | None:
        capacity, has_started = self._capacity, False

        async def relay() -> None:
            nonlocal has_started
            with suppress(EOFError, TimeoutError):
                async for message in worker.replies():
                    has_started = True
                    await asyncio.wait_for(send(message), capacity.stall_seconds)

        relaying = asyncio.ensure_future(relay())
        try:
            await _first_of(relaying, leaving, seconds=capacity.work_seconds)
            has_ended = relaying.done()
            if leaving.done() and not has_ended:
                worker.send({"type": "http.disconnect"})
                await _first_of(relaying, seconds=capacity.stop_seconds)
        finally:
            relaying.cancel()
            await asyncio.wait([relaying])
        if has_started or leaving.done():
            return None  # if the reply is not complete, uvicorn closes the connection
        if has_ended:
            return plain_refusal(OUR_FAULT, 500)
        limit = f"{capacity.work_seconds / 60:g} minutes"
        return plain_refusal(f"this is over the limit of {limit}; use the command line", TOO_LARGE)

    def _busy(self) -> Response:
        seconds = self._capacity.retry_seconds
        busy = plain_refusal(f"the server is busy; try again in {seconds} seconds", BUSY)
        busy.headers["retry-after"] = str(seconds)
        return busy


async def _first_of(*futures: asyncio.Future[Any], seconds: float) -> None:
    await asyncio.wait(futures, timeout=seconds, return_when=asyncio.FIRST_COMPLETED)
