"""A reader's query as expressions of FTS5. Only folded words reach those, so no query is a syntax error."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from .folding import words

EVERYWHERE, NEAR_THE_TITLE, IN_THE_TITLE = "title other_titles names subjects rest", "title other_titles names", "title"
_FIELDS = {"tit": "title other_titles", "bza": "bza", "bzn": "bzn", "scr": "scr"}
_TERM = re.compile(r'(?:(tit|bza|bzn|scr):\s*)?(?:["„“”]([^"„“”]*)["“”]?|([^\s"„“”]+))', re.IGNORECASE)
_MOST_TERMS = _MOST_WORDS = 60


class Term(NamedTuple):
    typed: str
    words: list[str]
    columns: str  # empty unless it names a field
    is_prefix: bool

    def expression(self, columns: str = EVERYWHERE) -> str:
        return f'{{{self.columns or columns}}}: "{" ".join(self.words)}"{"*" * self.is_prefix}'


def terms_of(query: str) -> list[Term]:
    terms = [
        Term(phrase or word, words(phrase or word)[:_MOST_WORDS], _FIELDS.get(field.lower(), ""), word.endswith("*"))
        for field, phrase, word in _TERM.findall(query)
    ]
    return [term for term in terms if term.words][:_MOST_TERMS]


def expression(terms: Sequence[Term], columns: str = EVERYWHERE) -> str:
    return " AND ".join(dict.fromkeys(term.expression(columns) for term in terms))
