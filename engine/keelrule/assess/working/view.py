"""One row of the evaluator's columns: a ship, or one item of one of its lists."""

import re
from collections.abc import Iterator
from typing import cast

from attrs import evolve, frozen

from keelrule.assess.working.english import in_lower_case, with_written_units
from keelrule.language.columns import Choice, Number, Truth
from keelrule.language.evaluator import Frame, Item
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import NOT_KNOWN, counting_label, options_text, span_text
from keelrule.rulebook.model import Rulebook, Version
from keelrule.rulebook.vocabulary import Span

NAMED = (Op.FACT, Op.FIELD, Op.VARIABLE, Op.DEFINITION, Op.OF_SHIP, Op.OVER)
"""The terms that stand in a formula as one figure."""
_LONGEST_SYMBOL = 3
_INITIALS = re.compile(r"\b(gm|gz|kg|lcg|vcg|tcg)\b")
_PI = re.compile(r"^3\.14159\d*$")
_LIMIT_WORDS = {"least": "minimum", "most": "maximum"}
_OVER_WORDS = {"sum": "total", "min": "least", "max": "greatest"}


@frozen
class View:
    frame: Frame
    row: int = 0

    @property
    def situation(self) -> Situation:
        return cast(Situation, self.frame.world)

    @property
    def rulebook(self) -> Rulebook:
        return self.situation.rulebook

    def truth(self, term: Term) -> bool | None:
        return self.frame.truth(term).of_row(self.row)

    def span(self, term: Term) -> Span:
        number = self.frame.number(term)
        low, high, row = number.low, number.high, self.row
        return float(low[row if low.size > 1 else 0]), float(high[row if high.size > 1 else 0])

    def bits(self, term: Term) -> int:
        bits = cast(Choice, self.frame.value(term)).bits
        return int(bits[self.row if bits.size > 1 else 0])

    def shown(self, term: Term) -> str:
        value = self.frame.value(term)
        if isinstance(value, Number):
            return with_written_units(span_text(term.type, *self.span(term)))
        if isinstance(value, Truth):
            return {True: "yes", False: "no", None: NOT_KNOWN}[self.truth(term)]
        return options_text(self.rulebook.fact(term.type.of).options, self.bits(term))

    def label(self, term: Term) -> str:
        """What to call a term in a sentence."""
        if term.op in (Op.FACT, Op.FIELD):
            fact = self.rulebook.fact(term.ref)
            return fact.symbol if fact.symbol and term.text == fact.symbol else counting_label(fact)
        if term.op == Op.OF_SHIP:
            return f"{self.label(term.args[0])} {term.ref} the work"
        if term.op == Op.DEFINITION and (not term.args or len(term.text) > _LONGEST_SYMBOL):
            return self.name(term)
        if term.op == Op.OVER and term.type.kind == Kind.NUMBER:
            items = self.label(term.args[2])
            if term.text == "count":
                return f"number of {items}"
            inner = term.args[0]
            if inner.op == Op.FIELD:
                return f"{_OVER_WORDS[term.text]} {self.label(inner)} of the {items}"
        is_formula = term.op in (Op.ARITHMETIC, Op.CALL, Op.NEGATIVE)
        return self.written(term) if is_formula else to_text(self.pruned(term))

    def name(self, term: Term) -> str:
        """As `label`, and for a definition without its arguments."""
        if term.op != Op.DEFINITION:
            return self.label(term)
        if len(term.text) <= _LONGEST_SYMBOL:
            return term.text
        if term.type.kind != Kind.NUMBER and not term.args and (title := self.title(term)):
            return title
        first, *others = term.text.split("_")
        words = " ".join([_LIMIT_WORDS.get(first, first), *others])
        return _INITIALS.sub(lambda match: match[0].upper(), words)

    def title(self, term: Term) -> str:
        """Of a definition that has one."""
        if term.op != Op.DEFINITION:
            return ""
        return in_lower_case(self.rulebook.definitions[term.ref].versions[0].title)

    def written(self, term: Term, *, figures: bool = False) -> str:
        """A formula with labels in place of names, or with the ship's figures."""

        def replaced(part: Term, bare: str = "", raised: bool = False) -> Term:
            part = self.taken(part)
            if part.op == Op.IN_UNIT:
                return replaced(part.args[0], part.unit, raised) if is_in(part) else inside(part)
            if part.op in NAMED:
                text = self.shown(part).removesuffix(f" {bare}") if figures else self.name(part)
                needs_brackets = text.startswith("-") or (raised and " " in text)
                return Term(Op.WORD, part.type, text=f"({text})" if needs_brackets else text)
            if part.op == Op.NUMBER:
                return evolve(part, text=_PI.sub("π", part.text.replace("_", "")))
            return inside(part, bare)

        def inside(part: Term, bare: str = "") -> Term:
            raised = part.op == Op.ARITHMETIC and part.text == "^"
            return evolve(part, args=tuple(replaced(arg, bare, raised) for arg in part.args))

        def is_in(conversion: Term) -> bool:
            """Whether the figures are in that unit as they stand, so that it can be left off."""
            names = (part for part in conversion.walk() if part.op in NAMED)
            return all(name.type.unit.symbol == conversion.unit for name in names)

        return to_text(replaced(term)).replace(" * ", " × ").replace(" -> ", " → ")

    def opened(self, term: Term) -> tuple[Version, Term, View] | None:
        """The one formula that a definition has for this ship, and the view from inside it."""
        selection = self.situation.selection(self.rulebook.definitions[term.ref])
        if len(selection.candidates) != 1 or (version := selection.candidates[0][0]).body is None:
            return None
        return version, version.body, View(self.frame.inside(term), self.row)

    def of_other_ship(self, term: Term) -> View:
        return View(self.frame.world.other_ship(term.ref))

    def items(self, variable: str, name: str) -> Iterator[tuple[str, View]]:
        frame, grouping = self.frame.items(variable, name)
        item = cast(Item, frame.variables[variable])
        for row in map(int, (grouping.owners == self.row).nonzero()[0]):
            yield item.table.labels[item.index[row]], View(frame, row)

    def taken(self, term: Term) -> Term:
        """The branch of an `if` that holds for the ship, where that is known."""
        while term.op == Op.IF and (holds := self.truth(term.args[0])) is not None:
            term = term.args[1 if holds else 2]
        return term

    def pruned(self, term: Term) -> Term:
        """The term without the branches that the ship does not take. It is only fit to print."""
        term = self.taken(term)
        if term.op in (Op.OVER, Op.OF_SHIP, Op.IS) or not term.args:
            return term
        args = tuple(map(self.pruned, term.args))
        return term if args == term.args else evolve(term, args=args)

    def origin(self, term: Term) -> Term:
        """The fact that a date such as `laid` comes down to, conversions and rulings taken in."""
        term = self.taken(term)
        while term.op == Op.DEFINITION and term.type.kind == Kind.DATE and not term.args:
            inside = self.opened(term)
            body = inside and self._later_date(self.taken(inside[1]))
            if body is None or body.op not in (Op.FACT, Op.WORD, Op.DEFINITION):
                break
            term = body
        return term

    def _later_date(self, term: Term) -> Term:
        if term.op != Op.CALL or term.text != "max":
            return term
        return next((arg for arg in term.args if self.span(arg) == self.span(term)), term)
