"""The checked rulebook as JSON, so that a check need not wait for YAML, lark and pint.

Loading builds only the classes listed here and runs no code. Any doubt is a miss.
"""

import hashlib
import json
import os
from contextlib import suppress
from enum import Enum
from pathlib import Path
from typing import Any

import attrs

from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term, Type
from keelrule.rulebook import audit_plan, model, register_words, vocabulary
from keelrule.rulebook.guide import model as guide
from keelrule.values.errors import InputError
from keelrule.values.files import written_whole
from keelrule.values.labels import Wording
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
        *(model.Condition, model.Loop, model.Example, model.Version, model.Cell, model.Subject),
        *(model.Note, model.Paragraph, model.Regulation, model.Rulebook),
        *(register_words.Header, register_words.TypeRule, register_words.RegisterWords),
        Wording,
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


def cache_folder() -> Path:
    from platformdirs import user_cache_path  # the rules of a wheel are found without it

    return Path(os.environ.get("KEELRULE_CACHE") or user_cache_path("keelrule"))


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
        body = json.dumps(_Table(rulebook).rows, separators=(",", ":")).encode()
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
    """Each object once, after the objects it holds, which it names by their row numbers."""

    def __init__(self, root: object) -> None:
        self.rows: list[Any] = []
        self._by_identity: dict[int, int] = {}
        self._by_content: dict[Any, int] = {}
        self._add(root)

    def _add(self, value: Any) -> int:
        if id(value) not in self._by_identity:
            row = self._row(value)
            content = tuple(row) if isinstance(row, list) else (type(row), row)
            if isinstance(value, model.Version):  # told apart by identity
                content = id(value)  # type: ignore[assignment]
            if content not in self._by_content:
                self._by_content[content] = len(self.rows)
                self.rows.append(row)
            self._by_identity[id(value)] = self._by_content[content]
        return self._by_identity[id(value)]

    def _row(self, value: Any) -> Any:
        if isinstance(value, Enum):
            return [type(value).__name__, self._add(value.value)]
        if attrs.has(type(value)):
            return [type(value).__name__, *map(self._add, attrs.astuple(value, recurse=False))]
        if isinstance(value, dict):
            return ["dict", *(self._add(part) for pair in value.items() for part in pair)]
        return ["tuple", *map(self._add, value)] if isinstance(value, tuple) else value


def _decoded(rows: list[Any]) -> object:
    built: list[Any] = []
    at, add = built.__getitem__, built.append
    for row in rows:
        if type(row) is not list:
            add(row)
        elif (kind := row.pop(0)) == "tuple":
            add(tuple(map(at, row)))
        elif kind == "dict":
            add(dict(zip(map(at, row[::2]), map(at, row[1::2]), strict=True)))
        else:
            add(_CLASSES[kind](*map(at, row)))
    return built[-1]
