"""The rows of an earlier batch, from any format that it was saved in."""

import csv
import json
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from bridgerate import extras
from bridgerate.errors import Fault, InputError
from bridgerate.files.text import exists, read_text

_MOST_BYTES = 1_000_000_000


def read_rows(path: Path) -> list[dict[str, Any]]:
    """Read the rows. Blank cells are None, and a CSV file's numeric columns become numbers."""
    if not exists(path):
        raise InputError(Fault("no such file", str(path)))
    try:
        if path.suffix.lower() == ".xlsx":
            rows = _workbook(path)
        else:
            text = read_text(path, _MOST_BYTES)
            rows = json.loads(text)["rows"] if text.lstrip().startswith("{") else _csv(text)
        if all(row.keys() >= {"file", "vehicle", "status"} for row in rows) and rows:
            return rows
    except (
        OSError,
        ValueError,
        KeyError,
        TypeError,
        AttributeError,
        csv.Error,
        zipfile.BadZipFile,
    ):
        pass
    raise InputError(Fault("is not the CSV, JSON or workbook of an earlier batch", str(path)))


def _workbook(path: Path) -> list[dict[str, Any]]:
    extras.require("excel", "a workbook")
    from openpyxl import load_workbook

    with path.open("rb") as file:
        names, *lines = load_workbook(file, read_only=True).worksheets[0].values
    return [
        dict.fromkeys(map(str, names)) | dict(zip(map(str, names), line, strict=False))
        for line in lines
    ]


def _csv(text: str) -> list[dict[str, Any]]:
    separator = max(",;\t", key=text.partition("\n")[0].count)
    rows = csv.DictReader(text.splitlines(keepends=True), delimiter=separator)
    return [
        {key: _value(key, cell) for key, cell in row.items()} for row in rows if any(row.values())
    ]


def _value(key: str, cell: str | None) -> Any:
    if cell and key.startswith(("beta", "rf", "mlc")):
        with suppress(ValueError):
            return float(cell.replace(",", "."))
    if cell and cell[0] == "'" and cell[1:2] in tuple("=+-@"):
        return cell[1:]
    return cell or None
