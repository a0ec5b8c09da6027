"""The bytes of a table, on disk or uploaded, which can be read from the start again and again."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from attrs import field, frozen

from keelrule.tables import limits
from keelrule.values.errors import oversize, refuse
from keelrule.values.files import STRAY_BYTES, encoding_of, read_bytes, without_fences

_BLOCK = 2**16
_BINARY = re.compile(r"[\x01-\x08\x0e-\x1a]")  # NULs alone are only a database's padding
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


@frozen
class Upload:
    """A file that is not on disk. Its name serves for messages only."""

    name: str
    content: bytes = field(repr=False)


@frozen
class File:
    name: str
    size: int
    origin: Path | bytes = field(repr=False)

    @classmethod
    def of(cls, source: Path | Upload) -> File:
        if isinstance(source, Upload):
            return cls(source.name, len(source.content), source.content)
        try:
            if source.is_file():
                return cls(str(source), source.stat().st_size, source)
        except OSError:
            pass  # read_bytes says why
        content = read_bytes(source, limits.MAX_LOADED_BYTES)  # a pipe can be read only once
        return cls(str(source), len(content), content)

    def hold_to(self, limit: int, fix: str) -> None:
        if self.size > limit:
            raise oversize(self.name, f"the file is over the limit of {limit // 2**20} MB; {fix}")

    @contextmanager
    def opened(self) -> Iterator[BinaryIO]:
        origin = self.origin
        try:
            with io.BytesIO(origin) if isinstance(origin, bytes) else origin.open("rb") as stream:
                yield stream
        except OSError as error:
            reason = str(error.strerror or error).lower()
            raise refuse(self.name, f"cannot read the file: {reason}") from None

    def about_lines(self, sample: str) -> int:
        return self.size * sample.count("\n") // max(len(sample), 1)

    def start(self) -> bytes:
        with self.opened() as stream:
            return stream.read(8)

    def encoding(self) -> str:
        """Judged where the file stops being ASCII, which may be far from its start."""
        with self.opened() as stream:
            block = stream.read(_BLOCK)
            if block.count(0) > len(block) // 4 or block.startswith(_MARKS):
                return encoding_of(block)
            while block and block.isascii():
                block = stream.read(_BLOCK)
            block += stream.read(_BLOCK) + stream.readline(limits.MAX_LINE)
        return encoding_of(block)

    def text_blocks(self, encoding: str) -> Iterator[str]:
        """The text in stretches of whole lines, whatever ended them in the file."""
        with self.opened() as stream, io.TextIOWrapper(stream, encoding, STRAY_BYTES) as text:
            while block := text.read(_BLOCK):
                rest = text.readline(limits.MAX_LINE)
                if "\0" in block and _BINARY.search(block):
                    raise refuse(self.name, "this is not a table; save it as CSV, XLSX or JSON")
                if len(rest) >= limits.MAX_LINE:
                    raise oversize(
                        self.name, "a line is over 1 MB; give each row a line of its own"
                    )
                whole = (block + rest).replace("\0", "").lstrip("\ufeff").rstrip("\x1a")
                yield without_fences(whole)

    def text(self, encoding: str, most: int = -1) -> str:
        with self.opened() as stream, io.TextIOWrapper(stream, encoding, STRAY_BYTES) as text:
            return text.read(most).lstrip("\ufeff").rstrip("\x1a")
