"""Works out what the notes on a copy mean for its run."""
