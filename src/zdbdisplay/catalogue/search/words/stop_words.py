"""The words that citations leave out, as the index has them."""

from .folding import words

ARTICLES = frozenset(words("der die das ein eine the a an le la les l un une el los las il lo gli de het een"))
SMALL_WORDS = ARTICLES | frozenset(
    words("""und des dem den für zur zum zu über aus von vom im in am auf mit bei of for on to at from
    et du d pour sur à au aux en y e i del della delle dei degli di da do dos para per van voor och og""")
)


def without_article(own: list[str]) -> list[str]:
    return own[1:] if own[1:] and own[0] in ARTICLES else own
