"""Takes a citation apart into the name of its journal, its volume and its year."""
