"""A team's recommendation, and its own settings."""

from dataclasses import replace

from fastapi import APIRouter
from starlette.responses import Response

from app.exports.tables import recommendations_table
from app.language import _
from app.planning.travel.area import Area
from app.services.access import tokens
from app.services.plans import plan_reports
from app.services.registry import decision_list, merging, second_thoughts, teams
from app.web.charts import sites as charts
from app.web.downloads import csv_response
from app.web.maps.team import team_map
from app.web.permissions import Call, Manager, TeamEditor, TeamViewer

router = APIRouter(prefix="/p/{slug}/teams/{team_id:id}")


@router.get("")
def team_page(call: TeamViewer) -> Response:
    report = plan_reports.team_report(call.workspace, call.slug, call.team_id)
    sites = (
        sorted(report.plan.sites, key=lambda site: (site.category, -site.m_used * site.worth)) if report.plan else []
    )
    area = Area.of(report.plan) if report.plan else None
    return call.page(
        "teams/team.html",
        report=report,
        team=report.team,
        sites=sites,
        volume=charts.return_against_volume(sites, call.base, charts.furthest_out(sites, 3)),
        intervals=charts.now_against_recommended(sites, call.base) if sites else None,
        area=area,
        map=team_map(report.plan, area, call.base) if report.plan and area else None,
    )


@router.get("/recommendations.csv")
def recommendations(call: TeamViewer) -> Response:
    report = plan_reports.team_report(call.workspace, call.slug, call.team_id)
    table = recommendations_table(
        [report.plan] if report.plan else [], report.summary.objective, call.programme.waiting
    )
    return csv_response(_("Recommendations {name}", name=report.team.name), table)


def _settings(call: Call, feed: str | None = None) -> Response:
    at = call.workspace, call.slug
    return call.page(
        "teams/settings.html",
        seen=decision_list.newest_decision(*at),
        team=teams.find_team(*at, call.team_id),
        others=[team for team in teams.list_teams(*at) if team.id != call.team_id],
        decisions=decision_list.list_decisions(*at, team_id=call.team_id) if call.manages else ([], 0),
        feed=feed,
    )


@router.get("/settings")
def settings_page(call: TeamEditor) -> Response:
    return _settings(call)


@router.post("/settings")
def save_rules(call: TeamEditor) -> Response:
    call.again, form = _settings, call.form
    known = teams.find_team(call.workspace, call.slug, call.team_id).rules
    rules = replace(known, weekdays=form.weekdays("weekdays"), days_off=form.periods())
    # How many days a team has is the manager's to say; which days, its leader knows best.
    if call.manages:
        rules = replace(rules, days=form.number("days"))
    teams.change_team_rules(call.workspace, call.slug, call.team_id, form.needed_whole("version"), rules)
    return call.go(f"/teams/{call.team_id}", "replanned")


@router.post("/rename")
def rename(call: Manager) -> Response:
    call.again = _settings
    teams.rename_team(
        call.workspace, call.slug, call.team_id, call.form.needed_whole("version"), call.form.text("name")
    )
    return call.go(f"/teams/{call.team_id}/settings", "saved")


@router.get("/merge")
def merge_page(call: Manager) -> Response:
    call.again, into = _settings, (call.form if call.request.method == "POST" else call.query).needed_whole("into")
    found = merging.team_merge_consequences(call.workspace, call.slug, call.team_id, into)
    back = f"/teams/{call.team_id}/settings#name"
    return call.page("decisions/merge.html", consequences=found, fields={"into": into}, back=back)


@router.post("/merge")
def merge(call: Manager) -> Response:
    into, stamp = call.form.needed_whole("into"), call.form.text("stamp")
    call.again = merge_page if stamp else _settings
    merging.merge_teams(call.workspace, call.slug, call.team_id, into, stamp)
    return call.go(f"/teams/{into}", "replanned")


@router.post("/unmerge")
def unmerge(call: Manager) -> Response:
    call.again = _settings
    second_thoughts.unmerge_team(call.workspace, call.slug, call.form.text("written"))
    return call.go("#teams", "replanned")


@router.post("/retire")
def retire(call: Manager) -> Response:
    call.again, form = _settings, call.form
    teams.retire_team(call.workspace, call.slug, call.team_id, "restore" not in form, form.whole("seen"))
    return call.go(f"/teams/{call.team_id}", "replanned")


@router.post("/feed")
def make_feed(call: Manager) -> Response:
    token = tokens.create_feed(call.workspace, call.slug, call.team_id)
    return _settings(call, f"{call.request.base_url}feeds/{token}.ics")


@router.post("/feed/revoke")
def revoke_feed(call: Manager) -> Response:
    tokens.revoke_feed(call.workspace, call.slug, call.team_id)
    return call.go(f"/teams/{call.team_id}/settings", "saved")
