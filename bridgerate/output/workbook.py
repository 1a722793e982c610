"""Rows as an Excel workbook. openpyxl is an extra, and is imported only when one is written."""

import datetime
import io
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

Rows = Iterable[dict[str, Any]]

_NO_DATE = datetime.datetime(1980, 1, 1)  # so that the same rows give the same bytes


def workbook(sheets: Mapping[str, tuple[Sequence[str], Rows]]) -> bytes:
    """A workbook's bytes, from each sheet's columns and rows. No text becomes a formula."""
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    book.properties.created = book.properties.modified = _NO_DATE
    book.properties.creator = "bridgerate"
    for name, table in sheets.items():
        _fill(book.create_sheet(name), *table)

    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w", zipfile.ZIP_DEFLATED, compresslevel=1)).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()


def _fill(sheet: Any, columns: Sequence[str], rows: Rows) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet.freeze_panes = "A2"
    for number, name in enumerate(columns, 1):
        sheet.column_dimensions[get_column_letter(number)].width = max(14, len(name) + 3)

    def cell(value: Any, bold: bool = False) -> Any:
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(
            sheet, ILLEGAL_CHARACTERS_RE.sub("?", value.encode(errors="replace").decode())
        )
        text.data_type = "s"
        if bold:
            text.font = Font(bold=True)
        return text

    sheet.append([cell(column, bold=True) for column in columns])
    for row in rows:
        sheet.append([cell(row.get(column)) for column in columns])
