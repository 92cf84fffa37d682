"""`init`: a library's own folder, with its settings, a theme, its translations and its golden files."""
