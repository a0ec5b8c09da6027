"""The answers on amendments, as JSON."""

import datetime
from collections.abc import Mapping
from typing import Any

from attrs import fields, has

from keelrule.assess.amendments.diff.changes import Change
from keelrule.assess.results import Margin, Provenance
from keelrule.report.json_format import Json
from keelrule.report.ship.json import rulebook_json

_DERIVED: dict[type, tuple[str, ...]] = {Change: ("old", "new", "direction"), Margin: ("spare",)}


def amendment_json(answer: Any) -> Json:
    """The answer's fields under their own names, with the rulebook's identity as `rulebook`."""
    names = [*(field.name for field in fields(type(answer))), *_DERIVED.get(type(answer), ())]
    return {
        "rulebook" if name == "provenance" else name: _plain(getattr(answer, name))
        for name in names
    }


def _plain(value: object) -> object:
    if isinstance(value, Provenance):
        return rulebook_json(value)
    if has(type(value)):
        return amendment_json(value)
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    if isinstance(value, Mapping):
        return dict(value)
    return value.isoformat() if isinstance(value, datetime.date) else value
