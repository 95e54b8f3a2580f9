"""The errors that wazn raises. Each message names its cause and is fit to show to a user."""


class WaznError(Exception):
    """Base of every error that wazn raises on purpose."""


class GrammarError(WaznError):
    """A grammar, lexicon or cost profile is missing or faulty."""


class InputError(WaznError):
    """A word, request or file cannot be read."""
