"""API tokens for scripts, and read-only calendar links for phones."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select

from app import clock
from app.errors import NotFound
from app.language import _, note
from app.services.access.secrets import digest, new_token
from app.services.workspace import Workspace, record, required_name
from app.store.models import ProgrammeRow, TeamRow, TokenRow


@dataclass(frozen=True)
class Token:
    id: int
    name: str
    at: datetime


def list_tokens(workspace: Workspace, user_id: int) -> list[Token]:
    with workspace.database.reading() as session:
        query = select(TokenRow.id, TokenRow.name, TokenRow.at).where(TokenRow.user_id == user_id)
        return [Token(*row) for row in session.execute(query.order_by(TokenRow.id))]


def create_token(workspace: Workspace, user_id: int, name: str) -> str:
    (token, hashed), name = new_token(), required_name(name)
    with workspace.database.writing() as session:
        session.add(TokenRow(user_id=user_id, name=name, token_hash=hashed, at=clock.now()))
        record(session, workspace.by, note("Made the API token {name}", name=name))
    return token


def revoke_token(workspace: Workspace, user_id: int, token_id: int) -> None:
    with workspace.database.writing() as session:
        token = session.get(TokenRow, token_id)
        if token is None or token.user_id != user_id:
            raise NotFound(_("There is no such token."))
        session.delete(token)
        record(session, workspace.by, note("Revoked the API token {name}", name=token.name))


def create_feed(workspace: Workspace, slug: str, team_id: int) -> str:
    """Any earlier link stops working."""
    with workspace.editing(slug) as work:
        team = work.team(team_id)
        token, team.feed_hash = new_token()
        work.record(note("Made a calendar link for {team}", team=team.name))
    return token


def revoke_feed(workspace: Workspace, slug: str, team_id: int) -> None:
    with workspace.editing(slug) as work:
        team = work.team(team_id)
        team.feed_hash = None
        work.record(note("Revoked the calendar link of {team}", team=team.name))


def feed_owner(workspace: Workspace, token: str) -> tuple[str, int]:
    """The programme's slug and the team's id."""
    with workspace.database.reading() as session:
        query = (
            select(ProgrammeRow.slug, TeamRow.id)
            .join(TeamRow)
            .where(TeamRow.feed_hash == digest(token), TeamRow.present)
        )
        if found := session.execute(query).first():
            return found[0], found[1]
    raise NotFound(_("This calendar link does not exist, or was revoked."))
