"""The names in braces that MARCMaker writes for signs and diacritics."""

import re
from html.entities import html5

_SIGNS = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}", "esc": "", "NSB": "\x98", "NSE": "\x9c"}
_SIGNS |= {"ayn": "ʻ", "mlrhring": "ʼ", "softsign": "ʹ", "hardsign": "ʺ", "Ostrok": "Ø", "ostrok": "ø", "phono": "℗"}
# As in MARC-8, a diacritic stands before its letter.
_DIACRITICS = {
    "grave": "\u0300",
    "acute": "\u0301",
    "circ": "\u0302",
    "tilde": "\u0303",
    "macr": "\u0304",
    "breve": "\u0306",
    "dot": "\u0307",
    "uml": "\u0308",
    "ring": "\u030a",
    "dblac": "\u030b",
    "caron": "\u030c",
    "dotb": "\u0323",
    "cedil": "\u0327",
    "ogon": "\u0328",
    "under": "\u0332",
}
_ANY_DIACRITIC = rf"\{{(?:{'|'.join(_DIACRITICS)})\}}"
_MNEMONIC = re.compile(rf"((?:{_ANY_DIACRITIC}){{1,4}})([^{{\x1f])|\{{(?:U\+([0-9A-Fa-f]{{4}})|([A-Za-z]{{3,10}}))\}}")


def _character(match: re.Match[str]) -> str:
    diacritics, letter, code_point, name = match.groups()
    if diacritics:
        return letter + "".join(_DIACRITICS[each] for each in diacritics[1:-1].split("}{"))
    if code_point:
        return chr(max(int(code_point, 16), 0x20))
    return _SIGNS.get(name, html5.get(f"{name};", match[0]))


def expand(text: str) -> str:
    return _MNEMONIC.sub(_character, text) if "{" in text else text
