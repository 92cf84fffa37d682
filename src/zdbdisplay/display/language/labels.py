"""What rows, relations and facets are called. The words are messages, which each language translates."""

from ...problems import N_
from ...zdb.relations import LINKING_FIELDS

# In the order of the display.
ROWS = {
    "title": N_("Title"),
    "persons": N_("Person"),
    "bodies": N_("Corporate body"),
    "edition": N_("Edition"),
    "published": N_("Published"),
    "numbering": N_("Numbering"),
    "form": N_("Type of publication"),
    "online": N_("Online access"),
    "notes": N_("Notes"),
    "history": N_("Earlier/later titles"),
    "links": N_("Related titles"),
    "numbers": N_("Standard numbers"),
    "subjects": N_("Subjects"),
    "extent": N_("Extent"),
    "frequency": N_("Frequency"),
    "languages": N_("Language"),
    "countries": N_("Country"),
    "zdb_id": N_("ZDB-ID"),
    "idn": N_("IDN"),
}
RELATION_NAMES: dict[str, str] = {
    "self": N_("This title"),
    **{row.relation.name: row.display_name for row in LINKING_FIELDS},
}

FACET_NAMES = {
    "library": N_("Library"),
    "year": N_("Year"),
    "form": N_("Type of publication"),
    "subject": N_("Subject group"),
    "language": N_("Language"),
    "country": N_("Country"),
    "status": N_("Publication"),
}
STATUS_NAMES = {"running": N_("running"), "ceased": N_("ceased")}
