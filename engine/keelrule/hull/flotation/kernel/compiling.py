"""Compiles the kernel once, and keeps the machine code in Keelrule's cache folder.

numba's own cache notices an edit only in the file of the function that it caches, and raises an
error where it cannot write. Here the folder is named for all the kernel's source, and a cache that
cannot be read or written only costs the time to compile.
"""

import hashlib
import os
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, cast

import numba
from platformdirs import user_cache_path

MAX_KEPT = 12
# Without reference counts (_nrt), threads that share the hull do not wait for each other.
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def compiled[Function: Callable[..., Any]](function: Function) -> Function:
    """For a function that only the kernel calls."""
    options: dict[str, Any] = {**_OPTIONS, "no_cpython_wrapper": True}
    return cast(Function, numba.njit(**options)(function))


def entry[Function: Callable[..., Any]](signature: str) -> Callable[[Function], Function]:
    """For a function that Python calls."""

    def build(function: Function) -> Function:
        for _ in range(2):
            try:
                return _cached(function, signature)
            except Exception:  # damaged or not writable; a fault in the source is raised below
                with suppress(RuntimeError):
                    shutil.rmtree(_folder(), ignore_errors=True)
        return cast(Function, numba.njit(signature, nogil=True, **_OPTIONS)(function))

    return build


def _cached[Function: Callable[..., Any]](function: Function, signature: str) -> Function:
    folder = _folder()
    if not folder.is_dir():
        folder.mkdir(parents=True, exist_ok=True)
        kept = sorted(
            folder.parent.glob("flotation-kernel-*"), key=lambda path: path.stat().st_mtime
        )
        for stale in kept[:-MAX_KEPT]:
            shutil.rmtree(stale, ignore_errors=True)
    if not os.access(folder, os.W_OK):  # numba would fall back to a folder with stale code
        raise PermissionError(folder)
    settings: Any = numba.config
    usual, settings.CACHE_DIR = settings.CACHE_DIR, str(folder)
    try:
        dispatcher = numba.njit(cache=True, nogil=True, **_OPTIONS)(function)
    finally:
        settings.CACHE_DIR = usual
    dispatcher.compile(signature)
    dispatcher.disable_compile()
    return cast(Function, dispatcher)


def _folder() -> Path:
    digest = hashlib.sha256(numba.__version__.encode())
    for file in sorted(Path(__file__).parent.glob("*.py")):
        digest.update(file.read_bytes())
    parent = (
        os.environ.get("NUMBA_CACHE_DIR")
        or os.environ.get("KEELRULE_CACHE")
        or user_cache_path("keelrule")
    )
    return Path(parent, f"flotation-kernel-{digest.hexdigest()[:32]}")
