"""The routes that ask the catalogue: search, and who has a year."""

import json
from datetime import date
from typing import Any

from flask import Blueprint, Response, request
from werkzeug.exceptions import BadRequest, NotFound

from ..coverage.answers.questions import Question
from ..description.holdings.libraries import held_by
from ..display import facets
from ..display.composer import Composer
from ..display.holdings import availability, kbart
from ..facts.searchable import FACETS
from ..problems import ignore
from . import negotiation
from .service import Service

_OUTPUTS = {"json": "application/json", "text": "text/plain", "kbart": "text/tab-separated-values"}


def routes(service: Service) -> Blueprint:
    blueprint, catalogue = Blueprint("questions", __name__), service.catalogue

    @blueprint.get("/search")
    def search() -> Response:
        limit, offset = negotiation.number("limit", range(1, 1001)), negotiation.number("offset", range(10**9))
        filters: dict[str, Any] = {name: request.args.getlist(name) for name in FACETS if name != "year"}
        composer = Composer(service.options, "text", negotiation.language(service.languages))
        with catalogue.snapshot():
            try:
                found = catalogue.search(
                    request.args.get("q", ""),
                    year=request.args.get("year"),
                    limit=limit or 20,
                    offset=offset or 0,
                    literal=request.args.get("literal") == "1",
                    **filters,
                )
            except ValueError as error:
                raise BadRequest(str(error)) from None
            titles = [facets.hit_data(serial) | composer.data(serial) for serial in found]
            return _json(
                {
                    "titles": titles,
                    "total": found.total,
                    "counts": found.counts,
                    "suggestion": found.suggestion,
                    "read_as": found.read_as and found.read_as._asdict(),
                    "is_absent": bool(found.read_as and found.read_as.is_absent),
                }
            )

    @blueprint.get("/titles/<identifier>/holdings")
    def holdings(identifier: str) -> Response:
        output, question = negotiation.output(_OUTPUTS), _question()
        composer = Composer(service.options, "text", negotiation.language(service.languages))
        presenter = composer.presenter
        with catalogue.snapshot():
            if not (serials := catalogue.get_all(identifier)):
                raise NotFound("no title has this number")
            titles = list(availability.once(each for serial in serials for each in composer.ask(serial, question)))
        if libraries := request.args.getlist("library"):
            titles = [
                each._replace(copies=[one for one in each.copies if held_by([one.holding], libraries)])
                for each in titles
            ]
        if output == "json":
            return _json({"holdings": availability.as_data(titles, presenter)})
        if output == "text":
            return Response(
                "\n\n".join(availability.as_text(titles, question, presenter)) + "\n", mimetype=_OUTPUTS[output]
            )
        if not libraries or question.is_asked:
            raise BadRequest("KBART needs a library, and takes no year or volume")
        copies = [(each.serial, [one.holding for one in each.copies]) for each in titles]
        return Response("".join(kbart.lines(copies, presenter, ignore)), mimetype=_OUTPUTS[output])

    return blueprint


def _question() -> Question:
    try:
        today = date.fromisoformat(request.args["today"]) if request.args.get("today") else date.today()
    except ValueError:
        raise BadRequest("today must be a day, such as 2026-03-01") from None
    return Question(negotiation.number("year", range(10_000)), negotiation.number("volume", range(10_000)), today)


def _json(content: object) -> Response:
    return Response(json.dumps(content, ensure_ascii=False), mimetype="application/json")
