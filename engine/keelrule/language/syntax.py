"""The syntax tree: an expression as it was written."""

from enum import StrEnum

from attrs import field, frozen


class Op(StrEnum):
    NUMBER = "number"
    DATE = "date"
    STRING = "string"
    WORD = "word"  # yes, no, none
    NAME = "name"
    FIELD = "field"
    CALL = "call"
    OVER = "over"  # args: body, variable, list, and perhaps a filter
    ROW = "row"
    ARGUMENT = "argument"  # text: the parameter that it names
    IF = "if"
    OR = "or"
    AND = "and"
    NOT = "not"
    COMPARE = "compare"  # text: the signs, with spaces between
    IS = "is"
    ARITHMETIC = "arithmetic"
    NEGATIVE = "negative"
    IN_UNIT = "in unit"
    WITH_UNIT = "with unit"
    # What the checker finds a name, a field or a call to be:
    FACT = "fact"
    VARIABLE = "variable"
    DEFINITION = "definition"
    OF_SHIP = "of ship"


@frozen
class Expression:
    op: Op
    args: tuple[Expression, ...] = ()
    text: str = ""
    unit: str = ""
    start: int = field(default=0, eq=False)
    end: int = field(default=0, eq=False)
    depth: int = field(default=1, eq=False)


class ExpressionError(Exception):
    """An error in a part of the text of an expression."""

    def __init__(self, message: str, start: int, end: int) -> None:
        super().__init__(message)
        self.start, self.end = start, end


def fault(node: Expression, message: str) -> ExpressionError:
    return ExpressionError(message, node.start, node.end)
