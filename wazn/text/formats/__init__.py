"""The readers. Each takes a file's text, and yields its prose and its comments with their places."""
