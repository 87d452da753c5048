"""What the reader needs to know of a programme's sites, to find a namesake that comes alone."""

from sqlalchemy import select

from app.names import fold
from app.services.workspace import UnitOfWork
from app.store.models import SiteRow


def known_places(work: UnitOfWork) -> frozenset[tuple[str, str]]:
    """The folded district and name of each site that has a district."""
    ours = select(SiteRow.district, SiteRow.spelling).where(SiteRow.programme_id == work.programme.id, SiteRow.present)
    placed = work.session.execute(ours.where(SiteRow.district != ""))
    return frozenset((fold(district), fold(name)) for district, name in placed)
