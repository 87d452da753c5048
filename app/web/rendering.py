"""Templates, and the few things that they may call."""

import re
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from typing import Any
from zoneinfo import ZoneInfo

import jinja2
from jinja2.ext import Extension
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from app import language
from app.language import _
from app.names import as_many_as_fit, natural, shortened
from app.planning import wording
from app.planning.travel import wording as travel_wording
from app.planning.verdict.wording import finding_in_words, keep_waiting
from app.resources import resource
from app.web.assets import asset_url, map_style_id
from app.web.charts.style import tone
from app.web.charts.svg.drawing import draw_chart
from app.web.maps.team import trip_hue


class _Unindented(Extension):
    """Indentation is for whoever reads a template, and would otherwise be sent again with every row of a table."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return re.sub(r"(?m)^ +", "", source)


def _typed_number(value: float | None) -> str:
    """For a number field, which takes a point in every language."""
    return "" if value is None else f"{value:.10g}"


def _by_name(records: Iterable[Any], *names: str) -> list[Any]:
    return sorted(records, key=lambda record: [natural(getattr(record, name)) for name in names])


def _choices(records: Iterable[Any]) -> list[tuple[int, str]]:
    return sorted(((record.id, record.name) for record in records), key=lambda choice: natural(choice[1]))


def _moment(at: datetime, zone: str | None = None) -> str:
    local = at.replace(tzinfo=UTC).astimezone(ZoneInfo(zone) if zone else None)
    return f"{language.date_text(local.date())}, {local:%H:%M %Z}"


def _confirmation(done: str) -> str | None:
    return {
        "saved": _("Saved."),
        "replanned": _("Saved. The plan has been updated."),
        "undone": _("The upload was undone, and the plan has been updated."),
        "taken-back": _("The decision was taken back, and the plan has been updated."),
        "reopened": _(
            "The closure was taken back. Visits that were moved or cancelled for it have not been put back. "
            "Open each in the team's calendar to do that."
        ),
        "unchanged": _(
            "This programme already holds everything in that file. Nothing changed, and the file was not kept."
        ),
        "cancelled": _("Cancelled. The file was deleted and nothing was stored."),
        "pulled": _("The source was read. Nothing has changed."),
        "disconnected": _("Disconnected."),
        "published": _("Published. These dates will not move by themselves."),
        "published-in-part": _(
            "Published, except for the teams whose calendar begins after that date. They still show “Draft only”."
        ),
        "calendar": _("The calendar has been changed."),
        "as-asked": _("Those sites were already as you asked. Nothing changed."),
        "left-to-manager": _("Saved. Published and pinned visits stay where they are until a manager moves them."),
        "reported": _("Your report has arrived."),
        "report-taken-back": _("The report was taken back."),
        "drawn": _("The teams have been drawn. Now publish the calendars of those that start."),
        "pilot-ended": _("The pilot is over. Every team can now be given the plan."),
        "locked": _("The site is locked to its team, and the moves were worked out again."),
        "moved-back": _("The sites are back in their teams, and the plan has been updated."),
        "deleted": _("Deleted."),
        "first-account": _("The account was made. From now on, everyone must sign in."),
    }.get(done)


def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(resource("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        extensions=[_Unindented],
        auto_reload=False,
    )
    callables: dict[str, Any] = {
        "_": _,
        "ngettext": language.ngettext,
        "wording": wording,
        "travel_wording": travel_wording,
        "trip_hue": trip_hue,
        "asset": asset_url,
        "map_style_id": map_style_id,
        "tone": tone,
        "draw_chart": draw_chart,
        "finding_in_words": finding_in_words,
        "keep_waiting": keep_waiting,
    }
    environment.globals |= callables | {"languages": language.LANGUAGES, "weekday": language.weekday_name}
    environment.filters |= {
        "show": language.styled,
        "date": language.date_text,
        "some": language.some,
        "as_many_as_fit": as_many_as_fit,
        "shortened": shortened,
        "typed": _typed_number,
        "moment": _moment,
        "choices": _choices,
        "by_name": _by_name,
    }
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment


_ENVIRONMENT = _environment()


def render(request: Request, template: str, **context: object) -> Response:
    query = "&".join(part for part in request.url.query.split("&") if part and not part.startswith("done="))
    text = _ENVIRONMENT.get_template(template).render(
        language=language.language(),
        account=getattr(request.state, "account", None),
        path=request.scope["path"],
        here=request.scope["path"] + (f"?{query}" if query else "") if request.method == "GET" else "/",
        confirmation=_confirmation(request.query_params.get("done", "")),
        **context,
    )
    return HTMLResponse(text)


def render_bare(
    request: Request, template: str, status: int, headers: Mapping[str, str] | None, **context: object
) -> Response:
    """With nothing that needs the database."""
    response = render(request, template, call=None, programme=None, status=status, **context)
    response.status_code = status
    response.headers.update(headers or {})
    return response
