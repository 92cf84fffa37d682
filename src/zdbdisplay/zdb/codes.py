"""The ZDB's code lists. The values are the format's own German terms, which the catalogues translate."""

ROLES = {
    "aut": "Verfasser",
    "ctb": "Mitwirkender",
    "edd": "Chefredakteur",
    "edt": "Herausgeber",
    "isb": "Herausgebendes Organ",
    "orm": "Veranstalter",
    "pbl": "Verlag",
    "prt": "Drucker",
}
# With these, all roles that are translated where they are spelt out.
ROLE_TERMS = {
    *ROLES.values(),
    *("VerfasserIn", "HerausgeberIn", "MitwirkendeR", "ChefredakteurIn", "VeranstalterIn", "BegründerIn eines Werks"),
    *("Begründer des Werks", "Sonstige", "Hrsg.", "Red.", "Bearb.", "Begr."),
}

# 4030 $z
IMPRINT_PERIODS = {"e": "anfangs", "f": "früher"}
PERIOD_TERMS = {*IMPRINT_PERIODS.values(), "teils"}  # $h has them in words

# 1131, for links that were typed without their expansion
CONTENT_FORMS = {
    "040674886": "Zeitschrift",
    "040675106": "Zeitung",
    "041799984": "Monografische Reihe",
    "040111199": "Datenbank",
    "959344357": "Website",
    "964066505": "Weblog",
    "941475360": "Loseblattsammlung",
}

# 0599 of what remains after a deletion and after a redirect. A plain `d` or `u` only announces them.
WITHDRAWN = ("zd", "zu")

# The first and second position of 0500, and the codes of 0600 and 1140, where they say "no printed periodical".
CARRIERS = {
    "O": "Online-Ressource",
    "E": "Mikroform",
    "S": "Elektronischer Datenträger",
    "B": "Audiovisuelles Medium",
    "C": "Blindenschrift",
    "Z": "Medienkombination",
}
SERIES, NEWSPAPER = "Schriftenreihe", "Zeitung"
KINDS = {"zt": NEWSPAPER, "da": "Datenbank", "ws": "Website", "wl": "Weblog", "lo": "Loseblattsammlung"}
FORM_KINDS = {"Monografische Reihe": SERIES} | {term: term for term in KINDS.values()}  # the same from 1131

# 5450: the classifications that readers meet on shelves. The others are the codes of regional bibliographies.
CLASSIFICATIONS = {"RVK", "BKL", "LCC", "UDC", "MSC"}

# 1800
FREQUENCIES = {
    "d": "täglich",
    "t": "drei- bis fünfmal wöchentlich",
    "c": "zweimal wöchentlich",
    "w": "wöchentlich",
    "e": "vierzehntäglich",
    "j": "dreimal im Monat",
    "s": "halbmonatlich",
    "m": "monatlich",
    "b": "alle zwei Monate",
    "q": "vierteljährlich",
    "i": "dreimal im Jahr",
    "f": "halbjährlich",
    "a": "jährlich",
    "g": "alle zwei Jahre",
    "h": "alle drei Jahre",
    "z": "unregelmäßig oder sonstige",
}
IRREGULAR = "unregelmäßig"  # what a note may say of `z`

# 4085 $x and $z
ORIGINS = {
    "H": "Verlag",
    "A": "Agentur",
    "D": "Digitalisierung",
    "C": "Archivierung",
    "G": "Aggregator",
    "L": "Langzeitarchivierung",
    "N": "Langzeitarchivierung Nationalbibliothek",
    "R": "Resolving-System",
    "F": "EZB",
    "T": "DBIS",
}
ACCESS = {
    "LF": "kostenfrei",
    "KF": "kostenfrei nach Registrierung",
    "KW": "kostenfrei nach Sperrfrist",
    "NL": "Nationallizenz",
    "PU": "Pay-per-use",
    "ZZ": "lizenzpflichtig",  # of K10plus
}
ADDRESS_TERMS = {*ORIGINS.values(), *ACCESS.values(), "Deutschlandweit zugänglich"}  # MARC has them in words

# 2013 $S
PARALLEL_EDITIONS = {"p": "Druck-Ausgabe", "o": "Online-Ausgabe", "a": "anderer Datenträger", "f": "fehlerhaft"}

# 4233: $a now, $0 before
PRESERVATION = {
    "aa": "Archivierung/Langzeitarchivierung gewährleistet",
    "ab": "Archivierung/Langzeitarchivierung geplant",
    "ac": "Archivierung/Langzeitarchivierung nicht möglich",
    "ba": "entsäuert",
    "bb": "Entsäuerung geplant",
    "bc": "Entsäuerung nicht möglich",
    "ca": "digitalisiert",
    "cb": "Digitalisierung geplant",
    "cc": "Digitalisierung nicht möglich",
    "cd": "andernorts digitalisiert",
    "da": "verfilmt",
    "db": "Verfilmung geplant",
    "dc": "Verfilmung nicht möglich",
    "eb": "Archivierung wird geprüft",
    "a": "Langzeitarchivierung gewährleistet",
    "b": "Langzeitarchivierung beabsichtigt",
    "v": "Langzeitarchivierung beabsichtigt",
    "c": "Langzeitarchivierung nicht beabsichtigt",
    "e": "Langzeitarchivierung teilweise gewährleistet",
}

# 7100 $l and 4800 $h, first character
LOANS = {
    "l": "Ausleihe und Kopie",
    "a": "nur Ausleihe",
    "k": "nur Papierkopie",
    "e": "Kopie, auch elektronisch",
    "n": "keine Fernleihe",
}

# 8001 $c
MATERIALS = {
    "2a": "Papier",
    "2b": "säurefreies Papier",
    "2d": "entsäuertes Papier",
    "3a": "Mikroform",
    "3b": "Mikroform-Master",
    "8a": "elektronische Ressource",
    "8b": "Diskette",
    "8d": "optischer Datenträger",
    "8g": "Online-Ressource",
    "8h": "Digitalisierungsmaster",
}

# 1105 and 8001 $d, by position
MICROFORM = {
    0: {
        "b": "Mikrofilm-Cartridge",
        "c": "Mikrofilmkassette",
        "d": "Mikrofilmspule",
        "e": "Mikrofiche",
        "h": "Mikrofilmstreifen",
        "j": "Mikrofilm-Jacket",
    },
    1: {"a": "positiv", "b": "negativ", "c": "gemischte Polarität"},
    2: {"d": "16 mm", "f": "35 mm", "m": "105 x 148 mm"},
    7: {"a": "monochrom", "b": "farbig"},
    8: {"a": "Silberhalogenid", "b": "Diazo", "c": "Vesikularfilm"},
    9: {"a": "erste Generation", "b": "Dupliziervorlage", "c": "Gebrauchskopie"},
    10: {"a": "Polyester", "b": "Acetat", "c": "kein Sicherheitsfilm"},
}


def is_serial(record_type: str) -> bool:
    """By 0500: a periodical or a series. A record still being typed has no type, and counts as one."""
    return record_type[1:2] in "bd"


def is_outside_zdb(record_type: str) -> bool:
    return bool(record_type) and record_type[3:4] != "z"


UNKNOWN_SCRIPT = "Zzzz"  # in ISO 15924
ONLINE = "O"  # the first letter of 0500

# The regions of interlibrary loan. Hessen and Nordrhein-Westfalen each have a part of Rheinland-Pfalz.
REGIONS = {
    "BAW": "Baden-Württemberg, Saarland",
    "BAY": "Bayern",
    "BER": "Berlin, Brandenburg",
    "HAM": "Hamburg, Bremen, Schleswig-Holstein, Mecklenburg-Vorpommern",
    "HES": "Hessen, Teile von Rheinland-Pfalz",
    "NIE": "Niedersachsen",
    "NRW": "Nordrhein-Westfalen, Teile von Rheinland-Pfalz",
    "SAA": "Sachsen-Anhalt",
    "SAX": "Sachsen",
    "THU": "Thüringen",
    "ANL": "Nationallizenzen",
    "WEU": "Ausland",
    "WWW": "Nur im Internet",
}

# 1700: the GND's codes for what ISO 3166 does not have.
AREAS = {
    "AAAT": "Österreich (bis 1918)",
    "DXDE": "Deutsches Reich",
    "DX": "Deutsches Reich",
    "XP": "Internationale Organisationen",
    "XV": "Osmanisches Reich",
}


def country_code(code: str) -> str:
    """`DE` from `XA-DE-BY`. A continent alone stays."""
    parts = code.upper().split("-")
    return parts[1] if len(parts) > 1 and parts[0].startswith("X") else parts[0]


# The months and seasons of MARC 21 holdings, in the words of its own displays.
MONTHS = {
    **{f"{number:02}": name for number, name in enumerate(("Jan.", "Feb.", "Mar.", "Apr.", "May", "June"), 1)},
    **{f"{number:02}": name for number, name in enumerate(("July", "Aug.", "Sept.", "Oct.", "Nov.", "Dec."), 7)},
    "21": "Spring",
    "22": "Summer",
    "23": "Autumn",
    "24": "Winter",
}
