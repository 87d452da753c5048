from datetime import date

import pytest

from app.errors import Conflict, Refusal
from app.services.calendar import printing, publishing, reading
from app.services.ingest import upload_history
from app.services.plans.plan_reports import overview
from app.services.registry import merging
from app.services.rollout import pilots
from tests.planning.verdict.following import START
from tests.services.rollout.piloting import BEFORE_START, country, draw, ready


@pytest.fixture
def manager(built_once, set_today):
    set_today(BEFORE_START)
    return built_once(ready)


def test_waiting_teams_get_no_calendar_until_the_end_and_then_the_result_comes(manager, set_today):
    drawn = draw(manager)
    starting, waiting = ({team.name for team in group} for group in (drawn.starting, drawn.waiting))
    assert (len(starting), len(waiting), drawn.pilot.first, drawn.pilot.last) == (2, 2, START, date(2025, 6, 30))
    publishing.publish(*manager.at, None, date(2025, 1, 31))
    assert {name for name in starting | waiting if manager.team(name).published_until} == starting
    assert {name for name, _outings in reading.calendar_between(*manager.at, None, None, 12)} == starting
    assert {sheet.team.name for sheet in printing.calendars_to_print(*manager.at, START)} == starting
    assert overview(*manager.at).unpublished == 0
    with pytest.raises(Refusal, match="waits in a pilot"):
        publishing.publish(*manager.at, drawn.waiting[0].id, date(2025, 7, 31))
    with pytest.raises(Refusal, match="is in the pilot"):
        merging.merge_teams(*manager.at, drawn.waiting[0].id, drawn.starting[0].id)

    set_today(date(2025, 7, 5))
    assert pilots.pilot_state(*manager.at).finding.is_too_early
    until_june = country().later(6, [f"Team {n}" in starting for n in (1, 2, 3, 4)])
    manager.upload(until_june.csv(START) + b"2025-07-01,Team 1,Site 1,20")
    found, alone = pilots.pilot_state(*manager.at).finding, until_june.evaluate([name[-1] for name in waiting])
    assert found.gain.share.value == pytest.approx(alone.gain.share.value)
    assert {team.name for team in overview(*manager.at).verdict.by_mix.teams} == starting
    with pytest.raises(Refusal, match="No pilot is running"):
        pilots.end_pilot(*manager.at, manager.info.version)
    publishing.publish(*manager.at, drawn.waiting[0].id, date(2025, 7, 31))
    assert reading.team_calendar(*manager.at, drawn.waiting[0].id).outings[0].day >= date(2025, 7, 1)


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_neither_calling_it_off_nor_uploading_afresh_changes_the_lots(manager, set_today):
    first = draw(manager)
    pilots.end_pilot(*manager.at, manager.info.version)
    assert (manager.info.waiting, manager.team(first.waiting[0].name).calendar_start) == ({}, START)
    assert draw(manager, 12).pilot.waiting == first.pilot.waiting
    manager.undo(upload_history.list_uploads(*manager.at)[0][0])
    manager.upload(country().csv())
    assert manager.info.waiting.keys() == {manager.team(team.name).id for team in first.waiting}

    set_today(date(2025, 5, 1))
    pilots.end_pilot(*manager.at, manager.info.version)
    ended = pilots.pilot_state(*manager.at)
    assert (ended.pilot.last, manager.info.waiting) == (date(2025, 4, 30), {})
    assert "ended early" in str(ended.finding.notes[0])


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_the_draw_is_only_among_the_teams_that_were_shown_and_lack_the_plan(manager):
    teams, version = [team.id for team in pilots.pilot_state(*manager.at).chosen], manager.info.version
    for chosen, months, cause in ((teams[:3], 6, "at least 4 teams"), (teams, 7, "6, 9, 12 months")):
        with pytest.raises(Refusal, match=cause):
            pilots.draw_pilot(*manager.at, version, chosen, START, months)
    publishing.publish(*manager.at, teams[0], date(2025, 1, 31))
    with pytest.raises(Conflict):
        pilots.draw_pilot(*manager.at, version, teams, START, 6)
    proposal = pilots.pilot_state(*manager.at)
    assert (proposal.begun, proposal.prospects, manager.info.waiting) == (["Team 1"], [], {})
