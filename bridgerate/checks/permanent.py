"""The kinds of permanent load. Each has its own factors, and may have its own statistics."""

from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class PermanentLoad:
    """`name` ends the names of its factors: `relief.<name>` and `<method>.dead.<name>`.

    With no `statistics` it is dead load: it scatters with all other dead load, and takes a method's
    general factor `<method>.dead` if it has none of its own. Any other load, such as earth
    pressure, names its bias and COV here, and a method that has no factor for it is left out.
    """

    name: str
    symbol: str  # of AASHTO LRFD 3.3.2
    meaning: str
    statistics: str | None = None


SELF_WEIGHT = PermanentLoad("structure", "DC", "structure and attachments")
SURFACING = PermanentLoad("surfacing", "DW", "wearing surface")
