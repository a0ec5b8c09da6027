"""Help in which a flag shows no value. Typer would print `<bool>`, as if one had to be typed."""

from typing import Any

from typer.core import TyperCommand, TyperGroup, TyperOption


def _with_plain_flags[Parameter](parameters: list[Parameter]) -> list[Parameter]:
    for parameter in parameters:
        if isinstance(parameter, TyperOption) and parameter.is_flag:
            parameter.metavar = ""
    return parameters


class Command(TyperCommand):
    def get_params(self, ctx: Any) -> list[Any]:
        return _with_plain_flags(super().get_params(ctx))


class Commands(TyperGroup):
    def get_params(self, ctx: Any) -> list[Any]:
        return _with_plain_flags(super().get_params(ctx))
