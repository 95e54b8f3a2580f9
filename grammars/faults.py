"""The errors that wazn raises. Each message names its cause and is fit to show to a user."""

from pathlib import Path

MAX_FAULTS = 100


class WaznError(Exception):
    """Base of every error that wazn raises on purpose."""


class GrammarError(WaznError):
    """A grammar, lexicon or cost profile is missing or faulty."""


class FaultInFile(GrammarError):
    """A fault at a known line."""

    def __init__(self, file: Path, line: int, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.cause}"


class TooLarge(FaultInFile):
    """Past a limit, so that it would be no use to read on."""


class InputError(WaznError):
    """A word, request or file cannot be read."""


class Faults:
    """A context that notes a fault and goes on after the block, so that one run can report many."""

    def __init__(self, keep_going: bool = True) -> None:
        self._keep_going = keep_going
        self.found: list[FaultInFile] = []

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if not isinstance(error, FaultInFile) or isinstance(error, TooLarge):
            return False
        if not self._keep_going or len(self.found) >= MAX_FAULTS:
            return False
        self.found.append(error)
        return True
