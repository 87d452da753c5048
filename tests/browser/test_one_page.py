import re
from dataclasses import replace
from datetime import date

import pytest

from app.planning.programme import Told
from app.planning.results import Gain, Range, Waits
from app.planning.verdict.findings import Finding, TeamFinding
from app.services.calendar.progress import Tally
from app.services.plans import one_page
from app.services.plans.plan_reports import overview_of
from app.store import plans
from tests.acting import Manager
from tests.worlds import Kind, World

LONG = "Équipe Mobile Communautaire Mwanza-Wamba " * 4


@pytest.fixture
def database_kind():
    return "sqlite"


def at_its_fullest(work, months):
    """As a demo of a hundred teams with long names, every matter at once, and two answers to "did it work?"."""
    found, day = overview_of(work, months), date(2023, 2, 28)
    real, kept = found.teams[0], Tally(1000, 100, 1000, 0, 0, 0, 0, 0)
    teams = [replace(real, id=real.id + n, name=f"{LONG}{n}", days_missing=1.5) for n in range(100)]
    latest = found.latest
    worked = latest.last.worked._replace(clients=54_321, foreseen_clients=54_321, expected=99_999)
    every = [
        replace(month, worked=worked, lacking=tuple(range(100)), unreported=9999, special=12_345)
        for month in latest.months
    ]
    latest = replace(latest, months=every, last=every[-1], kept=dict.fromkeys((m.first for m in every), kept))
    gain = Gain(*[Range(0.123, -0.101, 0.345)] * 2, Range(123_456, -101_000, 345_000))
    own = TeamFinding(real.id, real.name, day, 100, 30, 25)
    by_mix = Finding(day, day, replace(gain, share=Range(0.5, 0.401, 0.601)), teams=(own,) * 100)
    return replace(
        found,
        teams=teams,
        stranded={team.name: 12 for team in teams},
        at_retired_sites={team.id: [day, day] for team in teams},
        teams_not_reporting=[team.name for team in teams],
        latest=latest,
        latest_by_team={team.id: latest for team in teams},
        verdict=replace(
            found.verdict, by_mix=by_mix, by_pilot=Finding(day, day, gain, teams=(replace(own, waited=True),))
        ),
        outliers=12,
    )


def with_long_names(plan):
    sites = [replace(s, name=LONG.strip(), told=Told(9, 9, 1), interval_now=(0.3, 12)[s.id % 2]) for s in plan.sites]
    return replace(plan, sites=sites, summary=replace(plan.summary, name=LONG, waits=Waits(9, 888, 777, 999, 10)))


def test_each_report_prints_on_one_a4_page_however_full(open_page, workspace, set_today, monkeypatch):
    set_today(date(2023, 4, 3))
    manager = Manager(workspace, World(Kind(teams=2, sites=40, months=14), 1).csv(), LONG)
    with workspace.editing(manager.slug) as work:
        work.programme.is_demo = True
    page = open_page(locale="fr-FR")

    def printed(path):
        page.goto(f"/p/{manager.slug}{path}")
        pdf = page.pdf(prefer_css_page_size=True)
        assert page.locator(".one-page .made-up").first.inner_text().startswith("Démo")
        sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
        return [(round(float(width) / 72 * 25.4), round(float(height) / 72 * 25.4)) for width, height in sizes]

    assert printed("/report") == [(210, 297)]
    team_plans = plans.team_plans
    monkeypatch.setattr(one_page, "overview_of", at_its_fullest)
    monkeypatch.setattr(plans, "team_plans", lambda *asked: [with_long_names(own) for own in team_plans(*asked)])
    assert [printed(path) for path in ("/report", "/report/teams")] == [[(210, 297)], [(210, 297)] * 2]
