"""K10plus and older GBV PICA+ as ZDB PICA+.

Their record numbers (PPN) look like IDNs but name other records, so they become local identifiers.
"""

import re
from collections.abc import Iterator

from ...zdb.authority import typed_subfields
from ...zdb.field import LOCAL_ID, SUBFIELD, Field, pack
from ...zdb.identifiers import hyphenated, is_valid_idn
from ...zdb.relations import RELATIONS
from ...zdb.tags import LIBRARY

_OWN_TAGS = {"039M", "039N", "021G", "003O", "017C"}
_ZDB_TAGS = {"039X", "039Z", "009Q", "247C"}
# The tag in the ZDB format, and the codes that change.
_RENAMED = {
    "017C": ("009Q", {"4": "z"}),
    "039M": ("039X", {}),
    "039N": ("039Z", {}),
    "046C": ("046C", {"i": "b"}),
    "046D": ("046D", {"i": "b"}),
    "046M": ("046M", {"u": "a"}),
    "045G": ("045U", {"a": "e"}),
    "045R": ("045Z", {}),
    "045V": ("045T", {"i": "2"}),
    "045D": ("044K", {}),
    "005I": ("005I", {"f": "a"}),
    "209R": ("209S", {}),
}
_OTHER_MEANING = {"003@", "006S", "006Z", "021G", "045E", "045T", "045U", "045Z", "007B"}
_LINK_TAGS = {tag for tag, _ in RELATIONS}
_TELLING_TAGS = {"007G", *_OWN_TAGS, *_ZDB_TAGS, *_LINK_TAGS}
_IDENTIFIER = re.compile(r" ; ([\w-]{0,10}ID): (\S+?)(?=\. - | ; |\$|$)")
_YEARS = re.compile(r"(?:, |^)([^,:]*[0-9]{4}[^,:]*)$")


def recognise(fields: list[Field]) -> bool:
    """By the source of the record (007G), else by tags and subfields that only one side has."""
    signs = []
    for field in fields:
        if field.tag in _TELLING_TAGS:
            if field.tag in _ZDB_TAGS or field.has("a" if field.tag == "007G" else "Y"):
                return False
            signs.append(field)
    return any(map(_is_sign, signs))


def _is_sign(field: Field) -> bool:
    if field.tag in _LINK_TAGS:
        return field.has("C") or (field.has("i") and not field.has("a")) or "; ZDB-ID: " in field.content
    if field.tag == "007G":
        return field.has("i") or field.has("c")
    return field.tag != "017C" or field.has("u")


def translate(fields: list[Field]) -> Iterator[Field]:
    yield from _identifiers(fields)
    parallel = pack(
        ("f", title) for field in fields if field.tag == "021G" and not field.has("U") for title in field.all("a")
    )
    last_level = "0"
    for field in fields:
        if field.tag[0] == "1" and last_level != "1" and field.tag != LIBRARY:  # downloads omit it
            yield Field(LIBRARY, line=field.line)
        last_level = field.tag[0]
        if field.tag in _OTHER_MEANING:
            continue
        tag, codes = _RENAMED.get(field.tag, (field.tag, {}))
        if tag in _LINK_TAGS:
            content = _link(field)
        elif tag == "021A":
            title, sign, responsibility = field.content.partition(f"{SUBFIELD}h")
            content = title + parallel + sign + responsibility
        elif tag == "231B":
            tag, content = "209B", f"{field.content}{SUBFIELD}x32"
        elif tag == "045F" and "sdnb" in field.first("e"):
            tag, content = "045U", pack(("e", group) for group in field.all("a"))
        elif field.has("9") or field.tag == "045R":
            content = _authority_link(field)
        elif field.tag == "045D":
            continue
        else:
            content = (
                pack((codes.get(code, code), value) for code, value in field.subfields()) if codes else field.content
            )
        yield field.replace(content, tag)


def _identifiers(fields: list[Field]) -> Iterator[Field]:
    first = {field.tag: field for field in reversed(fields)}
    sources = {
        field.first("i") or field.first("c"): field.first("0") for field in fields if field.tag in ("007G", "006L")
    }
    ppn, idn, zdb_id = (first[tag].first("0") if tag in first else "" for tag in ("003@", "006G", "006Z"))
    yield Field("003@", pack([("0", idn or sources.get("DNB", "")), (LOCAL_ID, ppn and f"ppn:{ppn.upper()}")]))
    if zdb_id := zdb_id or sources.get("ZDB", ""):
        yield Field("006Z", pack([("0", hyphenated(zdb_id, -1))]))


def _number_and_expansion(field: Field) -> tuple[str, str]:
    """In downloads the expansion follows the PPN inside $9, and only the check digit tells where."""
    value = field.first("9")
    length = 10 if is_valid_idn(value[:10]) and (value[0] != "0" or not is_valid_idn(value[:9])) else 9
    if len(value) <= 10 and value[:-1].isdigit():
        length = 10
    return value[:length], value[length:] or field.first("8")


def _authority_link(field: Field) -> str:
    expansion = _number_and_expansion(field)[1]
    if field.tag == "045R":
        return pack([("b", "rvk"), ("a", expansion.partition(":")[0] or field.first("a"))])
    others = [(code, value) for code, value in field.subfields() if code not in "89"]
    return pack([("8", _IDENTIFIER.sub("", expansion)), *others])


def _link(field: Field) -> str:
    ppn, expansion = _number_and_expansion(field)
    identifiers = dict(zip(field.all("C"), field.all("6"), strict=False))
    zdb_id = hyphenated(identifiers.get("ZDB") or dict(_IDENTIFIER.findall(expansion)).get("ZDB-ID", ""), -1)
    label, free_text = field.first("i") or field.first("c"), field.first("a")
    if ppn and not label:
        label, free_text = free_text, ""
    entered = [(code, field.first(code)) for code in "TUb"] + [("a", label), ("n", field.first("n"))]
    title, issn = field.first("t") or free_text, field.first("X") or identifiers.get("ISSN", "")
    if not (ppn or zdb_id or "DNB" in identifiers):
        if not label and not any(map(field.has, "nldefhgX")):
            return pack([*entered, ("r", title or field.first("r"))])
        described = [(code, value) for code, value in field.subfields() if code in "ldefh"]
        return pack([*entered, ("t", title), *described, ("B", field.first("g")), ("X", issn)])
    expanded, creator, years = _expansion(expansion)
    name = typed_subfields(creator or field.first("l"))
    linked = [("0", zdb_id), (LOCAL_ID, ppn and f"ppn:{ppn.upper()}"), ("I", issn), ("H", years or field.first("f"))]
    linked += [("7", name[0][1] and "Tb"), *name, ("Y", expanded or title)]
    return f"{pack(entered)}{SUBFIELD}9{identifiers.get('DNB', '')}{pack(linked)}"


def _expansion(text: str) -> tuple[str, str, str]:
    """Title, creator and years from `Title / Creator ; ID: gnd/… . - Place : Publisher, years ; ZDB-ID: …`."""
    has_creator = " ; ID: " in text
    title, _, imprint = _IDENTIFIER.sub("", text).partition(". - ")
    creator = ""
    if has_creator and " / " in title:
        title, _, creator = title.rpartition(" / ")
    years = _YEARS.search(imprint[-80:])
    return title, creator, years[1] if years else ""
