"""The `facts` of all the rule files, as one vocabulary."""

import re
from collections.abc import Sequence

from attrs import evolve

from keelrule.language.terms import DATE, TEXT, TRUTH, Kind, Type
from keelrule.rulebook.compile.files import keyed
from keelrule.rulebook.compile.options import read_options
from keelrule.rulebook.fact_parsing import read_value
from keelrule.rulebook.vocabulary import AS_OF, IMPOSED_REGIME, REGIME, Fact, Options
from keelrule.values.documents import Fields, Mapping, Node, Scalar, key_form
from keelrule.values.errors import Place, Problems, located, refuse, suggestion
from keelrule.values.quantities import Measure, read_quantity
from keelrule.values.units import PLAIN, Units

KINDS = ("number", "count", "date", "yes/no", "choice", "regime", "list", "text", "section")
FIELD_KEYS = (
    *("kind", "unit", "range", "in_thousands", "options", "may_be_none", "default"),
    *("label", "definition", "cite", "names", "depends_on", "default_text"),
)
FACT_KEYS = (
    *FIELD_KEYS,
    *("symbol", "fields", "default_when", "not_above", "not_after", "moves_as_of", "ruling"),
    "derived",
)
_NAME = re.compile(r"[a-z][a-z0-9_]*")


class FactReader:
    def __init__(self, units: Units, regimes: Options, problems: Problems) -> None:
        self._units, self._regimes, self._problems = units, regimes, problems
        self._places: dict[str, Place] = {}
        self.written: dict[str, Fields] = {}
        self.facts = {
            AS_OF: Fact(AS_OF, DATE, "as-of date", derived=True),
            REGIME: Fact(
                REGIME, Type(Kind.CHOICE, of=REGIME), "regime", options=regimes, derived=True
            ),
        }

    def read(self, files: Sequence[Fields]) -> None:
        entries = list(keyed(files, "facts", self._problems))
        for key, node in sorted(entries, key=lambda entry: _only_adds_fields(entry[1])):
            with self._problems.gathered():
                self._add(key, node)
        imposed = evolve(self.facts[REGIME], name=IMPOSED_REGIME)
        self.facts.setdefault(IMPOSED_REGIME, imposed)  # examples give their regime through it
        for group in (self.facts, *(fact.fields for fact in self.facts.values())):
            self._check_names(group)
        self._check_bounds()

    def _add(self, key: Scalar, node: Node) -> None:
        fields, name = Fields(node, "a fact", FACT_KEYS), key.text
        if not _only_adds_fields(node):
            self.facts[name], self.written[name] = self._fact(key, name, fields), fields
        if "fields" in fields and (
            name not in self.facts or self.facts[name].type.kind != Kind.LIST
        ):
            hint = suggestion(name, self.facts, "give it `kind: list`")
            raise refuse(key.place, f"`{name}` is not a list, so it takes no fields{hint}")
        for inner, written in fields.entries("fields"):
            with self._problems.gathered():
                own = Fields(written, "a field", FIELD_KEYS)
                field = self._fact(inner, f"{name}.{inner.text}", own)
                if field.type.kind == Kind.LIST:
                    raise refuse(inner.place, "a field cannot be a list; make it a fact")
                self.facts[name].fields[inner.text] = field

    def _fact(self, key: Scalar, name: str, fields: Fields) -> Fact:
        if not _NAME.fullmatch(key.text):
            raise refuse(key.place, "a fact's name takes small letters, digits and `_` only")
        if name in self._places or name in self.facts:
            first = self._places.get(name, "the engine")
            raise refuse(key.place, f"`{name}` is declared by {first} too; use that or rename this")
        self._places[name] = key.place
        kind = fields.one_of("kind", KINDS, "number" if "unit" in fields else None)
        if name == IMPOSED_REGIME and kind != "regime":
            raise refuse(key.place, f"`{name}` must have `kind: regime`; change it")
        measure = self._measure(fields, kind) if kind in ("number", "count") else Measure()
        types = {
            "date": DATE,
            "yes/no": TRUTH,
            "text": TEXT,
            "section": TEXT,
            "list": Type(Kind.LIST, of=name),
            "choice": Type(Kind.CHOICE, of=name),
            "regime": Type(Kind.CHOICE, of=REGIME),
        }
        fact = Fact(
            name,
            types.get(kind, Type(Kind.NUMBER, measure.unit, measure.whole)),
            label=fields.text("label", key.text.replace("_", " ")),
            definition=fields.text("definition"),
            cite=fields.text("cite", ""),
            symbol=fields.text("symbol", ""),
            names=fields.texts("names"),
            measure=measure,
            options=self._options(fields, kind),
            not_above=(*fields.texts("not_above"), *fields.texts("not_after")),
            may_be_none=fields.flag("may_be_none"),
            moves_as_of=fields.flag("moves_as_of"),
            ruling=fields.text("ruling", ""),
            section=kind == "section",
            derived=fields.flag("derived"),
            depends_on=fields.texts("depends_on") if "depends_on" in fields else None,
            file=key.place.file,
            line=key.place.line,
            default_text=fields.text("default_text", ""),
        )
        if fact.may_be_none and kind not in ("date", "number", "count"):
            place = fields.node("may_be_none").place
            raise refuse(place, "only a date or a number may be none; remove this key")
        if "default" not in fields or "default_when" in fields:
            return fact
        default = read_value(fact, fields.node("default"), self._units, self._problems)
        if kind == "list" and default:
            raise refuse(fields.node("default").place, "a list's default can only be `[]`")
        return evolve(fact, default=default)

    def _options(self, fields: Fields, kind: str) -> Options:
        if kind == "choice":
            return read_options(fields.node("options"))
        return self._regimes if kind == "regime" else Options()

    def _measure(self, fields: Fields, kind: str) -> Measure:
        unit = PLAIN
        if "unit" in fields:
            with located(fields.node("unit").place):
                unit = self._units.find(fields.text("unit"))
        ends = fields.scalars("range")
        if len(ends) != 2:
            raise refuse(fields.place, "give what is plausible, such as `range: [0 m, 500 m]`")
        with located(fields.node("range").place):
            least, most = (
                read_quantity(end.text, Measure(unit), self._units, exact=True) for end in ends
            )
        if least > most:
            raise refuse(fields.node("range").place, "this range runs backwards; swap its ends")
        return Measure(unit, least, most, kind == "count", fields.flag("in_thousands"))

    def _check_names(self, facts: dict[str, Fact]) -> None:
        taken = {key_form(name): name for name in reversed(facts)}
        symbols = {name: name for name in facts}
        for name, fact in facts.items():
            claims = [taken.setdefault(key_form(other), name) for other in (name, *fact.names)]
            claims += [symbols.setdefault(fact.symbol, name)] if fact.symbol else []
            for other in set(claims) - {name}:
                message = f"`{name}` shares a name or a symbol with `{other}`; change one"
                self._problems.add(self._places[fact.name], message)

    def _check_bounds(self) -> None:
        for name, fact in list(self.facts.items()):
            alike = [other for other, f in self.facts.items() if f.type.matches(fact.type)]
            for upper in set(fact.not_above) - set(alike):
                hint = suggestion(upper, alike, "name a fact of the same kind")
                self._problems.add(self._places[name], f"`{upper}` cannot bound `{name}`{hint}")
                self.facts[name] = evolve(fact, not_above=())


def _only_adds_fields(node: Node) -> bool:
    return isinstance(node, Mapping) and [key.text for key, _ in node.entries] == ["fields"]
