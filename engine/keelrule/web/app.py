"""The app: its routes, its guards, and what it says when something goes wrong."""

from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from keelrule.rulebook.model import Rulebook
from keelrule.values.errors import InputError, Place, Problem
from keelrule.web import api, pages
from keelrule.web.guards import Guarded, TooLarge
from keelrule.web.pages.templating import page
from keelrule.web.responses import BAD_INPUT, refusal


def create_app(rulebook: Rulebook) -> FastAPI:
    app = FastAPI(
        title="Keelrule",
        version=version("keelrule"),
        description="Each route gives the JSON of the command of the same name.",
        docs_url=None,  # FastAPI's own pages come from a CDN
        redoc_url=None,
    )
    app.state.rulebook = rulebook
    for module in (api, pages):
        app.include_router(module.router)
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    app.add_middleware(Guarded)
    app.exception_handler(InputError)(_bad_input)
    app.exception_handler(RequestValidationError)(_bad_option)
    app.exception_handler(HTTPException)(_bad_request)
    app.exception_handler(ClientDisconnect)(_broken_off)
    app.exception_handler(Exception)(_our_fault)
    return app


def _said(place: str, message: str, status: int) -> Response:
    return refusal([Problem(Place(place), message)], status)


def _bad_input(request: Request, error: InputError) -> Response:
    return refusal(error.problems, 413 if isinstance(error, TooLarge) else BAD_INPUT)


def _bad_option(request: Request, error: RequestValidationError) -> Response:
    problems = (Problem(Place(str(e["loc"][1])), e["msg"].lower()) for e in error.errors())
    return refusal(dict.fromkeys(problems))


def _bad_request(request: Request, error: HTTPException) -> Response:
    if error.status_code == 404 and not request.url.path.startswith("/api/"):
        return page("missing_page", 404, message="there is no page at this address")
    said = f"{error.detail.lower().rstrip('.')}; /docs lists what can be asked, and how"
    answer = _said("request", said, error.status_code)
    answer.headers.update(error.headers or {})
    return answer


def _broken_off(request: Request, error: ClientDisconnect) -> Response:
    return _said("request", "the upload was broken off", 400)


def _our_fault(request: Request, error: Exception) -> Response:
    return _said("", "Keelrule has a fault; the terminal that runs it shows where", 500)
