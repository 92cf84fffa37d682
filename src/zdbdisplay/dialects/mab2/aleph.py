"""Aleph's MAB2 as plain MAB2. Aleph has subfields where the standard has a text of fixed layout."""

from msgspec.structs import replace

from ...readers.record import Record
from ...readers.xml.aleph import FORMAT
from ...zdb.field import SUBFIELD, Field
from ...zdb.text import ARROW
from .crosswalk import CHAINS, CROSSWALK
from .links import NUMBER_WIDTH, RELATION_KEYS

_OWN = ("", " ", "1")  # any other second indicator marks a field copied from a parent or an authority record
_LISTS = ("036", "037")
_PLACE_OF_CIRCULATION = "673"
_HEADINGS = {str(tag) for tag in CHAINS}
_NAME_CODES = "apkegsfz"  # the code tells the kind: person, body, event, place, subject, form or time


def plain_fields(record: Record) -> list[Field]:
    """The fields of an Aleph record in the standard's layout. Those of any other MAB2 record stay as they are."""
    if not any(field.tag == FORMAT for field in record.fields[:2]):
        return record.fields
    return [_plain(field) for field in record.fields if field.indicators[1:] in _OWN and field.tag != FORMAT]


def _plain(field: Field) -> Field:
    field = replace(field, indicators=field.indicators[:1])
    rule = CROSSWALK.get(field.tag + field.indicators) or CROSSWALK.get(field.tag)
    if not field.content.startswith(SUBFIELD) or (rule and rule.shown):
        return field
    if field.tag in RELATION_KEYS:
        return _link(field)
    if field.tag in _LISTS:
        text = "‡".join(field.all("a"))
    elif field.tag in _HEADINGS:
        text = f"|{_name(field)}"
    elif field.tag == _PLACE_OF_CIRCULATION:
        text = " " * NUMBER_WIDTH + _name(field)
    elif "100" <= field.tag < "300":
        text = _name(field)
    else:
        text = ": ".join(filter(None, (field.first("p").rstrip(": "), " ; ".join(field.all("a")))))
    return replace(field, content=text)


def _name(field: Field) -> str:
    """The name in an Aleph field, as `Name <qualifier> / Unit`."""
    name = ""
    for code, value in field.subfields():
        if not name:
            name = value if code in _NAME_CODES else ""
        elif code in "btx":
            name += f" / {value}"
        elif code in "hc":
            name += f" <{value}>"
    return name


def _link(field: Field) -> Field:
    """Aleph's link ($9 number, $p pretext, $a title) in the standard's layout. Without a number it is braces text."""
    number, pretext, title = field.first("9"), field.first("p"), field.first("a")
    if number:
        return replace(field, indicators="z", content=f"{number[:NUMBER_WIDTH]:{NUMBER_WIDTH}}{pretext}‡{title}")
    lacks_arrow = pretext and title and field.tag != "534" and not ARROW.search(pretext)
    text = f"{pretext.rstrip(': ')} ---> {title}" if lacks_arrow else f"{pretext} {title}"
    return replace(field, indicators=" ", content=text)
