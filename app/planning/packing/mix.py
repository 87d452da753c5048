"""Units per client: the programme's recent mix, and how each team differs from it."""

from dataclasses import dataclass

import numpy as np

from app.planning.estimation.curve import UGANDA_NOISE
from app.planning.packing.usage import RECENT_MONTHS, Usage
from app.planning.units import Flags, Floats, Ints

_PROGRAMME_HALF_LIFE, _TEAM_HALF_LIFE = 2, 4  # months
_PRIOR_TAKERS = 5  # the programme's mix counts as so many of a team's own clients who took the method
_TELLING_TAKERS = 8  # where so many were to be expected, none at all is not chance
_MONTHS_TO_STOP = 2
_MONTHS_SINCE_A_RISE = range(2, 7)  # later than that, the mix has mostly followed it
_FAR_LESS, _FAR_MORE, _BEYOND_CHANCE = 0.5, 1.5, 4  # shares of what was expected, and standard deviations


@dataclass(frozen=True, eq=False)
class Mix:
    """By team and supply. One more row, the last, is for a team with no visit."""

    rate: Floats  # units per client
    doubt: Floats  # its squared coefficient of variation
    lumpiness: Floats  # by supply: the variance of units over their mean, at a given number of clients
    clients: Floats  # by team, those that its own mix rests on
    last_month: Ints  # by team, with methods; 0 if none
    stopped: Flags  # by supply: given in these months, but no longer
    risen: Flags  # the rate is that of the team's last months, in which it gave far more than before

    def expect(self, teams: list[int], clients: Floats) -> tuple[Floats, Floats]:
        """Units, and their variance from chance and from the doubt about the mix."""
        rate = self.rate[teams]
        units = rate * clients[:, None]
        return units, units * (self.lumpiness + UGANDA_NOISE.variance * rate) + units**2 * self.doubt[teams]


def _ratio(top: Floats, bottom: Floats) -> Floats:
    return np.asarray(top / np.where(bottom > 0, bottom, np.inf))


def _on_offer(clients: Floats, units: Floats, lumpiness: Floats) -> Flags:
    """By month and supply. False before it was introduced, once withdrawn, and while no team had any."""
    given = units.sum(axis=1) > 0
    usual = _ratio(units.sum(axis=0), clients.T @ given)
    return np.asarray(given | (clients @ usual < _TELLING_TAKERS * lumpiness))


def _pace_since_a_rise(clients: Floats, units: Floats, lumpiness: Floats) -> Floats:
    """By team and supply, the units per client in the team's last months, where each lay far above those before.

    Else 0. Of several numbers of months, the one with the largest z² = (new − old)² n₁ n₀ / (φ × all units) counts.
    """
    served = clients[..., None]
    months_back = np.cumsum(served[::-1] > 0, axis=0)[::-1]
    pace, surest = np.zeros(units.shape[1:]), np.full(units.shape[1:], float(_BEYOND_CHANCE**2))
    for months in _MONTHS_SINCE_A_RISE:
        is_since = months_back <= months
        since, before = (served * is_since).sum(axis=0), (served * ~is_since).sum(axis=0)
        new, old = _ratio((units * is_since).sum(axis=0), since), _ratio((units * ~is_since).sum(axis=0), before)
        sureness = _ratio((new - old) ** 2 * since * before, lumpiness * units.sum(axis=0))
        is_rise = ((units > _FAR_MORE * old * served) | ~is_since | (served == 0)).all(axis=0) & (sureness > surest)
        pace, surest = np.where(is_rise, new, pace), np.where(is_rise, sureness, surest)
    return pace


def mix_until(usage: Usage, month: int) -> Mix:
    """From the last twelve months with methods up to this one: rate = programme's × (own + k) / (expected + k)."""
    used = np.flatnonzero(usage.months <= month)[-RECENT_MONTHS:]
    clients = np.pad(usage.clients[used], ((0, 0), (0, 1)))
    units = np.pad(usage.units[used], ((0, 0), (0, 1), (0, 0)))
    age = usage.months[used[-1]] - usage.months[used]
    lumpiness = np.maximum(_ratio(usage.squares[used].sum(axis=0), usage.chance[used].sum(axis=0)), 1)
    offered = _on_offer(clients, units, lumpiness)
    stopped = np.asarray(~offered[-_MONTHS_TO_STOP:].any(axis=0))

    # A month is set against what the teams in it usually give, so that a late file does not pass for a change of mix.
    given, exposed = units.sum(axis=1), clients.T @ offered
    usual = clients @ _ratio(units.sum(axis=0), exposed)
    overall = _ratio(given.sum(axis=0), exposed.sum(axis=0))
    weight = 0.5 ** (age / _PROGRAMME_HALF_LIFE)
    programme = overall * _ratio(weight @ given, weight @ (usual * offered)) * ~stopped

    weight, prior = 0.5 ** (age / _TEAM_HALF_LIFE), _PRIOR_TAKERS * lumpiness
    own = np.einsum("m,mts->ts", weight, units)
    like_all = (clients.T * weight) @ (overall * np.where(usual > 0, _ratio(given, usual), 1))
    never_gives = (own == 0) & (like_all >= _TELLING_TAKERS * lumpiness)
    rate = programme * (own + prior) / (like_all + prior) * ~never_gives
    last = np.max(usage.months[used, None] * (clients > 0), axis=0)
    # Only a rise is followed at once: a fall may be a stock-out, and running short costs more than carrying too much.
    pace = _pace_since_a_rise(clients, units, lumpiness) * ~stopped
    doubt = lumpiness / (own + prior)
    return Mix(np.maximum(rate, pace), doubt, lumpiness, clients.sum(axis=0), last, stopped, pace > rate)


def changed_rates(usage: Usage, mix: Mix, team: int) -> dict[int, float]:
    """By supply, the team's units per client in its last two months, where both lie far to one side of the mix.

    The mix takes months to follow a fall, which files cannot tell from a stock-out.
    """
    last = np.flatnonzero(usage.clients[:, team])[-_MONTHS_TO_STOP:]
    if len(last) < _MONTHS_TO_STOP:
        return {}
    clients, given = usage.clients[last, team], usage.units[last, team]
    expected = np.outer(clients, mix.rate[team])
    is_far = (given < _FAR_LESS * expected).all(axis=0) | (given > _FAR_MORE * expected).all(axis=0)
    is_sure = (given - expected).sum(axis=0) ** 2 > _BEYOND_CHANCE**2 * mix.lumpiness * expected.sum(axis=0)
    changed = np.flatnonzero(is_far & is_sure & (mix.rate[team] > 0)).tolist()
    return {supply: float(given[:, supply].sum() / clients.sum()) for supply in changed}
