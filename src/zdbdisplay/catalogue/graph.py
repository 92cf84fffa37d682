"""The links among the titles of a catalogue."""

from ..database import Query
from ..description.model import Target
from ..facts.family import Node
from ..facts.link_graph import LinkGraph
from . import packed_titles, redirects

_INCOMING = """
    SELECT DISTINCT source, position, page FROM links JOIN outlines ON id = source
    WHERE key IN ({}) AND leads_on >= ? ORDER BY page, position LIMIT ?"""


class Graph(LinkGraph):
    """Follows the links among a catalogue's titles. It caches its look-ups, so use one for each page or question."""

    def __init__(self, query: Query, *, with_pages: bool = False) -> None:
        """`with_pages` gives each title the URL of its page, relative to another title's page."""
        self._query, self._with_pages = query, with_pages
        self._outlines: dict[int, packed_titles.Outline] = {}
        self._claims: dict[str, int | None] = {}

    def outline(self, number: int) -> packed_titles.Outline:
        if number not in self._outlines:
            self._outlines[number] = packed_titles.OUTLINE.decode(
                self._query("SELECT data FROM outlines WHERE id = ?", number)[0][0]
            )
        return self._outlines[number]

    def title(self, number: int) -> Target:
        outline = self.outline(number)
        return outline.target._replace(url=f"{outline.page}.html") if self._with_pages else outline.target

    def number_of(self, key: str) -> int | None:
        if key not in self._claims:
            rows = self._query("SELECT title FROM claims WHERE key = ?", key)
            self._claims[key] = rows[0][0] if rows else None
        return self._claims[key]

    def links_of(self, number: int) -> list[packed_titles.OutlineLink]:
        return self.outline(number).links

    def links_that_may_mean(
        self, node: Node, limit: int, *, in_family: bool
    ) -> list[tuple[int, packed_titles.OutlineLink]]:
        keys = self.outline(node).keys if isinstance(node, int) else (node,)
        rows = self._query(_INCOMING.format(",".join("?" * len(keys))), *keys, in_family, limit)
        return [(source, self.links_of(source)[position]) for source, position, _ in rows]

    def body_and_place(self, title: Target) -> tuple[str, str]:
        number = self.find(title)[0]
        return (self.outline(number).body, self.outline(number).place) if number else (title.creator, "")

    def moved(self, keys: list[str]) -> dict[str, Target]:
        """The title that each redirected or former number leads to. A title that is not stored has only its number."""
        found = {}
        for (key,) in self._query(
            f"SELECT DISTINCT key FROM forwards WHERE key IN ({','.join('?' * len(keys))})", *keys
        ):
            number, last = redirects.follow(self._query, key)
            if number:
                found[key] = self.title(number)
            elif last != key:
                found[key] = Target(zdb_id=last[4:]) if last.startswith("zdb:") else Target(idn=last)
        return found
