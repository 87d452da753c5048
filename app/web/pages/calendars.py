"""Calendars: viewing, printing, downloading and publishing."""

from datetime import date
from urllib.parse import urlencode

from fastapi import APIRouter
from starlette.responses import Response

from app.planning.units import add_months
from app.planning.workdays import last_day
from app.services.background.waiting import drafts_in_the_making
from app.services.calendar import packing, printing, publishing, reading
from app.services.jobs import Running
from app.services.plans.forwarding import plan_to_forward
from app.services.registry import teams
from app.services.rollout.waiting_teams import require_not_waiting
from app.web.downloads import calendar_response, workbook_response
from app.web.permissions import Call, Manager, TeamViewer, Viewer
from app.web.views.month_grid import month_grid

router = APIRouter(prefix="/p/{slug}")
_TEAM = "/teams/{team_id:id}/calendar"


def _download(call: Call, team_id: int | None) -> Response:
    query, teams_wanted = call.query, [team_id] if team_id else None
    require_not_waiting(call.programme.waiting, teams_wanted)
    months = 12 if query.whole("months") is None else query.needed_whole("months")
    found = reading.calendar_between(call.workspace, call.slug, teams_wanted, query.day("start"), months)
    ending = query.choice("format", ("csv", "xlsx", "ics")) or "csv"
    return calendar_response(call.programme.name, found, ending, of_all=not team_id)


def _stamp(call: Call) -> str | None:
    """Scripts written for 1.0 send none."""
    return call.form.text("stamp") if "stamp" in call.form else None


def drafting_progress(call: Call) -> Running | None:
    """For a person. A program that asks for a calendar is kept waiting until it has one."""
    is_browser = "text/html" in call.request.headers.get("accept", "")
    return drafts_in_the_making(call.workspace, call.slug) if is_browser else None


def back_to_month(call: Call, day: date, done: str = "calendar") -> Response:
    return call.go(f"/teams/{call.team_id}/calendar", done, month=f"{day:%Y-%m}")


@router.get("/calendar")
def calendars_page(call: Viewer) -> Response:
    known, next_month = (
        [team for team in teams.list_teams(call.workspace, call.slug) if team.id not in call.programme.waiting],
        add_months(call.programme.today.replace(day=1), 1),
    )
    begins = min((team.calendar_start or next_month for team in known), default=next_month)
    start = max(begins, call.programme.today.replace(day=1))
    return call.page(
        "calendar/teams.html",
        stamp=publishing.stamp_of_all(call.workspace, call.slug) if call.manages else None,
        teams=known,
        packs=packing.records_methods(call.workspace, call.slug),
        start=start,
        until=last_day(max(begins.replace(day=1), next_month), 1),
    )


@router.get("/calendar/month")
def shared_month_page(call: Viewer) -> Response:
    if state := drafting_progress(call):
        return call.page("working.html", state=state)
    month = reading.month_of_all_teams(call.workspace, call.slug, call.query.day("month") or call.programme.today)
    return call.page("calendar/month.html", month=month)


@router.get("/calendar/print")
def print_all_page(call: Viewer) -> Response:
    if state := drafting_progress(call):
        return call.page("working.html", state=state)
    found = printing.calendars_to_print(call.workspace, call.slug, call.query.day("month") or call.programme.today)
    sheets = [(calendar.team, month_grid(calendar, calendar.first_day)) for calendar in found]
    return call.page("calendar/print.html", team=None, sheets=sheets)


def _with_query(call: Call, path: str) -> str:
    return f"{path}?{urlencode(call.request.query_params.multi_items())}".rstrip("?")


def _wait_for(call: Call, path: str) -> Response:
    """A download does not replace the page, so its wait has an address of its own."""
    if state := drafting_progress(call):
        return call.page("working.html", state=state)
    address = call.base + _with_query(call, path)
    response = call.page("calendar/ready.html", address=address)
    response.headers["Refresh"] = f"0; url={address}"
    return response


@router.get("/calendar/download")
def download(call: Viewer) -> Response:
    call.again = calendars_page
    if not call.query.whole("team") and drafting_progress(call):
        return call.go(_with_query(call, "/calendar/waiting"))
    return _download(call, call.query.whole("team"))


@router.get("/calendar/waiting")
def waiting_page(call: Viewer) -> Response:
    return _wait_for(call, "/calendar/download")


@router.get("/plan.xlsx")
def workbook(call: Viewer) -> Response:
    if drafting_progress(call):
        return call.go(_with_query(call, "/plan/waiting"))
    return workbook_response(plan_to_forward(call.workspace, call.slug, None, call.query.whole("months")))


@router.get("/plan/waiting")
def workbook_waiting_page(call: Viewer) -> Response:
    return _wait_for(call, "/plan.xlsx")


@router.get("/teams/{team_id:id}/plan.xlsx")
def team_workbook(call: TeamViewer) -> Response:
    return workbook_response(plan_to_forward(call.workspace, call.slug, call.team_id, call.query.whole("months")))


@router.post("/calendar/publish")
def publish_all(call: Manager) -> Response:
    call.again = calendars_page
    later = publishing.publish(call.workspace, call.slug, None, call.form.needed_day("until"), _stamp(call))
    return call.go("/calendar", "published-in-part" if later else "published")


@router.post("/calendar/begin")
def begin(call: Manager) -> Response:
    call.again = calendars_page
    publishing.begin_on(call.workspace, call.slug, call.form.needed_day("start"), _stamp(call))
    return call.go("/calendar", "calendar")


@router.get(_TEAM)
def team_calendar_page(call: TeamViewer) -> Response:
    if call.waits_until:
        return call.page("verdict/waiting.html", team=teams.find_team(call.workspace, call.slug, call.team_id))
    calendar, today = reading.team_calendar(call.workspace, call.slug, call.team_id), call.programme.today
    month = month_grid(calendar, call.query.day("month") or today)
    until = min(last_day(max(calendar.draft_from.replace(day=1), month.first), 1), calendar.last_day)
    packs = last_day(month.first, 1) >= today and packing.records_methods(call.workspace, call.slug)
    return call.page("calendar/team.html", calendar=calendar, team=calendar.team, month=month, until=until, packs=packs)


@router.get(_TEAM + "/print")
def print_page(call: TeamViewer) -> Response:
    require_not_waiting(call.programme.waiting, [call.team_id])
    calendar = reading.team_calendar(call.workspace, call.slug, call.team_id)
    month = month_grid(calendar, call.query.day("month") or call.programme.today)
    return call.page("calendar/print.html", team=calendar.team, sheets=[(calendar.team, month)])


@router.get(_TEAM + "/download")
def download_team(call: TeamViewer) -> Response:
    call.again = team_calendar_page
    return _download(call, teams.find_team(call.workspace, call.slug, call.team_id).id)


@router.post(_TEAM + "/publish")
def publish(call: Manager) -> Response:
    call.again, until = team_calendar_page, call.form.needed_day("until")
    publishing.publish(call.workspace, call.slug, call.team_id, until, call.form.text("stamp"))
    return back_to_month(call, until, "published")


@router.post(_TEAM + "/withdraw")
def withdraw(call: Manager) -> Response:
    call.again, after = team_calendar_page, call.form.needed_day("after")
    publishing.withdraw(call.workspace, call.slug, call.team_id, after, _stamp(call))
    return back_to_month(call, after)
