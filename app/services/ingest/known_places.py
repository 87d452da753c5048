"""What the reader needs to know of a programme's sites, to find a namesake that comes alone."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from datetime import date

from sqlalchemy import select

from app.intake.areas.known_sites import stem
from app.intake.report import Intake, SiteArea, StoredSite
from app.names import fold
from app.services.workspace import UnitOfWork
from app.store.models import SiteRow, UploadRow, VisitRow

_BATCH = 5000  # within what a database takes in one query


def _visit_days(work: UnitOfWork, sites: Sequence[int]) -> dict[int, list[date]]:
    days = defaultdict(list)
    for start in range(0, len(sites), _BATCH):
        theirs = VisitRow.site_id.in_(sites[start : start + _BATCH])
        for site, day in work.session.execute(select(VisitRow.site_id, VisitRow.date).where(theirs)):
            days[site].append(day)
    return days


def stored_sites(work: UnitOfWork) -> tuple[StoredSite, ...]:
    """With those that were merged into another, since files may go on writing them."""
    columns = SiteRow.id, SiteRow.same_as, SiteRow.team_id, SiteRow.label, SiteRow.name, SiteRow.spelling
    ours = SiteRow.programme_id == work.programme.id, SiteRow.present | SiteRow.same_as.is_not(None)
    rows = work.session.execute(
        select(*columns, SiteRow.code, SiteRow.district).where(*ours).order_by(SiteRow.id)
    ).all()
    teams = {team.id: (team.key, fold(team.name)) for team in work.teams()}
    uses = Counter(keys := [(row.team_id, stem(row.label.name)) for row in rows])
    days = _visit_days(work, [row.id for row, key in zip(rows, keys, strict=True) if uses[key] > 1])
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
