import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("wazn sug", "suggest"),
        ("wazn lexicon im", "import"),
        ("wazn check --mar", "--marks"),
        ("wazn analyse --format co", "conllu"),
        ("wazn analyse -g paper-", "paper-syriac"),
    ],
)
@pytest.mark.posix
def test_bash_completes(typed, offered):
    script = f"""eval "$(_WAZN_COMPLETE=bash_source wazn)"
        COMP_WORDS=({typed}); COMP_CWORD={typed.count(" ")}
        _wazn_completion wazn; echo "${{COMPREPLY[@]}}" """
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    assert subprocess.check_output(["bash", "-c", script], env=env, text=True).split() == [offered]
