"""What the templates of the holdings get. docs/templates.md describes it for their authors."""

from msgspec import Struct, field

from ..views import Value


class Segment(Struct, frozen=True, gc=False):
    """A part of a copy's bar, in per cent of the axis."""

    kind: str  # an answer, or `wall`
    x: float
    width: float


class Copy(Struct):
    epn: str
    library: str
    stand_in: str  # for the name of a library that has only a code
    isil: str
    sigel: str
    place: str
    region: str
    library_url: str
    shelfmarks: tuple[str, ...]
    locations: tuple[str, ...]
    run: str
    gaps: str
    gap_notes: tuple[Value, ...]
    walls: tuple[str, ...]
    comments: tuple[str, ...]
    interlibrary_loan: str
    material: tuple[str, ...]
    details: tuple[Value, ...]
    online: tuple[Value, ...]
    is_supplement: bool
    # Only in HTML:
    answer: str = ""
    is_home: bool = False
    bar: tuple[Segment, ...] = ()
    drawn_bar: str = ""
    answers: dict[str, object] = field(default_factory=dict)  # the attributes that zdbdisplay.js reads


class LibraryLine(Struct):
    """A library with all its copies of a title."""

    name: str
    stand_in: str
    code: str
    place: str
    region: str
    url: str
    summary: str
    copies: list[Copy]  # of the title itself, the best answer first
    supplements: list[Copy]  # and indexes
    count: int  # of both
    shelfmark: str  # the first of them all
    is_home: bool = False
    bar: tuple[Segment, ...] = ()
    drawn_bar: str = ""
    position: int = 0  # by place and name
    answer: str = ""

    @property
    def fitting_shelfmark(self) -> str:
        """Once there is a question: those of the first copy that has the library's answer and any shelfmark."""
        if self.answer in ("", "no"):
            return ""
        fitting = (copy.shelfmarks for copy in self.copies if copy.answer == self.answer)
        return " ; ".join(next(filter(None, fitting), ()))

    @property
    def other_copies(self) -> list[Copy]:
        """Those that say no while another does not. They are folded."""
        return [] if self.answer in ("", "no") else [copy for copy in self.copies if copy.answer == "no"]


class Elsewhere(Struct):
    """An earlier, later or interim title, for a year in which the title itself did not appear."""

    title: str
    url: str | None
    relation: str
    years: str  # empty if only its relation tells when it may have appeared
    first: int
    last: int
    periods: str
    has_year: bool  # the one that is asked for
    takes_year: bool  # on our site, its address does
