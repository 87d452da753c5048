"""Storing an upload."""

import hashlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np
import pandas as pd
from sqlalchemy import select

from app import clock
from app.errors import NotFound, Refusal
from app.intake.reader import read_files
from app.intake.report import NAME_COLUMNS, Intake, Layout, Reading, Source
from app.language import Note, _, counted, note, some
from app.records.arrivals import OnConflict as OnConflict
from app.records.arrivals import as_stored
from app.records.record import Record
from app.services.collector import rarely_collecting
from app.services.ingest.choice_codes import with_pulled_names
from app.services.ingest.known_places import known_areas, one_per_team, stored_sites, tells_new_areas
from app.services.ingest.misspellings import adopt
from app.services.ingest.preview import Comparison, DisputedVisit, Preview, compare_upload
from app.services.ingest.rule_lists import decide_listed_rules, without_clearing
from app.services.programmes import add_programme, slug_of
from app.services.registry.coverage import covers_more
from app.services.registry.rebuilding import load_record, rebuild
from app.services.registry.second_thoughts import choose
from app.services.workspace import UnitOfWork, Workspace
from app.store import frames
from app.store.documents import UploadKind, UploadSummary
from app.store.models import EntryRow, ListingRow, UploadRow


@dataclass(frozen=True)
class Upload:
    id: int | None  # None where there was nothing to store
    kind: UploadKind
    name: str
    by: str
    at: datetime
    undone_at: datetime | None
    summary: UploadSummary


def upload_of(row: UploadRow) -> Upload:
    return Upload(row.id, row.kind, row.name, row.by, row.at, row.undone_at, row.summary)


def programme_reading(work: UnitOfWork, layout: Layout) -> Reading:
    """With the programme's habits, and the choices remembered for headers that it has met."""
    options = work.programme.options
    layout = replace(layout, usual_date_order=options.date_order)
    methods, sites = frozenset(work.programme.settings.cyp_factors), stored_sites(work)
    reading = Reading(
        work.today, layout, work.programme.layouts, options.time_zone, options.young_under, methods, sites
    )
    return replace(reading, areas=known_areas(work), one_per_team=one_per_team(work))


def _digest(intake: Intake) -> str:
    parts = (intake.visits[[*NAME_COLUMNS, "date", "clients"]], intake.sites)
    hashes = [np.sort(pd.util.hash_pandas_object(part.astype(str), index=False).to_numpy()) for part in parts]
    return hashlib.sha256(b"".join(part.tobytes() for part in hashes)).hexdigest()


def add_upload(work: UnitOfWork, kind: UploadKind, name: str, summary: UploadSummary, digest: str = "") -> UploadRow:
    row = UploadRow(
        programme_id=work.programme.id,
        kind=kind,
        name=name[:300],
        digest=digest,
        by=work.by,
        at=clock.now(),
        summary=summary,
    )
    work.session.add(row)
    work.session.flush()
    return row


def finish_upload(work: UnitOfWork, row: UploadRow, record: Record | None = None) -> Upload:
    row.summary = replace(row.summary, category_changes=tuple(rebuild(work, record)))
    return upload_of(row)


def _changes_nothing(work: UnitOfWork, intake: Intake, preview: Preview, on_conflict: OnConflict) -> bool:
    standing = select(UploadRow.digest).where(
        UploadRow.programme_id == work.programme.id, UploadRow.undone_at.is_(None)
    )
    if len(intake.sites):
        lists = standing.where(UploadRow.id.in_(select(ListingRow.upload_id)))
        if work.session.scalar(lists.order_by(UploadRow.id.desc()).limit(1)) != _digest(intake):
            return False
    if preview.new or preview.adds_detail or preview.beside or preview.rule_changes or preview.team_changes:
        return False
    if on_conflict == "add" and work.session.scalar(standing.where(UploadRow.digest == _digest(intake)).limit(1)):
        return True
    return not preview.disputes and (not preview.changes or on_conflict == "keep")


def _notes(preview: Preview, on_conflict: OnConflict, undecided: Sequence[DisputedVisit]) -> list[Note]:
    notes = [*preview.doubts, *preview.cautions]
    if preview.rule_changes:
        notes.append(
            counted(
                "It changed the local knowledge of {n} site. Undoing this upload takes that back too.",
                "It changed the local knowledge of {n} sites. Undoing this upload takes that back too.",
                len(preview.rule_changes),
            )
        )
    if preview.team_changes:
        notes.append(
            counted(
                "It changed the base or the trips of {n} team. Undoing this upload takes that back too.",
                "It changed the bases or the trips of {n} teams. Undoing this upload takes that back too.",
                len(preview.team_changes),
            )
        )
    if preview.falling and on_conflict == "replace":
        notes.append(
            note(
                "Counts that fell: {count}. If late forms split a visit over two exports, undo this upload and "
                "add them instead.",
                count=preview.falling,
            )
        )
    if undecided:
        notes.append(
            counted(
                "{n} visit that was corrected by hand has yet another count in this file: {visits}. "
                "The correction holds until you choose, under Data checks.",
                "{n} visits that were corrected by hand have yet another count in this file: {visits}. "
                "The corrections hold until you choose, under Data checks.",
                len(undecided),
                visits=some([f"{visit.site} {visit.day}" for visit in undecided]),
            )
        )
    if preview.beside:
        notes.append(
            counted(
                "{n} visit is already stored under a spelling that was merged with this file's. "
                "The two counts were added: {visits}.",
                "{n} visits are already stored under a spelling that was merged with this file's. "
                "The counts were added: {visits}.",
                len(preview.beside),
                visits=some([f"{visit.site} {visit.day}" for visit in preview.beside]),
            )
        )
    return notes


def summary_of(intake: Intake, preview: Preview, on_conflict: OnConflict, chosen: Collection[int]) -> UploadSummary:
    undecided = [visit for visit in preview.disputes if visit.decision not in chosen]
    return UploadSummary(
        new=preview.new,
        unchanged=preview.unchanged,
        changed=len(preview.changes),
        beside=len(preview.beside),
        on_conflict=on_conflict,
        clients=preview.clients,
        listed_sites=preview.listed_sites,
        new_sites=len(preview.new_sites),
        new_teams=len(preview.new_teams),
        first=preview.first,
        last=preview.last,
        notes=(*intake.warnings, *_notes(preview, on_conflict, undecided)),
        disputed=len(preview.disputes),
    )


def store_compared(
    work: UnitOfWork,
    intake: Intake,
    compared: Comparison,
    name: str,
    on_conflict: OnConflict,
    same_as: Collection[str] = (),
    use_files: Mapping[int, bool] | None = None,
) -> Upload:
    """`use_files` holds the choices made for corrections that the file contradicts, by the id of each."""
    chosen = use_files or {}
    kind: UploadKind = "visits" if len(intake.visits) else "sites"
    if accepted := [misspelling for misspelling in compared.preview.misspellings if misspelling.key in same_as]:
        known_teams = [team.key for team in work.teams()]
        adopt(work, compared.record, accepted, name)
        intake, shown = without_clearing(intake, [slip.written for slip in accepted]), compared.preview.bad_rules
        compared = compare_upload(work, intake, known_teams)
        intake = intake.with_bad_rows([bad for bad in compared.preview.bad_rules if bad not in shown])
    intake = replace(intake, sites=compared.recognised.listings)
    summary = summary_of(intake, compared.preview, on_conflict, chosen)
    is_idle = not accepted and _changes_nothing(work, intake, compared.preview, on_conflict)
    if is_idle and len(intake.visits) and not compared.preview.changes and covers_more(work, compared.record):
        why = note("It has no new visit, but is kept: it shows that some teams made no later ones in that month.")
        summary = replace(summary, notes=(*summary.notes, why))
    elif is_idle and intake.areas and not compared.preview.changes and tells_new_areas(intake, known_areas(work)):
        why = note(
            "It has no new visit, but is kept: it shows where its sites lie, which tells those of one name apart."
        )
        summary = replace(summary, notes=(*summary.notes, why))
    elif is_idle:
        known = summary.unchanged + summary.changed + summary.beside + summary.disputed
        notes = (*intake.warnings, *compared.preview.cautions)
        summary = replace(summary, unchanged=known, changed=0, beside=0, disputed=0, notes=notes)
        return Upload(None, kind, name, work.by, clock.now(), None, summary)
    row = add_upload(work, kind, name, summary, _digest(intake))
    row.areas, actions = intake.areas, compared.arrival.actions(on_conflict)
    frames.insert_frame(work.session, EntryRow, intake.visits.assign(upload_id=row.id, action=actions))
    frames.insert_frame(work.session, ListingRow, intake.sites.assign(upload_id=row.id))
    work.record(
        note(
            "Uploaded {file}: {new: new visit|new visits}, {changed} changed, {sites: site|sites} listed",
            file=row.name,
            new=summary.new,
            changed=summary.changed,
            sites=summary.listed_sites,
        )
    )
    record = as_stored(compared.record, row.id, actions)
    if intake.rules or compared.preview.team_changes:
        decide_listed_rules(work, intake, compared.recognised, row)
        record = load_record(work)
    for dispute in (dispute for dispute in record.visits.disputes if dispute.decision in chosen):
        choose(work, record, dispute, chosen[dispute.decision])
    return finish_upload(work, row, None if chosen else record)


def store_intake(
    work: UnitOfWork,
    intake: Intake,
    name: str,
    on_conflict: OnConflict,
    same_as: Collection[str] = (),
    skip_bad_rows: bool = False,
) -> Upload:
    """`same_as` holds the keys of the misspellings that are to be merged."""
    compared = compare_upload(work, intake)
    if compared.preview.bad_rules:
        intake = intake.with_bad_rows(compared.preview.bad_rules)
        intake.require_sound(skip_bad_rows)
    return store_compared(work, intake, compared, name, on_conflict, same_as)


def names_of(sources: Sequence[Source]) -> str:
    return some([source.name for source in sources], 3)


@rarely_collecting()
def import_files(
    workspace: Workspace,
    slug: str,
    sources: Sequence[Source],
    layout: Layout,
    skip_bad_rows: bool = False,
    on_conflict: OnConflict = "replace",
    time_zone: str | None = None,
    create: bool = False,
) -> Upload:
    """Read and store in one go. The reading is done before the programme is locked."""
    try:
        with workspace.reading(slug) as work:
            reading, exists = programme_reading(work, layout), True
    except NotFound:
        if not create:
            raise
        if slug_of(slug) != slug:
            raise Refusal(
                _(
                    "A programme's short name has only small letters, digits and hyphens, such as {example}.",
                    example=slug_of(slug),
                )
            ) from None
        reading, exists = Reading(clock.today(), layout), False
    intake = read_files(sources, replace(reading, time_zone=time_zone or reading.time_zone))
    intake.require_sound(skip_bad_rows)
    if exists:
        with workspace.editing(slug) as work:
            return store_intake(
                work, with_pulled_names(work, intake), names_of(sources), on_conflict, (), skip_bad_rows
            )
    with workspace.database.writing() as session:
        work = add_programme(session, workspace.by, slug, None)
        return store_intake(work, intake, names_of(sources), on_conflict, (), skip_bad_rows)
