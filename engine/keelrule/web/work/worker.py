"""A worker process. It runs the app on one request at a time, as the server sends them."""

import asyncio
import gc
import os
import signal
import sys
import threading
import traceback
from typing import BinaryIO

from starlette.types import ASGIApp, Message

from keelrule.web.app import create_app
from keelrule.web.responses import BLOCK_BYTES
from keelrule.web.work.frames import FINISHED, framed, read_frame


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server ends its workers
    requests = os.fdopen(os.dup(0), "rb")
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a library prints must not get among the replies
    rulebook, rule_files, memory_bytes = read_frame(requests)
    app = create_app(rulebook, rule_files)
    gc.freeze()  # the collector need not go through the rulebook on each request
    _limit_memory(memory_bytes)
    asyncio.run(_serve(app, requests, replies))


def _limit_memory(most: int) -> None:
    if sys.platform == "linux":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        if soft == resource.RLIM_INFINITY or soft > most:
            resource.setrlimit(resource.RLIMIT_DATA, (most, hard))


async def _serve(app: ASGIApp, requests: BinaryIO, replies: BinaryIO) -> None:
    loop, inbox = asyncio.get_running_loop(), asyncio.Queue[Message]()

    def listen() -> None:
        try:
            while True:
                loop.call_soon_threadsafe(inbox.put_nowait, read_frame(requests))
        finally:
            os._exit(0)  # the server has ended, so no one waits for the answer

    def write(message: Message) -> None:
        replies.write(framed(message))
        replies.flush()

    async def send(message: Message) -> None:
        # In blocks, so that the server never holds the whole of a long reply.
        body, start = message.get("body", b""), 0
        while len(body) - start > BLOCK_BYTES:
            write({**message, "body": body[start : start + BLOCK_BYTES], "more_body": True})
            start += BLOCK_BYTES
        write({**message, "body": body[start:]} if start else message)

    threading.Thread(target=listen, daemon=True).start()
    while True:
        scope = await inbox.get()
        if scope["type"] == "http":  # anything else came too late for the request before
            try:
                await app(scope, inbox.get, send)
            except Exception:
                traceback.print_exc()
            write({"type": FINISHED})


if __name__ == "__main__":
    main()
