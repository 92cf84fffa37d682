"""Where the 924 of K10plus differs from the ZDB's."""

import re

from ....zdb.field import Field, Subfields, pack

POOL, FREE_RESOURCES = "LFER", "Lizenzfreie Online-Ressourcen"  # it stands in the place of a library

_NETWORKS = ("GBV", "BSZ")
_LOCATION_IN_SHELFMARK = re.compile(r"!+([^!]*)!+ ?(.*)")  # `!Magazin! Z 12`
_YEAR = re.compile("(?:1[4-9]|20)[0-9]{2}")
_LOCAL_CODE = re.compile("(?!EZB|PDF|DOI|URN|VPN)[A-Z]{3}")  # in the place of a link text: `BSO`
_RUN, _START = "mnopqrstuvwx", "mnopq"


def is_theirs(field: Field) -> bool:
    return field.first("c") in _NETWORKS


def as_zdb_924(field: Field) -> Field:
    subfields: Subfields = []
    for code, value in _with_end_in_order(field):
        if code == "g" and (found := _LOCATION_IN_SHELFMARK.fullmatch(value)):
            subfields += [("h", found[1]), ("g", found[2])]
        elif (code, value) != ("9", "n/a"):
            subfields.append((code, value))
    if field.first("b") == POOL:
        subfields = [("b", FREE_RESOURCES), *((code, value) for code, value in subfields if code not in "b9cd")]
    if _lacks_open_end(field):
        subfields.append(("x", "-"))
    if len(field.all("k")) > 1:
        subfields = _with_texts_after_addresses(subfields)
    return field.replace(pack(each for each in subfields if each[0] != "l" or not _LOCAL_CODE.fullmatch(each[1])))


def _with_texts_after_addresses(subfields: Subfields) -> Subfields:
    """Reorders `$k$k$l$l` so that each text follows its address. If the counts differ, the texts are dropped."""
    addresses, texts = ([each for each in subfields if each[0] == code] for code in "kl")
    if [each for each in subfields if each[0] in "kl"] != addresses + texts:
        return subfields
    others = [each for each in subfields if each[0] not in "kl"]
    if len(addresses) != len(texts):
        return others + addresses
    return others + [each for pair in zip(addresses, texts, strict=True) for each in pair]


def _with_end_in_order(field: Field) -> Subfields:
    """The subfields, with last volume and last year swapped back where they have each other's code: `$v6$r1980`."""
    if _YEAR.match(field.first("r")) and not _YEAR.match(field.first("v")):
        return [({"r": "v", "v": "r"}.get(code, code), value) for code, value in field.subfields()]
    return field.subfields()


def _lacks_open_end(field: Field) -> bool:
    """Whether the coded run has only a start, though its text ends in `-`. BSZ libraries code open runs so."""
    codes = [code for code, _ in field.subfields() if code in _RUN]
    return bool(codes) and codes[-1] in _START and any(text.endswith("-") for text in field.all("z"))
