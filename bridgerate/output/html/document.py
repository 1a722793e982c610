"""A page made from the very tables that the terminal shows, with figures among them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import jinja2
from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from bridgerate.output.html.figures import FONTS, Picture
from bridgerate.version import __version__


@dataclass(frozen=True)
class Section:
    title: str


Part = RenderableType | Picture | Section


def document(title: str, parts: Iterable[Part], checksums: Sequence[tuple[str, str]]) -> str:
    """The HTML page. Every text is escaped, so that a name stays a name."""
    source = Path(__file__).with_name("page.html").read_text(encoding="utf-8")
    template = jinja2.Environment(autoescape=True, trim_blocks=True).from_string(source)
    blocks = [block for part in parts for block in _blocks(part)]
    fonts = ", ".join(f'"{font}"' for font in FONTS) + ", sans-serif"
    return template.render(
        title=title, blocks=blocks, checksums=checksums, version=__version__, fonts=fonts
    )


def _blocks(part: Part) -> Iterator[dict[str, Any]]:
    if isinstance(part, Section):
        yield {"kind": "section", "text": part.title}
    elif isinstance(part, Picture):
        yield {"kind": "figure", "text": part.caption, "svg": part.svg}
    elif isinstance(part, Group):
        for inner in part.renderables:
            yield from _blocks(inner)
    elif isinstance(part, Table):
        if part.row_count:
            yield {
                "kind": "table",
                "header": [_spans(column.header) for column in part.columns]
                if part.show_header
                else [],
                "align": [column.justify for column in part.columns],
                "rows": list(
                    zip(*(map(_spans, column.cells) for column in part.columns), strict=True)
                ),
            }
    elif (text := str(part)).strip():
        titled = isinstance(part, Text) and part.style == "bold" and text.startswith("\n")
        kind = "heading" if titled else "lines" if "\n  " in text else "text"
        yield {"kind": kind, "text": _spans(part)}


def _spans(cell: RenderableType) -> list[tuple[str, str]]:
    """Runs of text, each with its style, which the page has a class for."""
    text = cell if isinstance(cell, Text) else Text(str(cell))
    first = len(text) - len(text.plain.lstrip("\n"))
    edges = sorted({first, len(text), *(max(first, x) for span in text.spans for x in span[:2])})
    return [
        (
            text.plain[start:end],
            " ".join(
                map(
                    str,
                    [
                        text.style,
                        *(span.style for span in text.spans if span.start <= start < span.end),
                    ],
                )
            ).strip(),
        )
        for start, end in pairwise(edges)
    ]
