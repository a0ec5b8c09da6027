"""Conditional defaults, assumptions, notes and the scope of general powers."""

from collections.abc import Iterator, Mapping

from keelrule.language.terms import TRUTH, Kind, Term, Type
from keelrule.rulebook.compile.scope import Scope
from keelrule.rulebook.fact_parsing import read_option, read_value
from keelrule.rulebook.model import Note, PowerScope
from keelrule.rulebook.vocabulary import Fact, FactValue, Ground, Inference
from keelrule.values.documents import Fields, Node, Scalar
from keelrule.values.errors import located, refuse, suggestion

ASSUMPTION_KEYS = (
    "id",
    "fact",
    "text",
    "when",
    "value",
    "at_least",
    "at_most",
    "typical",
    "replaces",
)
NOTE_KEYS = ("id", "when", "text", "warning", "requirements", "sets_aside")


def conditional_defaults(written: Mapping[str, Fields], scope: Scope) -> Iterator[Inference]:
    context = scope.context
    for name, fields in written.items():
        if "default_when" in fields:
            with context.problems.gathered():
                fact, when = context.facts[name], _term(fields, "default_when", TRUTH, scope)
                if fact.type.kind == Kind.LIST:
                    raise refuse(fields.place, "a list takes no `default_when`; remove it")
                value = _known_value(fact, fields.node("default"), scope)
                yield Inference(name, name, Ground.DEFAULT, when=when, value=value)


def assumption(node: Node, scope: Scope) -> Inference:
    fields, context = Fields(node, "an assumption", ASSUMPTION_KEYS), scope.context
    name = fields.text("fact")
    usable = [n for n, f in context.facts.items() if f.type.kind not in (Kind.LIST, Kind.TEXT)]
    if name not in usable:
        hint = suggestion(name, usable, "name a number, a date, a yes/no or a choice")
        raise refuse(fields.node("fact").place, f"nothing can be assumed of `{name}`{hint}")
    fact, replaces = context.facts[name], 0
    value = None
    bounds = [fields.node(key) for key in ("at_least", "at_most") if key in fields]
    if bounds and fact.type.kind not in (Kind.NUMBER, Kind.DATE):
        raise refuse(bounds[0].place, f"`{name}` has no more or less; give it a `value`")
    if "value" in fields or "replaces" in fields or not bounds:
        value = _known_value(fact, fields.node("value"), scope)
    for option in fields.scalars("replaces"):
        with located(option.place):
            replaces |= fact.options.tests.get(option.text) or read_option(fact, option.text)
    ground = Ground.TYPICAL if fields.flag("typical") else Ground.ASSUMED
    return Inference(
        fields.text("id"),
        name,
        Ground.OVERRIDES if replaces else ground,
        fields.text("text"),
        _term(fields, "when", TRUTH, scope),
        value,
        _term(fields, "at_least", fact.type, scope),
        _term(fields, "at_most", fact.type, scope),
        replaces,
    )


def note(node: Node, scope: Scope) -> Note:
    fields = Fields(node, "a note", NOTE_KEYS)
    when = _term(fields, "when", TRUTH, scope) or scope.condition("yes", node)
    id, text = fields.text("id"), fields.text("text")
    aside, facts = fields.texts("sets_aside"), scope.context.facts
    for name in aside:
        if name not in facts or facts[name].default is not None:
            usable = [n for n, fact in facts.items() if fact.default is None]
            hint = suggestion(name, usable, "name a fact that has no default")
            raise refuse(fields.node("sets_aside").place, f"`{name}` cannot be set aside{hint}")
    return Note(id, when, text, fields.flag("warning"), fields.texts("requirements"), aside)


def general_powers(manifest: Fields, scope: Scope) -> dict[str, tuple[str, PowerScope]]:
    """A power is its text alone, or a mapping that also limits it."""
    powers = {}
    for key, node in manifest.entries("general_powers"):
        with scope.context.problems.gathered():
            if isinstance(node, Scalar):
                powers[key.text] = node.text, PowerScope()
            else:
                fields = Fields(node, "a power", ("text", "when", "chapters"))
                limits = PowerScope(_term(fields, "when", TRUTH, scope), fields.texts("chapters"))
                powers[key.text] = fields.text("text"), limits
    return powers


def _known_value(fact: Fact, node: Node, scope: Scope) -> FactValue:
    value = read_value(fact, node, scope.context.units, scope.context.problems)
    if value is None:
        raise refuse(node.place, f"this says nothing of `{fact.name}`; give a value")
    return value


def _term(fields: Fields, key: str, type: Type, scope: Scope) -> Term | None:
    return scope.term(fields.node(key), type) if key in fields else None
