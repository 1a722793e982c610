"""A wind speed at another height, over other terrain and for another averaging time."""

import math
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.model.wind.file import FASTEST_MILE
from bridgerate.units import HOUR, MILE

HIGHEST = 200.0  # m; the logarithmic profile is not meant to go beyond this
_OPEN_ROUGHNESS, _STANDARD_HEIGHT = 0.05, 10.0


@dataclass(frozen=True)
class Exposure:
    height: float
    roughness: float  # the roughness length z0
    averaging_time: float

    @property
    def lowest(self) -> float:
        """The height below which the wind is among the obstacles, and the profile does not hold."""
        return 10 * math.pow(self.roughness, 2 / 3)

    @property
    def _log_height(self) -> float:
        return math.log(max(self.height, self.lowest) / self.roughness)

    def speed_ratio(self, speeds: Floats) -> Floats:
        """The speed here over the hourly mean at 10 m in open country, but for a constant.

        The mean goes as z0^0.07 ln(z / z0). The excess of a gust over it goes as the intensity
        of turbulence, 1 / ln(z / z0). `speeds` matter only as fastest miles.
        """
        fastest_mile = self.averaging_time == FASTEST_MILE
        seconds = MILE / speeds if fastest_mile else np.full_like(speeds, self.averaging_time)
        turbulence = math.log(_STANDARD_HEIGHT / _OPEN_ROUGHNESS) / self._log_height
        gust = 1 + (gust_ratio(seconds) - 1) * turbulence
        return np.asarray(self.roughness**0.07 * self._log_height * gust)


def gust_ratio(seconds: Floats) -> Floats:
    """The largest mean over this time, over the hourly mean, at 10 m in open country.

    Durst's curve, in the form of the Shore Protection Manual.
    """
    return np.asarray(1.277 + 0.296 * np.tanh(0.9 * np.log10(45 / np.minimum(seconds, HOUR))))


def at_site(speeds: Floats, station: Exposure, site: Exposure) -> Floats:
    """The same storms, seen at the site."""
    return speeds * site.speed_ratio(speeds) / station.speed_ratio(speeds)
