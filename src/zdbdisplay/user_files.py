"""Reads the text files that a library edits: its settings, templates and translations."""

import codecs
from pathlib import Path

from .problems import Error, Message, Problem, reason


def read_text(path: Path, failure: type[Error], encoding: str = "utf-8") -> str:
    """Its text, with or without a byte order mark. A wrong encoding raises `failure` with the line."""
    try:
        data = path.read_bytes().removeprefix(codecs.BOM_UTF8)
        return data.decode(encoding)
    except OSError as error:
        raise failure(Problem(Message("cannot be read: {0}", reason(error)), file=str(path))) from None
    except UnicodeDecodeError as error:
        message = Message("the file is not in UTF-8; save it with that encoding")
        raise failure(Problem(message, file=str(path), line=data.count(b"\n", 0, error.start) + 1)) from None
