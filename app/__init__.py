"""wazn."""
