"""Dates and counts that can be read, but are probably not what was meant."""

import numpy as np

from app.language import Note, note, some

_ENOUGH = 10  # days, or rows, to tell what is usual
_GAP = np.timedelta64(270, "D")  # a wrong year in a file of up to three months
_FAR_COUNT, _LARGE = 15, 300


def stray_dates(sheet: str, numbers: np.ndarray, days: np.ndarray) -> list[Note]:
    distinct = np.unique(days)
    if len(distinct) < _ENOUGH / 2 or not len(gaps := np.flatnonzero(np.diff(distinct) > _GAP)):
        return []
    stretch = np.searchsorted(distinct[gaps], days)
    is_few = np.bincount(stretch) <= max(0.05 * len(days), 1 + (len(days) >= 2 * _ENOUGH))
    if not (stray := is_few[stretch]).any() or stray.mean() > 0.2:
        return []
    told = note(
        "{sheet}: some dates are far from all the others, such as {day:date}. Is the year right? See {rows:rows}.",
        sheet=sheet,
        day=days[stray][0].astype("datetime64[D]").item(),
        rows=some(numbers[stray][:6].tolist()),
    )
    return [told]


def whole_months(sheet: str, days: np.ndarray) -> list[Note]:
    """Excel keeps “Sep-26” as the first of September, and a monthly report may be dated the last."""
    distinct = np.unique(days).astype("datetime64[D]")
    on_edge = any(((distinct + n).astype("datetime64[M]") == distinct + n).all() for n in (0, 1))
    if not on_edge or len(days) < max(_ENOUGH, 4 * len(distinct)):
        return []
    told = note(
        "{sheet}: every date is the first, or the last, of a month. If the rows are monthly totals, "
        "the plan will take each for one day's visit.",
        sheet=sheet,
    )
    return [told]


def stray_counts(sheet: str, numbers: np.ndarray, counts: np.ndarray) -> list[Note]:
    """Such as 999 for “not known”, or two counts typed into one cell."""
    if len(some_came := counts[counts > 0]) < _ENOUGH:
        return []
    usual = float(np.median(some_came))
    if not (stray := counts >= max(_FAR_COUNT * usual, _LARGE)).any():
        return []
    told = note(
        "{sheet}: some rows have as many as {most: client|clients}, where {usual:0} is usual. "
        "Is that a slip, or a code for “not known”? See {rows:rows}.",
        sheet=sheet,
        most=int(counts.max()),
        usual=usual,
        rows=some(numbers[stray][:6].tolist()),
    )
    return [told]
