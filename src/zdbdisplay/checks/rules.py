"""The rules by their stable names, with severity and message."""

from typing import NamedTuple

from ..problems import N_, Severity
from ..zdb.field import Field

RULES: dict[str, tuple[Severity, str]] = {
    "designator-missing": ("error", N_("An RDA link needs a relationship designator.")),
    "link-with-text": ("error", N_("A link by IDN excludes the subfields of a reference in text only.")),
    "link-with-braces": ("error", N_("A link by IDN excludes text in braces.")),
    "title-missing": ("error", N_("The field needs a link, text in braces, or a title in $t.")),
    "subfield-repeated": ("error", N_("Subfield ${value} may not be repeated.")),
    "field-repeated": ("error", N_("The field may be repeated only as a twin in the original script, with $T and $U.")),
    "twin-incomplete": ("error", N_("A twin in the original script needs both $T and $U.")),
    "secondary-edition-code": (
        "error",
        N_("The field needs a code in 0600: sm or tt for type A, ld for O, one of these for S."),
    ),
    "designator-unknown": ("warning", N_("“{value}” is not among the designators of this field.")),
    "material-unknown": ("warning", N_("“{value}” is not among the material terms.")),
    "material-missing": ("warning", N_("“Erscheint auch als” needs its material term in $n.")),
    "designator-expected": ("warning", N_("In an RDA record, a link has a relationship designator.")),
    "link-outside-zdb": ("warning", N_("The linked record has the type {value}, and so is no ZDB title.")),
    "script-unknown": ("warning", N_("“{value}” is no script code of ISO 15924.")),
    "twin-same-script": ("warning", N_("Two twins have the same script, {value}.")),
    "material-separator": ("warning", N_("A comma and a blank part the material term from the dates.")),
    "blank-before-idn": ("warning", N_("No blank may stand before the IDN.")),
    "arrow-blanks": ("warning", N_("A typed arrow needs a blank on each side.")),
    "arrow-missing": ("warning", N_("In braces, an arrow stands between pretext and title.")),
    "braces-addition": ("warning", N_("In braces, the title stands without explanations or other title information.")),
    "note-empty": ("warning", N_("The field has no text, so nothing is shown.")),
    "phrase-colon": ("warning", N_("The colon after the first phrase is set by the system and is not typed.")),
    "later-phrase-colon": ("warning", N_("“{value}” needs a typed colon, as every phrase after the first does.")),
    "idn-check-digit": ("warning", N_("The IDN {value} fails its check digit.")),
    "issn-check-digit": ("warning", N_("The ISSN {value} fails its check digit.")),
    "zdb-id-check-digit": ("warning", N_("The ZDB-ID {value} fails its check digit.")),
    "twin-alone": ("warning", N_("No other field has the number {value} in $T.")),
    "pretext-belongs-in-4244": (
        "warning",
        N_("The pretext “{value}” ends in a change of title, which belongs in 4244."),
    ),
    "counter-link-missing": ("warning", N_("The linked title has no link back. Add “{value}” to {record}.")),
}


class Breach(NamedTuple):
    rule: str
    field: Field
    value: str = ""
