"""python timed.py WORK CATALOGUE: prints the least CPU time of the work. It uses only the public API of any release."""

import sys
import time

import zdbdisplay

COMMONEST_WORD = "berichte"  # every generated title has it


def commonest_word(catalogue: zdbdisplay.Catalogue) -> object:
    found = catalogue.search(COMMONEST_WORD)
    return found.total, {facet: sorted(own.items()) for facet, own in found.counts.items()}


def library_and_year(catalogue: zdbdisplay.Catalogue) -> object:
    found = catalogue.search(COMMONEST_WORD, library="DE-7", year=1950)
    return found.total, sorted(found.counts["library"].items())


def html(catalogue: zdbdisplay.Catalogue) -> object:
    return sum(len(serial.holdings) for serial in catalogue if RENDERER.html(serial))


if __name__ == "__main__":
    work, times = globals()[sys.argv[1]], []
    with zdbdisplay.Catalogue(sys.argv[2]) as opened:
        RENDERER = zdbdisplay.Renderer(resolver=opened)
        while len(times) < 3 or sum(times) < 1.5:
            start = time.process_time()
            result = work(opened)
            times.append(time.process_time() - start)
    print(min(times), result)
