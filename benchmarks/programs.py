"""Whole processes: a batch on one core and two, its growth, and a national inventory."""

import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np
import psutil

from benchmarks.inventory import write_inventory
from benchmarks.timing import Comparison, Timing

_COMMAND = [sys.executable, "-m", "bridgerate"]
_ROWS, _ITEMS = 620_000, 123


def comparisons() -> Iterator[Comparison]:
    with tempfile.TemporaryDirectory() as name:
        for job in (_batches, _screening):
            yield from job(Path(name))


def _watched(label: str, *arguments: object, count: int = 1) -> Timing:
    """The time for each of `count` items. The answer is the peak memory of any process, in MB."""
    start, most = time.perf_counter(), 0
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with psutil.Popen([*_COMMAND, *map(str, arguments)], **quiet) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                most = max(
                    most, *(member.memory_info().rss for member in (process, *process.children()))
                )
            time.sleep(0.25)
    assert process.returncode == 0
    return Timing(label, (time.perf_counter() - start) / count, round(most / 1e6))


def _batches(folder: Path) -> Iterator[Comparison]:
    def batch(count: int, jobs: int) -> Timing:
        inventory = write_inventory(folder / str(count), count)
        options = "--jobs", jobs, "--output", folder / "rows.csv"
        return _watched(
            f"{count:,} bridges, --jobs {jobs}", "batch", inventory, *options, count=count
        )

    one_job, two_jobs = batch(1000, 1), batch(1000, 2)
    yield Comparison(
        "Two cores against one: time a bridge, and MB", two_jobs, [one_job], np.inf, target=1.7
    )
    yield Comparison(
        "Ten times the bridges: time a bridge, and MB", batch(10_000, 2), [two_jobs], np.inf
    )


def _screening(folder: Path) -> Iterator[Comparison]:
    rng, path = random.Random(0), folder / "national.txt"
    items = "008 005A 006A 007 016 017 041 043A 043B 048 051 058 059 060 063 064".split()  # noqa: SIM905
    names = ["STRUCTURE_NUMBER_008", *(f"ITEM_{item}" for item in items[1:])]
    with path.open("w") as file:
        file.write(",".join([*names, *["OTHER"] * (_ITEMS - len(names))]) + "\n")
        for row in range(_ROWS):
            cells = [f"{row:15}", 1, f"'CREEK {row % 90_001}'", f"'ROAD {row % 70_001}'"]
            cells += [
                f"{rng.randint(25, 48)}{row % 60:02}1234",
                f"{rng.randint(70, 120):03}{row % 59:02}4321",
            ]
            cells += ["A", rng.randint(1, 6), rng.choice(["01", "02", "02", "19"])]
            cells += [
                f"{rng.lognormvariate(2.7, 0.7):.1f}",
                f"{rng.uniform(4, 20):.1f}",
                7,
                rng.randint(3, 9),
                6,
            ]
            cells += [rng.choice("1128"), f"{rng.uniform(10, 99.9):.1f}"]
            file.write(",".join(map(str, cells)) + ",10" * (_ITEMS - len(names)) + "\n")
    ours = _watched(f"screen, {_ROWS:,} rows to JSON", "screen", path, "--format", "json")
    yield Comparison(
        "A national inventory: time, and MB", ours, [Timing("a minute", 60, 500)], np.inf, 1
    )
