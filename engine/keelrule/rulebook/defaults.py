"""Every default of the vocabulary, as an assumption that a report can print."""

from functools import lru_cache

from keelrule.language.syntax import Op
from keelrule.rulebook.fact_formatting import fact_names, fact_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import (
    CHAPTER_APPLIES,
    CONVENTION_APPLIES,
    Ground,
    Inference,
    with_fields,
)


@lru_cache(maxsize=8)
def defaults_of(rulebook: Rulebook) -> tuple[Inference, ...]:
    """Those of facts and of list fields, whether or not they have a `default_when`."""
    conditional = {i.fact: i.value for i in rulebook.inferences if i.ground == Ground.DEFAULT}
    found = []
    for fact in with_fields(rulebook.facts):
        value = conditional.get(fact.name, fact.default)
        if value is not None and not fact.derived:
            name = fact_names(rulebook, [fact.name])[fact.name]
            text = (
                f"The ship file does not give {name}, so it is taken as {fact_text(fact, value)}."
            )
            id = f"default-{fact.name.replace('_', '-').replace('.', '-')}"
            found.append(Inference(id, fact.name, Ground.DEFAULT, fact.default_text or text))
    return tuple(found)


@lru_cache(maxsize=8)
def general_facts(rulebook: Rulebook) -> frozenset[str]:
    """The facts that the regime and the scope of the chapter rest on."""
    gates = (rulebook.definitions.get(name) for name in (CONVENTION_APPLIES, CHAPTER_APPLIES))
    versions = [v for subject in (rulebook.regimes, *filter(None, gates)) for v in subject.versions]
    reached = rulebook.reached_from(*(term for version in versions for term in version.terms))
    return frozenset(term.ref for term in reached if term.op == Op.FACT)


def defaults_in_registers(rulebook: Rulebook) -> list[Inference]:
    """Those that a requirement reads, of the facts that a column of a register can give."""
    versions = (v for subject in rulebook.requirements.values() for v in subject.versions)
    reached = rulebook.reached_from(*(term for version in versions for term in version.terms))
    read = {term.ref for term in reached if term.op == Op.FACT} | general_facts(rulebook)
    columns = {name for name, fact in rulebook.facts.items() if not (fact.ruling or fact.fields)}
    return [default for default in defaults_of(rulebook) if default.fact in read & columns]
