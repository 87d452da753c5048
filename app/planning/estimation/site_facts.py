"""From the history and the estimates to one record a site."""

from datetime import date
from operator import attrgetter

import numpy as np

from app.planning.estimation.estimates import Estimates
from app.planning.estimation.habits import find_habits, further_day_shares
from app.planning.estimation.history import LONGEST_STAY_GAP, History
from app.planning.estimation.waits import all_waits, known_range
from app.planning.frequencies.objective import Worth
from app.planning.programme import Programme
from app.planning.results import SiteFacts, assembled
from app.planning.settings import Estimator
from app.planning.units import MONTH, YEAR, Flags, Floats

_AS_GIVEN = ("id", "name", "team", "rules", "pins", "position", "told")


def is_recent(history: History) -> Flags:
    """In the last twelve months of the data, however old the data is."""
    return np.asarray((history.day > history.end - YEAR) & (history.day <= history.end))


def is_ordinary(history: History) -> Flags:
    """The days of the recent visits that are usable, further days of a stay included."""
    return np.asarray((is_recent(history) & history.usable)[history.first_of_stay])


def site_facts(
    programme: Programme,
    history: History,
    estimates: Estimates,
    worth: Worth,
    estimator: Estimator,
    under_rival: Floats | None = None,
) -> list[SiteFacts]:
    every = np.ones(len(history.site), dtype=bool)
    returned = history.return_months > LONGEST_STAY_GAP / MONTH
    interval = history.mean(history.return_months, returned & is_recent(history))
    interval = np.where(np.isnan(interval), history.mean(history.return_months, history.last(returned)), interval)
    ordinary, waits = is_ordinary(history), all_waits(history)
    recent = ordinary & ~history.further
    months, ends = waits[recent].tolist(), np.cumsum(history.count(recent)).tolist()
    last_days = history.total(history.day.astype(float), history.last(every)).astype(int).tolist()
    shortest, longest = known_range(history, waits)
    columns = {
        **{name: list(map(attrgetter(name), programme.sites)) for name in _AS_GIVEN},
        "visits": history.count(every).tolist(),
        "clients": history.total(history.clients, every).astype(int).tolist(),
        "usable_visits": history.count(history.usable).tolist(),
        "last_visit": [date.fromordinal(day) if day else None for day in last_days],
        "interval_now": np.where(np.isnan(interval), np.array(None), interval).tolist(),
        "m_irt": estimates.irt.tolist(),
        "m_crt": estimates.crt.tolist(),
        "m_pooled": estimates.pooled.tolist(),
        "m_used": estimates.of(estimator).tolist(),
        "variance": estimates.variance.tolist(),
        "curve_shift": estimates.curve_shift.tolist(),
        "spread_shift": estimates.spread_shift.tolist(),
        "worth": worth.per_client.tolist(),
        "worth_variance": worth.variance.tolist(),
        "recent_returns": [tuple(months[start:end]) for start, end in zip([0, *ends], ends, strict=False)],
        "recent_days": history.total(history.day_share, ordinary).tolist(),
        "recent_further_days": history.count(ordinary & history.further).tolist(),
        "further_day": further_day_shares(history).round(4).tolist(),
        "known_from": shortest.round(3).tolist(),
        "known_to": np.minimum(longest, 999).round(3).tolist(),
        "habit": find_habits(history, [site.id for site in programme.sites]),
        "m_rival": [None] * history.sites if under_rival is None else under_rival.tolist(),
        **{name: [False] * history.sites for name in ("stays_by_habit", "joins_by_habit")},
    }
    return [assembled(SiteFacts, dict(zip(columns, row, strict=True))) for row in zip(*columns.values(), strict=True)]
