"""What follows from a finished `Serial`: its family, its years, its imprint and what it is found by."""
