"""What Pagefind learns of a title: its words by weight, and its filters. No label or code is among the words."""

import re
import unicodedata
from collections.abc import Iterable

from ..catalogue.search.words.folding import SPELT_OUT_UMLAUT
from ..description.holdings.libraries import Library
from ..description.model import Holding, Serial
from ..display import facets
from ..display.presenter import Presenter
from ..facts.imprint import facts_of
from ..facts.original_title import original_title
from ..facts.searchable import facets_of, is_siglum, names_of, searchable, subjects_of, variant_names, years_of_life
from .views import Variables

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"})


def name_word(name: str) -> str:
    """A whole title or number as one word, by which search.js finds it first. That has the same function."""
    text = re.sub(" (?:und|and) ", "", unicodedata.normalize("NFKD", name).lower())
    letters = "".join(filter(str.isalnum, text.replace("ß", "ss")))
    number = 0
    for letter in SPELT_OUT_UMLAUT.sub("", letters):
        number = (number * 131 + ord(letter)) % 9_999_999_967
    return f"zq{number:010}"


def indexed(serial: Serial, holdings: Iterable[Holding], presenter: Presenter) -> Variables:
    found, years = searchable(serial), years_of_life(serial)
    numbers = [*serial.issns, *filter(None, (serial.zdb_id, serial.idn))]
    subjects = [
        presenter.wording.terms[each.term] if each.term else each.text
        for each in subjects_of(serial)
        if each.kind not in ("DDC", "Classification")
    ]
    linked = [text for link in serial.links for text in (link.target.title, *link.braces[1:])]
    titles = found.title + found.other_titles + found.names
    sigla = list(filter(is_siglum, variant_names(serial)))
    spelt_out = [
        word.translate(_UMLAUTS) for text in titles for word in text.split() if word != word.translate(_UMLAUTS)
    ]
    filters = [
        (facet, facets.value_name(facet, value, presenter))
        for facet, values in facets_of(serial).items()
        for value in (values if facet != "library" else ())
    ]
    libraries = (Library(each.library, each.isil, each.sigel, each.place) for each in holdings)
    filters += [("library", name) for name in dict.fromkeys(map(facets.library_name, libraries)) if name]
    filters += [("from", str(years[0])), ("until", str(years[1]))] if years else []
    return {
        "words": {
            10: found.title,
            4: found.other_titles + found.names + spelt_out,
            1: subjects + found.rest,
            0.3: list(filter(None, linked)),
        },
        "names": list(dict.fromkeys(map(name_word, names_of(serial) + sigla + numbers))),
        "filters": filters,
        "facts": facts_of(serial),
        "original": original_title(serial),
    }
