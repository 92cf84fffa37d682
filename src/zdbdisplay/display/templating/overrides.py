"""Checks a library's folder of templates before it is used."""

from difflib import get_close_matches
from pathlib import Path

from ...pipeline.archives import is_litter
from ...problems import Message, Problem, Report, TemplateError
from ...user_files import read_text
from ...zdb.relations import LINKING_FIELDS
from .environment import BUILT_IN, SUFFIXES, Templates, html_twin

_TRANSLATIONS = (".po", ".pot", ".mo")
_FOOTNOTE_FIELDS = sorted({"4203", "4237", *(row.relation.field for row in LINKING_FIELDS)})
_MISSPELT = 0.85  # how alike two names are, of which one is a slip for the other


def check_overrides(folder: Path, templates: Templates, report: Report) -> None:
    """Raises a mistake in a template, and warns of each file that nothing uses."""
    if not folder.is_dir():
        raise TemplateError(Problem("is not a folder of templates", file=str(folder)))
    names, ours = _names(folder), _names(BUILT_IN)
    ours += [f"footnotes/{field}.jinja" for field in _FOOTNOTE_FIELDS]
    ours += list(filter(None, map(html_twin, ours)))
    for name in names:
        if name.endswith(SUFFIXES):
            read_text(folder / name, TemplateError)  # which names the line of a wrong encoding
    included = {each for name in names if name.endswith(SUFFIXES) for each in templates.included_by(name)}
    # A template that computes a name may mean any file, so only a near miss is sure to be a mistake.
    likeness = _MISSPELT if None in included else 0
    for name in names:
        path = folder / name
        is_translation = path.suffix in _TRANSLATIONS
        if name in ours or name in included or (is_translation and path.parent == folder / "locales"):
            continue
        misplaced = [f"locales/{path.name}"] if is_translation else [each for each in ours if each.endswith(f"/{name}")]
        for nearest in misplaced[:1] or get_close_matches(name, ours, 1, likeness):
            message = Message("nothing uses this file; the nearest name of ours is {0}", nearest)
            report(Problem(message, "warning", str(path)))


def _names(folder: Path) -> list[str]:
    paths = (path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file())
    return [path.as_posix() for path in paths if not is_litter(path)]
