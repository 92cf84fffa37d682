"""Where a copy stands, as a reader needs it: its shelfmarks and locations, without the library's own codes."""

import re
from collections.abc import Iterable, Sequence

from ...zdb.field import Field

_SORT_MARK = re.compile(r"(?<!\w)@|@(?![\w.-]+\.[a-z]{2})|(?<= ) +|<<|>>")  # `4°@ZA 363`, but no e-mail address
_NUMBER_OF_A_LOCATION = re.compile(r"^![0-9]+! ?(?=\S)")  # `!444!B bio 001`
_MOST_COMPARED = 10  # shelfmarks, as many as the format has
_NO_SHELFMARK = ("", "/", "-", "ohne Sign.", "ohne Signatur", "o. Sign.")  # typed where the system demands one
_OWN_LABEL = re.compile(r"(?i)(?:(?:sonder)?standort|signatur|sign\.|location)(?: ?: ?| (?!ab|bis|für))(?=\S)")
_LOCATION_NOTE = re.compile(r"Standort ?: ?([^:;]{1,60})")  # `Standort: Außenmagazin`

# `00`, `FMAG`, `ZB_ZS`, `K:acq`, `UB 672`, `HB.BL`. With more parts or a longer number it is rather a shelfmark.
_CODE = re.compile(r"[^\s.]{1,14}|[^\s.0-9]{1,4} [A-Z]*[0-9.]{0,4}(?<![0-9]{4})|[A-Z-]{2,8}\.[A-Z]{1,4}")
_WORD = re.compile(r"[^\W\d_][a-zäöüß]{3}|[A-ZÄÖÜ]{6}|\b(?:[OUE]G|RARA)\b")  # `Haus2`, `ARCHIV`, `2 OG`
# What any German library means by these.
_ABBREVIATED = re.compile(r"(?P<short>MAG|Mag\.?|LS) ?(?P<number>(?:[0-9](?:-[0-9])?)?)")  # `LS3`, `MAG1-2`


def of_copy(fields: Sequence[Field]) -> tuple[str, ...]:
    """The shelfmarks in these fields, without one that only repeats part of another."""
    found = [_shelfmark(field) for field in fields] + [_special_shelfmark(field) for field in fields if field.has("g")]
    found = list(dict.fromkeys(filter(None, found)))
    if len(found) < 2:
        return tuple(found)
    return tuple([mark for mark in found if not _repeats(mark, found[:_MOST_COMPARED])])


def _repeats(shelfmark: str, others: list[str]) -> bool:
    """Whether another shelfmark contains this one, as `Cf 915 [LS2]` or `088 Cf 915` does `Cf 915`.

    Readers order by the first shelfmark, so that counts as repeated only where it stays plain to see.
    """
    ending = f" = {shelfmark}" if shelfmark == others[0] else f" {shelfmark}"
    return any(each.startswith(f"{shelfmark} [") or each.endswith(ending) for each in others)


def _shelfmark(field: Field) -> str:
    shelfmark = _plain(" ; ".join(field.all("a")))
    if shelfmark in _NO_SHELFMARK:
        return ""
    shelfmark = _without_label(_NUMBER_OF_A_LOCATION.sub("", shelfmark) if shelfmark[0] == "!" else shelfmark)
    return f"{shelfmark} ({_plain(comment)})" if (comment := field.first("c")) else shelfmark


def _special_shelfmark(field: Field) -> str:
    """The shelfmark at a special location; empty if the location has a name, with which it is shown instead."""
    return "" if _name(field.first("f")) else _plain(field.first("g"))


def lone_comments(places: Iterable[dict[str, str]]) -> list[str]:
    """The comments of the shelfmark fields that have no shelfmark."""
    return [place["c"] for place in places if place.get("c") and place.get("a", "") in _NO_SHELFMARK]


def locations(places: Iterable[dict[str, str]], shelfmarks: Sequence[str], library: str) -> tuple[str, ...]:
    """The copy's locations, except one that ends the library's name: `Bereichsbibliothek, Standort Romanistik`."""
    found = dict.fromkeys([_location(place, shelfmarks) for place in places])
    return tuple([each for each in found if each and not library.endswith(f" {each}")])


def _location(place: dict[str, str], shelfmarks: Sequence[str]) -> str:
    """A special location's name and the shelfmark there, as one text that says neither twice."""
    name = _name(place["f"]) if "f" in place else ""
    shelfmark = _plain(place.get("g", "")) if name else ""
    prefix, _, rest = shelfmark.partition(": ")
    if rest and _name(prefix) == name:  # `LS: Gesch 396` in the Lesesaal
        shelfmark = rest
    if not shelfmark or shelfmark in shelfmarks:
        return name
    return shelfmark if shelfmark.startswith(f"{name}/") else f"{name}: {shelfmark}"


def location_in(comment: str) -> str | None:
    """The location in a comment such as `Standort: Außenmagazin`; None if the comment says anything else."""
    found = _LOCATION_NOTE.fullmatch(comment)
    return found[1] if found and ". - " not in comment else None


def _name(location: str) -> str:
    """A location's name for readers, with `LS` and `MAG` spelt out. Empty for a code that only the library knows."""
    location = _without_label(_plain(location).rstrip(":"))
    if found := _ABBREVIATED.fullmatch(location):
        return f"{'Lesesaal' if found['short'] == 'LS' else 'Magazin'} {found['number']}".strip()
    return "" if all(map(_is_code, re.split(", | : ", location))) else location


def _is_code(text: str) -> bool:
    has_other_script = any(letter.isalpha() and letter > "ɏ" for letter in text)
    return bool(_CODE.fullmatch(text)) and not has_other_script and ("_" in text or not _WORD.search(text))


def _plain(text: str) -> str:
    return _SORT_MARK.sub("", text)


def _without_label(text: str) -> str:
    """Strips a typed label, as in `Standort Emil-Figge-Str. 44`, since the display adds its own."""
    found = _OWN_LABEL.match(text)
    return text[found.end() :] if found else text
