"""The filters of our templates. Each exists for text and for HTML, so that one template serves both."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from markupsafe import Markup, escape

from ...zdb.text import sentences, stop_after

_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]")
_WEB_ADDRESS = re.compile(r"\bhttps?://[^\s<>\"„“”«»]+", re.IGNORECASE)
_END_TAGS = re.compile(r"(?:</\w+>)+$")
_BRACKETS = {")": "(", "]": "["}


def _unchanged(text: str, *arguments: object) -> str:
    return text


def _isolate(text: str) -> str:
    """Keeps right-to-left text from dragging the punctuation and numbers around it along."""
    if text.isascii() or not _RIGHT_TO_LEFT.search(text):
        return text
    return Markup(f"<bdi>{escape(text)}</bdi>")


def _link(text: str, url: str | None) -> str:
    return Markup(f'<a href="{escape(url)}">{escape(_isolate(text))}</a>') if url else _isolate(text)


def _in_language(text: str, lang: str) -> str:
    return Markup('<span lang="{}">{}</span>').format(lang, text) if lang else text


def _without_sentence_end(url: str) -> str:
    unopened = {closing: url.count(closing) - url.count(opening) for closing, opening in _BRACKETS.items()}
    end = len(url)
    while url[end - 1] in ".,;:!?'’" or unopened.get(url[end - 1], 0) > 0:
        unopened[url[end - 1]] = unopened.get(url[end - 1], 0) - 1
        end -= 1
    return url[:end]


def _link_addresses(text: str) -> str:
    if "://" not in text or isinstance(text, Markup):
        return _isolate(text)
    parts, position = [], 0
    for match in _WEB_ADDRESS.finditer(text):
        url = _without_sentence_end(match[0])
        parts += [_isolate(text[position : match.start()]), _link(url, url)]
        position = match.start() + len(url)
    return Markup("").join([*parts, _isolate(text[position:])])


def _text_sentences(parts: Iterable[str], separator: str = " ") -> str:
    return sentences(*parts, separator=separator)


def _html_sentences(parts: Iterable[str], separator: str = " ") -> str:
    *others, last = [str(escape(part)) for part in parts if part] or [""]
    between = str(escape(separator))
    ends = [stop_after(_END_TAGS.sub("", part)) + between for part in others]
    return Markup("".join([part + end for part, end in zip(others, ends, strict=True)]) + last)


JinjaFilters = dict[str, Callable[..., Any]]

TEXT: JinjaFilters = {
    "in_language": _unchanged,
    "isolate": _unchanged,
    "link": _unchanged,
    "link_addresses": _unchanged,
    "sentences": _text_sentences,
}
HTML: JinjaFilters = {
    "in_language": _in_language,
    "isolate": _isolate,
    "link": _link,
    "link_addresses": _link_addresses,
    "sentences": _html_sentences,
}
