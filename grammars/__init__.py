"""The formalism as plain data, its YAML reader, and one folder for each built-in grammar."""
