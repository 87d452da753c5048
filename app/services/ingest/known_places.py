"""What the reader needs to know of a programme's sites, to find a namesake that comes alone."""

from collections.abc import Iterable

from sqlalchemy import select

from app.intake.report import Intake, SiteArea
from app.names import fold
from app.services.workspace import UnitOfWork
from app.store.models import SiteRow, UploadRow


def known_places(work: UnitOfWork) -> frozenset[tuple[str, str]]:
    """The folded district and name of each site that has a district."""
    ours = select(SiteRow.district, SiteRow.spelling).where(SiteRow.programme_id == work.programme.id, SiteRow.present)
    placed = work.session.execute(ours.where(SiteRow.district != ""))
    return frozenset((fold(district), fold(name)) for district, name in placed)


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
