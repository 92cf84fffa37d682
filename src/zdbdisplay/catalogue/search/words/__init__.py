"""Folds words, so that different spellings find each other."""
