"""The titles of the OBV, the Austrian union catalogue, where they differ from the ZDB's."""

from ....zdb.field import Field


def without_old_subject_groups(fields: list[Field]) -> list[Field]:
    """Drops the ZDB's subject groups from a RAK record, where they may be former ones under the present code.

    The numbers look alike: 740 was chemistry, and is now the graphic arts.
    """
    if not any(field.tag == "040" and field.first("e") == "rakwb" for field in fields):
        return fields
    return [field for field in fields if not (field.tag == "084" and field.first("q") == "DE-600")]
