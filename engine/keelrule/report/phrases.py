"""Words that every format shares, so that a report reads the same wherever it is shown."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from keelrule.assess.results import Neighbour, Provenance, Question, Report, Result
from keelrule.assess.ship.applies import Requirement
from keelrule.language.terms import Kind
from keelrule.report.terminal import counted
from keelrule.rulebook.apply.verdicts import OPEN, Verdict
from keelrule.rulebook.fact_formatting import listed, named_with_keys
from keelrule.rulebook.guide.model import OTHER
from keelrule.rulebook.model import Basis, Version
from keelrule.rulebook.vocabulary import TYPE, Fact

VERDICT_WORDS = {
    Verdict.PASS: "pass",
    Verdict.FAIL: "fail",
    Verdict.UNKNOWN: "not enough data",
    Verdict.REVIEW: "for survey",
    Verdict.NOT_MODELLED: "not included",
    Verdict.EXEMPT: "exempt",
    Verdict.NOT_DUE: "not yet due",
    Verdict.NOT_APPLICABLE: "not applicable",
}
KIND_WORDS = {"computed": "calculated", "survey": "for survey", "not-modelled": "not included"}
"""For the kinds of rule and of paragraph whose name in JSON is not what a report says."""
READING_ORDER = (
    *(Verdict.FAIL, Verdict.UNKNOWN, Verdict.NOT_MODELLED, Verdict.REVIEW),
    *(Verdict.NOT_DUE, Verdict.EXEMPT, Verdict.PASS, Verdict.NOT_APPLICABLE),
)
DISCLAIMER = "This supports a surveyor's decision. It is not a certificate."
NOT_REVIEWED = "No surveyor has reviewed Keelrule's rules. The official texts govern."
BASIS_WORDS = {Basis.SECONDARY: "secondary source", Basis.UNCONFIRMED: "text not verified"}
_MOST_FACTS_ASKED = 3
_MOST_OPTIONS_NAMED = 10


def imo_number(report: Report) -> str:
    return report.imo and f"IMO {report.imo.removeprefix('IMO').strip()}"


def outcome(report: Report) -> tuple[Verdict, str]:
    """The answer in one sentence, with the verdict whose mark it takes."""
    failing, still_open = len(report.having(Verdict.FAIL)), len(report.having(*OPEN))
    if failing:
        rest = f" {counted(still_open, 'more is', 'more are')} not yet assessed." * bool(still_open)
        return Verdict.FAIL, f"The ship fails {counted(failing, 'requirement')}.{rest}"
    if still_open:
        items = counted(still_open, "requirement is", "requirements are")
        return Verdict.UNKNOWN, f"No failure was found, but {items} not yet assessed."
    if not report.results:
        kind = Verdict.NOT_APPLICABLE if report.regime.id else Verdict.UNKNOWN
        return kind, f"The ship's regime is {report.regime.title}."
    if passes := len(report.having(Verdict.PASS)):
        met = counted(passes, "requirement")
        return Verdict.PASS, f"The ship meets {met}. No other in this check fails or lacks data."
    if report.convention.chapter_applies is False:
        return Verdict.NOT_APPLICABLE, convention_sentence(report)
    return Verdict.NOT_APPLICABLE, "No requirement in this check needs action now."


def details(result: Result) -> list[str]:
    """Without the name of the figure, where the title has just given it."""
    own_label = re.compile(rf"^{re.escape(result.title)} is (?=\d)", re.I)
    return [sentence(own_label.sub("", line)) for line in result.details]


def heading(report: Report) -> str:
    imo = imo_number(report)
    return " · ".join(filter(None, [report.name, imo, report.type, f"as of {report.as_of}"]))


def short_cite(cite: str) -> str:
    return cite.removeprefix("SOLAS ")


def citation(result: Result | Requirement | Version) -> str:
    """The instrument is left out where the citation is not of the Convention, and names its own."""
    instrument = f", {result.instrument}" if result.cite.startswith("SOLAS ") else ""
    return f"{short_cite(result.cite)}{instrument}{basis_mark(result.basis)}"


def basis_mark(basis: Basis) -> str:
    """What follows a citation whose own text was not read."""
    return f" ({BASIS_WORDS[basis]})" if basis in BASIS_WORDS else ""


def regime_sentence(report: Report) -> str:
    regime = report.regime
    if regime.id is None:
        return f"{regime.title}: {regime.because}"
    cited = f" ({short_cite(regime.cite)}, {regime.instrument})" if regime.cite else ""
    return f"{regime.title}: {regime.because}{cited}"


def convention_sentence(report: Report) -> str:
    convention = report.convention
    if convention.chapter_applies:
        return "The Convention applies to the ship."
    subject = "Chapter II-1" if convention.applies else "The Convention"
    if convention.chapter_applies is None:
        if not report.type and TYPE in convention.missing:
            return f"{subject} may apply. Enter the ship type (`type`) first."
        request = f" Enter {named_with_keys(convention.labels)}." if convention.labels else ""
        return f"{subject} applies {convention.because}.{request}"
    return f"{subject} does not apply: {convention.because}."


def neighbour_sentence(neighbour: Neighbour) -> str:
    doubt = "" if neighbour.applies else ", if it applies to the ship"
    return f"{neighbour.title}{doubt}. {neighbour.text} Keelrule does not assess it."


def amendments_included(provenance: Provenance) -> str:
    return f"Amendments included up to {provenance.reviewed}."


def part_name(part: str) -> str:
    return "Other" if part == OTHER.id else f"Part {part}"


def _request(labels: dict[str, str]) -> str:
    """The first few of the facts that are needed together."""
    most = _MOST_FACTS_ASKED
    if len(labels) <= most + 1:
        return named_with_keys(labels)
    first = dict(list(labels.items())[:most])
    return f"{named_with_keys(first)}, and {len(labels) - most} other facts,"


def asking(questions: Sequence[Question], noun: str = "result") -> str:
    parts: list[str] = []
    asked = 0
    for question in questions:
        if parts and asked + len(question.facts) > _MOST_FACTS_ASKED:
            break
        gain = f"for {question.settles} more"
        gain = gain if parts else f"to determine {counted(question.settles, noun)}"
        parts.append(f"{_request(question.labels)} {gain}")
        asked += len(question.facts)
    rest = sum(question.settles for question in questions[len(parts) :])
    others = f" The remaining {'one needs' if rest == 1 else f'{rest} need'} other data."
    return f"Enter {'; '.join(parts)}.{others * bool(rest)}" if parts else ""


def conditional(report: Report) -> list[Result]:
    """The results that the ship's figures determine, if they apply. The failing come first."""
    failing = [r for r in report.results if r.if_it_applies == Verdict.FAIL]
    return failing + [r for r in report.results if r.if_it_applies == Verdict.PASS and r.margins]


def conditional_tally(report: Report) -> str:
    counts = Counter(result.if_it_applies for result in conditional(report))
    parts = [f"{count} would {verdict}" for verdict, count in counts.items()]
    return f"Of those that may apply, {listed(parts)} on the ship's figures." if parts else ""


def remarks(result: Result, report: Report) -> Iterator[str]:
    """What follows a result's working."""
    if result.departure and Verdict.FAIL in (result.verdict, result.if_it_applies):
        yield f"Exemption or equivalent: {result.departure}"
    yield from assumed_for(result, report)
    yield from result.notes
    if result.guidance:
        yield result.guidance


def assumed_for(result: Result | Requirement, report: Report) -> Iterator[str]:
    """An assumption that nearly every result rests on is stated once, at the foot."""
    for assumption in report.assumptions:
        is_own = assumption.typical or assumption.id not in report.general_assumptions
        if is_own and assumption.id in result.assumes:
            yield f"Assumed{' as typical' * assumption.typical}: {assumption.text}"


def weaker_basis(report: Report) -> str:
    bound = [result for result in report.results if result.applies is not False]
    counts = {basis: sum(result.basis == basis for result in bound) for basis in Basis}
    parts = [
        f"{counted(counts[basis], 'result is', 'results are')} based on {words}"
        for basis, words in (
            (Basis.SECONDARY, "a summary or a translation (secondary source)"),
            (Basis.UNCONFIRMED, "text that is not verified"),
        )
        if counts[basis]
    ]
    return f"{'; '.join(parts)}." if parts else ""


def sentence(text: str) -> str:
    """With a capital, unless it starts with a symbol or a name whose case has a meaning."""
    first = text.split(" ", 1)[0]
    is_word = (
        first.replace("-", "").isalpha()
        and first.islower()
        and (len(first) > 2 or first in ("it", "if"))
    )
    return text[0].upper() + text[1:] if is_word else text


def written_as(fact: Fact) -> str:
    """What to write for a fact."""
    none = ", or none" if fact.may_be_none else ""
    if fact.type.kind == Kind.CHOICE:
        names = list(fact.options.meanings)
        few = len(names) <= _MOST_OPTIONS_NAMED
        return listed(names, "or") if few else f"see `keelrule facts {fact.name}`"
    if fact.type.kind == Kind.NUMBER:
        return (fact.type.unit.symbol or ("count" if fact.type.whole else "number")) + none
    words = {Kind.TRUTH: "yes or no", Kind.LIST: "a list, or none"}
    return "a section" if fact.section else words.get(fact.type.kind, f"{fact.type.kind}{none}")
