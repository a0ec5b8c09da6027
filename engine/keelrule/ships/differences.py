"""Which facts differ between two descriptions of a ship."""

import hashlib
import math
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from attrs import frozen

from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue, ListItem
from keelrule.ships.past_work import ALTERATIONS
from keelrule.ships.ship import IMO, NAME, Ship
from keelrule.values.documents import Mapping, Scalar, Sequence, key_form
from keelrule.values.errors import InputError
from keelrule.values.files import read_bytes
from keelrule.values.quantities import TOLERANCE

_LARGEST_FILE = 2**28


@frozen
class FactDifference:
    """A value is None where that file leaves the fact out."""

    before: FactValue | None
    after: FactValue | None

    @property
    def certain(self) -> bool:
        """A choice that is only made more precise, or less, may be the same as before."""
        if isinstance(self.before, int) and isinstance(self.after, int):
            return not self.before & self.after
        return self.before is not None and self.after is not None

    @property
    def direction(self) -> int:
        """1 for a figure that rises, -1 for one that falls, and 0 for anything else."""
        match self.before, self.after:
            case (float(old), _), (float(new), _):
                return 1 if new > old else -1
        return 0


def differences(before: Ship, after: Ship, rulebook: Rulebook) -> dict[str, FactDifference]:
    """By fact, and for a section also by its parts, such as `subdivision.zones`."""
    found = {}
    for name, fact in rulebook.facts.items():
        if name in (NAME, IMO, ALTERATIONS) or not (name in before.facts or name in after.facts):
            continue
        old, new = (ship.facts.get(name, fact.default) for ship in (before, after))
        pairs = {name: (old, new)}
        if isinstance(old, Mapping) and isinstance(new, Mapping):
            was, now = ({_key(key): node for key, node in n.entries} for n in (old, new))
            pairs |= {f"{name}.{key}": (was.get(key), now.get(key)) for key in was | now}
        for key, (first, second) in pairs.items():
            if not is_same(first, before, second, after):
                found[key] = FactDifference(first, second)
    return found


def is_same(first: object, of: Ship, second: object, of_other: Ship) -> bool:
    return _same(_plain(first, of), _plain(second, of_other))


def direction_of(found: Iterable[FactDifference]) -> int:
    """1 if every figure that both files give rises, -1 if every one falls, and otherwise 0."""
    signs = {difference.direction for difference in found if difference.certain}
    return signs.pop() if len(signs) == 1 else 0


def _key(key: Scalar) -> str:
    return "_".join(key.text.casefold().replace("-", " ").split())


def _plain(value: object, ship: Ship) -> object:
    """Without the places where it was written, and with what the files that it names hold."""
    if isinstance(value, ListItem):
        return value.label, {key: _plain(field, ship) for key, field in value.values.items()}
    if isinstance(value, Mapping):
        return {key_form(key.text): _plain(node, ship) for key, node in value.entries}
    if isinstance(value, Sequence | tuple):
        items = value.items if isinstance(value, Sequence) else value
        return tuple(_plain(item, ship) for item in items)
    if isinstance(value, Scalar) and Path(value.text).suffix[1:].isalpha():
        with suppress(InputError):  # a file that is missing is reported by whoever needs it
            file = ship.companions.named(value)
            content = read_bytes(file, _LARGEST_FILE) if isinstance(file, Path) else file.content
            return hashlib.sha256(content).hexdigest()
    return "".join(value.text.split()) if isinstance(value, Scalar) else value


def _same(first: object, second: object) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    if isinstance(first, tuple) and isinstance(second, tuple):
        return len(first) == len(second) and all(map(_same, first, second, strict=False))
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(_same(first[k], second[k]) for k in first)
    return first == second
