"""Months, days and the array types of this package."""

import calendar
import math
from datetime import date
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

MONTH = 365.25 / 12
YEAR = 365
Z90 = 1.6449  # half the width of a 90% interval, in standard deviations
TOLERANCE = 1e-9


def add_months(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


@lru_cache(maxsize=256)
def shortest_gap(months: float) -> int:
    """The fewest days that count as this many months: 28 for one, 89 for three."""
    return max(1, round(min(months * MONTH - 2.4, months * MONTH) if months >= 1 else months * 28))


@lru_cache(maxsize=256)
def longest_gap(months: float) -> int:
    """The most days that count as this many months: 92 for three, 184 for six.

    Under three months it leaves room to reach the same weekday of the following week (35 for one).
    """
    if months < 3:
        return 7 * math.ceil(months * MONTH / 7)
    return math.floor(min(months * MONTH + 1.5, months * 92 / 3 + TOLERANCE))
