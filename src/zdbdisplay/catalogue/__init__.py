"""The stored titles. Here: their tables, and `Catalogue`, which reads them. `loading/` writes, and `search/` finds."""
