"""The HTTP API: a route for each question, with the JSON of the command of that name."""

from collections.abc import Callable
from typing import Any

from fastapi import APIRouter, Depends, Query, Request, Response

from keelrule.values.errors import quoted, refuse, suggestion
from keelrule.web import fleet_answer, rule_answers, ship_answers
from keelrule.web.responses import MEDIA_TYPES, Answer
from keelrule.web.uploads import Parts

_TEXT, _PLACE = {"type": "string"}, {"type": ["integer", "null"]}
_PROBLEM = {"file": _TEXT, "line": _PLACE, "column": _PLACE, "message": _TEXT, "excerpt": _TEXT}
_PROBLEMS = {"type": "array", "items": {"type": "object", "properties": _PROBLEM}}
_REFUSAL = {
    "application/json": {"schema": {"type": "object", "properties": {"problems": _PROBLEMS}}}
}


def _refuse_unknown_options(request: Request) -> None:
    """A misspelt `as_of` must not quietly give the law of another day."""
    name = request.url.path.rpartition("/")[2]
    operation = request.app.openapi()["paths"][f"/api/{name}"][request.method.lower()]
    known = [parameter["name"] for parameter in operation["parameters"]]
    for option in request.query_params:
        if option not in known:
            hint = suggestion(option, known, f"it takes {', '.join(known)}")
            raise refuse(quoted(option), f"`{name}` has no such option{hint}")


router = APIRouter(prefix="/api", dependencies=[Depends(_refuse_unknown_options)])


def _add(question: Callable[..., Answer], parts: Parts | None, *other_formats: str) -> None:
    name, formats = question.__name__, ["json", *other_formats]
    format_option = Query("json", json_schema_extra={"enum": [*formats]})
    asked = Depends(question)

    def respond(answer: Answer = asked, format: str = format_option) -> Response:
        return answer.response(format, formats)

    content: dict[str, Any] = {MEDIA_TYPES[format]: {} for format in formats}
    responses: dict[int | str, dict[str, Any]] = {
        200: {"description": f"What `keelrule {name}` gives.", "content": content},
        422: {"description": "The input cannot be used.", "content": _REFUSAL},
    }
    if parts:
        responses[413] = {"description": "The input is too large.", "content": _REFUSAL}
    router.add_api_route(
        f"/{name}",
        respond,
        methods=["POST" if parts else "GET"],
        operation_id=name,
        summary=question.__doc__,
        responses=responses,
        openapi_extra=parts.described() if parts else None,
    )


_add(ship_answers.applies, ship_answers.SHIP, "html", "csv", "xlsx")
_add(ship_answers.regime, ship_answers.SHIP)
_add(ship_answers.check, ship_answers.SHIP, "html")
_add(ship_answers.explain, ship_answers.SHIP)
_add(ship_answers.checklist, ship_answers.SHIP, "xlsx")
_add(ship_answers.cases, ship_answers.SHIP, "xlsx")
_add(ship_answers.index, ship_answers.SHIP_AND_RESULTS, "html", "xlsx")
_add(ship_answers.audit, ship_answers.TWO_SHIPS, "html")
_add(fleet_answer.fleet, fleet_answer.REGISTER, "html", "csv", "xlsx")
_add(rule_answers.diff, None, "html")
_add(rule_answers.rules, None)
_add(rule_answers.facts, None)
