"""A near spelling for a query that finds nothing."""

from difflib import get_close_matches
from string import ascii_lowercase

from ...database import Query
from ..records import as_json
from .terms import Term, expression, terms_of

_MOST_CORRECTIONS = 3
_CANDIDATES = """
SELECT word, shown FROM spellings WHERE word BETWEEN ?1 AND ?1 || char(1114111)
    AND length(word) BETWEEN ?2 - 2 AND ?2 + 2
UNION SELECT word, shown FROM spellings WHERE word IN (SELECT value FROM json_each(?3))"""


def suggestion(query: Query, typed: str) -> str | None:
    def finds(terms: list[Term]) -> bool:
        return bool(query("SELECT 1 FROM words WHERE words MATCH ? LIMIT 1", expression(terms)))

    terms = terms_of(typed)
    unknown = [term for term in terms if not finds([term])]
    if not 0 < len(unknown) <= _MOST_CORRECTIONS or any(" " in term.typed for term in unknown):
        return None
    known = [term for term in terms if term not in unknown]
    for term in unknown:
        for word, shown in _near(query, "".join(term.words)[:40]):
            if finds([*known, better := term._replace(words=[word])]):
                known.append(better)
                typed = typed.replace(term.typed, shown)
                break
        else:
            return None
    return typed


def _near(query: Query, word: str) -> list[tuple[str, str]]:
    """Of the words that start alike, and those that differ only by one slip in the first two letters."""
    slips = [
        word[:position] + letter + word[position + skipped :]
        for position in (0, 1)
        for letter in ("", *ascii_lowercase)
        for skipped in (0, 1)
    ]
    slips += [word[1:2] + word[:1] + word[2:], word[:1] + word[2:3] + word[1:2] + word[3:]]
    shown = {found: spelling for found, spelling in query(_CANDIDATES, word[:2], len(word), as_json(slips))}  # noqa: C416
    return [(each, shown[each]) for each in get_close_matches(word, shown, 8, 0.75)]
