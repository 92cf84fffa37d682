"""The pages of the site, rendered as they are asked for."""

import re

from flask import Blueprint, Response, redirect, request
from werkzeug.exceptions import BadRequest, NotFound
from werkzeug.wrappers import Response as AnyResponse

from ..description.searchable import FACETS
from ..display.urls import catalogue_url
from ..problems import log_problem
from ..site import plan
from ..site.results import search_url
from . import negotiation
from .service import Service

_LIST = re.compile(r"list/(\w+)(?:-([1-9][0-9]{0,6}))?\.html")
_OTHER_LIST = re.compile(r"list/(subject|form|library)_([a-z0-9.]+)(?:-[0-9]+)?\.html")
_TITLE = re.compile(r"titles/([\w-]+)\.html")


def routes(service: Service) -> Blueprint:
    blueprint, catalogue, pages = Blueprint("live", __name__), service.catalogue, service.pages
    assets = pages.assets()

    @blueprint.get("/catalogue")
    def to_folder() -> AnyResponse:
        """Every redirect is relative, since a proxy may have changed the scheme, the host and the start of the path."""
        return redirect(f"{request.path.rpartition('/')[2]}/", 308)

    @blueprint.get("/catalogue/")
    @blueprint.get("/catalogue/<path:address>")
    def page(address: str = "") -> AnyResponse:
        if address in service.languages[1:]:
            return to_folder()
        if address in assets:
            return Response(assets[address], mimetype="text/css" if address.endswith(".css") else "text/javascript")
        folder, slash, path = address.partition("/")
        lang, path = (folder, path) if slash and folder in service.languages[1:] else (service.languages[0], address)
        with catalogue.snapshot():
            if path == "search.html":
                return Response(search(lang))
            planned = plan_for(path or "index.html")
            if isinstance(planned, plan.Redirect):
                return redirect(planned.url, 301)
            if not planned:
                raise NotFound("there is no such page")
            return Response(pages.render(planned, [lang], log_problem)[0])

    def search(lang: str) -> str:
        given = {name: [each.strip() for each in request.args.getlist(name) if each.strip()] for name in ("q", *FACETS)}
        try:
            asked = {name: values for name, values in given.items() if values}
            return pages.results(asked, negotiation.number("page", range(1, 10**6)) or 1, lang)
        except ValueError as error:
            raise BadRequest(str(error)) from None

    def plan_for(path: str) -> plan.Page | None:
        if found := _OTHER_LIST.fullmatch(path):
            return plan.Redirect(path, "../" + search_url({found[1]: [found[2]]}))
        if found := _LIST.fullmatch(path):
            return plan.list_page(catalogue, found[1], int(found[2] or 1))
        if not (found := _TITLE.fullmatch(path)):
            return plan.front_page(catalogue, service.settings, path) if path == "index.html" else None
        if number := catalogue.number_of_page(found[1]):
            return plan.TitlePage(path, number, 0)
        target = catalogue.page_after(found[1])
        return plan.Redirect(path, url) if target and (url := target.url or catalogue_url(target)) else None

    return blueprint
