"""The first sheet: what this is, what it gains, what it assumes, how to read it, and a row for each team."""

from collections.abc import Iterator, Mapping
from datetime import date, timedelta

from app.exports.spreadsheet import Cell
from app.language import _, ngettext, some
from app.planning.evaluation.longer_waits import total_waits
from app.planning.results import TeamSummary
from app.planning.wording import category_name, doubt_name
from app.services.plans.forwarding import Forwarded, TeamPart
from app.web.charts.style import MAIN
from app.web.workbook.gain import write_gain
from app.web.workbook.looks import (
    HINT,
    NOTICE,
    REMARK,
    ROW,
    SIGNED_SHARE,
    TENTHS,
    TEXT,
    WHOLE,
    category_look,
    date_format,
    marked,
    numbers,
)
from app.web.workbook.months import ON_A_TRIP
from app.web.workbook.sheet import Box, Column, Sheet, fitted_column, pixels_for
from app.web.workbook.titles import write_title
from app.web.workbook.visit_boxes import OFF, visit_look

_LINK = ROW._replace(font_color=MAIN, underline=1, bold=True)
_WIDEST_NAME = 240  # pixels
_FAR_BEHIND = timedelta(14)  # the latest visit of any team


def _columns(found: Forwarded) -> list[Column]:
    return [
        fitted_column(_("Team"), (part.team.name for part in found.parts), ROW._replace(bold=True), 180, _WIDEST_NAME),
        Column(_("Sites served"), 80, numbers(WHOLE)),
        Column(_("Days a month"), 84, numbers(TENTHS)),
        Column(_("Sites to visit more often"), 96, numbers(WHOLE)),
        Column(_("Sites to visit less often"), 96, numbers(WHOLE)),
        Column(_("Clients a day now"), 92, numbers(TENTHS)),
        Column(_("Clients a day under the plan"), 92, numbers(TENTHS)),
        Column(_("Change"), 84, numbers(SIGNED_SHARE)._replace(bold=True)),
        Column(_("Likely from"), 104, numbers(SIGNED_SHARE)),
        Column(_("Likely up to"), 104, numbers(SIGNED_SHARE)),
        Column(_("Published up to"), 140, numbers(date_format())),
        Column(_("Remarks"), 150, REMARK),
    ]


def _remarks(part: TeamPart, team: TeamSummary, found: Forwarded) -> str:
    doubt, known, latest = team.clients.doubt, part.team.known_until, found.summary.last_visit
    broken = part.calendar and sum(breach.since <= part.calendar.last_day for breach in part.calendar.other_breaches)
    reason = doubt_name(doubt) if doubt else _("the days planned are far from those worked")
    remarks = (
        not team.has_history and _("no data"),
        team.clients.over_current and team.clients.withheld and _("no gain given: {reason}", reason=reason),
        _("too few days") if team.days_missing else team.days - team.days_used > 0.05 and _("free days"),
        known and latest and known < latest - _FAR_BEHIND and _("visits known only up to {day:date}", day=known),
        broken and "⚠ " + ngettext("{n} limit cannot be kept.", "{n} limits cannot be kept.", broken),
    )
    return ", ".join(remark for remark in remarks if isinstance(remark, str))


def _team_row(part: TeamPart, sheet: str, found: Forwarded) -> list[Cell | Box]:
    name: Cell | Box = part.team.name
    published = Box(part.team.published_until, numbers(date_format()))
    if part.plan and not published.value:
        published = Box(_("Draft only"), numbers("@"))
    if sheet and pixels_for(part.team.name, _LINK) <= _WIDEST_NAME:
        name = Box(part.team.name, _LINK, opens=sheet)
    elif sheet:  # LibreOffice wraps no link, and would cut the name short
        published = published._replace(look=published.look._replace(font_color=MAIN, underline=1), opens=sheet)
    if part.waits_until:
        return [name, *[None] * 10, _("waits in the pilot")]
    if not part.plan:
        return [name, *[None] * 9, published, _("retired") if part.team.retired else _("no sites")]
    team, clients = part.plan.summary, part.plan.summary.clients
    share = clients.over_current.share if clients.over_current and not clients.withheld else None
    return [
        name,
        team.sites,
        round(team.days, 2),
        team.more_often,
        team.less_often,
        clients.current and round(clients.current, 2),
        round(clients.recommended, 2) if team.has_history and clients.doubt != "guess" else None,
        *([round(value, 4) for value in (share.value, share.low, share.high)] if share else [None] * 3),
        published,
        _remarks(part, team, found),
    ]


def _contents(found: Forwarded) -> str:
    last = max(calendar.last_day for calendar in found.calendars)
    if found.only:
        about = _(
            "This plan says how often the team should visit each of its sites, so that its days reach the most "
            "clients. “Recommendations” lists the sites, and the last sheet is the calendar up to {last:month}.",
            last=last,
        )
    else:
        about = _(
            "This plan says how often each mobile team should visit each of its sites, so that its days reach the most "
            "clients. “Recommendations” lists the sites. Each team has a sheet with its calendar up to {last:month}.",
            last=last,
        )
    return about + " " + _("This is a copy: what is changed here does not change the plan.")


def _pilot(waiting: list[str], until: date) -> str:
    return ngettext(
        "{n} team waits in a pilot up to {day:date}, so its sites and calendar are left out: {teams}.",
        "{n} teams wait in a pilot up to {day:date}, so their sites and calendars are left out: {teams}.",
        len(waiting),
        day=until,
        teams=some(waiting, 12),
    )


def _assumptions(found: Forwarded) -> Iterator[str]:
    yield _("The calendars know only the market days, closed roads and days off that have been entered.")
    if not found.summary.last_visit:
        return
    yield _("Expected clients are estimates from past visits, and any one day may bring many more or fewer.")
    if (waits := total_waits(team.summary.waits for team in found.plans)).longer:
        longer = ngettext(
            "{n} site will wait longer for its team than it does now.",
            "{n} sites will wait longer for their team than they do now.",
            waits.longer,
        )
        beyond = ngettext(
            "For {n}, the wait grows beyond the 17 weeks that an injectable lasts.",
            "For {n} of them, the wait grows beyond the 17 weeks that an injectable lasts.",
            waits.pushed_beyond,
        )
        yield f"{longer} {beyond}" if waits.pushed_beyond else longer
    yield _(
        "Two things are not in the model: a site that is visited often may run out of new clients (saturation), and "
        "one that waits long may stop counting on the team (lost trust). Either would make the gain smaller, and past "
        "visits hardly show them."
    )
    yield from map(str, found.plans[0].summary.notes if found.only else found.summary.notes)


def _write_key(sheet: Sheet, found: Forwarded) -> None:
    bands = [band for team in found.plans for band in team.summary.bands]
    categories = sorted({band.category for band in bands})
    key = [
        (
            marked(category, category_name(category)),
            category_look(category),
            ngettext("{n} site", "{n} sites", sum(band.sites for band in bands if band.category == category)),
        )
        for category in categories
    ]
    key += [
        (
            _("Published"),
            visit_look("published", categories[0]),
            _("The date is announced, and will not move by itself."),
        ),
        (_("Draft"), visit_look("draft", categories[0]), _("The date may still move, unless it is pinned.")),
        (_("Cancelled"), visit_look("cancelled", None), _("The visit was announced, and will not take place.")),
        (_("Day off"), OFF, _("A public holiday, or another day on which the team does not go out.")),
    ]
    if any(calendar.area and calendar.area.sleeps_away for calendar in found.calendars):
        meaning = _("Days in a row away from the base. Distances are straight lines, and roads are longer.")
        key.append((_("Trip {n}", n=1), ON_A_TRIP._replace(font_size=10), meaning))
    sheet.heading(_("Key"))
    for name, look, meaning in key:
        sample = look._replace(valign="vcenter", right=0, bottom=0)
        sheet.add([Box(name, sample), Box(meaning, TEXT._replace(indent=1), 11)], 3)


def write_summary(sheet: Sheet, found: Forwarded, sheet_of: Mapping[int, str]) -> None:
    """`sheet_of` names each team's own sheet."""
    columns = _columns(found)
    sheet.set_widths([column.pixels for column in columns])
    write_title(sheet, found.programme, _("Outreach plan: {name}", name=found.name))
    if found.plans:
        sheet.say(_contents(found))
    if waiting := found.programme.waiting and [part.team.name for part in found.parts if part.waits_until]:
        sheet.say(_pilot(waiting, max(found.programme.waiting.values())), NOTICE, 8)
    write_gain(sheet, found)
    if found.plans:
        sheet.heading(_("What it assumes and leaves out"))
        for text in _assumptions(found):
            sheet.say(f"• {text}", padding=3)
        _write_key(sheet, found)
    if found.parts:
        if len(found.parts) > 3:
            sheet.new_page()
        sheet.heading(_("Teams"))
        sheet.say(
            _("The link in a team's row opens its calendar. Any notes on the team are under its first month."), HINT
        )
        sheet.table(columns, (_team_row(part, sheet_of.get(part.team.id, ""), found) for part in found.parts))
