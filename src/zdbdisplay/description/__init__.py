"""ZDB fields into one typed, immutable `Serial`. Nothing here knows which dialect they came in."""
