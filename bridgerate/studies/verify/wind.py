"""The figures of the paper on wind load factors."""

from collections.abc import Iterator

from bridgerate import data
from bridgerate.studies.verify.entries import Entry, Table
from bridgerate.studies.wind.wind_load import load_factor


def entries() -> Iterator[Entry]:
    """The paper prints three results. Its two figures are curves, with no values given."""
    paper = data.load("published/wind")
    case = paper["aashto"]
    table = Table(paper["source"], "section 3")
    factor = load_factor(case["bias"], case["cov"], case["beta"])
    yield table.compare(
        "wind load factor, adjusted for AASHTO",
        case["adjusted_factor"],
        factor * case["adjustment"],
        0.005,
    )
    yield table.unpublished(
        "adjustment for AASHTO",
        case["adjustment"],
        "the sections, loads and statistics that it was derived from are not given",
    )
    yield Table(paper["source"], "section 4").unpublished(
        "greatest error in beta of five pylons",
        paper["pylons"]["greatest_error"],
        "the five pylons' sections, loads and statistics are not given",
    )
