"""Each command's report: its tables, its plots, and its inputs."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from bridgerate.files.text import Reading
from bridgerate.model.base import Model
from bridgerate.output.display import Units
from bridgerate.output.html.document import Part, Section, document
from bridgerate.output.html.inputs import listed
from bridgerate.output.report import Report

_MOST_CHECKSUMS = 60


@dataclass(frozen=True)
class Sheet:
    title: str
    parts: Iterable[Part]

    def html(self, readings: Mapping[Path, Reading]) -> str:
        """The page, with each input file's checksum.

        Very many files get one checksum: that of the lines which `sha256sum` prints for them.
        """
        checksums = [(path.as_posix(), reading.sha256) for path, reading in readings.items()]
        if len(checksums) > _MOST_CHECKSUMS:
            lines = "".join(f"{digest}  {name}\n" for name, digest in sorted(checksums))
            name = f"the sha256sum lines of all {len(checksums):,} files, by name"
            checksums = [(name, hashlib.sha256(lines.encode(errors="replace")).hexdigest())]
        return document(self.title, self.parts, checksums)


Drawn = Callable[[Units], Sheet]


def plain_sheet(
    title: str,
    report: Report,
    units: Units,
    plots: Iterable[Part] = (),
    inputs: Mapping[str, Model] | None = None,
) -> Sheet:
    """The terminal's page, and after it any plots and inputs."""
    parts: list[Part] = [*report.page(units)]
    if plots := list(plots):
        parts += [Section("Plots"), *plots]
    if inputs:
        parts.append(Section("The inputs, as understood"))
        parts += [
            listed(name, model, units, without=("vehicles",)) for name, model in inputs.items()
        ]
    return Sheet(title, parts)
