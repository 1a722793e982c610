"""A CSV file as spreadsheets and people save it: columns by name, and each row's line.

table = read_table(path, ["station", "stress"], most_bytes=5_000_000)
stresses = table.column("stress").numbers()
raise InputError(table.column("stress").fault(3, "is implausible"))
"""

import csv
import datetime
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TypeVar

from bridgerate.errors import Fault, InputError
from bridgerate.files import cells
from bridgerate.files.text import INVISIBLE, MOST_BYTES, read_text
from bridgerate.model.dates import date_reader
from bridgerate.model.fields import folded, hint

MOST_TITLE_ROWS = 100
MOST_FAULTS = 10

T = TypeVar("T")
Row = tuple[int, list[str]]  # its first line, and its cells

_SEPARATORS = ";\t,"  # on a tie the first wins, so a lone column keeps its decimal commas
_DECLARED = re.compile(r'\s*"?sep=([,;|\t])"?[,;\t ]*(?=\n)', re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    """One column. `cells` are its trimmed texts, and rows are counted from 0."""

    file: str
    name: str
    cells: tuple[str, ...]
    lines: tuple[int, ...]

    def fault(self, row: int, message: str) -> Fault:
        return Fault(message, self.file, self.lines[row], self.name)

    def read(self, parse: Callable[[str], T]) -> list[T]:
        """Parse every cell, by a function whose ValueError says what would do instead."""
        values: dict[str, T] = {}
        faults = []
        for row, cell in enumerate(self.cells):
            if cell in values:
                continue
            try:
                values[cell] = parse(cell)
            except ValueError as error:
                faults.append(self.fault(row, str(error)))
                if len(faults) == MOST_FAULTS:
                    break
        if faults:
            raise InputError(*faults)
        return [values[cell] for cell in self.cells]

    def numbers(self) -> list[float | None]:
        """Return the numbers, with None for a cell that is empty or says `NA` or the like. The
        column as a whole settles what `1,250` means.
        """
        number = cells.number_reader(self.cells)
        return self.read(lambda cell: None if cells.is_gap(cell) else number(cell))

    def dates(self) -> list[datetime.datetime]:
        """Dates, with any times of day. The column as a whole settles what `01/02/2024` means."""
        return self.read(date_reader(self.cells))


@dataclass(frozen=True)
class Table:
    """The rows below the header, without the empty ones, each as wide as the header."""

    file: str
    header_line: int
    names: tuple[str, ...]
    rows: tuple[list[str], ...]
    lines: tuple[int, ...]

    def find(self, *names: str) -> Column | None:
        """Return the first of these columns that the table has, whatever its case and spacing."""
        for name in names:
            places = [i for i, heading in enumerate(self.names) if folded(heading) == folded(name)]
            if len(places) > 1:
                raise self._refusal(f"has {len(places)} columns named '{name}'; keep one")
            if places:
                texts = tuple(row[places[0]] for row in self.rows)
                return Column(self.file, self.names[places[0]], texts, self.lines)
        return None

    def column(self, name: str) -> Column:
        """Return a column that must be there, or raise InputError."""
        if column := self.find(name):
            return column
        headings = ", ".join(heading[:40] for heading in self.names[:20] if heading)
        raise self._refusal(
            f"has no column '{name}' in its header: {headings}{hint(name, self.names)}"
        )

    def _refusal(self, message: str) -> InputError:
        return InputError(Fault(message, self.file, self.header_line))


def read_table(path: Path, required: Sequence[str], most_bytes: int = MOST_BYTES) -> Table:
    """The header is the first row that names the required columns, of which there is at least one.

    Whatever stands above it is a title. Further columns are kept, for `Table.find`.
    """
    text = INVISIBLE.sub("", read_text(path, most_bytes))
    separators = _SEPARATORS
    if declared := _DECLARED.match(text):
        separators, text = declared[1], "\n" * declared[0].count("\n") + text[declared.end() :]
    separator, (header_line, names) = _header(str(path), text, separators, required)
    heading = Table(str(path), header_line, tuple(names), (), ())
    for name in required:
        heading.column(name)

    rows, lines = [], []
    for line, row in _rows(str(path), text, separator, first_line=header_line):
        if len(row) > len(names):
            advice = "; with decimal commas, part the cells by semicolons" * (separator == ",")
            message = f"has {len(row)} cells, but the header has {len(names)}{advice}"
            raise InputError(Fault(message, str(path), line))
        if row != names:  # the header itself, here or where two files were joined
            rows.append(row + [""] * (len(names) - len(row)))
            lines.append(line)
    if not rows:
        raise InputError(Fault("has no rows below its header", str(path), header_line))
    return Table(str(path), header_line, tuple(names), tuple(rows), tuple(lines))


def _header(file: str, text: str, separators: str, required: Sequence[str]) -> tuple[str, Row]:
    """The row with the most required names, and then the most cells, by any separator."""
    wanted = {folded(name) for name in required}
    top = islice(enumerate(io.StringIO(text), 1), MOST_TITLE_ROWS)
    candidates = []
    for line, written in top:
        for separator in separators:
            try:
                row = _trimmed(
                    next(csv.reader([written], delimiter=separator, skipinitialspace=True))
                )
            except csv.Error:
                continue
            if row:
                matches = len(wanted & {folded(cell) for cell in row})
                words = sum(any(map(str.isalpha, cell)) for cell in row)
                candidates.append(((matches, words, -line), separator, (line, row)))
    if not candidates:
        raise InputError(Fault(f"is empty: expected a header with {', '.join(required)}", file))
    return max(candidates, key=lambda candidate: candidate[0])[1:]


def _rows(file: str, text: str, separator: str, first_line: int) -> Iterator[Row]:
    """Yield the rows. A quotation mark left open is refused, as it would swallow later rows."""
    body = text.split("\n", first_line - 1)[-1]
    if '"' in body:
        body = re.sub(rf'" +(?={re.escape(separator)}|\n|$)', '"', body)
    reader = csv.reader(io.StringIO(body), delimiter=separator, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for written in reader:
            if row := _trimmed(written):
                yield line, row
            line = first_line + reader.line_num
    except csv.Error:
        message = "has a quotation mark that does not close at the end of a cell, or a huge cell"
        raise InputError(Fault(message, file, line)) from None


def _trimmed(row: list[str]) -> list[str]:
    row = [cell.strip() for cell in row]
    while row and not row[-1]:
        row.pop()
    return row
