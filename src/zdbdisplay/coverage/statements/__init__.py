"""Combines all that a copy says of its run into one `Coverage`."""
