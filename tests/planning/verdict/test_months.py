from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from app.planning.estimation.demand import month_of
from app.planning.estimation.history import build_history
from app.planning.verdict.forecast import forecast_months
from app.planning.verdict.months import fell_short, in_decline, programme_months, team_months
from tests.made_up import UGANDA
from tests.worlds import Kind, World

JUNE_30 = date(2024, 6, 30)


@pytest.fixture(scope="module")
def history():
    """Up to June 2024."""
    return build_history(World(Kind(teams=5, season=0.25), 1).programme(), None)


def in_june(history, *teams):
    month = month_of(history.day)
    return (month == month.max()) & (np.isin(history.visitor, teams) if teams else True)


def scaled(history, where, factor):
    return replace(history, clients=np.where(where, history.clients * factor, history.clients))


def by_team(history, known_until=JUNE_30):
    months = forecast_months(history, UGANDA)
    return {team: team_months(months, team, known_until) for team in months.teams}


def whole(history, known_until=JUNE_30):
    return programme_months(by_team(history, known_until).values())


def short(history):
    return fell_short({team: months[-1] for team, months in by_team(history).items()})


def test_a_large_difference_that_chance_allows_is_not_called_about_as_expected(history):
    june = next(iter(by_team(history).values()))[-1]

    def at(share):
        clients = share * june.worked.expected
        own = june.worked._replace(clients=clients, foreseen_clients=clients, variance=(0.3 * clients) ** 2)
        return replace(june, worked=own)

    assert [at(share).standing for share in (0.8, 1.05, 1.26)] == [0, 0, 0]
    assert [at(share).is_about_as_expected for share in (0.8, 1.05, 1.26)] == [False, True, False]


def test_a_months_own_counts_do_not_move_what_was_expected_of_it(history):
    usual, halved = whole(history), whole(scaled(history, in_june(history), 0.5))
    assert [month.expected for month in halved] == pytest.approx([month.expected for month in usual], rel=1e-4)
    assert (usual[-1].standing, halved[-1].standing) == (0, -2)


def test_a_season_is_expected(history):
    months = whole(history)
    clients = [month.worked.clients for month in months]
    assert max(clients) > 1.4 * min(clients)
    assert np.mean([abs(month.difference) for month in months]) < 0.06
    assert max(abs(month.standing) for month in months) < 2


def test_one_teams_fall_is_flagged_and_everyones_is_not_held_against_each(history):
    assert short(history) == set()
    assert short(scaled(history, in_june(history, 2), 0.5)) == {2}
    assert short(scaled(history, in_june(history), 0.5)) == set()


def test_a_slow_decline_is_flagged_and_one_bad_month_or_everyones_decline_is_not(history):
    def declining(changed):
        return set(in_decline(by_team(changed), date(2024, 6, 1)))

    month = month_of(history.day)
    slowly = 0.96 ** np.maximum(month - month.max() + 12, 0)
    assert declining(scaled(history, history.visitor == 2, slowly)) == {2}
    assert declining(scaled(history, True, slowly)) == set()
    assert declining(scaled(history, (history.visitor == 2) & (month == month.max() - 2), 0.1)) == set()


def test_fewer_days_are_not_fewer_clients_a_day(history):
    fewer = history.only(~(in_june(history, 2) & (history.day % 2 == 0)))
    june = by_team(fewer)[2][-1]
    assert (june.worked.days < 12, june.usual_days, june.lacking, short(fewer)) == (True, 20, (), set())


def test_what_is_not_reported_is_no_fall(history):
    usual, middle = whole(history)[-1], date(2024, 6, 14)
    silent = whole(history.only(~in_june(history, 2)))[-1]
    early = whole(history.only(history.day <= middle.toordinal()), middle)[-1]
    assert (silent.lacking, silent.usual_days, silent.worked.days) == ((2,), 80, 80)
    assert silent.difference == pytest.approx(usual.difference, abs=0.04)
    assert (len(early.lacking), early.usual_days, early.standing) == (5, None, 0)
    assert early.worked.clients < 0.6 * usual.worked.clients
    assert early.worked.clients + early.unreported == pytest.approx(usual.worked.clients, rel=0.2)


def test_nothing_is_expected_of_a_teams_first_three_months(history):
    new = history.only((history.visitor != 2) | (history.day >= date(2024, 3, 1).toordinal()))
    assert [bool(month.expected) for month in by_team(new)[2][-5:]] == [False] * 4 + [True]
    assert not any(month.lacking for month in whole(new))
