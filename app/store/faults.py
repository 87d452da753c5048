"""What a database's failure means to the person who has to mend it."""

import logging
import re

from app.errors import NoAnswer, Unavailable
from app.language import _

_log = logging.getLogger(__name__)

# PostgreSQL's codes and SQLite's names. A code's first two characters are its class.
_BY_CODE = {
    "28": "password",
    "3D000": "database",
    "3F000": "schema",
    "42501": "rights",
    "53100": "full",
    "53300": "crowded",
    "57014": "slow",
    "25006": "read-only",
    "42P01": "incomplete",
    "42703": "incomplete",
    "XX001": "corrupt",
    "XX002": "corrupt",
    "SQLITE_FULL": "full",
    "SQLITE_READONLY": "read-only",
    "SQLITE_CANTOPEN": "unopened",
    "SQLITE_CORRUPT": "damaged",
    "SQLITE_NOTADB": "damaged",
}
# A failure to connect has no code, only words.
_BY_WORDS = (
    (r"password authentication failed|no password supplied|role \".*\" does not exist|SASL auth", "password"),
    (r"database \".*\" does not exist|no such database", "database"),
    (r"permission denied for database", "rights"),
    (r"too many (clients|connections)|connection slots", "crowded"),
    (r"does not support SSL|SSL (error|required)|certificate", "ssl"),
    (r"pg_hba\.conf", "host"),
    (r"resolve host|translate host name", "name"),
)


def _kind(error: BaseException) -> str | None:
    code = getattr(error, "sqlstate", None) or "_".join(getattr(error, "sqlite_errorname", "").split("_")[:2])
    if not code:
        return next((kind for words, kind in _BY_WORDS if re.search(words, str(error))), None)
    if code == "SQLITE_ERROR" and re.search(r"^no such (table|column)|has no column named", str(error)):
        return "incomplete"
    kind = _BY_CODE.get(code) or _BY_CODE.get(code[:2])
    return "schema" if kind == "rights" and "for schema" in str(error) else kind


def _message(kind: str | None) -> str:
    return {
        "password": _("The database refused the user name or password. Check DATABASE_URL and PGPASSWORD."),
        "database": _("The database that DATABASE_URL names does not exist. Create it, or correct the name."),
        "schema": _(
            "The database user may not create tables. Make it the database's owner, "
            "or grant it USAGE and CREATE on the schema."
        ),
        "rights": _(
            "The database user has no right to this database or its tables. "
            "Connect as their owner, or grant it those rights."
        ),
        "ssl": _(
            "The database and the dashboard do not agree on SSL. Check sslmode and the certificates in DATABASE_URL."
        ),
        "host": _(
            "The database does not accept this computer, or not without SSL. "
            "Check its pg_hba.conf, and sslmode in DATABASE_URL."
        ),
        "name": _("The database's host name is not known. Check DATABASE_URL."),
        "crowded": _("The database has too many connections. Nothing was lost; try again in a moment."),
        "full": _("The database's disk is full. Nothing was changed. Free some space and try again."),
        "slow": _("The database took too long, so the request was stopped. Nothing was changed."),
        "read-only": _(
            "The database can only be read, so nothing was changed. "
            "Check that it is no standby, and that its files may be written."
        ),
        "unopened": _("The database file cannot be opened. Check that the data folder exists and may be written."),
        "damaged": _("The database file is damaged. Move it aside and restore a backup."),
        "incomplete": _(
            "The database lacks a table or a column, so it was changed by another program or copied in part. "
            "Restore a backup into a new one."
        ),
        "corrupt": _("The database is damaged. Restore a backup into a new one."),
    }.get(kind or "", _("The database does not answer. Nothing was lost; try again in a moment."))


def explained(error: BaseException, is_operational: bool) -> Unavailable | None:
    """From the driver's error. None where it is a fault of ours, such as a broken constraint."""
    # SQLite calls a statement that it cannot make sense of an operational error too.
    is_ours = not is_operational or getattr(error, "sqlite_errorname", "") == "SQLITE_ERROR"
    if not (kind := _kind(error)) and is_ours:
        return None
    code = getattr(error, "sqlstate", None) or getattr(error, "sqlite_errorname", "no code")
    # Its own words are left out: they can quote a row.
    _log.warning("Database failure: %s (%s, %s)", kind or "no answer", type(error).__name__, code)
    return (Unavailable if kind else NoAnswer)(_message(kind))
