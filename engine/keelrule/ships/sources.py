"""Where a ship's description comes from, and which other files it may name."""

import hashlib
import json
import os
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from attrs import field, frozen

from keelrule.values.documents import Node, Scalar, from_python, to_python
from keelrule.values.errors import Place, quoted, refuse
from keelrule.values.files import decode, encoding_of, read_bytes
from keelrule.values.yaml_reader import MAX_BYTES, parse_document
lazy from keelrule.tables import Upload

type ShipSource = str | os.PathLike[str] | Mapping[str, Any] | Upload
_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".jsonl")


@frozen
class Companions:
    """The files that a ship's file may name. Only one read from disk can reach the disk."""

    on_disk: bool = False
    uploads: tuple[Upload, ...] = ()
    used: list[Path] = field(factory=list, eq=False)
    """Every path read so far, so that no output is written over one."""
    built: dict[object, Any] = field(factory=dict, eq=False, repr=False)
    """What was built from those files, by what it was built from, so that each is read once."""

    def named(self, name: Scalar) -> Path | Upload:
        written = PureWindowsPath(name.text.strip())
        if self.on_disk:
            self.used.append(Path(name.place.file).parent / written.as_posix())
            return self.used[-1]
        for upload in self.uploads:
            if PureWindowsPath(upload.name).name == written.name:
                return upload
        fix = "attach it with the ship file, or write its content in the ship file"
        raise refuse(name.place, f"{quoted(name.text)} was not given with this ship; {fix}")


def document_of(source: ShipSource, remarks: list[str] | None = None) -> tuple[Node, str]:
    """The description, and the SHA-256 of its bytes. `remarks` is told of a guessed encoding."""
    if isinstance(source, Mapping):
        node = from_python(source, Place("ship"))
        return node, hashlib.sha256(json.dumps(to_python(node)).encode()).hexdigest()
    if isinstance(source, str | os.PathLike):
        name = os.fspath(source)
        _refuse_table(name)
        content = read_bytes(Path(source), MAX_BYTES)
    else:
        name, content = source.name, source.content
        _refuse_table(name)
    if remarks is not None and not (encoding := encoding_of(content)).startswith("utf"):
        guess = f"The ship file is not UTF-8, and its encoding was guessed as {encoding}."
        remarks.append(f"{guess} If names look wrong, save it as UTF-8.")
    return parse_document(decode(content, name), name), hashlib.sha256(content).hexdigest()


def _refuse_table(name: str) -> None:
    if name.lower().endswith(_TABLES):
        raise refuse(name, "a ship file is YAML or JSON; for a table of ships use `keelrule fleet`")
