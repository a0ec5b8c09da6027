"""Results in the order and the groups in which a long report is read."""

from collections.abc import Callable, Iterable, Sequence

from attrs import frozen

from keelrule.assess.results import Question, Report, Result
from keelrule.report import phrases
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.lookup import natural_order

MOST_UNKNOWN_IN_FULL = 25
"""With more, she is barely described, and each is a line that opens on a click."""
_SHORT_WORKING = 200
"""In characters."""


@frozen
class Group:
    heading: str
    results: tuple[Result, ...]

    @property
    def size(self) -> int:
        return len(self.results)

    def remarks(self, report: Report) -> list[str]:
        """Each once, after the titles of the results that it is about unless it is about all."""
        about: dict[str, list[str]] = {}
        for result in self.results:
            for text in phrases.remarks(result, report):
                about.setdefault(text, []).append(result.title)
        return [
            text if len(titles) == self.size else f"{listed(titles)}: {text}"
            for text, titles in about.items()
        ]


def in_order_of_the_law(results: Iterable[Result]) -> list[Result]:
    return sorted(results, key=lambda r: (natural_order(r.regulation), natural_order(r.cite)))


def _grouped(results: Iterable[Result], heading: Callable[[Result], str]) -> list[Group]:
    groups: dict[str, list[Result]] = {}
    for result in in_order_of_the_law(results):
        groups.setdefault(heading(result), []).append(result)
    return [Group(text, tuple(members)) for text, members in groups.items()]


def by_reason(results: Iterable[Result]) -> list[Group]:
    return _grouped(results, lambda result: result.because)


def by_reason_and_citation(results: Iterable[Result]) -> list[Group]:
    return [
        own for group in by_reason(results) for own in _grouped(group.results, phrases.citation)
    ]


def by_question(results: Iterable[Result], questions: Sequence[Question]) -> list[Group]:
    """Each unknown result under the question after which it lacks nothing."""
    waiting, given, groups = in_order_of_the_law(results), set[str](), []
    for question in questions:
        given.update(question.facts)
        settled = [r for r in waiting if r.missing and given.issuperset(r.missing)]
        waiting = [result for result in waiting if result not in settled]
        names = listed([f"`{name}`" for name in question.facts])
        groups.append(Group(f"Give {names}", tuple(settled)))
    groups.append(Group("Not settled by her figures", tuple(waiting)))
    return [group for group in groups if group.results]


def has_long_working(result: Result) -> bool:
    """A failure keeps its working beside it. That of a pass, if long, goes to the end."""
    is_settled = result.verdict not in (Verdict.FAIL, Verdict.UNKNOWN)
    return is_settled and sum(map(len, result.working)) > _SHORT_WORKING


def sections(results: Iterable[Result]) -> dict[str, list[Result]]:
    """The results of each verdict that has any, in reading order."""
    ordered = in_order_of_the_law(results)
    found = {v.value: [r for r in ordered if r.verdict == v] for v in phrases.READING_ORDER}
    return {verdict: members for verdict, members in found.items() if members}
