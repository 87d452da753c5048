"""What a team adds to the programme's outcome, in a few numbers, so that one team can be planned again alone."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from app.planning.evaluation.valuation import Beliefs, Effort, outcome
from app.planning.results import Outcome, Sums
from app.planning.units import Floats


def sums_of(beliefs: Beliefs, efforts: Sequence[Effort]) -> Sums:
    weight, steeper = np.array([e.weight for e in efforts]), np.array([e.steeper_weight for e in efforts])
    parts = (
        weight @ beliefs.mean,
        steeper @ (beliefs.mean + beliefs.curve_shift),
        weight @ beliefs.spread_shift,
        (weight * beliefs.variance) @ weight.T,
        np.array([effort.days for effort in efforts]),
    )
    return Sums(*(tuple(part.ravel().tolist()) for part in parts))


def _joint(teams: Sequence[Sums], scales: Floats, days_worked: float) -> Outcome:
    """As `outcome` over all their sites: three imaginary ones have the same values, and three more the same doubt."""
    sizes = {"clients": 3, "steeper": 3, "wider": 3, "covariance": 9, "days": 3}
    clients, steeper, wider, covariance, days = (
        scales ** (1 + (size == 9)) @ np.array([getattr(team, name) for team in teams]).reshape(-1, size)
        for name, size in sizes.items()
    )
    variance, axes = np.linalg.eigh(covariance.reshape(3, 3))
    none, one = np.zeros((3, 3)), np.eye(3)
    moments = [[clients, none[0]], [none[0], np.maximum(variance, 0)], [steeper - clients, none[0]], [wider, none[0]]]
    beliefs, weights = Beliefs(*np.reshape(moments, (4, 6))), (np.hstack([one, axes]), np.hstack([one, none]))
    recommended, equal, current = map(Effort, *weights, days.tolist())
    return outcome(beliefs, recommended, equal, current, days_worked)


def joint_outcome(teams: Sequence[Sums], days_worked: Sequence[float], guessed: float = 0.0) -> Outcome:
    """The yearly gain over current practice counts no more of a team's days than it worked, nor than it has."""
    whole = _joint(teams, np.ones(len(teams)), sum(days_worked))
    if not whole.over_current or not whole.current:
        return whole
    planned = np.array([team.days[0] for team in teams])
    counted = np.minimum(np.array(days_worked) / planned, 1)
    if len(teams) == 1 and counted[0]:
        per_year = whole.over_current.per_year.times(float(counted[0]))
    else:
        per_year = (_joint(teams, counted, 0).over_current or whole.over_current).per_year
    over_current = replace(whole.over_current, per_year=per_year)
    return replace(whole, over_current=over_current, guessed=guessed / whole.days_planned / whole.current)
