"""What a title page tells machines: schema.org for search engines, COinS for reference managers."""

from typing import Any
from urllib.parse import quote, urlencode

from ..description.model import Serial
from ..description.years import span
from ..display.urls import catalogue_url
from ..facts.imprint import imprint_of


def periodical(serial: Serial, url: str | None) -> dict[str, Any]:
    years, publisher = span(serial.target.years), imprint_of(serial).publisher
    identifiers = (("ZDB-ID", serial.zdb_id), ("IDN", serial.idn))
    properties = {
        "@context": "https://schema.org",
        "@type": "Periodical",
        "name": serial.title,
        "alternateName": [each.twin.text for each in serial.rows.title if each.twin],
        "url": url,
        "sameAs": catalogue_url(serial.target),
        "issn": serial.issns[0] if len(serial.issns) == 1 else list(serial.issns),
        "identifier": [
            {"@type": "PropertyValue", "propertyID": name, "value": value} for name, value in identifiers if value
        ],
        "publisher": publisher and {"@type": "Organization", "name": publisher},
        "startDate": years and str(years.first),
        "endDate": years and years.last == years.latest and years.last and str(years.last),
    }
    return {name: value for name, value in properties.items() if value}


def coins(serial: Serial) -> str:
    years, (place, publisher) = span(serial.target.years), imprint_of(serial)
    pairs = {
        "ctx_ver": "Z39.88-2004",
        "rft_val_fmt": "info:ofi/fmt:kev:mtx:journal",
        "rft.genre": "journal",
        "rft.atitle": serial.title,  # of this format, Zotero takes nothing else for the title
        "rft.jtitle": serial.title,
        "rft.title": serial.title,
        "rft.issn": serial.target.issn,
        "rft.aucorp": serial.target.creator if not serial.rows.persons else "",
        "rft.place": place,
        "rft.pub": publisher,
        "rft.date": years and years.first,
    }
    return urlencode({key: value for key, value in pairs.items() if value}, quote_via=quote)
