"""The answers about one ship, as JSON."""

from attrs import asdict

from keelrule.assess.results import Provenance, Quantity, RegimeAnswer, Report, Result
from keelrule.assess.ship.explain import Explanation
from keelrule.report.json_format import Json
from keelrule.rulebook.apply.verdicts import Verdict


def report_json(report: Report) -> Json:
    provenance = report.provenance
    return {
        "as_of": report.as_of.isoformat(),
        "rulebook": rulebook_json(provenance),
        "ship": {
            **{"name": report.name, "imo": report.imo, "type": report.type},
            "sha256": provenance.source_sha256,
        },
        "regime": regime_json(report.regime),
        "convention": asdict(report.convention),
        "damage_standard": report.damage_standard,
        "neighbours": [asdict(neighbour) for neighbour in report.neighbours],
        "counts": {verdict.value: report.counts[verdict] for verdict in Verdict},
        "results": [result_json(result) for result in report.results],
        "questions": [asdict(question) for question in report.questions],
        "hints": list(report.hints),
        "assumptions": [asdict(assumption) for assumption in report.assumptions],
        "warnings": list(report.warnings),
        "notes": list(report.notes),
        "not_covered": list(provenance.not_covered),
    }


def rulebook_json(provenance: Provenance) -> Json:
    return {
        "version": provenance.rulebook_version,
        "sha256": provenance.rulebook_sha256,
        "reviewed": provenance.reviewed.isoformat(),
    }


def regime_json(regime: RegimeAnswer) -> Json:
    return asdict(regime)


def result_json(result: Result) -> Json:
    return asdict(result, filter=lambda field, _: field.name != "details") | {
        "values": {name: _quantity(quantity) for name, quantity in result.values.items()},
        "margins": [asdict(margin) | {"spare": margin.spare} for margin in result.margins],
    }


def _quantity(quantity: Quantity) -> Json:
    bounds = {"least": quantity.least, "most": quantity.most} if quantity.value is None else {}
    return {"value": quantity.value, "unit": quantity.unit, **bounds}


def explanation_json(explanation: Explanation) -> Json:
    return report_json(explanation.report) | {
        "versions": [asdict(version) for version in explanation.versions],
        "formula": explanation.formula,
        "facts": [asdict(fact) for fact in explanation.facts],
        "file": explanation.file,
    }
