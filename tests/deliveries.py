"""Records as the ZDB delivers them: titles and holdings apart, as MARCXML. A day is one of January 2026."""

from html import escape

from support import idn

from zdbdisplay import Catalogue, Renderer


def record(kind, status, *lines):
    """A line is a tag, and either its text or two indicators and subfields."""
    fields = []
    for line in filter(None, lines):
        tag, rest = line[:3], escape(line[4:])
        if tag < "010":
            fields.append(f'<controlfield tag="{tag}">{rest}</controlfield>')
        else:
            parts = "".join(f'<subfield code="{part[0]}">{part[1:]}</subfield>' for part in rest.split("$")[1:])
            first, second = rest[:2].replace("#", " ")
            fields.append(f'<datafield tag="{tag}" ind1="{first}" ind2="{second}">{parts}</datafield>')
    leader = f"<leader>00000{status}{kind} a2200000 c 4500</leader>"
    return f'<record xmlns="http://www.loc.gov/MARC21/slim">{leader}{"".join(fields)}</record>\n'


def stamp(day):
    return day and f"005 202601{day:02}120000.0"


def title(number, name, *lines, day=1, status="n"):
    return record("as", status, f"001 {idn(number)}", "003 DE-101", stamp(day), name and f"245 00$a{name}", *lines)


def years(first, last="9999", country="gw ", language="ger"):
    return f"008 991118{'c' if last == '9999' else 'd'}{first}{last}{country}q||p|  ||| 0||||0{language} c"


def deletion(number, day=9, to=None):
    return title(number, "", to and f"882 ##$w(DE-101){idn(to)}", day=day, status="d")


def successor(number):
    return f"785 00$w(DE-101){idn(number)}"


def copy(number, of, run="1990 -", *lines, day=1, status="n", isil="DE-1"):
    own = [f"001 {idn(5000 + number)}", "003 DE-101", of and f"004 {idn(of)}", stamp(day)]
    return record("y ", status, *own, f"852 ##$a{isil}", f"866 30$a{run}", *lines)


def collection(*records):
    return f'<collection xmlns="http://www.loc.gov/MARC21/slim">\n{"".join(records)}</collection>\n'


def state(path):
    """The runs of each title's copies, by its name."""
    with Catalogue(path) as catalogue:
        return {each.title: [held["run"] for held in Renderer().data(each)["holdings"]] for each in catalogue}


def directory_record(isil, name, shown="j", url="https://opac.example/"):
    lines = ["002@$0Tw", f"003@$0{idn(9000 + int(isil[3:]))}", f"008H$d{isil[3:]}$e{isil}", f"029A$a{name}"]
    lines += ["009Q$uhttps://home.example/$zA", f"009Q$u{url}$zB", f"032P$bKiel$p{shown}$2S", "035I$aNIE"]
    fields = ""
    for tag, *parts in (line.split("$") for line in lines):
        subfields = "".join(f'<subf id="{part[0]}">{part[1:]}</subf>' for part in parts)
        fields += f'<tag id="{tag}">{subfields}</tag>'
    return f'<record xmlns="http://www.oclcpica.org/xmlns/ppxml-1.0"><global>{fields}</global></record>'
