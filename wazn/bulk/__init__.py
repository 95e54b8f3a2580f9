"""Many requests at once: remembered on disk, and shared among processes or a cluster."""
