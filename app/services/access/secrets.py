"""Passwords and tokens. Only their hashes are stored."""

import hashlib
import secrets
import threading
from functools import cache

from pwdlib import PasswordHash

from app.errors import Refusal
from app.language import _

SHORTEST_PASSWORD, LONGEST_PASSWORD = 12, 500
_ARGON2 = PasswordHash.recommended()
_AT_ONCE = threading.BoundedSemaphore(4)  # each hash takes 64 MB


def hash_password(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD or len(set(password)) < 5:
        raise Refusal(
            _(
                "A password needs at least {n} characters, and some variety. Three or four words will do.",
                n=SHORTEST_PASSWORD,
            )
        )
    with _AT_ONCE:
        return _ARGON2.hash(password.encode(errors="replace"))


@cache
def _decoy() -> str:
    return _ARGON2.hash(secrets.token_hex())


def password_matches(password: str, stored: str | None) -> bool:
    """Takes as long for an account that does not exist."""
    with _AT_ONCE:
        return _ARGON2.verify(password[: LONGEST_PASSWORD + 1].encode(errors="replace"), stored or _decoy())


def digest(token: str) -> str:
    """A token is random and long, so a fast hash is enough."""
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def new_token() -> tuple[str, str]:
    """The token, to be shown once, and its digest."""
    token = secrets.token_urlsafe(32)
    return token, digest(token)
