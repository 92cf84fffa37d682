"""The fields of a MABxml `datensatz`. The XML reader finds it, bare or in an SRU answer."""

from ...zdb.field import SUBFIELD, Field
from ...zdb.text import NON_SORT_BEGIN, NON_SORT_END
from ..source import Source
from ..syntax import mab_field
from .elements import Element, local_name


def fields_of(source: Source, record: Element, offset: int) -> list[Field]:
    fields, unwanted = [], source.unwanted("mab")
    for each in record.iterchildren("{*}feld"):
        if (tag := each.get("nr", "")) not in unwanted:
            content = _content(each) if len(each) else each.text or ""
            fields += mab_field(source, tag, each.get("ind", " ")[:1], content, offset + each.sourceline)
    leader = f"00000{record.get('status', 'n')[:1]:1}M2.01200024      {record.get('typ', 'h')[:1]:1}"
    return [Field("LDR", leader), *fields] if fields else []


def _content(element: Element) -> str:
    """Flattens an element's mixed content into text, with the signs of the band format."""
    content: str = element.text or ""
    for child in element:
        match local_name(child):
            case "uf":
                content = f"{content.rstrip()}{SUBFIELD}{child.get('code', '?')}{_content(child)}"
            case "tf":
                content += "‡"
            case "ns":
                content += f"{NON_SORT_BEGIN}{_content(child)}{NON_SORT_END}"
            case _:
                content += _content(child)
        content += child.tail or ""
    return content
