"""wazn cache."""

from contextlib import closing

import click
import msgspec

from wazn.bulk.cache import ResultCache, cache_file, empty, files_of, size_limit
from wazn.cli import options
from wazn.cli.terminal import printable, tell, warn, write_line


@click.group("cache")
def command() -> None:
    """Inspect or empty the cache of results.

    WAZN_CACHE_DIR moves it, and WAZN_CACHE_MB bounds it.

    \b
    Example:
      wazn cache info
    """


@command.command()
@options.json_option
def info(as_json: bool) -> None:
    """Show where the cache is and how much it holds.

    \b
    Example:
      wazn cache info --json
    """
    path, limit, results = cache_file(), size_limit(), 0
    if path.exists():
        with closing(ResultCache(path, limit, warn)) as cache:
            results = len(cache)
    size = sum(file.stat().st_size for file in files_of(path))
    other = sum(file.stat().st_size for file in path.parent.rglob("*") if file.is_file()) - size
    folder = options.as_text(str(path.parent))
    if as_json:
        facts = {"folder": folder, "results": results, "bytes": size, "limit": limit, "lexicon_bytes": other}
        write_line(msgspec.json.encode(facts))
    else:
        click.echo(f"Folder    {printable(folder)}")
        click.echo(f"Results   {results:,}, in {size / 2**20:.1f} MB of at most {limit >> 20} MB")
        click.echo(f"Lexicons  {other / 2**20:.1f} MB")


@command.command()
def clear() -> None:
    """Forget all results. Compiled lexicons stay.

    \b
    Example:
      wazn cache clear
    """
    empty(cache_file())
    tell("The cache of results is empty.")
