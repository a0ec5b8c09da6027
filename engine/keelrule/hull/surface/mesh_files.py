"""STL, OBJ and PLY files, which may be compressed with gzip."""

import gzip
import io
import logging
import re
import warnings
import zlib
from collections.abc import Iterator
from pathlib import PurePath

import numpy as np
lazy import trimesh

from keelrule.hull.model import Mesh
from keelrule.tables.sources import File
from keelrule.values.allowance import allowed, hold_to
from keelrule.values.errors import InputError, oversize, refuse
from keelrule.values.files import decode

MAX_TRIANGLES = 2_500_000
MAX_BYTES = 800 * 2**20
FORMATS = ("stl", "obj", "ply")

_GZIP = b"\x1f\x8b"
_BLOCK = 2**22
_STL_HEADER, _STL_FACET = 84, 50
_FACE_MARKS = {"stl": b"endfacet", "obj": b"\nf "}
_PLY_FACES = re.compile(rb"element\s+face\s+(\d{1,18})")
_OBJ_VERTEX = re.compile(rb"^v[ \t]+[-+.\d]", re.M)
_TEXT_STL = re.compile(rb"facet\s+normal|outer\s+loop", re.I)

logging.getLogger("trimesh").addHandler(logging.NullHandler())


def suffix_of(name: str) -> str:
    return PurePath(name.lower().removesuffix(".gz")).suffix.lstrip(".")


def blocks_of(file: File) -> Iterator[bytes]:
    """The content, unpacked if need be. The first block is never missing."""
    is_packed, total = file.start().startswith(_GZIP), 0
    with file.opened() as stored:
        stream = gzip.GzipFile(fileobj=stored) if is_packed else stored
        try:
            while (block := stream.read(_BLOCK)) or not total:
                total += len(block) or 1
                hold_to(allowed().unpacked_bytes >> 20, (total - 1) // 2**20 + 1, "MB", file.name)
                if total > MAX_BYTES:
                    fix = "export a coarser mesh, or a binary STL file"
                    raise oversize(file.name, f"the file is over {MAX_BYTES >> 20} MB; {fix}")
                yield block
        except EOFError, zlib.error, gzip.BadGzipFile:
            raise refuse(file.name, "the compressed file is damaged; copy it again") from None


def mesh_format(name: str, start: bytes) -> str:
    """By the content where that is clear, and otherwise by the name. Empty if it is no mesh."""
    text = start[:100_000]
    if text.startswith(b"ply"):
        return "ply"
    if _TEXT_STL.search(text[80:]) or _OBJ_VERTEX.search(text):
        return "stl" if _TEXT_STL.search(text) else "obj"
    return suffix_of(name) if suffix_of(name) in FORMATS else ""


def read_mesh(file: File, kind: str) -> Mesh:
    content = _content(file, kind)
    try:
        with warnings.catch_warnings(action="ignore"):
            loaded = trimesh.load(
                io.BytesIO(content), kind, force="mesh", process=False, skip_materials=True
            )
            mesh = Mesh(loaded.vertices, loaded.faces)
    except Exception:  # trimesh has no error type of its own
        raise _unreadable(file, kind, "it is damaged or cut short") from None
    _hold_to_limit(file, len(mesh.faces))
    if not len(mesh.faces):
        raise _unreadable(file, kind, "it has no triangles")
    if mesh.faces.min() < 0 or mesh.faces.max() >= len(mesh.vertices):
        raise _unreadable(file, kind, "a face names a vertex that is not there")
    if not (np.abs(mesh.vertices) < 1e12).all():
        raise _unreadable(file, kind, "a coordinate is not a usable number")
    return mesh


def _content(file: File, kind: str) -> bytes:
    """The triangles are counted as the file is read, so that too many are refused early."""
    blocks: list[bytes] = []
    count, is_binary = 0, False
    for block in blocks_of(file):
        if not blocks:
            is_text = block[:200].count(0) > 90 and block.startswith((b"\xff\xfe", b"\xfe\xff"))
            is_binary = kind == "stl" and b"\0" in block[:2000] and not is_text
            if is_binary:
                count = int.from_bytes(block[_STL_HEADER - 4 : _STL_HEADER], "little")
            elif kind == "ply" and (faces := _PLY_FACES.search(block[:10_000])):
                count = int(faces[1])
        if not is_binary and kind in _FACE_MARKS:
            count += block.lower().count(_FACE_MARKS[kind])
        _hold_to_limit(file, count)
        blocks.append(block)
    content = b"".join(blocks)
    if is_binary:
        size = _STL_HEADER + count * _STL_FACET
        if len(content) < size:
            raise _unreadable(file, kind, f"it ends before the last of its {count:,} triangles")
        return content[:size]
    if kind == "ply" or (content.isascii() and b"\r" not in content):
        return content
    return decode(content, file.name).encode("ascii", "replace")


def _hold_to_limit(file: File, count: int) -> None:
    hold_to(allowed().triangles, count, "triangles", file.name)
    if count > MAX_TRIANGLES:
        fix = "export a coarser mesh: 100,000 triangles are enough for stability"
        raise oversize(file.name, f"the mesh has over {MAX_TRIANGLES:,} triangles; {fix}")


def _unreadable(file: File, kind: str, cause: str) -> InputError:
    return refuse(file.name, f"this cannot be read as {kind.upper()}: {cause}; export it again")
