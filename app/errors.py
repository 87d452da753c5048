"""Failures that a user can understand and mend. Anything else that is raised is a fault of ours."""

from collections.abc import Sequence


class Refusal(Exception):
    """The request cannot be carried out; nothing was changed."""

    can_insist = False

    def __init__(self, message: str, causes: Sequence[str] = ()) -> None:
        super().__init__(message, causes)
        self.message = message
        self.causes = tuple(causes)

    def __str__(self) -> str:
        return "\n  ".join((self.message, *self.causes))


class TooLarge(Refusal):
    pass


class NotFound(Refusal):
    pass


class Conflict(Refusal):
    """Someone else changed the same thing first."""


class NotSignedIn(Refusal):
    pass


class Forbidden(Refusal):
    pass


class Throttled(Refusal):
    pass


class Unavailable(Refusal):
    """The database cannot be used just now."""


class NoAnswer(Unavailable):
    """It gives no reason either, as when its server is stopped."""
