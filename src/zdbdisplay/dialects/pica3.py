"""PICA3 as ZDB PICA+."""

import re
from collections.abc import Iterable, Iterator

from ..problems import Message, Report, excerpt
from ..readers.record import Record
from ..zdb import use
from ..zdb.field import SUBFIELD, Field, pack
from ..zdb.relations import PLACEHOLDER, TEXT_CODES
from ..zdb.tags import COPY_TAGS, COUNTED, LEFT_OUT, LIBRARY, LINK, TAGS, USES, Tag, pica3_tags

_BY_PICA3 = {number: (tag, index) for tag in TAGS + COPY_TAGS for index, number in enumerate(pica3_tags(tag))}
_NEW_COPY = _BY_PICA3["7001"]
_TAKES_LINK = {"013D", "028A", "028C", "029A", "029F", "033H", "041A", "044K", "247C"}

_TWIN = re.compile(r"(?:\$T([0-9]{1,3}))?\s?(?:\$U(\w{1,20}(?=\s?% ?%)|[A-Z][a-z]{3}))?(?:\s?% ?%)?")
_IDN = re.compile(rf"!(\s{{0,3}}(?:[0-9]{{1,12}}[0-9Xx]?|{PLACEHOLDER}))\s{{0,3}}!")
_CHRONOLOGY = re.compile(r"([A-Za-z])#|\|([a-z])\|")
_TEXT_SIGN = re.compile(rf"\$[{TEXT_CODES}]")
# In an expansion only these end the title: the others may be subfields of the creator's name.
_AFTER_EXPANSION = re.compile(rf"^\s*\$[an{TEXT_CODES}]|\$t|(?:^|(?<=\S))\{{(?=[^{{}}]*\}}$)")
_AFTER_NAME = re.compile(r"\$[B4]")
_SHORTEST_IDN = 8


def translate(record: Record, report: Report) -> Iterator[Field]:
    """Translates the fields, in their order. One that the table lacks keeps its PICA3 tag and has no content."""
    in_copy: set[str] = set()
    for field in record.fields:
        tag, index = _NEW_COPY if field.tag[0] == "E" else _BY_PICA3.get(field.tag, (None, 0))
        if tag is None:
            yield Field(field.tag, line=field.line, typed=f"{field.tag} {field.content}")
            continue
        content = _content(tag, field.content)
        if tag.signs is LINK and (found := _link_fault(content)):
            report(
                record.position.problem(
                    Message("field {0} has {1}: {2}", field.tag, found, excerpt(field.content)), "error", field.line
                )
            )
        if tag.plus[0] == "2":
            if not in_copy or tag.plus == "208@" or (tag.plus == "247C" and "247C" in in_copy):
                yield Field(LIBRARY, line=field.line)
                in_copy = set()
            in_copy.add(tag.plus)
            index = 1
        if tag.plus in COUNTED:
            content += f"{SUBFIELD}x{field.tag[2:] if tag.plus == '209B' else '0' + field.tag[3]}"
        yield Field(
            tag.plus,
            content,
            occurrence=f"{index:02}" if index else "",
            line=field.line,
            typed=f"{field.tag} {field.content}",
        )


def _content(tag: Tag, text: str) -> str:
    prefix, text = _twin_prefix(text)
    if tag.signs is LINK:
        if tag.plus == "039E" and (code := _CHRONOLOGY.match(text)):
            later_prefix, text = _twin_prefix(text[code.end() :])
            prefix += later_prefix + pack([("b", code[1] or code[2])])
        return prefix + _link(text)
    if tag.plus in _TAKES_LINK and (link := _IDN.search(text)):
        rest = text[link.end() :]
        end = role.start() if (role := _AFTER_NAME.search(rest)) else len(rest)
        return prefix + pack([("9", link[1].replace(PLACEHOLDER, "")), ("8", rest[:end])]) + tag.signs.read(rest[end:])
    return prefix + tag.signs.read(text)


def _twin_prefix(text: str) -> tuple[str, str]:
    twin = _TWIN.match(text)
    if not twin or not twin.lastindex:
        return "", text
    return pack([("T", twin[1]), ("U", twin[2])]), text[twin.end() :].lstrip()


def _link(text: str) -> str:
    in_text = first.start() if (first := _TEXT_SIGN.search(text)) else len(text)
    for link in _IDN.finditer(text):
        in_braces = text.startswith("{") and "}" in text[link.end() :] and "}" not in text[: link.start()]
        if in_braces:
            break
        if link.start() < in_text or len(link[1]) >= _SHORTEST_IDN:  # `$tHurra!2000!` is a title
            rest = text[link.end() :]
            end = more.start() if (more := _AFTER_EXPANSION.search(rest)) else len(rest)
            entered = _entered(text[: link.start()]) + _entered(rest[end:])
            return entered + pack([("9", link[1]), ("8", rest[:end].strip())])
    return _entered(text)


def _entered(text: str) -> str:
    pretext, brace, rest = text.partition("{")
    if brace and rest.rstrip().endswith("}") and "$" not in pretext:
        return LINK.read(pretext) + f"{SUBFIELD}r{rest.rstrip()[:-1]}"
    return LINK.read(text)


def _link_fault(content: str) -> str:
    """Names a stray `!` or `{` in a linking field that has no link, braces text or title; else empty."""
    field = Field("", content)
    if any(map(field.has, "9rt")):
        return ""
    if "!" in content:
        return Message("a link that is not of the form !IDN!")
    return Message("a brace that is not closed") if "{" in content else ""


def unshown(translated: Iterable[Field]) -> Iterator[tuple[str, str]]:
    for field in translated:
        for part, reason in use.unshown(field, USES, LEFT_OUT):
            yield field.typed[:4] + part[4:], reason
