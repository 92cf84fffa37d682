"""Other spellings of a query that find something: with a compound joined or split, or with a typing error mended."""

import re
from collections.abc import Iterator
from itertools import islice, product
from string import ascii_lowercase

from rapidfuzz.distance import OSA

from ..stored_records import as_json
from .index.matching import Index
from .words.folding import folded

_WORD = re.compile(r"(?i)(?<![^\W_])(?!(?:tit|bza|bzn|scr):)[^\W\d_]{3,40}(?![^\W_]|\*)")
_BETWEEN_WORDS = re.compile(r"(?<=[^\W\d_])[ -]+(?=[^\W\d_])")
_MOST_WORDS, _MOST_ERRORS, _MOST_NEAR, _MOST_TRIED = 40, 3, 6, 30
_FEW_WORDS, _LONGEST_NAME, _MOST_COMPOUNDS = 5, 8, 12
_LONG_WORD = 7  # it may have two slips
# The commonest spelling of a word comes last.
_CANDIDATES = """
SELECT word, shown FROM spellings
WHERE word BETWEEN ?1 AND ?1 || char(1114111) AND length(word) BETWEEN ?2 - 2 AND ?2 + 2
    OR word IN (SELECT value FROM json_each(?3))
ORDER BY titles, shown"""


def compounds(index: Index, text: str) -> Iterator[str]:
    for gap in islice(_BETWEEN_WORDS.finditer(text), _MOST_COMPOUNDS):
        before, after = text[: gap.start()], text[gap.end() :]
        yield before + after[0].lower() + after[1:]
    for word in islice(_WORD.finditer(text), _MOST_COMPOUNDS):
        halves = {cut: {folded(word[0][:cut]), folded(word[0][cut:])} for cut in range(3, len(word[0]) - 2)}
        sql = "SELECT word FROM spellings WHERE word IN (SELECT value FROM json_each(?))"
        known = {each for (each,) in index.query(sql, as_json(set().union(*halves.values())))}
        cuts = [word.start() + cut for cut, own in halves.items() if own <= known]
        yield from (f"{text[:cut]} {text[cut:]}" for cut in cuts)


def mended(index: Index, text: str) -> Iterator[str]:
    """Respellings of the text with its unknown words corrected. If all are known, each in turn is taken for a slip."""
    words = list(dict.fromkeys(_WORD.findall(text)))
    if len(words) > _MOST_WORDS:
        return
    unknown = [word for word in words if not index.finds(word)]
    if len(unknown) > _MOST_ERRORS:
        return
    for wrong in [unknown] if unknown else [[word] for word in words if 1 < len(words) <= _FEW_WORDS]:
        others = " ".join(word for word in words if word not in wrong)
        if not others or index.finds(others):
            for right in islice(product(*(_near(index, word) for word in wrong)), _MOST_TRIED):
                yield _replaced(text, dict(zip(wrong, right, strict=True)))


def surely_mended(index: Index, name: str) -> Iterator[str]:
    """Safe respellings of a cited name: a long word loses, gains or swaps a letter, or a word its plural `s`."""
    words = _WORD.findall(name)
    unknown = [word for word in words if not index.finds(word)]
    suspects = unknown or (words if 1 < len(words) <= _LONGEST_NAME else [])
    for wrong in suspects if len(unknown) < 2 else ():
        if len(words) > 1:
            yield _replaced(name, {wrong: wrong[:-1] if wrong.endswith("s") else f"{wrong}s"})
        for right in _near(index, wrong) if len(wrong) > _LONG_WORD else ():
            if _is_slip(folded(wrong), folded(right)):
                yield _replaced(name, {wrong: right})


def _is_slip(typed: str, meant: str) -> bool:
    """Whether a letter was dropped, added or swapped. Not Hepatology for Hematology, nor Genetica for Genetics."""
    has_other_letter = len(typed) == len(meant) and sorted(typed) != sorted(meant)
    return OSA.distance(typed, meant) == 1 and typed[-1] == meant[-1] and not has_other_letter


def _replaced(text: str, by_word: dict[str, str]) -> str:
    return _WORD.sub(lambda word: by_word.get(word[0], word[0]), text)


def _near(index: Index, typed: str) -> list[str]:
    """Indexed words within one slip of the typed one, or two if it is long and they start alike. Nearest first."""
    word, typed = folded(typed), typed.lower()
    slips = [
        typed[:position] + letter + typed[position + skipped :]
        for position in (0, 1)
        for letter in ("", *ascii_lowercase)
        for skipped in (0, 1)
    ]
    slips += [typed[1] + typed[0] + typed[2:], typed[0] + typed[2] + typed[1] + typed[3:]]
    shown: dict[str, str] = dict(index.query(_CANDIDATES, word[:2], len(word), as_json(map(folded, slips))))
    near = [
        (min(distance, OSA.distance(typed, shown[each].lower())), shown[each])  # a slip may hide an umlaut
        for each in shown
        if 0 < (distance := OSA.distance(word, each, score_cutoff=2)) <= 2
    ]
    return [each for distance, each in sorted(near) if distance == 1 or len(word) >= _LONG_WORD][:_MOST_NEAR]
