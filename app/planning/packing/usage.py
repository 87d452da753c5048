"""What the visits say was given out, by month, team and product."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain
from typing import Literal

import numpy as np
import pandas as pd

from app.methods import supply_key
from app.names import commonest, fold, natural
from app.planning.units import Flags, Floats, Ints

RECENT_MONTHS = 12
_SLIPS = 0.05  # the share of visits at which a count may be mistyped

Counted = Literal["clients", "pieces", "unclear"]


@dataclass(frozen=True)
class Supply:
    name: str  # the spelling that the files use most
    other_spellings: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Visits:
    """All of them, whether or not they record methods."""

    month: Ints  # counted from January 1970
    team: Ints  # a position in Usage.teams
    site: Ints
    clients: Floats
    recorded: Flags


@dataclass(frozen=True, eq=False)
class Usage:
    """Of the visits that record methods. The others are unknown, not zeros."""

    months: Ints  # those with such a visit, in order
    teams: tuple[int, ...]
    supplies: tuple[Supply, ...]
    services: tuple[str, ...]  # recorded, but nothing to pack
    clients: Floats  # by month and team
    units: Floats  # by month, team and supply
    squares: Floats  # by month and supply: of the visits' units about their team's mix,
    chance: Floats  # and what that would be if clients took one each, independently
    visits: Visits
    given_per_client: float  # in the recent months, with services
    counted_in: tuple[Counted, ...]  # by supply


def _supplies(uses: Mapping[str, int]) -> tuple[list[Supply], Floats]:
    """With a matrix that adds the spellings up into them."""
    spellings: dict[str, Counter[str]] = defaultdict(Counter)
    for text, count in uses.items():
        if key := supply_key(text):
            spellings[key][text] = count
    groups = sorted(spellings.values(), key=lambda group: natural(commonest(group)))
    supplies = []
    for group in groups:
        name = commonest(group)
        others = {fold(text): text for text in sorted(group) if fold(text) != fold(name)}
        supplies.append(Supply(name, tuple(others.values())))
    return supplies, np.array([[text in group for group in groups] for text in uses], dtype=float)


def _counted_in(units: Floats, clients: Floats) -> tuple[Counted, ...]:
    """More of one supply than clients must be pieces. More of all together may only be clients who took two methods."""
    otherwise: Counted = "unclear" if np.mean(units.sum(axis=1) > clients) > _SLIPS else "clients"
    are_pieces = np.sum(units > clients[:, None], axis=0) > _SLIPS * np.sum(units > 0, axis=0)
    return tuple("pieces" if is_pieces else otherwise for is_pieces in are_pieces)


def usage_of(visits: pd.DataFrame) -> Usage | None:
    """From visits in the planner's columns. None where none records a method."""
    clients = visits["clients"].to_numpy(dtype=float)
    # A row of zeros beside some clients is a form that was not filled in.
    recorded = np.array([bool(units) and any(units.values()) for units in visits["methods"]], dtype=bool) & (
        clients > 0
    )
    if not recorded.any():
        return None
    given = visits["methods"].to_numpy()[recorded].tolist()
    texts = sorted(set(chain.from_iterable(given)))
    written = np.array([[units.get(text, 0) for units in given] for text in texts], dtype=float).T
    uses = dict(zip(texts, written.sum(axis=0).astype(np.int64).tolist(), strict=True))
    supplies, adding = _supplies(uses)
    month = visits["date"].to_numpy(dtype="datetime64[M]").astype(np.int64)
    teams, team = np.unique(visits["team"].to_numpy(dtype=np.int64), return_inverse=True)
    site = np.unique(visits["site"].to_numpy(dtype=np.int64), return_inverse=True)[1]
    months, at = np.unique(month[recorded], return_inverse=True)

    cell, served, units = (at, team[recorded]), clients[recorded], written @ adding
    count, total = np.zeros((2, len(months), len(teams)))
    sums, squares = np.zeros((*count.shape, len(supplies))), np.zeros((len(months), len(supplies)))
    np.add.at(count, cell, 1)
    np.add.at(total, cell, served)
    np.add.at(sums, cell, units)
    np.add.at(squares, at, (units - sums[cell] * (served / total[cell])[:, None]) ** 2)
    recent = at >= len(months) - RECENT_MONTHS
    services = {fold(text): text for text in texts if not supply_key(text)}
    return Usage(
        months=months,
        teams=tuple(teams.tolist()),
        supplies=tuple(supplies),
        services=tuple(services.values()),
        clients=total,
        units=sums,
        squares=squares,
        chance=np.einsum("mts,mt->ms", sums, 1 - 1 / np.maximum(count, 1)),
        visits=Visits(month, team, site, clients, recorded),
        given_per_client=float(written[recent].sum() / served[recent].sum()),
        counted_in=_counted_in(units[recent], served[recent]),
    )
