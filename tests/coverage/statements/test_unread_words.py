"""Words and signs in a run that we cannot read leave the years that they touch unknown."""

import pytest
from support import RENDERER, copies


def copy(run, *more):
    return "\n".join(["0500 Abvz", "1100 1950", "4000 Moorbote", "7001 x", *more, f"8032 #1#{run}"])


def answers(record, *years):
    return " ".join(RENDERER.copies(record, year=year)[0]["answer"] for year in years)


@pytest.mark.parametrize(
    ("run", "expected"),
    [  # for 1951, 1952 and 1955
        ("SH 1952; 1955", "no unknown unknown"),
        ("1951; Bibliographie 1.1952 - 2.1953; N.F. 1.1955", "yes unknown yes"),
        ("1.1950 - 20.1969; Atlas 1952", "unknown unknown unknown"),
        ("1951; 1952(nur Anhang); 1955", "yes unknown yes"),
        ("1951 - 1952 (Auszüge); 1955", "unknown unknown yes"),
        ("1951; 1952 (Beilage); 1955", "yes unknown yes"),
        ("1951; 1952{Tafeln}; 1955", "yes unknown yes"),
        ("1951; 1952(Jan.-Juni); 6.1955(2)", "yes partly partly"),
        ("1.1950 - 20.1969; (00= 3.1952; 6.1955)", "yes unknown unknown"),
        ("1.1950 - 20.1969 [F=3]", "yes unknown yes"),
        ("1.1950 - 20.1969 (?= einige)", "unknown unknown unknown"),
        ("Jg. 2.1951 - 3.1952 (Mikrofiche); Anno 6.1955(56)", "yes yes yes"),
        ("lizenziert: 1951 - 1955", "yes yes yes"),
    ],
)
def test_a_run(run, expected):
    assert answers(copy(run), 1951, 1952, 1955) == expected


@pytest.mark.parametrize("run", ["SH 1952", "1952 nur Anhang", "1952(nur Anhang)"])
def test_a_normalised_run_does_not_overrule_them(run):
    assert answers(copy(run, "7120 /b1952"), 1952) == "unknown"


@pytest.mark.parametrize(("lead_in", "expected"), [("Bibliographie", "unknown"), ("N.F.", "yes"), ("Wahlper.", "yes")])
def test_the_words_before_a_run(lead_in, expected):
    assert answers(copy("1.1950 - 20.1969", f"8031 #1#{lead_in}"), 1952) == expected


@pytest.mark.parametrize("run", ["1.1950 - 20.1969; (00= 3.1952; L=5)", "1.1950 - 20.1969 (Kopie; N=5.1954)"])
def test_a_bracket_is_not_torn(run):
    assert [(each["run"], each["gaps"]) for each in copies(copy(run))] == [(run, None)]
