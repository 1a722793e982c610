"""Sorting and searching within each row of a ragged table, for all the rows at once.

The table is two flat arrays: each entry's row number, and its value. Both go into one integer key,
which tells values apart to about 1e-14 of the largest when there are 10,000 rows.
"""

import numpy as np
from numpy.typing import NDArray

from bridgerate.arrays import Floats, Ints


def order(row: Ints, value: Floats) -> Ints:
    """The indices that sort by row and then by value. It is quick on runs that are in order."""
    return _keys(row, value, _count(row), _reach(value)).argsort(kind="stable")


def search(row: Ints, value: Floats, sought_row: Ints, sought: Floats) -> Ints:
    """Where each sought value would go in a sorted table: before any in its row that equal it."""
    rows, reach = max(_count(row), _count(sought_row)), _reach(value)
    within = np.maximum(np.minimum(sought, reach), -reach)
    return _keys(row, value, rows, reach).searchsorted(_keys(sought_row, within, rows, reach))


def best_so_far(row: Ints, value: Floats) -> Ints:
    """For each entry, the index of the greatest value in its row up to there. Rows are in order."""
    keys = _keys(row, value, _count(row), _reach(value))
    is_record = keys == np.maximum.accumulate(keys)
    return np.maximum.accumulate(np.arange(len(keys)) * is_record)


def in_ranges(first: Ints, last: Ints) -> tuple[Ints, Ints]:
    """Every pair i, j with first[i] <= j < last[i]."""
    count = last - first
    i = np.repeat(np.arange(len(count)), count)
    return i, np.arange(len(i)) - np.repeat(np.cumsum(count) - count - first, count)


def _keys(row: Ints, value: Floats, rows: int, reach: float) -> NDArray[np.int64]:
    """Each row has an equal stretch of the integers, and its values lie well within that."""
    stretch = 2**62 // rows
    keys: NDArray[np.int64] = (value * (stretch / (3 * reach))).astype(np.int64)
    keys += row * stretch
    return keys


def _count(row: Ints) -> int:
    return int(row.max(initial=0)) + 1


def _reach(value: Floats) -> float:
    """A size that is beyond every value."""
    return float(np.abs(value).max(initial=0.0)) + 1.0
