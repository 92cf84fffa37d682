"""What makes a field well formed, for all serialisations."""

import re

from ..problems import Message, excerpt
from ..zdb.field import SUBFIELD, Field
from .source import Source

PICA_TAG = r"[012][0-9]{2}[A-Z@]"
BAD_PICA_CODE = re.compile("\x1f[^0-9A-Za-z]")
_PICA_TAG = re.compile(PICA_TAG)
_OCCURRENCE = re.compile("[0-9]{0,3}")
_PICA_LINE = re.compile(r"([^\s/\x1f]*)(/[^\s\x1f]*)?([^\S\x1f]*)(.*)", re.DOTALL)


def pica_field(source: Source, tag: str, occurrence: str, content: str, line: int) -> list[Field]:
    """The PICA+ field, or nothing and an error."""
    if not _PICA_TAG.fullmatch(tag):
        fault = Message("{0} does not start with a PICA+ tag", excerpt(tag + content.replace(SUBFIELD, "$")))
    elif not _OCCURRENCE.fullmatch(occurrence) or (len(occurrence.lstrip("0")) > 2 and tag[0] != "2"):
        fault = Message("field {0} has the malformed occurrence {1}", tag, excerpt(occurrence))
    elif not content.startswith(SUBFIELD):
        fault = Message("field {0} does not start with a subfield", tag)
    elif bad := BAD_PICA_CODE.search(content):
        fault = Message("field {0} has the invalid subfield code {1!r}", tag, bad[0][1])
    elif content.endswith(SUBFIELD):
        fault = Message("field {0} ends without a subfield code", tag)
    else:
        return [Field(tag, content, occurrence=f"{int(occurrence):02}" if occurrence.strip("0") else "", line=line)]
    source.error(fault, line)
    return []


def pica_field_from_text(source: Source, text: str, line: int) -> list[Field]:
    """Like `pica_field`, from the text `tag/occurrence content`."""
    match = _PICA_LINE.match(text)
    assert match  # every part is optional
    tag, occurrence, blank, content = match.groups("")
    return pica_field(source, tag, occurrence[1:], content if _PICA_TAG.fullmatch(tag) else blank + content, line)


def marc_field(source: Source, tag: str, indicators: str, content: str, line: int) -> list[Field]:
    """The MARC field, or nothing and an error. A control field has no indicators."""
    if len(tag) != 3 or not tag.isalnum():
        source.error(Message("{0} is no MARC tag", excerpt(tag)), line)
    elif "010" <= tag <= "999" and not content.startswith(SUBFIELD):
        source.error(Message("field {0} does not start with a subfield", tag), line)
    else:
        return [Field(tag, content, indicators=indicators, line=line)]
    return []


def mab_field(source: Source, tag: str, indicator: str, content: str, line: int) -> list[Field]:
    """The MAB2 field, or nothing and an error."""
    if len(tag) == 3 and tag.isascii() and tag.isdigit():
        return [Field(tag, content, indicators=indicator or " ", line=line)]
    source.error(Message("{0} does not start with a {1} tag", excerpt(tag + indicator + content), "MAB2"), line)
    return []
