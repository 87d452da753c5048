"""From the history and the estimates to one record a site."""

from collections.abc import Sequence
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
    order: Sequence[int] | None = None,
) -> list[SiteFacts]:
    """Of all sites, or of those at the positions in `order`. Those made together are read faster together."""
    at = np.arange(history.sites) if order is None else np.array(order, dtype=np.int64)
    every = np.ones(len(history.site), dtype=bool)
    returned = history.return_months > LONGEST_STAY_GAP / MONTH
    interval = history.mean(history.return_months, returned & is_recent(history))
    interval = np.where(np.isnan(interval), history.mean(history.return_months, history.last(returned)), interval)
    ordinary, waits = is_ordinary(history), all_waits(history)
    recent = ordinary & ~history.further
    ends, visits = np.cumsum(history.count(recent))[at].tolist(), history.count(recent)[at].tolist()
    last_days = history.total(history.day.astype(float), history.last(every)).astype(int)[at].tolist()
    shortest, longest = known_range(history, waits)
    numbers = {
        "visits": history.count(every),
        "clients": history.total(history.clients, every).astype(int),
        "usable_visits": history.count(history.usable),
        "interval_now": np.where(np.isnan(interval), np.array(None), interval),
        "m_irt": estimates.irt,
        "m_crt": estimates.crt,
        "m_pooled": estimates.pooled,
        "m_used": estimates.of(estimator),
        "variance": estimates.variance,
        "curve_shift": estimates.curve_shift,
        "spread_shift": estimates.spread_shift,
        "worth": worth.per_client,
        "worth_variance": worth.variance,
        "recent_days": history.total(history.day_share, ordinary),
        "recent_further_days": history.count(ordinary & history.further),
        "further_day": further_day_shares(history).round(4),
        "known_from": shortest.round(3),
        "known_to": np.minimum(longest, 999).round(3),
        "habit": np.array(find_habits(history, [site.id for site in programme.sites]), dtype=object),
        "m_rival": np.full(history.sites, None) if under_rival is None else under_rival,
        **dict.fromkeys(("stays_by_habit", "joins_by_habit"), np.zeros(history.sites, dtype=bool)),
    }
    given, months = [programme.sites[position] for position in at.tolist()], waits[recent]
    columns = {
        **{name: list(map(attrgetter(name), given)) for name in _AS_GIVEN},
        **{name: values[at].tolist() for name, values in numbers.items()},
        "last_visit": [date.fromordinal(day) if day else None for day in last_days],
        "recent_returns": [tuple(months[end - n : end].tolist()) for end, n in zip(ends, visits, strict=True)],
    }
    return assembled(SiteFacts, columns)
