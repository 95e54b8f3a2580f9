"""Rules of syntax: the formalism as plain data, and its reader."""
