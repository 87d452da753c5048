"""The tables.

`entries` and `listings` are what files said, and `decisions` what people decided. `sites`, `teams` and `visits` follow
from the two, and plans from those. A site's or a team's row stays for as long as anything hangs on it.
"""

import datetime as dt
import secrets
from collections.abc import Mapping
from typing import Any, Literal

from sqlalchemy import BigInteger, ForeignKey, Index, MetaData, Text, UniqueConstraint, false, text
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

from app.intake.report import Layout, SiteArea
from app.language import Note
from app.planning.calendar.itinerary import Status
from app.planning.estimation.diagnostics import Diagnostics
from app.planning.programme import SiteRules, TeamRules
from app.planning.results import Contribution, PlanSummary, SitePlan, TeamSummary
from app.planning.settings import Settings
from app.planning.simulation.studies import Simulation
from app.planning.verdict.findings import Verdict
from app.records.decisions import What
from app.records.effect import State
from app.records.identity.labels import Label
from app.records.reports.report import Reason, Standing
from app.sources.forms import Form, Listed, Names, SystemName
from app.sources.picks import Picks
from app.store.documents import (
    Announcement,
    AnyDecision,
    ByColumn,
    Disagreement,
    Document,
    KeptVisit,
    MostlyAlike,
    OftenRead,
    Options,
    Redraft,
    Rollout,
    UploadKind,
    UploadSummary,
)

# An id is never given twice, so that an old link or form cannot reach another record.
_NO_REUSE = {"sqlite_autoincrement": True}


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        }
    )
    type_annotation_map = {str: Text}  # noqa: RUF012 - SQLAlchemy's own way


def _belongs_to(table: str, **options: Any) -> Any:
    return mapped_column(ForeignKey(f"{table}.id", ondelete="CASCADE"), index=not options.get("primary_key"), **options)


class ProgrammeRow(Base):
    __tablename__, __table_args__ = "programmes", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    slug: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    is_demo: Mapped[bool] = mapped_column(default=False)
    salt: Mapped[str] = mapped_column(default=lambda: secrets.token_hex(8))  # keeps event UIDs apart
    settings: Mapped[Settings] = mapped_column(Document(Settings), default=Settings)
    options: Mapped[Options] = mapped_column(Document(Options), default=Options)
    rollout: Mapped[Rollout] = mapped_column(Document(Rollout), default=Rollout, server_default="{}")
    layouts: Mapped[Mapping[str, Layout]] = mapped_column(Document(Mapping[str, Layout]), default=dict, deferred=True)
    version: Mapped[int] = mapped_column(default=1)  # of what the settings forms show


class TeamRow(Base):
    __tablename__, __table_args__ = "teams", (UniqueConstraint("programme_id", "key"), _NO_REUSE)

    id: Mapped[int] = mapped_column(primary_key=True)
    programme_id: Mapped[int] = _belongs_to("programmes")
    key: Mapped[str]
    name: Mapped[str]
    present: Mapped[bool] = mapped_column(default=True)  # False: no record speaks of it any more
    retired: Mapped[bool] = mapped_column(default=False)
    rules: Mapped[TeamRules] = mapped_column(Document(TeamRules), default=TeamRules)
    version: Mapped[int] = mapped_column(default=1)
    known_until: Mapped[dt.date | None]  # uploads are taken to be complete up to here
    calendar_start: Mapped[dt.date | None]
    published_until: Mapped[dt.date | None]
    clients_before: Mapped[float | None]  # noted by release 1.0, and no longer read
    draft_stamp: Mapped[str] = mapped_column(default="")  # a digest of all that the draft was made from
    redraft: Mapped[Redraft | None] = mapped_column(Document(Redraft))
    feed_hash: Mapped[str | None] = mapped_column(unique=True)
    told: Mapped[Announcement | None] = mapped_column(Document(Announcement), deferred=True)


class SiteRow(Base):
    __tablename__, __table_args__ = "sites", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    programme_id: Mapped[int] = _belongs_to("programmes")
    label: Mapped[Label] = mapped_column(MostlyAlike(Label))
    team_id: Mapped[int] = _belongs_to("teams")
    name: Mapped[str]  # as shown: told apart from namesakes in its team
    spelling: Mapped[str]  # as a file would give it
    search_key: Mapped[str]
    code: Mapped[str]
    district: Mapped[str]
    sharing: Mapped[str | None]
    latitude: Mapped[float | None]
    longitude: Mapped[float | None]
    listed_min_months: Mapped[float | None]
    listed_max_months: Mapped[float | None]
    category: Mapped[float | None]
    present: Mapped[bool] = mapped_column(default=True)
    same_as: Mapped[int | None]  # the site that it was merged into
    retired: Mapped[bool] = mapped_column(default=False)
    rules: Mapped[SiteRules] = mapped_column(MostlyAlike(SiteRules), default=SiteRules)
    version: Mapped[int] = mapped_column(default=1)


class UploadRow(Base):
    __tablename__, __table_args__ = "uploads", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    programme_id: Mapped[int] = _belongs_to("programmes")
    kind: Mapped[UploadKind] = mapped_column(Text)
    name: Mapped[str]
    digest: Mapped[str]  # of the counts, not of the file
    by: Mapped[str]
    at: Mapped[dt.datetime]
    undone_at: Mapped[dt.datetime | None]
    summary: Mapped[UploadSummary] = mapped_column(Document(UploadSummary))
    # All that it gave, so that any other upload can be undone.
    areas: Mapped[tuple[SiteArea, ...]] = mapped_column(
        OftenRead(tuple[SiteArea, ...]), server_default="[]", deferred=True
    )


class _AsWritten:
    id: Mapped[int] = mapped_column(primary_key=True, sort_order=-2)
    upload_id: Mapped[int] = _belongs_to("uploads", sort_order=-1)
    team: Mapped[str]
    site: Mapped[str]
    code: Mapped[str]
    district: Mapped[str]
    latitude: Mapped[float | None]
    longitude: Mapped[float | None]


class _Counts:
    clients: Mapped[int] = mapped_column(BigInteger)
    young: Mapped[float | None]
    adopters: Mapped[float | None]
    methods: Mapped[str | None]  # JSON: units by method


class EntryRow(_AsWritten, _Counts, Base):
    __tablename__ = "entries"

    date: Mapped[dt.date]
    action: Mapped[str]


class PackRow(Base):
    """See packs.py. A migration that changes `entries` must empty this table."""

    __tablename__ = "entry_packs"

    upload_id: Mapped[int] = _belongs_to("uploads", primary_key=True)
    data: Mapped[bytes]


class ListingRow(_AsWritten, Base):
    __tablename__ = "listings"

    min_months: Mapped[float | None]
    max_months: Mapped[float | None]


_IS_MARKED = text("outlier_of IS NOT NULL")


class VisitRow(_Counts, Base):
    """Written in bulk, so it has no foreign keys to check row by row."""

    __tablename__ = "visits"
    __table_args__ = (
        Index(None, "programme_id", "date"),
        Index("ix_visits_outliers", "programme_id", sqlite_where=_IS_MARKED, postgresql_where=_IS_MARKED),
    )

    site_id: Mapped[int] = mapped_column(primary_key=True)
    date: Mapped[dt.date] = mapped_column(primary_key=True)
    team_id: Mapped[int] = mapped_column(primary_key=True)
    programme_id: Mapped[int]
    upload_id: Mapped[int]
    return_months: Mapped[float | None]
    exclusion: Mapped[int]
    counted: Mapped[bool | None]
    outlier_of: Mapped[float | None]  # the count that was to be expected, where this one is far from it


class DecisionRow(Base):
    __tablename__, __table_args__ = "decisions", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    programme_id: Mapped[int] = _belongs_to("programmes")
    what: Mapped[What] = mapped_column(Document(AnyDecision))
    said: Mapped[Note] = mapped_column(Document(Note))  # in words, with the names of the time
    after_upload: Mapped[int]
    by: Mapped[str]
    at: Mapped[dt.datetime | None]  # None: release 1.0 did not note it
    taken_back_by: Mapped[str | None]
    taken_back_at: Mapped[dt.datetime | None]
    # What has become of it, worked out with the sites.
    state: Mapped[State] = mapped_column(Text, default="stands")
    site_id: Mapped[int | None]
    team_id: Mapped[int | None]
    disagreement: Mapped[Disagreement | None] = mapped_column(Document(Disagreement))


class ReportRow(Base):
    """What a leader said of a visit. It is never changed, only taken back."""

    __tablename__, __table_args__ = "reports", (UniqueConstraint("team_id", "key"), _NO_REUSE)

    id: Mapped[int] = mapped_column(primary_key=True)
    programme_id: Mapped[int] = _belongs_to("programmes")
    team_id: Mapped[int] = _belongs_to("teams")
    site_id: Mapped[int] = _belongs_to("sites")
    key: Mapped[str]  # chosen by the phone, which may send it many times
    label: Mapped[Label] = mapped_column(Document(Label))  # the site's, at the time
    date: Mapped[dt.date]
    reason: Mapped[Reason | None] = mapped_column(Text)  # for a missed visit, which has no counts
    clients: Mapped[int | None]
    young: Mapped[int | None]
    adopters: Mapped[int | None]
    methods: Mapped[Mapping[str, int] | None] = mapped_column(Document(Mapping[str, int]))
    after_upload: Mapped[int]
    after_decision: Mapped[int]
    by: Mapped[str]
    at: Mapped[dt.datetime]
    taken_back_by: Mapped[str | None]
    taken_back_at: Mapped[dt.datetime | None]
    # What has become of it, worked out with the visits.
    standing: Mapped[Standing] = mapped_column(Text, default="stands")
    filed_on: Mapped[dt.date | None]
    filed_clients: Mapped[int | None] = mapped_column(BigInteger)
    corrected: Mapped[bool] = mapped_column(default=False)


class SourceRow(Base):
    """A form on another system, whose visits are pulled."""

    __tablename__, __table_args__ = "sources", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    programme_id: Mapped[int] = _belongs_to("programmes")
    system: Mapped[SystemName] = mapped_column(Text)
    address: Mapped[str]
    name: Mapped[str]
    forms: Mapped[tuple[Listed, ...]] = mapped_column(Document(tuple[Listed, ...]), deferred=True)
    form_key: Mapped[str] = mapped_column(default="")
    form: Mapped[Form | None] = mapped_column(Document(Form), deferred=True)
    picks: Mapped[Picks | None] = mapped_column(Document(Picks))
    version: Mapped[int] = mapped_column(default=1)
    reviewed: Mapped[bool] = mapped_column(default=False)  # with these picks
    paused: Mapped[bool] = mapped_column(default=False)
    names: Mapped[Names] = mapped_column(Document(Names), default=dict, deferred=True)
    kept: Mapped[tuple[KeptVisit, ...]] = mapped_column(Document(tuple[KeptVisit, ...]), default=(), deferred=True)
    pulls: Mapped[int] = mapped_column(default=0)  # that changed something
    due_at: Mapped[dt.datetime | None]
    waiting: Mapped[bool] = mapped_column(default=False)  # for a review
    why: Mapped[Note | None] = mapped_column(Document(Note))  # it waits, or else why it failed
    # Of the last pull that worked.
    worked_at: Mapped[dt.datetime | None]
    submissions: Mapped[int] = mapped_column(default=0)
    notes: Mapped[tuple[Note, ...]] = mapped_column(Document(tuple[Note, ...]), default=())


class PullRow(Base):
    __tablename__ = "pulls"

    upload_id: Mapped[int] = _belongs_to("uploads", primary_key=True)
    source_id: Mapped[int] = _belongs_to("sources")


class CredentialRow(Base):
    """A table of its own, which backups leave out."""

    __tablename__ = "source_credentials"

    source_id: Mapped[int] = _belongs_to("sources", primary_key=True)
    sealed: Mapped[str]


class SourceHostRow(Base):
    __tablename__ = "source_hosts"

    host: Mapped[str] = mapped_column(primary_key=True)


class PlanRow(Base):
    __tablename__ = "plans"

    programme_id: Mapped[int] = _belongs_to("programmes", primary_key=True)
    format: Mapped[int]
    at: Mapped[dt.datetime]
    summary: Mapped[PlanSummary] = mapped_column(OftenRead(PlanSummary))
    diagnostics: Mapped[Diagnostics | None] = mapped_column(Document(Diagnostics))  # None: still to be worked out
    verdict: Mapped[Verdict] = mapped_column(OftenRead(Verdict), server_default="{}")
    fit_stamp: Mapped[str] = mapped_column(default="", server_default="")  # new with each fit
    # By month, a digest of the stored visits, so that only the months that differ are written again.
    visit_digests: Mapped[Mapping[str, str] | None] = mapped_column(Document(Mapping[str, str]))


class TeamPlanRow(Base):
    __tablename__ = "team_plans"

    team_id: Mapped[int] = _belongs_to("teams", primary_key=True)
    programme_id: Mapped[int] = _belongs_to("programmes")
    position: Mapped[int]
    summary: Mapped[TeamSummary] = mapped_column(OftenRead(TeamSummary))
    sites: Mapped[tuple[SitePlan, ...]] = mapped_column(ByColumn(SitePlan))
    contribution: Mapped[Contribution | None] = mapped_column(Document(Contribution))


JobKind = Literal["draft", "diagnostics"]


class JobRow(Base):
    """It names what is to be brought up to date, and holds no data."""

    __tablename__, __table_args__ = "jobs", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    programme_id: Mapped[int] = _belongs_to("programmes")
    kind: Mapped[JobKind] = mapped_column(Text)
    team_id: Mapped[int | None] = _belongs_to("teams")
    claimed_until: Mapped[dt.datetime | None]


class SimulationRow(Base):
    __tablename__ = "simulations"

    programme_id: Mapped[int] = _belongs_to("programmes", primary_key=True)
    plan_at: Mapped[dt.datetime]
    result: Mapped[Simulation] = mapped_column(Document(Simulation))


FURTHER_DAY = 0  # of a stay: it follows no wait


class BookingRow(Base):
    __tablename__, __table_args__ = "bookings", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    team_id: Mapped[int] = _belongs_to("teams")
    site_id: Mapped[int] = _belongs_to("sites")
    date: Mapped[dt.date]
    status: Mapped[Status] = mapped_column(Text, default="draft")
    pinned: Mapped[bool] = mapped_column(default=False)
    pinned_by_leader: Mapped[bool] = mapped_column(default=False, server_default=false())  # who may then unpin it
    uid: Mapped[str]
    sequence: Mapped[int] = mapped_column(default=0)
    # As they stood when it was published.
    promised_clients: Mapped[float | None]
    promised_gap: Mapped[int | None]  # days since the visit before, or FURTHER_DAY


class UserRow(Base):
    __tablename__, __table_args__ = "users", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    email: Mapped[str] = mapped_column(unique=True)
    password_hash: Mapped[str]
    role: Mapped[str]
    version: Mapped[int] = mapped_column(default=1)


class GrantRow(Base):
    __tablename__ = "grants"

    id: Mapped[int] = mapped_column(primary_key=True)
    user_id: Mapped[int] = _belongs_to("users")
    programme_id: Mapped[int] = _belongs_to("programmes")
    team_id: Mapped[int | None] = _belongs_to("teams")  # a leader's


class SessionRow(Base):
    __tablename__ = "sessions"

    token_hash: Mapped[str] = mapped_column(primary_key=True)
    user_id: Mapped[int] = _belongs_to("users")
    expires_at: Mapped[dt.datetime]


class TokenRow(Base):
    __tablename__, __table_args__ = "api_tokens", _NO_REUSE

    id: Mapped[int] = mapped_column(primary_key=True)
    user_id: Mapped[int] = _belongs_to("users")
    name: Mapped[str]
    token_hash: Mapped[str] = mapped_column(unique=True)
    at: Mapped[dt.datetime]


class AttemptRow(Base):
    __tablename__ = "sign_in_attempts"

    id: Mapped[int] = mapped_column(primary_key=True)
    email_hash: Mapped[str]  # people type passwords into that box too
    address: Mapped[str]
    at: Mapped[dt.datetime] = mapped_column(index=True)


class AuditRow(Base):
    __tablename__ = "audit"

    id: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[dt.datetime]
    by: Mapped[str]
    programme: Mapped[str | None] = mapped_column(index=True)  # its slug: the trail outlives it
    what: Mapped[Note] = mapped_column(Document(Note))
