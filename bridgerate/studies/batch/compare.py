"""What has changed since an earlier batch."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bridgerate.studies.batch.rows import Row

_LEAST_CHANGE = 0.0005  # of a beta or rating factor: half of the last digit shown


@dataclass(frozen=True)
class Change:
    """One cell that differs. A row of only one run is a change of status, from or to None."""

    file: str
    vehicle: str | None
    column: str
    old: float | str | None
    new: float | str | None


def changes(old: Sequence[Row], new: Sequence[Row]) -> Iterator[Change]:
    """The changes of status, verdict, beta, rating factor and class, in columns of both runs."""
    before, after = (
        {(str(row["file"]), row["vehicle"]): row for row in rows} for rows in (old, new)
    )
    failed = [{row["file"] for row in rows if row["status"] == "error"} for rows in (old, new)]
    in_both = {key[0] for key in before} & {key[0] for key in after}
    status_changed = in_both & (failed[0] ^ failed[1])
    for file in sorted(status_changed):
        yield Change(
            file, None, "status", *("error" if file in files else "ok" for files in failed)
        )
    for key in sorted(before.keys() | after.keys(), key=lambda pair: (pair[0], str(pair[1]))):
        if key[0] in status_changed:
            continue
        old_row, new_row = before.get(key, {}), after.get(key, {})
        if old_row.get("status") != new_row.get("status"):
            yield Change(*key, "status", old_row.get("status"), new_row.get("status"))
            continue
        for column in new_row:
            watched = column.startswith(("verdict", "beta", "rf", "mlc")) and column in old_row
            if watched and _differs(old_row[column], new_row[column]):
                yield Change(*key, column, old_row[column], new_row[column])


def _differs(old: object, new: object) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return abs(old - new) >= _LEAST_CHANGE
    return old != new
