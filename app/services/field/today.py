"""A leader's day: where to go, and what is still to be reported."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

from sqlalchemy import func, select

from app import clock
from app.names import natural
from app.planning.calendar.adherence import MOVED_WITHIN
from app.planning.calendar.brief import Booking
from app.planning.calendar.itinerary import Outing, sites_by_stop
from app.planning.programme import MOST_TRIP_DAYS
from app.services.calendar.diary import Diary
from app.services.calendar.loading import load_diaries
from app.services.field.lines import ReportLine, report_lines
from app.services.field.receiving import OLDEST
from app.services.registry.teams import TeamInfo, team_info
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import BookingRow, ReportRow, SiteRow
from app.store.plans import plan_summary
from app.store.reports import STANDS

AHEAD = timedelta(92)
LATELY = timedelta(14)
# Each has a factor for years of protection, so that reporting it raises no question.
USUAL_METHODS = ("Implanon", "Jadelle", "Copper IUD", "DMPA", "Combined pill", "Condom", "Sterilisation")


@dataclass(frozen=True)
class PlannedVisit:
    """One site's part in a published day."""

    site_id: int
    site: str
    outing: Outing
    shares_its_day: bool
    reports: Sequence[ReportLine]  # that answer it, the deciding one first
    made_on: date | None  # where it is known otherwise: from a file, or as corrected
    stay_reported: Sequence[date] = ()  # the days of its stay that have a report of a visit

    @property
    def day(self) -> date:
        return self.outing.day

    @property
    def window(self) -> tuple[date, date]:
        """The days on which a visit is still this one."""
        return self.day - timedelta(MOVED_WITHIN), self.day + timedelta(MOVED_WITHIN)


@dataclass(frozen=True)
class Today:
    team: TeamInfo
    now: datetime  # on the programme's clocks
    visits: list[PlannedVisit]  # by date
    reports: list[ReportLine]  # those made lately, or for a day that no upload covers
    sites: list[tuple[int, str]]
    methods: Sequence[str]

    @property
    def earliest(self) -> date:
        return self.now.date() - OLDEST


def _planned(diary: Diary, reports: Sequence[ReportLine]) -> Iterator[PlannedVisit]:
    first = min(max(diary.today - OLDEST, (diary.team.known_until or date.min) + timedelta(1)), diary.today)
    stops, said = sites_by_stop(diary.plan) if diary.plan else {}, defaultdict(list)
    for report in reports:
        said[report.site_id, report.day].append(report)
    published = {
        (o.day, o.stop): o for o in diary.outings_between(first, diary.today + AHEAD) if o.status == "published"
    }
    made_on = {(plan.day, plan.stop): visit.day for plan, visit in diary.matches.visit_of.items()}
    spare = sorted(diary.made.keys() - diary.matches.visit_of.values())
    stays = {diary.booking(row): diary.days_of(row) for row in diary.rows if row.status == "published"}
    for (day, stop), outing in published.items():
        sites = [(site.id, site.name) for site in stops.get(stop, ())] or [(stop, diary.names[stop])]
        made = made_on.get((day, stop))
        days = dict.fromkeys((made or day, day))
        is_reported = any(report.clients is not None for site, _name in sites for report in said[site, made or day])
        for site, name in sites:
            own = [report for each in days for report in said[site, each]]
            if made and not own and len(sites) > 1:  # a neighbour may have been served on a day of its own
                near = (v.day for v in spare if v.stop == stop and abs((v.day - day).days) <= MOVED_WITHIN)
                own = [report for each in near for report in said[site, each]][:1]
            stay = (made_on.get((each, stop)) for each in stays.get(Booking(day, stop), ()))
            reported = sorted(each for each in stay if each and said[site, each])
            yield PlannedVisit(site, name, outing, len(sites) > 1, own, None if is_reported else made, reported)


def _sites(work: UnitOfWork, team_id: int) -> list[tuple[int, str]]:
    """Its own, and those that it was sent to before they were retired or moved."""
    sent = select(func.coalesce(SiteRow.same_as, SiteRow.id)).join_from(BookingRow, SiteRow).correlate(None)
    sent = sent.where(
        BookingRow.team_id == team_id, BookingRow.status == "published", BookingRow.date >= work.today - OLDEST
    )
    own = (SiteRow.team_id == team_id) & ~SiteRow.retired
    found = work.session.execute(select(SiteRow.id, SiteRow.name).where(SiteRow.present, own | SiteRow.id.in_(sent)))
    return sorted(((site, name) for site, name in found), key=lambda pair: natural(pair[1]))


def today_of(workspace: Workspace, slug: str, team_id: int) -> Today:
    """Only published visits are shown, so no draft has to be made."""
    with workspace.reading(slug) as work:
        # The last published trip may run on into the draft.
        until = (work.team(team_id).published_until or date.min) + timedelta(MOST_TRIP_DAYS)
        [diary] = load_diaries(work, team_id, drafts_until=until)
        reports = report_lines(work, ReportRow.team_id == team_id, STANDS, ReportRow.date >= work.today - OLDEST)
        methods, sites = plan_summary(work.session, work.programme.id).detail.methods, _sites(work, team_id)
    zone, known_until = diary.options.time_zone, diary.team.known_until or date.min
    return Today(
        team=team_info(diary.team),
        now=clock.now().replace(tzinfo=UTC).astimezone(ZoneInfo(zone) if zone else None).replace(tzinfo=None),
        visits=list(_planned(diary, reports)),
        reports=[report for report in reports if report.day > known_until or report.at > clock.now() - LATELY],
        sites=sites,
        methods=USUAL_METHODS if set(methods) <= set(USUAL_METHODS) else methods,
    )
