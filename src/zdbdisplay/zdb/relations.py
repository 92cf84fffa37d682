"""The linking fields: their relations, standard pretexts and RDA designators."""

from typing import Literal, NamedTuple

TEXT_CODES = "ltdefhBX"  # the subfields of a reference in text only
PLACEHOLDER = "IDN"  # the field descriptions write `!IDN!`, and people paste it

RelationName = Literal[
    "earlier", "later", "interim", "supplement", "parent", "edition", "language", "reproduction", "series", "related"
]
SUCCESSION: tuple[RelationName, ...] = ("earlier", "later", "interim")


class Relation(NamedTuple):
    """What a linked title is to the title that links to it. Each link carries its own."""

    name: RelationName
    inverse: RelationName
    field: str  # the PICA3 tag
    pretext: str  # the standard pretext of the legacy form, if there is one
    designator: str  # stands in where an RDA link has none
    arrow: bool = True
    chronological: bool = False  # it stands in the row of earlier and later titles
    family: bool = True  # False where it leads on to unrelated titles, as from one series to the next


class LinkingField(NamedTuple):
    """A row of the table of linking fields. In 4244, each direction has its own."""

    plus: str  # the PICA+ tag
    relation: Relation
    display_name: str  # one of our messages; the timeline calls the linked title so
    designators: str = ""  # those that may be typed in this field, parted by `|`
    code: str = ""  # in $b
    is_same_work: bool = False  # whoever asks for the linked title is helped by this one


MERGER_PARTNER = "Vereinigt mit"  # MARC 21 names the other titles of a merger
CHANGED_BACK = "Zurückbenannt in"  # and a later title that has an earlier name again
RELATED_WORK = "In Beziehung stehendes Werk"
_RELATED_MANIFESTATION = "In Beziehung stehende Manifestation"

LINKING_FIELDS = [
    LinkingField(
        "039B",
        Relation("parent", "supplement", "4241", "Beil. zu", "Supplement zu"),
        "Main title",
        designators="Supplement zu|Enthalten in",
    ),
    LinkingField(
        "039C",
        Relation("supplement", "parent", "4242", "Beil.", "Supplement"),
        "Supplement title",
        designators="Supplement|Enthält",
    ),
    LinkingField(
        "039D",
        Relation("edition", "edition", "4243", "Parallelausg.", "Erscheint auch als"),
        "Other edition",
        designators="Erscheint auch als|Erscheint mit|Äquivalent",
        is_same_work=True,
    ),
    LinkingField(
        "039E",
        Relation("earlier", "later", "4244", "Vorg.", "Fortsetzung von", chronological=True),
        "Predecessor",
        designators="Fortsetzung von|Teilweise Fortsetzung von|Ersatz von|Teilweise Ersatz von|Vereinigung von"
        "|Darin aufgegangen|Teilweise darin aufgegangen|Abgespalten von|Abgespaltet von|Vorangegangen ist",
        code="f",
        is_same_work=True,
    ),
    LinkingField(
        "039E",
        Relation("later", "earlier", "4244", "Forts.", "Fortgesetzt durch", chronological=True),
        "Successor",
        designators="Fortgesetzt durch|Teilweise fortgesetzt durch|Ersetzt durch|Teilweise ersetzt durch"
        "|Aufgegangen in|Teilweise aufgegangen in|Gesplittet in|Fortgesetzt von|Gefolgt von"
        f"|Vereinigt, um ... zu bilden|Vereinigt, um … zu bilden|{CHANGED_BACK}",
        code="s",
        is_same_work=True,
    ),
    LinkingField(
        "039E",
        Relation("interim", "interim", "4244", "Vorg. u. Forts.", RELATED_WORK, chronological=True),
        "Interim title",
        code="z",
        is_same_work=True,
    ),
    LinkingField(
        "039E",
        Relation("related", "related", "4244", "", RELATED_WORK, chronological=True),
        "Related title",
        designators=MERGER_PARTNER,
    ),
    LinkingField(
        "039S",
        Relation("series", "series", "4245", "Einzelne Bd. zugl. Bd. von", RELATED_WORK, arrow=False, family=False),
        "Title with shared volumes",
    ),
    LinkingField(
        "039X",
        Relation("language", "language", "4248", "", "Parallele Sprachausgabe"),
        "Language edition",
        designators="Übersetzung von|Übersetzt als|Parallele Sprachausgabe",
    ),
    LinkingField(
        "039Z",
        Relation("related", "related", "4249", "", RELATED_WORK, family=False),
        "Related title",
        designators="Abstract von|Abstract als|Anhang zu|Anhang|Ergänzung zu|Ergänzung|Index zu|Index"
        "|Erweiterte Ausgabe von|Erweitert als|Kurzfassung von|Gekürzt als|Vervollständigt durch"
        "|Zusammenfassung von|Zusammengefasst als|Lokalausgabe zu|Lokalausgabe|Regionalausgabe zu|Regionalausgabe"
        f"|{RELATED_WORK}|{_RELATED_MANIFESTATION}|Unterreihe von|Unterreihe",  # MARC 21 has fields for the last two
    ),
    LinkingField(
        "039H",
        Relation("reproduction", "reproduction", "4255", "", _RELATED_MANIFESTATION),
        "Reproduction or original",
        designators="Faksimile von|Faksimile|Nachdruck von|Nachgedruckt als",
        is_same_work=True,
    ),
    LinkingField(
        "039I",
        Relation("reproduction", "reproduction", "4256", "", _RELATED_MANIFESTATION),
        "Reproduction or original",
        designators="Reproduktion von|Reproduziert als|Elektronische Reproduktion von|Elektronische Reproduktion",
        is_same_work=True,
    ),
]

# 4243 also names another work that came out with the title, which is no edition of it.
ISSUED_WITH = Relation("related", "related", "4243", "", "Erscheint mit", family=False)

RELATIONS = {(row.plus, row.code): row.relation for row in LINKING_FIELDS}
LINK_TAGS = {row.plus for row in LINKING_FIELDS}
SAME_WORK = {row.relation.name for row in LINKING_FIELDS if row.is_same_work}
# Each designator with the key of its relation.
DESIGNATORS = {each: (row.plus, row.code) for row in LINKING_FIELDS for each in row.designators.split("|") if each}

# The terms for $n of 4243.
MATERIALS = {
    f"{carrier}-Ausgabe"
    for carrier in (
        *("CD", "CD-ROM", "Disketten", "DVD-Audio", "DVD-ROM", "DVD-Video", "Druck", "E-Paper", "Mikroform"),
        *("Online", "Schallplatten", "USB-Card", "USB-Stick"),
    )
}
# With these, all that is translated in the $n of a link.
NOTE_TERMS = MATERIALS | {
    *("Druckausgabe", "Onlineausgabe", "Online-Ressource", "DVD-Ausgabe", "Mikrofiche-Ausgabe", "Mikrofilm-Ausgabe"),
    *("arabisch", "chinesisch", "deutsch", "englisch", "französisch", "italienisch", "niederländisch", "polnisch"),
    *("portugiesisch", "russisch", "spanisch", "türkisch"),
}


def is_designator(label: str, tag: str) -> bool:
    """Whether RDA has this label for the field with this PICA+ tag."""
    return label in DESIGNATORS and DESIGNATORS[label][0] == tag
