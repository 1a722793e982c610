"""What all the models share: no unknown keys, and faults that involve more than one key."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, PrivateAttr, model_validator

from bridgerate.errors import Fault
from bridgerate.model.fields import Scalar

FORMAT = 1

KeyPath = tuple[str | int, ...]
Conflict = tuple[KeyPath, str]


class ConflictError(ValueError):
    """Keys that are valid one by one but do not fit together."""

    def __init__(self, conflicts: list[Conflict]) -> None:
        super().__init__("; ".join(message for _, message in conflicts))
        self.conflicts = conflicts


@dataclass(frozen=True)
class UnknownKey:
    """Stands in for the value of an unknown key, to tell the error report what was allowed."""

    allowed: tuple[str, ...]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def conflicts(self) -> Iterator[Conflict]:
        """Yield each fault between keys: the path of the key to blame, and what would do."""
        yield from ()

    @model_validator(mode="before")
    @classmethod
    def _mark_unknown_keys(cls, keys: Any) -> Any:
        if not isinstance(keys, dict):
            return keys
        allowed = tuple(info.alias or name for name, info in cls.model_fields.items())
        return {k: v if k in allowed else UnknownKey(allowed) for k, v in keys.items()}

    @model_validator(mode="after")
    def _refuse_conflicts(self) -> Self:
        if conflicts := list(self.conflicts()):
            raise ConflictError(conflicts)
        return self


def _format(text: str) -> int:
    if text.strip() != str(FORMAT):
        raise ValueError(
            f"this version of bridgerate reads format {FORMAT}; for a later format, upgrade it"
        )
    return FORMAT


@dataclass(frozen=True)
class Origin:
    """Where a model was written. It takes no part in comparing models."""

    file: str | None = field(default=None, compare=False)
    lines: dict[KeyPath, int] = field(default_factory=dict, compare=False)
    within: KeyPath = field(default=(), compare=False)

    def fault(self, path: KeyPath, message: str) -> Fault:
        """A fault at this key, on its line or that of the nearest key around it that was written.

        The path may count a list's only item even though the file wrote no list.
        """
        written: KeyPath = ()
        for step in (*self.within, *path):
            if isinstance(step, str) or (*written, step) in self.lines or not self.lines:
                written = (*written, step)
        prefixes = (written[:n] for n in range(len(written), -1, -1))
        line = next((self.lines[prefix] for prefix in prefixes if prefix in self.lines), None)
        key = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in written)
        return Fault(message, self.file, line, key.removeprefix(".") or None)


class File(Model):
    """A model that can stand as a file of its own."""

    format: Annotated[int, Scalar(_format, {"const": FORMAT})] = FORMAT
    _origin: Origin = PrivateAttr(Origin())

    @property
    def origin(self) -> Origin:
        return self._origin

    def written_at(self, origin: Origin) -> Self:
        """Return a copy that can name the lines of faults found later."""
        copy = self.model_copy()
        copy._origin = origin
        return copy


def under(path: KeyPath, conflicts: Iterator[Conflict]) -> Iterator[Conflict]:
    """Yield the conflicts of a nested model, with the path to that model put before theirs."""
    return (((*path, *inner), message) for inner, message in conflicts)
