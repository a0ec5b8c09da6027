"""One requirement in full: why this version, why it applies, and each step to the verdict."""

from collections.abc import Iterator

from attrs import frozen

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging import scope
from keelrule.assess.results import Particular, Report, Result
from keelrule.assess.ship.check import named, report_on
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind
from keelrule.rulebook.fact_formatting import NOT_KNOWN
from keelrule.rulebook.model import Subject, Version
from keelrule.values.errors import quoted, refuse


@frozen
class VersionStanding:
    cite: str
    instrument: str
    standing: str
    """`chosen`, `possible`, `superseded` or `not for her`. These are codes, and do not change."""
    because: str


@frozen
class Explanation:
    report: Report
    versions: tuple[VersionStanding, ...]
    formula: str
    facts: tuple[Particular, ...]
    file: str

    @property
    def result(self) -> Result:
        return self.report.results[0]


def explain(inquiry: Inquiry, id: str) -> Explanation:
    subject, *others = named(inquiry, [id])
    if others:
        ids = ", ".join(each.id for each in (subject, *others))
        raise refuse(quoted(id), f"this covers several requirements; name one of {ids}")
    running = inquiry.situation.versions(subject)
    version = running[0] if running else scope.nearest(subject, inquiry.view)
    return Explanation(
        report_on(inquiry, [subject]),
        tuple(_standings(subject, running, inquiry)),
        formula_of(version),
        tuple(_facts_used(version, inquiry)) if running else (),
        f"{version.file}:{version.line}",
    )


def formula_of(version: Version) -> str:
    if version.body is None:
        return ""
    each = version.each
    where = f" where {to_text(each.where)}" if each and each.where else ""
    return f"{f'for each {each.variable} in {each.list}{where}: ' if each else ''}" + to_text(
        version.body
    )


def _standings(
    subject: Subject, running: list[Version], inquiry: Inquiry
) -> Iterator[VersionStanding]:
    view = inquiry.view
    for version in subject.versions:
        if scope.unmet(version, view):
            standing, because = "not for her", scope.why_not(version, view)
        elif version not in running:
            standing, because = "superseded", f"{running[0].instrument} replaced it"
        elif condition := scope.applies_if(version, view):
            standing, because = "possible", f"if {condition}"
        else:
            standing = "chosen" if len(running) == 1 else "possible"
            because = "; ".join(scope.why_it_applies(version, view)) or "it applies to all ships"
        yield VersionStanding(version.cite, version.instrument, standing, because)


def _facts_used(version: Version, inquiry: Inquiry) -> Iterator[Particular]:
    view, ship = inquiry.view, inquiry.ship
    reached = inquiry.situation.reached_from(*filter(None, (version.body, version.due)))
    facts = {term.ref: term for term in reached if term.op == Op.FACT}
    for name, term in facts.items():
        if term.type.kind != Kind.LIST:
            fact, text = inquiry.rulebook.facts[name], view.shown(term)
            if name in ship.references:
                text += f", decided by the Administration ({ship.references[name]})"
            elif name not in ship.facts and not fact.derived and text != NOT_KNOWN:
                text += " (not stated)"
            yield Particular(name, fact.symbol or fact.label, text)
