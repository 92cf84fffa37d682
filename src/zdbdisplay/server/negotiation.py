"""What a request asks for: its output, its language, and its numbers."""

from collections.abc import Callable, Mapping, Sequence

from flask import request
from werkzeug.datastructures import MIMEAccept
from werkzeug.exceptions import BadRequest

from ..description.model import Target
from ..display.parts import Parts, parts_of
from ..display.urls import is_web_or_relative, link_function

MEDIA_TYPES = {"html": "text/html", "text": "text/plain", "json": "application/json"}


def accepted(media_types: Mapping[str, str] = MEDIA_TYPES) -> str:
    """The first is the default. Werkzeug would not match a type that has a parameter, such as its charset."""
    bare = MIMEAccept([(value.partition(";")[0].strip(), quality) for value, quality in request.accept_mimetypes])
    best = bare.best_match(media_types.values())
    return next((name for name, media_type in media_types.items() if media_type == best), next(iter(media_types)))


def output(media_types: Mapping[str, str] = MEDIA_TYPES) -> str:
    name = request.args.get("to") or accepted(media_types)
    if name not in media_types:
        raise BadRequest(f"unknown output {name!r}; known are {', '.join(media_types)}")
    return name


def language(known: Sequence[str]) -> str:
    if asked := request.args.get("lang"):
        if not (lang := _fitting(asked, known)):
            raise BadRequest(f"unknown language {asked!r}; known are {', '.join(known)}")
        return lang
    # By the reader's order. Werkzeug would prefer any exact match to the `de` in a first wish `de-AT`.
    wishes = [tag for tag, quality in sorted(request.accept_languages, key=lambda each: -each[1]) if quality]
    return next(filter(None, (_fitting(tag, known) for tag in wishes)), known[0])


def _fitting(tag: str, known: Sequence[str]) -> str | None:
    """That language, or else the same without its region."""
    by_tag, tag = {lang.lower().replace("_", "-"): lang for lang in known}, tag.lower().replace("_", "-")
    return by_tag.get(tag) or by_tag.get(tag.partition("-")[0])


def number(name: str, allowed: range) -> int | None:
    text = request.args.get(name, "").strip()
    if text and not (text.isascii() and text.isdigit() and len(text) < 10 and int(text) in allowed):
        raise BadRequest(f"{name} must be a whole number from {allowed[0]} to {allowed[-1]}")
    return int(text) if text else None


def parts() -> Parts | None:
    try:
        return parts_of(request.args["parts"]) if "parts" in request.args else None
    except ValueError as error:
        raise BadRequest(str(error)) from None


def link_url(name: str) -> Callable[[Target], str | None] | None:
    """Only web and relative addresses become links."""
    if (pattern := request.args.get(name)) is None:
        return None
    try:
        return link_function(pattern if is_web_or_relative(pattern) else "")
    except ValueError as error:
        raise BadRequest(str(error)) from None
