"""A short number that stands for any values."""

import hashlib


def digest_of(*parts: object) -> int:
    text = "\x1e".join(map(str, parts))
    return int.from_bytes(hashlib.blake2b(text.encode(errors="replace"), digest_size=8).digest(), signed=True)
