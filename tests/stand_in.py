"""A server on 127.0.0.1 whose answers have the shape of the DNB's."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

NOW = "2026-02-01T00:00:00Z"


def sru_answer(content):
    return f'<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/">{content}</searchRetrieveResponse>'


def diagnostic(number, details, message):
    parts = f"<uri>info:srw/diagnostic/1/{number}</uri><details>{details}</details><message>{message}</message>"
    return sru_answer(f"<diagnostics><diagnostic>{parts}</diagnostic></diagnostics>")


def oai_answer(content):
    return (
        f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>{NOW}</responseDate>{content}</OAI-PMH>'
    )


class StandIn:
    def __init__(self):
        self.hits = {}  # by query: the content of each recordData
        self.changes = {"zdb": [], "zdb:holdings": []}  # datestamp, number, and the record unless it is deleted
        self.largest_window = 100
        self.faults = {}  # by the position of a request: status, headers and body
        self.requests, self.agents = [], set()
        stand_in = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                stand_in.agents.add(self.headers["User-Agent"])
                status, headers, body = stand_in.answer(self.path)
                self.send_response(status)
                for header in headers.items():
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(body.encode())

            def log_message(self, *arguments):
                pass

        self._server = HTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,)).start()
        return self

    def __exit__(self, *exception):
        self._server.shutdown()
        self._server.server_close()

    def fail(self, skipped, *faults):
        self.faults = dict(enumerate(faults, len(self.requests) + skipped))

    def answer(self, url):
        parameters = dict(parse_qsl(urlsplit(url).query))
        self.requests.append({"path": urlsplit(url).path, **parameters})
        if fault := self.faults.get(len(self.requests) - 1):
            return fault
        return self._oai(parameters) if "verb" in parameters else (200, {}, self._sru(parameters))

    def _sru(self, parameters):
        hits, start = self.hits.get(parameters["query"], []), int(parameters["startRecord"]) - 1
        page = hits[start : start + int(parameters["maximumRecords"])]
        records = "".join(f"<record><recordData>{each}</recordData></record>" for each in page)
        following = f"<nextRecordPosition>{start + len(page) + 1}</nextRecordPosition>"
        return sru_answer(f"<numberOfRecords>{len(hits)}</numberOfRecords><records>{records}</records>{following}")

    def _oai(self, parameters):
        first = f"{parameters.get('set')}|{parameters.get('from')}|{parameters.get('until', '9')}|0"
        name, since, until, start = parameters.get("resumptionToken", first).split("|")
        found = [each for each in self.changes[name] if since <= each[0] <= until]
        if len(found) > self.largest_window:
            return 413, {}, "<html>Too many matches</html>"
        if not found:
            return 200, {}, oai_answer('<error code="noRecordsMatch"/>')
        records, end = "", int(start) + 2
        for datestamp, number, record in found[int(start) : end]:
            header = f"<identifier>oai:dnb.de/zdb/{number}</identifier><datestamp>{datestamp}</datestamp></header>"
            content = (
                f"<header>{header}<metadata>{record}</metadata>" if record else f'<header status="deleted">{header}'
            )
            records += f"<record>{content}</record>"
        token = f"{name}|{since}|{until}|{end}" if end < len(found) else ""
        return 200, {}, oai_answer(f"<ListRecords>{records}<resumptionToken>{token}</resumptionToken></ListRecords>")
