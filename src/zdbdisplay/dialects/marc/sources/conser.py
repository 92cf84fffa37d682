"""What the records of CONSER and OCLC say twice, and the addresses that the US Government Publishing Office adds."""

from ....zdb.field import Field, pack
from ....zdb.tags import DEPOSITORIES

_HEADINGS = {"600", "610", "611", "630", "647", "648", "650", "651"}
_LCSH, _FRENCH_EQUIVALENT = "0", "6"  # second indicators
_LOCATOR = "catalog.gpo.gov/fdlpdir/locate.jsp"


def without_derived_headings(fields: list[Field]) -> list[Field]:
    """Drops what machines derive from Library of Congress headings: FAST and French ones, and forms from their $v."""
    lcsh = [field for field in fields if field.tag in _HEADINGS and field.indicators[1:] == _LCSH]
    if not lcsh:
        return fields
    forms = {form.rstrip(".s") for heading in lcsh for form in heading.all("v")}
    return [field for field in fields if not _is_derived(field, forms)]


def _is_derived(field: Field, forms: set[str]) -> bool:
    if field.tag == "655":
        return field.first("a").rstrip(".s") in forms  # in the singular too
    return field.tag in _HEADINGS and (field.first("2") == "fast" or field.indicators[1:] == _FRENCH_EQUIVALENT)


def depositories(address: Field) -> Field | None:
    """Translates an 856 that lists depository libraries, and gives no access to the title. None for any other."""
    if _LOCATOR not in address.first("u"):
        return None
    edition = address.first("3").strip("()").replace("MF", "microfiche")
    return address.replace(pack([("u", address.first("u")), ("3", edition)]), DEPOSITORIES)
