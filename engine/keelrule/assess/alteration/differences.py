"""Which facts differ between a ship and her former self."""

import hashlib
import math
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from attrs import frozen

from keelrule.assess.alteration.results import Change
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem
from keelrule.ships.ship import IMO, NAME, Ship
from keelrule.values.documents import Mapping, Scalar, Sequence, key_form
from keelrule.values.errors import InputError
from keelrule.values.files import read_bytes
from keelrule.values.quantities import TOLERANCE

NOT_GIVEN = "not given"
_LARGEST_FILE = 2**28


@frozen
class Difference:
    """A value is None where that file leaves the fact out."""

    before: FactValue | None
    after: FactValue | None

    @property
    def certain(self) -> bool:
        return self.before is not None and self.after is not None

    @property
    def direction(self) -> int:
        """1 for a figure that rises, -1 for one that falls, and 0 for anything else."""
        match self.before, self.after:
            case (float(old), _), (float(new), _):
                return 1 if new > old else -1
        return 0


def differences(before: Ship, after: Ship, rulebook: Rulebook) -> dict[str, Difference]:
    """By fact, and for a section also by its parts, such as `subdivision.zones`."""
    found = {}
    for name, fact in rulebook.facts.items():
        if name in (NAME, IMO) or not (name in before.facts or name in after.facts):
            continue
        old, new = (ship.facts.get(name, fact.default) for ship in (before, after))
        pairs = {name: (old, new)}
        if isinstance(old, Mapping) and isinstance(new, Mapping):
            was, now = ({_key(key): node for key, node in n.entries} for n in (old, new))
            pairs |= {f"{name}.{key}": (was.get(key), now.get(key)) for key in was | now}
        for key, (first, second) in pairs.items():
            if not _same(_plain(first, before), _plain(second, after)):
                found[key] = Difference(first, second)
    return found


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
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(_same(first[k], second[k]) for k in first)
    return first == second


def changes(found: dict[str, Difference], rulebook: Rulebook) -> Iterator[Change]:
    for name, difference in found.items():
        if fact := rulebook.facts.get(name):
            old, new = _shown(fact, difference.before), _shown(fact, difference.after)
            if fact.section and difference.certain:
                parts = (key.partition(".")[2] for key in found if key.startswith(f"{name}."))
                new = f"other {', '.join(parts)}"
            yield Change(name, fact.label, old, f"{new}, not the same" if new == old else new)


def _shown(fact: Fact, value: FactValue | None) -> str:
    if isinstance(value, tuple) and value and isinstance(value[0], float) and value[0] == value[1]:
        value = (rounded := float(f"{value[0]:.7g}"), rounded)  # a figure that we worked out
    return NOT_GIVEN if value is None else fact_text(fact, value)
