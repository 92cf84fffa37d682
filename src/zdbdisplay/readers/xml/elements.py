"""Streams elements out of XML with lxml, in bounded memory, and goes on after a record that is not well formed."""

import re
from collections.abc import Generator, Iterator
from typing import Any, TypeAlias

from lxml import etree

from ...problems import Message
from .. import limits
from ..source import Source

Element: TypeAlias = Any  # lxml's stubs lack `sourceline` and give `str | bytes` everywhere

# Without `huge_tree`, libxml2 refuses nesting deeper than 256.
_OPTIONS: dict[str, Any] = {
    "encoding": "utf-8",
    "resolve_entities": False,
    "no_network": True,
    "load_dtd": False,
    "remove_comments": True,
    "remove_pis": True,
    "collect_ids": False,
}
RECORD_END = re.compile(rb"</(?:[\w.-]{1,40}+:)?(?:record|datensatz)\s{0,40}>")
RECORD_START = re.compile(rb"<(?:[\w.-]{1,40}:)?(?:record|datensatz)[\s>]")
_SECTION_ENDS = {b"<!--": b"-->", b"<![CDATA[": b"]]>"}
_SECTION_START = re.compile(b"|".join(map(re.escape, _SECTION_ENDS)))
_DOCUMENT_START = re.compile(rb"^[ \t]*<[?!\w]", re.MULTILINE)
_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]{0,60}?encoding\s*=\s*[\"'](?!utf)([\w-]+)", re.IGNORECASE)
_DTD = re.compile(rb"<!DOCTYPE[^>\[]{0,500}(?:\[|SYSTEM|PUBLIC)|<!ENTITY")
_PREFIX = re.compile(rb"[<\s](?!xml)([A-Za-z][\w.-]{0,39}):[A-Za-z]")
_POSITION = re.compile(r",? line \d+(?:, column \d+)?")
_NO_DTD = Message("XML with a DTD or entity declarations is refused: nothing is expanded or fetched")


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def declared_encoding(head: bytes) -> str | None:
    """What the XML declaration names, unless that is a form of Unicode."""
    return found[1].decode() if (found := _DECLARED_ENCODING.search(head)) else None


def elements(source: Source, names: tuple[str, ...]) -> Iterator[tuple[Element, int, int]]:
    """Each complete element with one of the names, what to add to its line numbers, and a bound on its size."""
    source.declared_encoding = declared_encoding(source.head)
    stream = _Stream(source, [f"{{*}}{name}" for name in names])
    for index, (line, piece) in enumerate(source.pieces(RECORD_END)):
        if piece is None or (len(piece) > limits.RECORD_NODES and piece.count(b"<") > limits.RECORD_NODES):
            stream.give_up_record(limits.TOO_MANY_NODES if piece else limits.RECORD_TOO_LARGE, line)
            continue
        if index == 0 and _DTD.search(piece):
            source.error(_NO_DTD, line)
            return
        data = piece if piece.isascii() else source.decode(piece, line, source.number + 1).encode(errors="replace")
        if index == 0:
            start = _DOCUMENT_START.search(data)  # a heading may stand above
            stream.restart(data, data.index(b"<", start.start()) if start else 0, line, wrapped=False)
            data = data[stream.start :]
            line = stream.offset + 1
        yield from stream.feed(data, line)
    stream.close()


def parse_packed(source: Source, text: str, line: int) -> Element | None:
    """The root of a record that an SRU server packed as a string."""
    data = text.encode()
    try:
        if not _DTD.search(data):
            return etree.fromstring(data, etree.XMLParser(**_OPTIONS))
        fault: str = _NO_DTD
    except etree.XMLSyntaxError as error:
        fault = _describe(error)
    source.number += 1
    source.error(fault, line)
    return None


def root_for(data: bytes) -> bytes:
    """The start tag of an element `rest` that declares the prefixes in a part of a document."""
    prefixes = sorted(set(_PREFIX.findall(data)))[:100]
    return b"<rest%s>" % b"".join(b' xmlns:%s="urn:%s"' % (each, each) for each in prefixes)


def _describe(error: etree.XMLSyntaxError) -> str:
    if "depth" in str(error):
        return Message("the XML is nested deeper than the limit of 256 levels")
    return Message("the XML is not well formed: {0}", _POSITION.sub("", error.msg).strip())


def open_section(data: bytes, end: bytes) -> bytes:
    """The end mark of the comment or CDATA section that the data leave open, or empty. `end` is the previous result."""
    position = data.find(end) if end else 0
    while position >= 0 and (start := _SECTION_START.search(data, position)):
        end = _SECTION_ENDS[start[0]]
        position = data.find(end, start.end())
    return end if position < 0 else b""


class _Stream:
    """A parser that is fed up to the end of one record at a time, so that a new one can take over after an error."""

    def __init__(self, source: Source, tags: list[str]) -> None:
        self.source, self.tags = source, tags
        self.parser: Any = None
        self.start = self.offset = self.line = 0
        self.section_end = b""  # of the comment or CDATA section that the data so far leave open
        self.wrapped = False  # whether the parser started inside the document, at a root of our making

    def restart(self, data: bytes, start: int, line: int, *, wrapped: bool) -> None:
        has_mixed_content = b"datensatz" in self.source.head  # MABxml, where a blank between elements is text
        self.parser = etree.XMLPullParser(tag=self.tags, remove_blank_text=not has_mixed_content, **_OPTIONS)
        self.start, self.wrapped, self.section_end = start, wrapped, b""
        self.offset = line - 1 + data.count(b"\n", 0, start)
        if wrapped:
            self.parser.feed(root_for(data))

    def give_up_record(self, fault: str, line: int) -> None:
        self.source.number += 1
        self.source.error(fault, line)
        self.parser = None

    def feed(self, data: bytes, line: int) -> Iterator[tuple[Element, int, int]]:
        self.line = line
        error = (yield from self._parse(data)) if self.parser is not None else None
        if self.parser is not None:
            return
        start = RECORD_START.search(data)
        if not start:  # only end tags, whose start tags an earlier parser has seen
            if error and not self.wrapped and not data.lstrip().startswith(b"</"):
                self.give_up_record(_describe(error), self.offset + (error.lineno or 1))
            return
        # The fault may lie before the record, as where two answers were joined into one file.
        self.restart(data, start.start(), line, wrapped=True)
        if error := (yield from self._parse(data[start.start() :])):
            self.give_up_record(_describe(error), self.offset + (error.lineno or 1))

    def _parse(self, data: bytes) -> Generator[tuple[Element, int, int], None, etree.XMLSyntaxError | None]:
        parser, fault, events = self.parser, None, []
        if self.section_end or b"!" in data:
            self.section_end = open_section(data, self.section_end)
        try:
            parser.feed(data)
            events += parser.read_events()
            if not (events or self.section_end) and RECORD_END.search(data):
                parser.close()  # it waits for the end of a bare `&` or an open quote, and would swallow later records
            # Some faults, such as an undefined entity or prefix, are only logged.
            for entry in parser.feed_error_log.filter_from_errors():
                raise etree.XMLSyntaxError(entry.message, entry.type, entry.line, entry.column)  # type: ignore[call-arg]
        except etree.XMLSyntaxError as error:
            self.parser, fault = None, error
        for _, element in (*events, *parser.read_events()):
            is_record = element.tag.endswith(("record", "datensatz"))
            if is_record and (parent := element.getparent()) is not None and parent.tag.endswith("rawrecord"):
                continue  # there a harvester repeats its record
            if fault and is_record and element.getnext() is None:
                break
            yield element, self.offset, len(data)
            if is_record:
                _forget(element)
        return fault

    def close(self) -> None:
        if self.parser is None:
            return
        try:
            self.parser.feed(b"</rest>" if self.wrapped else b"")
            self.parser.close()
        except etree.XMLSyntaxError as error:
            self.give_up_record(
                Message("the file is cut off; {0}", _describe(error)), max(self.offset + (error.lineno or 1), self.line)
            )


def _forget(element: Element) -> None:
    element.clear()
    while (parent := element.getparent()) is not None:
        del parent[: parent.index(element)]
        element = parent
