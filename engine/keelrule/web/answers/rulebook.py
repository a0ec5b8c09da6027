"""The questions about the rulebook."""

from typing import Annotated

from fastapi import Query

from keelrule.assess.rulebook.catalogue import find_facts, find_rules
from keelrule.report.json_format import dumped
from keelrule.report.rulebook.catalogue import fact_json, rules_json
from keelrule.report.rulebook.coverage import coverage_json
from keelrule.rulebook.lookup import find_regulations
from keelrule.web.responses import Answer
from keelrule.web.uploads import AsOf, Book

Type = Annotated[str | None, Query(description="A ship type, such as `bulk carrier`.")]


def rules(
    rulebook: Book,
    q: Annotated[str, Query(description="An id, a regulation, or words to search for.")] = "",
    regime: Annotated[str | None, Query(description="Such as `solas-2020`.")] = None,
    type: Type = None,
    as_of: AsOf = None,
) -> Answer:
    """The requirements, each with its versions, formulas and examples."""
    found = find_rules(rulebook, q.split(), regime=regime, type=type, as_of=as_of)
    return Answer("rules", {"json": lambda: dumped(rules_json(found))})


def facts(
    rulebook: Book,
    q: Annotated[str, Query(description="A fact's name, or words to search for.")] = "",
) -> Answer:
    """The facts that a ship file can state."""
    found = find_facts(rulebook, q.split())
    return Answer("facts", {"json": lambda: dumped({"facts": list(map(fact_json, found))})})


def coverage(
    rulebook: Book,
    regulation: Annotated[str | None, Query(description="Such as `II-1/13`, or `13`.")] = None,
) -> Answer:
    """How each numbered paragraph is covered: by calculation, by survey, or not at all."""
    found = coverage_json(find_regulations(rulebook, regulation), rulebook.not_covered)
    return Answer("coverage", {"json": lambda: dumped(found)})
