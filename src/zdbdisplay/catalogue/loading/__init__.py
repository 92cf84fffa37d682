"""Changes a catalogue: decides which version of a record is current, and makes the derived tables follow."""
