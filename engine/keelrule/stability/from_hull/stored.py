"""Floating positions on disk, named by all that they depend on. Any doubt is a miss.

A server stores nothing on disk, so it holds the last few in memory.
"""

import hashlib
from collections import deque
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np

from keelrule.language.columns import Floats
from keelrule.rulebook.cache import cache_folder
from keelrule.values.allowance import allowed
from keelrule.values.errors import InputError
from keelrule.values.files import written_whole

MAX_BYTES = 400_000_000
_CHECKSUM = hashlib.sha256().digest_size
_IN_MEMORY: deque[tuple[Path, list[bytes], Floats]] = deque(maxlen=4)


def path_for(inputs: bytes) -> Path:
    return cache_folder() / f"floodings-{hashlib.sha256(_engine() + inputs).hexdigest()[:32]}.bin"


def fetch(path: Path, key_size: int, columns: int) -> tuple[list[bytes], Floats]:
    for held, keys, figures in tuple(_IN_MEMORY):
        if held == path:
            return list(keys), figures.copy()
    with suppress(OSError, ValueError):
        content = path.read_bytes()
        checksum, body = content[:_CHECKSUM], content[_CHECKSUM:]
        if checksum == _checksum(path, body):
            end = len(body) // (key_size + 8 * columns) * key_size
            keys = [body[at : at + key_size] for at in range(0, end, key_size)]
            return keys, np.frombuffer(body[end:]).reshape(len(keys), columns)
    return [], np.empty((0, columns))


def store(path: Path, keys: list[bytes], figures: Floats) -> None:
    if not allowed().may_store:
        _IN_MEMORY.appendleft((path, keys, figures.copy()))
        return
    with suppress(OSError, InputError, RuntimeError):
        path.parent.mkdir(parents=True, exist_ok=True)
        body = b"".join(keys) + figures.tobytes()
        with written_whole(path) as file:
            file.write_bytes(_checksum(path, body) + body)
        files = sorted(path.parent.glob("floodings-*.bin"), key=lambda f: -f.stat().st_mtime)
        sizes = np.cumsum([file.stat().st_size for file in files])
        for file, size in zip(files[1:], sizes[1:], strict=True):
            if size > MAX_BYTES:
                file.unlink()


def _checksum(path: Path, body: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + body).digest()


@cache
def _engine() -> bytes:
    digest, here = hashlib.sha256(), Path(__file__).parent
    for folder in (here, here.parents[1] / "hull" / "flotation"):
        for file in sorted(folder.rglob("*.py")):
            digest.update(file.read_bytes())
    return digest.digest()
