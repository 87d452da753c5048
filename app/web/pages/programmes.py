"""The list of programmes, and each one's overview."""

from fastapi import APIRouter
from starlette.responses import JSONResponse, Response

from app.exports.tables import recommendations_table
from app.language import _
from app.services import programmes
from app.services.demo.samples import ensure_demo
from app.services.geography import countries
from app.services.plans import plan_reports
from app.services.plans.changing_teams import changing_teams
from app.services.registry import teams
from app.services.sources.status import list_sources
from app.services.travel.coordinate_checks import check_coordinates
from app.web.charts.months import clients_by_month
from app.web.charts.sites import return_against_volume
from app.web.downloads import csv_response
from app.web.permissions import Admin, Member, SignedIn, Viewer
from app.web.views.matters import tasks, teams_in_need
from app.web.views.paging import Paging
from app.web.views.team_panels import ON_A_PAGE, ON_OVERVIEW, team_panels

router = APIRouter()


@router.get("/")
def home(call: SignedIn) -> Response:
    found = [pair for pair in programmes.list_programmes(call.workspace) if call.account.enters(pair[0].id)]
    if len(found) == 1 and call.account.role != "admin":
        return call.go(f"/p/{found[0][0].slug}")
    return call.page(
        "home.html", programmes=found, countries=countries(), has_demo=any(p.is_demo for p, _summary in found)
    )


@router.post("/programmes")
def create(call: Admin) -> Response:
    call.again = home
    made = programmes.create_programme(call.workspace, call.form.text("name"), call.form.text("country"))
    return call.go(f"/p/{made.slug}/uploads")


@router.post("/demo")
def add_demo(call: Admin) -> Response:
    return call.go(f"/p/{ensure_demo(call.workspace)}")


@router.get("/p/{slug}")
def overview(call: Member) -> Response:
    if call.sees:
        found = plan_reports.overview(call.workspace, call.slug)
        doubted = len(check_coordinates(call.workspace, call.slug).doubted)
        return call.page(
            "overview.html",
            overview=found,
            chart=clients_by_month(found.latest.months),
            in_need=teams_in_need(found),
            tasks=list(tasks(found, call.programme, doubted)),
            sources=list_sources(call.workspace, call.slug),
            panels=team_panels(changing_teams(call.workspace, call.slug, ON_OVERVIEW), call.base),
        )
    own = [team for team in teams.list_teams(call.workspace, call.slug) if call.account.leads(team.id)]
    if len(own) == 1 and own[0].id not in call.programme.waiting:
        return call.go(f"/teams/{own[0].id}/today")
    return call.page("teams/own.html", teams=own)


@router.get("/p/{slug}/days")
def days_now(call: Viewer) -> Response:
    page = call.query.page()
    teams = changing_teams(call.workspace, call.slug, ON_A_PAGE, page)
    return call.page("days.html", panels=team_panels(teams, call.base), paging=Paging(page, teams.total, ON_A_PAGE))


@router.get("/p/{slug}/chart.json")
def overview_chart(call: Viewer) -> Response:
    sites = [site for team in plan_reports.read_plan(call.workspace, call.slug).teams for site in team.sites]
    return JSONResponse(return_against_volume(sites, call.base))


@router.get("/p/{slug}/recommendations.csv")
def recommendations(call: Viewer) -> Response:
    plan = plan_reports.read_plan(call.workspace, call.slug)
    table = recommendations_table(plan.teams, plan.summary.objective, call.programme.waiting)
    return csv_response(_("Recommendations {name}", name=call.programme.name), table)
