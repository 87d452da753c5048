"""What the reader needs to know of a programme's sites, to find a namesake that comes alone."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from datetime import date

from sqlalchemy import select

from app.intake.areas.known_sites import stem
from app.intake.report import Intake, SiteArea, StoredSite
from app.names import fold
from app.services.workspace import UnitOfWork
from app.store.database import MOST_IDS
from app.store.models import SiteRow, UploadRow, VisitRow


def _visit_days(work: UnitOfWork, sites: Sequence[int]) -> dict[int, list[date]]:
    days = defaultdict(list)
    for start in range(0, len(sites), MOST_IDS):
        theirs = VisitRow.site_id.in_(sites[start : start + MOST_IDS])
        for site, day in work.session.execute(select(VisitRow.site_id, VisitRow.date).where(theirs)):
            days[site].append(day)
    return days


def stored_sites(work: UnitOfWork) -> tuple[StoredSite, ...]:
    """With those that were merged into another, since files may go on writing them."""
    columns = SiteRow.id, SiteRow.same_as, SiteRow.team_id, SiteRow.label, SiteRow.name, SiteRow.spelling
    ours = SiteRow.programme_id == work.programme.id, SiteRow.present | SiteRow.same_as.is_not(None)
    teams = {team.id: (team.key, fold(team.name)) for team in work.teams()}
    query = select(*columns, SiteRow.code, SiteRow.district).where(*ours).order_by(SiteRow.id)
    rows = work.session.connection().execute(query).all()
    stems = {row[0]: (row[2], stem(row[3].name)) for row in rows}
    uses = Counter(stems.values())
    days = _visit_days(work, [key for key, own in stems.items() if uses[own] > 1])
    return tuple(
        StoredSite(
            same_as or key,
            spelling if fold(spelling) == label.name else label.name,
            name,
            code,
            district,
            teams.get(team, ()),
            days.get(key, ()),
        )
        for key, same_as, team, label, name, spelling, code, district in rows
    )


def one_per_team(work: UnitOfWork) -> frozenset[str]:
    """The folded names of which several teams each have a site, with nothing else to tell them apart."""
    ours = select(SiteRow.label).where(SiteRow.programme_id == work.programme.id, SiteRow.present)
    return frozenset(label.name for label in work.session.scalars(ours.where(SiteRow.sharing == "split")))


def areas_by_upload(work: UnitOfWork) -> dict[int, tuple[SiteArea, ...]]:
    """Of those that stand, oldest first."""
    ours = UploadRow.programme_id == work.programme.id, UploadRow.undone_at.is_(None), UploadRow.kind != "pull"
    return dict(work.session.execute(select(UploadRow.id, UploadRow.areas).where(*ours).order_by(UploadRow.id)).all())


def known_areas(work: UnitOfWork) -> tuple[SiteArea, ...]:
    return tuple(said for areas in areas_by_upload(work).values() for said in areas)


def _sayings(areas: Iterable[SiteArea]) -> set[tuple[object, ...]]:
    return {said.key for said in areas}


def tells_new_areas(intake: Intake, known: Iterable[SiteArea]) -> bool:
    return not _sayings(intake.areas) <= _sayings(known)


def other_areas(intake: Intake, known: Iterable[SiteArea]) -> set[tuple[object, ...]]:
    """What is known of the file's names, beyond what it says itself. Its reading holds for as long as this does."""
    names = {fold(said.site) for said in intake.areas}
    return _sayings(said for said in known if fold(said.site) in names) - _sayings(intake.areas)
