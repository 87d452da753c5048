"""Files to download, the same from a page and from the API."""

from collections.abc import Sequence

from starlette.responses import Response

from app import clock
from app.exports.ical import MOST_IMPORTED_BYTES, as_icalendar
from app.exports.spreadsheet import Table, as_csv, as_workbook
from app.exports.tables import calendar_table
from app.language import _
from app.planning.calendar.itinerary import Outing
from app.services.plans.forwarding import Forwarded
from app.services.programmes import slug_of
from app.web.workbook.book import plan_workbook

MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "ics": "text/calendar; charset=utf-8",
    "zip": "application/zip",
}


def attachment(name: str, ending: str) -> dict[str, str]:
    """The name is cut down to letters, digits and hyphens, whatever users called things."""
    return {
        "content-disposition": f'attachment; filename="{slug_of(name)}.{ending}"',
        "content-type": MEDIA_TYPES[ending],
    }


def file_response(name: str, ending: str, content: bytes) -> Response:
    return Response(content, headers=attachment(name, ending))


def csv_response(name: str, table: Table) -> Response:
    return file_response(name, "csv", as_csv(table))


def calendar_response(
    programme: str, teams: Sequence[tuple[str, Sequence[Outing]]], ending: str, of_all: bool = False
) -> Response:
    """`of_all`: every team was asked for, however few of them have visits."""
    name = _("Calendar {name}", name=teams[0][0] if len(teams) == 1 and not of_all else programme)
    outings = sorted((outing for _team, own in teams for outing in own), key=lambda outing: outing.day)
    if ending == "xlsx":
        sheets = teams if outings or (teams and not of_all) else [(programme, [])]
        return file_response(name, ending, as_workbook((team, calendar_table(own)) for team, own in sheets))
    if ending == "ics":
        response = file_response(name, ending, as_icalendar(name, outings, clock.now()))
        if len(response.body) > MOST_IMPORTED_BYTES:
            response.headers["x-outreach-warning"] = "Over the 1 MB that Google Calendar imports. Ask for less."
        return response
    return csv_response(name, calendar_table(outings))


def workbook_response(found: Forwarded) -> Response:
    return file_response(f"plan {found.programme.today} {found.name}", "xlsx", plan_workbook(found))
