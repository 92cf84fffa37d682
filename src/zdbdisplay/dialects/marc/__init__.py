"""MARC 21 as ZDB fields."""
