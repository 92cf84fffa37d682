"""Finds the words and signs in a run that we cannot read. They may say anything of the years that they touch."""

import re

from ..notes import topics, vocabulary
from ..syntax import run_text
from ..syntax.rewrites import rewritten

# A bracket with a sign other than N and L: `(00= 3/4.1969)`, `[F=5]`.
UNKNOWN_SIGN = re.compile(r"[(\[] ?(?:0+|[^][()\d\s=]{1,3}) ?= ?((?:[^][()]|\([^()]*\)){0,200})[)\]]")
_BRACKET = re.compile(r"[(\[{]([^][(){}]*)[)\]}]")
_ISSUE = re.compile(r"(?<=[0-9>]) ?[,:=].*?(?= - |$)|<[^<>]*>")  # whatever its words, it is a part of the volume
_WORD = re.compile(r"(?<![0-9])[^\W\d]+")


def is_unread(words: str) -> bool:
    """Whether a word is neither one of a numbering nor the name of a physical form."""
    return not all(re.fullmatch(vocabulary.NUMBERING, word) or topics.is_form(word) for word in _WORD.findall(words))


def has_own_name(part: str) -> bool:
    """Whether unread words lead the numbers of a block: `SH 1961`, `Bibliographie 1.1950`."""
    return is_unread(_ISSUE.sub("", rewritten(part)))


def has_unread_remark(part: str) -> bool:
    """Whether a bracket says something unread of the whole block: `1952(nur Anhang)`. One with a number is a note."""
    remarks = [each for each in _BRACKET.findall(part) if is_unread(each) and not re.search("[0-9]", each)]
    return not all(map(_is_harmless, remarks))


def _is_harmless(remark: str) -> bool:
    if run_text.SUPPLEMENT.match(remark) and not topics.is_loss(remark):
        return False
    return topics.is_about_extra(remark) or topics.is_harmless(remark, remark, is_about_place=False)
