"""Which years or volumes a note can touch, if it is not understood.

A note that names its own volume and year touches no other. But a year may also be the date of an event, as in
`Ausgesondert 2015`; and a note may speak of all years but those it names, as in `nur 1972 vorhanden`.
"""

import re

from ..model import Block, Gap, Point
from ..syntax import numbers
from ..syntax.months import MONTH_OR_SEASON
from ..syntax.numbers import VOLUMES, YEARS
from . import topics, vocabulary

_VOLUME_WORD = r"\b(?:bde?|band|bände|jgg?|jahrg\w*|vols?|volumes?|v|t|tome)\b\.?"
_PART_WORD = r"\b(?:hefte?|h|nos?|nrn?|nummern?|issues?|teil|part|pt|s|seiten?|pp?|pages?|taf|tafeln?|plates?)\b\.?"
_LIST = r"[0-9]+(?: ?(?:[-,/+]|u\.|und|and|&|bis) ?[0-9]+)*"  # `3-5, 7`

_SHORT_RANGE = r"(?<![0-9/])(1[4-9]|20)([0-9]{2}) ?- ?([0-9]{2})(?![0-9.])"  # `1950-60`
_DATED = (  # `12.1961,3-4`, `v.12(1961)`, `1961`
    rf"(?<![0-9])(?:(?P<volume>{VOLUMES})(?:\. ?| ?\())?{YEARS}(?P<issue>[,:](?!{YEARS})[0-9][-0-9/]*(?![0-9.]))?"
)
_PARTS = rf"(?i){_PART_WORD} ?(?!{YEARS})[0-9]+(?:[-/,+][0-9]{{1,3}}(?![0-9]))*"  # `H. 3-4`, `S. 10-20`
_VOLUMES = rf"(?i){_VOLUME_WORD} ?({_LIST})"  # `Bd. 3-5`
_RECIPIENT = r"(?<=\ban )[A-Z][a-zü]{0,4} [0-9]{1,3}\b"  # the Sigel in `Leihgabe an Frei 33`
_NAMED_AS_VOLUME = rf"(?i){_VOLUME_WORD} ?[0-9]"
_NAMES_PART = rf"(?i){_PART_WORD} ?[0-9]|{MONTH_OR_SEASON}|seiten|pages|hefte|issues"
_NO_YEAR_OF_THE_RUN = (  # `03.05.2006`, `1950er`, `Stand 2010`
    rf"(?i)[0-9]\.[0-9]{{1,2}}\.{YEARS}|\b0[0-9]\.{YEARS}|{YEARS}(?:er|'?s)\b|\bstand\b|krieg|\bwar\b"
)

_FROM = rf"(?i)\b(?:ab|nach|from|after)\b|{YEARS} ?(?:ff\b|-(?! ?(?:v\w*\. ?)?[0-9]))|onwards?|folgende"
_UNTIL = r"(?i)(?<![0-9] )\b(?:bis|vor|until|through|up to|before|pre|prior)\b|(?:^|[^\W\d] )- ?[0-9]"
_BETWEEN = r"(?i)\b(?:von|from|ab) (?=[^a-z]*(?:bis|to|through|until) )"  # `von 1950 bis 1960`
# Words by which a note speaks of the years that it does not name, in the languages that libraries' notes come in.
_OF_THE_OTHERS = (
    r"(?i)\b(?:nur|lediglich|only|außer|ausser|except|seit|since|sonst\w*|übrige\w*|rest|restl\w+|andere\w*|weitere\w*"
    r"|danach|davor|vorher|später\w*|others?|later|thereafter|etc|usw|u\.a|z\.b|e\.g"
    r"|seul\w*|depuis|jusqu|dès|partir|sauf|solo|sólo|dal|fino|desde|hasta|alleen|vanaf|tot|tylko|pouze|jen|od|do"
    r"|endast|från|till|kun|fra|til|vain|csak|только|с|по)\b"
)
_HAS = (  # and so by omission what it has not
    r"(?i)(?<!nicht )(?<!not )(?<!mehr )\b(?:vorh|vhd|bestand\b|verfügbar|zugänglich|zugriff|lizen|bezogen|bezug"
    r"|enth|umfass|contain|cover"
    r"|gesammelt|aufbewahrt|available|access|held\b|holdings|has\b|owns|received|kept|retained)"
)
# What follows the number and narrows it: `1972 nur H. 1-3`, `Ab 2005 nur noch online`.
_ONLY_PART = (
    rf"(?i)(?<=[0-9)]):? (?:nur|only|lediglich) (?=noch|teil|i[mn] |als |online|elektron|{_PART_WORD}).*"
    r"|(?:online|electronic) only|nur (?:noch )?(?:als )?(?:online|elektronisch|e-)[\w -]*?(?= ab |$)"
    r"|fortsetzung (?:als )?online\S*"
)
_FLAW = (
    r"(?i)beschädig|schaden|defekt|schadhaft|zerfall|brüchig|gesperrt|ben[uü]tzbar|\bkopie|fehldruck|verbunden"
    r"|nicht |\bohne\b|damaged|brittle|fragile|mutilated|defective|photocop|\bnot |unavailable|without"
)
_LACKS = r"(?i)\bfehl(?:t|en)|\bohne\b|\black|missing|wanting|without|unvollst|incomplete"
_WORD = r"[^\W\d]{3}"


def gaps_of(clause: str, *, is_among_gaps: bool = False) -> list[Gap]:
    """The gaps that a clause may mean, by the years and volumes that it names. Empty if it may touch any year."""
    if len(clause) > topics.LONGEST or re.search(_NO_YEAR_OF_THE_RUN, clause) or not re.search(_WORD, clause):
        return []
    clause = re.sub(_SHORT_RANGE, r"\1\2 - \1\3", re.sub(_BETWEEN, "", clause))
    clause = re.sub(_RECIPIENT, "", clause)
    core = re.sub(_ONLY_PART, "", clause)
    is_narrowed = core != clause
    if re.search(_OF_THE_OTHERS, core) or re.search(_HAS, core) or _has_span(core):
        return []
    is_lacking = is_among_gaps or is_narrowed or topics.is_loss(clause) or bool(re.search(_FLAW, clause))
    blocks = _blocks(core, clause, is_lacking=is_lacking)
    if re.search(_FROM, core) or re.search(_UNTIL, core):
        return _open_ended(core, blocks) if is_lacking else []
    is_one_volume = len(blocks) == 1 and blocks[0].start == blocks[0].end
    lacks_a_part = re.search(_NAMES_PART, clause) and (is_narrowed or re.search(_LACKS, clause))
    return [Gap("incomplete" if is_one_volume and lacks_a_part else "doubtful", block) for block in blocks]


def years_of_part(part: str) -> tuple[int, int] | None:
    """The first and last year of a part of a run that cannot be read, if it reaches no further."""
    years, dated = numbers.years_in(part), list(re.finditer(_DATED, part))
    if not years or _has_span(part) or any(re.search(words, part) for words in (_OF_THE_OTHERS, _FROM, _UNTIL)):
        return None
    before, after = part[: dated[0].start()], part[dated[-1].end() :]
    if " -" in before or "-" in after or re.search("[0-9]", re.sub(_PARTS, "", after)):
        return None
    return min(first for first, _ in years), max(last for _, last in years)


def _has_span(text: str) -> bool:
    return topics.names_span(re.sub(_NAMED_AS_VOLUME, "", text))


def _blocks(core: str, clause: str, *, is_lacking: bool) -> list[Block]:
    """A block for the years that the clause names, and one for its volumes without a year. Empty if it is unclear."""
    dated, rest = list(re.finditer(_DATED, core)), re.sub(_DATED, "", re.sub(_PARTS, "", core))
    volumes = [int(number) for listed in re.findall(_VOLUMES, rest) for number in re.findall("[0-9]+", listed)]
    years = [year for both in numbers.years_in(core) for year in both]
    has_other_numbers = re.search("[0-9]", re.sub(_VOLUMES, "", rest))
    if has_other_numbers or max(volumes, default=0) > numbers.LAST_VOLUME:
        return []
    if dated and not _are_years_of_the_run(dated, clause, is_lacking=is_lacking):
        return []
    blocks = []
    if years:
        blocks.append(Block.of_years(min(years), max(years)))
    if volumes:
        blocks.append(Block.of_volumes(min(volumes), max(volumes)))
    return blocks


def _are_years_of_the_run(dated: list[re.Match[str]], clause: str, *, is_lacking: bool) -> bool:
    has_volume = any(found["volume"] or found["issue"] for found in dated)
    is_named = bool(re.search(_NAMED_AS_VOLUME, clause) or re.search(_PARTS, clause))
    if re.search(vocabulary.DISPOSAL, clause):  # one date may be that of the disposal, even `12.2015`
        volumes = numbers.volumes(dated[0]["volume"] or "")
        return is_named or len(dated) > 1 or bool(re.search(_UNTIL, clause)) or bool(volumes and volumes[0] > 12)
    return has_volume or is_named or is_lacking or topics.has_harmless_topic(clause)


def _open_ended(core: str, blocks: list[Block]) -> list[Gap]:
    """Doubtful gaps with one open end, for `Ab 2005 nur online` or `Bis 1950 ausgesondert`."""
    if re.search(_FROM, core) and re.search(_UNTIL, core):
        return []
    if re.search(_FROM, core):
        return [Gap("doubtful", Block(block.start, None)) for block in blocks]
    return [Gap("doubtful", Block(Point(), block.end)) for block in blocks]
