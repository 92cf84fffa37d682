"""Keeps a citation of a journal from finding one of its supplements or sections, which are journals of their own."""

from ....description.model import Serial
from ....facts.searchable import has_section
from ..words.folding import words
from ..words.stop_words import SMALL_WORDS


def names_only_the_common_title(cited_name: str, serial: Serial) -> bool:
    """Whether the title is a section, and all that the citation says is also said of the journal that it belongs to."""
    if not has_section(serial):
        return False
    common = _words(serial, "021A", "adefh")
    own = _words(serial, "021C", "aflr") - common
    only_common = common - _words(serial, "021C", "l")  # the section's letter or number counts wherever else it stands
    cited = [word for word in words(cited_name) if word not in only_common]
    if any(each == word or (len(each) > 1 and word.startswith(each)) for each in cited for word in own - SMALL_WORDS):
        return False
    is_lettered = bool(cited) and cited[-1] in own  # `Phys. Rev. A`, though `a` is a small word
    return not is_lettered and all(
        each in SMALL_WORDS or any(word.startswith(each) for word in common) for each in cited
    )


def _words(serial: Serial, tag: str, codes: str) -> set[str]:
    fields = [field for field in serial.origin.fields if field.tag == tag]
    return {word for field in fields for code, value in field.subfields() if code in codes for word in words(value)}
