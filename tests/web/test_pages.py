import gzip
import re
import time
from datetime import date
from unittest.mock import Mock

import plotly.graph_objects as go
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sqlalchemy import event

from app.planning.programme import Period, SiteRules
from app.services.calendar import publishing
from app.services.registry import site_edits
from app.web.charts.svg import drawing
from tests.acting import Manager, log
from tests.made_up import made_up
from tests.reporting import Leader
from tests.sources.connected import Connected
from tests.sources.mocks.kobo import MockKobo
from tests.web.routes import addresses

NOT_PAGES = ("{pull", "{token", "/account", "/sign-in", "/language", "/static", "/api", "/download", "/packing.xlsx")


def pages(manager):
    return {
        pattern: address
        for (method, pattern), address in addresses(manager).items()
        if method == "GET" and pattern != "/today" and not any(part in pattern for part in NOT_PAGES)
    }


def with_a_month_done(workspace, set_today, **size):
    set_today(date(2026, 1, 10))
    manager = Manager(workspace, made_up(1, **size).csv())
    manager.upload(log("2025-05-05,Spare,Spare,9"))  # a team that can still be merged
    manager.correct("Spare", "2025-05-05", clients=10)
    manager.upload(log("2025-05-05,Spare,Spare,11"))
    for team in range(1, size["teams"] + 1):
        publishing.publish(*manager.at, manager.team(f"Team {team}").id, date(2026, 3, 31))
    with MockKobo() as mock:
        Connected(manager, mock).pick()
    set_today(date(2026, 3, 2))
    manager.upload(
        log(*(f"2026-02-{day},Team {team},Site {team}-{day - 20},150" for team in (1, 2) for day in (23, 24, 25)))
    )
    leader = Leader(manager)
    leader.done("Site 1-3", "2026-02-23", 140)
    leader.missed("Site 1-2", "2026-03-02")
    return manager


def test_every_page_opens_and_its_query_count_does_not_grow_with_the_data(workspace, client, set_today):
    counts, queries = [], []
    event.listen(workspace.database.engine, "before_cursor_execute", lambda *call: queries.append(call[2]))
    for size in ({"teams": 2, "sites": 8, "visits": 3}, {"teams": 3, "sites": 18, "visits": 5}):
        counts.append({})
        for pattern, address in pages(with_a_month_done(workspace, set_today, **size)).items():
            client.get(address)  # a calendar's first view after a change replans it
            queries.clear()
            assert client.get(address).status_code == 200, address
            counts[-1][pattern] = len(queries)
    assert counts[0] == counts[1]
    assert 0 < max(counts[1].values()) < 30


@pytest.mark.parametrize(
    "data",
    [None, log("2025-01-07,N,A,0"), log("A,N,1,2", header="site,team,lat,lon")],
    ids=["nothing", "one visit", "a site list"],
)
def test_every_page_opens_with_next_to_no_data(manager, client, data):
    bare = Manager(manager.workspace, data, "Bare")
    site = bare.site("A") if data else None
    for pattern in pages(manager):
        address = pattern.replace("{slug}", "bare")
        if site:
            address = address.replace("{team_id:id}", str(site.team.id)).replace("{site_id:id}", str(site.id))
        if "{" not in address and not address.endswith(("/visit", "/merge")):
            assert client.get(address, headers={"accept-language": "fr"}).status_code == 200, address


def test_every_chart_is_a_valid_figure(workspace, client, set_today, monkeypatch):
    manager = with_a_month_done(workspace, set_today, teams=2, sites=30)
    client.post("/p/trial/simulation", data={"seed": 1, "repeats": 2}, follow_redirects=True)
    for _ in range(600):
        if 'class="chart"' in client.get("/p/trial/simulation").text:
            break
        time.sleep(0.2)
    layers = Mock(wraps=drawing.trace_layers)
    monkeypatch.setattr(drawing, "trace_layers", layers)
    shown = sum(client.get(address).text.count('class="chart"') for address in pages(manager).values())
    figures = [go.Figure(*call.args[:2]) for call in layers.call_args_list]
    assert len(figures) == shown >= 14
    assert all(figure.data for figure in [*figures, go.Figure(client.get("/p/trial/chart.json").json())])


def test_a_team_page_is_small_and_the_chart_library_is_cached_for_good(workspace, client):
    team = Manager(workspace, made_up(1, teams=1, sites=80).csv()).team("Team 1")
    page = client.get(f"/p/trial/teams/{team.id}")
    *own, library = (
        client.get(address)
        for address in sorted(set(re.findall(r'"(/static/[^"]+)"', page.text)), key=lambda a: "plotly" in a)
    )
    assert sum(len(gzip.compress(reply.content)) for reply in (page, *own)) < 60_000
    assert (library.headers["content-encoding"], "immutable" in library.headers["cache-control"]) == ("gzip", True)
    assert "unsafe" not in page.headers["content-security-policy"]


def test_a_refused_form_keeps_what_was_typed_and_a_stale_one_shows_the_newer_version(manager, client):
    form = {"form": "plan", "version": 1, "days": "17,5", "min_months": 1, "max_months": 6}
    refused = client.post("/p/trial/settings", data=form | {"min_months": 9})
    assert (refused.status_code, "cannot be longer" in refused.text, 'name="min_months" value="9"' in refused.text) == (
        422,
        True,
        True,
    )
    assert client.post("/p/trial/settings", data=form).status_code == 303
    stale = client.post("/p/trial/settings", data=form | {"days": 5})
    assert (stale.status_code, 'name="days" value="17.5"' in stale.text) == (409, True)


FIELDS = [
    "version",
    "stamp",
    "name",
    "team",
    "site",
    "other",
    "day",
    "days",
    "until",
    "after",
    "start",
    "first",
    "last",
    "clients",
    "seen",
    "new_day",
    "into",
    "weekdays",
    "latitude",
    "longitude",
    "min_months",
    "max_months",
    "fixed_months",
    "served_with",
    "policy",
    "counted",
    "seed",
    "repeats",
    "young_under",
    "country",
    "time_zone",
    "observed",
    "anyway",
]
VALUES = st.sampled_from(
    [
        "",
        "0",
        "1",
        "2",
        "-1",
        "1e999",
        "nan",
        "9" * 30,
        "2026-02-10",
        "2025-12-01",
        "9999-12-31",
        "\x00",
        "²",
        "<b>",
        "=1",
    ]
)


def test_no_form_gives_a_server_error_whatever_is_typed(manager, client):
    targets = sorted(
        address
        for (method, _), address in addresses(manager).items()
        if method == "POST" and address.startswith("/p/") and "simulation" not in address
    )

    @settings(max_examples=120)
    @given(st.sampled_from(targets), st.fixed_dictionaries(dict.fromkeys(FIELDS, VALUES)))
    def post(address, form):
        assert client.post(address, data=form).status_code < 500
        assert (
            client.get(
                address, params=form | {"page": form["seed"], "q": form["name"], "month": form["day"]}
            ).status_code
            < 500
        )

    post()


def test_a_fault_is_logged_without_its_message(manager, client, monkeypatch, caplog):
    secret = "SECRET" + "-ROW"
    monkeypatch.setattr("app.services.plans.plan_reports.overview", lambda *_: int(secret))
    reply = client.get("/p/trial")
    assert (reply.status_code, "ValueError" in caplog.text, secret in caplog.text + reply.text) == (500, True, False)


def test_the_language_follows_the_browser_until_it_is_switched(manager, client):
    french = {"accept-language": "de, fr-SN;q=0.9, en;q=0.5"}
    assert '<html lang="fr">' in client.get("/p/trial", headers=french).text
    assert client.get("/p/trial/recommendations.csv", headers=french).text.startswith("\ufefféquipe;site;catégorie")
    client.get("/language/en")
    assert '<html lang="en">' in client.get("/p/trial", headers=french).text


def test_each_team_can_be_planned_on_the_days_that_it_worked(manager, client):
    worked = [round(team.summary.clients.days_worked, 1) for team in manager.plan.teams]
    assert f"worked {worked[0]:g}" in client.get("/p/trial/settings").text
    form = {"version": manager.info.version, "days": 20, "min_months": 1, "max_months": 6, "as_worked": ""}
    assert client.post("/p/trial/settings", data=form).status_code == 303
    assert [team.summary.days_asked for team in manager.plan.teams] == worked
    assert manager.plan.summary.clients.is_like_for_like


def test_a_wait_that_is_drawn_at_the_edge_of_a_chart_is_labelled_so(manager, client):
    manager.upload(log("2019-01-07,Team 1,Forgotten,9", "2025-06-07,Team 1,Forgotten,9"))
    chart = client.get("/p/trial/chart.json").json()
    edge = max(x for trace in chart["data"] for x in trace["x"])
    assert (chart["layout"]["xaxis"]["ticktext"][-1], edge < 24) == (f"{edge}+", True)


def test_a_monthly_site_with_no_visit_in_a_month_is_named(manager, client):
    site = manager.site(max(manager.plan.teams[0].sites, key=lambda site: site.m_used).name)
    closed = SiteRules(closed=(Period(date(2026, 5, 1), date(2026, 5, 31)),))
    site_edits.change_site_rules(*manager.at, site.id, site.version, closed)
    may, august = (client.get(f"/p/trial/teams/{site.team.id}/calendar?month=2026-{n}").text for n in ("05", "08"))
    named = re.compile(rf"no visit in this month: [^.]*{site.name}[,.]")
    assert (bool(named.search(may)), bool(named.search(august))) == (True, False)
