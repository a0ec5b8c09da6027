"""The checked rulebook as JSON, so that a check need not wait for YAML, lark and pint.

Loading builds only the classes listed here and runs no code. Any doubt is a miss.
"""

import hashlib
import json
import os
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from enum import Enum
from itertools import accumulate
from pathlib import Path
from typing import Any

import attrs
lazy from platformdirs import user_cache_path

from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term, Type
from keelrule.rulebook import audit_plan, model, register_words, vocabulary
from keelrule.rulebook.guide import model as guide
from keelrule.values.errors import InputError
from keelrule.values.files import written_whole
from keelrule.values.labels import LabelWording
from keelrule.values.quantities import Measure
from keelrule.values.units import Unit, Units

MAX_KEPT = 12
_PACKAGE = Path(__file__).parents[1]
_CLASSES: dict[str, Any] = {
    cls.__name__: cls
    for cls in (
        *(Op, Kind, Term, Type, Measure, Unit, Units),
        *(vocabulary.Fact, vocabulary.Options, vocabulary.Inference, vocabulary.Ground),
        *(vocabulary.ListItem, model.Basis, model.Form, model.Role, model.Instrument),
        *(
            model.Condition,
            model.Loop,
            model.Example,
            model.Version,
            model.ShipClass,
            model.Subject,
        ),
        *(model.Note, model.Paragraph, model.Regulation, model.Rulebook),
        *(register_words.Header, register_words.TypeRule, register_words.RegisterWords),
        LabelWording,
        *(audit_plan.Watch, audit_plan.Conversion, audit_plan.OtherRegime, audit_plan.Task),
        *(
            audit_plan.AuditPlan,
            audit_plan.Given,
            audit_plan.Kept,
            audit_plan.Reminder,
            model.PowerScope,
        ),
        *(guide.Part, guide.Pointer, guide.GlossaryEntry, guide.Guide),
    )
}

_Group = tuple[int, str, int]
"""The depth of its objects, their class, and the number of their fields."""
_Place = tuple[_Group, int]
_PLAIN: _Group = (0, "", 0)


def cache_folder() -> Path:
    if chosen := os.environ.get("KEELRULE_CACHE"):
        return Path(chosen)
    return user_cache_path("keelrule")


def _wheel_folder() -> Path:
    return _PACKAGE / "_law"


def fetch(sha256: str, spelling: str = "") -> model.Rulebook | None:
    """From the wheel, which is built with its rules compiled, or else from the cache folder."""
    name = _file_name(sha256 + spelling)
    for folder in (_wheel_folder, cache_folder):
        with suppress(Exception):
            path = folder() / name
            checksum, _, body = path.read_bytes().partition(b"\n")
            if checksum == _checksum(path, body):
                rulebook = _decoded(json.loads(body))
                if isinstance(rulebook, model.Rulebook) and rulebook.sha256 == sha256:
                    with suppress(OSError):
                        os.utime(path)  # `store` removes the entries that were used longest ago
                    return rulebook
    return None


def store(rulebook: model.Rulebook, spelling: str = "") -> None:
    with suppress(OSError, InputError, RuntimeError):
        path = cache_folder() / _file_name(rulebook.sha256 + spelling)
        path.parent.mkdir(parents=True, exist_ok=True)
        body = json.dumps(_Table(rulebook).as_json(), separators=(",", ":")).encode()
        with written_whole(path) as file:
            file.write_bytes(_checksum(path, body) + b"\n" + body)
        kept = sorted(path.parent.glob("rulebook-*.json"), key=lambda file: file.stat().st_mtime)
        for stale in kept[:-MAX_KEPT]:
            stale.unlink()


def _checksum(path: Path, body: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + body).hexdigest().encode()


def _file_name(key: str) -> str:
    """The name holds the engine's own source too, since that decides what the rules become."""
    digest = hashlib.sha256(os.fsencode(key))
    for part in ("values", "language", "rulebook"):
        for folder, inner, names in os.walk(_PACKAGE / part):
            inner[:] = sorted(set(inner) - {"__pycache__"})
            for name in sorted(names):
                digest.update(Path(folder, name).read_bytes())
    return f"rulebook-{digest.hexdigest()[:32]}.json"


class _Table:
    """Each object once, in groups of one class and depth, with a column for each field.

    An object names the objects that it holds by their places. So loading takes one call for each
    group, which is several times quicker than one for each object.
    """

    def __init__(self, root: object) -> None:
        self._groups: dict[_Group, list[Any]] = defaultdict(list)
        self._by_identity: dict[int, tuple[object, _Place]] = {}
        self._by_content: dict[Any, _Place] = {}
        self._add(root)

    def as_json(self) -> list[Any]:
        """The plain values, then each group as its class and its columns. The root comes last."""
        groups = sorted(self._groups)
        sizes = (len(self._groups[group]) for group in groups)
        start = dict(zip(groups, accumulate(sizes, initial=0), strict=False))
        tables: list[Any] = [self._groups[_PLAIN]]
        for group in groups[1:]:
            columns = zip(*self._groups[group], strict=True)
            tables.append([group[1], *([start[own] + n for own, n in c] for c in columns)])
        return tables

    def _add(self, value: Any) -> _Place:
        if id(value) not in self._by_identity:
            kind, parts = _taken_apart(value)
            group, row = _PLAIN, value
            if kind:
                row = tuple(map(self._add, parts))
                group = (1 + max((own[0] for own, _ in row), default=0), kind, len(row))
            # Versions are told apart by identity.
            content = id(value) if isinstance(value, model.Version) else (kind or type(value), row)
            if content not in self._by_content:
                self._by_content[content] = group, len(self._groups[group])
                self._groups[group].append(row)
            self._by_identity[id(value)] = value, self._by_content[content]
        return self._by_identity[id(value)][1]


def _taken_apart(value: Any) -> tuple[str, Sequence[object]]:
    if isinstance(value, Enum):
        return type(value).__name__, [value.value]
    if attrs.has(type(value)):
        return type(value).__name__, attrs.astuple(value, recurse=False)
    if isinstance(value, dict):
        return "dict", [tuple(value), tuple(value.values())]
    return ("tuple", value) if isinstance(value, tuple) else ("", ())


def _decoded(tables: list[Any]) -> object:
    built, *groups = tables
    for kind, *places in groups:
        columns = [map(built.__getitem__, column) for column in places]
        if kind == "tuple":
            built += zip(*columns, strict=True) if columns else [()]
        elif kind == "dict":
            built += map(dict, map(zip, *columns, strict=False))
        else:
            built += map(_CLASSES[kind], *columns, strict=False)
    return built[-1]
