"""What every request passes through: limits on its size, and headers that keep text as text."""

import io
import zipfile

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from keelrule.tables import Upload
from keelrule.tables.formats.workbooks import ZIP
from keelrule.tables.limits import MB
from keelrule.values.allowance import Allowance, allowing
from keelrule.values.errors import oversize

MAX_REQUEST_BYTES = 20 * MB
MAX_UNPACKED_BYTES = 100 * MB
MAX_FILES = 200
ALLOWANCE = Allowance(
    rows=250_000,
    items=40_000,
    triangles=500_000,
    damage_cases=100_000,
    unpacked_bytes=MAX_UNPACKED_BYTES,
    may_store=False,
)
TOO_LARGE = (
    f"this is over the limit of {MAX_REQUEST_BYTES // MB} MB for one request;"
    " split it, or use the command line"
)

_HEADERS = {
    "content-security-policy": (
        "default-src 'self'; img-src 'self' data:;"
        " base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cache-control": "no-cache",
}


class Guarded:
    """A body that is too long is refused unread if it states its length, else as it arrives."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        stated, received = Headers(scope=scope).get("content-length", ""), 0

        async def counted() -> Message:
            nonlocal received
            if stated.isdecimal() and int(stated) > MAX_REQUEST_BYTES:
                raise oversize("upload", TOO_LARGE)
            message = await receive()
            received += len(message.get("body", b""))
            if received > MAX_REQUEST_BYTES:
                raise oversize("upload", TOO_LARGE)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        with allowing(ALLOWANCE):
            return await self._app(scope, counted, with_headers)


def refuse_packed(uploads: list[Upload]) -> None:
    """It trusts each workbook's own index. The reader of tables refuses a false index."""
    total = 0
    for upload in uploads:
        total += _unpacked_size(upload.content)
        if total > MAX_UNPACKED_BYTES:
            limit = f"unpacked, this is over the limit of {MAX_UNPACKED_BYTES // MB} MB"
            raise oversize(upload.name, f"{limit}; save it as CSV, or use the command line")


def _unpacked_size(content: bytes) -> int:
    if not content.startswith(ZIP):
        return 0
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return sum(part.file_size for part in archive.infolist())
    except zipfile.BadZipFile, ValueError, RuntimeError:
        return 0  # its reader will report that it is damaged
