"""The keys of each answer. Where an answer is not simply a class, this follows `report`."""

import datetime
from typing import Literal

from keelrule.assess.alteration.results import Action, Audit, Need
from keelrule.assess.amendments.deadlines.deadline_results import Deadlines
from keelrule.assess.amendments.diff.changes import Change, Citation, Diff, Direction
from keelrule.assess.amendments.history import History
from keelrule.assess.amendments.impact import Impact
from keelrule.assess.amendments.instruments import Amendments
from keelrule.assess.hull.results import Hydrostatics
from keelrule.assess.results import (
    Assumption,
    ConventionAnswer,
    Margin,
    Neighbour,
    Provenance,
    Quantity,
    Question,
    RegimeAnswer,
    Result,
)
from keelrule.assess.rulebook.catalogue import CatalogueVersion, Rule
from keelrule.assess.ship.applies import Requirement
from keelrule.assess.ship.explain import Explanation
from keelrule.assess.stability.deterministic import LISTS, Extent
from keelrule.assess.stability.gz.result import Gz
from keelrule.assess.stability.index import ReportedCondition
from keelrule.assess.stability.limiting_gm import GmPoint
from keelrule.assess.stability.limits.result import Limits
from keelrule.hull.model import CrossFlooding, Midbody
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.model import Regulation
from keelrule.rulebook.vocabulary import Fact
from keelrule.stability import cases
from keelrule.stability.zones import Zone
from keelrule.web.schemas.shapes import Maybe, Shape, fields_of

Keys = dict[str, Shape]
_FIGURE, _TEXT, _COUNTS = float | None, str | None, dict[str, int]


def _each(shape: Shape, *names: str) -> Keys:
    return dict.fromkeys(names, shape)


_BOUNDED = {"value": _FIGURE, **_each(Maybe(_FIGURE), "least", "most")}
_WRITTEN: dict[type, Keys] = {
    Provenance: {"version": str, "sha256": str, "reviewed": datetime.date},
    Quantity: {**_BOUNDED, "value": bool | float | str | None, "unit": str},
    Margin: fields_of(Margin) | {"spare": float},
    Result: fields_of(Result, "details"),
    Action: _each(str, "id", "text", "cite", "instrument", "basis", "because")
    | {"status": Need, "missing": [str], "grounds": [str]},
    Change: fields_of(Change)
    | {"old": Citation | None, "new": Citation | None, "direction": Direction | None},
    CatalogueVersion: fields_of(CatalogueVersion) | {"examples": [dict[str, object]]},
    Regulation: fields_of(Regulation, "equivalent_mutants"),
    Fact: _each(str, "name", "label", "symbol", "kind", "unit", "definition", "cite")
    | {"range": list[float] | None, "options": [str], "names": [str], "fields": [Fact]}
    | {"may_be_none": bool, "ruling": str},
}


def written(cls: type) -> Keys:
    """The keys with which a class appears in JSON."""
    keys = _WRITTEN.get(cls) or fields_of(cls)
    return {"rulebook" if key == "provenance" else key: shape for key, shape in keys.items()}


_DATED = {"as_of": datetime.date, "rulebook": Provenance}
_SHIP = {**_DATED, "ship": {**_each(_TEXT, "name", "imo", "type"), "sha256": str}}
_ABOUT_A_SHIP = {
    **_SHIP,
    **{"regime": RegimeAnswer, "convention": ConventionAnswer, "damage_standard": str},
    **{"neighbours": [Neighbour], "questions": [Question], "assumptions": [Assumption]},
    **_each([str], "hints", "warnings", "notes", "not_covered"),
}
_REPORT = {**_ABOUT_A_SHIP, "counts": _each(int, *Verdict), "results": [Result]}
_CHECKLIST_ITEM = _each(str, "id", "cite", "title", "inspect") | _each(
    Maybe(_TEXT), "finding", "reference", "date", "remark"
)
_AUDIT = {
    key: shape
    for key, shape in fields_of(Audit, "before_sha256", "alteration_ids").items()
    if key not in fields_of(Audit.__bases__[0])
}

_ZONES = {**_each(float, "Ls", "B", "longest_damage"), "zones": dict[str, list[Zone]]}
_CASE = {
    **{"draught": str, "trim": Maybe(_FIGURE), "side": str, "H": _FIGURE, "rooms": Maybe([str])},
    **_each(int, "first_zone", "last_zone"),
    **_each(float, "b", "p", "r", "v"),
}
_ASSESSED_CASE = {
    **_CASE,
    **{"zones": str, "assessed": bool, "governing_stage": _TEXT},
    **_each(float, "s", "s_at_most", "contribution"),
    **_each(_FIGURE, "s_final", "s_intermediate", "s_mom", "heel", "gz_max", "range"),
    **{"flooded": Maybe([str]), "outcome": Maybe(str), "opening": Maybe(_TEXT)},
}
_WITH_AN_INDEX = {
    **_ZONES,
    **_each(float, "A_at_most", "unassessed", "aft_terminal"),
    **_each([str], "gaps", "disagreements", "index_assumptions"),
    **{"A_stated": _FIGURE, "partial_at_most": dict[str, float], "floodings": int},
    "not_assessed": [_each(str, "id", "cite", "title")],
    "initial": [ReportedCondition],
    "by_trim": [
        {"draught": str, "trim": _FIGURE, "sides": dict[str, float]}
        | _each(float, "index", "at_most")
    ],
    "comparison": _each(float, "A_submitted", "A_hull", "A_hull_at_most")
    | {"differences": [dict[str, object]]},
}
_INDEX = {
    **_REPORT,
    **{"A": _FIGURE, "R": _FIGURE, "partial": dict[str, float], "cases": [_ASSESSED_CASE]},
    **{key: Maybe(shape) for key, shape in _WITH_AN_INDEX.items()},
    **{"damage_extents": [Extent], "limiting_gm": [GmPoint]},
    **_each(Maybe([dict[str, object]]), *LISTS),
}

_COLUMNS = [{"header": str, "fact": _TEXT, "unit": str, "note": str}]
_FLEET_SHIP = {
    **{"row": int, "convention": bool | None, "verdicts": Maybe(dict[str, str])},
    **_each(_TEXT, "name", "imo", "type", "regime", "likely_regime"),
    **{"deciding_date": _TEXT, "also_check": [str]},
    **_each([str], "candidates", "likely_candidates", "failing", "missing", "notes"),
    **_each(int, *Verdict),
    "on_typical": Maybe(int),
}
_FLEET = {
    **_DATED,
    **{"source": str, "assume_typical": bool, "ships": [_FLEET_SHIP], "columns": _COLUMNS},
    "summary": {
        **_each(int, "ships", "bound", "outside", "rows_with_faults"),
        **_each(_COUNTS, "deciding_dates", "verdicts", "failures", "unknown_labels"),
        **_each(dict[str, dict[str, int]], "regimes", "missing"),
    },
    "neighbours": [{**_each(str, "id", "title", "text"), "ships": int}],
    "warnings": [str],
    "assumptions": [{"id": str, "text": str, "typical": bool}],
}

_ASSUMED = {"assumptions": [Assumption]}
_KEYS: dict[str, Keys] = {
    "applies": {
        **_ABOUT_A_SHIP,
        "counts": _each(int, "applies", "may-apply", "not-applicable"),
        "requirements": [Requirement],
    },
    "regime": _REPORT,
    "check": _REPORT,
    "explain": _REPORT | fields_of(Explanation, "report"),
    "checklist": _SHIP
    | {"regime": RegimeAnswer, "neighbours": [Neighbour], "items": [_CHECKLIST_ITEM]},
    "audit": {**_REPORT, **_AUDIT, "ship_before": {"sha256": str}},
    "cases": {
        **_DATED,
        **_ZONES,
        "regime": RegimeAnswer,
        "conditions": [fields_of(cases.InitialCondition) | {"sum_of_p": float}],
        "permeabilities": dict[str, dict[str, float | None]],
        "warnings": [str],
        "cases": [{**_CASE, "negative_p": bool}],
    },
    "index": _INDEX,
    "hull": _SHIP
    | fields_of(Hydrostatics, "report")
    | _ASSUMED
    | {"cross_flooding_connections": [CrossFlooding], "midbodies": [Midbody]},
    "gz": _SHIP | fields_of(Gz, "report", "outline", "model", "waterplane") | _ASSUMED,
    "limits": _SHIP | fields_of(Limits, "report") | _ASSUMED,
    "fleet": _FLEET,
    "columns": {"columns": _COLUMNS, "targets": [{"name": str, "label": str}], "warnings": [str]},
    "deadlines": written(Deadlines),
    "impact": written(Impact),
    "diff": written(Diff),
    "amendments": written(Amendments),
    "history": written(History),
    "rules": {"rules": [Rule]},
    "facts": {"facts": [Fact]},
    "coverage": {"counts": _COUNTS, "regulations": [Regulation], "not_covered": [str]},
}
_FORMAT = {"format": Literal[1]}
ANSWERS = {name: _FORMAT | keys for name, keys in _KEYS.items()}
REFUSAL = _FORMAT | {
    "problems": [_each(str, "file", "message", "excerpt") | _each(int | None, "line", "column")]
}
PROGRESS = {"progress": {"text": str, "done": int, "total": int}}
