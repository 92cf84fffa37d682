"""All terms of the format, which other languages translate. A new list of them is named here."""

from . import codes
from .pretexts import PRETEXT_TERMS
from .relations import DESIGNATORS, NOTE_TERMS, RELATIONS
from .subject_groups import SUBJECT_GROUPS

_CODE_LISTS = (
    *(codes.ROLES, codes.CONTENT_FORMS, codes.CARRIERS, codes.FORM_KINDS, codes.FREQUENCIES, codes.PARALLEL_EDITIONS),
    *(codes.PRESERVATION, codes.LOANS, codes.MATERIALS, *codes.MICROFORM.values(), codes.REGIONS, codes.AREAS),
    SUBJECT_GROUPS,
)
TERMS = {
    *PRETEXT_TERMS,
    *DESIGNATORS,
    *(relation.designator for relation in RELATIONS.values()),
    *NOTE_TERMS,
    *codes.ROLE_TERMS,
    codes.IRREGULAR,
    *codes.PERIOD_TERMS,
    *codes.ADDRESS_TERMS,
    *(term for meanings in _CODE_LISTS for term in meanings.values()),
}
