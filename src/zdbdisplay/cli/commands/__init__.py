"""One module a command, each with `configure` for its options and `run`."""
