"""The rules by their stable names, with severity and message."""

from typing import NamedTuple

from ..problems import Severity
from ..zdb.field import Field

RULES: dict[str, tuple[Severity, str]] = {
    "designator-missing": ("error", "An RDA link needs a relationship designator."),
    "link-with-text": ("error", "A link by IDN excludes the subfields of a reference in text only."),
    "link-with-braces": ("error", "A link by IDN excludes text in braces."),
    "title-missing": ("error", "The field needs a link, text in braces, or a title in $t."),
    "subfield-repeated": ("error", "Subfield ${value} may not be repeated."),
    "field-repeated": ("error", "The field may be repeated only as a twin in the original script, with $T and $U."),
    "twin-incomplete": ("error", "A twin in the original script needs both $T and $U."),
    "secondary-edition-code": (
        "error",
        "The field needs a code in 0600: sm or tt for type A, ld for O, one of these for S.",
    ),
    "designator-unknown": ("warning", "“{value}” is not among the designators of this field."),
    "material-unknown": ("warning", "“{value}” is not among the material terms."),
    "material-missing": ("warning", "“Erscheint auch als” needs its material term in $n."),
    "designator-expected": ("warning", "In an RDA record, a link has a relationship designator."),
    "link-outside-zdb": ("warning", "The linked record has the type {value}, and so is no ZDB title."),
    "script-unknown": ("warning", "“{value}” is no script code of ISO 15924."),
    "twin-same-script": ("warning", "Two twins have the same script, {value}."),
    "material-separator": ("warning", "A comma and a blank part the material term from the dates."),
    "blank-before-idn": ("warning", "No blank may stand before the IDN."),
    "arrow-blanks": ("warning", "A typed arrow needs a blank on each side."),
    "arrow-missing": ("warning", "In braces, an arrow stands between pretext and title."),
    "braces-addition": ("warning", "In braces, the title stands without explanations or other title information."),
    "phrase-colon": ("warning", "The colon after the first phrase is set by the system and is not typed."),
    "later-phrase-colon": ("warning", "“{value}” needs a typed colon, as every phrase after the first does."),
    "idn-check-digit": ("warning", "The IDN {value} fails its check digit."),
    "issn-check-digit": ("warning", "The ISSN {value} fails its check digit."),
    "zdb-id-check-digit": ("warning", "The ZDB-ID {value} fails its check digit."),
    "twin-alone": ("warning", "No other field has the number {value} in $T."),
    "pretext-belongs-in-4244": ("warning", "The pretext “{value}” ends in a change of title, which belongs in 4244."),
    "counter-link-missing": ("warning", "The linked title has no link back. Add “{value}” to {record}."),
}


class Breach(NamedTuple):
    rule: str
    field: Field
    value: str = ""
