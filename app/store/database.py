"""Connections and transactions, alike on PostgreSQL and SQLite."""

import sqlite3
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, make_url, text
from sqlalchemy.orm import Session

from app.errors import Refusal, Unavailable
from app.language import _
from app.store.faults import explained

_WAIT_FOR_WRITER = 600  # seconds
LONGEST_READ = 120  # seconds, for one query
MOST_IDS = 5000  # in one query


def database_url(setting: str | None, folder: Path) -> URL:
    if not setting:
        return URL.create("sqlite", database=str(folder / "outreach.sqlite3"))
    try:
        url = make_url(setting)
    except (exc.ArgumentError, ValueError):
        url = None
    if url and url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url and url.get_backend_name() == "sqlite" and url.database:
        return url.set(drivername="sqlite")
    raise Refusal(_("DATABASE_URL must look like postgresql://user:password@host/database. Unset it to use SQLite."))


def server_named(setting: str | None) -> str | None:
    """Its host and port. None where a stray @ may have made part of the password pass for them."""
    if not setting or setting.count("@") > 1 or "@" in setting.partition("?")[2]:
        return None
    url = database_url(setting, Path())
    host = url.host or url.query.get("host")
    return f"{host}, port {url.port or url.query.get('port') or 5432}" if host else None


def _sqlite_engine(url: URL) -> Engine:
    engine = create_engine(url, hide_parameters=True, max_overflow=-1, connect_args={"timeout": _WAIT_FOR_WRITER})

    @event.listens_for(engine, "connect")
    def prepare(connection: Any, record: object) -> None:
        connection.isolation_level = None  # the driver would begin too late, and not at all for a read
        for _attempt in range(100):  # this one statement does not wait for another process that is starting too
            with suppress(sqlite3.OperationalError):
                connection.execute("PRAGMA journal_mode = WAL")
                break
            time.sleep(0.05)
        connection.execute("PRAGMA secure_delete = FAST")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        options, driver = connection.get_execution_options(), connection.connection.driver_connection
        assert driver
        # A migration rebuilds a table by dropping it, which would take the rows that point to it along.
        driver.execute(f"PRAGMA foreign_keys = {'OFF' if options.get('reshaping') else 'ON'}")
        connection.exec_driver_sql("BEGIN IMMEDIATE" if options.get("writing") else "BEGIN")

    return engine


def _postgresql_engine(url: URL) -> Engine:
    # Behind PgBouncer each transaction may get another connection, so nothing is prepared or set beyond one.
    options = {"connect_timeout": 5, "prepare_threshold": None, "keepalives_idle": 30, "keepalives_interval": 10}
    pool = {"pool_pre_ping": True, "pool_size": 5, "max_overflow": 15, "pool_timeout": 60}
    engine = create_engine(url, hide_parameters=True, connect_args=options, **pool)

    @event.listens_for(engine, "begin")
    def limit_time(connection: Connection) -> None:
        options, driver = connection.get_execution_options(), connection.connection.driver_connection
        assert driver
        if not options.get("reshaping"):
            seconds = _WAIT_FOR_WRITER if options.get("writing") else LONGEST_READ
            driver.execute(f"SET LOCAL statement_timeout = {round(1000 * seconds)}")

    return engine


class Database:
    def __init__(self, url: URL) -> None:
        self.is_sqlite = url.get_backend_name() == "sqlite"
        if self.is_sqlite:
            self.engine = self._reader = _sqlite_engine(url)
        else:
            self.engine = _postgresql_engine(url)
            self._reader = self.engine.execution_options(isolation_level="REPEATABLE READ")
        self._writer = self.engine.execution_options(writing=True)
        self._driver: Any = self.engine.dialect.loaded_dbapi  # bulk writes raise its errors unwrapped

    @contextmanager
    def _reachable(self) -> Iterator[None]:
        try:
            yield
        except (exc.DBAPIError, exc.TimeoutError, self._driver.Error) as error:
            own = getattr(error, "orig", None) or error
            passing = self._driver.OperationalError, self._driver.InterfaceError, exc.TimeoutError
            if refusal := explained(own, isinstance(own, passing)):
                raise refusal from error
            raise

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """Sees the data as it stood at one moment, and waits for no writer."""
        with self._reachable(), Session(self._reader) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """All or nothing."""
        with self._reachable(), Session(self._writer, expire_on_commit=False) as session, session.begin():
            yield session

    @contextmanager
    def reshaping(self) -> Iterator[Connection]:
        """A transaction that may change the schema. One runs at a time, across processes."""
        with self._reachable(), self._writer.execution_options(reshaping=True).begin() as connection:
            take_lock(connection, "schema")
            yield connection
            if self.is_sqlite and connection.exec_driver_sql("PRAGMA foreign_key_check").first():
                raise Refusal(_("The data does not hang together, so nothing was changed."))

    def erase_remains(self) -> None:
        """SQLite's file and its journal keep what was deleted or overwritten until they are written anew."""
        if self.is_sqlite:
            # The change before it is stored, and must not be reported as failed for want of room for this copy.
            with suppress(Unavailable), self._reachable(), closing(self.engine.raw_connection()) as connection:
                connection.cursor().execute("VACUUM")
                connection.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")


def take_lock(connection: Connection, name: str) -> None:
    """Until the transaction ends. SQLite has one writer at a time as it is."""
    if connection.dialect.name == "postgresql":
        connection.execute(text("SELECT pg_advisory_xact_lock(hashtext(:name))"), {"name": f"outreach {name}"})


def add_many(session: Session, rows: Sequence[Any]) -> None:
    """New rows of one table. Given their ids beforehand, PostgreSQL's driver sends them three times as fast."""
    if rows and session.get_bind().dialect.name == "postgresql":
        query = text("SELECT nextval(pg_get_serial_sequence(:table, 'id')) FROM generate_series(1, :rows)")
        ids = session.connection().scalars(query, {"table": rows[0].__tablename__, "rows": len(rows)})
        for row, reserved in zip(rows, ids, strict=True):
            row.id = reserved
    session.add_all(rows)
