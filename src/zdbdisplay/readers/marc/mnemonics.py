"""The names in braces that MARCMaker writes for the characters of MARC-8."""

import re
from html.entities import html5

# Those that HTML lacks or uses for something else.
_SIGNS = {
    "dollar": "$",
    "curren": "$",
    "bsol": "\\",
    "lcub": "{",
    "rcub": "}",
    "esc": "",
    "NSB": "\x98",
    "NSE": "\x9c",
    "ayn": "ʻ",
    "mllhring": "ʻ",
    "alif": "ʼ",
    "mlrhring": "ʼ",
    "softsign": "ʹ",
    "hardsign": "ʺ",
    "Ostrok": "Ø",
    "ostrok": "ø",
    "Ohorn": "Ơ",
    "ohorn": "ơ",
    "Uhorn": "Ư",
    "uhorn": "ư",
    "eszett": "ß",
    "phono": "℗",
    "scriptl": "ℓ",
    "joiner": "\u200d",
    "nonjoin": "\u200c",
}
# As in MARC-8, a diacritic stands before its letter. The second half of a double one has no character of its own.
DIACRITICS = {
    "grave": "\u0300",
    "acute": "\u0301",
    "circ": "\u0302",
    "tilde": "\u0303",
    "macr": "\u0304",
    "breve": "\u0306",
    "dot": "\u0307",
    "uml": "\u0308",
    "diaer": "\u0308",
    "hooka": "\u0309",
    "ring": "\u030a",
    "dblac": "\u030b",
    "caron": "\u030c",
    "candra": "\u0310",
    "commaa": "\u0313",
    "rcommaa": "\u0315",
    "rcedil": "\u031c",
    "dotb": "\u0323",
    "dbldotb": "\u0324",
    "ringb": "\u0325",
    "commab": "\u0326",
    "cedil": "\u0327",
    "ogon": "\u0328",
    "breveb": "\u032e",
    "under": "\u0332",
    "dblunder": "\u0333",
    "ldbltil": "\u0360",
    "rdbltil": "",
    "llig": "\u0361",
    "rlig": "",
}
_NAME = r"\{(?:U\+[0-9A-Fa-f]{4,5}|[A-Za-z]{3,10})\}"
_MNEMONIC = re.compile(rf"((?:\{{(?:{'|'.join(DIACRITICS)})\}}){{1,4}})({_NAME}|[^\x1f])?|({_NAME})")


def _sign(text: str) -> str:
    name = text[1:-1]
    if name.startswith("U+"):
        return chr(max(int(name[2:], 16), 0x20))
    return _SIGNS.get(name, html5.get(f"{name};", text)) if name else text


def _character(match: re.Match[str]) -> str:
    diacritics, letter, sign = match.groups("")
    return _sign(letter or sign) + "".join(DIACRITICS[each] for each in re.findall(r"\w+", diacritics))


def expand(text: str) -> str:
    return _MNEMONIC.sub(_character, text) if "{" in text else text
