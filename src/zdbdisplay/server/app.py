"""The routes."""

import json
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import Any

from flask import Flask, Response, g, request
from werkzeug.exceptions import BadRequest, HTTPException, InternalServerError, NotFound, RequestEntityTooLarge

from ..description.model import Serial
from ..display.composer import Composer
from ..display.options import Options
from ..display.streams import OUTPUTS, written
from ..given_files.files import Files, link_files
from ..given_files.paths import close_with
from ..pipeline.reading import Input, PathLike
from ..problems import Error, Problem, Report, TemplateError, log_problem
from ..readers.limits import RECORD_SIZE
from ..settings import DEFAULTS, SETTINGS, display_arguments, read_settings
from ..zdb.text import printable
from . import error_pages, live, negotiation, origins, preview, questions
from .body import read_body
from .service import Service, live_settings, without_folder

_ASSETS = {
    "zdbdisplay.css": "zdbdisplay.css",
    "site.css": "site/site.css",
    "preview.js": "server/preview.js",
    "zdbdisplay.js": "zdbdisplay.js",
    "embed.js": "server/embed.js",
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; style-src-attr 'unsafe-inline'",
    "X-Content-Type-Options": "nosniff",
    "Vary": "Accept, Accept-Language, Origin",
}


def create_app(
    files: Iterable[PathLike] = (),
    *,
    settings: PathLike | None = None,
    max_body: int = RECORD_SIZE,
    on_problem: Report | None = None,
    **arguments: Any,
) -> Flask:
    """A WSGI application that serves the titles of `files`.

    Further arguments are those of `Renderer`, and the settings for the site. They win over the file `settings`.
    """
    stack, report = ExitStack(), on_problem or log_problem
    values = DEFAULTS if settings is None else read_settings(Path(settings))
    values = values | {key: arguments.pop(key) for key in list(arguments) if key in SETTINGS}
    options = Options(**display_arguments(values) | arguments)
    options.check(report)
    site = live_settings(options, values)
    others = link_files(map(Path, values["links"]), report, stack)
    catalogue = Files([Input(path, str(path)) for path in files].copy, stack).as_catalogue(report)
    app = application_for(Service(catalogue, others, site), max_body, values["allow_origins"])
    close_with(app, stack)
    return app


def application_for(service: Service, max_body: int, allow_origins: Iterable[str]) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False  # it would redirect to the address that we have behind the proxy
    app.config["MAX_CONTENT_LENGTH"] = max_body
    app.register_blueprint(questions.routes(service))
    app.register_blueprint(live.routes(service))
    origins.allow(app, allow_origins)

    def posted(problems: list[Problem]) -> list[Serial]:
        serials = read_body(max_body, problems)
        g.posted = {key: serial.target for serial in reversed(serials) for key in serial.target.keys}
        return serials

    @app.post("/render")
    def render() -> Response:
        output, lang, problems = negotiation.output(), negotiation.language(service.languages), list[Problem]()
        serials = posted(problems)
        errors = [problem for problem in problems if problem.severity == "error"]
        if not serials or (errors and request.args.get("strict") in ("1", "true")):
            raise BadRequest(
                "\n".join(str(service.in_language(each, lang)) for each in errors or problems)
                or "the body holds no title"
            )
        return _answer(service, serials, output, lang, problems)

    @app.get("/titles/<identifier>")
    def title(identifier: str) -> Response:
        with service.catalogue.snapshot():
            is_for_a_reader = request.args.get("choice") == "1"
            serials = service.catalogue.get_all(identifier)
            if not serials and is_for_a_reader:
                serials = service.with_parallel_issn(identifier)
            if not serials:
                raise NotFound("no title has this number")
            lang = negotiation.language(service.languages)
            if len(serials) > 1 and is_for_a_reader:
                return Response(service.choice(serials, lang))
            return _answer(service, serials, negotiation.output(), lang, [])

    @app.get("/health")
    def health() -> dict[str, object]:
        return {"status": "ok", "titles": len(service.catalogue)}

    @app.get("/")
    def preview_page() -> str:
        presenter = service.options.presenter("html", negotiation.language(service.languages))
        return presenter.render("server/preview.html", languages=list(service.languages))

    @app.post("/preview")
    def preview_result() -> str:
        lang, problems = negotiation.language(service.languages), list[Problem]()
        return preview.result(service, posted(problems), problems, lang)

    @app.get("/assets/<name>")
    def asset(name: str) -> Response:
        if name not in _ASSETS:
            raise NotFound
        return Response(
            service.asset(_ASSETS[name]), mimetype="text/css" if name.endswith(".css") else "text/javascript"
        )

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        if request.method in ("GET", "HEAD") and response.status_code == 200:
            response.cache_control.no_cache = True  # a load may change any answer, so it has to be revalidated
            response.add_etag()
            response.make_conditional(request)
        return response

    @app.errorhandler(HTTPException)
    def refuse(error: HTTPException) -> Response:
        if error.code in (400, 404) and error_pages.is_for_a_browser():
            return Response(error_pages.page(service, error.code), error.code)
        is_plain_413 = error.description == RequestEntityTooLarge.description
        message = f"the body is larger than the limit of {max_body} bytes" if is_plain_413 else error.description
        message = "\n".join(map(printable, str(message).split("\n")))
        wants_json = (request.args.get("to") or negotiation.accepted()) == "json"
        body, media_type = (
            (json.dumps({"error": message}), "application/json") if wants_json else (message, "text/plain")
        )
        return Response(
            f"{body}\n", error.code, [each for each in error.get_headers() if each[0] == "Allow"], media_type
        )

    @app.errorhandler(Error)
    def fail(error: Error) -> Response:
        app.logger.error(error)
        is_mistake = isinstance(error, TemplateError)
        return refuse(
            InternalServerError(str(without_folder(error.problem)) if is_mistake else "the catalogue cannot be read")
        )

    return app


def _answer(service: Service, serials: list[Serial], output: str, lang: str, problems: list[Problem]) -> Response:
    parts = negotiation.parts()
    g.link_url, g.home_link_url = negotiation.link_url("link_url"), negotiation.link_url("home_link_url")
    composer = Composer(service.options, OUTPUTS[output], lang, problems.append)
    if output == "json":
        titles = [composer.data(serial, parts) for serial in serials]
        body = json.dumps(
            {"titles": titles, "problems": [asdict(service.in_language(each, lang)) for each in problems]},
            ensure_ascii=False,
        )
    else:  # a host may ask for the footnotes and for the timeline apart
        body = "".join(written(composer, serials, output, parts, is_beside_footnotes=True))
    errors = sum(problem.severity == "error" for problem in problems)
    return Response(
        body,
        mimetype=negotiation.MEDIA_TYPES[output],
        headers={"Content-Language": lang, "Zdbdisplay-Errors": str(errors)},
    )
