"""farahidi behind wazn's protocol: a word a line in, and its analyses out as a line of JSON.

With --silent it only analyses, which is all that finding errors needs.
"""

import sys

import farahidi
import msgspec

for line in sys.stdin:
    analyses = farahidi.analyze(line.strip())
    if "--silent" not in sys.argv:
        sys.stdout.buffer.write(msgspec.json.encode(analyses) + b"\n")
        sys.stdout.buffer.flush()
