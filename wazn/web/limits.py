"""What one request may ask for."""

MOST_CHARACTERS = 100_000
# Room for that many characters when each is a JSON escape, or a pair of them.
MOST_BYTES = 12 * MOST_CHARACTERS + 4096
# For the routes that take a file, which may hold pictures.
MOST_FILE_BYTES = 30_000_000
MOST_PERSONAL_WORDS = 10_000
MOST_SUGGESTIONS = 50
DEFAULT_SECONDS = 30.0
