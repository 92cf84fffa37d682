"""The links of the union catalogues, to titles and to authority records."""

import re

from ...zdb.authority import typed_subfields
from ...zdb.field import LOCAL_ID, SUBFIELD, Field, pack
from ...zdb.identifiers import as_idn, as_zdb_id, hyphenated, is_valid_idn

_IDENTIFIER = re.compile(r" ; ([\w-]{0,10}ID): (\S+?)(?=\. - | ; |\$|$)")
_YEARS = re.compile(r"(?:, |^)([^,:]*[0-9]{4}[^,:]*)$")
_ISSN = re.compile(r"\. - ISSN ([0-9]{4}-[0-9]{3}[0-9Xx])")
_LIFE_DATES = re.compile(r" \*([^*]{0,20}[0-9][^*]{0,20})\*")


def _number_and_expansion(field: Field) -> tuple[str, str]:
    """Splits a link into PPN and expansion. Downloads have both in $9, where only the check digit parts them."""
    value = field.first("9")
    length = 10 if is_valid_idn(value[:10]) and (value[0] != "0" or not is_valid_idn(value[:9])) else 9
    if len(value) <= 10 and value[:-1].isdigit():
        length = 10
    return value[:length], _LIFE_DATES.sub(r", \1", value[length:] or field.first("8"))


def authority_link(field: Field) -> str:
    others = [(code, value) for code, value in field.subfields() if code not in "89"]
    return pack([("8", _IDENTIFIER.sub("", _number_and_expansion(field)[1])), *others])


def series(field: Field) -> str:
    title = _expansion(_number_and_expansion(field)[1], has_responsibility=False)[0]
    return pack([("a", title or field.first("a")), ("l", field.first("l"))])


def notation(field: Field, system: str) -> str:
    """The content of 045Z for a linked notation and its captions, without the hierarchy in its expansion."""
    (_, code), *more = typed_subfields(_number_and_expansion(field)[1])
    captions = [value for each, value in more if each == "j"] or field.all("j")
    return pack([("b", system), ("a", code.partition(":")[0] or field.first("a")), ("j", ", ".join(captions))])


def title_link(field: Field, prefix: str) -> str:
    ppn, expansion = _number_and_expansion(field)
    identifiers = dict(zip(field.all("C"), field.all("6"), strict=False))
    zdb_id = as_zdb_id(hyphenated(identifiers.get("ZDB") or dict(_IDENTIFIER.findall(expansion)).get("ZDB-ID", ""), -1))
    idn = as_idn(identifiers.get("DNB", ""))
    label, free_text = field.first("i") or field.first("c"), field.first("a")
    if ppn and not label:
        label, free_text = free_text, ""
    entered = [(code, field.first(code)) for code in "TUb"] + [
        ("a", label),
        ("n", field.first("n")),
        ("i", identifiers.get("ISBN", "")),
    ]
    title, issn = field.first("t") or free_text, field.first("X") or identifiers.get("ISSN", "")
    if not (ppn or zdb_id or idn):
        if not label and not any(map(field.has, "nldefhgX")):
            return pack([*entered, ("r", title or field.first("r"))])
        described = [(code, value) for code, value in field.subfields() if code in "ldefh"]
        return pack([*entered, ("t", title), *described, ("B", field.first("g")), ("X", issn)])
    expanded, creator, years = _expansion(expansion, has_responsibility=prefix == "hebis")
    issn = issn or "".join(_ISSN.findall(expansion)[:1])
    name = typed_subfields(creator or field.first("l"))
    linked = [
        ("0", zdb_id),
        (LOCAL_ID, ppn and f"{prefix}:{ppn.upper()}"),
        ("I", issn),
        ("H", years or field.first("f")),
    ]
    linked += [("7", name[0][1] and "Tb"), *name, ("Y", expanded or title)]
    return f"{pack(entered)}{SUBFIELD}9{idn}{pack(linked)}"


def _expansion(text: str, *, has_responsibility: bool) -> tuple[str, str, str]:
    """Title, creator and years from `Title / Creator ; ID: gnd/… . - Place : Publisher, years ; ZDB-ID: …`.

    hebis has the statement of responsibility after the slash, and further areas around the imprint.
    """
    has_creator = " ; ID: " in text
    title, *areas = _IDENTIFIER.sub("", text).split(". - ")
    creator = ""
    if has_creator and " / " in title:
        title, _, creator = title.rpartition(" / ")
    elif has_responsibility:
        title = title.partition(" / ")[0]
    years = [found[1] for area in areas if not area.startswith("ISSN") and (found := _YEARS.search(area[-80:]))]
    return title, creator, years[0] if years else ""
