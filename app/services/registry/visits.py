"""Single visits: correcting one, overruling its exclusion, and exporting them all."""

from datetime import date

import pandas as pd
from sqlalchemy import select

from app.errors import NotFound, Refusal
from app.exports.spreadsheet import Table
from app.exports.tables import visits_table
from app.intake.rows.cells import MOST_CLIENTS
from app.intake.rows.dates import EARLIEST
from app.language import Note, _, note
from app.planning.settings import require_between
from app.records.decisions import VisitCorrected, VisitRuled
from app.records.visits.corrections import Part, VisitKey
from app.services.registry.deciding import decide
from app.services.registry.rebuilding import load_record, rebuild
from app.services.workspace import UnitOfWork, Workspace, require_unchanged
from app.store import frames
from app.store.models import SiteRow, VisitRow


def _visit(work: UnitOfWork, site_id: int, team_id: int, day: date) -> VisitRow:
    if visit := work.session.get(VisitRow, (work.site(site_id).id, day, team_id)):
        return visit
    raise NotFound(_("There is no such visit. It may have been corrected or undone meanwhile."))


def _parts(work: UnitOfWork, site_id: int, team_id: int, day: date) -> list[Part]:
    record = load_record(work)
    return record.parts_of(VisitKey(record.at_of_id[site_id], work.team(team_id).key, day))


def overrule(
    workspace: Workspace,
    slug: str,
    site_id: int,
    team_id: int,
    day: date,
    counted: bool | None,
    seen_clients: int | None = None,
) -> None:
    """True counts a visit whatever the rules say, False leaves it out, and None hands it back to the rules."""
    with workspace.editing(slug) as work:
        visit, site = _visit(work, site_id, team_id, day), work.site(site_id).name
        if seen_clients is not None:
            require_unchanged(visit.clients, seen_clients)
        if visit.counted == counted:
            return
        said = {
            True: note("{site}, {day:date}: visit counted in the estimates", site=site, day=day),
            False: note("{site}, {day:date}: visit left out of the estimates", site=site, day=day),
            None: note("{site}, {day:date}: whether the visit counts left to the rules", site=site, day=day),
        }[counted]
        decide(work, VisitRuled(tuple(part.ref for part in _parts(work, site_id, team_id, day)), counted), said)
        rebuild(work)


def _require_possible(work: UnitOfWork, visit: VisitRow, day: date, clients: int) -> None:
    require_between(clients, 0, MOST_CLIENTS, _("The number of clients"))
    if not EARLIEST <= day <= work.today:
        raise Refusal(_("A visit's date must be between 1990 and today."))
    if day != visit.date and work.session.get(VisitRow, (visit.site_id, day, visit.team_id)) is not None:
        raise Refusal(_("The team already has a visit to this site on that date. Correct that one, and remove this."))


def _in_words(site: str, day: date, old: int, new_day: date, new: int) -> Note:
    if new == old:
        return note("{site}, {day:date}: date corrected to {new_day:date}", site=site, day=day, new_day=new_day)
    if new_day == day:
        return note("{site}, {day:date}: count corrected from {old} to {new}", site=site, day=day, old=old, new=new)
    return note(
        "{site}, {day:date}: {old: client|clients} corrected to {new} on {new_day:date}",
        site=site,
        day=day,
        old=old,
        new=new,
        new_day=new_day,
    )


def correct_visit(
    workspace: Workspace,
    slug: str,
    site_id: int,
    team_id: int,
    day: date,
    seen_clients: int,
    new: tuple[date, int] | None,
) -> None:
    """Give a visit a new date and count, or remove it."""
    with workspace.editing(slug) as work:
        visit, site = _visit(work, site_id, team_id, day), work.site(site_id).name
        require_unchanged(visit.clients, seen_clients)
        if new == (day, seen_clients):
            return
        parts = _parts(work, site_id, team_id, day)
        refs = tuple(part.ref for part in parts)
        if new is None:
            said = note(
                "{site}, {day:date}: visit with {old: client|clients} removed", site=site, day=day, old=seen_clients
            )
            decide(work, VisitCorrected(refs, removed=True), said)
        else:
            new_day, clients = new
            _require_possible(work, visit, new_day, clients)
            # Where the files have moved on, the count on the form is no longer theirs, and is part of the correction.
            recounted = clients != seen_clients or any(part.is_news and not part.counted_by for part in parts)
            what = VisitCorrected(refs, new_day if new_day != day else None, clients if recounted else None)
            decide(work, what, _in_words(site, day, seen_clients, new_day, clients))
        rebuild(work)


def export_visits(workspace: Workspace, slug: str) -> Table:
    with workspace.reading(slug) as work:
        visits, ours = frames.load_visits(work.session, work.programme.id), work.programme.id
        columns = (
            SiteRow.id,
            SiteRow.spelling.label("site"),
            SiteRow.code,
            SiteRow.district,
            SiteRow.latitude,
            SiteRow.longitude,
        )
        found = work.session.execute(select(*columns).where(SiteRow.programme_id == ours))
        sites = pd.DataFrame(found.all(), columns=list(found.keys())).set_index("id")
        teams = {team.id: team.name for team in work.teams()}
    named = visits.rename(columns={"site": "id"}).join(sites, on="id")
    return visits_table(named.assign(team=named["team"].map(teams)))
