import os
from pathlib import Path

import pytest

from wazn import Analyser

# Compiled lexicons outlive a run, since the Arabic one takes a minute, but stay out of the user's own cache.
os.environ.setdefault("WAZN_CACHE_DIR", str(Path(__file__).parent.parent / ".pytest_cache" / "wazn"))


@pytest.fixture(scope="session")
def arabic():
    analyser = Analyser("arabic")
    # Loaded now, before any test moves the cache folder.
    assert analyser.lexicon.report
    return analyser


@pytest.fixture(scope="session")
def paper():
    return Analyser("paper")
