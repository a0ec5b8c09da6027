"""The HTTP API: a route for each question, with the JSON of the command of that name."""

from collections.abc import Callable
from typing import Any

from fastapi import APIRouter, Depends, Query, Request, Response

from keelrule.values.errors import quoted, refuse, suggestion
from keelrule.web.answers import amendments, columns, fleet, rulebook, ship, stability
from keelrule.web.progress import LINES
from keelrule.web.responses import (
    BAD_INPUT,
    BUSY,
    MEDIA_TYPES,
    PAGE,
    TOO_LARGE,
    Answer,
    refuse_other_format,
)
from keelrule.web.schemas.answers import ANSWERS, PROGRESS, REFUSAL, written
from keelrule.web.schemas.shapes import Schemas
from keelrule.web.uploads import Parts

SCHEMAS = Schemas(written)
_TEXT, _FILE = {"type": "string"}, {"type": "string", "format": "binary"}
_REFUSAL = {MEDIA_TYPES["json"]: {"schema": SCHEMAS.named("Refusal", REFUSAL)}}
_RETRY = {"Retry-After": {"description": "In seconds.", "schema": {"type": "integer"}}}
_REFUSALS: dict[int | str, dict[str, Any]] = {
    TOO_LARGE: {"description": "The input or the work is over a limit.", "content": _REFUSAL},
    BAD_INPUT: {"description": "The input cannot be used.", "content": _REFUSAL},
    BUSY: {"description": "The server is busy.", "content": _REFUSAL, "headers": _RETRY},
}
_PROGRESS = SCHEMAS.named("Progress", PROGRESS)


async def _refuse_unknown_options(request: Request) -> None:
    """A misspelt `as_of` must not give the law of another date without a warning."""
    name = request.url.path.rpartition("/")[2]
    operation = request.app.openapi()["paths"][f"/api/{name}"][request.method.lower()]
    known = [parameter["name"] for parameter in operation["parameters"]]
    for option in request.query_params:
        if option not in known:
            hint = suggestion(option, known, f"it takes {', '.join(known)}")
            raise refuse(quoted(option), f"`{name}` has no such option{hint}")


router = APIRouter(dependencies=[Depends(_refuse_unknown_options)])


def _add(question: Callable[..., Answer], parts: Parts | None, *other_formats: str) -> None:
    """With `PAGE` among the formats, `/page/NAME` gives the report's body to the app's pages."""
    name, formats = question.__name__, ["json", *(f for f in other_formats if f != PAGE)]
    methods = ["POST" if parts else "GET"]
    format_option = Query("json", json_schema_extra={"enum": [*formats]})

    async def checked_format(format: str = format_option) -> str:
        refuse_other_format(format, formats)
        return format

    chosen, asked = Depends(checked_format), Depends(question)

    def respond(format: str = chosen, answer: Answer = asked) -> Response:
        return answer.response(format)

    def respond_to_page(answer: Answer = asked) -> Response:
        return answer.response(PAGE)

    router.add_api_route(
        f"/api/{name}",
        respond,
        methods=methods,
        operation_id=name,
        summary=question.__doc__,
        responses={200: _described(name, formats), **_REFUSALS},
        openapi_extra=parts.described() if parts else None,
    )
    if PAGE in other_formats:
        path = f"/page/{name}"
        router.add_api_route(path, respond_to_page, methods=methods, include_in_schema=False)


def _described(name: str, formats: list[str]) -> dict[str, Any]:
    answer = SCHEMAS.named(f"{name.title()}Response", ANSWERS[name])
    line = {"anyOf": [_PROGRESS, answer, _REFUSAL[MEDIA_TYPES["json"]]["schema"]]}
    schemas = {MEDIA_TYPES[format]: _FILE if format == "xlsx" else _TEXT for format in formats}
    schemas |= {MEDIA_TYPES["json"]: answer, LINES: line}
    content = {media_type: {"schema": schema} for media_type, schema in schemas.items()}
    return {"description": "The answer, also when a ship fails.", "content": content}


_add(ship.applies, ship.SHIP, "html", "csv", "xlsx", PAGE)
_add(ship.regime, ship.SHIP)
_add(ship.check, ship.SHIP, "html", PAGE)
_add(ship.explain, ship.SHIP)
_add(ship.checklist, ship.SHIP, "xlsx")
_add(ship.audit, ship.TWO_SHIPS, "html", PAGE)
_add(stability.cases, ship.SHIP, "xlsx")
_add(stability.index, stability.SHIP_AND_RESULTS, "html", "xlsx", PAGE)
_add(stability.hull, ship.SHIP, "html", "xlsx", PAGE)
_add(stability.gz, ship.SHIP, "html", "xlsx", PAGE)
_add(stability.limits, ship.SHIP, "html", "xlsx", PAGE)
_add(fleet.fleet, fleet.REGISTER, "html", "csv", "xlsx")
_add(columns.columns, columns.TABLE)
_add(amendments.deadlines, amendments.SHIPS, "html", "ics", "csv", "xlsx", PAGE)
_add(amendments.impact, amendments.SHIPS_AND_DRAFT, "html", "csv", "xlsx", PAGE)
_add(amendments.diff, None, "html", PAGE)
_add(amendments.amendments, None, "html")
_add(amendments.history, None)
_add(rulebook.rules, None)
_add(rulebook.facts, None)
_add(rulebook.coverage, None)
