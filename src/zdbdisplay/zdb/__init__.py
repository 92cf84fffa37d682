"""The ZDB format as data: fields, signs, relations, code lists and identifiers. It knows no other folder."""
