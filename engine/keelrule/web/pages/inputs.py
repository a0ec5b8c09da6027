"""What the forms can ask for, as the browser needs it to draw each field."""

from keelrule.report import phrases
from keelrule.report.json_format import Json
from keelrule.report.rulebook.catalogue import fact_json
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE, Fact
from keelrule.web.pages.dependent_entries import dependent_entries

_TYPE_GROUPS = {
    "Passenger ships": "passenger ship",
    "Tankers": "tanker",
    "Dry cargo ships": "dry cargo ship",
    "Other cargo ships": "cargo ship",
}
_OTHER_TYPES = "Other ships and craft"


def inputs(rulebook: Rulebook) -> list[Json]:
    special = {
        TYPE: {"groups": type_groups(rulebook)},
        "imposed_regime": {"groups": [("Regimes", regimes(rulebook))]},
    }
    stated = (fact for fact in rulebook.facts.values() if not fact.derived)
    outdated = dependent_entries(rulebook)
    return [
        _input(fact) | {"outdates": outdated[fact.name]} | special.get(fact.name, {})
        for fact in stated
    ]


def is_entered(fact: Fact) -> bool:
    """Whether the fact has a field of its own. A ruling is recorded with its reference instead."""
    return not (fact.derived or fact.ruling or fact.section)


def _input(fact: Fact) -> Json:
    described = fact_json(fact)
    del described["names"], described["range"]
    return described | {
        "label": phrases.sentence(fact.label),
        "cite": phrases.short_cite(fact.cite),
        "fields": [_input(field) for field in fact.fields.values() if not field.derived],
    }


def type_groups(rulebook: Rulebook) -> list[tuple[str, list[tuple[str, str]]]]:
    """Each type stands in the first group that holds it, and the general types come first."""
    options = rulebook.facts[TYPE].options
    groups: dict[str, list[tuple[str, str]]] = {t: [] for t in (*_TYPE_GROUPS, _OTHER_TYPES)}
    for name, bits in sorted(options.meanings.items(), key=lambda e: (-e[1].bit_count(), e[0])):
        holding = (t for t, top in _TYPE_GROUPS.items() if not bits & ~options.tests.get(top, 0))
        remark = " (exact type not known)" if name in _TYPE_GROUPS.values() else ""
        groups[next(holding, _OTHER_TYPES)].append((name, phrases.sentence(name) + remark))
    return [(title, types) for title, types in groups.items() if types]


def regimes(rulebook: Rulebook) -> list[tuple[str, str]]:
    return list({r.id: r.title for r in reversed(rulebook.regimes.versions)}.items())
