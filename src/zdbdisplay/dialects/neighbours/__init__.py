"""The PICA+ of K10plus, the older GBV and hebis as ZDB fields.

Their record numbers (PPN) look like IDNs but name other records, so they become local identifiers.
"""

from collections.abc import Iterator

from ...zdb import tags, use
from ...zdb.field import LOCAL_ID, SUBFIELD, Field, pack
from ...zdb.identifiers import as_idn, as_zdb_id, hyphenated
from ...zdb.relations import LINK_TAGS
from ...zdb.use import Use, left_out
from ..recognition import UnionCatalogue
from . import gbv, links
from .copies import translate_copies

# The tag in the ZDB format, and the codes that change.
_RENAMED: dict[str, tuple[str, dict[str, str]]] = {
    "005D": ("005B", {}),
    "005I": ("005I", {"f": "a"}),
    "009P": ("009P", {"a": "u", "4": "z"}),
    "009Q": ("009Q", {"a": "u", "4": "z"}),
    "036E": ("036G", {"p": "b"}),
    "017C": ("009Q", {"4": "z"}),
    "039M": ("039X", {}),
    "039N": ("039Z", {}),
    "045D": ("044K", {}),
    "045G": ("045U", {"a": "e"}),
    "046C": ("046C", {"i": "b"}),
    "046D": ("046D", {"i": "b"}),
    "046M": ("046M", {"u": "a"}),
    "047I": ("046E", {}),
}
_OPENING_MARK = f"{SUBFIELD}a@"  # before the first word, the non-sort mark skips nothing
_PARALLEL_TITLES = ("021F", "021G")
_NOTATIONS = {"045R": "rvk", "045Q": "bkl"}
_LISTS = ("010@", "013H", "017A", "018@", "019@")  # hebis joins their codes with semicolons
_NUMBERS = ("003@", "006G", "006L", "006Z", "007G")

_LEFT_OUT = {
    **{tag: reason for tag, reason in tags.LEFT_OUT.items() if tag not in (*_NOTATIONS, *_NUMBERS)},
    **left_out(use.RECORD_KEEPING, "009@ 102D 201A 201C 201D 202D 208@"),
    **left_out(use.OTHER_NUMBER, "003D 003O 003S 003T 006D 006N 006S 006X 006Y 007B"),
    **left_out(use.REPEATS, "045H"),
    **left_out(use.CODE, "016B 017L 045B 045E 045M 045U 045V 045X 045Y 045Z 145S 145Y 145Z 209B 209O"),
}
_LINK_USE = Use("TUabcinr89ltdefhgXC6", "7")
_USES = {
    **tags.USES,
    **{
        tag: Use(tags.USES[new].shown + "".join(codes), tags.USES[new].left_out)
        for tag, (new, codes) in _RENAMED.items()
    },
    **dict.fromkeys((*LINK_TAGS, "039M", "039N"), _LINK_USE),
    **dict.fromkeys(_NUMBERS, Use("0ic")),
    **dict.fromkeys(_PARALLEL_TITLES, Use("aTU", "dh")),
    **dict.fromkeys(_NOTATIONS, Use("89aj", "AXk")),
    **dict.fromkeys(("209E", "209G", "231B", "231C", "231D", "231E"), Use("ax")),
    **dict.fromkeys(("209R", "209S"), Use("uaXxyz3", "S")),
    "209K": Use("c", "ab"),
    "045G": Use("a", "A"),
    "036F": Use("89al", "Xx7"),
    "045D": Use("89", "bcd"),
    "247C": Use("a8bhde", "9cfg"),
}


def translate(fields: list[Field], neighbour: UnionCatalogue) -> Iterator[Field]:
    prefix = "hebis" if neighbour == "hebis" else "ppn"
    fields = gbv.standard_fields(fields)
    yield from _numbers(fields, neighbour, prefix)
    parallel = [field for field in fields if field.tag in _PARALLEL_TITLES]
    for field in fields:
        if field.tag[0] != "0" or field.tag in _LEFT_OUT or field.tag in (*_NUMBERS, *_PARALLEL_TITLES):
            continue
        if _OPENING_MARK in field.content:
            field = field.replace(field.content.replace(_OPENING_MARK, f"{SUBFIELD}a"))
        tag, codes = _RENAMED.get(field.tag, (field.tag, {}))
        if tag in LINK_TAGS:
            yield field.replace(links.title_link(field, prefix), tag)
        elif tag == "021A":
            yield field.replace(_with_parallel_titles(field, parallel))
        elif tag in _NOTATIONS:
            yield field.replace(links.notation(field, _NOTATIONS[tag]), "045Z")
        elif tag == "045F" and "sdnb" in field.first("e"):
            yield field.replace(pack(("e", group) for group in field.all("a")), "045U")
        elif tag in _LISTS:
            yield field.replace(pack((code, each) for code, value in field.subfields() for each in value.split(";")))
        elif field.tag == "036F":
            yield from (
                [] if any(each.tag == "036E" for each in fields) else [field.replace(links.series(field), "036G")]
            )
        elif field.has("9"):
            yield field.replace(links.authority_link(field), tag)
        elif field.tag != "045D":
            yield field.replace(pack((codes.get(code, code), value) for code, value in field.subfields()), tag)
    yield from translate_copies([field for field in fields if field.tag[0] != "0"], prefix)


def _with_parallel_titles(title: Field, parallel: list[Field]) -> str:
    script = title.first("U") or "Latn"
    own = pack(("f", field.first("a")) for field in parallel if (field.first("U") or "Latn") == script)
    proper, sign, responsibility = title.content.partition(f"{SUBFIELD}h")
    return proper + own + sign + responsibility


def _numbers(fields: list[Field], neighbour: UnionCatalogue, prefix: str) -> Iterator[Field]:
    """The record's own numbers, and those of merged records (006L). A ZDB-ID with an `s` is ignored.

    Such an ID marks hebis's own record for a series, which has only borrowed it.
    """
    first = {field.tag: field for field in reversed(fields)}
    ppn, idn, zdb_id = (first[tag].first("0") if tag in first else "" for tag in ("003@", "006G", "006Z"))
    sources = {field.first("i") or field.first("c"): field.first("0") for field in fields if field.tag == "007G"}
    idn, zdb_id = as_idn(idn or sources.get("DNB", "")), as_zdb_id(hyphenated(zdb_id or sources.get("ZDB", ""), -1))
    yield Field("003@", pack([("0", idn), (LOCAL_ID, ppn and f"{prefix}:{ppn.upper()}")]))
    yield Field("006Z", pack([("0", zdb_id)]))
    if ppn and neighbour == "union":
        yield Field(tags.OTHER_KEY, pack([("0", f"hebis:{ppn.upper()}")]))
    for field in fields:
        if field.tag == "006L" and field.first("i") == "ZDB" and as_zdb_id(field.first("0")) not in ("", zdb_id):
            yield field.replace(pack([("0", field.first("0"))]), "006S")


def unshown(fields: list[Field]) -> Iterator[tuple[str, str]]:
    for field in fields:
        yield from use.unshown(field, _USES, _LEFT_OUT)
