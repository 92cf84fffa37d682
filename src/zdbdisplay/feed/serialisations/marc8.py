"""Writes text in MARC-8. What that lacks becomes a character reference, by the standard's lossless method."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from unicodedata import combining, normalize

from pymarc.marc8_mapping import CODESETS

_ASCII, _EXTENDED_LATIN, _EAST_ASIAN = b"B", b"E", b"1"
# By preference: Latin, then Cyrillic, Greek, Hebrew, Arabic and East Asian.
_SETS = (_ASCII, _EXTENDED_LATIN, b"N", b"Q", b"S", b"2", b"3", b"4", _EAST_ASIAN)
_DOUBLE_MARK = re.compile("([\u0360\u0361])(.)")
_HALVES = {"\u0360": "\ufe22{}\ufe23", "\u0361": "\ufe20{}\ufe21"}  # MARC-8 has one for each of the two letters


class _Code(NamedTuple):
    character_set: bytes
    data: bytes


@cache
def _codes() -> dict[str, _Code]:
    return {
        chr(point): _Code(name, code.to_bytes(3 if name == _EAST_ASIAN else 1))
        for name in reversed(_SETS)
        for code, (point, _) in CODESETS[ord(name)].items()
    }


def encode(text: str) -> bytes:
    """One subfield. It ends with the sets that it has started with."""
    in_force, data = [_ASCII, _EXTENDED_LATIN], b""
    for character_set, code in _coded(_DOUBLE_MARK.sub(lambda mark: _HALVES[mark[1]].format(mark[2]), text)):
        half = code[0] >= 0x80
        if in_force[half] != character_set:
            in_force[half] = character_set
            data += (b"\x1b$" if character_set == _EAST_ASIAN else b"\x1b)" if half else b"\x1b(") + character_set
        data += code
    if in_force[0] != _ASCII:
        data += b"\x1b(" + _ASCII
    return data if in_force[1] == _EXTENDED_LATIN else data + b"\x1b)" + _EXTENDED_LATIN


def _coded(text: str) -> Iterator[_Code]:
    codes = _codes()
    for letter in letters_with_marks(text):
        base, *marks = [part for each in letter for part in (each if each in codes else normalize("NFD", each))]
        if all(each in codes for each in (base, *marks)) and not combining(base):
            yield from (codes[each] for each in (*marks, base))  # a mark stands before its letter
        else:
            yield from (_Code(_ASCII, b"&#x%04X;" % ord(each)) for each in letter)


def letters_with_marks(text: str) -> list[str]:
    """The text, cut before each character that is no combining mark."""
    letters: list[str] = []
    for character in text:
        if letters and combining(character):
            letters[-1] += character
        else:
            letters.append(character)
    return letters
