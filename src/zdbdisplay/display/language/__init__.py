"""The words of each language: translations, labels and the names of codes."""
