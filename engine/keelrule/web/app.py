"""The app: its routes, its guards, and its reply when something goes wrong."""

from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from keelrule.rulebook.loading import Contents, rule_files
from keelrule.rulebook.model import Rulebook
from keelrule.values.errors import InputError, Place, Problem
from keelrule.web import api, pages
from keelrule.web.guards import Guarded
from keelrule.web.pages.templating import page
from keelrule.web.progress import Followed
from keelrule.web.responses import OUR_FAULT, TOO_LARGE, plain_refusal, refusal


class _App(FastAPI):
    def openapi(self) -> dict[str, Any]:
        document = super().openapi()
        document.setdefault("components", {}).setdefault("schemas", {}).update(
            api.SCHEMAS.components
        )
        return document


def create_app(rulebook: Rulebook, files: Contents | None = None) -> FastAPI:
    """`files` are those of the rulebook, by default the built-in ones. A draft is laid over them.

    This app answers in its own process. `server_for` puts a queue of workers in front of it.
    """
    app = _App(
        title="Keelrule",
        version=version("keelrule"),
        description="Each route gives the JSON of the command of the same name.",
        docs_url=None,  # FastAPI's own pages come from a CDN
        redoc_url=None,
    )
    app.state.rulebook = rulebook
    app.state.rule_files = cache(lambda: files or rule_files())
    for module in (api, pages):
        app.include_router(module.router)
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    app.add_middleware(Followed)
    app.add_middleware(Guarded)
    app.exception_handler(InputError)(_bad_input)
    app.exception_handler(RequestValidationError)(_bad_option)
    app.exception_handler(HTTPException)(_bad_request)
    app.exception_handler(ClientDisconnect)(_broken_off)
    app.exception_handler(MemoryError)(_out_of_memory)
    app.exception_handler(Exception)(_our_fault)
    return app


def _bad_input(request: Request, error: InputError) -> Response:
    return refusal(error.problems)


def _bad_option(request: Request, error: RequestValidationError) -> Response:
    problems = (Problem(Place(str(e["loc"][1])), e["msg"].lower()) for e in error.errors())
    return refusal(dict.fromkeys(problems))


def _bad_request(request: Request, error: HTTPException) -> Response:
    if error.status_code == 404 and not request.url.path.startswith("/api/"):
        return page("missing_page", 404, message="there is no page at this address")
    message = f"{error.detail.lower().rstrip('.')}; /docs lists the routes and their options"
    answer = plain_refusal(message, error.status_code)
    answer.headers.update(error.headers or {})
    return answer


def _broken_off(request: Request, error: ClientDisconnect) -> Response:
    return plain_refusal("the connection was closed before the answer", 400)


async def _out_of_memory(request: Request, error: MemoryError) -> Response:
    error.__traceback__ = None  # its frames hold the memory that the reply needs
    message = "this needs more memory than the server allows; split it, or use the command line"
    return plain_refusal(message, TOO_LARGE)


def _our_fault(request: Request, error: Exception) -> Response:
    return plain_refusal(OUR_FAULT, 500, place="")
