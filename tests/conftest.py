import os
import signal
from pathlib import Path

import pytest

from wazn import Analyser

# Compiled lexicons outlive a run, since the Arabic one takes a minute, but stay out of the user's own cache.
os.environ.setdefault("WAZN_CACHE_DIR", str(Path(__file__).parent.parent / ".pytest_cache" / "wazn"))


# A background job ignores SIGINT, and so would the commands that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def arabic():
    analyser = Analyser("arabic")
    # Loaded now, before any test moves the cache folder.
    assert analyser._service.morphology.lexicon.report
    return analyser


@pytest.fixture(scope="session")
def paper():
    return Analyser("paper")
