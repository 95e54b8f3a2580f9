"""The web page and its JSON API. Needs the extra `web`."""
