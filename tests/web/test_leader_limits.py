"""A leader adds to the draft, but takes back nothing that a manager decided."""

from datetime import date, timedelta

import pytest

from app.services.access import accounts
from app.services.calendar import edits, publishing, reading
from tests.acting import PASSWORD, Manager, browser_for, sign_in
from tests.made_up import made_up


class Team:
    def __init__(self, workspace):
        manager = Manager(workspace, made_up(1, teams=1, sites=4).csv())
        self.on = (*manager.at, manager.team("Team 1").id)
        self.home = f"/p/{manager.slug}/teams/{self.on[2]}/calendar"
        accounts.add_account(workspace, "leader@example.org", "leader", PASSWORD, teams=[self.on[2]])
        self.client = browser_for(workspace)
        sign_in(self.client, "leader@example.org")

    @property
    def calendar(self):
        return reading.team_calendar(*self.on)

    def now(self, visit):
        return next(outing for outing in self.calendar.outings if outing.id == visit.id)

    def manager(self, action, *arguments):
        action(*self.on, self.calendar.stamp, *arguments)

    def leader(self, path, **form):
        return self.client.post(self.home + path, data={"stamp": self.calendar.stamp, "anyway": "", **form})

    def leader_pins(self, visit):
        return self.leader("/pin", site=visit.stop, day=str(visit.day))

    def leader_unpins(self, visit):
        return self.leader(f"/visits/{visit.id}/unpin")


@pytest.fixture
def team(workspace):
    return Team(workspace)


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_only_a_manager_puts_back_a_cancelled_visit(team):
    visit = team.calendar.outings[5]
    team.manager(edits.cancel_visit, visit.id, True)
    assert "Only a manager can put it back" in team.leader_pins(visit).text
    assert team.now(visit).status == "cancelled"
    team.manager(edits.pin_visit, visit.stop, visit.day, True, True)
    assert team.now(visit).status == "draft"


def test_a_leader_unpins_a_leaders_pin_until_a_manager_has_touched_it(team):
    visit = team.calendar.outings[5]
    assert [team.leader_pins(visit).status_code, team.leader_pins(visit).status_code] == [303, 303]
    assert team.leader_unpins(visit).status_code == 303
    assert not any(outing.pinned for outing in team.calendar.outings)
    visit = team.calendar.outings[5]
    team.leader_pins(visit)
    team.manager(edits.move_visit, visit.id, visit.day + timedelta(5 - visit.day.weekday()), True)
    assert "Only a manager can unpin it" in team.leader_unpins(visit).text
    assert team.now(visit).pinned


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_pinning_a_managers_pin_again_does_not_make_it_the_leaders(team):
    visit = team.calendar.outings[5]
    team.manager(edits.pin_visit, visit.stop, visit.day, True, True)
    team.leader_pins(visit)
    assert team.leader_unpins(visit).status_code == 422
    assert team.now(visit).pinned


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_a_published_visit_is_the_managers_even_when_moved_beyond_what_is_published(team):
    publishing.publish(*team.on, date(2026, 2, 28))
    team.manager(edits.move_visit, team.calendar.outings[0].id, date(2026, 3, 7), True)
    [visit] = [outing for outing in team.calendar.outings if outing.day == date(2026, 3, 7)]
    assert team.leader_pins(visit).status_code == 422
    assert team.now(visit).sequence == visit.sequence


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_a_leader_cannot_insist_on_a_date_that_breaks_a_limit(team):
    visit = team.calendar.outings[5]
    team.leader_pins(visit)
    answer = team.leader("/pin", site=visit.stop, day=str(visit.day + timedelta(7)))
    assert "ask a manager" in answer.text
    assert "the minimum is" in answer.text
    assert "Do it anyway" not in answer.text
    assert sum(outing.pinned for outing in team.calendar.outings) == 1
