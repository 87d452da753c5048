"""Keep what people decided, and the work that is still to be done, in tables of their own"""

import sqlalchemy as sa
from alembic import op

from app.compat.upgrade.programmes import carry_decisions_over

revision = "0002"
down_revision = "0001"


def _drop_columns(table: str, *columns: str) -> None:
    """SQLite makes the table anew for this, and would forget which ids it has already given."""
    connection, highest = op.get_bind(), None
    if connection.dialect.name == "sqlite":
        highest = connection.scalar(sa.text("SELECT seq FROM sqlite_sequence WHERE name = :name"), {"name": table})
    with op.batch_alter_table(table, table_kwargs={"sqlite_autoincrement": True}) as batch_op:
        for column in columns:
            batch_op.drop_column(column)
    if highest:
        connection.execute(sa.text("DELETE FROM sqlite_sequence WHERE name = :name"), {"name": table})
        connection.execute(sa.text("INSERT INTO sqlite_sequence VALUES (:name, :seq)"), {"name": table, "seq": highest})


def _add_jobs() -> None:
    op.create_table(
        "jobs",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("programme_id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("team_id", sa.Integer(), nullable=True),
        sa.Column("claimed_until", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(
            ["programme_id"], ["programmes.id"], name=op.f("fk_jobs_programme_id"), ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["team_id"], ["teams.id"], name=op.f("fk_jobs_team_id"), ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_jobs")),
        sqlite_autoincrement=True,
    )
    for column in ("programme_id", "team_id"):
        op.create_index(op.f(f"ix_jobs_{column}"), "jobs", [column], unique=False)
    op.add_column("team_plans", sa.Column("contribution", sa.Text(), nullable=True))
    with op.batch_alter_table("plans") as batch_op:
        batch_op.alter_column("diagnostics", existing_type=sa.Text(), nullable=True)
        batch_op.add_column(sa.Column("fit_stamp", sa.Text(), server_default="", nullable=False))
        batch_op.add_column(sa.Column("visit_digests", sa.Text(), nullable=True))


def _owned_by(table: str, column: str, owner: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint([column], [f"{owner}.id"], name=op.f(f"fk_{table}_{column}"), ondelete="CASCADE")


def _add_sources() -> None:
    op.create_table(
        "sources",
        *(
            sa.Column(name, sa.Integer(), nullable=False)
            for name in ("id", "programme_id", "version", "pulls", "submissions")
        ),
        *(
            sa.Column(name, sa.Text(), nullable=False)
            for name in ("system", "address", "name", "forms", "form_key", "names", "kept", "notes")
        ),
        *(sa.Column(name, sa.Text(), nullable=True) for name in ("form", "picks", "why")),
        *(sa.Column(name, sa.Boolean(), nullable=False) for name in ("reviewed", "paused", "waiting")),
        *(sa.Column(name, sa.DateTime(), nullable=True) for name in ("due_at", "worked_at")),
        _owned_by("sources", "programme_id", "programmes"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sources")),
        sqlite_autoincrement=True,
    )
    op.create_index(op.f("ix_sources_programme_id"), "sources", ["programme_id"], unique=False)
    op.create_table(
        "pulls",
        sa.Column("upload_id", sa.Integer(), nullable=False),
        sa.Column("source_id", sa.Integer(), nullable=False),
        _owned_by("pulls", "upload_id", "uploads"),
        _owned_by("pulls", "source_id", "sources"),
        sa.PrimaryKeyConstraint("upload_id", name=op.f("pk_pulls")),
    )
    op.create_index(op.f("ix_pulls_source_id"), "pulls", ["source_id"], unique=False)
    op.create_table(
        "source_credentials",
        sa.Column("source_id", sa.Integer(), nullable=False),
        sa.Column("sealed", sa.Text(), nullable=False),
        _owned_by("source_credentials", "source_id", "sources"),
        sa.PrimaryKeyConstraint("source_id", name=op.f("pk_source_credentials")),
    )
    op.create_table(
        "source_hosts",
        sa.Column("host", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("host", name=op.f("pk_source_hosts")),
    )


def _add_packs() -> None:
    op.create_table(
        "entry_packs",
        sa.Column("upload_id", sa.Integer(), nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        _owned_by("entry_packs", "upload_id", "uploads"),
        sa.PrimaryKeyConstraint("upload_id", name=op.f("pk_entry_packs")),
    )


def _add_reports() -> None:
    owners = {"programme_id": "programmes", "team_id": "teams", "site_id": "sites"}
    op.create_table(
        "reports",
        sa.Column("id", sa.Integer(), nullable=False),
        *(sa.Column(column, sa.Integer(), nullable=False) for column in owners),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("date", sa.Date(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=True),
        sa.Column("clients", sa.Integer(), nullable=True),
        sa.Column("young", sa.Integer(), nullable=True),
        sa.Column("adopters", sa.Integer(), nullable=True),
        sa.Column("methods", sa.Text(), nullable=True),
        sa.Column("after_upload", sa.Integer(), nullable=False),
        sa.Column("after_decision", sa.Integer(), nullable=False),
        sa.Column("by", sa.Text(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("taken_back_by", sa.Text(), nullable=True),
        sa.Column("taken_back_at", sa.DateTime(), nullable=True),
        sa.Column("standing", sa.Text(), nullable=False),
        sa.Column("filed_on", sa.Date(), nullable=True),
        sa.Column("filed_clients", sa.BigInteger(), nullable=True),
        sa.Column("corrected", sa.Boolean(), nullable=False),
        *(_owned_by("reports", column, table) for column, table in owners.items()),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_reports")),
        sa.UniqueConstraint("team_id", "key", name=op.f("uq_reports_team_id_key")),
        sqlite_autoincrement=True,
    )
    for column in owners:
        op.create_index(op.f(f"ix_reports_{column}"), "reports", [column], unique=False)


def upgrade() -> None:
    op.create_table(
        "decisions",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("programme_id", sa.Integer(), nullable=False),
        sa.Column("what", sa.Text(), nullable=False),
        sa.Column("said", sa.Text(), nullable=False),
        sa.Column("after_upload", sa.Integer(), nullable=False),
        sa.Column("by", sa.Text(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=True),
        sa.Column("taken_back_by", sa.Text(), nullable=True),
        sa.Column("taken_back_at", sa.DateTime(), nullable=True),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("site_id", sa.Integer(), nullable=True),
        sa.Column("team_id", sa.Integer(), nullable=True),
        sa.Column("disagreement", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(
            ["programme_id"], ["programmes.id"], name=op.f("fk_decisions_programme_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_decisions")),
        sqlite_autoincrement=True,
    )
    op.create_index(op.f("ix_decisions_programme_id"), "decisions", ["programme_id"], unique=False)
    carry_decisions_over(op.get_bind())
    op.add_column("bookings", sa.Column("pinned_by_leader", sa.Boolean(), server_default=sa.false(), nullable=False))
    op.add_column("teams", sa.Column("told", sa.Text(), nullable=True))
    op.drop_table("rulings")
    _drop_columns("programmes", "spellings")
    _drop_columns("teams", "own_name")
    _drop_columns("sites", "own_name", "own_team_id", "own_position")
    _add_jobs()
    _add_sources()
    _add_reports()
    _add_packs()
    op.add_column("programmes", sa.Column("rollout", sa.Text(), server_default="{}", nullable=False))
    op.add_column("uploads", sa.Column("areas", sa.Text(), server_default="[]", nullable=False))
    op.add_column("plans", sa.Column("verdict", sa.Text(), server_default="{}", nullable=False))
    marked = sa.text("outlier_of IS NOT NULL")
    op.create_index("ix_visits_outliers", "visits", ["programme_id"], sqlite_where=marked, postgresql_where=marked)
    if op.get_bind().dialect.name == "postgresql":  # rewritten by every upload, and compressing them took longest
        op.execute("ALTER TABLE team_plans ALTER COLUMN sites SET STORAGE EXTERNAL")
    op.execute("UPDATE plans SET format = 0")  # so that each programme is worked out afresh at start
