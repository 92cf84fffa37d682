"""The pages of the site, rendered as they are asked for."""

import re
from datetime import date

from flask import Blueprint, Response, jsonify, redirect, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest, NotFound

from ..catalogue.search.openurl_title import Cited, cited_title, query_for
from ..catalogue.search.searching import LONGEST_QUERY
from ..coverage.answers.questions import Question
from ..display.urls import catalogue_url
from ..facts.searchable import FACETS
from ..problems import log_problem
from ..site import plan
from ..site.ordering import Wanted
from ..site.results import Asked, question_query, search_url
from ..zdb.text import printable
from . import negotiation, openurl
from .service import Service

_LIST = re.compile(r"list/(\w+)(?:-([1-9][0-9]{0,6}))?\.html")
_OTHER_LIST = re.compile(r"list/(subject|form|library)_([a-z0-9.]+)(?:-[0-9]+)?\.html")
# `1975`, `1880/81`, `Bd. 3`; zdbdisplay.js has the same.
_YEAR_OR_VOLUME = re.compile(
    r"(?i)(?P<label>(?:bd|band|jg|jahrg|jahrgang|v|vol|volume)\.? ?)?(?P<number>[0-9]{1,4})(?: ?/ ?[0-9]{1,4})?"
)
_YEARS = range(1400, 2100)
_MOST_VALUES, _LONGEST_VALUE = 100, 100
_LONGEST_OPENURL = 100_000  # bytes
_TITLE = re.compile(r"titles/([\w-]+)\.html")


def routes(service: Service) -> Blueprint:
    blueprint, catalogue, pages = Blueprint("live", __name__), service.catalogue, service.pages
    assets = pages.assets()

    @blueprint.get("/catalogue")
    def to_folder() -> ResponseReturnValue:
        """Every redirect is relative, since a proxy may have changed the scheme, the host and the start of the path."""
        return redirect(f"{request.path.rpartition('/')[2]}/", 308)

    @blueprint.get("/catalogue/")
    @blueprint.get("/catalogue/<path:address>")
    def page(address: str = "") -> ResponseReturnValue:
        if address in service.languages[1:]:
            return to_folder()
        if address in assets:
            return Response(assets[address], mimetype="text/css" if address.endswith(".css") else "text/javascript")
        folder, slash, path = address.partition("/")
        lang, path = (folder, path) if slash and folder in service.languages[1:] else (service.languages[0], address)
        with catalogue.snapshot():
            if path == "search.html":
                return Response(search(lang))
            if path == "openurl":
                return open_url(lang)
            if path == "suggest":
                return jsonify(pages.completions(request.args.get("q", ""), lang))
            planned = plan_for(path or "index.html")
            if isinstance(planned, plan.Redirect):
                return redirect(planned.url, 301)
            if not planned:
                raise NotFound("there is no such page")
            return Response(pages.render(planned, [lang], log_problem, _question())[0])

    @blueprint.post("/catalogue/openurl")
    @blueprint.post("/catalogue/<folder>/openurl")
    def posted_open_url(folder: str = "") -> ResponseReturnValue:
        if folder and folder not in service.languages[1:]:
            raise NotFound("there is no such page")
        with catalogue.snapshot():
            return open_url(folder or service.languages[0])

    def search(lang: str) -> str:
        try:
            return pages.results(_asked(), negotiation.number("page", range(1, 10**6)) or 1, lang)
        except ValueError as error:
            raise BadRequest(str(error)) from None

    def open_url(lang: str) -> ResponseReturnValue:
        cited = openurl.read(request.query_string + b"&" + request.get_data()[:_LONGEST_OPENURL].strip())
        serial = cited_title(catalogue, cited)
        if serial and (url := catalogue.graph(with_pages=True).find(serial.target)[1].url):
            address = f"titles/{url}" + question_query(cited.year, cited.volume, service.settings)
            return redirect(address, 303 if request.method == "POST" else 302)
        query = query_for(catalogue, cited)
        return Response(pages.results({"q": [query]} if query else {}, 1, lang, _wanted(cited)))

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


def _asked() -> Asked:
    """Each link of the page repeats all this, so it has limits."""
    given = {name: _typed(name) for name in ("q", "literal", *FACETS)}
    values = [value for name in ("literal", *FACETS) for value in given[name]]
    if len(values) > _MOST_VALUES or any(len(value) > _LONGEST_VALUE for value in values):
        raise BadRequest(f"the limit is {_MOST_VALUES} filter values, of {_LONGEST_VALUE} characters each")
    given["q"] = [" ".join(given["q"])[:LONGEST_QUERY]] if given["q"] else []
    return {name: values for name, values in given.items() if values}


def _typed(name: str) -> list[str]:
    """The values of a parameter, without control characters, since the page repeats them."""
    return [value for each in request.args.getlist(name) if (value := printable(each).strip())]


def _wanted(cited: Cited) -> Wanted | None:
    name, issn, zdb_id = (values[0] if values else "" for values in (cited.names, cited.issns, cited.zdb_ids))
    wanted = Wanted(name, issn, zdb_id, cited.year, cited.volume, cited.is_book, cited.article_id, cited.isbn)
    return wanted if name or issn or zdb_id or cited.article_id or cited.isbn else None


def _question() -> Question | None:
    """The page has one field, `year`, which may also name a volume. Anything else asks nothing."""
    typed, cited = (_YEAR_OR_VOLUME.fullmatch(request.args.get(name, "").strip()) for name in ("year", "volume"))
    year, volume = (int(found["number"]) if found else None for found in (typed, cited))
    if typed and (typed["label"] or year not in _YEARS):
        year, volume = None, year
    question = Question(year, volume, date.today())
    return question if question.is_asked else None
