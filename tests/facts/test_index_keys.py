import pytest
from support import RENDERER, marc


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        ("4242 !017186099!--Abvz--: Alpha\n4237 Film # Bonn\n4203 Index", {}),
        (
            "4242 {Beil. ---> Der @Bote}\n4241 1995 Beil. zu!017186099!",
            {"TIH": ["Beil. ---> Der Bote"], "BZA": ["1995 Beil. zu"]},
        ),
        (
            "4242 Enthält$n1962$tDie @Bu\u0308hne$dBonn\n4242 Enthält$n1963!017186099!\n4244 f#Ersatz von$tAlt",
            {"TIH": ["Die Bühne", "Alt"], "BZA": ["Enthält", "Ersatz von"], "BZN": ["1962", "1963"]},
        ),
        ("4203 $T01$ULatn%%Ukazatel\n4203 $T01$UCyrl%%Указатель", {"SCR": ["Latn", "Cyrl"]}),
        ("039E $bf$9010081739$gTb1$KMuseum$txx$n2$gAbvz$YAbhandlungen", {}),
        (marc("770  08$iBeil.:$tAlpha$w(DE-101)013073834", "780  00$tAlt$x0036-5726"), {"TIH": ["Alt"]}),
    ],
)
def test_index_keys(record, expected):
    assert RENDERER.data(record)["index_keys"] == {"TIH": [], "BZA": [], "BZN": [], "SCR": []} | expected
