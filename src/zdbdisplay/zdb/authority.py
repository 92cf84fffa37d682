"""How the cataloguing client writes the expansion of a link to the GND."""

import re

from .field import Subfields

AUTHORITY_TYPE = re.compile(r"--T\w{1,3}--| ?\[T[a-z]\w{0,2}\]|![0-9X]{9,10}!")
_LITERAL_SIGN = re.compile(r"\$(\w)")


def typed_subfields(expansion: str) -> Subfields:
    """In the cataloguing client's expansions, a name's subfields stand as text: `Halberstadt$bRat [Tb1]`."""
    name, *rest = _LITERAL_SIGN.split(AUTHORITY_TYPE.sub("", expansion))
    return [("a", name.strip()), *zip(rest[::2], map(str.strip, rest[1::2]), strict=True)]
