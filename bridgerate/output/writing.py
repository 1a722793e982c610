"""Output files: which format a path asks for, and writing it whole or not at all."""

import os
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

from bridgerate import extras
from bridgerate.errors import Fault, InputError

_ENDINGS = {".txt": "table", ".csv": "csv", ".json": "json", ".xlsx": "workbook", ".html": "html"}


def format_of(path: Path, also: Sequence[str] = ()) -> str:
    """The format that a path's ending asks for. A file that could not be written is refused."""
    endings = _ENDINGS | {f".{ending}": ending for ending in also}
    form = endings.get(path.suffix.lower())
    if form is None:
        raise InputError(Fault(f"the ending must be one of {', '.join(endings)}", str(path)))
    if os.path.isdir(path) or not os.path.isdir(path.parent):  # noqa: PTH112 (these never raise)
        cause = "it is a folder" if os.path.isdir(path) else "its folder does not exist"  # noqa: PTH112
        raise InputError(Fault(f"cannot be written: {cause}", str(path)))
    if form == "workbook":
        extras.require("excel", "a workbook")
    if form == "html":
        extras.require("report", "an HTML report")
    return form


def write(path: Path, content: str | Iterable[str | bytes]) -> None:
    """Write all of a file or none, so that a failure leaves an earlier file whole."""
    try:
        target = path.resolve()
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "it is read-only")
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".bridgerate-") as folder:
            draft = Path(folder, target.name)
            with draft.open("wb") as file:
                for part in [content] if isinstance(content, str) else content:
                    file.write(part.encode(errors="replace") if isinstance(part, str) else part)
            draft.replace(target)
    except OSError as error:
        raise InputError(Fault(f"cannot be written: {error.strerror}", str(path))) from None
