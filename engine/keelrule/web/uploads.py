"""What requests share. Each file is an `Upload`, so none can name a file of the server."""

import hashlib
from collections.abc import Mapping
from pathlib import PureWindowsPath
from typing import Annotated, Any

from attrs import evolve, frozen
from fastapi import Depends, Query, Request
from starlette.datastructures import UploadFile

from keelrule.report.fingerprints import Inputs, shortened
from keelrule.rulebook.model import Rulebook
from keelrule.tables import Upload
from keelrule.values.errors import quoted, refuse, suggestion
from keelrule.web.guards import MAX_FILES, MAX_REQUEST_BYTES, refuse_packed

FILES = "files"
"""The one part that may come many times: the files that the others name."""
_MULTIPART = "multipart/form-data"


def _rulebook(request: Request) -> Rulebook:
    rulebook: Rulebook = request.app.state.rulebook
    return rulebook


Book = Annotated[Rulebook, Depends(_rulebook)]
AsOf = Annotated[
    str | None,
    Query(description="The law as it stood that day. By default today, or her delivery if later."),
]
AssumeTypical = Annotated[
    bool, Query(description="Fill gaps with typical ranges, and mark what rests on them.")
]


@frozen
class Sent:
    parts: dict[str, Upload]
    files: list[Upload]

    def __getitem__(self, name: str) -> Upload:
        return self.parts[name]

    def fingerprints(self) -> Inputs:
        uploads = (*self.parts.values(), *self.files)
        return shortened([(u.name, hashlib.sha256(u.content).hexdigest()) for u in uploads])


@frozen(eq=False)
class Parts:
    """Reads the files that a route takes. If it needs just one, that may be the whole body."""

    needed: Mapping[str, str]
    optional: Mapping[str, str]
    """Both hold a description by name."""

    async def __call__(self, request: Request) -> Sent:
        if request.headers.get("content-type", "").lower().startswith(_MULTIPART):
            named = await self._of_form(request)
        elif len(self.needed) == 1:
            name, body = next(iter(self.needed)), await request.body()
            named = [(name, Upload(name, body))] if body else []
        else:
            raise refuse("request", f"send {' and '.join(self.needed)} as `{_MULTIPART}`")
        parts: dict[str, Upload] = {}
        for name, upload in named:
            if name != FILES and parts.setdefault(name, upload) is not upload:
                raise refuse(name, "this takes one file; send the others under `files`")
        if missing := [name for name in self.needed if name not in parts]:
            raise refuse(missing[0], "no file was given; choose one")
        refuse_packed([upload for _, upload in named])
        if len({upload.name for upload in parts.values()}) < len(parts):
            # Two files of one name: a message must say which is meant.
            parts = {name: evolve(u, name=f"{name}/{u.name}") for name, u in parts.items()}
        return Sent(parts, [upload for name, upload in named if name == FILES])

    async def _of_form(self, request: Request) -> list[tuple[str, Upload]]:
        named, known = [], [*self.needed, *self.optional]
        async with request.form(max_files=MAX_FILES, max_part_size=MAX_REQUEST_BYTES) as form:
            for name, part in form.multi_items():
                if name not in known:
                    mend = f"send {', '.join(known)}, and put options in the query string"
                    raise refuse(quoted(name), f"no such part{suggestion(name, known, mend)}")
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
            name: ({"type": "array", "items": file} if name == FILES else file)
            | {"description": description}
            for name, description in {**self.needed, **self.optional}.items()
        }
        schemas: dict[str, Any] = {
            _MULTIPART: {"type": "object", "properties": properties, "required": list(self.needed)}
        }
        if len(self.needed) == 1:
            schemas |= {"application/json": {}, "application/octet-stream": file}
        content = {kind: {"schema": schema} for kind, schema in schemas.items()}
        return {"requestBody": {"required": True, "content": content}}
