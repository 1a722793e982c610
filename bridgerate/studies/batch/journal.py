"""Finished work, kept on disk as it comes in, so that a stopped batch can be resumed."""

import hashlib
import json
from contextlib import suppress
from functools import cache
from pathlib import Path

from bridgerate.errors import Fault, InputError
from bridgerate.model.base import Model
from bridgerate.studies.batch.rows import Row, Task


class Journal:
    """A line of JSON for each bridge. With no path it keeps nothing.

    Earlier lines stay even without `resume`, so that forgetting that option loses nothing.
    """

    def __init__(self, path: Path | None, resume: bool) -> None:
        self.path = path
        self._kept: dict[str, list[Row]] = {}
        try:
            if path and resume and path.exists():
                with path.open("rb") as lines:
                    for line in lines:
                        with suppress(ValueError, TypeError):  # a kill may have cut it short
                            key, rows = json.loads(line)
                            self._kept[key] = rows
            self._file = path.open("a", encoding="ascii") if path else None
        except OSError as error:
            raise InputError(Fault(f"cannot be written: {error.strerror}", str(path))) from None

    def recall(self, task: Task) -> list[Row] | None:
        """The rows of this very task, if it was finished before."""
        return self._kept.pop(_fingerprint(task), None) if self._kept else None

    def record(self, task: Task, rows: list[Row]) -> None:
        """Keep a task's rows, unless its worker died: that task is tried again on resuming."""
        if self._file and rows[0]["error_kind"] != "worker":
            try:
                self._file.write("\n" + json.dumps([_fingerprint(task), rows]))
                self._file.flush()
            except OSError as error:
                message = f"cannot be written: {error.strerror}"
                raise InputError(Fault(message, str(self.path))) from None

    def close(self) -> None:
        if self._file:
            with suppress(OSError):
                self._file.close()

    def discard(self) -> None:
        """Delete the journal, once the output is safely written."""
        self.close()
        if self.path:
            self.path.unlink(missing_ok=True)

    def discard_if_empty(self) -> None:
        with suppress(OSError):
            if self.path and not self.path.stat().st_size:
                self.discard()


def _fingerprint(task: Task) -> str:
    """A hash of all that the rows depend on: the bridge with the files that it names, the
    options, and the program.
    """
    described = repr((task, _program()))
    written = repr(_keys_written((task.bridge, task.vehicles)))
    return hashlib.sha256((described + written).encode(errors="replace")).hexdigest()


def _keys_written(model: object) -> object:
    """The keys that a file gave, nested as in the model.

    A key left to its default can bring a warning that the same value written does not.
    """
    if isinstance(model, tuple):
        return [_keys_written(item) for item in model]
    if not isinstance(model, Model):
        return []
    return [(key, _keys_written(getattr(model, key))) for key in sorted(model.model_fields_set)]


@cache
def _program() -> str:
    """A hash of the code and its data, whose changes between releases the version misses."""
    digest = hashlib.sha256()
    for path in sorted(Path(__file__).parents[2].rglob("*")):
        if path.suffix in (".py", ".yaml"):
            digest.update(path.read_bytes())
    return digest.hexdigest()
