"""SRU: all pages of the answer to a query."""

import re
from collections.abc import Callable
from typing import NamedTuple

from ..problems import Message, Problem
from .client import Client, FetchError, Refusal, ResponsePage

TITLES, DIRECTORY = "/sru/zdb", "/sru/bib"
PAGE_SIZE = 100
LAST_START = 99_000  # the DNB's limit


class SruResponse(NamedTuple):
    pages: list[ResponsePage]
    hits: int
    fault: Problem | None  # why the pages are not the whole answer


def term(index: str, value: str) -> str:
    """In CQL, a value with a blank or a sign needs quotes."""
    escaped = re.sub(r'["\\*?^]', r"\\\g<0>", value)
    return f"{index}={value}" if re.fullmatch(r"[\w-]+", value) else f'{index}="{escaped}"'


def search(
    client: Client, path: str, query: str, schema: str, advance: Callable[[], object] = lambda: None
) -> SruResponse:
    pages: list[ResponsePage] = []
    hits: set[int] = set()
    start = 1
    while True:
        parameters = {"version": "1.1", "operation": "searchRetrieve", "query": query, "recordSchema": schema}
        page = client.get(path, {**parameters, "startRecord": start, "maximumRecords": PAGE_SIZE})
        total, following = (page.envelope.get(name, "") for name in ("numberOfRecords", "nextRecordPosition"))
        if not total.isdecimal():
            raise FetchError(Problem(Message("this is no answer of {0}", "SRU"), file=page.url))
        hits.add(int(total))
        if page.records:
            pages.append(page)
        advance()
        # The last page may name a next one too, and some servers never name one.
        previous, start = start, int(following) if following.isdecimal() else start + page.records
        if not (page.records and previous < start <= int(total)):
            break
        if start > LAST_START:
            message = Message("{0} hits are more than the service gives: narrow the query, or load a dump", total)
            return SruResponse(pages, int(total), Problem(message, file=query))
    if len(hits) > 1 or sum(each.records for each in pages) != int(total):
        return SruResponse(pages, int(total), unsteady(query))
    return SruResponse(pages, int(total), None)


def unsteady(query: str) -> Problem:
    return Problem(Message("the pages do not add up to the whole answer, so no title is deleted"), file=query)


def is_about_query(refusal: Refusal) -> bool:
    """SRU's diagnostics 7 to 49 are about the request and its CQL, which asking again will not mend."""
    number = refusal.code.removeprefix("info:srw/diagnostic/1/")
    return number != refusal.code and number.isdecimal() and 7 <= int(number) <= 49
