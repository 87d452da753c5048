"""From past visits to the amounts for a team's expected clients."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from app.planning.packing.margin import Backtest, Margin, tried_margin
from app.planning.packing.mix import Mix, changed_rates, mix_until
from app.planning.packing.usage import RECENT_MONTHS, Counted, Supply, usage_of

LONGEST_LEAD = 3  # months; no margin is tried further ahead
_FEW_CLIENTS = 100


@dataclass(frozen=True)
class Amount:
    supply: Supply
    expected: float
    pack: int
    lately: float | None = None  # the use at the pace of the last two months, if that is far from `expected`
    has_risen: bool = False  # `expected` is at the pace of the last months, which is far above that before


@dataclass(frozen=True)
class Grounds:
    """What the amounts rest on, for the reader."""

    last_month: date  # with methods, for half of the teams that record them
    months_ahead: int
    backtest: Backtest
    stopped: tuple[str, ...]
    services: tuple[str, ...]
    counted_in: Mapping[Supply, Counted]
    given_per_client: float
    share_recorded: float  # of the visits since twelve months before `last_month`


@dataclass(frozen=True, eq=False)
class Forecast:
    supplies: tuple[Supply, ...]
    row_of: Mapping[int, int]  # by team, in `mix`
    mix: Mix
    margin: Margin
    grounds: Grounds
    changed: Mapping[int, Mapping[int, float]]  # by team and position in `supplies`: units per client lately

    def amounts(self, team: int, clients: float) -> tuple[Amount, ...]:
        """One for each of `supplies`."""
        row = self.row_of.get(team, -1)
        units, variance = self.mix.expect([row], np.array([clients]))
        rates, packs = self.changed.get(team, {}), self.margin.pack(units, variance)[0].tolist()
        lately = (rates[at] * clients if at in rates else None for at in range(len(packs)))
        return tuple(map(Amount, self.supplies, units[0].tolist(), packs, lately, self.mix.risen[row].tolist()))

    def borrows_mix(self, team: int) -> bool:
        """It has recorded few clients' methods, and other teams more."""
        own = self.mix.clients[self.row_of.get(team, -1)]
        return bool(own < _FEW_CLIENTS and own < self.mix.clients.sum() / 2)

    def has_old_mix(self, team: int) -> bool:
        """It has recorded no methods for months in which the others did."""
        behind = _typical_last_month(self.mix) - self.mix.last_month[self.row_of.get(team, -1)]
        return bool(behind >= LONGEST_LEAD) and not self.borrows_mix(team)


def _typical_last_month(mix: Mix) -> int:
    """One team's early report does not make the whole programme's mix a month fresher."""
    return int(np.quantile(mix.last_month[mix.clients > 0], 0.5, method="lower"))


def forecast_for(visits: pd.DataFrame, month: date, season: Sequence[float] = ()) -> Forecast | None:
    """From visits in the planner's columns, and the plan's season if it has one. None where nothing is packed."""
    if not (usage := usage_of(visits)) or not usage.units[-RECENT_MONTHS:].any():
        return None
    mix = mix_until(usage, int(usage.months[-1]))
    last = _typical_last_month(mix)
    ahead = int(np.datetime64(month, "M").astype(np.int64)) - last
    margin, backtest = tried_margin(usage, min(max(ahead, 1), LONGEST_LEAD), season)
    grounds = Grounds(
        last_month=np.datetime64(last, "M").astype(date),
        months_ahead=ahead,
        backtest=backtest,
        stopped=tuple(supply.name for supply, stopped in zip(usage.supplies, mix.stopped, strict=True) if stopped),
        services=usage.services,
        counted_in=dict(zip(usage.supplies, usage.counted_in, strict=True)),
        given_per_client=usage.given_per_client,
        share_recorded=float(usage.visits.recorded[usage.visits.month > last - RECENT_MONTHS].mean()),
    )
    row_of = {team: row for row, team in enumerate(usage.teams)}
    changed = {team: changed_rates(usage, mix, row) for team, row in row_of.items()}
    return Forecast(usage.supplies, row_of, mix, margin, grounds, changed)
