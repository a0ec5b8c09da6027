"""The files of a request. Each is an `Upload`, so none can name a file of the server."""

import hashlib
from collections.abc import Mapping
from itertools import chain
from pathlib import PureWindowsPath
from typing import Annotated, Any

from attrs import evolve, field, frozen
from fastapi import Depends, Query, Request
from starlette.datastructures import UploadFile

from keelrule.report.fingerprints import Inputs, shortened
from keelrule.rulebook.model import Rulebook
from keelrule.tables import Upload
from keelrule.values.errors import quoted, refuse, suggestion
from keelrule.web.guards import MAX_FILES, MAX_REQUEST_BYTES, refuse_packed

FILES = "files"
"""The part that holds the files which the other parts name."""
_MULTIPART = "multipart/form-data"


def _rulebook(request: Request) -> Rulebook:
    rulebook: Rulebook = request.app.state.rulebook
    return rulebook


Book = Annotated[Rulebook, Depends(_rulebook)]
AsOf = Annotated[
    str | None,
    Query(description="Apply the law in force on this date. Default: today, or delivery if later."),
]
AsOfToday = Annotated[
    str | None, Query(description="Apply the law in force on this date. Default: today.")
]
AssumeTypical = Annotated[
    bool, Query(description="Use typical ranges for missing data, and mark the results affected.")
]


@frozen
class Sent:
    parts: dict[str, Upload]
    files: list[Upload]
    repeated: Mapping[str, list[Upload]] = field(factory=dict)
    """The parts other than `files` that take several files."""

    def __getitem__(self, name: str) -> Upload:
        return self.parts[name]

    def fingerprints(self) -> Inputs:
        uploads = (*self.parts.values(), *self.files, *chain(*self.repeated.values()))
        return shortened([(u.name, hashlib.sha256(u.content).hexdigest()) for u in uploads])


@frozen(eq=False)
class Parts:
    """Reads the files that a route takes. If it needs just one, that may be the whole body."""

    needed: Mapping[str, str]
    optional: Mapping[str, str]
    """Both hold a description by name."""
    repeated: tuple[str, ...] = ()
    """The parts other than `files` that take several files."""
    whole_body: str = ""
    """The part that a body which is not a form stands for, if no one part is required."""

    @property
    def _single(self) -> str:
        return next(iter(self.needed)) if len(self.needed) == 1 else self.whole_body

    async def __call__(self, request: Request) -> Sent:
        if request.headers.get("content-type", "").lower().startswith(_MULTIPART):
            named = await self._of_form(request)
        elif name := self._single:
            body = await request.body()
            named = [(name, Upload(name, body))] if body else []
        else:
            raise refuse("request", f"send {' and '.join(self.needed)} as `{_MULTIPART}`")
        parts: dict[str, Upload] = {}
        for name, upload in named:
            is_single = name not in (FILES, *self.repeated)
            if is_single and parts.setdefault(name, upload) is not upload:
                raise refuse(name, "this takes one file; send the others under `files`")
        if missing := [name for name in self.needed if name not in parts]:
            raise refuse(missing[0], "no file was given; choose one")
        refuse_packed([upload for _, upload in named])
        if len({upload.name for upload in parts.values()}) < len(parts):
            # Two files of one name: a message must say which is meant.
            parts = {name: evolve(u, name=f"{name}/{u.name}") for name, u in parts.items()}
        several = {part: [u for n, u in named if n == part] for part in (FILES, *self.repeated)}
        return Sent(parts, several.pop(FILES), several)

    async def _of_form(self, request: Request) -> list[tuple[str, Upload]]:
        named, known = [], [*self.needed, *self.optional]
        async with request.form(max_files=MAX_FILES, max_part_size=MAX_REQUEST_BYTES) as form:
            for name, part in form.multi_items():
                if name not in known:
                    fix = f"send {', '.join(known)}, and put options in the query string"
                    raise refuse(quoted(name), f"no such part{suggestion(name, known, fix)}")
                if not isinstance(part, UploadFile):
                    named += [(name, Upload(name, part.encode("utf-8", "replace")))] if part else []
                elif (content := await part.read()) or part.filename:
                    file_name = PureWindowsPath(part.filename or "").name or name
                    named.append((name, Upload(file_name, content)))
        return named

    def described(self) -> dict[str, Any]:
        """As OpenAPI describes a request's body."""
        file = {"type": "string", "format": "binary"}
        properties = {
            name: ({"type": "array", "items": file} if name in (FILES, *self.repeated) else file)
            | {"description": description}
            for name, description in {**self.needed, **self.optional}.items()
        }
        schemas: dict[str, Any] = {
            _MULTIPART: {"type": "object", "properties": properties, "required": list(self.needed)}
        }
        if self._single:
            schemas |= {"application/json": {}, "application/octet-stream": file}
        content = {kind: {"schema": schema} for kind, schema in schemas.items()}
        return {"requestBody": {"required": True, "content": content}}


def pairs(texts: list[str] | None, option: str) -> dict[str, str]:
    """The values of a repeated option, each written as `name=value`."""
    parts = [text.rpartition("=") for text in texts or ()]
    for _, sign, text in parts:
        if not sign:
            raise refuse(option, f"{quoted(text)} has no `=`; write it like `name=value`")
    return {key.strip(): value.strip() for key, _, value in parts}
