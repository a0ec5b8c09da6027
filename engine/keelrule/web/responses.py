"""Answers and refusals as HTTP responses."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from attrs import frozen
from fastapi import Response
from fastapi.responses import StreamingResponse

from keelrule.report.json_format import Json, dumped, problem_json
from keelrule.tables import Sheet, write_table
from keelrule.values.errors import Place, Problem, quoted, refuse

PAGE = "page"
"""The format in which the app's own pages get an answer. It is not part of the API."""
BAD_INPUT, TOO_LARGE, BUSY = 422, 413, 503
MEDIA_TYPES = {
    "json": "application/json",
    "html": "text/html",
    "csv": "text/csv",
    "ics": "text/calendar",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "yaml": "application/yaml",
}
BLOCK_BYTES = 2**18
OUR_FAULT = "this is a fault in Keelrule; the terminal that runs the server shows the details"

Content = str | bytes | Iterator[str] | Iterator[bytes]
"""An iterator is sent as it is produced."""


@frozen
class Answer:
    """What a command would print or write, with a function for each format."""

    name: str
    makers: Mapping[str, Callable[[], Content]]

    def response(self, format: str) -> Response:
        content = self.makers[format]()
        if format in ("json", PAGE):
            return response(content, "json")
        return download(content, self.name, format)


def refuse_other_format(format: str, offered: Iterable[str]) -> None:
    if format not in offered:
        fix = f"write one of {', '.join(offered)}"
        raise refuse("format", f"{quoted(format)} is not a format of this answer; {fix}")


def response(content: Content, format: str, status: int = 200) -> Response:
    if isinstance(content, str | bytes):
        return Response(_encoded(content), status, media_type=MEDIA_TYPES[format])
    blocks = _blocks(content)
    first = list(islice(blocks, 1))  # an error in the first block still gets its own status
    return StreamingResponse(chain(first, blocks), status, media_type=MEDIA_TYPES[format])


def _encoded(piece: str | bytes) -> bytes:
    return piece.encode("utf-8", "replace") if isinstance(piece, str) else piece


def long_table(format: Literal["csv", "xlsx"], *sheets: Sheet) -> Iterator[bytes]:
    """It passes through a temporary file, so that the whole of it is never in memory."""
    with TemporaryDirectory() as folder:
        path = Path(folder, f"table.{format}")
        write_table(path, *sheets)
        with path.open("rb") as file:
            yield from iter(partial(file.read, BLOCK_BYTES), b"")


def _blocks(pieces: Iterator[str | bytes]) -> Iterator[bytes]:
    block = bytearray()
    for piece in pieces:
        block += _encoded(piece)
        if len(block) >= BLOCK_BYTES:
            yield bytes(block)
            block.clear()
    yield bytes(block)


def download(content: Content, name: str, format: str) -> Response:
    file = response(content, format)
    file.headers["content-disposition"] = f'attachment; filename="{name}.{format}"'
    # A report that is opened in place has its stylesheet inside it.
    file.headers["content-security-policy"] = "default-src 'none'; style-src 'unsafe-inline'"
    return file


def for_page(html: str, **more: object) -> str:
    return json.dumps({"html": html, **more})


def refusal(
    problems: Iterable[Problem],
    status: int | None = None,
    more: Callable[[Problem], Json] = lambda problem: {},
) -> Response:
    problems = list(problems)
    status = status or (TOO_LARGE if any(p.is_oversize for p in problems) else BAD_INPUT)
    listed = [
        problem_json(problem) | {"excerpt": "\n".join(problem.place.underlined())} | more(problem)
        for problem in problems
    ]
    return response(dumped({"problems": listed}), "json", status)


def plain_refusal(message: str, status: int, place: str = "request") -> Response:
    return refusal([Problem(Place(place), message)], status)
