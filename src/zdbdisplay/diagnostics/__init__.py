"""Shows cataloguers and systems librarians what a record holds."""
