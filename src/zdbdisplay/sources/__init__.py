"""SRU and OAI-PMH: requests, paging and retries. Nothing here knows what a record means."""
