"""Finds linked titles and walks their relations."""
