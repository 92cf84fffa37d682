"""Reads a link's expansion: what the linking field says about the linked title."""

import re

from ...zdb.authority import typed_subfields
from ...zdb.field import LOCAL_ID, Field, Subfields
from ...zdb.identifiers import as_zdb_id
from ...zdb.text import sentences, unmarked, without_brackets
from ..model import Target
from . import authority_names

_RECORD_TYPE = re.compile(r"(?:--|[–—]) ?([A-Za-z]{2,5}) ?(?:--|[–—])")
_ISSN = re.compile(r"\.? ISSN: ?([0-9]{4}-?[0-9]{3}[0-9Xx])$")
_OLD_NAME_CODES = {"K": "a", "6": "b"}


def from_text(text: str, idn: str | None) -> Target:
    """Reads an expansion in the client's text form, $8 in PICA+: `--Abvz--Creator: Title. ISSN: 0036-5726`."""
    record_type = creator = issn = ""
    if match := _ISSN.search(text):
        ends_in_ellipsis = text[: match.start() + 1].endswith(" ...")
        text, issn = text[: match.start() + ends_in_ellipsis], match[1]
    if match := _RECORD_TYPE.match(text):
        record_type, text = match[1], text[match.end() :]
        before, colon, after = text.partition(":")
        if colon:
            creator, text = authority_names.body(typed_subfields(before)), after
    return Target(
        unmarked(without_brackets(text.strip())), creator=creator, issn=issn, idn=idn, record_type=record_type
    )


def from_subfields(expansion: Field, idn: str | None) -> Target:
    """Reads an expansion in subfields, as after $9 in SRU and dumps. Some codes change meaning with their position."""
    first: dict[str, str] = {}
    creator: Subfields = []
    sections: list[str] = []
    name: Subfields | None = None  # collects the subfields of the authority record being read
    authority_type = previous = ""
    is_old = False
    for code, value in expansion.subfields():
        if code == "7" or (code == "g" and name is None and len(value) == 3 and value[0] == "T"):
            name, is_old = [], code == "g"  # the old form opens a name with $g
            if not creator and not value.startswith(("Tu", "Ts")):  # neither a second name nor a work or subject
                creator, authority_type = name, value
        elif name is not None and code not in ("gYD" if is_old else "YDWI"):
            name.append((_OLD_NAME_CODES.get(code, code) if is_old else code, value))
        elif code in "NOM":
            sections.append(f"{sections.pop()}, {value}" if code == "O" and previous == "N" else value)
        elif previous != "A":  # a $0 after $A is a GND number
            name = None
            first.setdefault(code, value)
        previous = code
    # The old form has the filing title in $V.
    filing_title = first.get("D") or first.get("V")
    title = (
        without_brackets(filing_title) if filing_title else sentences(first.get("Y") or first.get("W", ""), *sections)
    )
    years = first.get("H", "")
    return Target(
        unmarked(title),
        creator=authority_names.name(creator, authority_type) if creator else "",
        issn=first.get("I", ""),
        years=years if "-" in years or not years else f"{years}-",
        idn=idn,
        zdb_id=as_zdb_id(first.get("0", "")) or None,
        local_id=first.get(LOCAL_ID),
        record_type=first.get("g", ""),
        is_filing_title=bool(filing_title),
    )
