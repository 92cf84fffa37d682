"""What readers type for a title, made by rule from its name. Each rule returns nothing if it does not fit the name."""

import re
from random import Random

_USUAL = {"zeitschrift": "Z.", "jahrbuch": "Jb.", "zeitung": "Ztg.", "journal": "J.", "jahresbericht": "Jber."}
_WORD = re.compile(r"[^\W\d_]+")
_VOWELS = "[aeiouäöüéy]"
_LAST_PARTS = "blatt|blätter|zeitung|bericht|schrift|buch|brief|kunde|dienst|wesen|hefte|forschung|wirtschaft"
_STYLES = (
    "{name} {volume} ({year}), S. 338-352",
    "{name}. {year};{volume}(2):99-113",
    "Müller, Hans: Ebbe und Flut. Eine Studie. In: {name}, Jg. {volume}, H. 2, {year}, S. 12-19",
    "Miller, A., & Roe, B. J. ({year}). Tides of the north: a review. {name}, {volume}(2), 99–113. doi:10.1000/182",
    'Miller, Ann. "Tides." {name}, vol. {volume}, no. 2, {year}, pp. 99-113.',
    "Miller A, Roe BJ. Tides of the north. {name}. {year} Feb 15;{volume}(2):1999-2013.",
)


def abbreviated(name: str, chance: Random) -> str | None:
    """Small words go. The others end before a vowel, and every third loses its later vowels too."""

    def short(word: str) -> str:
        if word.lower() in _USUAL:
            return _USUAL[word.lower()]
        if len(word) > 7 and chance.random() < 1 / 3:
            return word[:3] + re.sub(_VOWELS, "", word[3:])[:4] + "."
        cut = re.match(f"(?i).{{3,}}?(?<!{_VOWELS})(?={_VOWELS})", word)
        return f"{cut[0]}." if cut and len(cut[0]) < len(word) - 1 else word

    words = [word for word in _WORD.findall(name) if len(word) > 3]
    text = " ".join(map(short, words[:5]))
    return text if len(words) > 1 and "." in text and _is_latin(name) else None


def cited(name: str, chance: Random, year: int = 1989) -> str:
    return chance.choice(_STYLES).format(name=name, volume=chance.randrange(1, 80), year=year)


def compound(name: str, chance: Random) -> str | None:
    if re.search(r"\w-\w", name):
        return re.sub(r"(?<=\w)-(\w)", lambda found: found[1].lower(), name, count=1)
    parted = re.sub(
        rf"(?<=\w{{4}})(?:{_LAST_PARTS})\b", lambda found: chance.choice(" -") + found[0].title(), name, count=1
    )
    return parted if parted != name else None


def mistyped(name: str, chance: Random) -> str | None:
    """A letter is lost, doubled, wrong, or swapped with the next."""
    words = [each for each in _WORD.finditer(name) if len(each[0]) > 4]
    if not (words and _is_latin(name)):
        return None
    word = chance.choice(words)
    at = chance.randrange(word.start(), word.end() - 1)
    one, other = name[at : at + 2]
    slip = chance.choice([other, one + one + other, chance.choice("abdeiklmnrstu") + other, other + one])
    return name[:at] + slip + name[at + 2 :]


def _is_latin(name: str) -> bool:
    return max(name, default="") < "\u0370"


RULES = {"abbreviated": abbreviated, "cited": cited, "compound": compound, "mistyped": mistyped}
