from collections import Counter

from bridgerate.studies.verify.run import verify
from tests.cases import ROOT

STATUSES = ("reproduced", "fitted", "differs", "inputs_unpublished")


def test_the_page_has_the_counts_that_verify_gives():
    counts = Counter((entry.source, entry.status) for entry in verify())
    page = (ROOT / "docs" / "validation.md").read_text("utf-8")
    for source in {source for source, _ in counts}:
        assert (
            f"| {source} | {' | '.join(str(counts[source, status]) for status in STATUSES)} |"
            in page
        )
