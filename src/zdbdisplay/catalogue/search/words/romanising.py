"""A Russian name as German catalogues romanise it (DIN 1460), without the accents that the index ignores."""

import re

_CYRILLIC = str.maketrans(
    dict(zip("абвгдеёжзийклмнопрстуфцчшыэ", "abvgdeezzijklmnoprstufccsye", strict=True))
    | {"х": "ch", "щ": "sc", "ю": "ju", "я": "ja", "ъ": "", "ь": ""}
)
_ENGLISH = {"shch": "sc", "zh": "z", "kh": "ch", "ch": "c", "sh": "s", "ts": "c", "ya": "ja", "yu": "ju"}
_IN_ENGLISH = re.compile("|".join(_ENGLISH) + r"|(?<=[aeioy])[iy]\b")  # the last is й, as in Russkii and Novyy
_LOOKS_ROMANISED = re.compile(r"zh|kh|shch|ya\b|\by[au]")  # Zh. Obshch. Khim.


def romanised(name: str) -> str:
    """The German romanisation of a name in Cyrillic letters or in English romanisation. Empty for any other name."""
    small = name.lower()
    if (latin := small.translate(_CYRILLIC)) != small:
        return latin
    if " " in name and _LOOKS_ROMANISED.search(small):  # not a siglum such as ZHR
        return _IN_ENGLISH.sub(lambda found: _ENGLISH.get(found[0], "j"), small)
    return ""
