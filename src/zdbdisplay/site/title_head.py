"""What a title page says before its holdings."""

from ..description.model import Rows, Serial
from ..description.publication import body_of, free_addresses
from ..description.searchable import forms_of
from ..description.years import years_text
from ..display import facets
from ..display.presenter import Presenter
from ..display.resolvers import Resolved
from ..display.urls import host_of, is_web_address
from .views import Choice, Variables


def title_head(serial: Serial, resolved: Resolved, presenter: Presenter) -> Variables:
    rows, free = serial.rows, list(filter(is_web_address, free_addresses(serial)))
    addresses = free or [entry.url for entry in rows.online if is_web_address(entry.url)]
    facts = [
        body_of(serial),
        *(entry.text for entry in rows.edition[:1] + rows.published[:1]),
        years_text(serial.target.years),
        ", ".join([facets.value_name("form", each, presenter) for each in forms_of(serial)]),
        serial.target.issn and f"ISSN {serial.target.issn}",
    ]
    history = [value for row in presenter.rows(Rows(history=rows.history), resolved) for value in row.values]
    return {
        "facts": list(filter(None, facts)),
        "succession": [f"{value.label}: " + value.text if value.label else value.text for value in history],
        "online": Choice(host_of(addresses[0]), addresses[0]) if addresses else None,
        "is_free": bool(free),
    }
