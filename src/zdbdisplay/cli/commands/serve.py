"""zdbdisplay serve"""

import argparse
import logging
import signal
import sys

from ...given_files.paths import catalogue_path
from ...problems import Message, Plural, reason
from ...readers.limits import RECORD_SIZE
from .. import arguments
from ..session import DONE, Session, UsageError, as_usage_error

_IDLE_SECONDS = 10
_CONNECTIONS = 400  # within the usual limit of 1,024 open files


def _port(text: str) -> int:
    if not 0 <= int(text) <= 65535:
        raise argparse.ArgumentTypeError("must lie between 0 and 65535")
    return int(text)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: 127.0.0.1)")
    parser.add_argument("--port", type=_port, default=8000, help="0 takes a free one (default: 8000)")
    parser.add_argument("--threads", type=arguments.positive, default=4, metavar="N", help="(default: 4)")
    parser.add_argument(
        "--max-body", type=arguments.positive, default=RECORD_SIZE, metavar="BYTES", help="(default: 16 MiB)"
    )
    arguments.add_input(parser, files="*")
    arguments.add_settings(
        parser, *arguments.FOOTNOTES, "link_url", *arguments.LIBRARIES, *arguments.SITE, "allow_origins"
    )


def run(options: argparse.Namespace, session: Session) -> int:
    try:
        from waitress.server import create_server

        from ...server.app import application_for
        from ...server.origins import origin_of
        from ...server.service import Service, live_settings
    except ImportError as error:
        advice = Message(
            '{0} is missing; install zdbdisplay with the extra "serve": pip install ".[serve]"', error.name
        )
        raise UsageError(advice) from None
    with as_usage_error():  # mistakes in the options show before a file is read
        origins = list(map(origin_of, options.allow_origins))
        settings = live_settings(session.display(), vars(options))
    signal.signal(signal.SIGTERM, lambda *arguments: sys.exit(DONE))  # the usual way for a server to end
    service = Service(session.catalogue(), session.other_links(), settings)
    if options.files and not session.titles and not any(map(catalogue_path, session.inputs())):
        raise UsageError("the files hold no title to serve")
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # waiting for a thread is normal
    try:
        # The application refuses a large body with the limit in its message; waitress stops a huge one early.
        server = create_server(
            application_for(service, options.max_body, origins),
            host=options.host,
            port=options.port,
            threads=options.threads,
            max_request_body_size=options.max_body + 4 * RECORD_SIZE,
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=1,
            connection_limit=_CONNECTIONS,
            asyncore_use_poll=True,
        )
    except (OSError, ValueError) as error:
        raise UsageError(Message("cannot listen on {0}:{1}: {2}", options.host, options.port, reason(error))) from None
    port = getattr(server, "effective_port", options.port)
    host = f"[{options.host}]" if ":" in options.host else options.host
    where: str = f"http://{host}:{port}/"
    if options.files:
        where = Message("{0}catalogue/ for readers, and on {0} for cataloguers", where)
    session.tell(Plural("{0} title; serving on {1}", "{0} titles; serving on {1}", session.titles, where))
    server.run()
    return DONE
