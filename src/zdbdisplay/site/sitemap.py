"""The sitemap, split where the protocol demands it."""

import math
from collections.abc import Iterable, Iterator
from html import escape
from itertools import islice

URLS_PER_FILE = 50_000


def paths(url_count: int) -> list[str]:
    if not url_count:
        return []
    parts = math.ceil(url_count / URLS_PER_FILE)
    return ["sitemap.xml", *(f"sitemap-{number}.xml" for number in range(1, parts + 1) if parts > 1)]


def files(base_url: str, pages: Iterable[str], url_count: int) -> Iterator[tuple[str, bytes]]:
    """`sitemap.xml` lists the pages, or, if they are too many, the files that do."""
    if not url_count:
        return
    main, *parts = paths(url_count)
    remaining = iter(pages)
    for part in parts:
        yield part, _xml("urlset", "url", base_url, islice(remaining, URLS_PER_FILE))
    yield (
        main,
        _xml("sitemapindex", "sitemap", base_url, parts) if parts else _xml("urlset", "url", base_url, remaining),
    )


def _xml(root: str, element: str, base_url: str, entries: Iterable[str]) -> bytes:
    data = bytearray(
        f'<?xml version="1.0" encoding="UTF-8"?>\n<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n'.encode()
    )
    for path in entries:
        data += f"<{element}><loc>{escape(base_url + path)}</loc></{element}>\n".encode()
    return bytes(data + f"</{root}>\n".encode())
