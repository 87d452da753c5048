"""What to pack: for one team, for the printer, and for the store."""

from fastapi import APIRouter
from starlette.responses import Response

from app.language import _
from app.planning.packing import wording
from app.services.calendar import reading
from app.services.calendar.packing import packing_for
from app.services.registry import teams
from app.web.downloads import file_response
from app.web.pages.calendars import drafting_progress
from app.web.permissions import TeamViewer, Viewer
from app.web.views.month_grid import month_grid
from app.web.workbook.book import packing_workbook

router = APIRouter(prefix="/p/{slug}")
_TEAM = "/teams/{team_id:id}/calendar/packing"


@router.get("/calendar/packing")
def all_teams_page(call: Viewer) -> Response:
    if state := drafting_progress(call):
        return call.page("working.html", state=state)
    packing = packing_for(call.workspace, call.slug, call.query.day("month"))
    return call.page("packing/teams.html", packing=packing, words=wording)


@router.get("/calendar/packing.xlsx")
def download(call: Viewer) -> Response:
    packing = packing_for(call.workspace, call.slug, call.query.day("month"))
    if not (packing and packing.totals):
        return call.go("/calendar/packing", month=call.query.text("month"))
    name = f"{_('What to pack')} {packing.first:%Y-%m} {call.programme.name}"
    return file_response(name, "xlsx", packing_workbook(call.programme, packing))


@router.get(_TEAM)
def team_page(call: TeamViewer) -> Response:
    team = teams.find_team(call.workspace, call.slug, call.team_id)
    if call.waits_until:
        return call.page("verdict/waiting.html", team=team)
    packing = packing_for(call.workspace, call.slug, call.query.day("month"), team.id)
    return call.page("packing/team.html", team=team, packing=packing, words=wording)


@router.get(_TEAM + "/print")
def print_page(call: TeamViewer) -> Response:
    if not (packing := packing_for(call.workspace, call.slug, call.query.day("month"), call.team_id)):
        return team_page(call)
    calendar = reading.team_calendar(call.workspace, call.slug, call.team_id)
    sheets = [(calendar.team, month_grid(calendar, packing.first))]
    return call.page("packing/print.html", team=calendar.team, sheets=sheets, packing=packing, words=wording)
