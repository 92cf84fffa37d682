"""Text as the index has it. Case and accents are gone, and ü, ue and u are one."""

import re
import unicodedata
from functools import lru_cache

from anyascii import anyascii

SPELT_OUT_UMLAUT = re.compile("(?<=[aou])e+")
_WORD = re.compile(r"[^\x00-/:-`{-\x7f]+")  # as SQLite's tokenizer `ascii` has it
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_WITHOUT_BLANKS = ("CJK", "HIRAGANA", "KATAKANA", "IDEOGRAPHIC", "HANGUL", "THAI", "LAO", "KHMER", "MYANMAR")
_TRANSLITERATION_SIGNS = "ʻʼʾʿʹʺ\u00ad"


@lru_cache(20_000)
def _plain(character: str) -> str:
    """In a script without blanks each character is a word, and a reader's word is a phrase of these."""
    kind, name = unicodedata.category(character)[0], unicodedata.name(character, "")
    if unicodedata.combining(character) or character in _TRANSLITERATION_SIGNS:
        return ""
    if kind not in "LNM":
        return " "
    if name.startswith(_WITHOUT_BLANKS):
        return f" {character} "
    return anyascii(character).lower() if "LATIN" in name else unicodedata.normalize("NFD", character)[0]


def words(text: str) -> list[str]:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).casefold()
        text = _NOT_ASCII.sub(lambda found: _plain(found[0]), text)
    return _WORD.findall(SPELT_OUT_UMLAUT.sub("", text.lower()))


def folded(text: str) -> str:
    return " ".join(words(text))
