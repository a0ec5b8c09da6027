"""Limits that a server sets on the work for one request. The command line sets none."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from attrs import frozen

from keelrule.values.errors import Place, oversize


@frozen
class Allowance:
    rows: int = sys.maxsize
    """Of one table."""
    items: int = sys.maxsize
    """Of one list in a ship file."""
    triangles: int = sys.maxsize
    damage_cases: int = sys.maxsize
    unpacked_bytes: int = sys.maxsize
    may_store: bool = True
    """Whether what is calculated from the input may be kept on disk."""


_UNLIMITED = Allowance()
_ALLOWANCE = ContextVar("allowance", default=_UNLIMITED)


def allowed() -> Allowance:
    return _ALLOWANCE.get()


@contextmanager
def allowing(allowance: Allowance) -> Iterator[None]:
    """It holds for the current thread or task only."""
    token = _ALLOWANCE.set(allowance)
    try:
        yield
    finally:
        _ALLOWANCE.reset(token)


def hold_to(most: int, count: int, what: str, place: Place | str) -> None:
    if count > most:
        raise oversize(
            place, f"this is over the server's limit of {most:,} {what}; use the command line"
        )
