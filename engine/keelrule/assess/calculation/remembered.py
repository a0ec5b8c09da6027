"""The last few calculations, so that an audit or a web page does not repeat one."""

import hashlib
from collections import deque
from collections.abc import Callable
from pathlib import Path

from attrs import frozen

from keelrule.assess.calculation.derived import Derived
from keelrule.rulebook.model import Rulebook
from keelrule.ships.ship import Ship


@frozen(eq=False)
class _Entry:
    ship: Ship
    rulebook: Rulebook
    question: object
    files: dict[Path, bytes | None]
    """Each file that was read from disk, with its hash. Uploads are part of the ship."""
    derived: Derived


_ENTRIES: deque[_Entry] = deque(maxlen=12)


def remembered(
    ship: Ship, rulebook: Rulebook, question: object, calculate: Callable[[], Derived]
) -> Derived:
    used = ship.companions.used
    for entry in tuple(_ENTRIES):
        is_same = entry.rulebook is rulebook and (entry.question, entry.ship) == (question, ship)
        if is_same and all(_hash(path) == known for path, known in entry.files.items()):
            used += entry.files
            return entry.derived
    start = len(used)
    derived = calculate()
    files = {path: _hash(path) for path in dict.fromkeys(used[start:])}
    _ENTRIES.appendleft(_Entry(ship, rulebook, question, files, derived))
    return derived


def _hash(path: Path) -> bytes | None:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").digest()
    except OSError:
        return None
