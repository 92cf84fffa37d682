"""Keeps the tables of the search current."""

import re

from msgspec import json

from ...database import Query
from ...description.model import Serial
from ...description.searchable import Searchable, names_of, searchable, years_of_life
from ..digests import digest_of
from ..records import as_json
from .folding import folded, words

_SPELLING = re.compile(r"[^\W\d_]{4,30}")


def token(name: str) -> str:
    """A facet's value, such as `form:online`, as one word of the index."""
    return name.encode().hex()


def name_key(name: str) -> int:
    """A title that has only signs is known by these."""
    return digest_of(folded(name) or name.strip())


def add(query: Query, title: int, serial: Serial, facets: list[str]) -> None:
    found = searchable(serial)
    # The word between two values keeps a phrase from running over both.
    columns = [" ¦ ".join(map(folded, own)) for own in found]
    query(
        f"INSERT INTO words (rowid, {', '.join(Searchable._fields)}, facets) VALUES (?{', ?' * len(columns)}, ?)",
        *(title, *columns, " ".join(map(token, facets))),
    )
    # Of equal hits the shorter title comes first, and then the more widely held.
    weight = min(len(words(serial.title)), 50) * 1000 - min(len(serial.holdings), 999)
    first, last = years_of_life(serial) or (None, None)
    query("INSERT INTO facets VALUES (?, ?, ?, ?, ?)", title, weight, first, last, " ".join(facets))
    names = as_json(map(name_key, names_of(serial)))
    query("INSERT OR IGNORE INTO names SELECT value, ?, key > 0 FROM json_each(?)", title, names)
    spellings = set(_SPELLING.findall(" ".join(found.title + found.other_titles + found.names)))
    query(
        "INSERT OR IGNORE INTO spellings SELECT key, value FROM json_each(?)",
        json.encode({folded(word): word for word in sorted(spellings)}).decode(),
    )


def remove(query: Query, title: int) -> None:
    """Its spellings stay: one is only suggested if it finds something."""
    for table, column in (("words", "rowid"), ("facets", "id"), ("names", "title")):
        query(f"DELETE FROM {table} WHERE {column} = ?", title)
