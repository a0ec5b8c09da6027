"""Pages from templates, with the reports' own filters and macros."""

from functools import cache

from fastapi import Response
from jinja2 import ChoiceLoader, Environment, PackageLoader

from keelrule.report.page.templating import environment
from keelrule.web.guards import MAX_REQUEST_BYTES, TOO_LARGE
from keelrule.web.responses import response


@cache
def _templates() -> Environment:
    reports = environment()
    assert reports.loader
    loader = ChoiceLoader([PackageLoader("keelrule.web"), reports.loader])
    templates = reports.overlay(loader=loader)
    templates.globals = {**reports.globals, "zip": zip}
    return templates


def rendered(name: str, **values: object) -> str:
    limit = {"max_bytes": MAX_REQUEST_BYTES, "too_large": TOO_LARGE}
    return _templates().get_template(f"{name}.html").render(limit | values)


def page(name: str, status: int = 200, **values: object) -> Response:
    return response(rendered(name, **values), "html", status)
