"""Tells the serialisation from the beginning of a file."""

import re

from ..problems import Message

_PICA_TAG = rb"[012][0-9]{2}[A-Z@](?:/[0-9]{1,3})?"
_BLANK = rb"(?:[ \t]|\xc2?\xa0)"
_LINE = rb"(?m)^[ \t]{0,40}"

_FOREIGN = {
    b"PK\x03\x04": Message("a ZIP archive or office document: unpack it, or save it as text"),
    b"BZh9": Message("packed with bzip2: unpack it, or use gzip"),
    b"\xfd7zXZ": Message("packed with xz: unpack it, or use gzip"),
    b"\x1f\x8b": Message("packed with gzip twice: unpack it once"),
    b"%PDF": Message("a PDF document: save the records as text"),
    b"{\\rtf": Message("an RTF document: save the records as plain text"),
    b"SQLite format": Message("a database, but no catalogue; a link index belongs after --links"),
}
# The first that matches decides.
_CERTAIN = [
    ("solr", rb'"(?:responseHeader|numFound|fullrecord\w*|marc_ss)"\s*:|<result name="response"'),
    ("aleph-sequential", rb"(?m)^[0-9]{9} \w{3}.. [A-Z] "),
    ("xml", rb"\A\s*<[?!\w]"),
    ("json", rb'\A\s*(?:\{\s*["}]|\[\s*[\[\]{])'),
    ("mab2-diskette", rb"(?m)^###[ \t].{6}M2\.0"),
    ("mab2", rb"(?m)^[0-9 ]{5}[a-z]M2\.0"),  # before ISO 2709, which starts alike
    ("iso2709", rb"22[0-9 ]{5}.{7}(?:[0-9A-Za-z]{3}[0-9]{9}){1,2}(?:\x1e|#30;|[0-9A-Za-z]{3}[0-9]{9})"),
    ("pica-import", rb"\x1d\n(?:(?:#.*)?\n){0,99}\x1e" + _PICA_TAG),
    ("pica-normalized", _PICA_TAG + rb" \x1f"),  # or binary, which the same reader takes
]
# The one that matches the most lines decides.
_BY_LINE = [
    ("pica-plain", _LINE + _PICA_TAG + rb"(?:" + _BLANK + rb"*(?:\$|\xc6\x92|\xc2?\x83)|$)"),
    ("marcmaker", _LINE + rb"=(?:LDR|[0-9]{3})" + _BLANK),
    ("marc-lines", _LINE + rb"[0-9]{3} [0-9a-z #_\\]{2} ?\$[0-9a-z]"),
    ("xml", _LINE + rb"<(?:\?xml|/?[\w:]{0,40}(?:record|collection|field|Response|datensatz|datei))"),
    ("json", _LINE + rb'(?:[\[{][\[{ ]{0,9}"|"(?:leader|fields|subfields|' + _PICA_TAG + b')")'),
    ("pica3", _LINE + rb"(?:[0-9]{4}(?:" + _BLANK + rb"|[!{$])|005 T)"),
]


def detect(head: bytes) -> str | None:
    for part in (head[:1000], head):  # nearly always, the first lines tell
        for name, pattern in _CERTAIN:
            if re.search(pattern, part):
                return name
    counts = {name: len(re.findall(pattern, head)) for name, pattern in _BY_LINE}
    best = max(counts, key=counts.__getitem__)
    return best if counts[best] else None


def foreign_kind(head: bytes) -> str | None:
    """Names a file type that holds no records, such as ZIP or PDF, with advice on what to do; else None."""
    if b"\0ustar" in head[200:300]:
        return Message("a tar archive: unpack it")
    return next((kind for magic, kind in _FOREIGN.items() if head.startswith(magic)), None)
