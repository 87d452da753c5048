"""Signing in and out, and telling who makes a request."""

from datetime import timedelta

from sqlalchemy import delete, select

from app import clock
from app.errors import NotSignedIn, Refusal, Throttled
from app.language import _, note
from app.services.access.accounts import LAPTOP, Account, accounts_of, any_account, normal_email, set_password
from app.services.access.secrets import digest, new_token, password_matches
from app.services.workspace import Workspace, record
from app.store.database import take_lock
from app.store.models import AttemptRow, SessionRow, TokenRow, UserRow

THROTTLE_MINUTES = 15
# Counting by account and address together first means that a stranger's guesses do not at once lock its owner out.
_MOST_FOR_BOTH, _MOST_FOR_ACCOUNT, _MOST_FOR_ADDRESS = 5, 25, 50


def _check_password(workspace: Workspace, email: str, password: str, address: str) -> UserRow:
    """The attempt is counted before the slow check, so that many at once gain nothing."""
    email, now = normal_email(email), clock.now()
    with workspace.database.writing() as session:
        take_lock(session.connection(), "sign-in")
        session.execute(delete(AttemptRow).where(AttemptRow.at < now - timedelta(minutes=THROTTLE_MINUTES)))
        either = (AttemptRow.email_hash == digest(email)) | (AttemptRow.address == address)
        attempts = session.execute(
            select(AttemptRow.email_hash == digest(email), AttemptRow.address == address).where(either)
        ).all()
        counts = (sum(map(all, attempts)), sum(same for same, _here in attempts), sum(here for _same, here in attempts))
        if any(
            n >= most for n, most in zip(counts, (_MOST_FOR_BOTH, _MOST_FOR_ACCOUNT, _MOST_FOR_ADDRESS), strict=True)
        ):
            raise Throttled(_("Too many wrong passwords. Try again in {n: minute|minutes}.", n=THROTTLE_MINUTES))
        session.add(AttemptRow(email_hash=digest(email), address=address, at=now))
        user = session.scalar(select(UserRow).where(UserRow.email == email))
    if not password_matches(password, user.password_hash if user else None) or user is None:
        raise _wrong_password()
    return user


def _wrong_password() -> NotSignedIn:
    return NotSignedIn(_("The email address or the password is wrong."))


def sign_in(workspace: Workspace, email: str, password: str, address: str) -> str:
    """Returns the session's token."""
    user, (token, hashed), now = (_check_password(workspace, email, password, address), new_token(), clock.now())
    with workspace.database.writing() as session:
        take_lock(session.connection(), "accounts")
        if session.scalar(select(UserRow.password_hash).where(UserRow.id == user.id)) != user.password_hash:
            raise _wrong_password()  # changed or removed during the check
        session.execute(
            delete(AttemptRow).where(AttemptRow.email_hash == digest(user.email), AttemptRow.address == address)
        )
        session.execute(delete(SessionRow).where(SessionRow.expires_at < now))
        session.add(
            SessionRow(
                token_hash=hashed, user_id=user.id, expires_at=now + timedelta(hours=workspace.config.session_hours)
            )
        )
        record(session, user.email, note("Signed in"))
    return token


def sign_out(workspace: Workspace, token: str) -> None:
    with workspace.database.writing() as session:
        session.execute(delete(SessionRow).where(SessionRow.token_hash == digest(token)))


def change_own_password(workspace: Workspace, current: str, new: str, address: str) -> str:
    """Every session ends; returns the token of a new one."""
    try:
        user = _check_password(workspace, workspace.by, current, address)
    except NotSignedIn:
        raise Refusal(_("The current password is wrong.")) from None
    set_password(workspace, user.id, new, revoke_tokens=False)
    return sign_in(workspace, user.email, new, address)


def whoever(workspace: Workspace, session_token: str | None, api_token: str | None) -> Account | None:
    """LAPTOP while no account exists; None for a stranger."""
    with workspace.database.reading() as session:
        user = None
        if api_token:
            user = session.scalar(select(UserRow).join(TokenRow).where(TokenRow.token_hash == digest(api_token)))
        elif session_token:
            valid = SessionRow.token_hash == digest(session_token), SessionRow.expires_at > clock.now()
            user = session.scalar(select(UserRow).join(SessionRow).where(*valid))
        if user:
            return accounts_of(session, [user])[0]
        return None if any_account(session) else LAPTOP
