"""The titles that a reader may be typing."""

from ..stored_records import without_surrogates
from .index.bitmaps import union
from .index.fts_query import IN_THE_TITLE, QueryTerm
from .index.matching import Index, Match
from .index.writing import BREAK
from .words.folding import spelt, words
from .words.stop_words import without_article

_STARTING = """SELECT title AS id FROM headings
    WHERE words BETWEEN ?1 AND ?1 || char(1114111) AND (instr(words, ?2) > 0) = ?3 LIMIT ?4"""
_MOST_SEEN = 5000  # headings
_SHORTEST, _LONGEST = 2, 200


def completed_titles(index: Index, typed: str, limit: int) -> list[int]:
    """Titles to suggest: first those with this name or number, then with a name that starts so, then with the words."""
    text = without_surrogates(typed[:_LONGEST]).strip()
    own = without_article(words(text)[:-1] + spelt(text)[-1:])
    if len(start := " ".join(own)) < _SHORTEST:
        return []
    starting = [index.titles(_STARTING, start, BREAK, is_main, _MOST_SEEN) for is_main in (True, False)]
    tiers = [Match(index, text).named, *starting]
    if len(union(tiers)) < limit and len(own[-1]) > _SHORTEST:
        tiers.append(
            index.having([*(QueryTerm([word]) for word in own[:-1]), QueryTerm(own[-1:], is_prefix=True)], IN_THE_TITLE)
        )
    return list(index.in_order(union(tiers), [tiers.copy, *index.by_weight()], range(limit)))
