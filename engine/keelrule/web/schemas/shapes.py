"""JSON Schemas from the classes that hold the answers, so that the two cannot disagree."""

import datetime
from collections.abc import Callable, Collection, Mapping
from enum import Enum
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import attrs

from keelrule.report.json_format import Json

_SCALARS: dict[object, Json] = {
    str: {"type": "string"},
    bool: {"type": "boolean"},
    int: {"type": "integer"},
    float: {"type": "number"},
    NoneType: {"type": "null"},
    datetime.date: {"type": "string", "format": "date"},
    object: {},
    Any: {},
}


@attrs.frozen
class Maybe:
    """A key that only some answers have."""

    shape: object


Shape = Any
"""A type; a dictionary of shapes by key; a list of one shape; or a tuple of alternatives."""


def fields_of(cls: type, *left_out: str) -> dict[str, Shape]:
    hints = get_type_hints(cls)
    names = (field.name for field in attrs.fields(cls))
    return {name: hints[name] for name in names if name not in left_out and name[0] != "_"}


def _reference(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


class Schemas:
    """Each class is described once, under `components`."""

    def __init__(self, written: Callable[[type], dict[str, Shape]] = fields_of) -> None:
        """`written` gives the keys with which a class appears in JSON."""
        self._written, self._names = written, dict[type, str]()
        self.components: dict[str, Json] = {}

    def of(self, shape: Shape) -> Json:
        if isinstance(shape, dict):
            return self._record(shape)
        if isinstance(shape, list):
            return {"type": "array", "items": self.of(shape[0])}
        origin: Any = get_origin(shape)
        args = get_args(shape)
        if isinstance(shape, tuple) or origin in (Union, UnionType):
            return {"anyOf": [self.of(option) for option in args or shape]}
        if origin is Literal:
            return {"enum": list(args)}
        if origin and issubclass(origin, Mapping):
            return {"type": "object", "additionalProperties": self.of(args[1])}
        if origin and issubclass(origin, Collection):
            return self.of([args[0] if ... in args or len(set(args)) == 1 else args])
        if shape in _SCALARS:
            return _SCALARS[shape]
        if issubclass(shape, Enum):
            return {"enum": [member.value for member in shape]}
        return _reference(self._name_of(shape))

    def named(self, name: str, keys: dict[str, Shape]) -> Json:
        self.components[name] = self._record(keys)
        return _reference(name)

    def _record(self, keys: dict[str, Shape]) -> Json:
        properties = {k: self.of(v.shape if isinstance(v, Maybe) else v) for k, v in keys.items()}
        required = [key for key, shape in keys.items() if not isinstance(shape, Maybe)]
        return {"type": "object", "properties": properties, "required": required}

    def _name_of(self, cls: type) -> str:
        if cls not in self._names:
            name = cls.__name__
            if name in self._names.values():
                name = "".join(part.title() for part in cls.__module__.split(".")[2:-1]) + name
            assert name not in self._names.values(), f"two classes of answers are named {name}"
            self._names[cls] = name
            self.components[name] = self._record(self._written(cls))
        return self._names[cls]
