"""Vehicles, factors and tables that ship with the program, each with its source and standing."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

_FOLDER = Path(__file__).parent


def path_of(name: str) -> Path:
    """Return the path of a data file, named like "nato" or "published/tank"."""
    return _FOLDER / f"{name}.yaml"


def files_in(folder: str) -> list[Path]:
    """Return the paths of the data files in one folder, in alphabetical order."""
    return sorted((_FOLDER / folder).glob("*.yaml"))


def read(path: Path) -> Any:
    """Return the content of a YAML file that ships with the program."""
    text = path.read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def load(name: str) -> Any:
    """Return the content of a data file. It is shared between callers, who must not change it."""
    return read(path_of(name))
