"""A National Bridge Inventory file in its delimited form, read a row at a time.

Text stands in single quotes, within which neither apostrophes nor commas are escaped.
"""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from bridgerate.errors import Fault, InputError
from bridgerate.files.text import open_text

_MOST_LINE = 20_000
_MOST_TITLE_LINES = 20


class Record(NamedTuple):
    """The items of one row, as written. Those from `state` on may be absent from the file."""

    number: str
    record_type: str
    open_status: str
    design: str
    span: str
    width: str
    deck: str
    superstructure: str
    substructure: str
    method: str
    rating: str
    state: str
    material: str
    carries: str
    crosses: str
    latitude: str
    longitude: str
    clearance: str
    channel: str
    scour: str


class Damaged(NamedTuple):
    """A row that cannot be matched with the header."""

    number: str
    reason: str


_ITEMS = (
    *("008", "005A", "041", "043B", "048", "051", "058", "059", "060", "063", "064"),
    *("001", "043A", "007", "006A", "016", "017", "047", "061", "113"),
)
_REQUIRED = Record._fields.index("state")
# A program that took a column of codes for numbers may have written 8.0, or 39,300,000.
_CODES = [
    Record._fields.index(field)
    for field in ("method", "state", "material", "scour", "latitude", "longitude")
]
_NOT_OF_A_CODE = re.compile(r"[.,]0{1,2}$|[.,\s](?=\d{3}(?!\d))")


def records(path: Path) -> Iterator[tuple[int, Record | Damaged]]:
    """Every row that is not blank, with its line. Columns are found by their item numbers."""
    with open_text(path) as file:
        lines = enumerate(iter(lambda: file.readline(_MOST_LINE), ""), 1)
        separator, names = _header(path, lines)
        split, count = _splitter(separator), len(names)
        columns = [names.index(item) if item in names else -1 for item in _ITEMS]
        pick = itemgetter(*columns)
        for number, line in lines:
            if len(line) == _MOST_LINE:
                message = f"has a line longer than the limit of {_MOST_LINE:,} characters"
                raise InputError(Fault(message, str(path), number))
            if not line.strip(f"{separator} \n\x1a"):
                continue
            cells = split(line.rstrip("\n"))
            if len(cells) < count or (len(cells) > count and any(cells[count:])):
                name = _bare(cells[columns[0]]) if len(cells) > columns[0] else ""
                fault = "is cut short" if len(cells) < count else "has too many items"
                yield number, Damaged(name, f"the row {fault}: {len(cells)} items, not {count}")
            else:
                cells.append("")  # what an absent column reads
                items = list(map(_bare, pick(cells)))
                for index in _CODES:
                    if items[index] and not items[index].isalnum():
                        items[index] = _NOT_OF_A_CODE.sub("", items[index])
                yield number, Record._make(items)


def _bare(cell: str) -> str:
    cell = cell.strip()
    return cell[1:-1].strip() if len(cell) > 1 and cell[0] == "'" == cell[-1] else cell


def _header(path: Path, lines: Iterator[tuple[int, str]]) -> tuple[str, list[str]]:
    for number, line in islice(lines, _MOST_TITLE_LINES):
        if re.search(r"structure[ _]number", line, re.IGNORECASE):
            separator = max(",;\t|", key=line.count)
            cells = line.rstrip(f"{separator} \n").upper().split(separator)
            names = [re.split(r"[ _]", cell.strip(" '\"\u00a0"))[-1] for cell in cells]
            if missing := [item for item in _ITEMS[:_REQUIRED] if item not in names]:
                message = f"has no column for item {', '.join(missing)}; a name ends in its number"
                raise InputError(Fault(message, str(path), number))
            return separator, names
    message = "has no header with STRUCTURE_NUMBER_008: use the inventory's delimited form"
    raise InputError(Fault(message, str(path)))


def _splitter(separator: str) -> Callable[[str], list[str]]:
    mark = re.escape(separator)
    unclosed = re.compile(rf"{mark}'(?:[^{mark}]*[^'{mark}])?{mark}")
    spreadsheet = re.compile(rf'(?:^|{mark})"')
    cell = re.compile(rf"('.*?' *|[^{mark}]*){mark}")

    def split(line: str) -> list[str]:
        if '"' in line and spreadsheet.search(line):
            cells = next(csv.reader([line], delimiter=separator))
            if any(separator in cell for cell in cells) or not unclosed.search(line):
                return cells
        last = line.rfind("'") + 1  # text comes early in a row, and no more need be searched
        broken = unclosed.search(line, 0, line.find(separator, last) + 1 or len(line))
        return cell.findall(line + separator) if broken else line.split(separator)

    return split
