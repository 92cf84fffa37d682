"""The titles that a reader may be typing."""

from ..records import without_surrogates
from .folding import spelt, words
from .index import Index, Match, in_order
from .small_words import without_article
from .terms import IN_THE_TITLE, Term
from .title_sets import union

_MOST_SEEN = 5000  # headings
_SHORTEST, _LONGEST = 2, 200


def completions(index: Index, typed: str, limit: int) -> list[int]:
    """Those with this name or number, those whose name starts so, and those that have the words anywhere in it."""
    text = without_surrogates(typed[:_LONGEST]).strip()
    own = without_article(words(text)[:-1] + spelt(text)[-1:])
    if len(start := " ".join(own)) < _SHORTEST:
        return []
    sql = "SELECT title AS id FROM headings WHERE words BETWEEN ?1 AND ?1 || char(1114111) LIMIT ?2"
    tiers = [Match(index, text).named, index.titles(sql, start, _MOST_SEEN)]
    if len(tiers[1]) < limit and len(own[-1]) > _SHORTEST:
        tiers.append(index.having([*(Term([word]) for word in own[:-1]), Term(own[-1:], is_prefix=True)], IN_THE_TITLE))
    return list(in_order(union(tiers), [tiers.copy, *index.by_weight()], range(limit)))
