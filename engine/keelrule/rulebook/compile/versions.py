"""One entry of a rule file as a version of a requirement, a definition or a regime."""

import json
import re
from collections.abc import Iterator

from attrs import evolve

from keelrule.language.terms import DATE, TRUTH, Kind, Term, Type
from keelrule.rulebook.compile import conditions
from keelrule.rulebook.compile.files import SHARED_KEYS
from keelrule.rulebook.compile.reuse import SAME_AS, written_out
from keelrule.rulebook.compile.scope import Scope
from keelrule.rulebook.model import Basis, Condition, Example, Form, Loop, Role, Version
from keelrule.rulebook.vocabulary import AS_OF, CHAPTER_APPLIES, REGIME
from keelrule.values.dates import calendar_date
from keelrule.values.documents import Fields, as_list, as_scalar, to_python
from keelrule.values.errors import quoted, refuse, suggestion

_ENTRY_KEYS = (*SHARED_KEYS, "paragraph", "also", "summary", "note", "examples")
_FORMS = (Form.CHECK, Form.INSPECT, Form.NOT_MODELLED, Form.REPEALED)
REQUIREMENT_KEYS = (
    *("id", *_ENTRY_KEYS, *(str(form) for form in _FORMS)),
    *("for_each", "where", "complete", "check_suffices", "due", "next_due"),
    *("departure", "departure_if", "guidance_for", SAME_AS),
)
DEFINITION_KEYS = ("name", *_ENTRY_KEYS, "value", "extent_of")
REGIME_KEYS = ("id", *_ENTRY_KEYS, "limb_cites")
WHOLE_REGULATION = "all"

_ID = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
_LOOP = re.compile(r"([a-z]\w*) in (\w+)")


class RuleEntry:
    """An entry together with the file whose keys it inherits."""

    def __init__(self, file: Fields, own: Fields, file_scope: Scope) -> None:
        self._file, self.own = file, own
        self.scope = file_scope.within(own)

    def _holder(self, key: str) -> Fields:
        return self._file if key in self._file and key not in self.own else self.own

    def requirements(self) -> Iterator[Version]:
        own, problems = self.own, self.scope.context.problems
        forms = [form for form in _FORMS if form in own]
        if forms == [Form.CHECK, Form.INSPECT]:
            forms = [Form.INSPECT]
        if len(forms) != 1:
            choices = ", ".join(f"`{form}`" for form in _FORMS)
            raise refuse(own.place, f"a requirement takes exactly one of {choices}")
        version = Version("", forms[0], own.place.file, own.place.line)
        with problems.gathered():
            version = self._demand(version)
        within = self._holder("within")
        origin = within.get("within") or own.node(forms[0])
        gate = self.scope.condition(within.text("within", CHAPTER_APPLIES), origin)
        version = self._described(version, (Condition(Role.WITHIN, gate), *self._conditions()))
        version = evolve(version, guidance=self._guidance(version))
        return (evolve(version, id=id) for id in self._ids())

    def definition(self) -> tuple[Version, tuple[tuple[str, Type], ...]]:
        name, parameters = self.scope.head(self.own.scalar("name"))
        body = self.scope.term(self.own.node("value"), None, dict(parameters))
        version = Version(name, Form.VALUE, self.own.place.file, self.own.place.line, body=body)
        if parameters and "extent_of" in self.own:
            raise refuse(self.own.node("extent_of").place, "an extent takes no parameters")
        version = evolve(version, extent_of=self.own.text("extent_of", ""))
        return self._described(version, self._conditions()), parameters

    def regime(self) -> Version:
        own = self.own
        cites = {k.text: as_scalar(v, "a citation").text for k, v in own.entries("limb_cites")}
        own.scalar("id")  # unlike a requirement, a regime takes no list of ids
        version = Version(self._ids()[0], Form.REGIME, own.place.file, own.place.line)
        held = self._conditions(conditions.REGIME_DATES)
        return self._described(evolve(version, limb_cites=cites), held)

    def _ids(self) -> list[str]:
        ids = self.own.scalars("id") or [self.own.scalar("id")]
        for id in ids:
            if not _ID.fullmatch(id.text):
                raise refuse(id.place, "write an id in small letters with hyphens: `door-width`")
        return [id.text for id in ids]

    def _demand(self, version: Version) -> Version:
        own, scope = self.own, self.scope
        due, next_due = (
            scope.term(own.node(key), DATE) if key in own else None for key in ("due", "next_due")
        )
        version = evolve(version, due=due, next_due=next_due, departure=own.text("departure", ""))
        if "where" in own and "for_each" not in own:
            raise refuse(own.node("where").place, "`where` needs a `for_each`; or use `applies`")
        if "complete" in own and not ("for_each" in own and version.form == Form.CHECK):
            raise refuse(own.node("complete").place, "`complete` needs a `for_each` and a `check`")
        each = self._loop() if "for_each" in own else None
        items = {each.variable: scope.context.facts[each.list].type} if each else {}
        if limit := own.get("departure_if"):
            if not version.departure:
                raise refuse(limit.place, "`departure_if` needs a `departure` to explain it")
            version = evolve(version, departure_if=scope.term(limit, TRUTH, items))
        if suffices := own.get("check_suffices"):
            if not ("check" in own and "inspect" in own):
                raise refuse(suffices.place, "`check_suffices` needs both `check` and `inspect`")
            version = evolve(version, check_suffices=scope.term(suffices, TRUTH))
        if version.form != Form.CHECK:
            version = evolve(version, each=each, text=own.text(version.form))
        if "check" not in own:
            return version
        return evolve(version, each=each, body=scope.term(own.node("check"), TRUTH, items))

    def _loop(self) -> Loop:
        own, facts = self.own, self.scope.context.facts
        match, place = _LOOP.fullmatch(own.text("for_each")), own.node("for_each").place
        if not match:
            raise refuse(place, "write it like `for_each: well in wells`")
        lists = [name for name, fact in facts.items() if fact.type.kind == Kind.LIST]
        if match[2] not in lists:
            hint = suggestion(match[2], lists, "declare it under `facts`, with `kind: list`")
            raise refuse(place, f"`{match[2]}` is not a list{hint}")
        items = {match[1]: facts[match[2]].type}
        where = self.scope.term(own.node("where"), TRUTH, items) if "where" in own else None
        complete = self.scope.term(own.node("complete"), TRUTH) if "complete" in own else None
        return Loop(match[1], match[2], where, complete)

    def _instrument(self) -> str:
        holder, known = self._holder("instrument"), self.scope.context.instruments
        id = holder.text("instrument")
        if id not in known:
            hint = suggestion(id, known, "list it under `instruments`, with its dates")
            raise refuse(
                holder.node("instrument").place, f"{quoted(id)} is not an instrument{hint}"
            )
        return id

    def _conditions(self, dates: dict[str, str] = conditions.DATES) -> tuple[Condition, ...]:
        scope, instruments = self.scope, self.scope.context.instruments
        found, instrument = [], self._instrument()
        if instrument != next(iter(instruments)):  # no as-of date lies before the first
            since = f"{AS_OF} >= {calendar_date(instruments[instrument].in_force)}"
            origin = self._holder("instrument").node("instrument")
            found.append(Condition(Role.IN_FORCE, scope.condition(since, origin)))
        if node := self._holder("constructed").get("constructed"):
            terms = conditions.constructed(node, scope, dates)
            found += [Condition(Role.CONSTRUCTED, term) for term in terms]
        for node in filter(None, (self._file.get("applies"), self.own.get("applies"))):
            found += [Condition(Role.APPLIES, term) for term in conditions.applies(node, scope)]
        return tuple(found)

    def _guidance(self, version: Version) -> tuple[Term, ...]:
        if "guidance_for" not in self.own:
            return ()
        regimes = ", ".join(f'"{id}"' for id in self.own.texts("guidance_for"))
        among = self.scope.condition(
            f"{REGIME} is one of [{regimes}]", self.own.node("guidance_for")
        )
        return among, *(c.term for c in version.conditions if c.role != Role.CONSTRUCTED)

    def _described(self, version: Version, held: tuple[Condition, ...]) -> Version:
        own = self.own
        if "paragraph" not in own:
            fix = f"add `paragraph`, or `paragraph: {WHOLE_REGULATION}` for the whole regulation"
            raise refuse(own.place, f"{own.what} has no citation; {fix}")
        regulation, paragraph = self._holder("regulation").text("regulation"), own.text("paragraph")
        prefix = self._holder("cite_as").text("cite_as", f"SOLAS {regulation}")
        examples = (
            Example(node.place.line, json.dumps(to_python(written_out(node, self._file))))
            for node in as_list(own.get("examples"))
        )
        return evolve(
            version,
            title=own.text("title", ""),
            regulation=regulation,
            paragraph=paragraph,
            also=own.texts("also"),
            cite=_cite(prefix, paragraph),
            instrument=self._instrument(),
            basis=Basis(self._holder("basis").one_of("basis", list(Basis), Basis.UNCONFIRMED)),
            summary=own.text("summary", ""),
            note=own.text("note", ""),
            conditions=held,
            examples=tuple(examples),
        )


def _cite(prefix: str, paragraph: str) -> str:
    if paragraph == WHOLE_REGULATION:
        return prefix.removesuffix("{paragraph}").rstrip(" .,")
    if "{paragraph}" in prefix:
        return prefix.replace("{paragraph}", paragraph)
    return f"{prefix}{'' if paragraph.startswith('(') else '.'}{paragraph}"
