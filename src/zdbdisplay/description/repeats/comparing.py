"""Whether one text only repeats another, however the two are spelt and punctuated."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise
from unicodedata import normalize

from ..model import Entry

_WORD = re.compile(r"[^\W_]+")
_ACCENTS = re.compile("[\u0300-\u036f]")
_QUALIFIER = re.compile(r" ?[(<]([^()<>]*)[)>]")  # `Nature (London)`, `Le Figaro <Paris>`
_PLACE = re.compile(r",[^,]{2,30},[A-Z]{2}$|, [^\W\d]{4,}$")  # `,London,GB`, `, Opladen`
_YEARS = re.compile(r"\. [0-9]{4}[0-9/,-]*$")  # `Bodenbiologie. 1972-1975`
_SAME = {"and": "und", "et": "und", "u": "und"} | {
    roman: str(number) for number, roman in enumerate(("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"), 1)
}
_SMALL_WORD = re.compile(r"&|\b(?:(?:and|und|de|der|für|in|of|the)\b|[adfu]\.)")  # `Z. f. Chir.`, but not `Phys. D.`
_OLD_LETTERS = str.maketrans("cvy", "kui")
_DOUBLED_LETTER = re.compile(r"([a-z])\1")
# As qualifiers, these say what the row Erscheinungsform says, or its absence.
_FORMS = {"online", "internet", "print", "druck", "druckausg", "ausg", "ausgabe", "ressource", "cd", "rom"}


@lru_cache(200)  # the texts of one record are compared several times
def words(text: str) -> tuple[str, ...]:
    text = text.casefold().replace("&", " und ").replace(" + ", " und ")
    text = text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    if not text.isascii():
        text = _ACCENTS.sub("", normalize("NFD", text))
    return tuple([_SAME.get(word, word) for word in _WORD.findall(text)])


def text_with_twin(entries: Iterable[Entry]) -> str:
    return " ".join([each.text for entry in entries for each in (entry, entry.twin) if each])


def without_qualifiers(title: str) -> str:
    return _QUALIFIER.sub("", title) or title


def without_origin(abbreviated_title: str) -> str:
    """`Nature` from `Nature (London)`, or from `Nature,London,GB`."""
    return _PLACE.sub("", without_qualifiers(abbreviated_title))


def without_years(title: str) -> str:
    return _YEARS.sub("", title)


def abbreviate_alike(one: str, other: str) -> bool:
    """Whether two abbreviated titles shorten the same words: `Zbl. Chir.` and `Zentralbl. f. Chirurgie`."""
    first, second = words(_SMALL_WORD.sub(" ", one)), words(_SMALL_WORD.sub(" ", other))
    return len(first) == len(second) > 1 and all(map(_is_same_word, first, second))


def _is_same_word(one: str, other: str) -> bool:
    """Whether the shorter word may abbreviate the longer: the same initial, and its letters in the same order."""
    if one.isdigit() or other.isdigit():
        return one == other
    shorter, longer = sorted((one, other), key=len)
    letters = iter(longer)
    return shorter[0] == longer[0] and all(letter in letters for letter in shorter)


def spells_otherwise(title: str, text: str) -> bool:
    """Whether the text has all the title's words, perhaps in an older spelling or with two of them as one."""
    own, known = words(title), set(map(_respelt, words(text)))
    joined = {word for pair in pairwise(own) if _respelt("".join(pair)) in known for word in pair}
    return all(word in joined or _respelt(word) in known for word in own)


def _respelt(word: str) -> str:
    """A form that old and new spellings share: `Mittheilungen` and `Mitteilungen`, `Colloqvium` and `Kolloquium`."""
    if len(word) < 5:  # in an acronym each letter counts
        return word
    return _DOUBLED_LETTER.sub(r"\1", word.replace("th", "t").replace("ph", "f").translate(_OLD_LETTERS))


class Texts:
    """Texts in which to look for a phrase: the notes of a record, or the titles that it links to."""

    def __init__(self, texts: list[str]) -> None:
        self._texts = texts[:200]  # keeps the search linear; beyond them, a thing may be said twice

    @cached_property
    def _phrases(self) -> str:
        return "|".join(map(_phrase, self._texts))

    def have(self, text: str) -> bool:
        """Whether one of the texts contains this one, word for word or as one word: `WuYuan` for `Wu Yuan`."""
        return _phrase(text) in self._phrases or f" {''.join(words(text))} " in self._phrases


def _phrase(text: str) -> str:
    return f" {' '.join(words(text))} "


class Heading:
    """What stands above the notes: the title with its edition, and the names, imprints and numbering."""

    def __init__(self, title: list[Entry], others: list[Entry]) -> None:
        self._title, self._others = title, others
        self._words: tuple[str, ...] = ()  # most records have nothing to compare with them

    def says(self, title: str, qualifiers: Sequence[object] = ()) -> bool:
        """Whether the heading has all words of a further title. A qualifier may repeat a place, name or year."""
        if not self._has(words(without_qualifiers(title))):
            return False
        if not qualifiers and without_qualifiers(title) == title:
            return True
        return self.mentions(" ".join([*_QUALIFIER.findall(title), *map(str, qualifiers)]))

    def mentions(self, text: str) -> bool:
        """Whether each word stands somewhere in the heading, or names a form."""
        added = set(words(text)).difference(self._title_words())
        return added <= _FORMS or added <= _FORMS.union(words(text_with_twin(self._others)))

    @property
    def title(self) -> str:
        return text_with_twin(self._title)

    def has_scattered(self, title: str) -> bool:
        """Whether the heading's title has all the words of this title, but not as one phrase."""
        return set(self._title_words()).issuperset(words(title)) and _phrase(title) not in _phrase(self.title)

    def starts_with(self, title: str) -> bool:
        own = words(title)
        return len(own) > 1 and own == self._title_words()[: len(own)]

    def _title_words(self) -> tuple[str, ...]:
        self._words = self._words or words(self.title)
        return self._words

    def _has(self, wanted: tuple[str, ...]) -> bool:
        """Whether the title has these words, in any order, or in order but split otherwise: `Grün-Raum`, `GrünRaum`."""
        if set(self._title_words()).issuperset(wanted):
            return True
        letters, own = "".join(wanted), "".join(self._words)
        if letters not in own:
            return False
        starts = {0, *accumulate(map(len, self._words))}
        return any(own.startswith(letters, start) and start + len(letters) in starts for start in starts)
