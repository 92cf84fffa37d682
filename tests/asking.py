"""Made-up copies, and a short way to say what they should answer. The expected answers are model-labelled."""

from datetime import date

from support import RENDERER

TODAY = date(2026, 6, 15)
WORDS = {"y": "yes", "p": "partly", "n": "no", "?": "unknown"}


def record(run="", *more, gaps="", head=""):
    lines = [run and f"209B/01 $a{run}$x32", gaps and f"209B/01 $a{gaps}$x33", *more]
    return "\n".join(filter(None, ["002@ $0Abvz\n021A $aProbe", head, "101@ $a1\n247C/01 $TDE-1", *lines]))


def answer(text, today=TODAY, **question):
    """That of the first copy of the record."""
    found = RENDERER.copies(text, today=today, **question)
    return next(each for each in found if each["isil"] in ("DE-1", None))["answer"]


def holds(text, expected):
    """`1950y v3n` says yes for the year 1950, and no for volume 3."""
    questions = [each[:-1] for each in expected.split()]
    found = [
        answer(text, volume=int(each[1:])) if each[0] == "v" else answer(text, year=int(each)) for each in questions
    ]
    letters = {word: letter for letter, word in WORDS.items()}
    given = " ".join(question + letters[word] for question, word in zip(questions, found, strict=True))
    assert given == expected, f"{given} in place of {expected}"


def with_others(run, gaps, *others, head=""):
    more = [f"101@ $a{n}\n247C/01 $TDE-{n}\n209B/01 $a{each}$x32" for n, each in enumerate(others, 2)]
    return record(run, *more, gaps=gaps, head=head)
