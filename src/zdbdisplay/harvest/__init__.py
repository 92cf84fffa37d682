"""SRU and OAI-PMH, the selections, and how far each harvest has come. Nothing here knows what a record means."""
