"""Which teams' gains can be told as a fact, and the programme's outcome over those."""

from collections.abc import Sequence
from dataclasses import replace

from app.planning.evaluation.contribution import joint_outcome
from app.planning.results import Contribution, GainDoubt, Outcome

FEWEST_MONTHS = 5.5
_SITES_A_DAY = 1.1
# The guess may be this many points of gain, or this share of the gain.
_TEAM_GUESS, _PROGRAMME_GUESS = (0.05, 1 / 3), (0.02, 1 / 4)


def share_days(teams: Sequence[Contribution]) -> bool:
    """They often served several sites on one day that the plan does not join."""
    return sum(team.days_apart for team in teams) > _SITES_A_DAY * sum(team.days_taken for team in teams)


def _doubt(teams: Sequence[Contribution], clients: Outcome, guess: tuple[float, float]) -> GainDoubt | None:
    if not clients.over_current:
        return None
    if sum(team.clients.days[0] for team in teams if team.months_seen < FEWEST_MONTHS) > clients.days_planned / 2:
        return "short"
    if clients.guessed > max(guess[0], guess[1] * clients.over_current.share.value):
        return "guess"
    return "shared" if share_days(teams) else None


def _outcomes(teams: Sequence[Contribution], guess: tuple[float, float]) -> tuple[Outcome, Outcome]:
    worked = [team.days_worked for team in teams]
    clients = joint_outcome([team.clients for team in teams], worked, sum(team.guessed[0] for team in teams))
    aim = clients
    if any(team.aim != team.clients for team in teams):
        aim = joint_outcome([team.aim for team in teams], worked, sum(team.guessed[1] for team in teams))
    doubt = _doubt(teams, clients, guess)
    return replace(clients, doubt=doubt), replace(aim, doubt=doubt)


def team_outcomes(team: Contribution) -> tuple[Outcome, Outcome]:
    """In clients, and in the unit of the objective."""
    return _outcomes([team], _TEAM_GUESS)


def compared_teams(teams: Sequence[Contribution]) -> list[Contribution]:
    """Those with recent visits. The doubtful ones are left out too, if the rest have half the days or more."""
    known = [team for team in teams if team.has_history] or list(teams)
    recent = [team for team in known if team.clients.days[2]] or known
    sound = [team for team in recent if not team.doubt]
    days = [sum(team.clients.days[0] for team in group) for group in (sound, recent)]
    return sound if days[0] >= days[1] / 2 else recent


def programme_outcomes(compared: Sequence[Contribution]) -> tuple[Outcome, Outcome]:
    clients, aim = _outcomes(compared, _PROGRAMME_GUESS)
    if doubts := [team.doubt for team in compared if team.doubt]:
        doubt = clients.doubt or max(sorted(set(doubts)), key=doubts.count)
        return replace(clients, doubt=doubt), replace(aim, doubt=doubt)
    return clients, aim
