"""The list of the published sources that `verify` recomputes. A new one is added here."""

from bridgerate.studies.verify import box, nato, nsm, redundancy, tank, wind
from bridgerate.studies.verify.entries import Entry

_SOURCES = (tank, nato, box, redundancy, nsm, wind)


def verify() -> list[Entry]:
    """Every published figure that the program claims, and those that it cannot."""
    return [entry for source in _SOURCES for entry in source.entries()]
