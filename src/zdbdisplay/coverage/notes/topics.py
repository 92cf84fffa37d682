"""What a note on a copy is about: a loss, an end, or something that leaves the run as it is.

No list of alarming words is complete. So a note that names a time is harmless only if it is known to be.
The patterns stay text until `re` needs them: most records have no note, and compiling them would slow every start.
"""

import re

from ..syntax.months import MONTH_OR_SEASON
from ..syntax.numbers import YEARS
from .worded_walls import COUNTS, NEWEST

LONGEST = 400  # of a clause that is looked at word by word

# The library has given it away, or lost it: `ausgesondert`, `Kriegsverlust`, `withdrawn`.
DISPOSAL = (
    r"(?i)ausgesond|aussond|makul|verl[uo][sr]|abgegeben|vernicht|verbrannt|entsorg|zerstört|kassiert|ausgeschieden"
    r"|verkauft|gestohlen|entwendet|verschollen|abhanden|weggeworfen|zurückgegeben|deakzess"
    r"|\blost\b|withdrawn|discard|destroy|stolen|pulped|\bsold\b|dispos|weeded|deaccess|recycled|transferred"
)
# Something is not there: `1972 fehlt`, `lückenhaft`, `nur Einzelhefte`, `Kept until the film arrives`.
_ABSENCE = (
    r"(?i)l(?:ü|ue)cke|unvollst|vermi[sß]|\bfehl(?:t|en)|kein bestand|nicht (?:mehr )?(?:vorh|im bestand|aufbewahrt)"
    r"|lediglich|teilweise nur|einzel(?:ne )?(?:hefte|nummern|bände)\b(?! ?\()|bis (?:zum )?erscheinen"
    r"|\b[NL] ?[=:] ?[0-9]|\black(?:s|ing)|\bmissing|\bwanting|incomple|\bgaps\b|scattered"
    r"|not (?:held|retained|kept|owned)|(?:retained|kept) until|superseded|\bman(?:que|ca)|\blacun|\bfalta|ontbre"
    r"|leihgabe an\b|loan to\b|nur (?:über|per) fernleihe|\bbestellt\b(?! w)|on order"
)
EXCEPT = r"(?i)\b(?:ohne|außer|ausser|except|without)\b"
# The subscription has ended: `abbestellt`, `Bezug 1998 eingestellt`, `No longer received`.
ENDED = (
    r"(?i)abbest|abgebrochen|gekündigt|(?:bezug|abo\w*|lizenz|tausch) (?:\S+ )?(?:eingest|beendet)"
    r"|nicht mehr (?:bezog|gelief|abonn)|cancel|no longer(?! circul| bound| len[dt])|not currently|discontinued"
    r"|(?:subscription|order) (?:\S+ )?(?:ended|ceased|stopped|lapsed|expired)"
    r"|résili|désabonn|abonnement (?:arrêté|interrompu)|cessat[oa]|ya no se|opgezegd"
)
# `Recently arrived: 2016:Aug.`, `Zuletzt eingegangen: 12.2016,3`
LAST_ARRIVAL = (
    r"(?i)(?:(?:most )?recent(?:ly)?|last|latest|newest) (?:(?:issues?|volume|number) )?(?:arriv|receiv|rec'd|checked)"
    r"|(?:zuletzt|(?:letzte|neueste)[rs]?) (?:(?:heft|band) )?(?:eingegang|eingang|eingetroff|erhalt|geliefert)"
    r"|(?:(?:latest|last|newest) issue|(?:letztes|neuestes) heft):|stand:? [0-9]"
)

# Whether a note names a time.

_SHELFMARK = r"(?<!\w)(?:[A-Z]{1,4}|Zs|Z[a-z])\.? ?[0-9][0-9.]*"  # `ZA 27851`
_NUMBER = (
    rf"(?i)(?<![0-9]){YEARS}"
    r"|\b(?:bde?|band|bände|jgg?|jahrg\w*|vols?|volumes?|v|t|tome|hefte?|h|nos?|nr|issues?)\b\.? ?[0-9]"  # `Bd. 5`
    r"|^[0-9]{1,3}(?: ?[-,;/] ?[0-9]+)*:? [^\W\d]{3}"  # `4-6 als Reprint`
    r"|\b(?:ab|bis|nur|only|from|until) [0-9]"
)
SPAN = (  # `lfd. Jg.`, `older issues`, `ultimi 5 anni`
    rf"(?i)\b(?:{NEWEST}|jahre?n?|jahrg\w+|jgg?|monate?n?|wochen?|älter\w*|frühere\w*"
    r"|years?|yrs?|months?|weeks?|days|older|earlier|back ?(?:issues|files?)|embargo"
    r"|ans|années?|mois|derni\w+|en cours|ann[oi]|annat[ae]|mesi|ultim\w+|años?|meses|últim\w+"
    r"|jaren|jaargang\w*|laatste)\b"
)

# The topics that leave a run as it is.

_LENDING = (  # `nicht ausleihbar`, `keine Fernleihe`, `nur Kopien`, `Library use only`
    r"(?i)(?:aus|ent|ver|fern|orts)leih|leihbar|leihverkehr|(?:ausge|ver|ent)liehen|entlehn|präsenz|vor ort"
    r"|kopier|(?:nur|keine) \w*kopie|n[uü]tzung|genehmigung"
    r"|\bloan|\blend|circulat|borrow|photocopying|\buse only|(?:library|room|building|house) use|used in"
    r"|check(?:ed)? ?out|\bprêt|prestito|préstamo"
)
# `Nur Jahrgänge ab 1990 entleihbar` is about lending, but `Nur lfd. Jg. zur Ausleihe` may be all that there is.
_ONLY_SOME = rf"(?i)\s*(?:nur|only) (?:die |der |the )?(?:{NEWEST}|[0-9]|j[ag]|b[dä]|v)(?!.*(?:bar|ates?)$)"
_MICROFORM = r"mi[kc]ro-?f|rollfilm|\bfiche|\bfilm|verfilm"
_BINDING = (
    r"gebunden|\b(?:an|un|zs\.?|zus\.?)?geb\b|bind(?:ing|ery?|ung|en)|einband(?: \w+)?|einbänd|bound\b"
    r"|in (?:einzel)?heften|in einem (?:bd|band)|kapsel|sammelband|schuber|\bboxed"
)
_REPAIR = r"restaur|repar|repair|entsäuer|konserv|conserv|preservation|bestandserhalt|bestandsschutz|deacid"
_PLACE = (
    r"standort|sign(?:atur|\.)|magazin|lesesaal|\bLS|auslage|freihand|regal|saal\b|ausgelagert|aufgestellt|leihgabe"
    r"|sigel|shel(?:ved|f)|stacks|storage|reading room|reference|display|call n|located|location|off-?site|annex"
)
_OTHER = (
    r"repr|nachdr|kopie\b|photocopy|nachweis|\bex\b|exempl|doppelt|dublette|duplicate|u\.d\.T|titel|zusatz"
    r"|index|register|inh\.|bestell|lieferzeit|nationalliz|(?:auch|zusätzlich|also)(?: available)? (?:online|digital)"
    r"|geschenk|schenkung|nachlass|provenienz|geprüft|revision|retrokonv|\bgift|donated|bequest"
)
TOPIC = f"(?i){_PLACE}|{_MICROFORM}|{_BINDING}|{_REPAIR}|{_OTHER}"
_FORM = rf"(?i)(?:als |auf |on |in )?(?:{_MICROFORM}|repr|nachdr|kopie|(?:un)?geb|(?:un)?bound)[\w.-]*"
_SUBSTITUTE = f"(?i){_MICROFORM}"
# German has what it says of a thing at the end: `… wegen Papierzerfalls nur als Mikrofilm benutzbar`.
_HARMLESS_END = (
    rf"(?i)(?:{_MICROFORM}|{_BINDING}|{_REPAIR}|ben[uü]tz(?:bar|en)|nutzbar|einsehbar|bestellbar|aufgestellt"
    r"|ausgelagert|lesesaal|magazin|auch online(?: \w+)?|(?:eingesehen|[bg]en[uü]tzt|bestellt) werden)\w*[^\w]*$"
)
_HARMLESS_WORDS = (
    r"ab|bis|seit|vor|von|vom|nach|als|an|am|auf|aus|bei|beim|i[mn]|zu[mr]?|für|mit|unter|über|und|oder|u|de[mnrs]|die"
    r"|das|siehe|sind|ist|wird|werden|wurden?|ein\w{0,2}|einschl\w*|inkl|jew\w*|teils|teilw\w*|auch|ca|circa|bitte|neu"
    r"|enth\w*|vorh\w*|vhd|ben[uü]tz\w+|nutz\w+|einsehbar|bestell\w*|verwenden|befinde[nt]|sich|steh\w+|lieg\w+|wegen"
    r"|zzt|zur|zeit|derzeit|zurzeit|vorübergehend|zusammen|getrennt|gesondert|separat|lose|zusätzlich|ersetzt"
    r"|älter\w*|früher\w*|übrige\w*|entspr\w*|durch|organisiert|entfällt|ausg|jgg?|jahrg\w*|bde?|hefte?"
    rf"|{NEWEST}|{'|'.join(COUNTS)}|{MONTH_OR_SEASON}"
    r"|the|from|for|and|are|with|before|after|since|until|through|prior|most|older|earlier|others?|pre|post|also|out"
    r"|years?|months?|issues?|vol\w*|nos?|part|shel\w+|reading|room|locat\w+|off|site|call|number|periodicals?"
    r"|use|used|please|request|ask|desk|see|available|together|separately|currently|temporarily|being|sent|away"
    r"|replaced|instead|originals?|print|paper|copy|copies|reasons?|due|lab|online|verfügbar|übernommen"
    r"|bestand|[^\W\d]{1,2}"
)
_QUOTED_TITLE = r'(?:u\.d\.T\.|HST|Titel[^:]{0,25}):.*|["„“][^"“”]*["“”]'
# These limit where or how it is used, and not what there is: `nur im Lesesaal`, `microfilm only`, `nicht gebunden`.
_HOW_IT_IS_USED = (
    rf"(?i)\b(?:nur|only) (?:noch )?(?:im|in|als|auf|nach|mit|zur ben\w+|as|on|at|by)\b"
    rf"|(?<= )(?:nur|only) (?:noch |den |die |the )?(?=(?:{_MICROFORM}))"
    r"|(?:(?<=film)|(?<=fiche)|(?<=form)|(?<=room)) only(?! [0-9])"
    r"|\b(?:nicht|not) (?:mehr |yet )?(?=gebunden|bound)"
)
# With a film in its place: `Original gesperrt`, `Papierausg. nicht benutzbar`.
_BARRED = r"(?i)gesperrt|(?:nicht|keine) (?:mehr )?(?:ben[uü]tz|nutz|einsehbar|ausgegeben)\w*|not for use|restricted"
_LIMITING = r"(?i)\b(?:nur|only|nicht|not|keine?|keeps|retains|gesperrt|danach|sonst|rest|thereafter)\b"
_POSSESSION = r"(?i)vorh|vhd|aufbewahr|gesammelt|archiviert|bezogen|\bheld|\bkep|\bkeep|retain"
_KEPT = r"(?i)\b(?:kept|retained)\b(?! (?:in|at|on)\b)|aufbewahr|aufgehoben"  # and then no longer
_COMMA = r",(?![0-9])|, (?![0-9])"
_WORD = r"[^\W\d]+"

# Enclosed extras.

_ENCLOSURE = (
    r"[\w-]*beil(?:\.|age\w*)|begleit\w+|\w*register|\w*reg\.|\w*index\w*|inh(?:\.-?|alts)verz\w*|titelbl\w+"
    r"|accompanying \w+|inserts?|suppl\w*|title ?pages?"
)
# These may also be what the title itself consists of.
_CARRIER = r"cd(?:-roms?|s)?|dvds?|dis[ck]\w*|datenträger|karten?|maps?|poster|beih\w*|sonder(?:h|b|n|ausg)\w*"
_EXTRA = rf"\b(?:{_ENCLOSURE}|{_CARRIER})(?![^\W\d])"
_WHEN = r"(?:[^\w]|[0-9]|\b(?:ab|bis|seit|zu[mr]?|für|von|jgg?|jahrgang|bde?|heft|h|nr|v|vols?|no|for|to|from|ff)\b)*"
_FEW_WORDS = r"(?:[\w.-]+ ){0,2}?"
_EXTRA_NOTES = [
    # `Ab 1998 mit CD-ROM`, `12.1961 ohne Beil.`, `v.5 accompanied by 2 maps`
    (
        rf"(?i){_WHEN}(?:teils |teilw\w*\.? |jeweils |some issues )?(?:mit|ohne|inkl|einschl|enth\w*|with|without"
        rf"|includes?|accompanied by|has|have|\+)\.?:? {_FEW_WORDS}{_EXTRA}(?P<rest>.*)"
    ),
    rf"(?i)[^,]*\blieg(?:t|en) {_FEW_WORDS}{_EXTRA}\.? bei(?P<rest>)",  # `Ab 1990 liegt eine CD bei`
    # `CD-ROM-Beil. zu 12.2001 fehlt`, `Lacks index 1972`
    rf"(?i){_WHEN}(?:(?:es )?fehl\w+:? |lack\w+ |wanting |die |das |the )?(?:{_ENCLOSURE})(?P<rest>.*)",
    rf"(?i)(?:die |the )?{_EXTRA}\.? (?:zu[mr]?|to|for|accompanying)\b(?P<rest>.*)",  # `CD zu 2001 fehlt`
]
# `Darin: Der Bote 1960-1970`, but not `Enthält: Jg. 1960`
_CONTAINS_TITLE = r"(?i)(?:darin\b[^:]{0,30}|enth[^:]{0,30}): (?!nur|jg|jahrg|b[aä]?n?d|heft)[^\W\d]{3}"
_EXTRA_FIRST = rf"(?i){_WHEN}{_EXTRA}(?P<rest>.*)"  # `CD-ROMs ab 2001 an der Theke`
_ANOTHER_SUBJECT = r"(?i)\b(?:und|u|sowie|and|aber|but)\b|[&;]"

# A comment that says what the copy is.

_SPECIAL = (
    r"sonder-?(?:b[aä]nd|bd|h\b|heft|nummer|nr|ausg|publ|dr)\w*|jubiläums\w+|festschrift|beih(?:efte?)?"
    r"|suppl(?:ement\w*)?|erg(?:änzungs|\.-?)(?:b[aä]nd|bd|h)\w*|(?:special|extra) (?:issue|volume|number|edition)s?"
    r"|numéro spécial|hors[- ]série"
)
_INDEX = r"(?:[\w-]+ ){0,2}?(?<!mit )(?<!with )(?<!ohne )\w*(?:register|index|indexes|reg\.-?bd)(?:-?b[aä]nde?)?"
_ONLY = r"(?:nur|only) (?:die |das |der |the )?"
_IS_SPECIAL = (  # `Sonderband`, `Cumulative index`, `Nur Beilage 1990 vorhanden`
    rf"(?i)[-=(\[ ]*(?:(?:{_SPECIAL}|(?!inkl|einschl|enth|incl){_INDEX})\.?(?: only)?[)\]]?"
    rf"|{_ONLY}(?:{_SPECIAL}|{_INDEX}|beil\w*)\b.*)"
)
_STARTS_SPECIAL = rf"(?i)[-=(\[ ]*(?:[0-9]+\. ?)?(?:{_SPECIAL})\b"  # `Sonderheft "100 Jahre Torf"`


def is_loss(clause: str) -> bool:
    return bool(re.search(_ABSENCE, clause) or re.search(DISPOSAL, clause))


def is_limiting(remark: str) -> bool:
    return is_loss(remark) or bool(re.search(EXCEPT, remark))


def is_form(remark: str) -> bool:
    """`Mikrofiche`, `als Reprint`, `ungebunden`."""
    return bool(re.fullmatch(_FORM, remark))


def without_shelfmarks(clause: str) -> str:
    return re.sub(_SHELFMARK, "", clause)


def names_number(clause: str) -> bool:
    """Of a year, a volume or an issue."""
    return bool(re.search(_NUMBER, clause))


def names_special_volume(clause: str, *, is_of_single_volumes: bool) -> bool:
    """Beside a longer run, a special volume with a number or a name is one more that the library has."""
    if len(clause) > LONGEST:
        return False
    is_named = re.fullmatch(_IS_SPECIAL, clause) or (is_of_single_volumes and re.match(_STARTS_SPECIAL, clause))
    return bool(is_named) and not (is_loss(clause) or re.search(_LENDING, clause))


def is_about_extra(clause: str) -> bool:
    """Whether all that it says is said of something enclosed, be that there or not."""
    if len(clause) > LONGEST:
        return False
    if re.match(_CONTAINS_TITLE, clause) and not is_limiting(clause):
        return True
    first, *others = re.split(_COMMA, re.sub(_QUOTED_TITLE, "", clause))
    if any(is_limiting(other) or re.search(_LIMITING, other) or re.search(SPAN, other) for other in others):
        return False
    for pattern in _EXTRA_NOTES if is_loss(first) else (*_EXTRA_NOTES, _EXTRA_FIRST):
        if found := re.fullmatch(pattern, first):
            loses_volume = pattern is _EXTRA_NOTES[0] and is_loss(found["rest"])  # `1972 mit Beil. fehlt`
            return not (loses_volume or re.search(_ANOTHER_SUBJECT, found["rest"]))
    return False


def is_harmless(clause: str, note: str, *, is_about_place: bool) -> bool:
    """For a clause of the note that speaks of no loss. One that `is_about_place` stands at a shelfmark."""
    has_topic = bool(re.search(TOPIC, clause) or re.search(_LENDING, clause))
    if len(clause) > LONGEST or not (has_topic or is_about_place or _has_substitute(clause, note)):
        return False
    rest = re.sub(_HOW_IT_IS_USED, "", re.sub(_QUOTED_TITLE, "", clause))
    if _has_substitute(clause, note):
        rest, has_topic = re.sub(_BARRED, "", rest), True
    return all(_is_harmless_phrase(phrase, has_topic=has_topic) for phrase in re.split(_COMMA, rest))


def _has_substitute(clause: str, note: str) -> bool:
    return bool(re.search(_BARRED, clause) and re.search(_SUBSTITUTE, note))


def _is_harmless_phrase(phrase: str, *, has_topic: bool) -> bool:
    """Beside a topic, words with a capital pass as the names of places."""
    if re.search(_LENDING, phrase):
        return not (re.search(_POSSESSION, phrase) or re.search(_BARRED, phrase) or re.match(_ONLY_SOME, phrase))
    if re.search(_LIMITING, phrase) or re.search(EXCEPT, phrase) or re.search(_KEPT, phrase):
        return False
    if re.search(_HARMLESS_END, phrase):
        return True
    return all(
        (has_topic and word[0].isupper()) or re.fullmatch(_HARMLESS_WORDS, word.lower()) or re.search(TOPIC, word)
        for word in re.findall(_WORD, phrase)
    )
