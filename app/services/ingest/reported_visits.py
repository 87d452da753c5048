"""What a file does to the visits that leaders had reported."""

import pandas as pd

from app.language import Note, counted, some
from app.records.record import Record
from app.records.visits.settling import keys_of


def reported_before(record: Record, new: pd.DataFrame) -> list[Note]:
    """`new` holds the file's entries for visits that no other file has."""
    if not record.sources.reports:
        return []
    arriving, fates = {(key.at, key.day) for key in keys_of(new)}, record.reports.fates
    replaced = [
        (record.sites[at].name, report, fate)
        for report in record.sources.reports
        if (fate := fates[report.id]).standing == "filed"
        and (at := record.at_of_id[report.site], fate.filed_on) in arriving
    ]
    differing = [
        f"{site} {report.day}"
        for site, report, fate in replaced
        if (report.day, report.clients) != (fate.filed_on, fate.filed_clients)
    ]
    once = counted(
        "{n} visit in this file was already reported by its team. It counts once, as the file has it.",
        "{n} visits in this file were already reported by their teams. Each counts once, as the file has it.",
        len(replaced),
    )
    listed = counted(
        "{n} report differs from the file: {visits}. It is listed under Calendar › Leaders' reports.",
        "{n} reports differ from the file: {visits}. They are listed under Calendar › Leaders' reports.",
        len(differing),
        visits=some(differing),
    )
    return [told for told in (once, listed) if told.n]
