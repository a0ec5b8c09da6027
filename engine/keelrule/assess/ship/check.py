"""Which requirements a ship meets, and what every report on one ship begins with."""

from collections.abc import Collection, Iterable, Iterator

from attrs import evolve

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging import scope
from keelrule.assess.judging.applicability import Versions
from keelrule.assess.judging.requirement import result_of
from keelrule.assess.results import Assumption, Particular, Provenance, Report
from keelrule.assess.ship.hints import hints_of
from keelrule.assess.ship.questions import next_questions
from keelrule.assess.ship.regime import convention_of, gate, regime_of
from keelrule.assess.ship.standards import damage_standard, neighbours
from keelrule.assess.ship.warnings import general_notes, warnings_of
from keelrule.rulebook.apply.fleet import default_as_of
from keelrule.rulebook.defaults import defaults_of
from keelrule.rulebook.fact_formatting import fact_text, options_text
from keelrule.rulebook.lookup import find_subjects, reading_order
from keelrule.rulebook.model import Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import CONVENTION_APPLIES, TYPE, Ground
from keelrule.ships.ship import IMO, NAME, Ship
from keelrule.values.dates import calendar_date, today


def check(inquiry: Inquiry, only: Iterable[str] = ()) -> Report:
    """`only` holds ids, regulations or parts. With none, every requirement is judged."""
    if subjects := named(inquiry, only):
        return _without_idle_assumptions(report_on(inquiry, subjects))
    return report_on(inquiry, inquiry.rulebook.requirements.values())


def _without_idle_assumptions(report: Report) -> Report:
    """A check of a few requirements leaves out a damage standard that only assumptions give."""
    used = {*report.general_assumptions, *(id for r in report.results for id in r.assumes)}
    kept = tuple(assumption for assumption in report.assumptions if assumption.id in used)
    if kept == report.assumptions:
        return report
    return evolve(report, assumptions=kept, damage_standard="")


def named(inquiry: Inquiry, wanted: Iterable[str]) -> list[Subject]:
    def own(subject: Subject) -> list[Version]:
        return inquiry.situation.versions(subject) or [scope.nearest(subject, inquiry.view)]

    def can_apply(subject: Subject) -> bool:
        return bool(inquiry.situation.versions(subject))

    return find_subjects(inquiry.rulebook.requirements, wanted, own, inquiry.rulebook, can_apply)


def in_reading_order(
    subjects: Iterable[Subject], inquiry: Inquiry
) -> list[tuple[Subject, Versions]]:
    """By the parts and the numbers of the ship's own edition."""
    pairs = ((subject, Versions.of(subject, inquiry.view)) for subject in subjects)
    return sorted(pairs, key=lambda pair: reading_order(pair[1].cited, inquiry.rulebook))


def report_on(
    inquiry: Inquiry, subjects: Iterable[Subject] = (), assumed: Collection[str] = ()
) -> Report:
    """With no subjects, the report has the regime alone. `assumed` adds assumptions by id."""
    rulebook, ship = inquiry.rulebook, inquiry.ship
    regime, convention = regime_of(inquiry), gate(CONVENTION_APPLIES)
    results = tuple(
        result_of(subject, inquiry, own) for subject, own in in_reading_order(subjects, inquiry)
    )
    general = regime.assumes + inquiry.assumed_by(
        lambda situation: situation.frame.truth(convention).of_row(),
        lambda situation: situation.frame.truth(convention).needs(),
    )
    standard, also_assumed = damage_standard(inquiry)
    assumed = {*assumed, *general, *also_assumed, *(id for r in results for id in r.assumes)}
    questions = next_questions(results)
    types = int(inquiry.situation.fact(TYPE).bits[0])  # type: ignore[attr-defined]
    return Report(
        ship.name,
        ship.imo,
        options_text(rulebook.facts[TYPE].options, types) if TYPE in ship.facts else "",
        calendar_date(inquiry.as_of),
        regime,
        convention_of(inquiry),
        provenance(rulebook, ship.source, ship.sha256),
        tuple(particulars(ship, rulebook)),
        results,
        questions,
        tuple(
            Assumption(inference.id, inference.text, inference.ground == Ground.TYPICAL)
            for inference in (*rulebook.inferences, *defaults_of(rulebook))
            if inference.id in assumed
        ),
        tuple(warnings_of(inquiry, results)),
        (*general_notes(inquiry, warning=False), *_on_order(inquiry), *inquiry.calculated.notes),
        tuple(hints_of(inquiry, results, questions)),
        standard,
        tuple(neighbours(inquiry)),
        general,
    )


def _on_order(inquiry: Inquiry) -> Iterator[str]:
    rulebook, now = inquiry.rulebook, today()
    if inquiry.as_of <= now:
        return
    if inquiry.as_of == default_as_of(inquiry.stated.fleet(rulebook), rulebook.facts, now)[0]:
        yield "The ship is not yet delivered, so it is assessed as of the latest of its dates."


def provenance(rulebook: Rulebook, source: str = "", sha256: str = "") -> Provenance:
    reviewed = calendar_date(rulebook.reviewed)
    return Provenance(
        rulebook.version, rulebook.sha256, reviewed, rulebook.not_covered, source, sha256
    )


def particulars(ship: Ship, rulebook: Rulebook) -> Iterator[Particular]:
    for name, value in ship.facts.items():
        if name not in (NAME, IMO):
            yield Particular(
                name, rulebook.facts[name].label, fact_text(rulebook.facts[name], value)
            )
