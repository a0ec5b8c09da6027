"""Cells with two readings, such as `04/11/1974` and `20.000`, decided by the rest of the table."""

from collections.abc import Mapping
from functools import cached_property

from keelrule.language.terms import Kind
from keelrule.rulebook.vocabulary import Fact
from keelrule.ships.register.headers import stated_order
from keelrule.ships.register.model import UnsettledDates
from keelrule.tables import Column, Notation, Table
from keelrule.values.dates import DayOrder
from keelrule.values.errors import Problem, quoted


class AmbiguousCells:
    """It takes a pass over the whole table, which is made only if some cell needs it."""

    def __init__(self, table: Table, facts: Mapping[Column, Fact], dates: DayOrder | None) -> None:
        self._table, self._dates = table, dates
        self._numbers = {c: f for c, f in facts.items() if f.type.kind == Kind.NUMBER}
        self._days = [c for c, f in facts.items() if f.type.kind == Kind.DATE]
        self.orders_used: dict[Column, DayOrder] = {}

    @cached_property
    def _of_numbers(self) -> dict[Column, Notation]:
        return self._table.notations(list(self._numbers))

    @cached_property
    def _of_dates(self) -> dict[Column, Notation]:
        return self._table.notations(self._days)

    def told_order(self, column: Column) -> DayOrder | None:
        return self._dates or stated_order(column)

    def day_order(self, column: Column, text: str) -> DayOrder:
        order = self.told_order(column) or self._of_dates[column].day_order
        if order is None:
            raise UnsettledDates(
                Problem(
                    self._table.place(column=column),
                    f"under {quoted(column.header)}, {quoted(text)} could have the day or the month"
                    " first, and the other dates do not show which; add `--dates dmy` or"
                    " `--dates mdy`",
                )
            )
        self.orders_used[column] = order
        return order

    def number(self, column: Column, text: str) -> str:
        """The text with one reading, if its column or else the other columns allow only one."""
        own = self._of_numbers[column]
        if own.has_sign:
            return own.number(text)
        marks = {notation.decimal_mark for notation in self._of_numbers.values()} - {None}
        mark = marks.pop() if len(marks) == 1 else None
        if not self._numbers[column].measure.in_thousands:
            return own.number(text, mark)
        # Nobody gives a tonnage to three decimals, but a program may write 499 as `499.000`.
        groups = "." in text and (mark == "," or (mark is None and own.varies))
        return own.number(text, ",") if groups else text
