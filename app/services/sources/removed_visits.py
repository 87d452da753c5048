"""Visits that a pull brings, though a decision has removed them."""

from app.language import Note, counted, some
from app.names import natural
from app.records.arrivals import ARRIVING
from app.records.decisions import VisitCorrected
from app.records.record import Record
from app.records.visits.settling import keys_of


def removals_met(record: Record, lost_at_source: bool) -> dict[int, str]:
    """By the decision's id, its visit. `record` holds the pull, as the upload ARRIVING."""
    arriving = set(keys_of(record.entries[record.entries["upload"] == ARRIVING]))
    return {
        by.id: f"{record.sites[part.key.visit.at].name} {part.key.visit.day}"
        for part in record.visits.parts
        if (by := part.removed_by) and part.key.visit in arriving
        if isinstance(by.what, VisitCorrected) and by.what.lost_at_source == lost_at_source
    }


def told_of(back: dict[int, str], still_out: dict[int, str]) -> list[Note]:
    notes = [
        counted(
            "{n} visit that the source had lost is back, and counts again: {visits}.",
            "{n} visits that the source had lost are back, and count again: {visits}.",
            len(back),
            visits=some(sorted(back.values(), key=natural), 10),
        ),
        counted(
            "{n} visit is at the source, but stays out, because it was removed by hand: {visits}.",
            "{n} visits are at the source, but stay out, because they were removed by hand: {visits}.",
            len(still_out),
            visits=some(sorted(still_out.values(), key=natural), 10),
        ),
    ]
    return [told for told in notes if told.n]
