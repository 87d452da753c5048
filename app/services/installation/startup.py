"""Open the installation, ready for use."""

from sqlalchemy import select

from app.services.installation.config import Config
from app.services.registry.rebuilding import rebuild
from app.services.workspace import Workspace
from app.store import schema
from app.store.database import server_named
from app.store.models import PlanRow, ProgrammeRow
from app.store.plans import PLAN_FORMAT


def renew_old_plans(workspace: Workspace) -> None:
    with workspace.database.reading() as session:
        old = select(ProgrammeRow.slug).join(PlanRow).where(PlanRow.format != PLAN_FORMAT)
        slugs = session.scalars(old).all()
    for slug in slugs:
        with workspace.editing(slug) as work:
            rebuild(work)


def open_workspace(config: Config) -> Workspace:
    workspace = Workspace.connect(config)
    schema.upgrade(workspace.database)
    renew_old_plans(workspace)
    return workspace


def where_to_look(config: Config) -> str | None:
    """For whoever started a command that got no answer. Pages do not say it, since anyone may open them."""
    if not (config.database_url or "").startswith("postgres"):
        return None
    server = f" ({named})" if (named := server_named(config.database_url)) else ""
    return f"Check that the PostgreSQL server in DATABASE_URL{server} is running, and that its address is right."


def check_health(workspace: Workspace) -> None:
    with workspace.database.reading() as session:
        session.execute(select(ProgrammeRow.id).limit(1))
