"""Answerers for a server, whose profiles and word lists are edited while it runs."""

import threading
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from wazn.bulk.answerer import Answerer
from wazn.grammars.faults import InputError
from wazn.service.service import Service

# Each list of words has its own lexicon and its own remembered answers.
_LISTS_REMEMBERED = 4


class Answerers:
    """Threads may share it. Making it loads the service, which may compile its lexicon."""

    def __init__(self, service: Service) -> None:
        self._lock = threading.Lock()
        self._start(service)

    def current(self, words: Iterable[str] = ()) -> Answerer:
        """One that knows these personal words too. Any that the script cannot spell are passed over."""
        with self._lock:
            have_lists_changed = _stamps(self._lists) != self._lists
            if have_lists_changed or _stamps(self._profiles) != self._profiles:
                self._start(self._plain.service.renewed(reread_words=have_lists_changed))
            listed = tuple(words)
            answerer = self._with_words(listed) if listed else self._plain
        _ = answerer.service.morphology
        return answerer

    def _start(self, service: Service) -> None:
        """New answerers, as the old ones remember answers by the name of their profile."""
        settings = service.settings
        lists = _stamps(file for file in (settings.words, *settings.lists) if isinstance(file, Path))
        files = [file for profile in service.profiles.values() for file in profile.files]
        profiles = _stamps([service.grammar.folder / "costs", *files])
        _ = service.morphology
        # Only now, so that a file that could not be read is tried again.
        self._lists, self._profiles, self._plain = lists, profiles, Answerer(service)
        self._with_words = lru_cache(_LISTS_REMEMBERED)(self._knowing)

    def _knowing(self, words: tuple[str, ...]) -> Answerer:
        service, readable = self._plain.service, []
        for word in words:
            with suppress(InputError):
                service.grammar.script.read(word)
                readable.append(word)
        return Answerer(service.renewed(tuple(readable)))


def _stamps(files: Iterable[Path]) -> dict[Path, tuple[int, int] | None]:
    """What changes when a file is edited, made or removed."""
    found: dict[Path, tuple[int, int] | None] = dict.fromkeys(files)
    for file in found:
        with suppress(OSError):
            status = file.stat()
            found[file] = status.st_mtime_ns, status.st_size
    return found
