"""Storing what a pull changes, as an upload of its own."""

import json
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace

import pandas as pd
from sqlalchemy import delete, select, update

from app.errors import Refusal
from app.intake.report import NAME_COLUMNS
from app.language import Note, counted, note, some
from app.names import fold
from app.records.decisions import TeamRenamed, VisitCorrected
from app.records.visits.corrections import VisitKey, one_visit
from app.records.visits.settling import keys_of
from app.services.ingest.misspellings import adopt
from app.services.ingest.uploads import Upload, add_upload, finish_upload, summary_of
from app.services.registry.deciding import decide, standing
from app.services.registry.rebuilding import load_record
from app.services.registry.site_edits import rename_site
from app.services.rules.bulk_edits import take_back_together
from app.services.sources.difference import DETAILS, Difference, difference_of, visit_keys
from app.services.sources.wording import of_a_pull
from app.services.workspace import UnitOfWork
from app.sources.forms import Names
from app.sources.reading import Pulled
from app.store import frames
from app.store.database import MOST_IDS
from app.store.models import DecisionRow, EntryRow, PullRow, SourceRow


def _amend_entries(work: UnitOfWork, source: SourceRow, difference: Difference) -> None:
    """Removes those that the source has lost. Other details alone change nothing that a decision could be about."""
    gone, details = set(difference.gone), {}
    for key, row in zip(visit_keys(difference.details), difference.details[DETAILS].to_dict("records"), strict=True):
        details[key] = {str(name): None if pd.isna(value) else value for name, value in row.items()}
        details[key]["methods"] = json.dumps(row["methods"], sort_keys=True) if row["methods"] else None
    if not gone and not details:
        return
    query = select(EntryRow.id, *(getattr(EntryRow, name) for name in (*NAME_COLUMNS, "date")))
    query = query.join(PullRow, PullRow.upload_id == EntryRow.upload_id).where(PullRow.source_id == source.id)
    entries = [(row[0], tuple(row[1:])) for row in work.session.execute(query)]
    ids = [entry for entry, key in entries if key in gone]
    for start in range(0, len(ids), MOST_IDS):
        work.session.execute(delete(EntryRow).where(EntryRow.id.in_(ids[start : start + MOST_IDS])))
    if amended := [{"id": entry, **details[key]} for entry, key in entries if key in details]:
        work.session.execute(update(EntryRow), amended)


def show_labels(work: UnitOfWork, known: Names, names: Names) -> bool:
    """Sites and teams that still show their codes are renamed, once, by decisions that can be taken back.

    The caller rebuilds, unless it is told that no label was new.
    """
    sites, teams = (
        {
            fold(code): label
            for code, (name, label) in names[role].items()
            if name == code and label and fold(label) != fold(code) and not known.get(role, {}).get(code, ("", ""))[1]
        }
        for role in ("site", "team")
    )
    if not sites and not teams:
        return False
    record = load_record(work)
    for site in record.sites:
        if site.id and (label := sites.get(fold(site.spelling))) and list(sites.values()).count(label) == 1:
            with suppress(Refusal):  # another site has that name
                rename_site(work, record, site, label, site.teams)
    taken = {fold(team.name) for team in record.teams.values()} | set(record.teams)
    for team in record.teams.values():
        if (label := teams.get(fold(team.name))) and record.keys.own(label) not in taken and fold(label) not in taken:
            taken.add(fold(label))
            said = note("Renamed {old} to {new}", old=team.name, new=label)
            decide(work, TeamRenamed(team.key, label, team.given_names, team.name), said)
    return True


def _remove_copies(work: UnitOfWork, difference: Difference, upload: int) -> None:
    """As if by hand, so that the next cumulative export does not bring them back."""
    record = load_record(work)
    pulled = set(keys_of(record.entries[record.entries["upload"] == upload]))
    for (site_id, team), day in sorted({(loss.filed_at, loss.key[4]) for loss in difference.losses if loss.filed_at}):
        visit = VisitKey(record.at_of_id[site_id], record.keys.final(team), day)
        if visit not in pulled and (parts := record.parts_of(visit)):
            site, clients = record.sites[visit.at].name, int(one_visit(part.counts for part in parts)["clients"])
            said = note("{site}, {day:date}: visit with {old: client|clients} removed", site=site, day=day, old=clients)
            decide(work, VisitCorrected(tuple(part.ref for part in parts), removed=True, lost_at_source=True), said)


def _removals(difference: Difference, remove_copies: bool) -> Iterator[Note]:
    gone = [loss for loss in difference.losses if loss.new is None and not loss.is_reported]
    removed, staying = (
        [f"{loss.key[1]} {loss.key[4]}" for loss in gone if bool(loss.filed_at and not remove_copies) == filed]
        for filed in (False, True)
    )
    if removed:
        yield counted(
            "{n} visit is no longer at the source, and was removed: {visits}.",
            "{n} visits are no longer at the source, and were removed: {visits}.",
            len(removed),
            visits=some(removed, 10),
        )
    if staying:
        yield counted(
            "{n} visit is no longer at the source, but stays, because it was also uploaded: {visits}.",
            "{n} visits are no longer at the source, but stay, because they were also uploaded: {visits}.",
            len(staying),
            visits=some(staying, 10),
        )
    if reported := [f"{loss.key[1]} {loss.key[4]}" for loss in difference.losses if loss.is_reported]:
        yield counted(
            "{n} visit is no longer at the source, but stays as its team reported it: {visits}.",
            "{n} visits are no longer at the source, but stay as their teams reported them: {visits}.",
            len(reported),
            visits=some(reported, 10),
        )


def store_difference(
    work: UnitOfWork,
    source: SourceRow,
    pulled: Pulled,
    difference: Difference,
    same_as: Collection[str],
    remove_copies: bool,
) -> Upload:
    """`same_as` holds the keys of the misspellings that are to be merged."""
    if accepted := [one for one in difference.compared.preview.misspellings if one.key in same_as]:
        adopt(work, difference.compared.record, accepted, source.name)
        difference = difference_of(work, source, pulled.visits) or difference
    intake, preview = difference.intake, difference.compared.preview
    notes = [*pulled.notes, *_removals(difference, remove_copies), *difference.cautions]
    if alike := [f"{one.written} / {one.known}" for one in preview.misspellings]:
        notes.append(
            note("These new names look like known ones. Merge any that are one: {names}.", names=some(alike, 10))
        )
    doubts = tuple(one for one in difference.doubts if not (remove_copies and one in difference.copy_doubts))
    # An upload's advice on falling counts is to add them, which a complete read rules out.
    summary = summary_of(replace(intake, notes=tuple(notes)), replace(preview, cautions=(), doubts=doubts), "keep", ())
    days = [key[4] for key in (*visit_keys(intake.visits), *visit_keys(difference.details), *difference.gone)]
    removed = sum(
        loss.new is None and not loss.is_reported and (remove_copies or not loss.filed_at) for loss in difference.losses
    )
    summary = replace(
        summary,
        notes=of_a_pull(summary.notes),
        on_conflict="replace",
        first=min(days),
        last=max(days),
        removed=removed,
        new_sites=len(difference.new_sites),
    )
    _amend_entries(work, source, difference)
    row = add_upload(work, "pull", source.name, summary)
    work.session.add(PullRow(upload_id=row.id, source_id=source.id))
    actions = difference.compared.arrival.actions("replace")
    frames.insert_frame(work.session, EntryRow, intake.visits.assign(upload_id=row.id, action=actions))
    lapsed = work.session.scalars(standing(work).where(DecisionRow.id.in_(difference.lapsed))).all()
    take_back_together(work, lapsed)
    show_labels(work, source.names, pulled.names)
    if remove_copies:
        _remove_copies(work, difference, row.id)
    source.pulls += 1
    work.record(
        note(
            "Pulled {source}: {new: new visit|new visits}, {changed} changed, {removed} removed",
            source=source.name,
            new=summary.new,
            changed=summary.changed,
            removed=removed,
        )
    )
    return finish_upload(work, row)
