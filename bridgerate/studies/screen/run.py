"""The screening of a whole inventory."""

import math
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from bridgerate.codes import nato
from bridgerate.files import nbi
from bridgerate.model.vehicle import Vehicle, VehicleType
from bridgerate.studies.screen.correlation import correlated_classes
from bridgerate.studies.screen.triage import Outcome, clear_width, number, triage
from bridgerate.vehicles import classes

ASSUMPTIONS = (
    "These classes are ESTIMATES for planning, and are temporary. None authorises a crossing: "
    "assess the bridge from its drawings first.",
    "A bridge is taken to carry, on its longest span simply supported, its operating rating factor "
    "times the static moment and shear of its rating vehicle (assumed). Classes are one-way.",
    "Item 64 is read as tonnes, 32.4 to a rating factor of 1: of HL-93 for methods 8 and F, and "
    "otherwise of HS20.",
    "A record type other than 1 is taken as a route passing underneath (unconfirmed).",
)
COLUMNS = (
    *("structure_number", "status", "reason", "mlc_tracked", "mlc_wheeled", "state", "line"),
    *("carries", "crosses", "span", "roadway_width", "narrow", "rating_vehicle", "rf"),
    *("latitude", "longitude"),
)
_KINDS: tuple[VehicleType, ...] = ("tracked", "wheeled")
_EAST, _SOUTH = (66, 69), (60,)  # Guam and the Northern Marianas; American Samoa
_LEAST_LATITUDE, _LEAST_LONGITUDE = 10, 60  # of any US territory; less is a slip in the file


class _Site(NamedTuple):
    structure_number: str
    line: int
    state: str | None = None
    carries: str | None = None
    crosses: str | None = None
    roadway_width: float | None = None
    latitude: float | None = None
    longitude: float | None = None


@dataclass(frozen=True)
class Screening:
    """The screened rows, held compactly since the national file has over half a million."""

    vehicle: Vehicle | None
    vehicle_mlc: int | None
    _sites: list[_Site]
    _outcomes: list[Outcome]
    _classes: dict[Outcome, tuple[int, ...]]

    @property
    def columns(self) -> tuple[str, ...]:
        return (*COLUMNS, "vehicle", "within_class") if self.vehicle else COLUMNS

    @property
    def counts(self) -> list[tuple[str, str | None, int]]:
        """The number of rows by status and, unless they are estimated, by reason."""
        counted = Counter(
            (outcome.status, None if outcome.status == "estimated" else outcome.reason)
            for outcome in self._outcomes
        )
        return [(*key, count) for key, count in counted.most_common()]

    def rows(self) -> Iterator[dict[str, Any]]:
        """A result for every row of the file, in its order."""
        blank = dict.fromkeys(self.columns) | (
            {"vehicle": self.vehicle.name} if self.vehicle else {}
        )
        is_narrow = cache(classes.is_narrow)
        for site, outcome in zip(self._sites, self._outcomes, strict=True):
            row: dict[str, Any] = blank.copy()
            row.update(zip(_Site._fields, site, strict=True))
            row["status"], row["reason"] = outcome.status, outcome.reason
            width = site.roadway_width
            if outcome.status == "estimated":
                mlcs = self._classes[outcome]
                row["mlc_tracked"], row["mlc_wheeled"] = mlcs
                row["rating_vehicle"], row["rf"], row["span"] = outcome[2:5]
                row["narrow"] = is_narrow(width, max(mlcs), 1) if width else None
                if self.vehicle and self.vehicle_mlc is not None:
                    strong = max(self.vehicle_mlc, 1) <= row[f"mlc_{self.vehicle.type}"]
                    within = strong and self.vehicle.fits(width or math.inf)
                    row["within_class"] = (
                        None if within and (outcome.restricted or not width) else within
                    )
            elif self.vehicle and outcome.status == "closed":
                row["within_class"] = False
            yield row


def screen(path: Path, vehicle: Vehicle | None = None) -> Screening:
    """Give every row of an inventory a class, or the reason that it has none."""
    vehicle_mlc = classes.classify(vehicle).mlc if vehicle else None
    sites, outcomes = [], []
    distinct: dict[Outcome, Outcome] = {}
    for line, row in nbi.records(path):
        if isinstance(row, nbi.Damaged):
            site, outcome = _Site(row.number, line), Outcome("error", row.reason)
        else:
            site = _site(line, row)
            try:
                outcome = triage(row)
            except ValueError as error:
                outcome = Outcome("error", str(error))
        sites.append(site)
        outcomes.append(distinct.setdefault(outcome, outcome))

    estimated = [outcome for outcome in distinct if outcome.status == "estimated"]
    by_kind: list[Iterator[int]] = []
    if estimated:
        names, rf, spans = (np.array([outcome[i] for outcome in estimated]) for i in (2, 3, 4))
        by_kind = [
            map(nato.rounded_class, correlated_classes(kind, names, rf, spans)) for kind in _KINDS
        ]
    by_outcome = dict(zip(estimated, zip(*by_kind, strict=True), strict=True))
    return Screening(vehicle, vehicle_mlc, sites, outcomes, by_outcome)


def _site(line: int, row: nbi.Record) -> _Site:
    state = number(row.state[:2])
    latitude, longitude = _degrees(row.latitude, 90), _degrees(row.longitude, 180)
    placed = latitude > _LEAST_LATITUDE and longitude > _LEAST_LONGITUDE
    return _Site(
        structure_number=row.number,
        line=line,
        state=sys.intern(row.state) or None,
        carries=sys.intern(row.carries) or None,
        crosses=sys.intern(row.crosses) or None,
        roadway_width=clear_width(row),
        latitude=(-latitude if state in _SOUTH else latitude) if placed else None,
        longitude=(longitude if state in _EAST else -longitude) if placed else None,
    )


def _degrees(text: str, most: int) -> float:
    """The angle that is written as DDMMSSss, in degrees; 0 if the text is not that."""
    if not (text.isascii() and text.isdigit() and 7 <= len(text) <= 9):
        return 0.0
    degrees, rest = divmod(int(text), 1_000_000)
    minutes, hundredths = divmod(rest, 10_000)
    valid = degrees < most and minutes <= 60 and hundredths <= 6000
    return round(1e6 * (degrees + minutes / 60 + hundredths / 360_000)) / 1e6 if valid else 0.0
