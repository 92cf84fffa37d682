"""The page that a browser gets where a program gets a line of text."""

import re
from contextlib import suppress

from flask import request
from werkzeug.exceptions import BadRequest

from ..catalogue.search.filters import filters_of
from ..zdb.text import printable
from . import negotiation
from .service import Service

_SITE = "/catalogue/"
_NUMBER = re.compile(r"/titles/([^/]+?)(?:\.html)?$")
_LONGEST = 500  # characters that are echoed


def is_for_a_browser() -> bool:
    """Outside the site, programs ask for HTML too; only a browser also names XHTML."""
    named = {value.partition(";")[0] for value, quality in request.accept_mimetypes if quality}
    if request.path.startswith(_SITE):
        return "text/html" in named
    return request.method == "GET" and "to" not in request.args and "application/xhtml+xml" in named


def page(service: Service, status: int) -> str:
    number = _NUMBER.search(request.path)
    query, year = (printable(request.args.get(name, ""))[:_LONGEST] for name in ("q", "year"))
    query = query or printable(number[1] if number else "")[:_LONGEST]
    reason = "missing" if status == 404 else "other" if _is_period(year) else "year"
    # Relative, since a proxy may have changed the start of the path.
    depth = request.path.count("/") - 1
    top = "../" * (depth - 1) if request.path.startswith(_SITE) else "../" * depth + _SITE[1:]
    return service.pages.error(reason, query, year, _language(service), top)


def _is_period(year: str) -> bool:
    try:
        filters_of(year.strip())
    except ValueError:
        return False
    return True


def _language(service: Service) -> str:
    if request.path.startswith(_SITE):
        folder = request.path.removeprefix(_SITE).partition("/")[0]
        return folder if folder in service.languages else service.languages[0]
    with suppress(BadRequest):
        return negotiation.language(service.languages)
    return service.languages[0]
