"""Which volumes and years a copy has: read from its fields, and asked for one of them."""
