from datetime import date

import pytest

from app.errors import Conflict, Forbidden
from app.planning.programme import Period
from app.services.calendar import absences, drafts, publishing, reading
from app.services.calendar.absences import Absence
from app.services.plans.plan_reports import overview
from tests.acting import Manager
from tests.made_up import made_up

WEEK = Period(date(2026, 2, 9), date(2026, 2, 13))
on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"])


def with_february_published(workspace):
    manager = Manager(workspace, made_up(1, teams=1, sites=24).csv())
    publishing.publish(*manager.at, None, date(2026, 2, 28))
    return manager


@pytest.fixture
def manager(built_once):
    return built_once(with_february_published)


def announced(manager):
    outings = reading.team_calendar(*manager.at, manager.team("Team 1").id).outings
    return {outing.uid: outing for outing in outings if outing.status != "draft"}


def test_a_breakdown_moves_only_the_stranded_visits_to_the_dates_proposed(manager):
    before, absence = announced(manager), Absence(manager.team("Team 1").id, period=WEEK)
    proposal = absences.propose(*manager.at, absence)
    proposed = {visit.move.was[0]: visit.move.now[0] for visit in proposal.visits}
    assert proposed.keys() == {outing.day for outing in before.values() if outing.day in WEEK} != set()
    absences.confirm(*manager.at, absence, proposal.stamp)
    assert {uid: (outing.day, outing.sequence) for uid, outing in announced(manager).items()} == {
        uid: (proposed.get(old.day, old.day), old.sequence + (old.day in WEEK)) for uid, old in before.items()
    }
    days = [outing.day for outing in reading.team_calendar(*manager.at, absence.team_id).outings]
    assert (len(days), any(day in WEEK for day in days)) == (len(set(days)), False)
    assert (manager.team("Team 1").rules.days_off, overview(*manager.at).stranded) == ((WEEK,), {})
    with pytest.raises(Conflict):
        absences.confirm(*manager.at, absence, proposal.stamp)


@on_sqlite
def test_a_leaders_entry_leaves_the_conflict_on_the_overview_which_makes_no_draft(manager, monkeypatch):
    team, before = manager.team("Team 1").id, announced(manager)
    absence = Absence(team, period=WEEK)
    proposal = absences.propose(*manager.at, absence, {team})
    absences.confirm(*manager.at, absence, proposal.stamp, True, {team})
    with monkeypatch.context() as patched:
        patched.setattr(drafts, "schedule", None)
        assert overview(*manager.at).stranded == {"Team 1": len(proposal.visits)}
        left = absences.propose(*manager.at, Absence())
    assert left.visits == proposal.visits
    assert [outing.day for outing in announced(manager).values()] == [outing.day for outing in before.values()]
    with pytest.raises(Forbidden):
        absences.confirm(*manager.at, Absence(), left.stamp, True, {team})
    absences.confirm(*manager.at, Absence(), left.stamp)
    assert overview(*manager.at).stranded == {}


@on_sqlite
def test_a_visit_with_no_date_is_cancelled_only_if_asked(manager):
    visit = next(iter(announced(manager).values()))
    absence = Absence(sites=[visit.stop], period=Period(date(2026, 1, 1), date(2026, 8, 31)))
    proposal = absences.propose(*manager.at, absence)
    assert proposal.without_date == len(proposal.visits) == 1
    absences.confirm(*manager.at, absence, proposal.stamp)
    assert (announced(manager)[visit.uid].status, overview(*manager.at).stranded) == ("published", {"Team 1": 1})
    absences.confirm(*manager.at, Absence(), absences.propose(*manager.at, Absence()).stamp, cancel_the_rest=True)
    assert (announced(manager)[visit.uid].status, overview(*manager.at).stranded) == ("cancelled", {})


@on_sqlite
def test_the_closure_of_a_site_strands_the_stop_that_it_shares(manager):
    visit = next(iter(announced(manager).values()))
    other = "Site 1-2" if visit.site == "Site 1-1" else "Site 1-1"
    manager.change_many([other], "served_with", visit.stop)
    manager.change_many([other], "closed", Period(visit.day, visit.day))
    assert overview(*manager.at).stranded == {"Team 1": 1}
