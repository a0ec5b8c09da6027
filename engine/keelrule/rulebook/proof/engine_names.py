"""Does the rulebook hold every name that the engine calls, with the right signature?"""

import re

from keelrule.language.terms import Kind, Type
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.names import Definition, RequirementId
from keelrule.values.errors import Place, Problems, suggestion


def check_engine_names(rulebook: Rulebook, problems: Problems, *, built_in: bool) -> None:
    """A user's whole rulebook may lack the recent names, or leave out damage stability."""
    has_stability = "subdivision" in rulebook.facts
    fix = "restore it under this name"
    for name in Definition:
        subject = rulebook.definitions.get(name)
        if subject is None:
            if has_stability and (built_in or not name.is_recent):
                problems.add(Place("rules"), f"Keelrule calls the definition `{name}`; {fix}")
            continue
        found = [*(type for _, type in subject.parameters), subject.type]
        wanted = [*name.parameters, name.result]
        if len(found) != len(wanted) or not all(
            _is(type, unit) for type, unit in zip(found, wanted, strict=True)
        ):
            signature = f"({', '.join(name.parameters)}) and expects {name.result}"
            place = Place(subject.versions[0].file, subject.versions[0].line)
            problems.add(place, f"Keelrule calls `{name}` with {signature}; restore that form")
    for version in (v for subject in rulebook.definitions.values() for v in subject.versions):
        if version.extent_of and version.extent_of not in rulebook.requirements:
            hint = suggestion(version.extent_of, list(rulebook.requirements))
            message = f"`{version.extent_of}` is not a requirement{hint}"
            problems.add(Place(version.file, version.line), message)
    for id in RequirementId if has_stability else ():
        if id not in rulebook.requirements:
            problems.add(Place("rules"), f"Keelrule reports on the requirement `{id}`; {fix}")


def _is(type: Type, unit: str) -> bool:
    if unit in (Kind.TRUTH, Kind.NUMBER):
        return type.kind == unit and not type.dimension
    return type.kind == Kind.NUMBER and set(type.dimension) == _dimension(unit)


def _dimension(unit: str) -> set[tuple[str, float]]:
    """Of base units such as `m2` or `t*m`."""
    factors = re.findall(r"([a-z]+)(\d?)", unit)
    return {(symbol, float(power or 1)) for symbol, power in factors}
