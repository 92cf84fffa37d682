"""Golden files: a folder of records, and the displays that they must keep giving."""
