"""Text to syntax tree."""

from functools import cache, lru_cache
from pathlib import Path
from typing import cast

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from keelrule.language.syntax import Expression, ExpressionError, Op

MAX_DEPTH = 50
MAX_LENGTH = 4000

_Part = Expression | Token
_FIXES = {
    "THEN": "`if` needs its `then`",
    "ELSE": "`if` needs an `else`",
    "CLOSE": "a bracket may be left open",
    "NUMBER": "a value belongs here",
    "STRING": 'write the option in double quotes, such as "tanker"',
}


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        message = f"longer than {MAX_LENGTH} characters; name its parts under `define`"
        raise ExpressionError(message, 0, 1)
    try:
        return cast(Expression, _parser().parse(text))
    except UnexpectedInput as error:
        raise _explained(text, error) from None


def _explained(text: str, error: UnexpectedInput) -> ExpressionError:
    start = error.pos_in_stream or 0
    if not isinstance(error, UnexpectedToken):
        return ExpressionError(f"`{text[start]}` has no meaning in a rule", start, start + 1)
    accepted = error.accepts or error.expected
    fix = next((f for token, f in _FIXES.items() if token in accepted), "an operator is missing")
    if error.token.type == "$END":
        end = len(text.rstrip())
        return ExpressionError(f"the expression ends too soon; {fix}", max(end - 1, 0), end)
    return ExpressionError(f"did not expect `{error.token}`; {fix}", *_span(error.token))


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text("utf-8")
    return Lark(grammar, parser="lalr", transformer=_Builder(), maybe_placeholders=True)


def _span(part: _Part) -> tuple[int, int]:
    if isinstance(part, Expression):
        return part.start, part.end
    return part.start_pos or 0, part.end_pos or 0


def _node(op: Op, *parts: _Part | None, text: str = "", unit: str | None = None) -> Expression:
    """A node over the expressions among `parts`, which spans its tokens too."""
    spans = [_span(part) for part in parts if part is not None]
    args = tuple(part for part in parts if isinstance(part, Expression))
    start, end = min(s for s, _ in spans), max(e for _, e in spans)
    depth = 1 + max((arg.depth for arg in args), default=0)
    if depth > MAX_DEPTH:
        message = f"nested more than {MAX_DEPTH} deep; name its parts under `define`"
        raise ExpressionError(message, start, end)
    return Expression(op, args, str(text), str(unit or ""), start, end, depth)


@v_args(inline=True)
class _Builder(Transformer[Token, Expression]):
    def conditional(self, *parts: Expression) -> Expression:
        return _node(Op.IF, *parts)

    def disjunction(self, *parts: Expression) -> Expression:
        return _node(Op.OR, *parts)

    def conjunction(self, *parts: Expression) -> Expression:
        return _node(Op.AND, *parts)

    def negated(self, operand: Expression) -> Expression:
        return _node(Op.NOT, operand)

    def comparison(self, *parts: _Part) -> Expression:
        signs = " ".join("=" if sign == "==" else str(sign) for sign in parts[1::2])
        return _node(Op.COMPARE, *parts, text=signs)

    def is_option(self, subject: Expression, options: tuple[Expression, ...]) -> Expression:
        return _node(Op.IS, subject, *options)

    def is_not_option(self, subject: Expression, options: tuple[Expression, ...]) -> Expression:
        return _node(Op.NOT, _node(Op.IS, subject, *options))

    def options(self, *options: Expression) -> tuple[Expression, ...]:
        return options

    def option(self, token: Token) -> Expression:
        return self.string(token) if token.type == "STRING" else self.word(token)

    def arithmetic(self, left: Expression, sign: Token, right: Expression) -> Expression:
        return _node(Op.ARITHMETIC, left, right, text=sign)

    def negative(self, sign: Token, operand: Expression) -> Expression:
        return _node(Op.NEGATIVE, sign, operand)

    def number(self, digits: Token, unit: Token | None) -> Expression:
        return _node(Op.NUMBER, digits, unit, text=digits, unit=unit)

    def date(self, token: Token) -> Expression:
        return _node(Op.DATE, token, text=token)

    def string(self, token: Token) -> Expression:
        return _node(Op.STRING, token, text=token[1:-1])

    def word(self, token: Token) -> Expression:
        return _node(Op.WORD, token, text=token)

    def name(self, token: Token) -> Expression:
        return _node(Op.NAME, token, text=token)

    def field(self, owner: Token, name: Token) -> Expression:
        return _node(Op.FIELD, owner, name, text=f"{owner}.{name}")

    def call(self, name: Token, *parts: _Part) -> Expression:
        return _node(Op.CALL, name, *parts, text=name)

    def over(
        self, name: Token, body: Expression, item: Token, items: Token, *rest: _Part | None
    ) -> Expression:
        return _node(Op.OVER, name, body, self.name(item), self.name(items), *rest, text=name)

    def row(self, key: Expression, value: Expression) -> Expression:
        return _node(Op.ROW, key, value)

    def named_argument(self, name: Token, value: Expression) -> Expression:
        return _node(Op.ARGUMENT, name, value, text=name)

    def bracketed(
        self, opening: Token, inner: Expression, closing: Token, unit: Token | None
    ) -> Expression:
        if unit:
            return _node(Op.WITH_UNIT, opening, inner, unit, unit=unit)
        return _node(inner.op, opening, *inner.args, closing, text=inner.text, unit=inner.unit)

    def in_unit(self, opening: Token, inner: Expression, unit: Token, closing: Token) -> Expression:
        return _node(Op.IN_UNIT, opening, inner, closing, unit=unit)
