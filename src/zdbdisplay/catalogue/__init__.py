"""The stored titles: all SQL, look-up, and the families of titles."""
