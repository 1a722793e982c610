"""Whether a row of the inventory can be given a class, and what must be said if it is."""

import math
from functools import lru_cache
from typing import NamedTuple

from bridgerate.files.nbi import Record

SPANS = (1.0, 100.0)  # m; those of the NATO curves
_RATING_TONNES = 32.4  # at a rating factor of 1
_FACTOR_METHODS = "678DEF"
_NO_BEAM = {
    11: "an arch",
    12: "an arch",
    13: "a suspension bridge",
    14: "cable-stayed",
    18: "a tunnel",
}
_WITH_FLOOR_SYSTEM = (3, 9, 10, 15, 16, 17)
_OPEN, _POSTED, _SHORED = ("A", "G"), ("P", "B", "R"), ("D", "E")
_CONTINUOUS = ("2", "4", "6")


class Outcome(NamedTuple):
    """What a row allows: an estimate, with its caveats as `reason`, or the reason for none."""

    status: str
    reason: str | None
    rating_vehicle: str | None = None
    rf: float = math.nan
    span: float = math.nan
    restricted: bool = False  # so that no estimate may say that a vehicle is within its class


def triage(row: Record) -> Outcome:
    """Decide whether a row can be given a class. A ValueError names an unreadable item."""
    if not row.number:
        raise ValueError("item 8, the structure number, is blank")
    if number(row.record_type) != 1:
        if len(row.record_type) != 1 and math.isnan(number(row.record_type)):
            raise ValueError("item 5A is not a record type")
        return Outcome("not_estimated", "the record is of a route passing underneath")
    status = row.open_status.upper()
    if status == "K":
        return Outcome("closed", "closed to all traffic")
    if status not in (*_OPEN, *_POSTED, *_SHORED):
        raise ValueError("item 41 does not say whether it is open, posted or closed")
    if reason := _out_of_scope(row):
        return Outcome("not_estimated", reason)
    span, tonnes = _item(row.span, "48"), _item(row.rating, "64")
    if tonnes > 99.9:
        raise ValueError("item 64 is above 99.9")
    if not SPANS[0] <= span <= SPANS[1]:
        return Outcome("not_estimated", "the span is outside the NATO curves, 1 to 100 m")
    vehicle = "HL-93" if row.method.upper() in "8F" else "HS20"
    caveats = "; ".join(_caveats(row, tonnes)) or None
    restricted = status != "A" or row.scour == "3"
    rf = tonnes / _RATING_TONNES
    return Outcome("estimated", caveats, vehicle, rf, round(10 * span) / 10, restricted)


def clear_width(row: Record) -> float | None:
    """The lesser of the roadway and the horizontal clearance. None if the roadway is unknown."""
    width, clearance = number(row.width), number(row.clearance)
    return (clearance if 0 < clearance < width else width) if width > 0 else None


@lru_cache(maxsize=8192)
def number(text: str) -> float:
    """An item's value, or NaN if it is no number. A comma can only be a decimal one here."""
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return math.nan
    return value if 0 <= value < math.inf else math.nan


def _item(text: str, item: str) -> float:
    if math.isnan(value := number(text)):
        raise ValueError(f"item {item} is {'not a number' if text else 'blank'}")
    return value


def _worst_condition(row: Record) -> float:
    deck, main = _condition(row.deck, "58"), _condition(row.superstructure, "59")
    return min(deck, main, _condition(row.substructure, "60"))


@lru_cache(maxsize=256)
def _condition(text: str, item: str) -> float:
    """A condition rating from 0 to 9, or infinity if none is recorded."""
    if text in ("N", "n", ""):
        return math.inf
    if (value := _item(text, item)) not in range(10):
        raise ValueError(f"item {item} is not a condition from 0 to 9, or N")
    return value


def _out_of_scope(row: Record) -> str | None:
    design, method = int(_item(row.design, "43B")), row.method.upper()
    if design > 22:
        raise ValueError("item 43B is not a type of structure")
    if design == 19:
        return "a culvert: its fill spreads the load, which the method ignores"
    if method in ("5", "") or not row.rating:
        return "unrated: no load rating was made"
    if len(method) > 1 or method not in "01234678ABCDEF":
        raise ValueError("item 63 is not a rating method")
    if method == "0":
        return "unrated: the rating is by judgement, and not of a vehicle's effect"
    if design in _NO_BEAM:
        return f"{_NO_BEAM[design]}: it does not carry load as a beam does"
    if _worst_condition(row) <= 3:
        return "damaged: a condition of 3 or worse needs an engineer's assessment"
    if len(row.scour) > 1 or row.scour.upper() not in "0123456789NTU":
        raise ValueError("item 113 is not a scour code")
    if row.scour in ("0", "1", "2") or _condition(row.channel, "61") <= 3:
        return "damaged: scour or the channel threatens its foundations"
    return None


def _caveats(row: Record, tonnes: float) -> list[str]:
    if row.width:
        _item(row.width, "51")
    main_parts = _condition(row.superstructure, "59"), _condition(row.substructure, "60")
    status, design = row.open_status.upper(), number(row.design)
    applying = {
        "posted or restricted": status in _POSTED,
        "shored or temporary": status in _SHORED,
        "not yet open": status == "G",
        "scour critical": row.scour == "3",
        "its foundations are unknown": row.scour in ("U", "u"),
        "in poor condition": _worst_condition(row) == 4,
        "its condition is not recorded": math.inf in main_parts,
        "its width is not recorded": clear_width(row) is None,
        "of an unlisted type: it may not act as a beam": design == 0,
        "at least this: the rating is at the file's limit": tonnes == 99.9,
        "item 64 is read as tonnes, but may be a rating factor": 0 < tonnes <= 3
        and row.method.upper() in _FACTOR_METHODS,
        "continuous: hogging under a convoy may govern": row.material in _CONTINUOUS,
        "its floor beams or stringers may govern": design in _WITH_FLOOR_SYSTEM,
    }
    return [text for text, applies in applying.items() if applies]
