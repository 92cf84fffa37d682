"""Turns a reader's query into FTS5 expressions. They hold only folded words, so no query is a syntax error."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..words.folding import AND, closed_up, joined, spelt, words

EVERYWHERE, NEAR_THE_TITLE, IN_THE_TITLE = "title other_titles names subjects rest", "title other_titles names", "title"
WITH_LINKED = f"{EVERYWHERE} linked"
_FIELDS = {"tit": "title other_titles", "bza": "bza", "bzn": "bzn", "scr": "scr"}
_TERM = re.compile(r'(?:(tit|bza|bzn|scr):\s*)?(?:["„“”]([^"„“”]*)["“”]?|([^\s"„“”]+))', re.IGNORECASE)
_ITALICS = re.compile(r" \*\w[^*]*\*")  # Tides. *Dune Review* 12
_MOST_TERMS = _MOST_WORDS = 60


class QueryTerm(NamedTuple):
    words: list[str]
    columns: str = ""  # empty unless it names a field
    is_prefix: bool = False
    closed_up: str = ""  # the same as one word, if only punctuation parts its words

    def expression(self, columns: str = EVERYWHERE) -> str:
        star = "*" if self.is_prefix else ""
        forms = [f'"{each}"{star}' for each in (" ".join(self.words), self.closed_up) if each]
        return f"{{{self.columns or columns}}}: ({' OR '.join(forms)})"


def terms_of(query: str) -> list[QueryTerm]:
    """Splits a query into terms. Outside a phrase, `und`, `and` and `&` are dropped, unless nothing else is left."""
    terms = []
    for field, phrase, word in _TERM.findall(query):
        is_prefix = word.endswith("*")
        if own := (spelt if is_prefix else words)(phrase or word)[:_MOST_WORDS]:
            whole = next((each for each in closed_up(word) if each == joined(own)), "")
            terms.append(QueryTerm(own, _FIELDS.get(field.lower(), ""), is_prefix, whole))
    return ([term for term in terms if term != QueryTerm([AND])] or terms)[:_MOST_TERMS]


def has_syntax(query: str) -> bool:
    """Whether the query names a field, truncates with `*` or is all in quotes, and so says how it is meant."""
    found = _TERM.findall(query)
    has_prefix = any(word.endswith("*") for _, _, word in found) and not _ITALICS.search(query)
    return has_prefix or any(field for field, _, _ in found) or all(phrase for _, phrase, _ in found)


def expression(terms: Sequence[QueryTerm], columns: str = EVERYWHERE) -> str:
    return " AND ".join(dict.fromkeys(term.expression(columns) for term in terms))
