import pytest
from support import RENDERER, idn, marc, title

import zdbdisplay
from zdbdisplay.checks.rules import RULES

BREACHES = [
    ("designator-missing", "4242 $n1920-1925!017186099!"),
    ("link-with-text", "4243 Erscheint auch als$nOnline-Ausgabe$tSoil!017186099!"),
    ("link-with-braces", "4242 {Beil. ---> Alpha}!017186099!"),
    ("title-missing", "4242 Supplement$dBonn"),
    ("subfield-repeated", "4242 Supplement$tAlpha$tBeta"),
    ("field-repeated", "4203 Index\n4203 Register"),
    ("twin-incomplete", "4242 $T01%%Supplement$tAlpha"),
    ("secondary-edition-code", "0600 ld\n4237 Mikrofilm-Ausg. # Bonn"),
    ("designator-unknown", "4242 Beilage$tAlpha"),
    ("material-unknown", "4243 Erscheint auch als$nNetz-Ausgabe$tAlpha"),
    ("material-separator", "4243 Erscheint auch als$nOnline-Ausgabe,1990$tAlpha"),
    ("material-missing", "4243 Erscheint auch als!017186099!--Obvz--: Alpha. ISSN: 0036-5726"),
    ("material-missing", "4243 Erscheint auch als$tAlpha"),
    ("designator-expected", "1505 $erda\n4242 !017186099!"),
    ("link-outside-zdb", "4242 Supplement!017186099!--Aal--: Alpha"),
    ("script-unknown", "4242 $T01$ULatn%%Supplement$tMir\n4242 $T01$UKyrillisch%%Supplement$tМир"),
    ("twin-same-script", "4242 $T01$ULatn%%Supplement$tMir\n4242 $T01$ULatn%%Supplement$tМир"),
    ("blank-before-idn", "4242 1995 Beil. !017186099!"),
    ("arrow-blanks", "4242 {Beil.--->Alpha}"),
    ("arrow-missing", "4242 {Alpha}"),
    ("braces-addition", "4242 {Beil. ---> Alpha : Blatt}"),
    ("note-empty", "4030 Bonn\n4203 "),
    ("phrase-colon", "0600 sm\n4237 Mikrofilm-Ausg.: # Bonn"),
    ("later-phrase-colon", "0600 sm\n4237 Mikrofilm-Ausg. # Bonn. - Mikrofiche-Ausg. Kiel"),
    ("idn-check-digit", "4242 !017186098!"),
    ("issn-check-digit", "4242 Supplement$tAlpha$X0036-5727"),
    ("issn-check-digit", "2010 0036-5727*"),
    ("zdb-id-check-digit", "2110 1159174-3"),
    ("twin-alone", "4203 $T01$UCyrl%%Указатель"),
    ("pretext-belongs-in-4244", "4242 Beil. u. darin aufgeg.!017186099!"),
]


def findings(records, **options):
    return list(zdbdisplay.check(zdbdisplay.parse(records, strict=True), **options))


@pytest.mark.parametrize(("rule", "lines"), BREACHES)
def test_each_rule_with_its_position_in_both_languages(rule, lines):
    record = f"0500 Abxz\n4000 Probe\n{lines}"
    (german,), (english,) = findings(record), findings(record, lang="en")
    last = record.splitlines()[-1]
    assert (german.rule, german.severity, german.field) == (rule, RULES[rule][0], last[:4])
    assert (german.record, german.line) == (1, record.count("\n") + 1)
    assert german.message != english.message
    assert len(RENDERER.text(record).splitlines()) > 1


def test_every_rule_has_a_test():
    assert {rule for rule, _ in BREACHES} | {"counter-link-missing"} == set(RULES)


@pytest.mark.parametrize(
    "record",
    [
        "4242 !017186099!",
        "4243 Erscheint auch als$tLaw library lights$X0036-5726",
        "0500 Aa\n4242 $n1920!1!",
        "4203 $T01$ULatn%%Ukazatel\n4203 $T01$UCyrs%%Указатель",
        marc("776  08$tAlpha$w(DE-101)017186099", agency="DLC"),
        "4242 Supplement$tAlpha$dBonn$dKöln",
        "4243 Erscheint auch als$nDruck-Ausgabe, 1973-1990$tAlpha$X0036-5726",
        "4203 $T01$ULatn%%Ukazatel\n4203 $T01$UCyrl%%Указатель",
        "0500 Abxz\n0600 sm;zt\n4237 Mikrofilm-Ausg. # Bonn",
        "0500 Obxz\n0600 ld\n4237 Online-Ausg. # Bonn",
        "039C $aSupplement$9016874188$gAbvz$01159174-2$7Tb1$Agnd$02017677-6$aWerke$YDaten",
        marc("530  ##$aMikrofilm-Ausg.: Bonn", "555  ##$aIndex", "555  ##$aRegister"),
    ],
)
def test_valid_records(record):
    assert findings(record) == []


@pytest.mark.parametrize(
    ("there", "back"),
    [
        ("4242 ", "4241 "),
        ("4241 ", "4242 "),
        ("4243 ", "4243 "),
        ("4244 f#", "4244 s#"),
        ("4248 Übersetzt als", "4248 Übersetzung von"),
    ],
)
def test_counter_links(there, back):
    first = title(1, "A", f"{there}!{idn(2)}!")
    assert findings(first) == []
    assert findings(first + title(2, "B", f"{back}!{idn(1)}!")) == []
    (finding,) = findings(first + title(2, "B"))
    assert (finding.rule, finding.idn, finding.line) == ("counter-link-missing", idn(1), 4)
    assert f"„{back[:7] if '#' in back else back[:5]}!{idn(1)}!“ in IDN {idn(2)}." in finding.message
    assert str(finding).endswith(f"(IDN {idn(1)}) [counter-link-missing]")


def test_a_link_to_a_book_in_the_same_input():
    (finding,) = findings(title(1, "A", f"4242 !{idn(2)}!") + title(2, "B").replace("Abvz", "Aa"), lang="en")
    assert (finding.rule, finding.idn, "type Aa" in finding.message) == ("link-outside-zdb", idn(1), True)
