"""Reading what has been decided."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Select, func, select

from app.errors import NotFound
from app.language import Note, _
from app.records.decisions import What
from app.records.effect import State
from app.services.rules.rule_wording import changes_in_words
from app.services.workspace import UnitOfWork, Workspace
from app.store.documents import Disagreement
from app.store.models import DecisionRow, SiteRow, TeamRow

PAGE = 50


@dataclass(frozen=True)
class Decided:
    id: int
    said: Note
    by: str
    at: datetime | None
    taken_back_by: str | None
    taken_back_at: datetime | None
    state: State
    disagreement: Disagreement | None
    site_id: int | None
    site: str | None
    team: str | None
    what: What

    @property
    def details(self) -> list[str]:
        return changes_in_words(self.what)


_DECIDED: Select[*tuple[Any, ...]] = (
    select(
        DecisionRow.id, DecisionRow.said, DecisionRow.by, DecisionRow.at, DecisionRow.taken_back_by,
        DecisionRow.taken_back_at, DecisionRow.state, DecisionRow.disagreement, SiteRow.id, SiteRow.name, TeamRow.name,
        DecisionRow.what,
    )
    .outerjoin(SiteRow, (SiteRow.id == DecisionRow.site_id) & SiteRow.present)
    .outerjoin(TeamRow, TeamRow.id == DecisionRow.team_id)
    .order_by(DecisionRow.id.desc())
)  # fmt: skip
IS_DISPUTED = (DecisionRow.state == "disputed") & DecisionRow.taken_back_at.is_(None)


def decision_row(work: UnitOfWork, decision_id: int) -> DecisionRow:
    row = work.session.get(DecisionRow, decision_id)
    if row is None or row.programme_id != work.programme.id:
        raise NotFound(_("There is no such decision in this programme."))
    return row


def list_decisions(
    workspace: Workspace, slug: str, page: int = 1, site_id: int | None = None, team_id: int | None = None
) -> tuple[list[Decided], int]:
    """Newest first, and how many there are in all."""
    with workspace.reading(slug) as work:
        which = [DecisionRow.programme_id == work.programme.id]
        which += [DecisionRow.site_id == site_id] if site_id else [DecisionRow.team_id == team_id] if team_id else []
        rows = work.session.execute(_DECIDED.where(*which).offset((page - 1) * PAGE).limit(PAGE))
        return [Decided(*row) for row in rows], work.session.scalar(select(func.count()).where(*which)) or 0


def newest_decision(workspace: Workspace, slug: str) -> int:
    """For a form, to say how much its user could know."""
    with workspace.reading(slug) as work:
        ours = DecisionRow.programme_id == work.programme.id
        return work.session.scalar(select(func.max(DecisionRow.id)).where(ours)) or 0


def open_disputes(workspace: Workspace, slug: str) -> list[Decided]:
    with workspace.reading(slug) as work:
        rows = work.session.execute(_DECIDED.where(DecisionRow.programme_id == work.programme.id, IS_DISPUTED))
        return [Decided(*row) for row in rows]
