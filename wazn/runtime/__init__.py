"""What wazn asks of the machine and the interpreter: folders, cores and garbage collection."""
