"""When a site has been told to expect a team."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from sqlalchemy import func, select

from app.planning.calendar.adherence import match_visits
from app.planning.calendar.brief import Booking
from app.services.registry.sites import SiteReport
from app.services.workspace import Workspace
from app.store.models import BookingRow, SiteRow, TeamRow
from app.store.reports import IS_CALLED_OFF


@dataclass(frozen=True, order=True)
class NextVisit:
    day: date
    team_id: int
    team: str


def next_published_visit(workspace: Workspace, slug: str, site: SiteReport) -> NextVisit | None:
    """On any team's calendar, since published dates outlast a move. Not one that was made early or called off."""
    stop = site.plan.stop if site.plan else site.id
    here = func.coalesce(SiteRow.same_as, SiteRow.id).in_({site.id, stop})
    query = select(TeamRow.id, TeamRow.name, TeamRow.key, BookingRow.date, IS_CALLED_OFF).join_from(BookingRow, TeamRow)
    query = query.join(SiteRow, SiteRow.id == BookingRow.site_id).where(BookingRow.status == "published", here)
    published: dict[tuple[int, str], dict[Booking, bool]] = defaultdict(dict)
    with workspace.reading(slug) as work:
        today, waiting = work.today, work.programme.rollout.waiting(work.today)
        rows = work.session.execute(query.where(SiteRow.programme_id == work.programme.id))
        for team_id, name, key, day, is_off in rows:
            if key not in waiting:
                published[team_id, name][Booking(day, stop)] = is_off
    ahead = []
    for (team_id, name), own in published.items():
        made = [Booking(visit.day, stop) for visit in site.visits if visit.team_id == team_id]
        answered = match_visits(own, made, None).visit_of
        ahead += [NextVisit(b.day, team_id, name) for b in own if b.day >= today and not own[b] and b not in answered]
    return min(ahead, default=None)
