"""The link index: a file of titles and their links, for backends that keep no catalogue."""
