"""What needs a manager's attention: the one list behind the overview and the one-page report."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Literal

from app.language import _, date_text, ngettext
from app.planning.results import TeamSummary
from app.planning.units import add_months
from app.planning.verdict.months import Month, fell_short, in_decline
from app.planning.wording import offer_in_words
from app.services.plans.latest_months import LatestMonths
from app.services.plans.plan_reports import Overview
from app.services.programmes import ProgrammeInfo

Kind = Literal["stranded", "retired", "renamed", "unreported", "special", "short", "missed", "days", "overloaded"]

_MANY_MISSED, _FEWEST_MISSED = 0.2, 3  # a share of a month's published visits, and a count
_FEW_DAYS, _FEWEST_DAYS_LOST = 2 / 3, 4  # a share of the usual days, and a count
_BEHIND = timedelta(7)  # the other teams' visits


@dataclass(frozen=True)
class Matter:
    action: str
    path: str  # within the programme
    reason: str = ""
    for_managers: bool = False  # others cannot open `path`
    is_routine: bool = False  # one of each month's steps
    form: Mapping[str, object] = field(default_factory=dict)  # to post to `path`
    kind: Kind | None = None  # of one that is about a team
    teams: Sequence[str] = ()  # of one that is about several


@dataclass(frozen=True)
class TeamMatters:
    id: int
    name: str
    matters: Sequence[Matter]


def _of_calendar(overview: Overview, team_id: int, name: str) -> Iterator[Matter]:
    if count := overview.stranded.get(name):
        reason = ngettext(
            "{n} visit falls on a closed day or a day off.", "{n} visits fall on a closed day or a day off.", count
        )
        yield Matter(_("Find new dates"), "/absence", reason, for_managers=True, kind="stranded")
    if days := overview.at_retired_sites.get(team_id):
        reason = ngettext(
            "{n} visit still stands at a site that is no longer served, on {day:date}.",
            "{n} visits still stand at sites that are no longer served, the first on {day:date}.",
            len(days),
            day=days[0],
        )
        path = f"/teams/{team_id}/calendar?month={days[0]:%Y-%m}"
        yield Matter(_("Cancel in the calendar"), path, reason, kind="retired")


def _of_reporting(overview: Overview, team: TeamSummary, own: LatestMonths) -> Iterator[Matter]:
    whole, until = overview.latest, own.known_until
    if not (whole.last and whole.known_until and until):
        return
    last = whole.last.first
    gaps = [first for first in (add_months(last, -2), add_months(last, -1)) if own.lacks(first)]
    if team.name in overview.teams_not_reporting and not gaps:
        reason = _("No visits are reported for {month:month}.", month=last)
    elif team.id in whole.last.lacking and until < whole.known_until - _BEHIND:
        reason = _("Its visits are known only up to {day:date}.", day=until)
    elif months := gaps + [last] * (team.name in overview.teams_not_reporting):
        reason = _("No visits are reported for: {months}.", months=", ".join(date_text(m, "month") for m in months))
    else:
        return
    yield Matter(_("Ask for its visits and upload them"), "/uploads", reason, kind="unreported")


def _of_name(overview: Overview, team_id: int, has_sites: bool) -> Iterator[Matter]:
    """A new team is often a misspelt one if it has no site of its own, or comes as another falls silent."""
    months, last = overview.latest_by_team.get(team_id, LatestMonths()).months, overview.latest.last
    is_new = months and last and months[0].first >= last.first
    if is_new and (overview.teams_not_reporting or not has_sites):
        reason = _("It is new in the files. Is it another team under a second name?")
        path = f"/teams/{team_id}/settings?merge=1#name"
        yield Matter(_("If so, merge the two"), path, reason, for_managers=True, kind="renamed")


def _of_clients(team: TeamSummary, month: Month | None, is_short: bool, decline: Month | None) -> Iterator[Matter]:
    if not month:
        return
    if month.special:
        reason = _(
            "Special events or mistyped counts make up {special:0} of its {clients:0 client|clients} in {month:month}.",
            special=month.special,
            clients=month.clients,
            month=month.first,
        )
        yield Matter(_("Check these counts"), "/quality#excluded", reason, kind="special")
    if is_short:
        actual, expected = month.ordinary_per_day
        reason = _(
            "{actual:1} clients a day in {month:month}, where {expected:1} were expected.",
            actual=actual,
            month=month.first,
            expected=expected,
        )
    elif decline:
        actual, expected = decline.ordinary_per_day
        reason = _(
            "It has fallen short month after month: {actual:1} clients a day since {month:month}, "
            "where {expected:1} were expected.",
            actual=actual,
            month=decline.first,
            expected=expected,
        )
    else:
        return
    yield Matter(_("Ask the leader what happened"), f"/teams/{team.id}/report", reason, kind="short")


def _of_days(team: TeamSummary, own: LatestMonths) -> Iterator[Matter]:
    if not (month := own.last):
        return
    home, kept = f"/teams/{team.id}", own.last_kept
    calendar = f"{home}/calendar?month={month.first:%Y-%m}"
    usual, days = min(month.usual_days or 0, team.days), month.worked.days
    if kept and kept.missed >= max(_FEWEST_MISSED, _MANY_MISSED * kept.published):
        reason = _(
            "{missed} of its {published} published visits were not made in {month:month}.",
            missed=kept.missed,
            published=kept.published,
            month=month.first,
        )
        yield Matter(_("Ask why they were missed"), calendar, reason, kind="missed")
    elif days <= min(_FEW_DAYS * usual, usual - _FEWEST_DAYS_LOST):
        reason = ngettext(
            "{n} outreach day in {month:month}, where {usual:0} are usual.",
            "{n} outreach days in {month:month}, where {usual:0} are usual.",
            days,
            month=month.first,
            usual=month.usual_days,
        )
        yield Matter(_("Ask why it went out less"), f"{home}/report", reason, kind="days")


def _of_plan(team: TeamSummary) -> Iterator[Matter]:
    if team.days_missing:
        reason = ngettext(
            "It lacks {n} day a month to reach every site in time.",
            "It lacks {n} days a month to reach every site in time.",
            max(team.days_missing, 0.1),
        )
        yield Matter(_("Give it more days or fewer sites"), f"/teams/{team.id}", reason, kind="overloaded")


def _for_several() -> dict[Kind, str]:
    """What to do about each kind, before the names of its teams. The most pressing come first."""
    return {
        "stranded": _("Find new dates for visits on closed days or days off:"),
        "retired": _("Cancel the visits to sites that are no longer served:"),
        "renamed": _("Check whether a new team is another under a second name:"),
        "unreported": _("Ask for the visits that are not reported:"),
        "special": _("Check the very high counts:"),
        "short": _("Ask why clients a day fell clearly short:"),
        "missed": _("Ask why many published visits were missed:"),
        "days": _("Ask why far fewer days were worked than usual:"),
        "overloaded": _("Give more days or fewer sites, to reach every site in time:"),
    }


def teams_in_need(overview: Overview) -> list[TeamMatters]:
    """The most pressing first."""
    latest, last = overview.latest_by_team, overview.latest.last
    short = fell_short(
        {key: own.last for key, own in latest.items() if own.last and last and own.last.first == last.first}
    )
    declining = in_decline({key: own.months for key, own in latest.items()}, last.first) if last else {}
    found = []
    for idle in overview.unplanned:
        named = () if idle.retired else _of_name(overview, idle.id, has_sites=False)
        found.append(TeamMatters(idle.id, idle.name, [*_of_calendar(overview, idle.id, idle.name), *named]))
    for team in overview.teams:
        own = latest.get(team.id, LatestMonths())
        matters = [
            *_of_calendar(overview, team.id, team.name),
            *_of_name(overview, team.id, has_sites=True),
            *_of_reporting(overview, team, own),
            *_of_clients(team, own.last, team.id in short, declining.get(team.id)),
            *_of_days(team, own),
            *_of_plan(team),
        ]
        found.append(TeamMatters(team.id, team.name, matters))
    order: list[Kind | None] = [*_for_several()]
    return sorted((team for team in found if team.matters), key=lambda team: order.index(team.matters[0].kind))


def _by_kind(teams: Sequence[TeamMatters]) -> list[Matter]:
    names = defaultdict(list)
    for team in teams:
        for matter in team.matters:
            names[matter.kind].append(team.name)
    return [Matter(action, "", teams=names[kind]) for kind, action in _for_several().items() if names[kind]]


def _checks(overview: Overview, doubted: int) -> Iterator[Matter]:
    if n := overview.disputes:
        action = ngettext(
            "Choose between {n} correction and a later file.", "Choose between {n} corrections and a later file.", n
        )
        yield Matter(action, "/quality#disputes")
    if n := overview.lately_missed:
        action = ngettext(
            "See why {n} visit was missed in the last two weeks.",
            "See why {n} visits were missed in the last two weeks.",
            n,
        )
        yield Matter(action, "/calendar/reports#missed")
    if n := overview.outliers:
        yield Matter(ngettext("Check {n} unusual count.", "Check {n} unusual counts.", n), "/quality#outliers")
    if doubted:
        action = ngettext("Check the coordinates of {n} place.", "Check the coordinates of {n} places.", doubted)
        yield Matter(action, "/quality#coordinates")
    if n := overview.summary.unseen_sites:
        action = ngettext(
            "Keep or retire {n} site that has had no visit for a year.",
            "Keep or retire {n} sites that have had no visit for a year.",
            n,
        )
        yield Matter(action, "/quality#unseen")


def _choices(overview: Overview, programme: ProgrammeInfo) -> Iterator[Matter]:
    summary, found, pilot = overview.summary, overview.verdict.by_pilot, "/calendar/pilot"
    if (last := overview.latest.last) and last.standing < -1:
        reason = _("Check the files first, then ask about stock, weather and access.")
        yield Matter(_("Find out why {month:month} fell short.", month=last.first), "/quality", reason)
    if not summary.clients.is_like_for_like:
        yield Matter(_("Check how many outreach days a month the teams have."), "/settings#days", for_managers=True)
    if offer := summary.offer:
        form = {"policy": offer.policy, "shape": offer.form or "", "version": programme.version}
        yield Matter(offer_in_words(offer, programme.settings.policy), "/settings/apply", for_managers=True, form=form)
    if overview.pilot:
        reason = ngettext(
            "{n} team carries on as before, without the plan.",
            "{n} teams carry on as before, without the plan.",
            len(programme.waiting),
        )
        yield Matter(_("Keep the pilot going up to {day:date}.", day=overview.pilot.last), pilot, reason)
    elif found and not found.is_too_early and overview.unpublished:
        yield Matter(_("Read the pilot's result."), pilot)
    elif overview.can_pilot:
        reason = _("That is possible only before teams are given the plan.")
        yield Matter(_("Decide whether to begin with a pilot."), pilot, reason)


def tasks(overview: Overview, programme: ProgrammeInfo, doubted: int) -> Iterator[Matter]:
    """Those of the programme as a whole, in the order in which to do them. `doubted` places have odd coordinates."""
    if overview.month_to_upload:
        action = _("Upload the visits from {month:month} on.", month=overview.month_to_upload)
        reason = _("The latest known is {day:date}.", day=overview.summary.last_visit)
        yield Matter(action, "/uploads", reason, is_routine=True)
    yield from _choices(overview, programme)
    yield from _checks(overview, doubted)
    if overview.unpublished and not overview.has_begun:
        reason = _("Note market days and closed roads.")
        yield Matter(_("Go through each team's sites with its leader."), "#teams", reason)
    if n := overview.unpublished:
        action = _("Publish the calendar up to the end of {month:month}.", month=overview.month_to_publish)
        reason = ngettext("{n} team is waiting for it.", "{n} teams are waiting for it.", n)
        yield Matter(action, "/calendar", reason, is_routine=True)


def decisions(overview: Overview, programme: ProgrammeInfo, doubted: int) -> list[Matter]:
    """All of it in few lines, with the teams that have the same matter together."""
    return [*_by_kind(teams_in_need(overview)), *tasks(overview, programme, doubted)]
