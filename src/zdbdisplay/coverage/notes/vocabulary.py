"""The words by which a note on a copy is understood, by topic and language. `topics.py` has the rules that use them.

Each topic is a pattern. It stays text until `re` needs it: most records have no note, and compiling slows every start.
"""

from ..syntax.months import MONTH_OR_SEASON
from .worded_walls import COUNTS, NEWEST


def _topic(**by_language: str) -> str:
    """A pattern for any of the words, in either letter case. `both` is for stems that German and English share."""
    return f"(?i:{'|'.join(by_language.values())})"


# Topics that limit a run.

DISPOSAL = _topic(  # the library has given it away, or lost it
    de="ausgesond|aussond|makul|verl[uo][sr]|abgegeben|vernicht|verbrannt|entsorg|zerstört|kassiert|ausgeschieden"
    "|verkauft|gestohlen|entwendet|verschollen|abhanden|weggeworfen|zurückgegeben|deakzess",
    en=r"\blost\b|withdrawn|discard|destroy|stolen|pulped|\bsold\b|dispos|weeded|deaccess|recycled|transferred",
)
ABSENCE = _topic(  # `1972 fehlt`, `lückenhaft`, `nur Einzelhefte`, `Kept until the film arrives`
    de=r"l(?:ü|ue)cke|unvollst|vermi[sß]|\bfehl(?:t|en)|kein bestand|nicht (?:mehr )?(?:vorh|im bestand|aufbewahrt)"
    r"|lediglich|teilweise nur|einzel(?:ne )?(?:hefte|nummern|bände)\b(?! ?\()|bis (?:zum )?erscheinen"
    r"|\b[NL] ?[=:] ?[0-9]|leihgabe an\b|nur (?:über|per) fernleihe|\bbestellt\b(?! w)",
    en=r"\black(?:s|ing)|\bmissing|\bwanting|incomple|\bgaps\b|scattered|not (?:held|retained|kept|owned)"
    r"|(?:retained|kept) until|superseded|loan to\b|on order",
    fr=r"\bmanque|\blacun",
    it=r"\bmanca",
    es=r"\bfalta",
    nl="ontbre",
)
EXCEPT = _topic(de=r"\b(?:ohne|außer|ausser)\b", en=r"\b(?:except|without)\b")
ENDED = _topic(  # the subscription: `abbestellt`, `Bezug 1998 eingestellt`, `No longer received`
    de=r"abbest|abgebrochen|gekündigt|(?:bezug|abo\w*|lizenz|tausch) (?:\S+ )?(?:eingest|beendet)"
    "|nicht mehr (?:bezog|gelief|abonn)",
    en="cancel|no longer(?! circul| bound| len[dt])|not currently|discontinued"
    r"|(?:subscription|order) (?:\S+ )?(?:ended|ceased|stopped|lapsed|expired)",
    fr="résili|désabonn|abonnement (?:arrêté|interrompu)",
    it="cessat[oa]",
    es="ya no se",
    nl="opgezegd",
)
LAST_ARRIVAL = _topic(  # `Zuletzt eingegangen: 12.2016,3`, `Recently arrived: 2016:Aug.`
    de="(?:zuletzt|(?:letzte|neueste)[rs]?) (?:(?:heft|band) )?(?:eingegang|eingang|eingetroff|erhalt|geliefert)"
    "|(?:letztes|neuestes) heft:|stand:? [0-9]",
    en="(?:(?:most )?recent(?:ly)?|last|latest|newest) (?:(?:issues?|volume|number) )?(?:arriv|receiv|rec'd|checked)"
    "|(?:latest|last|newest) issue:",
)
LIMITING = _topic(
    de=r"\b(?:nur|nicht|keine?|gesperrt|danach|sonst|rest)\b", en=r"\b(?:only|not|keeps|retains|thereafter)\b"
)
POSSESSION = _topic(de="vorh|vhd|aufbewahr|gesammelt|archiviert|bezogen", en=r"\bheld|\bkep|\bkeep|retain")
KEPT = _topic(de="aufbewahr|aufgehoben", en=r"\b(?:kept|retained)\b(?! (?:in|at|on)\b)")  # and then no longer
BARRED = _topic(  # `Original gesperrt`, `Papierausg. nicht benutzbar`
    de=r"gesperrt|(?:nicht|keine) (?:mehr )?(?:ben[uü]tz|nutz|einsehbar|ausgegeben)\w*", en="not for use|restricted"
)

# Words that name a time.

UNIT = _topic(de="bde?|band|bände|jgg?|jahrg\\w*|hefte?|h|nr", en="vols?|volumes?|v|nos?|issues?", fr="t|tome")
SPAN = _topic(  # `lfd. Jg.`, `older issues`, `ultimi 5 anni`
    both=NEWEST,
    de=r"jahre?n?|jahrg\w+|jgg?|monate?n?|wochen?|älter\w*|frühere\w*",
    en="years?|yrs?|months?|weeks?|days|older|earlier|back ?(?:issues|files?)|embargo",
    fr=r"ans|années?|mois|derni\w+|en cours",
    it=r"ann[oi]|annat[ae]|mesi|ultim\w+",
    es=r"años?|meses|últim\w+",
    nl=r"jaren|jaargang\w*|laatste",
)
NUMBERING = _topic(  # all that may stand before a number without making it that of another publication
    both=rf"{UNIT}|{MONTH_OR_SEASON}|[nfsr]|n[fs]|s[eé]r(?:ies?)?|se[ck]t(?:ion)?|[eé]d(?:ition)?|num|fasc|semester|online",
    de=r"jahr|teil|lfg|stück|neue|folge|reihe|abt(?:eilung)?|aufl(?:age)?|ausg(?:abe)?|wahlper(?:iode)?|lizenz\w*"
    "|bestand|vorh(?:anden)?|ab|seit|volltext|ex(?:emplar)?",
    en="year|part|pt|new|st|nd|rd|th|library|has|holdings|available|from",
    fr="ann[eé]e|num[eé]ro|nouv(?:elle)?",
    other="anno|annata|año|tomo?|nuova|jaarg(?:ang)?|deel|årg|roč|rok|god|évf|vyp",
)

# Topics that leave a run as it is.

LENDING = _topic(  # `nicht ausleihbar`, `keine Fernleihe`, `nur Kopien`, `Library use only`
    de="(?:aus|ent|ver|fern|orts)leih|leihbar|leihverkehr|(?:ausge|ver|ent)liehen|entlehn|präsenz|vor ort"
    r"|kopier|(?:nur|keine) \w*kopie|n[uü]tzung|genehmigung",
    en=r"\bloan|\blend|circulat|borrow|photocopying|\buse only|(?:library|room|building|house) use|used in"
    "|check(?:ed)? ?out",
    fr=r"\bprêt",
    it="prestito",
    es="préstamo",
)
MICROFORM = _topic(both=r"mi[kc]ro-?f|\bfiche|\bfilm", de="rollfilm|verfilm")
BINDING = _topic(
    de=r"gebunden|\b(?:an|un|zs\.?|zus\.?)?geb\b|bind(?:ung|en)|einband(?: \w+)?|einbänd|in (?:einzel)?heften"
    "|in einem (?:bd|band)|kapsel|sammelband|schuber",
    en=r"bind(?:ing|ery?)|bound\b|\bboxed",
)
REPAIR = _topic(
    de="restaur|repar|entsäuer|konserv|bestandserhalt|bestandsschutz", en="repair|conserv|preservation|deacid"
)
PLACE = _topic(
    de=r"standort|sign(?:atur|\.)|magazin|lesesaal|\bLS|auslage|freihand|regal|saal\b|ausgelagert|aufgestellt"
    "|leihgabe|sigel",
    en="shel(?:ved|f)|stacks|storage|reading room|reference|display|call n|located|location|off-?site|annex",
)
HOUSEKEEPING = _topic(
    both=r"repr|index|register|revision|(?:auch|zusätzlich|also)(?: available)? (?:online|digital)",
    de=r"nachdr|kopie\b|nachweis|\bex\b|exempl|doppelt|dublette|u\.d\.T|titel|zusatz|inh\.|bestell|lieferzeit"
    "|nationalliz|geschenk|schenkung|nachlass|provenienz|geprüft|retrokonv",
    en=r"photocopy|duplicate|\bgift|donated|bequest",
)
USE = _topic(  # German has these at the end: `… wegen Papierzerfalls nur als Mikrofilm benutzbar`
    de=r"ben[uü]tz(?:bar|en)|nutzbar|einsehbar|bestellbar|aufgestellt|ausgelagert|lesesaal|magazin"
    r"|auch online(?: \w+)?|(?:eingesehen|[bg]en[uü]tzt|bestellt) werden"
)
HARMLESS_WORD = _topic(
    both=rf"{NEWEST}|{'|'.join(COUNTS)}|{MONTH_OR_SEASON}|online|[^\W\d]{{1,2}}",
    de=r"ab|bis|seit|vor|von|vom|nach|als|an|am|auf|aus|bei|beim|i[mn]|zu[mr]?|für|mit|unter|über|und|oder|de[mnrs]"
    r"|die|das|siehe|sind|ist|wird|werden|wurden?|ein\w{0,2}|einschl\w*|inkl|jew\w*|teils|teilw\w*|auch|circa|bitte"
    r"|neu|enth\w*|vorh\w*|vhd|ben[uü]tz\w+|nutz\w+|einsehbar|bestell\w*|verwenden|befinde[nt]|sich|steh\w+|lieg\w+"
    r"|wegen|zzt|zeit|derzeit|zurzeit|vorübergehend|zusammen|getrennt|gesondert|separat|lose|zusätzlich|ersetzt"
    r"|älter\w*|früher\w*|übrige\w*|entspr\w*|durch|organisiert|entfällt|ausg|jgg?|jahrg\w*|bde?|hefte?"
    "|verfügbar|übernommen|bestand",
    en=r"the|from|for|and|are|with|before|after|since|until|through|prior|most|older|earlier|others?|pre|post|also"
    r"|out|years?|months?|issues?|vol\w*|nos?|part|shel\w+|reading|room|locat\w+|off|site|call|number|periodicals?"
    "|use|used|please|request|ask|desk|see|available|together|separately|currently|temporarily|being|sent|away"
    "|replaced|instead|originals?|print|paper|copy|copies|reasons?|due|lab",
)

# What is not the title's own run.

ENCLOSURE = _topic(
    both=r"\w*register|\w*index\w*|suppl\w*",
    de=r"[\w-]*beil(?:\.|age\w*)|begleit\w+|\w*reg\.|inh(?:\.-?|alts)verz\w*|titelbl\w+",
    en=r"accompanying \w+|inserts?|title ?pages?",
)
CARRIER = _topic(  # these may also be what the title itself consists of
    both=r"cd(?:-roms?|s)?|dvds?|dis[ck]\w*|poster",
    de=r"datenträger|karten?|beih\w*|sonder(?:h|b|n|ausg)\w*",
    en="maps?",
)
SPECIAL_VOLUME = _topic(
    both=r"suppl(?:ement\w*)?",
    de=r"sonder-?(?:b[aä]nd|bd|h\b|heft|nummer|nr|ausg|publ|dr)\w*|jubiläums\w+|festschrift|beih(?:efte?)?"
    r"|erg(?:änzungs|\.-?)(?:b[aä]nd|bd|h)\w*",
    en="(?:special|extra) (?:issue|volume|number|edition)s?",
    fr="numéro spécial|hors[- ]série",
)
