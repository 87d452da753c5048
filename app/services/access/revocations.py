"""Keeping revoked what a restore would bring back.

Revoking deletes, so a token that only the backup has was either revoked or never known to the replaced database
(another installation, or an earlier state of this one). The audit trails tell which: it was known if both
hold the entry of its making.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from sqlalchemy import delete, update
from sqlalchemy.orm import Session

from app.language import Note, note
from app.names import natural
from app.services.access.accounts import role_name
from app.services.access.secrets import hash_password, new_token
from app.services.access.snapshot import ApiToken, Link, Snapshot, take_snapshot
from app.services.workspace import record
from app.store.models import GrantRow, TeamRow, TokenRow, UserRow

# As they stand in stored trails. Should a message be reworded, its old text must still be looked for.
_MADE_ACCOUNT = "Made an account for {email}: {role} {access}"
_SET_PASSWORD = "Set a new password for {email}"
_KEPT_PASSWORD = "Kept the newer password of {email}"
_MADE_TOKEN = "Made the API token {name}"
_MADE_LINK = "Made a calendar link for {team}"
_REVOKED_LINK = "Revoked the calendar link of {team}"
_KEPT_LINK_REVOKED = "Kept the calendar link of {team} in {programme} revoked"


@dataclass(frozen=True)
class _Histories:
    replaced: Snapshot
    backup: Snapshot

    def account_was_removed(self, email: str) -> bool:
        made = self.backup.entries(_MADE_ACCOUNT, email=email)
        return email not in self.replaced.people and bool(made) and made[-1] in self.replaced.trail

    def password_is_outdated(self, email: str) -> bool:
        current = self.replaced.people.get(email)
        if current is None or current.password_hash == self.backup.people[email].password_hash:
            return False
        ours, theirs = (
            side.entries(_MADE_ACCOUNT, _SET_PASSWORD, _KEPT_PASSWORD, email=email)
            for side in (self.replaced, self.backup)
        )
        if self.replaced.trail.isdisjoint(theirs):
            return False  # a namesake in another installation
        return theirs[-1] in self.replaced.trail or ours[-1].at > theirs[-1].at

    def token_was_revoked(self, hashed: str, token: ApiToken) -> bool:
        if hashed in self.replaced.tokens:
            return False
        made = [entry for entry in self.backup.entries(_MADE_TOKEN, name=token.name) if entry.at >= token.at]
        if (made and made[0] in self.replaced.trail) or self.account_was_removed(token.email):
            return True
        resets = self.replaced.entries(_SET_PASSWORD, email=token.email)
        return self.password_is_outdated(token.email) and any(entry.at >= token.at for entry in resets)

    def link_was_revoked(self, hashed: str, link: Link) -> bool:
        if hashed in self.replaced.links:
            return False
        if link.owner not in self.replaced.teams:
            return self._was_revoked_before_its_team_went(link)
        made = [entry for entry in self.backup.entries(_MADE_LINK) if entry.slug == link.slug]
        own = [entry for entry in made if entry.values["team"] == link.team]
        return not self.replaced.trail.isdisjoint(own[-1:] or made)  # a renamed team's could be any of them

    def _was_revoked_before_its_team_went(self, link: Link) -> bool:
        """Deleting a programme revokes nothing: bringing it back whole is what a backup is for."""
        if self.replaced.trail.isdisjoint(e for e in self.backup.entries(_MADE_LINK) if e.slug == link.slug):
            return False
        others = {other.team for other in self.backup.links.values() if other.slug == link.slug} - {link.team}
        return any(
            entry.slug == link.slug and entry not in self.backup.trail and entry.values["team"] not in others
            for entry in self.replaced.entries(_MADE_LINK, _REVOKED_LINK, _KEPT_LINK_REVOKED)
        )


def _uphold_accounts(session: Session, histories: _Histories) -> Iterator[Note]:
    people, current = histories.backup.people, histories.replaced.people
    removed = set(filter(histories.account_was_removed, people))
    admins = {email for email, person in people.items() if person.role == "admin"}
    # Someone must be able to manage accounts, and with none at all the server would ask nobody to sign in.
    needed = admins or set(people)
    locked = needed if needed <= removed else set()
    for email, person in sorted(people.items()):
        with_password = update(UserRow).where(UserRow.id == person.id).values
        if email in locked:
            session.execute(with_password(password_hash=hash_password(new_token()[0])))
            yield note(
                "The removed account of {email} is back, because no other admin is, but it is locked. "
                "To use it, run: outreach user reset-password {email}",
                email=email,
            )
        elif email in removed:
            # SQLite does not cascade in a transaction that may change the schema.
            session.execute(delete(GrantRow).where(GrantRow.user_id == person.id))
            session.execute(delete(UserRow).where(UserRow.id == person.id))
            yield note("Kept the account of {email} removed", email=email)
        elif histories.password_is_outdated(email):
            session.execute(with_password(password_hash=current[email].password_hash))
            yield note("Kept the newer password of {email}", email=email)
        if email in current and (current[email].role, current[email].grants) != (person.role, person.grants):
            yield note(
                "Gave {email} the access that it had in the backup: {role}", email=email, role=role_name(person.role)
            )


def _only_in(one: Snapshot, other: Snapshot, leaving_out: Collection[str] = ()) -> dict[str, str] | None:
    """An account counts as another one if its password is another."""
    passwords = {person.password_hash for person in other.people.values()}
    found: dict[str, list[object]] = {
        "accounts": [e for e, who in one.people.items() if who.password_hash not in passwords and e not in leaving_out],
        "tokens": [token for hashed, token in one.tokens.items() if hashed not in other.tokens],
        "links": [link for hashed, link in one.links.items() if hashed not in other.links],
    }
    lists = {kind: ", ".join(sorted(map(str, items), key=natural)) or "–" for kind, items in found.items()}
    return lists if any(found.values()) else None


def _differences(replaced: Snapshot, now: Snapshot, removed: Collection[str]) -> Iterator[Note]:
    if back := _only_in(now, replaced, removed):
        yield note(
            "These work as they did when the backup was made: revoke any that should not. "
            "Accounts: {accounts}. API tokens: {tokens}. Calendar links: {links}.",
            **back,
        )
    else:
        yield note("The restore brought no account, API token or calendar link back into use.")
    if lost := _only_in(replaced, now, now.people):
        yield note(
            "These are not in the backup, and no longer work. "
            "Accounts: {accounts}. API tokens: {tokens}. Calendar links: {links}.",
            **lost,
        )


def uphold_revocations(session: Session, by: str, replaced: Snapshot) -> list[Note]:
    """In a database that has just been restored. Returns what it tells the audit trail about access."""
    histories = _Histories(replaced, take_snapshot(session))
    kept: list[tuple[Note, str | None]] = []
    for hashed, token in histories.backup.tokens.items():
        if histories.token_was_revoked(hashed, token):
            session.execute(delete(TokenRow).where(TokenRow.token_hash == hashed))
            kept.append(
                (note("Kept the API token {name} of {email} revoked", name=token.name, email=token.email), None)
            )
    for hashed, link in histories.backup.links.items():
        if histories.link_was_revoked(hashed, link):
            session.execute(update(TeamRow).where(TeamRow.feed_hash == hashed).values(feed_hash=None))
            what = note(
                "Kept the calendar link of {team} in {programme} revoked", team=link.team, programme=link.programme
            )
            kept.append((what, link.slug))
    kept += [(what, None) for what in _uphold_accounts(session, histories)]
    removed = set(filter(histories.account_was_removed, histories.backup.people))
    said = [*((what, None) for what in _differences(replaced, take_snapshot(session), removed)), *kept]
    for what, slug in [(note("Restored a backup"), None), *said]:
        record(session, by, what, slug)
    return [what for what, _slug in said]
