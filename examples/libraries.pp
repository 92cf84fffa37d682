002@ $0Tw
003@ $09900000919
008H $dMu 1$eDE-Mu1
009Q $uhttps://example.org/mu1/opac$zB
029A $aStadtbibliothek Musterstadt
032P $bMusterstadt$pj$2S
035I $aNIE

002@ $0Tw
003@ $09900000927
008H $dMu 2$eDE-Mu2
009Q $uhttps://example.org/mu2/opac$zB
029A $aUniversitätsbibliothek Musterstadt
032P $bMusterstadt$pj$2S
035I $aNIE

002@ $0Tw
003@ $09900000935
008H $dMu 901$eDE-Mu901
009Q $uhttps://example.org/mu901/opac$zB
029A $aLandesbibliothek Beispielheim
032P $bBeispielheim$pj$2S
035I $aBAY

002@ $0Tw
003@ $09900000943
008H $dMu 902$eDE-Mu902
009Q $uhttps://example.org/mu902/opac$zB
029A $aTechnische Hochschule Probenau, Bibliothek
032P $bProbenau$pj$2S
035I $aNRW

002@ $0Tw
003@ $09900000951
008H $dMu 903$eDE-Mu903
009Q $uhttps://example.org/mu903/opac$zB
029A $aSchifffahrtsmuseum Exempelhaven, Bibliothek
032P $bExempelhaven$pj$2S
035I $aHAM

002@ $0Tw
003@ $0990000096X
008H $dMu 904$eDE-Mu904
009Q $uhttps://example.org/mu904/opac$zB
029A $aWirtschaftsarchiv Vorlagenburg
032P $bVorlagenburg$pj$2S
035I $aSAX
