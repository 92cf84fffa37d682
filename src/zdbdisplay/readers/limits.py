"""How large input may be. A real title with 5,000 copies takes 60,000 fields and, as PPXML, 8 MiB."""

from ..problems import Message

FIELD_LENGTH = 256 * 1024
RECORD_SIZE = 16 * 1024 * 1024
RECORD_FIELDS = 200_000
# XML tags or JSON brackets in a record. Each becomes an object, so the size alone would not bound the memory.
RECORD_NODES = 1_000_000
# Looking for the end of an oversize record stops here, and the rest of the file is given up.
SKIPPED_SIZE = 8 * RECORD_SIZE

RECORD_TOO_LARGE = Message("the record is larger than the limit of {0} MiB", RECORD_SIZE >> 20)
TOO_MANY_FIELDS = Message("the record has more than the limit of {0:,} fields", RECORD_FIELDS)
TOO_MANY_HOLDINGS = Message("with its holdings the title has more than the limit of {0:,} fields", RECORD_FIELDS)
TOO_MANY_NODES = Message("the record has more than the limit of {0:,} tags or brackets", RECORD_NODES)
FIELD_TOO_LONG = Message("is longer than the limit of {0:,} characters", FIELD_LENGTH)
