"""The kinds of value that a key can take: how each is read, bounded and shown in a schema."""

import datetime
import difflib
import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from bridgerate import units
from bridgerate.model.dates import date_reader

_ROUNDING = 1e-9  # so that a bound is met in whatever unit it is written


@dataclass(frozen=True, eq=False)
class Scalar:
    """Marks a key whose value is read from its text, exactly as that was typed."""

    read: Callable[[str], Any]
    schema: dict[str, Any]
    dimension: units.Dimension | None = None

    def __get_pydantic_core_schema__(self, _: Any, __: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(self, _: Any, __: GetJsonSchemaHandler) -> dict[str, Any]:
        return dict(self.schema)

    def _validate(self, value: object) -> Any:
        if value is None or value == "":
            raise ValueError("has no value: give one, or remove the key")
        if isinstance(value, list | tuple | dict):
            raise ValueError("takes a single value, not a list or further keys")
        return self.read(str(value))


class OneOrMany:
    """Marks a list that may be written as its only item."""

    def __get_pydantic_core_schema__(self, source: Any, inner: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(
            lambda value: value if isinstance(value, list | tuple) else [value], inner(source)
        )

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        many = handler(schema)
        return {"anyOf": [many["items"], many]}


def measure(least: str, greatest: str) -> Scalar:
    """A value with a unit, of the same dimension as its plausible bounds."""
    dimension = units.dimension_of(least)
    assert dimension is not None

    low, high = (units.parse_quantity(bound, dimension) for bound in (least, greatest))

    def read(text: str) -> float:
        value = units.parse_quantity(text, dimension)
        if not low - abs(low) * _ROUNDING <= value <= high + abs(high) * _ROUNDING:
            raise ValueError(f"{text} is implausible: expected {least} to {greatest}")
        return value

    return Scalar(
        read, {"type": "string", "pattern": r"[0-9].*\D", "range": [least, greatest]}, dimension
    )


def ratio(least: float, greatest: float) -> Scalar:
    """A plain number or a percentage."""
    example = min(greatest, max(least, 0.15 if greatest <= 1 and least == 0 else 0.85))

    def read(text: str) -> float:
        try:
            value = units.parse_ratio(text)
        except ValueError as error:
            raise ValueError(
                f"{error}: expected {least:g} to {greatest:g}, "
                f"written like {example:g} or {100 * example:g} %"
            ) from None
        if least <= value <= greatest:
            return value
        meant = "%" not in text and least <= value / 100 <= greatest
        hint = f"; did you mean {value:g} %, which is {value / 100:g}?" if meant else ""
        raise ValueError(f"{text} is implausible: expected {least:g} to {greatest:g}{hint}")

    return Scalar(read, {"type": ["number", "string"], "minimum": least, "maximum": greatest})


def part(greatest: float) -> Scalar:
    """A ratio from 0 that is seldom under 1 %, so that `0.4 %` is a slip for 0.4."""
    plain = ratio(0, greatest)

    def read(text: str) -> float:
        value: float = plain.read(text)
        if "%" in unicodedata.normalize("NFKC", text) and 0 < value < 0.01:
            advice = f"did you mean {1e4 * value:g} %? If not, write {value:g}"
            raise ValueError(f"{text} is next to nothing: {advice}")
        return value

    return Scalar(read, plain.schema)


def whole(least: int, greatest: int) -> Scalar:
    """A whole number."""

    def read(text: str) -> int:
        value = units.parse_number(text)
        if not (value.is_integer() and least <= value <= greatest):
            raise ValueError(f"expected a whole number from {least} to {greatest}, not {text}")
        return int(value)

    return Scalar(read, {"type": "integer", "minimum": least, "maximum": greatest})


def choice(*options: str) -> Scalar:
    """One of these words, in any letter case."""

    def read(text: str) -> str:
        if word(text) not in options:
            raise ValueError(f"'{text}' is not one of {', '.join(options)}{hint(text, options)}")
        return word(text)

    return Scalar(read, {"enum": list(options)})


def or_word(keyword: str, meaning: float, otherwise: Scalar) -> Scalar:
    """A value, or a keyword that stands for one."""

    def read(text: str) -> float:
        try:
            return meaning if word(text) == keyword else float(otherwise.read(text))
        except ValueError as error:
            raise ValueError(f"{error}; or write '{keyword}'") from None

    return Scalar(read, {"anyOf": [{"const": keyword}, otherwise.schema]}, otherwise.dimension)


def word(text: str) -> str:
    """A keyword as the program spells it."""
    return re.sub(r"[\s-]+", "_", unicodedata.normalize("NFKC", text).strip().lower())


def folded(name: str) -> str:
    """For matching names, whatever their letter case, spaces and hyphens."""
    return re.sub(r"[\s_#-]+", "", unicodedata.normalize("NFKC", name).casefold())


def nearest(text: str, options: Iterable[str]) -> str | None:
    """The option that was probably meant."""
    spelled = {word(option): option for option in options}
    close = difflib.get_close_matches(word(text), spelled, n=1)
    return spelled[close[0]] if close else None


def hint(text: str, options: Iterable[str]) -> str:
    """The end of a message, suggesting an option if one is close."""
    meant = nearest(text, options)
    return f"; did you mean '{meant}'?" if meant else ""


def _text(text: str) -> str:
    if not text.strip():
        raise ValueError("has no value")
    if re.search(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff]", text):
        raise ValueError("holds a control character; remove it")
    return " ".join(text.split())


def _switch(text: str) -> bool:
    if word(text) not in ("true", "yes", "false", "no"):
        raise ValueError(f"'{text}' is neither true nor false")
    return word(text) in ("true", "yes")


def _date(text: str) -> datetime.date:
    return date_reader(())(text.strip()).date()


Text = Annotated[str, Scalar(_text, {"type": ["string", "number"]})]
Number = Annotated[float, Scalar(units.parse_number, {"type": ["number", "string"]})]
Switch = Annotated[bool, Scalar(_switch, {"type": "boolean"})]
Date = Annotated[datetime.date, Scalar(_date, {"type": "string"})]
Impact = Annotated[float, part(1)]
