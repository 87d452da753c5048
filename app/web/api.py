"""The routes that others script against. Add to them; never rename."""

from dataclasses import asdict
from datetime import date
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, ConfigDict, Field, ValidationError
from starlette.responses import JSONResponse, Response

from app.errors import Forbidden, Refusal
from app.exports.documents import plan_document
from app.exports.tables import recommendations_table
from app.intake.report import Calendar, DateOrder, Layout
from app.language import _
from app.planning.verdict.wording import keep_waiting
from app.services import programmes
from app.services.calendar.reading import calendar_between, team_named
from app.services.geography import known_time_zone
from app.services.ingest import uploads
from app.services.plans import plan_reports
from app.services.plans.forwarding import plan_to_forward
from app.services.plans.from_files import MOST_MONTHS, PLANNED_MONTHS
from app.services.registry import visits
from app.services.registry.teams import list_teams
from app.services.registry.visit_form import visit_form
from app.services.rollout.waiting_teams import require_not_waiting
from app.web.downloads import calendar_response, csv_response, file_response, workbook_response
from app.web.permissions import Admin, Manager, Member, SignedIn, Viewer

router = APIRouter(prefix="/api")


class NewProgramme(BaseModel):
    name: str
    country: str | None = Field(None, pattern="^[A-Za-z]{2}$", description="For public holidays and the time zone.")


class UploadOptions(BaseModel):
    model_config = ConfigDict(extra="forbid")  # a misspelt option that was ignored could misread a file

    date_column: str | None = None
    site_column: str | None = None
    team_column: str | None = None
    clients_column: str | list[str] | None = Field(None, description="Given several times, the columns are added.")
    row_per_client: bool = False
    date_order: DateOrder | None = None
    skip_bad_rows: bool = False
    time_zone: str | None = None
    on_conflict: uploads.OnConflict = "replace"
    date_calendar: Calendar | None = None


def _upload_body() -> dict[str, Any]:
    """Described by hand: the form is read only after the caller has been let in."""
    schema = UploadOptions.model_json_schema()
    schema["properties"]["file"] = {"type": "string", "format": "binary", "description": "May be given several times."}
    return {
        "requestBody": {
            "required": True,
            "content": {"multipart/form-data": {"schema": schema | {"required": ["file"]}}},
        }
    }


@router.get("/openapi.json", include_in_schema=False)
def description(call: SignedIn, request: Request) -> Response:
    return JSONResponse(request.app.openapi())


@router.get("/programmes")
def list_programmes(call: SignedIn) -> list[dict[str, Any]]:
    found = programmes.list_programmes(call.workspace)
    return [
        {"slug": p.slug, "name": p.name, "made_up": p.is_demo} for p, _summary in found if call.account.enters(p.id)
    ]


@router.post("/programmes", status_code=201)
def create_programme(call: Admin, new: NewProgramme) -> dict[str, str]:
    made = programmes.create_programme(call.workspace, new.name, new.country)
    return {"slug": made.slug, "name": made.name}


@router.post("/programmes/{slug}/uploads", openapi_extra=_upload_body())
def upload(call: Manager, slug: str) -> dict[str, Any]:
    pairs = [(name.lstrip("-").replace("-", "_"), value) for name, value in call.form.pairs() if name != "file"]
    given = {**dict(pairs), "clients_column": [value for name, value in pairs if name == "clients_column" and value]}
    try:
        options = UploadOptions.model_validate({name: value for name, value in given.items() if value})
    except ValidationError as error:
        raise RequestValidationError(error.errors()) from None
    if not (sources := call.form.files("file")):
        raise Refusal(_("Send the file as the multipart field “file”."))
    layout, zone = (Layout.from_options(options.model_dump()), options.time_zone and known_time_zone(options.time_zone))
    stored = uploads.import_files(
        call.workspace, slug, sources, layout, options.skip_bad_rows, options.on_conflict, zone
    )
    summary = stored.summary
    return {
        "upload": stored.id,
        "visits": {"new": summary.new, "changed": summary.changed + summary.beside, "unchanged": summary.unchanged},
        "disputed": summary.disputed,
        "new_sites": summary.new_sites,
        "new_teams": summary.new_teams,
        "category_changes": [asdict(change) for change in summary.category_changes],
        "warnings": [str(note) for note in summary.notes],
    }


@router.get("/programmes/{slug}/plan")
def plan(call: Viewer, slug: str) -> Response:
    found, waiting = plan_reports.read_plan(call.workspace, slug), call.programme.waiting
    document = plan_document(found)
    document["warnings"] += [
        f"{t.summary.name}: {keep_waiting(until)}" for t in found.teams if (until := waiting.get(t.summary.id))
    ]
    return JSONResponse(document)


@router.get("/programmes/{slug}/plan.xlsx")
def workbook(
    call: Viewer,
    slug: str,
    months: Annotated[int, Field(ge=1, le=PLANNED_MONTHS)] | Literal[""] = PLANNED_MONTHS,
    team: Annotated[str, Query(description="A team's name. By default all.")] = "",
) -> Response:
    team_id = team_named(call.workspace, slug, team) if team else None
    return workbook_response(plan_to_forward(call.workspace, slug, team_id, months or None))


@router.get("/programmes/{slug}/recommendations.csv")
def recommendations(call: Viewer, slug: str) -> Response:
    found = plan_reports.read_plan(call.workspace, slug)
    table = recommendations_table(found.teams, found.summary.objective, call.programme.waiting)
    return csv_response(f"recommendations {slug}", table)


@router.get("/programmes/{slug}/visits.csv")
def all_visits(call: Viewer, slug: str) -> Response:
    return csv_response(f"visits {slug}", visits.export_visits(call.workspace, slug))


@router.get("/programmes/{slug}/form.xlsx")
def xlsform(call: Viewer, slug: str) -> Response:
    return file_response(f"form {slug}", "xlsx", visit_form(call.workspace, slug))


@router.get("/programmes/{slug}/calendar.{ending}")
def calendar(
    call: Member,
    slug: str,
    ending: Literal["csv", "ics", "xlsx"],
    start: date | Literal[""] = "",
    months: Annotated[int, Field(ge=1, le=MOST_MONTHS)] | Literal[""] = 12,
    team: Annotated[str, Query(description="A team's name. By default all that the caller may see.")] = "",
) -> Response:
    teams = [team_named(call.workspace, slug, team)] if team else None
    if not team and not call.sees:
        teams = [own.id for own in list_teams(call.workspace, slug) if call.account.leads(own.id)]
    if not call.sees and not all(map(call.account.leads, teams or ())):
        raise Forbidden(_("Your account does not allow this. An admin can change that."))
    if team:
        require_not_waiting(call.programme.waiting, teams)
    found = calendar_between(call.workspace, slug, teams, start or None, months or 12)
    return calendar_response(call.programme.name, found, ending, of_all=len(teams or ()) != 1)
