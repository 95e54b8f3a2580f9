"""A report as one HTML file, which runs no script and fetches nothing."""

from base64 import b64encode
from collections.abc import Sequence
from html import escape

from wazn.research.tabulating import Table

_HEAD = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 56rem;
       margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.6rem; overflow-wrap: anywhere }
h2 { font-size: 1.05rem; margin: 2rem 0 .4rem }
img { width: 100%; margin-top: 1.5rem }
div { overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2rem 1.4rem .2rem 0; text-align: left; border-bottom: 1px solid #e3e3e3 }
th { border-bottom-color: #1b1b1b }
.number { text-align: right; white-space: nowrap }
</style>
"""


def page(title: str, leading: Sequence[Table], svg: bytes, following: Sequence[Table]) -> bytes:
    image = f'<img alt="A plot of the tables" src="data:image/svg+xml;base64,{b64encode(svg).decode()}">'
    parts = [_HEAD, f"<title>{escape(title)}</title>", f"<h1>{escape(title)}</h1>"]
    parts += [*map(_table, leading), image, *map(_table, following), "</html>\n"]
    return "\n".join(parts).encode("utf-8", "replace")


def _table(table: Table) -> str:
    def row(tag: str, cells: Sequence[str]) -> str:
        styles = ("" if at < table.labels else ' class="number"' for at in range(len(cells)))
        # <bdi> keeps a right-to-left word from reordering its neighbours.
        tagged = (
            f"<{tag}{s}><bdi>{escape(cell)}</bdi></{tag}>" for s, cell in zip(styles, cells, strict=True)
        )
        return f"<tr>{''.join(tagged)}</tr>"

    rows = "\n".join([row("th", table.headings), *(row("td", cells) for cells in table.rows)])
    return f"<h2>{escape(table.title)}</h2>\n<div><table>\n{rows}\n</table></div>" if table.rows else ""
