"""Takes a file through reader, translator and description."""
