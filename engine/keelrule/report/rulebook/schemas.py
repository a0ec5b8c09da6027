"""JSON Schemas for editors. They complete keys and catch errors; the readers have the last word."""

import re
from collections.abc import Iterable, Mapping

from keelrule.language.terms import Kind
from keelrule.report.json_format import Json
from keelrule.report.phrases import written_as
from keelrule.rulebook.compile import conditions, facts, files, inferences, versions
from keelrule.rulebook.compile.checks.paragraphs import OTHER_STATUSES
from keelrule.rulebook.compile.reuse import LIKE
from keelrule.rulebook.guide import reading as guide
from keelrule.rulebook.model import Basis, Rulebook
from keelrule.rulebook.proof.examples import EXAMPLE_KEYS
from keelrule.rulebook.register_words import Header
from keelrule.rulebook.vocabulary import REGIME, TYPE, Fact
from keelrule.ships import findings, reading, rulings

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_SCALAR: Json = {"type": ["string", "number", "boolean", "null"]}


def _record(keys: Iterable[str], known: Mapping[str, Json] | None = None) -> Json:
    properties = {key: (known or {}).get(key, {}) for key in keys}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _one_or_more(item: Json) -> Json:
    return {"anyOf": [{"type": "array", "items": item}, item, {"type": "null"}]}


def _offering(values: Iterable[str]) -> Json:
    """Other spellings are read too, so these are offered and not demanded."""
    return {"anyOf": [{"enum": list(values)}, _SCALAR]}


def _other_names(own: Iterable[Fact], headers: Iterable[Header] = ()) -> Json:
    """They are accepted and not offered. A label with capitals or spaces is left to the reader."""
    names = [name for fact in own for name in (*fact.names, fact.symbol, fact.name.split(".")[-1])]
    names += [name for header in headers if header.fact for name in header.names]
    words = {"_?".join(found) for name in names if (found := re.findall("[a-z0-9]+", name.lower()))}
    return {"patternProperties": {f"^({'|'.join(sorted(words))})$|[^a-z0-9_]": {}}}


def _fact(fact: Fact) -> Json:
    described = {"description": f"{fact.definition} [{written_as(fact)}]"}
    if fact.type.kind == Kind.CHOICE:
        return described | _offering(fact.options.meanings)
    if fact.type.kind == Kind.LIST:
        fields = {name: _fact(field) for name, field in fact.fields.items() if not field.derived}
        item = _record(["name", *fields], fields) | _other_names(fact.fields[n] for n in fields)
        return described | {"anyOf": [*_one_or_more(item)["anyOf"], {"const": "none"}]}
    return described if fact.section else described | _SCALAR


def ship_schema(rulebook: Rulebook) -> Json:
    stated = {n: _fact(f) for n, f in rulebook.facts.items() if not f.derived and not f.ruling}
    decided = {fact.ruling: _fact(fact) for fact in rulebook.facts.values() if fact.ruling}
    ids = [*rulebook.requirements, *rulebook.alterations]
    ruling = _record(
        [*rulings.RELIEFS, *decided, *rulings.DETAILS],
        decided
        | dict.fromkeys(rulings.RELIEFS, _one_or_more(_offering(ids)))
        | {
            "under": {"enum": list(rulebook.general_powers)},
            "items": _one_or_more({"type": "string"}),
        },
    )
    outcome = _offering([findings.SATISFACTORY, findings.DEFICIENT])
    finding = _record(["id", *findings.KEYS], {"finding": outcome})
    by_id = {
        "type": "object",
        "propertyNames": _offering(ids),
        "additionalProperties": {"anyOf": [outcome, finding]},
    }
    parts = {
        "$schema": _SCALAR,
        reading.BASE: {
            "description": "A ship file that this one only changes: its name, or its content.",
            "anyOf": [_SCALAR, {"$ref": "#"}],
        },
        rulings.RULINGS: _one_or_more(ruling | {"required": ["reference"]}),
        findings.FINDINGS: _one_or_more({"anyOf": [{"type": "string"}, by_id]}),
    }
    heading = {"$schema": _DIALECT, "title": "A Keelrule ship file"}
    others = _other_names((rulebook.facts[n] for n in stated), rulebook.register_words.headers)
    return heading | _record([*stated, *parts], stated | parts) | others


def rule_schema(rulebook: Rulebook) -> Json:
    regimes = _offering(rulebook.facts[REGIME].options.leaves)
    types = _one_or_more(_offering(rulebook.facts[TYPE].options.tests))
    shared: dict[str, Json] = {
        "instrument": _offering(rulebook.instruments),
        "basis": {"enum": [basis.value for basis in Basis]},
        "constructed": {"anyOf": [regimes, _record(conditions.CONSTRUCTED_KEYS)]},
        "applies": _record(conditions.APPLIES_KEYS, {"types": types, "except_types": types})
        | {"additionalProperties": True},
        "examples": _one_or_more(
            _record([*EXAMPLE_KEYS, LIKE])
            | {"anyOf": [{"required": [k]} for k in ("expect", LIKE)]}
        ),
    }
    kind = {"kind": {"enum": list(facts.KINDS)}}
    fields = {"fields": {"additionalProperties": _record(facts.FIELD_KEYS, kind)}}
    lists = {
        "requirements": versions.REQUIREMENT_KEYS,
        "definitions": versions.DEFINITION_KEYS,
        "regimes": versions.REGIME_KEYS,
        "instruments": files.INSTRUMENT_KEYS,
        "notes": inferences.NOTE_KEYS,
        "assumptions": inferences.ASSUMPTION_KEYS,
        "other_paragraphs": ("paragraphs", *OTHER_STATUSES),
        **guide.KEYS,
    }
    known = {key: _one_or_more(_record(keys, shared)) for key, keys in lists.items()}
    known["facts"] = {"additionalProperties": _record(facts.FACT_KEYS, kind | fields)}
    heading = {"$schema": _DIALECT, "title": "A Keelrule rule file"}
    return heading | _record(files.FILE_KEYS, shared | known)
