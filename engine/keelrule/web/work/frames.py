"""Messages between the server and its own workers: a length, then a pickle."""

import asyncio
import pickle
from typing import Any, BinaryIO

_LENGTH_BYTES = 8
FINISHED = "keelrule.finished"
"""The type of a worker's last message on a request. The others are those of ASGI."""


def framed(message: object) -> bytes:
    body = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
    return len(body).to_bytes(_LENGTH_BYTES) + body


def read_frame(stream: BinaryIO) -> Any:
    """Raises `EOFError` when the other process has ended, as `next_frame` does."""
    return pickle.loads(stream.read(int.from_bytes(stream.read(_LENGTH_BYTES))))


async def next_frame(stream: asyncio.StreamReader) -> Any:
    length = int.from_bytes(await stream.readexactly(_LENGTH_BYTES))
    return pickle.loads(await stream.readexactly(length))
