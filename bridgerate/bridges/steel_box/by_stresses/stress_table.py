"""A steel box's checked sections from a CSV file: a row for each, and a column for each key.

    section, vehicle, flange thickness [mm], flange direct dead [MPa], flange direct live [MPa]

A unit stands in the heading, in a row beneath the headings, or beside each number.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, get_args

from bridgerate import units
from bridgerate.bridges.steel_box.by_stresses.model import MOST_SECTIONS, CheckedSection
from bridgerate.errors import Fault, InputError
from bridgerate.files import cells
from bridgerate.files.document import Document
from bridgerate.files.table import MOST_FAULTS, Table, read_table
from bridgerate.files.validation import validate
from bridgerate.model.base import File, Model
from bridgerate.model.fields import folded, nearest

Key = tuple[str, ...]

_UNIT = re.compile(r"(.*?)\s*[(\[]\s*(.*?)\s*[)\]]\s*")
_LIKE_A_KEY = re.compile(
    r"flange|web|stiffener|dead|live|shear|stress|sigma|tau|[στ]", re.IGNORECASE
)
_TEXTS = (("name",), ("vehicle",))


class _Row(CheckedSection, File):
    pass


def read_sections(path: Path) -> list[tuple[CheckedSection, int]]:
    """Return each section with its line. Columns plainly about something else are passed over."""
    table = read_table(path, ["section", "vehicle"])
    columns = _columns(table)
    rows = list(zip(table.rows, table.lines, strict=True))
    first_row = [rows[0][0][index] for key, (index, _) in columns.items() if key not in _TEXTS]
    if any(first_row) and not any(re.match(r"[+−-]?[.,]?\d", cell) for cell in first_row):
        beneath, _ = rows.pop(0)
        for key, (index, unit) in columns.items():
            columns[key] = (
                index,
                unit or ("" if key in _TEXTS else beneath[index].strip("()[]-–— ")),
            )
    if not 1 <= len(rows) <= MOST_SECTIONS:
        message = f"has {len(rows)} sections: expected 1 to {MOST_SECTIONS}"
        raise InputError(Fault(message, table.file, table.header_line))
    # The numbers of the whole file settle what a comma means.
    number = cells.number_reader(
        row[index] for row, _ in rows for key, (index, _) in columns.items() if key not in _TEXTS
    )
    sections, faults = [], list[Fault]()
    for row, line in rows:
        try:
            checked_row = validate(_Row, Document(None, _keys(row, columns, number)))
            given = {key: getattr(checked_row, key) for key in checked_row.model_fields_set}
            sections.append((CheckedSection.model_construct(**given), line))
        except InputError as error:
            faults += [
                Fault(fault.message, table.file, line, heading(fault.key)) for fault in error.faults
            ]
            if len(faults) >= MOST_FAULTS:
                break
    if faults:
        raise InputError(*faults)
    return sections


def heading(key: str | None) -> str | None:
    """Return the heading of the column that holds a key."""
    return "section" if key == "name" else key and key.replace(".", " ")


def _keys(
    row: list[str], columns: dict[Key, tuple[int, str]], number: Callable[[str], float]
) -> dict[str, Any]:
    """A row as a bridge file would have it. An empty cell is a key that is not given."""
    content: dict[str, Any] = {}
    for key, (index, unit) in columns.items():
        cell = row[index]
        if not cell or (key not in _TEXTS and cell in ("-", "–", "—")):
            continue
        if key not in _TEXTS and not re.search(r"[^\d\s.,'’eE+−-]", cell):
            try:
                cell = f"{number(cell)!r} {unit}".strip()
            except ValueError as error:
                raise InputError(Fault(str(error), key=".".join(key))) from None
        inner = content
        for step in key[:-1]:
            inner = inner.setdefault(step, {})
        inner[key[-1]] = cell
    return content


def _columns(table: Table) -> dict[Key, tuple[int, str]]:
    """Each key's column and the unit in its heading."""
    columns: dict[Key, tuple[int, str]] = {}
    faults, keys_by_heading = [], _keys_by_heading()
    for index, written in enumerate(table.names):
        match = _UNIT.fullmatch(unicodedata.normalize("NFKC", written))
        name, unit = (match[1], match[2].strip("-")) if match else (written, "")
        key = keys_by_heading.get(_fold(name))
        if key in columns:
            faults.append((written, "is given twice; keep one column"))
        elif key:
            columns[key] = index, unit
        elif not written and any(row[index] for row in table.rows) and index:
            faults.append((f"column {index + 1}", "has values but no heading; give it one"))
        elif (
            _LIKE_A_KEY.search(written)
            or _is_stress(unit)
            or _fold(name).startswith(("loc", "yield"))
        ):
            meant = nearest(name, [" ".join(path) for path in keys_by_heading.values()])
            advice = f"did you mean '{meant}'?" if meant else "write it like 'flange direct dead'"
            faults.append((written, f"is not a key of a checked section; {advice}"))
    if faults:
        raise InputError(
            *(Fault(text, table.file, table.header_line, column) for column, text in faults)
        )
    return columns


def _is_stress(unit: str) -> bool:
    with suppress(ValueError):
        return bool(units.parse_quantity(f"1 {unit}", units.STRESS))
    return False


@cache
def _keys_by_heading() -> dict[str, Key]:
    keys = {_fold("".join(path)): path for path in _leaves(CheckedSection)}
    keys["section"] = keys.pop("name")
    return keys


def _leaves(model: type[Model]) -> Iterator[Key]:
    for name, field in model.model_fields.items():
        kinds = (field.annotation, *get_args(field.annotation))
        inner = [kind for kind in kinds if isinstance(kind, type) and issubclass(kind, Model)]
        yield from ((name, *path) for path in _leaves(inner[0])) if inner else [(name,)]


def _fold(name: str) -> str:
    return folded(re.sub(r"[.:/]", "", name))
