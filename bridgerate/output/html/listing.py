"""A model as it was understood: each key with its value and, if it has one, its dimension."""

from collections.abc import Iterator
from typing import Any, NamedTuple, get_args

from bridgerate import units
from bridgerate.model.base import Model
from bridgerate.model.fields import Scalar


class Entry(NamedTuple):
    key: str
    values: tuple[Any, ...]
    dimension: units.Dimension | None
    written: bool  # and not a default


def entries(model: Model, prefix: str = "") -> Iterator[Entry]:
    """Yield the keys that were written, and the defaults that are more than an absence."""
    for name, field in type(model).model_fields.items():
        key, value = prefix + (field.alias or name), getattr(model, name)
        written = name in model.model_fields_set
        if name == "format" or value is None or not (written or value):
            continue
        if isinstance(value, dict):
            yield from (Entry(f"{key}.{k}", (v,), None, True) for k, v in value.items())
            continue
        items = value if isinstance(value, tuple) else (value,)
        for number, item in enumerate(items, 1):
            if isinstance(item, Model):
                yield from entries(item, f"{key}[{number}]." if len(items) > 1 else f"{key}.")
        if plain := tuple(item for item in items if not isinstance(item, Model)):
            yield Entry(key, plain, _dimension([field.annotation, *field.metadata]), written)


def _dimension(parts: Any) -> units.Dimension | None:
    for part in parts:
        if isinstance(part, Scalar):
            if part.dimension:
                return part.dimension
        elif dimension := _dimension(get_args(part)):
            return dimension
    return None
