"""A tree back to text, with no more brackets than it needs."""

from functools import lru_cache

from keelrule.language.syntax import Expression, Op
from keelrule.language.terms import Term

_Tree = Expression | Term
_IF, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(10)
_ARITHMETIC = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}


def to_text(node: _Tree, context: int = _IF) -> str:
    text, level = _printed_term(node) if isinstance(node, Term) else _printed(node)
    return f"({text})" if level < context else text


@lru_cache(maxsize=4096)
def _printed_term(term: Term) -> tuple[str, int]:
    return _printed(term)


def _printed(node: _Tree) -> tuple[str, int]:
    args: tuple[_Tree, ...] = node.args
    match node.op:
        case Op.IF:
            return "if {} then {} else {}".format(*map(to_text, args)), _IF
        case Op.OR | Op.AND:
            level = _OR if node.op == Op.OR else _AND
            return f" {node.op} ".join(to_text(arg, level + 1) for arg in args), level
        case Op.NOT if args[0].op == Op.IS:
            return _option_test(args[0], "is not"), _COMPARE
        case Op.NOT:
            return f"not {to_text(args[0], _NOT)}", _NOT
        case Op.IS:
            return _option_test(node, "is"), _COMPARE
        case Op.COMPARE:
            links = zip(node.text.split(), args[1:], strict=True)
            rest = "".join(f" {sign} {to_text(arg, _SUM)}" for sign, arg in links)
            return to_text(args[0], _SUM) + rest, _COMPARE
        case Op.ARITHMETIC if node.text == "^":
            base = to_text(args[0], _ATOM + bool(args[0].unit and args[0].op != Op.IN_UNIT))
            return f"{base}^{to_text(args[1], _SIGNED)}", _POWER
        case Op.ARITHMETIC:
            level = _ARITHMETIC[node.text]
            return f"{to_text(args[0], level)} {node.text} {to_text(args[1], level + 1)}", level
        case Op.NEGATIVE:
            return f"-{to_text(args[0], _SIGNED)}", _SIGNED
        case Op.ROW:
            return " -> ".join(map(to_text, args)), _IF
        case Op.ARGUMENT:
            return f"{node.text} := {to_text(args[0])}", _IF
    return _atom(node), _ATOM


def _atom(node: _Tree) -> str:
    args = [to_text(arg) for arg in node.args]
    match node.op:
        case Op.NUMBER:
            return f"{node.text}{'' if node.unit in ('', '%') else ' '}{node.unit}"
        case Op.STRING:
            return f'"{node.text}"'
        case Op.IN_UNIT:
            return f"({to_text(node.args[0], _SIGNED)} in {node.unit})"
        case Op.WITH_UNIT:
            return f"({args[0]}) {node.unit}"
        case Op.OVER:
            where = f" where {args[3]}" if len(args) > 3 else ""
            return f"{node.text}({args[0]} for {args[1]} in {args[2]}{where})"
        case Op.CALL | Op.DEFINITION if args:
            if isinstance(node, Term) and node.parameters:
                args = [f"{n} := {arg}" for n, arg in zip(node.parameters, args, strict=True)]
            return f"{node.text}({', '.join(args)})"
    return node.text


def _option_test(node: _Tree, verb: str) -> str:
    options = [to_text(arg) for arg in node.args[1:]]
    listed = options[0] if len(options) == 1 else f"one of [{', '.join(options)}]"
    return f"{to_text(node.args[0], _SUM)} {verb} {listed}"
