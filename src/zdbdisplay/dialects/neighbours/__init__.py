"""The PICA+ of the union catalogues as ZDB fields."""
