"""Reading the audit trail."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import func, select

from app.language import Note
from app.services.workspace import Workspace
from app.store.models import AuditRow

PAGE = 100


@dataclass(frozen=True)
class Event:
    at: datetime
    by: str
    programme: str | None
    what: Note


def audit_trail(workspace: Workspace, page: int = 1) -> tuple[list[Event], int]:
    """Newest first, and how many there are in all."""
    query = select(AuditRow.at, AuditRow.by, AuditRow.programme, AuditRow.what).order_by(AuditRow.id.desc())
    with workspace.database.reading() as session:
        events = [Event(*row) for row in session.execute(query.offset((page - 1) * PAGE).limit(PAGE))]
        return events, session.scalar(select(func.count()).select_from(AuditRow)) or 0
