"""The one-page report, of the programme and of each team."""

from fastapi import APIRouter
from starlette.responses import Response

from app.services.plans.one_page import programme_page, team_pages
from app.services.travel.coordinate_checks import check_coordinates
from app.web.charts.months import clients_by_month
from app.web.permissions import Call, TeamViewer, Viewer
from app.web.views.matters import decisions, teams_in_need

router = APIRouter(prefix="/p/{slug}")


@router.get("/report")
def of_programme(call: Viewer) -> Response:
    overview, page = programme_page(call.workspace, call.slug)
    doubted = len(check_coordinates(call.workspace, call.slug).doubted)
    return call.page(
        "one_page/programme.html",
        overview=overview,
        page=page,
        chart=clients_by_month(page.latest.months),
        decisions=decisions(overview, call.programme, doubted),
    )


def _of_teams(call: Call, team_id: int | None) -> Response:
    overview, pages = team_pages(call.workspace, call.slug, team_id)
    return call.page(
        "one_page/teams.html",
        overview=overview,
        pages=[(page, clients_by_month(page.latest.months)) for page in pages],
        matters={team.id: team.matters for team in teams_in_need(overview)},
        team=pages[0].team if team_id else None,
    )


@router.get("/report/teams")
def of_every_team(call: Viewer) -> Response:
    return _of_teams(call, None)


@router.get("/teams/{team_id:id}/report")
def of_team(call: TeamViewer) -> Response:
    return _of_teams(call, call.team_id)
