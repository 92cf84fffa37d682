"""German filing order, as library catalogues have it: ä files as ae, and numbers by their value."""

import re
import unicodedata

from anyascii import anyascii

from ..zdb.text import filing_words

DIGITS, OTHER = "0", "other"

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_DROPPED = re.compile("['’ʻʼʾʿʹʺ]")
_BETWEEN_WORDS = re.compile(r"[\W_]+")
_NUMBER = re.compile(r"[0-9]+")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


def _plain(match: re.Match[str]) -> str:
    """A Latin letter without its diacritics; letters of other scripts keep their place after z."""
    character = match[0]
    if unicodedata.combining(character):
        return ""
    if "LATIN" in unicodedata.name(character, ""):
        return anyascii(character).lower()
    return unicodedata.normalize("NFD", character)[0]


def sort_key(marked_title: str) -> str:
    words = _DROPPED.sub("", filing_words(marked_title)[:300].casefold().translate(_UMLAUTS))
    words = _BETWEEN_WORDS.sub(" ", _NOT_ASCII.sub(_plain, words)).strip()
    return _NUMBER.sub(lambda number: number[0].zfill(12), words)


def initial(key: str) -> str:
    """The section of an A-Z list: `0`, `a` to `z`, or `other`."""
    return key[0] if "a" <= key[:1] <= "z" else DIGITS if key[:1] <= "9" else OTHER
