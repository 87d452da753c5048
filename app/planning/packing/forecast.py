"""From past visits to the amounts for a team's expected clients."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from app.planning.packing.margin import Backtest, Margin, tried_margin
from app.planning.packing.mix import Mix, mix_until
from app.planning.packing.usage import RECENT_MONTHS, Supply, Usage, usage_of

LONGEST_LEAD = 3  # months; no margin is tried further ahead
_THIN_CLIENTS = 100
_MOSTLY_ONE_EACH = 0.05


@dataclass(frozen=True)
class Amount:
    supply: Supply
    expected: float
    pack: int


@dataclass(frozen=True)
class Grounds:
    """What the amounts rest on, for the reader."""

    last_month: date  # with methods, for half of the teams that record them
    months_ahead: int
    backtest: Backtest
    stopped: tuple[str, ...]
    services: tuple[str, ...]
    counts_clients: bool  # as far as can be told: otherwise the files count pieces
    given_per_client: float
    share_recorded: float  # of the visits since twelve months before `last_month`


@dataclass(frozen=True, eq=False)
class Forecast:
    supplies: tuple[Supply, ...]
    row_of: Mapping[int, int]  # by team, in `mix`
    mix: Mix
    margin: Margin
    grounds: Grounds

    def amounts(self, team: int, clients: float) -> tuple[Amount, ...]:
        """One for each of `supplies`."""
        units, variance = self.mix.expect([self.row_of.get(team, -1)], np.array([clients]))
        return tuple(map(Amount, self.supplies, units[0].tolist(), self.margin.pack(units, variance)[0].tolist()))

    def borrows_mix(self, team: int) -> bool:
        """It has recorded few clients' methods, and other teams more."""
        own = self.mix.clients[self.row_of.get(team, -1)]
        return bool(own < _THIN_CLIENTS and own < self.mix.clients.sum() / 2)


def _last_month(usage: Usage) -> int:
    """One team's early report does not make the whole programme's mix a month fresher."""
    last = np.max(usage.months[:, None] * (usage.clients > 0), axis=0)
    return int(np.quantile(last[last > usage.months[-1] - RECENT_MONTHS], 0.5, method="lower"))


def forecast_for(visits: pd.DataFrame, month: date) -> Forecast | None:
    """From visits in the planner's columns. None where they record nothing that is packed."""
    if not (usage := usage_of(visits)) or not usage.units[-RECENT_MONTHS:].any():
        return None
    last, mix = _last_month(usage), mix_until(usage, int(usage.months[-1]))
    ahead = int(np.datetime64(month, "M").astype(np.int64)) - last
    margin, backtest = tried_margin(usage, min(max(ahead, 1), LONGEST_LEAD))
    grounds = Grounds(
        last_month=np.datetime64(last, "M").astype(date),
        months_ahead=ahead,
        backtest=backtest,
        stopped=tuple(supply.name for supply, stopped in zip(usage.supplies, mix.stopped, strict=True) if stopped),
        services=usage.services,
        counts_clients=usage.share_above_clients <= _MOSTLY_ONE_EACH,
        given_per_client=usage.given_per_client,
        share_recorded=float(usage.visits.recorded[usage.visits.month > last - RECENT_MONTHS].mean()),
    )
    return Forecast(usage.supplies, {team: row for row, team in enumerate(usage.teams)}, mix, margin, grounds)
