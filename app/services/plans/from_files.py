"""From files straight to a plan or a calendar, with no database."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from app.errors import Refusal
from app.intake.reader import read_files
from app.intake.report import Reading, Source
from app.language import Note, _, note, some
from app.names import natural
from app.planning.calendar.brief import Brief, targets_of
from app.planning.calendar.itinerary import Outing, itinerary, on_trips
from app.planning.programme import Programme, Site, Team
from app.planning.results import Basis, Plan, TeamPlan
from app.planning.travel.area import Area
from app.planning.travel.cautions import travel_cautions
from app.planning.workdays import last_day
from app.records.record import Sources, derive
from app.records.sites import as_named
from app.records.spelling.lookalikes import Named, lookalikes
from app.services.geography import public_holidays
from app.services.ingest.team_lists import team_changes
from app.services.plans.planner_input import planner_visits, position_of, with_listed_bounds
from app.services.rules.listed_rules import listed_at, rules_from_list

# A calendar is always planned this far, and two months past what is asked, so that its dates do not depend
# on the length asked for and its last weeks leave no pile of deadlines behind.
PLANNED_MONTHS, SPARE_MONTHS = 12, 2
MOST_MONTHS = 36


@dataclass(frozen=True)
class Loaded:
    programme: Programme
    notes: tuple[Note, ...]


def load_files(sources: Sequence[Source], reading: Reading, skip_bad_rows: bool) -> Loaded:
    intake = read_files(sources, reading)
    intake.require_sound(skip_bad_rows)
    if intake.visits.empty:
        raise Refusal(_("This is a list of sites: it has no date column. A plan needs visits too."))
    record = derive(Sources(intake.visits.assign(upload=1, action="replace"), intake.sites.assign(upload=1)))
    found, team_ids = [site.filed for site in record.sites], {key: n for n, key in enumerate(record.teams, 1)}
    ruled = rules_from_list(intake.rules, listed_at(record, 1), record.sites, range(1, len(record.sites) + 1))
    changes, bad_for_teams = team_changes(intake.team_rules, listed_at(record, 1), record)
    intake = intake.with_bad_rows([*ruled.bad_rows, *bad_for_teams])
    intake.require_sound(skip_bad_rows)
    sites = [
        Site(
            n,
            s.name,
            team_ids[s.team],
            rules=with_listed_bounds(ruled.rules.get(n - 1, s.rules), s.listed_min_months, s.listed_max_months),
            position=position_of(s.latitude, s.longitude),
        )
        for n, s in enumerate(record.sites, 1)
    ]
    listed = {change.key: change.new for change in changes}
    teams = [Team(team_ids[key], team.name, rules=listed.get(key, team.rules)) for key, team in record.teams.items()]
    notes = list(intake.warnings)
    if split := sorted({site.name for site in found if site.sharing == "split"}, key=natural):
        notes.append(
            note(
                "Several teams keep coming to these names, so each team's is a site of its own: {sites}.",
                sites=some(split),
            )
        )
    if shared := [site.name for site in found if site.sharing in ("visited", "taken-over")]:
        notes.append(
            note(
                "More than one team has been to these sites. "
                "Each is one site, under the team that serves it now: {sites}.",
                sites=some(shared),
            )
        )
    if alike := lookalikes([as_named(site) for site in record.sites]):
        pairs = some([f"{found[one].name} / {found[other].name}" for one, other in alike])
        notes.append(note("These names look alike, and were kept as separate sites: {sites}.", sites=pairs))
    if alike := lookalikes([Named(team.name, None) for team in teams]):
        pairs = some([f"{teams[one].name} / {teams[other].name}" for one, other in alike])
        notes.append(note("These names look alike, and were kept as separate teams: {teams}.", teams=pairs))
    return Loaded(Programme(teams, sites, planner_visits(record, [s.id for s in sites], team_ids)), tuple(notes))


def with_trip_days(loaded: Loaded, trip_days: int) -> Loaded:
    """For every team, in place of its own."""
    teams, notes = loaded.programme.teams, loaded.notes
    if own := [team.name for team in teams if team.rules.trip_days not in (1, trip_days)]:
        notes += (note("The site list's trip days were set aside for: {teams}.", teams=some(own)),)
    teams = [replace(team, rules=replace(team.rules, trip_days=trip_days)) for team in teams]
    return Loaded(replace(loaded.programme, teams=teams), notes)


def require_window(start: date | None, months: int) -> None:
    if not 1 <= months <= MOST_MONTHS:
        raise Refusal(_("A calendar can be 1 to {limit} months long.", limit=MOST_MONTHS))
    if start and not 1990 <= start.year <= 2100:
        raise Refusal(_("The start must be a date between 1990 and 2100."))


def fresh_brief(team: TeamPlan, basis: Basis, start: date, months: int, holidays: frozenset[date]) -> Brief:
    end = last_day(start, max(months, PLANNED_MONTHS) + SPARE_MONTHS)
    return Brief(
        targets_of(team, basis), start, end, team.summary.days_asked, basis.model.curve, team.summary.rules, holidays
    )


def team_calendar(
    team: TeamPlan, basis: Basis, start: date, months: int, holidays: frozenset[date]
) -> tuple[list[Outing], list[str]]:
    """The outings, and a sentence for each thing that could not be kept."""
    from app.planning.calendar.breaches import sum_up_overload
    from app.planning.calendar.scheduler import solve

    brief, end = fresh_brief(team, basis, start, months, holidays), last_day(start, months)
    result, area, names = solve(brief), Area.of(team), {site.id: site.name for site in team.sites}
    overload, others = sum_up_overload(team.summary, [b for b in result.breaches if b.since < end])
    breaches = [str(overload)] if overload else []
    breaches += [f"{team.summary.name}, {names.get(b.stop or 0, '')}: {b.what} {b.why}" for b in others]
    breaches += map(str, travel_cautions(team.summary.name, area, names))
    outings = itinerary(team, brief.curve, result.bookings, demand=basis.model.demand).values()
    return on_trips((outing for outing in outings if outing.day <= end), area.trips(result.bookings)), breaches


def holidays_ahead(country: str | None, start: date, months: int) -> frozenset[date]:
    return frozenset(public_holidays(country, range(start.year, start.year + months // 12 + 3)))


def whole_calendar(plan: Plan, start: date, months: int, holidays: frozenset[date]) -> tuple[list[Outing], list[str]]:
    """As `team_calendar`, for all teams and by date."""
    teams = [team_calendar(team, plan.summary.basis, start, months, holidays) for team in plan.teams]
    outings = sorted((outing for own, _breaches in teams for outing in own), key=lambda outing: outing.day)
    return outings, [breach for _own, breaches in teams for breach in breaches]
