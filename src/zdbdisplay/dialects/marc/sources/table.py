"""The agencies whose MARC 21 has habits of its own. A record of any other is read as the standard has it."""

import re
from collections.abc import Callable
from typing import NamedTuple

from ....zdb.field import Field
from . import k10plus, obv

ZDB_AGENCIES = ("DE-101", "DE-600")


class MarcSource(NamedTuple):
    """The habits of an agency that exports MARC 21. Each flag switches on the rules that it names, and no others."""

    name: str
    codes: tuple[str, ...] = ()  # in 003
    number_in_009: str = ""  # a pattern that tells its records where they have no 003
    is_the_zdb: bool = False  # no field comes twice or ends in an ISBD sign, and no heading is derived
    catalogues_like_the_zdb: bool = False  # no ISBD signs, filing titles in 246, pretexts in 247 $f, 4244 z# in 785 08
    has_only_4245_in_787: bool = False  # if that has a label and a link
    prepare: Callable[[list[Field]], list[Field]] = list  # turns its own fields into those that the ZDB would export


SOURCES = [
    MarcSource("ZDB and DNB", ZDB_AGENCIES, is_the_zdb=True, catalogues_like_the_zdb=True),
    MarcSource("K10plus", ("DE-627", "DE-601"), catalogues_like_the_zdb=True, prepare=k10plus.standard_fields),
    MarcSource("SWB", ("DE-576",), catalogues_like_the_zdb=True, prepare=k10plus.standard_fields),
    MarcSource("hbz", ("DE-605",), catalogues_like_the_zdb=True, has_only_4245_in_787=True),
    MarcSource("hebis", ("DE-603",), catalogues_like_the_zdb=True),
    MarcSource("BVB", ("DE-604",), catalogues_like_the_zdb=True),
    MarcSource("OBV", ("AT-OBV",), "AC[0-9]{8}", catalogues_like_the_zdb=True, prepare=obv.without_old_subject_groups),
]
ANY_OTHER = MarcSource("any other")


def source_of(code: str, field_009: str) -> MarcSource:
    """The row for a record with this code in 003."""
    for source in SOURCES:
        if code in source.codes or (
            not code and source.number_in_009 and re.fullmatch(source.number_in_009, field_009)
        ):
            return source
    return ANY_OTHER
