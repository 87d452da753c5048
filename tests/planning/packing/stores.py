"""Made-up programmes that record methods."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from app.planning.units import MONTH, add_months
from tests.made_up import UGANDA

SHARES = {"Implanon": 0.3, "Jadelle": 0.2, "Copper IUD": 0.1, "DMPA": 0.25, "Condom": 0.05, "Implant removal": 0.1}
RARE = {"Hormonal IUD": 0.004, "Emergency pill": 0.002}
CONDOMS_EACH = 20
SITES, DAYS = 36, 16


@dataclass(frozen=True)
class Conditions:
    teams: int = 6
    months: int = 24  # of log
    season: float = 0.0  # the amplitude of log demand
    growth: float = 0.0  # of log demand, a year
    drift: float = 0.0  # the monthly step of each method's log share: the programme's, and again each team's
    shocks: float = 0.05  # the deviation of a team's log demand in a month
    evenness: float = 100  # the Dirichlet concentration of a visit's mix
    rare: bool = False
    replaced: bool = False  # Levoplant takes Jadelle's place, at some time in the log's last year
    silent_team: bool = False  # the first records no methods
    switched: bool = False  # the first gives Jadelle three times as readily, from 2 to 6 months before the log ends


def made_up_visits(seed, conditions, after=2):
    """The log, and the visits of some months after it, as (site, date, clients, team, methods)."""
    rng, c = np.random.default_rng(seed), conditions
    shares = SHARES | (RARE if c.rare else {})
    months, first = c.months + after, add_months(date(2023, 1, 1), int(rng.integers(12)))
    common = np.log(list(shares.values())) + np.cumsum(rng.normal(0, c.drift, (months, len(shares))), axis=0)
    phase, replaced_at, rows = rng.uniform(0, 2 * np.pi), c.months - rng.integers(1, 12), []
    for team in range(c.teams):
        own = np.exp(common + rng.normal(0, 0.3, len(shares)) + np.cumsum(rng.normal(0, c.drift, common.shape), axis=0))
        if c.switched and team == 0:
            own[c.months - 2 - seed % 5 :, list(shares).index("Jadelle")] *= 3
        baseline, last = 25 * rng.lognormal(0, 0.35, SITES), {}
        for month in range(months):
            level = c.season * np.sin(phase + month * np.pi / 6) + c.growth * (month - c.months) / 12
            level = np.exp(level + rng.normal(0, c.shocks))
            names = [n.replace("Jadelle", "Levoplant") if c.replaced and month >= replaced_at else n for n in shares]
            mixes = rng.dirichlet(c.evenness * own[month] / own[month].sum(), DAYS)
            for number, site in enumerate(rng.choice(SITES, DAYS, replace=False).tolist()):
                day = add_months(first, month) + timedelta(number * 27 // DAYS)
                waited, last[site] = (day - last[site]).days / MONTH if site in last else 2.5, day
                clients = int(rng.poisson(baseline[site] * level * UGANDA.multiplier(waited) * rng.gamma(10, 0.1)))
                units = dict(zip(names, rng.multinomial(clients, mixes[number]).tolist(), strict=True))
                units["Condom"] *= CONDOMS_EACH
                hidden = c.silent_team and team == 0 and month < c.months
                rows.append(
                    (f"Site {team + 1}-{site + 1}", day, clients, f"Team {team + 1}", None if hidden else units)
                )
    end = add_months(first, c.months)
    return [row for row in rows if row[1] < end], [row for row in rows if row[1] >= end]
