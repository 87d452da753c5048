"""Who has an account, and what each may see."""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Literal, cast

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from app.errors import NotFound, Refusal
from app.language import Note, _, note
from app.names import natural, tidy
from app.services.access.secrets import digest, hash_password
from app.services.workspace import Workspace, record, require_unchanged
from app.store.database import take_lock
from app.store.models import AttemptRow, GrantRow, ProgrammeRow, SessionRow, TeamRow, TokenRow, UserRow

Role = Literal["admin", "manager", "leader", "viewer"]


@dataclass(frozen=True)
class Account:
    id: int | None  # None: whoever sits at a laptop that has no accounts
    email: str
    role: Role
    programmes: frozenset[int] = frozenset()
    teams: frozenset[int] = frozenset()  # a leader's
    version: int = 0

    def enters(self, programme: int) -> bool:
        return self.role == "admin" or programme in self.programmes

    def sees(self, programme: int) -> bool:
        return self.enters(programme) and self.role != "leader"

    def manages(self, programme: int) -> bool:
        return self.enters(programme) and self.role in ("admin", "manager")

    def leads(self, team: int | None) -> bool:
        return self.role == "leader" and team in self.teams


LAPTOP = Account(None, "", "admin")


def normal_email(email: str) -> str:
    return tidy(email).lower()


def accounts_of(session: Session, users: Collection[UserRow]) -> list[Account]:
    grants = defaultdict(list)
    for grant in session.scalars(select(GrantRow).where(GrantRow.user_id.in_([user.id for user in users]))):
        grants[grant.user_id].append(grant)
    return [
        Account(
            u.id,
            u.email,
            cast(Role, u.role),
            frozenset(g.programme_id for g in grants[u.id]),
            frozenset(g.team_id for g in grants[u.id] if g.team_id),
            u.version,
        )
        for u in users
    ]


def any_account(session: Session) -> bool:
    return session.scalar(select(UserRow.id).limit(1)) is not None


def list_accounts(workspace: Workspace) -> list[Account]:
    with workspace.database.reading() as session:
        return accounts_of(session, session.scalars(select(UserRow).order_by(UserRow.email)).all())


def find_account(workspace: Workspace, key: int | str) -> Account:
    """By id or by address."""
    with workspace.database.reading() as session:
        return accounts_of(session, [_user(session, key)])[0]


@dataclass(frozen=True)
class Grantable:
    id: int
    name: str
    teams: list[tuple[int, str]]
    absent_teams: list[tuple[int, str]] = field(default_factory=list)  # no upload speaks of them at the moment


def grantable(workspace: Workspace) -> list[Grantable]:
    with workspace.database.reading() as session:
        teams = defaultdict(list)
        found = session.execute(select(TeamRow.programme_id, TeamRow.present, TeamRow.id, TeamRow.name))
        for programme, present, team, name in sorted(found, key=lambda row: natural(row.name)):
            teams[programme, present].append((team, name))
        named = session.execute(select(ProgrammeRow.id, ProgrammeRow.name))
        programmes = sorted(named, key=lambda row: natural(row.name))
        return [Grantable(key, name, teams[key, True], teams[key, False]) for key, name in programmes]


def _user(session: Session, key: int | str) -> UserRow:
    if user := session.scalar(
        select(UserRow).where(UserRow.id == key if isinstance(key, int) else UserRow.email == normal_email(key))
    ):
        return user
    raise NotFound(_("There is no such account."))


def role_name(role: str) -> Note:
    return {
        "admin": note("Admin"),
        "manager": note("Manager"),
        "viewer": note("Viewer"),
        "leader": note("Team leader"),
    }[role]


def _grant(session: Session, user: UserRow, programmes: Collection[int], teams: Collection[int]) -> str:
    """Returns the names of what was granted."""
    session.execute(delete(GrantRow).where(GrantRow.user_id == user.id))
    if user.role == "leader":
        found = session.execute(
            select(TeamRow.programme_id, TeamRow.id, TeamRow.name).where(TeamRow.id.in_(teams))
        ).all()
        session.add_all(
            GrantRow(user_id=user.id, programme_id=programme, team_id=team) for programme, team, _name in found
        )
        return ", ".join(name for *_ids, name in found)
    given = session.execute(
        select(ProgrammeRow.id, ProgrammeRow.name).where(
            ProgrammeRow.id.in_(programmes if user.role != "admin" else ())
        )
    ).all()
    session.add_all(GrantRow(user_id=user.id, programme_id=programme) for programme, _name in given)
    return ", ".join(name for _id, name in given)


def _require_another_admin(session: Session, user: UserRow) -> None:
    """Besides locking everyone out, removing the last account would open the server to anyone who reaches it."""
    if not session.scalar(select(UserRow.id).where(UserRow.role == "admin", UserRow.id != user.id).limit(1)):
        raise Refusal(_("At least one admin must remain. Make another admin first."))


def add_account(
    workspace: Workspace,
    email: str,
    role: Role,
    password: str,
    programmes: Collection[int] = (),
    teams: Collection[int] = (),
) -> None:
    email = normal_email(email)
    if len(email) > 254 or not re.fullmatch(r"[^@\s]+@[^@\s]+", email):
        raise Refusal(_("“{text}” is not an email address.", text=email[:80]))
    user = UserRow(email=email, role=role, password_hash=hash_password(password))
    with workspace.database.writing() as session:
        take_lock(session.connection(), "accounts")
        if session.scalar(select(UserRow.id).where(UserRow.email == email)):
            raise Refusal(_("{email} already has an account.", email=email))
        session.add(user)
        session.flush()
        given = _grant(session, user, programmes, teams)
        record(
            session,
            workspace.by,
            note("Made an account for {email}: {role} {access}", email=email, role=role_name(role), access=given),
        )


def change_account(
    workspace: Workspace,
    user_id: int,
    version: int,
    role: Role,
    programmes: Collection[int],
    teams: Collection[int],
    dropped_teams: Collection[int] = (),
) -> None:
    """A leader keeps the teams that are absent at the moment, unless they are among `dropped_teams`."""
    with workspace.database.writing() as session:
        take_lock(session.connection(), "accounts")
        user = _user(session, user_id)
        require_unchanged(user.version, version)
        if user.role == "admin" and role != "admin":
            _require_another_admin(session, user)
        user.role, user.version = role, version + 1
        absent = session.scalars(select(TeamRow.id).join(GrantRow).where(GrantRow.user_id == user.id, ~TeamRow.present))
        given = _grant(session, user, programmes, {*teams, *absent} - {*dropped_teams})
        record(
            session,
            workspace.by,
            note(
                "Changed the access of {email}: {role} {access}", email=user.email, role=role_name(role), access=given
            ),
        )


def set_password(workspace: Workspace, key: int | str, password: str, revoke_tokens: bool = True) -> None:
    """Ends every session of the account. A reset also revokes its API tokens, which an intruder could have made."""
    hashed = hash_password(password)
    with workspace.database.writing() as session:
        take_lock(session.connection(), "accounts")
        user = _user(session, key)
        user.password_hash = hashed
        session.execute(delete(SessionRow).where(SessionRow.user_id == user.id))
        session.execute(delete(AttemptRow).where(AttemptRow.email_hash == digest(user.email)))
        if revoke_tokens:
            session.execute(delete(TokenRow).where(TokenRow.user_id == user.id))
        record(session, workspace.by, note("Set a new password for {email}", email=user.email))


def remove_account(workspace: Workspace, key: int | str) -> None:
    with workspace.database.writing() as session:
        take_lock(session.connection(), "accounts")
        user = _user(session, key)
        _require_another_admin(session, user)
        session.delete(user)
        record(session, workspace.by, note("Removed the account of {email}", email=user.email))
