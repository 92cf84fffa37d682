"""The search tables: how they are written, and how words are looked up in them."""
