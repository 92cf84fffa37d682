"""A citation of a journal does not find its supplements and sections."""

import pytest
from support import loaded, title

from zdbdisplay import Catalogue

RECORDS = [
    title(1, "Deichkundliche Zeitschrift = Dike journal : DKZ", "4005 {Beiheft}", "4212 Deichkundliche Zeitschrift"),
    title(2, "Archiv für die Kunde der Marschen, Watten und Inseln", "4005 Ergänzungsheft"),
    title(3, "Coastal review", "4005 *A*Tides"),
    title(4, "Harbour index : a guide", "4005 {[Jahresausgabe]}"),
]


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    with Catalogue(loaded(tmp_path_factory.mktemp("sections"), "\n".join(RECORDS))) as opened:
        yield opened


@pytest.mark.parametrize(
    ("name", "hits"),
    [
        *[(name, 0) for name in ("Deichkundliche Zeitschrift", "Dike journal", "DKZ", "Deichk. Zeitschr.")],
        ("Archiv für die Kunde der Marschen, Watten und Inseln", 0),
        ("Coastal review", 0),
        ("Deichkundliche Zeitschrift, Beiheft", 1),
        ("Coast. Rev. A", 1),
        ("Harbour index", 1),
    ],
)
def test_a_citation(catalogue, name, hits):
    assert len(catalogue.search(f"Ein Aufsatz. In: {name} 12 (1971), S. 1-30")) == hits
