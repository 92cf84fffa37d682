"""How large input may be. A real title with 5,000 copies takes 60,000 fields and, as PPXML, 8 MiB."""

FIELD_LENGTH = 256 * 1024
RECORD_SIZE = 16 * 1024 * 1024
RECORD_FIELDS = 200_000
# XML tags or JSON brackets in a record. Each becomes an object, so the size alone would not bound the memory.
RECORD_NODES = 1_000_000
# Looking for the end of an oversize record stops here, and the rest of the file is given up.
SKIPPED_SIZE = 8 * RECORD_SIZE

FIELD_TOO_LONG = f"is longer than the limit of {FIELD_LENGTH:,} characters"
RECORD_TOO_LARGE = f"the record is larger than the limit of {RECORD_SIZE >> 20} MiB"
TOO_MANY_FIELDS = f"the record has more than the limit of {RECORD_FIELDS:,} fields"
TOO_MANY_NODES = f"the record has more than the limit of {RECORD_NODES:,} tags or brackets"
