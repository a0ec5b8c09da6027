"""Reading and writing files: any usual encoding in, whole files or nothing out."""

import codecs
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

lazy from charset_normalizer import from_bytes

from keelrule.values.errors import quoted, refuse

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp932", "gb18030", "cp949"]
_CODE_PAGES += ["cp950", "cp1255", "cp1256", "cp874"]
_TURKISH, _NORDIC = (
    re.compile(rb"[\xd0\xdd\xde\xf0\xfd\xfe]"),
    re.compile(rb"[\xc1\xc6\xcd\xd3\xd8\xda\xe1\xe6\xed\xf3\xf8\xfa]"),
)
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{3}|(?<![A-Za-z])(?:[\x80-\xff][\x40-\xff]){3}(?![a-z])")
_JAPANESE = re.compile(rb"[\x81-\x9f][\x40-\x7e\x80-\xfc]")
_BIG5 = re.compile(rb"[\xa1-\xc6][\x40-\x7e\xa1-\xfe]")
_FENCE = re.compile(r"^```[a-z]*[ \t]*$", re.M | re.I)
_FIRST_READ = 2**16
STRAY_BYTES = "keelrule.stray-bytes"


def _as_western(error: UnicodeError) -> tuple[str, int]:
    """A line pasted in from another encoding must not cost the whole file."""
    assert isinstance(error, UnicodeDecodeError)
    return bytes(error.object[error.start : error.end]).decode("cp1252", "replace"), error.end


codecs.register_error(STRAY_BYTES, _as_western)


def without_fences(text: str) -> str:
    """Blanks the lines round what was copied out of Markdown."""
    return _FENCE.sub("", text) if "```" in text else text


def _is_mostly_utf8(block: bytes) -> bool:
    text = block.decode("utf-8", "replace")
    return len(text) - len(text.encode("ascii", "ignore")) >= 3 * text.count("\ufffd")


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            # Asking for the whole limit at once is slow for a small file.
            content = file.read(min(limit + 1, _FIRST_READ))
            if len(content) == _FIRST_READ:
                content += file.read(limit + 1 - _FIRST_READ)
    except FileNotFoundError:
        raise refuse(str(path), "there is no such file; check the name and the folder") from None
    except IsADirectoryError:
        raise refuse(str(path), "this is a folder; name a file in it") from None
    except (OSError, ValueError) as error:
        raise refuse(str(path), f"cannot read the file: {_reason(error)}") from None
    if len(content) > limit:
        raise refuse(str(path), f"the file is over the limit of {limit // 2**20} MB; split it")
    return content


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8" if _is_mostly_utf8(content) else _code_page(content)


def stated_encoding(name: str) -> str:
    try:
        b"a".decode(name, "replace")
    except LookupError, ValueError:
        fix = "write a name such as `utf-8`, `cp1252`, `cp1254`, `shift_jis` or `big5`"
        raise refuse("--encoding", f"{quoted(name)} is not a known encoding; {fix}") from None
    return name


def _code_page(content: bytes) -> str:
    # The Turkish letters have the bytes of Icelandic ones, which come with acute accents.
    western = "cp1254" if _TURKISH.search(content) and not _NORDIC.search(content) else "cp1252"
    # Western text has its accents one at a time; guessing on so few bytes would only do harm.
    if not _NOT_WESTERN.search(content):
        return western
    # A few names are too little for statistics, but these two have their own ranges of bytes.
    if _JAPANESE.sub(b"", content).isascii():
        return "cp932"
    if _BIG5.sub(b"", content).isascii() and any(pair[1] < 128 for pair in _BIG5.findall(content)):
        return "cp950"
    guess = from_bytes(content, cp_isolation=_CODE_PAGES).best()
    if guess and guess.encoding in ("cp949", "gb18030"):
        # The two share their bytes, but Chinese read as Korean is full of rare syllables.
        letters = [c for c in content[:200_000].decode("cp949", "replace") if not c.isascii()]
        all_hangul = len(set(letters)) > 4 and all("\uac00" <= c <= "\ud7a3" for c in letters)
        is_korean = all_hangul or sum(map(_is_usual_hangul, letters)) > 0.7 * len(letters)
        return "cp949" if is_korean else "gb18030"
    return guess.encoding if guess and guess.encoding != "cp1252" else western


def _is_usual_hangul(letter: str) -> bool:
    """With no doubled first consonant, and no last one but g, n, l, m, b or ng."""
    first, rest = divmod(ord(letter) - 0xAC00, 21 * 28)
    is_plain = first in range(19) and first not in (1, 4, 8, 10, 13)
    return is_plain and rest % 28 in (0, 1, 4, 8, 16, 17, 21)


def decode(content: bytes, name: str) -> str:
    try:
        encoding = encoding_of(content)
        text = content.decode(encoding, STRAY_BYTES if encoding == "utf-8" else "strict")
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise refuse(name, "this is not a text file that can be read; save it as UTF-8 text")
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return without_fences(text.replace("\r\n", "\n").replace("\r", "\n"))


@contextmanager
def written_whole(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yields a file to write, which takes the place of `path` only once it is complete."""
    try:
        exists = path.exists()
    except OSError as error:
        raise refuse(str(path), f"cannot write the file: {_reason(error)}") from None
    _refuse_input(path, inputs if exists else ())
    if path.is_dir():
        raise refuse(str(path), "this is a folder; name a file to write")
    is_stream = exists and not path.is_file()
    target = path if is_stream else path.resolve()
    partial = target if is_stream else target.with_name(f".{uuid4().hex[:8]}.{target.name[-50:]}")
    try:
        if not is_stream:
            partial.touch()
            if exists:
                shutil.copymode(target, partial)
        yield partial
        if not is_stream:
            _refuse_input(path, inputs if exists else ())  # a list of them may have grown meanwhile
            partial.replace(target)
    except OSError as error:
        raise refuse(str(path), f"cannot write the file: {_reason(error)}") from None
    finally:
        if not is_stream and partial.exists():
            partial.unlink()


def _refuse_input(path: Path, inputs: Iterable[Path]) -> None:
    if any(other.exists() and path.samefile(other) for other in inputs):
        raise refuse(str(path), "this file is the input; choose another name for the output")


def _reason(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()
