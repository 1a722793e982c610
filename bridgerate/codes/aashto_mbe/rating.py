"""The rating equation, the legal load factor and posting."""

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.codes.clause import clause
from bridgerate.codes.sources import AASHTO_MBE

_BARRED_BELOW = 0.3


@clause(
    AASHTO_MBE,
    "6A.4.2.1",
    "published",
    "RF = (C - D) / L",
    capacity="C",
    permanent="D",
    live="L",
)
def rating_factor(capacity: Floats, permanent: Floats, live: Floats) -> Floats:
    """The multiple of the live effect that uses up the capacity. All three are factored.

    Every method rates a single effect by this equation, with its own factors.
    """
    return (capacity - permanent) / live


@clause(
    AASHTO_MBE,
    "6A.4.4.2.3a",
    "published",
    "g_L = g_1000 + (g_5000 - g_1000) (min(max(ADTT, 1000), 5000) - 1000) / 4000",
    adtt="ADTT",
    light_traffic="g_1000",
    heavy_traffic="g_5000",
)
def legal_load_factor(adtt: int, light_traffic: float, heavy_traffic: float) -> float:
    """The live load factor on a legal truck, for so many trucks a day in one direction."""
    return float(np.interp(adtt, [1000, 5000], [light_traffic, heavy_traffic]))


@clause(
    AASHTO_MBE,
    "6A.8.3",
    "published",
    "W_posted = max(W (RF - 0.3) / 0.7, 0), or none from an RF of 1",
    rf="RF",
    weight="W",
)
def posting_load(rf: float, weight: float) -> float | None:
    """The weight to sign for a legal truck: None if no sign is needed, and 0 if it is barred."""
    return None if rf >= 1 else max(0.0, weight * (rf - _BARRED_BELOW) / (1 - _BARRED_BELOW))
